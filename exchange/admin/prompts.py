"""Holds the certification harness's current prompt, for the console and a member's scripts."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from exchange.config.fields import Port

Turn = Annotated[int, Field(ge=0, lt=1 << 60)]


class _Posted(BaseModel):
    # With any length limit, pydantic rejects a lone surrogate, which UTF-8 could not encode later.
    model_config = ConfigDict(str_max_length=1 << 20, use_attribute_docstrings=True)


class ScenarioStatus(_Posted):
    """One scenario of a certification, and its result so far."""

    name: str
    """The scenario's name, such as `unique-ids`."""
    title: str
    """What the scenario tests, in one line."""
    outcome: str | None
    """This is `passed`, `failed` or `not verified`. It is null until the scenario has a result."""
    reason: str
    """The harness's explanation of the outcome. It is empty if there is nothing to explain."""


class Question(_Posted):
    """A question about one order, which the client answers from its own records."""

    about: Literal["filled", "open", "average_price", "status"]
    """What the harness asks for. `filled` and `open` are quantities.

    A `status` is `new`, `partly_filled`, `filled`, `cancelled`, `expired` or `rejected`.
    """
    cl_ord_id: str
    """The ClOrdID (11) of the order."""


class Prompt(_Posted):
    """What the certification harness is waiting for, and its results so far."""

    turn: Turn
    """The number of this prompt. An answer must give the same number."""
    port: Port
    """The harness's own FIX port, to which the client connects."""
    scenario: str | None = None
    """The name of the scenario that is being played. It is null between scenarios."""
    text: str
    """What the harness says or asks, in words for a person to read."""
    question: Question | None = None
    """The question that awaits an answer. It is null if there is none."""
    scenarios: list[ScenarioStatus]
    """All the scenarios of this certification."""


class CertificationPrompts:
    def __init__(self) -> None:
        self.current: Prompt | None = None
        self.answer: str | None = None

    def post(self, prompt: Prompt) -> str | None:
        """Stores the prompt. If an answer to the same turn has come, returns it and forgets it."""
        same_turn = self.current is not None and self.current.turn == prompt.turn
        answer, self.current, self.answer = self.answer, prompt, None
        return answer if same_turn else None
