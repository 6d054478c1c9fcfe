"""Routes that read orders and messages back from the journal, newest first."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query
from msgspec import msgpack

from exchange.admin.context import At, Controls
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.audit import reasons
from exchange.audit.messages import Decoded, Search, decode, messages_in
from exchange.audit.reverse_reader import Sieve
from exchange.audit.summary import OrderSummary, summaries
from exchange.audit.text import iso_time
from exchange.audit.timeline import (
    Moment,
    Timeline,
    begins_in,
    is_about,
    place_in_queue,
    request_in,
)
from exchange.config.internal_sessions import SIMULATED
from exchange.journal.entries import Entry, Step
from exchange.market.commands import Order, book_and_symbol
from exchange.market.enums import NEVER, Status
from exchange.market.events import Execution
from exchange.market.orders import is_leg
from exchange.operations.base import NotFound
from exchange.operations.orders import find_ticket

router = APIRouter()

OrderId = Annotated[int, Path(ge=1, lt=1 << 60)]
_Limit = Annotated[int, Query(ge=1, le=500)]
_Position = Annotated[int, Query(ge=0, include_in_schema=False)]  # lets the console catch up
_FEW_SESSIONS = 16
_AFTERMATH = 1 << 20  # bytes after an order's end in which a late cancel is looked for
_MOST_STEPS = 500


@dataclass(frozen=True)
class Orders:
    orders: list[OrderSummary]
    complete: bool  # False if the search ran out of time


@dataclass(frozen=True)
class Messages:
    messages: list[Decoded]
    complete: bool


@dataclass(frozen=True)
class Story:
    order: OrderSummary
    timeline: list[Moment]
    complete: bool  # False if it does not reach back to the order's arrival


class _Scope:
    """Whose records are wanted, and from which part of the journal."""

    def __init__(self, session: str, simulated: bool, since: int, until: int) -> None:
        self._session = session
        self._simulated = simulated
        self._span = since, until

    def __contains__(self, comp_id: object) -> bool:
        if self._session:
            return comp_id == self._session
        return self._simulated or comp_id not in SIMULATED

    def batches(self, at: Controls, sieve: Sieve = bool) -> Iterator[list[Entry]]:
        names = [name.encode() for name in at.venue.ledger.accounts() if name in self]

        def wanted(data: bytes) -> object:
            return (len(names) > _FEW_SESSIONS or any(n in data for n in names)) and sieve(data)

        return at.pages.newest_first(*self._span, wanted) if names else iter([])


async def _scope(
    session: str = "", simulated: bool = False, since: _Position = 0, until: _Position = NEVER
) -> _Scope:
    return _Scope(session, simulated, since, until)


_Within = Annotated[_Scope, Depends(_scope)]


@router.get("/orders")
@sent_to(Nodes.ALL, Ask.LATEST)
async def list_orders(at: At, scope: _Within, limit: _Limit = 50) -> Orders:
    """Those that changed last. Simulated participants' are left out unless asked for."""

    def search() -> Iterator[OrderSummary | None]:
        seen = set()
        for batch in scope.batches(at):
            yield None
            for order in summaries(batch):
                is_new = order.id not in seen and order.session in scope
                seen.add(order.id)
                yield order if is_new else None

    return Orders(*await at.pace.gather(search(), limit))


@router.get("/messages")
@sent_to(Nodes.GATEWAYS, Ask.LATEST)
async def list_messages(
    at: At, scope: _Within, search: Annotated[str, Query(max_length=200)] = "", limit: _Limit = 50
) -> Messages:
    """Each word of `search` must match: a field such as 35=D, a name such as Logon, or text."""
    words = Search(search)

    def found() -> Iterator[Decoded | None]:
        for batch in scope.batches(at, words.matches):
            yield None
            for message in reversed(list(messages_in(batch, scope))):
                yield decode(message) if words.matches(message.frame) else None

    return Messages(*await at.pace.gather(found(), limit))


@router.get("/orders/{order_id}")
@sent_to(Nodes.ALL, Ask.OWNER)
async def read_order(at: At, order_id: OrderId) -> Story:
    """The order as it stands, and each thing that has happened to it with the rule behind it."""
    ledger = at.venue.ledger
    ticket = find_ticket(at.venue, order_id)
    is_elsewhere = ticket is not None and not ledger.has_book(ticket.order.listing)
    if is_elsewhere or not ledger.blotter.may_know(order_id):
        raise NotFound(f"there is no order {order_id}")
    place = _present(at, order_id)
    steps, _ = await at.pace.gather(_steps_of(at, order_id), _MOST_STEPS)
    async with at.pace.turn():
        order = next((each for each in summaries([*steps[::-1]]) if each.id == order_id), None)
        if order is None:
            raise NotFound(f"order {order_id} is not in the recent journal; try exchange export")
        timeline = Timeline(order_id, ledger.listings)
        for step in reversed(steps):
            timeline.follow(step)
    return Story(order, timeline.moments + place, begins_in(steps[-1], order_id))


def _steps_of(at: Controls, order_id: int) -> Iterator[Step | None]:
    """Each record has the id just after its listing, so the symbol narrows the search."""
    ledger, ticket = at.venue.ledger, find_ticket(at.venue, order_id)
    ended = ledger.blotter.outcomes.position(order_id)
    needle = msgpack.encode(order_id) if ticket is None else _needle(ticket.order)

    def sieve(data: bytes) -> bool:
        return needle in data

    for batch in at.pages.newest_first(0, ended + _AFTERMATH if ended else NEVER, sieve):
        yield None
        for step in reversed(batch):
            if isinstance(step, Step):
                request = request_in(step, order_id)
                facts = [fact for fact in step.facts if is_about(fact, order_id)]
                if request is not None or facts:
                    yield step
                if begins_in(step, order_id):
                    return
                own = [f.order for f in facts if isinstance(f, Execution) and not is_leg(f.order)]
                needle = _needle(own[0]) if own else needle


def _needle(order: Order) -> bytes:
    return book_and_symbol(order.listing)[1].encode() + msgpack.encode(order.order_id)


def _present(at: Controls, order_id: int) -> list[Moment]:
    with at.acting() as venue:
        ticket = find_ticket(venue, order_id)
        if ticket is None:
            return []
        ledger, order = venue.ledger, ticket.order
        time = venue.trading_time()
        if ticket.status is Status.PENDING:
            return [Moment(iso_time(time), "now", "Now in the delay line")]
        queued = ledger.glance(order.listing, 0, order_id).place
        standing, rules = ledger.standings[order.listing], ledger.listings[order.listing]
        what = "open, and not displayed"
        if queued is not None:
            what = place_in_queue(queued.orders_ahead, queued.size_ahead)
        why = reasons.for_waiting(order, queued is not None, standing.phase, rules)
        return [Moment(iso_time(time), "now", f"Now {what}", why)]
