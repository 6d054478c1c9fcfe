"""Routes that inject faults into a session, and that carry a certification's prompts."""

from typing import Annotated, Literal

from fastapi import Path
from pydantic import Field

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.prompts import Prompt, Turn
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.parameters import CompIdParam
from exchange.config.fields import Count
from exchange.config.schema import Table
from exchange.operations import faults
from exchange.operations.base import Conflict, NotFound
from exchange.operations.fault_names import FaultName

router = new_router()


class Fault(Table):
    """A fault to inject into a session that is logged on."""

    fault: FaultName
    """What the venue does to the session."""
    direction: Literal["out", "in"] = "out"
    """`out` damages the messages that the venue sends, and `in` those that it receives.

    Only `lose`, `garble`, `duplicate`, `repeat` and `split` use it.
    """
    type: Annotated[str, Field(pattern=r"^[0-9A-Za-z]{1,2}$")] | None = None
    """The MsgType (35) of the messages to damage. Without it, the venue damages any message."""
    count: Annotated[Count, Field(le=1000)] = 1
    """How many messages the fault affects, or how many numbers `sequence-reset` skips."""


class Answer(Table):
    """An answer to the certification harness's current prompt."""

    turn: Turn
    """The `turn` of the prompt that you are answering."""
    answer: Annotated[str, Field(max_length=200)]
    """The answer to the question, such as "500" or "filled", or "skip" to skip the scenario."""


class LateRequest(Table):
    """A request that waited at the harness while later messages went on to the venue."""

    frame: Annotated[str, Field(pattern=r"^[\x00-\xff]*$", max_length=1 << 20)]
    """The whole FIX message, with one character for each byte."""


@router.post("/sessions/{comp_id:path}/faults", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def inject_fault(admin: Admin, comp_id: CompIdParam, body: Fault) -> None:
    """Injects a fault into a session, to test the member's client.

    The session must be logged on, and the configuration must set `faults = true` in `[gateway]`.
    """
    with admin.transaction() as venue:
        inbound = body.direction == "in"
        faults.inject(venue, comp_id, body.fault, inbound, body.type or "", body.count)


@router.get("/certification")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def read_notice(admin: Admin) -> Prompt:
    """Returns what `exchange certify client` is waiting for, and its results so far.

    The venue answers 404 if no certification is running.
    """
    if admin.prompts.current is None:
        raise NotFound("no certification is running on this venue")
    return admin.prompts.current


@router.post("/certification/answer", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def answer(admin: Admin, body: Answer) -> None:
    """Answers the certification's current prompt. The venue answers 409 if that turn is over."""
    if (await read_notice(admin)).turn != body.turn:
        raise Conflict(f"turn {body.turn} is over")
    admin.prompts.answer = body.answer


@router.put("/certification", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def post_prompt(admin: Admin, body: Prompt) -> str | None:
    """The harness posts its prompt here, and gets back any answer that has come for this turn."""
    faults.check_allowed(admin.venue)
    admin.fix_port = body.port
    return admin.prompts.post(body)


@router.post("/certification/sessions/{comp_id:path}/deliver", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def deliver_late(admin: Admin, comp_id: CompIdParam, body: LateRequest) -> None:
    """The harness hands over a request whose turn has come."""
    with admin.transaction() as venue:
        faults.deliver_late(venue, comp_id, body.frame.encode("latin-1"))


@router.post("/certification/sessions/{comp_id:path}/lose/{seq}", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def lose_late(admin: Admin, comp_id: CompIdParam, seq: Annotated[int, Path(gt=0)]) -> None:
    """The harness has the venue miss a request that had waited, so that it asks for a resend."""
    with admin.transaction() as venue:
        faults.lose_late(venue, comp_id, seq)
