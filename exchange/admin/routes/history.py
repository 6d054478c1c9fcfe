"""Routes that read orders and messages back from the journal, newest first."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import Annotated

from fastapi import APIRouter, Depends, Query
from msgspec import msgpack
from pydantic import ConfigDict, with_config

from exchange.admin.context import Admin, AdminContext
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.parameters import OrderIdParam
from exchange.audit import reasons
from exchange.audit.messages import DecodedMessage, Search, decode, messages_in
from exchange.audit.reverse_reader import Filter
from exchange.audit.summary import OrderSummary, summaries
from exchange.audit.text import iso_time
from exchange.audit.timeline import (
    OrderEvent,
    Timeline,
    begins_in,
    dispute_in,
    is_about,
    place_in_queue,
    request_in,
)
from exchange.config.internal_sessions import SIMULATED
from exchange.journal.entries import Entry, Step
from exchange.market.commands import Order, Request, book_and_symbol
from exchange.market.enums import NEVER, Status, TimeInForce
from exchange.market.events import Execution, TradingStatus
from exchange.market.orders import is_leg
from exchange.operations.base import NotFound
from exchange.operations.orders import find_order

router = APIRouter()

_Session = Annotated[
    str, Query(description="If you give a CompID, the venue returns only that session's rows.")
]
_Simulated = Annotated[
    bool, Query(description="If true, the venue includes the simulated participants' rows.")
]
_Search = Annotated[
    str,
    Query(
        max_length=200,
        description="The venue returns only the messages that match every word of this. "
        "A word may be a field such as `35=D`, a name such as `Logon`, or any other text.",
    ),
]
_Limit = Annotated[
    int, Query(ge=1, le=500, description="The venue returns at most this many rows.")
]
# The console sends these, so that it gets only what the journal has gained since it last asked.
_JournalPosition = Annotated[int, Query(ge=0, include_in_schema=False)]
_FEW_SESSIONS = 16  # up to this many, the search skips batches that name none of their CompIDs
_LATE_CANCEL_BYTES = 1 << 20  # how far past an order's end to look for a late cancel
_MOST_STEPS = 500
_MOST_DISPUTES = 100  # so that a flood of DontKnowTrades does not hide the order's own history


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class Orders:
    """The orders that a search of the journal found."""

    orders: list[OrderSummary]
    """The orders, with the one that changed most recently first."""
    complete: bool
    """This is false if the search ran out of time, so that older orders may be missing."""


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class Messages:
    """The FIX messages that a search of the journal found."""

    messages: list[DecodedMessage]
    """The messages, newest first."""
    complete: bool
    """This is false if the search ran out of time, so that older messages may be missing."""


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class OrderHistory:
    """An order, and what has happened to it."""

    order: OrderSummary
    """The order as it stands now."""
    timeline: list[OrderEvent]
    """What has happened to the order, oldest first."""
    complete: bool
    """This is false if the timeline does not reach back to the order's arrival."""


class _Scope:
    """The sessions whose records a search wants, and the part of the journal that it covers."""

    def __init__(self, session: str, simulated: bool, since: int, until: int) -> None:
        self._session = session
        self._simulated = simulated
        self._span = since, until

    def __contains__(self, comp_id: object) -> bool:
        if self._session:
            return comp_id == self._session
        return self._simulated or comp_id not in SIMULATED

    def batches(self, admin: AdminContext, batch_filter: Filter = bool) -> Iterator[list[Entry]]:
        names = [name.encode() for name in admin.venue.state.ledgers() if name in self]

        def wanted(data: bytes) -> object:
            may_be_in_scope = len(names) > _FEW_SESSIONS or any(name in data for name in names)
            return may_be_in_scope and batch_filter(data)

        return admin.journal_reader.newest_first(*self._span, wanted) if names else iter([])


async def _scope(
    session: _Session = "",
    simulated: _Simulated = False,
    since: _JournalPosition = 0,
    until: _JournalPosition = NEVER,
) -> _Scope:
    return _Scope(session, simulated, since, until)


_Within = Annotated[_Scope, Depends(_scope)]


@router.get("/orders")
@sent_to(Nodes.ALL, Ask.LATEST)
async def list_orders(admin: Admin, scope: _Within, limit: _Limit = 50) -> Orders:
    """Returns the orders that changed most recently. The search stops after 5 s."""

    def search() -> Iterator[OrderSummary | None]:
        seen = set()
        for batch in scope.batches(admin):
            yield None
            for order in summaries(batch):
                is_new = order.id not in seen and order.session in scope
                seen.add(order.id)
                yield order if is_new else None

    return Orders(*await admin.throttle.gather(search(), limit))


@router.get("/messages")
@sent_to(Nodes.GATEWAYS, Ask.LATEST)
async def list_messages(
    admin: Admin,
    scope: _Within,
    search: _Search = "",
    limit: _Limit = 50,
) -> Messages:
    """Returns the latest FIX messages, decoded. The search stops after 5 s."""
    words = Search(search)

    def found() -> Iterator[DecodedMessage | None]:
        for batch in scope.batches(admin, words.matches):
            yield None
            for message in reversed(list(messages_in(batch, scope))):
                yield decode(message) if words.matches(message.frame) else None

    return Messages(*await admin.throttle.gather(found(), limit))


@router.get("/orders/{order_id}")
@sent_to(Nodes.ALL, Ask.OWNER)
async def read_order(admin: Admin, order_id: OrderIdParam) -> OrderHistory:
    """Returns an order, and each thing that has happened to it with the rule that caused it."""
    state = admin.venue.state
    gateway_order = find_order(admin.venue, order_id)
    is_elsewhere = gateway_order is not None and not state.has_book(gateway_order.order.listing)
    if is_elsewhere or not state.blotter.may_know(order_id):
        raise NotFound(f"there is no order {order_id}")
    current = _current_position(admin, order_id)
    statuses: list[TradingStatus] = []
    steps, _ = await admin.throttle.gather(_steps_of(admin, order_id, statuses), _MOST_STEPS)
    async with admin.throttle.turn():
        order = next((each for each in summaries([*steps[::-1]]) if each.id == order_id), None)
        if order is None:
            raise NotFound(f"order {order_id} is not in the recent journal; try exchange export")
        timeline = Timeline(order_id, state.listings, reversed(statuses))
        for step in reversed(steps):
            timeline.follow(step)
    return OrderHistory(order, timeline.finish() + current, begins_in(steps[-1], order_id))


def _steps_of(
    admin: AdminContext, order_id: int, statuses: list[TradingStatus]
) -> Iterator[Step | None]:
    """Yields the steps that concern an order, newest first, and None wherever it can pause.

    It decodes only the batches that contain the order's id. A record stores the id just after the
    listing, so once the symbol is known the search looks for the two together.

    On the way it adds the listing's statuses to `statuses`. For a LOC order it goes on to the last
    one before its arrival, which says whether it came late.
    """
    state, gateway_order = admin.venue.state, find_order(admin.venue, order_id)
    ended = state.blotter.order_ids.position(order_id)
    needle = msgpack.encode(order_id) if gateway_order is None else _needle(gateway_order.order)
    listing = "" if gateway_order is None else gateway_order.order.listing

    def batch_filter(data: bytes) -> bool:
        return needle in data or bool(listing and _status_pattern(listing).search(data))

    until = ended + _LATE_CANCEL_BYTES if ended else NEVER
    # A DontKnowTrade may come any time later, so the venue notes where each one is.
    later = sorted({each for each in state.disputes.get(order_id, []) if each >= until})
    spans = [(each, each + 1) for each in reversed(later[-_MOST_DISPUTES:])] + [(0, until)]
    searches = (admin.journal_reader.newest_first(*span, batch_filter) for span in spans)
    disputes, has_begun = 0, False
    for batch in chain.from_iterable(searches):
        yield None
        for step in reversed(batch):
            if isinstance(step, Step):
                request = request_in(step, order_id)
                events = [event for event in step.events if is_about(event, order_id)]
                is_dispute = dispute_in(step, order_id) is not None
                disputes += is_dispute
                own = [f.order for f in events if isinstance(f, Execution) and not is_leg(f.order)]
                if own:
                    needle, listing = _needle(own[0]), own[0].listing
                found = [
                    e for e in step.events if type(e) is TradingStatus and e.listing == listing
                ]
                statuses += reversed(found)
                if request is not None or events or (is_dispute and disputes <= _MOST_DISPUTES):
                    yield step
                if (has_begun and found) or (begins_in(step, order_id) and not _is_loc(request)):
                    return
                has_begun = has_begun or begins_in(step, order_id)


def _is_loc(request: Request | None) -> bool:
    if not isinstance(request, Order):
        return False
    return request.time_in_force is TimeInForce.ON_CLOSE and request.price is not None


@lru_cache
def _status_pattern(listing: str) -> re.Pattern[bytes]:
    """A TradingStatus stores two phases just after its listing, each as one small byte."""
    return re.compile(re.escape(listing.encode()) + rb"[\x00-\x1f]{2}")


def _needle(order: Order) -> bytes:
    return book_and_symbol(order.listing)[1].encode() + msgpack.encode(order.order_id)


def _current_position(admin: AdminContext, order_id: int) -> list[OrderEvent]:
    """Returns a last event that says where an open order is now. An ended order has none."""
    with admin.transaction() as venue:
        gateway_order = find_order(venue, order_id)
        if gateway_order is None:
            return []
        state, order = venue.state, gateway_order.order
        time = venue.trading_time()
        if gateway_order.status is Status.PENDING:
            return [OrderEvent(iso_time(time), "now", "Now in the delay line")]
        queued = state.query_depth(order.listing, 0, order_id).queue_position
        trading_status, rules = state.trading_statuses[order.listing], state.listings[order.listing]
        what = "open, and not displayed"
        if queued is not None:
            what = place_in_queue(queued.orders_ahead, queued.size_ahead)
        why = reasons.for_waiting(order, queued is not None, trading_status, rules)
        return [OrderEvent(iso_time(time), "now", f"Now {what}", why)]
