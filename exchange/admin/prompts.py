"""What a certification run has to say, kept for the console and for a broker's own scripts."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from exchange.config.fields import Port

Turn = Annotated[int, Field(ge=0, lt=1 << 60)]


class _Posted(BaseModel):
    # Any limit makes pydantic refuse a lone surrogate, which could not be sent on.
    model_config = ConfigDict(str_max_length=1 << 20)


class ScenarioStatus(_Posted):
    name: str
    title: str
    outcome: str | None
    reason: str


class Question(_Posted):
    about: Literal["filled", "open"]
    cl_ord_id: str


class Prompt(_Posted):
    turn: Turn
    port: Port  # to which the client connects: the harness's own
    scenario: str | None = None
    text: str
    question: Question | None = None
    scenarios: list[ScenarioStatus]


class CertificationPrompts:
    def __init__(self) -> None:
        self.notice: Prompt | None = None
        self.answer: str | None = None

    def post(self, notice: Prompt) -> str | None:
        same_turn = self.notice is not None and self.notice.turn == notice.turn
        answer, self.notice, self.answer = self.answer, notice, None
        return answer if same_turn else None
