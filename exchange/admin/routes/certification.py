"""Routes for provoking a client, and the noticeboard on which a certification run shows itself."""

from typing import Annotated, Literal

from pydantic import Field

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.prompts import Prompt, Turn
from exchange.admin.routes.bodies import new_router
from exchange.config.fields import Count
from exchange.config.schema import Table
from exchange.operations import faults
from exchange.operations.base import Conflict, NotFound

router = new_router()


class Fault(Table):
    fault: faults.FaultName
    direction: Literal["out", "in"] = "out"
    type: Annotated[str, Field(pattern=r"^[0-9A-Za-z]{1,2}$")] | None = None
    count: Annotated[Count, Field(le=1000)] = 1


class Answer(Table):
    turn: Turn
    answer: Annotated[str, Field(max_length=200)]


@router.post("/sessions/{comp_id:path}/faults", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def inject_fault(admin: Admin, comp_id: str, body: Fault) -> None:
    """`direction` is as the venue sees it. `type` is a MsgType; without it, any message is hit."""
    with admin.acting() as venue:
        inbound = body.direction == "in"
        faults.inject(venue, comp_id, body.fault, inbound, body.type or "", body.count)


@router.get("/certification")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def read_notice(admin: Admin) -> Prompt:
    """What `exchange certify client` is waiting for, and its results so far."""
    if admin.prompts.notice is None:
        raise NotFound("no certification is running on this venue")
    return admin.prompts.notice


@router.post("/certification/answer", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def answer(admin: Admin, body: Answer) -> None:
    """A number for the question of that `turn`, or `skip`."""
    if (await read_notice(admin)).turn != body.turn:
        raise Conflict(f"turn {body.turn} is over")
    admin.prompts.answer = body.answer


@router.put("/certification", include_in_schema=False)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def post_notice(admin: Admin, body: Prompt) -> str | None:
    """For the harness. Returns any answer that has come for this turn."""
    faults.check_allowed(admin.venue)
    admin.fix_port = body.port
    return admin.prompts.post(body)
