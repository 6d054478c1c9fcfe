"""Routes for market makers' obligations."""

from typing import Annotated

from fastapi import Query
from pydantic import StrictBool

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.parameters import ProductParam
from exchange.audit.presence import Presence
from exchange.config.fields import Date
from exchange.config.schedule import day_number
from exchange.config.schema import Table
from exchange.journal.segments import Segments
from exchange.market.prices import UNIT, format_price
from exchange.operations import derivatives
from exchange.operations.base import Conflict, advance_to_now

router = new_router()

_Day = Annotated[
    Date | None, Query(description="The day, such as `2031-03-17`. By default it is today.")
]


class Assignment(ResponseBody):
    """What a market maker has committed to in one product."""

    product: str
    """The id of the product."""
    member: int
    """The market maker's member id."""
    size: int
    """The number of contracts that its best bid and its best offer must each display."""
    spread: str
    """The widest spread for each band of the bid, such as "0.25 from 0.00, 0.50 from 2.00"."""
    required_percent: float
    """The share of the time for which it must do so."""
    unstable: bool
    """Whether the operator has declared the product unstable, so that no time counts."""


class Conditions(Table):
    """The conditions in which a product trades."""

    unstable: StrictBool
    """While this is true, no time counts for or against the product's market makers."""


@router.get("/assignments")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_assignments(admin: Admin) -> list[Assignment]:
    """Returns the market makers' assignments that are in force."""
    with admin.transaction() as venue:
        obligations = venue.state.obligations
    return [
        Assignment(
            product=each.product,
            member=each.member,
            size=each.size,
            spread=", ".join(f"{format_price(w)} from {format_price(b)}" for b, w in each.spread),
            required_percent=each.presence * 100 / UNIT,
            unstable=each.product in obligations.unstable,
        )
        for each in obligations.assignments
    ]


@router.put("/products/{product}/conditions", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def declare_conditions(admin: Admin, product: ProductParam, body: Conditions) -> None:
    """Declares a product unstable, or stable again. That lasts until the next declaration."""
    with admin.transaction() as venue:
        derivatives.declare_conditions(venue, product, body.unstable)


@router.get("/presence")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_presence(admin: Admin, day: _Day = None) -> list[Presence]:
    """Returns each market maker's presence on one day.

    The venue reads the journal in short slices between rounds of trading. If it has not finished
    after 5 s, it answers 409, and the next call carries on from there.
    """
    with admin.transaction() as venue:
        advance_to_now(venue)
        now, state = venue.trading_time(), venue.state
    if not state.obligations.time:  # there has never been an assignment
        return []
    wanted, meter = state.day if day is None else day_number(day), admin.presence_meter
    batches = meter.read(Segments(state.journal.segments.disk), state.journal.position)
    _, is_complete = await admin.throttle.gather((None for _ in batches), 1)
    if not is_complete:
        raise Conflict(
            "the journal is still being read; ask again, or use exchange export presence"
        )
    async with admin.throttle.turn():
        return meter.presence(wanted, now)
