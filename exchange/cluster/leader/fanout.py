"""Sorts a shard's events by the gateways that must receive them."""

from collections import defaultdict

from msgspec import msgpack

from exchange.cluster.layout import Layout
from exchange.cluster.records import BookImage, CommandResult, ShardEvents
from exchange.cluster.state import gateway_of
from exchange.journal.entries import (
    ClockSet,
    Entry,
    GatewaySubscribed,
    ListingOverride,
    NewDay,
    Step,
)
from exchange.market.commands import Cancel, Command, Delist, ListingRules, MassQuote
from exchange.market.enums import Cause, is_off_book
from exchange.market.events import (
    Event,
    Execution,
    MassQuoteAck,
    QueuePosition,
    QuoteProtectionTriggered,
    RequestDelayed,
    RequestRejected,
    SignalEvent,
    TradingStatus,
)

_Watchers = dict[str, list[int]]


def fan_out(
    entries: list[Entry], outgoing: list[list[Event]], subscribers: _Watchers, layout: Layout
) -> list[bytes]:
    """Returns the encoded events for each gateway.

    `outgoing` has the events of each `Step` and each `GatewaySubscribed` among the entries.
    """
    by_gateway: list[list[ShardEvents]] = [[] for _ in layout.gateways]
    following = iter(outgoing)
    for entry in entries:
        if type(entry) is Step:
            events_for = _events_by_gateway(next(following), subscribers, layout)
            recipients = _command_recipients(entry.command, layout)
            for gateway in {*events_for, *recipients}:
                command = entry.command if gateway in recipients else None
                by_gateway[gateway].append(CommandResult(command, events_for[gateway]))
        elif type(entry) is GatewaySubscribed:
            by_gateway[entry.gateway].append(BookImage(entry.listing, next(following)))
        elif isinstance(entry, ListingOverride | NewDay | ClockSet):
            for items in by_gateway:
                items.append(entry)
    return [msgpack.encode(items) if items else b"" for items in by_gateway]


def _command_recipients(command: Command | None, layout: Layout) -> range | list[int]:
    """Returns the gateways that have no other way to learn of a command, or that it is done."""
    if type(command) is ListingRules or type(command) is Delist:
        return range(len(layout.gateways))
    if type(command) is MassQuote and not command.cancel_type:
        return [gateway_of(command.first_id)]
    if type(command) is Cancel and command.cause is Cause.DECLINED:
        return [gateway_of(command.order_id)]
    return []


def _events_by_gateway(
    events: list[Event], subscribers: _Watchers, layout: Layout
) -> dict[int, list[Event]]:
    events_for: dict[int, list[Event]] = defaultdict(list)
    for event in events:
        for gateway in _recipients(event, subscribers, layout):
            events_for[gateway].append(event)
    return events_for


def _recipients(
    event: Event, subscribers: _Watchers, layout: Layout
) -> range | list[int] | set[int]:
    gateways = len(layout.gateways)
    if type(event) is Execution:
        order, instructions = event.order, event.order.instructions
        own = gateway_of(order.order_id) if order.session else order.member % gateways
        if instructions is not None and is_off_book(instructions.arranged_kind):
            return {own, instructions.counterparty % gateways}
        return [own]
    if type(event) is QueuePosition or type(event) is SignalEvent:
        return []
    if type(event) is RequestRejected or type(event) is RequestDelayed:
        return [gateway_of(event.request.order_id)]
    if type(event) is TradingStatus:
        return range(gateways)
    if type(event) is MassQuoteAck:
        return [layout.gateway_of(event.session).number]
    if type(event) is QuoteProtectionTriggered:
        return {layout.gateway_of(session).number for session in event.sessions}
    return subscribers.get(event.listing, [])
