"""Sorts what a shard has done into each gateway's mail."""

from collections import defaultdict

from msgspec import msgpack

from exchange.cluster.layout import Layout
from exchange.cluster.records import Mail, Opening, Tidings
from exchange.cluster.state import gateway_of
from exchange.journal.entries import ClockSet, Entry, NewDay, Override, Step, Watching
from exchange.market.commands import BulkQuote, Cancel, Command, Delist, Listing
from exchange.market.enums import Cause, is_off_book
from exchange.market.events import (
    Declined,
    Event,
    Execution,
    Queued,
    Quoted,
    Signalled,
    Standing,
    Tripped,
)

_Watchers = dict[str, list[int]]


def sort_mail(
    entries: list[Entry], outgoing: list[list[Event]], watchers: _Watchers, layout: Layout
) -> list[bytes]:
    """`outgoing` has the events of each Step and each Watching among the entries."""
    bags: list[list[Mail]] = [[] for _ in layout.gateways]
    following = iter(outgoing)
    for entry in entries:
        if type(entry) is Step:
            shares = _shares(next(following), watchers, layout)
            told = _told_of(entry.command, layout)
            for gateway in {*shares, *told}:
                bags[gateway].append(
                    Tidings(entry.command if gateway in told else None, shares[gateway])
                )
        elif type(entry) is Watching:
            bags[entry.gateway].append(Opening(entry.listing, next(following)))
        elif isinstance(entry, Override | NewDay | ClockSet):
            for bag in bags:
                bag.append(entry)
    return [msgpack.encode(bag) if bag else b"" for bag in bags]


def _told_of(command: Command | None, layout: Layout) -> range | list[int]:
    """The gateways that cannot know of a command, or of its being done, in any other way."""
    if type(command) is Listing or type(command) is Delist:
        return range(len(layout.gateways))
    if type(command) is BulkQuote and not command.cancel_type:
        return [gateway_of(command.first_id)]
    if type(command) is Cancel and command.cause is Cause.DECLINED:
        return [gateway_of(command.order_id)]
    return []


def _shares(events: list[Event], watchers: _Watchers, layout: Layout) -> dict[int, list[Event]]:
    shares: dict[int, list[Event]] = defaultdict(list)
    for event in events:
        for gateway in _hearers(event, watchers, layout):
            shares[gateway].append(event)
    return shares


def _hearers(event: Event, watchers: _Watchers, layout: Layout) -> range | list[int] | set[int]:
    gateways = len(layout.gateways)
    if type(event) is Execution:
        order, terms = event.order, event.order.conditions
        own = gateway_of(order.order_id) if order.session else order.member % gateways
        if terms is not None and is_off_book(terms.cross):
            return {own, terms.counterparty % gateways}
        return [own]
    if type(event) is Queued or type(event) is Signalled:
        return []
    if type(event) is Declined:
        return [gateway_of(event.request.order_id)]
    if type(event) is Standing:
        return range(gateways)
    if type(event) is Quoted:
        return [layout.gateway_of(event.session).number]
    if type(event) is Tripped:
        return {layout.gateway_of(session).number for session in event.sessions}
    return watchers.get(event.listing, [])
