"""A view is one listing's market data as one kind of subscription sees it.

Subscribers who ask for the same thing share a view, so its entries are encoded only once.
"""

from typing import NamedTuple, final

from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.fitting import fitted
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.market_data.depth import Depth, DepthSide
from exchange.gateway.market_data.entries import Entries
from exchange.gateway.market_data.statistics import Mark, StatisticValue
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.events import Trade
from exchange.sequencer.catalog import Instrument


class SubscriptionKey(NamedTuple):
    """The parameters of a subscription. Subscriptions with equal keys share a `View`."""

    version: Version
    kinds: frozenset[bytes]
    levels: int  # 0 for all
    by_order: bool
    incremental: bool
    naming: bytes = b""  # the fields that named the listing, unless they were its own names


@final
class Subscriber:
    def __init__(self, session: MemberSession, request_id: bytes, routing: bytes) -> None:
        self.session = session
        # The routing tags and the MDReqID, which start each message to this subscriber.
        self.prefix = b"%b262=%b\x01" % (routing, request_id)


@final
class View:
    def __init__(self, instrument: Instrument, depth: Depth, key: SubscriptionKey) -> None:
        self.instrument = instrument
        self.key = key
        self.subscribers: list[Subscriber] = []
        self._depth = depth
        self._names = _names(instrument, key, b"W")
        is_equity = instrument.contract is None
        self._entries = Entries(_names(instrument, key, b"X"), key.version, is_equity)
        self._levels = key.levels  # copies, since a tuple's fields are slower to read
        self._by_order = key.by_order
        self.incremental = key.incremental
        self._has_trades = codes.TRADE in key.kinds
        both = (depth.bids, depth.offers)
        self._sides = [side for side in both if codes.entry_type(side.side) in key.kinds]
        self._lowest_ranks = {side: side.lowest_rank(key.levels) for side in self._sides}
        follows_close = codes.IMBALANCE in key.kinds or publishes_close_unasked(instrument)
        self._statistics = depth.daily.chosen(key.kinds, follows_close)

    def join(self, subscriber: Subscriber) -> None:
        self.subscribers.append(subscriber)
        self._count_subscribers(1)

    def leave(self, subscriber: Subscriber) -> None:
        self.subscribers.remove(subscriber)
        self._count_subscribers(-1)

    def send_snapshot(self, subscribers: list[Subscriber], now: int) -> None:
        group = self._snapshot()
        for subscriber in subscribers:
            body = subscriber.session.body
            body.raw(subscriber.prefix)
            body.raw(self._names)
            if self.key.version is Version.FIX42:
                body.number(tag.TOTAL_VOLUME_TRADED, self._depth.daily.volume())
            elif self.key.version is Version.FIX50SP2:
                body.time(tag.LAST_UPDATE_TIME, now)
            body.raw(group)
            subscriber.session.send(b"W", now)

    def update(self, now: int) -> bool:
        """Sends the depth's changes, if incremental. Returns whether any shows in this view."""
        if self._has_trades and self._depth.trades:
            self._trades(self._depth.trades)
        for side in self._sides:
            if side.changed_ranks:
                self._changes(side)
        if self._depth.daily.changed:
            self._changed_statistics()
        if not self._entries.count:
            return False
        group = self._entries.take()
        if self.incremental:
            for subscriber in self.subscribers:
                session = subscriber.session
                session.body.raw(subscriber.prefix)
                session.body.raw(group)
                session.send(b"X", now)
        return True

    def _count_subscribers(self, change: int) -> None:
        for side in self._sides:
            side.by_order_subscribers += change * self._by_order

    def _snapshot(self) -> bytes:
        for side in self._sides:
            self._whole_levels(codes.NO_ACTION, side, side.ranks(self._lowest_ranks[side]))
        statistics = self._depth.daily.statistics
        if self._has_trades and statistics.last is not None:
            sale = StatisticValue(statistics.last, statistics.last_quantity, Mark.NONE)
            self._entries.statistic(codes.NO_ACTION, codes.TRADE, sale)
        for statistic in self._statistics:
            if statistic.current is not None:
                self._entries.statistic(codes.NO_ACTION, statistic.kind, statistic.current)
        return self._entries.take()

    def _trades(self, trades: list[Trade]) -> None:
        """Adds an entry for each trade, with the day's volume up to and including it."""
        depth = self._depth
        for index, trade in enumerate(trades):
            # Only the statistics that follow a trade cancel or correction give its new volume.
            is_new = trade.ground is None
            volume = depth.volumes[index] if is_new else depth.daily.volume()
            self._entries.trade(trade, volume)

    def _changes(self, side: DepthSide) -> None:
        """Levels pushed out of the depth asked for are deleted, and those that come in are new."""
        before = self._lowest_ranks[side]
        after = self._lowest_ranks[side] = side.lowest_rank(self._levels)
        if self._by_order:
            for action, rank, order in side.changed_orders():
                if rank >= before:
                    self._entries.order(action, side.side, side.price(rank), order)
        else:
            for rank, existed in side.changed_ranks.items():
                if rank >= before:
                    self._changed_level(side, rank, existed)
        if after > before:
            self._whole_levels(codes.DELETE, side, side.ranks(before, after))
        elif after < before:
            self._whole_levels(codes.NEW, side, side.ranks(after, before))

    def _changed_level(self, side: DepthSide, rank: int, existed: bool) -> None:
        size, orders = side.level(rank)
        if existed or orders:
            action = codes.NEW if not existed else codes.CHANGE if orders else codes.DELETE
            self._entries.level(action, side.side, side.price(rank), size, orders)

    def _whole_levels(self, action: bytes, side: DepthSide, ranks: list[int]) -> None:
        for rank in ranks:
            if self._by_order:
                for order in side.orders(rank):
                    self._entries.order(action, side.side, side.price(rank), order)
            else:
                size, orders = (0, 0) if action == codes.DELETE else side.level(rank)
                self._entries.level(action, side.side, side.price(rank), size, orders)

    def _changed_statistics(self) -> None:
        for statistic in self._statistics:
            if statistic.current is not None and statistic.current is not statistic.published:
                action = codes.NEW if statistic.published is None else codes.CHANGE
                self._entries.statistic(action, statistic.kind, statistic.current)
        for statistic in self._statistics:
            if statistic.current is None and statistic.published is not None:
                self._entries.statistic(codes.DELETE, statistic.kind, statistic.published)


def publishes_close_unasked(instrument: Instrument) -> bool:
    """A `tsxv` book has a closing call that nobody turned on, so its clients must ask for it."""
    return instrument.rules.model != "tsxv"


def _names(instrument: Instrument, key: SubscriptionKey, msg_type: bytes) -> bytes:
    """Returns the fields that name the listing in a snapshot, or in each entry of an update."""
    if not key.naming:
        return b"55=%b\x01207=%b\x01" % (instrument.symbol, instrument.book)
    dictionary = specs.load(FIX_SPECS, key.version)
    layout = dictionary.messages[msg_type]
    if msg_type == b"X":
        layout = layout.slots[tag.NO_MD_ENTRIES].group or layout
    # In an entry, Currency comes after the price, and so not with the other names.
    naming = key.naming.replace(b"\x0115=%b\x01" % instrument.currency, b"\x01")
    return fitted(dictionary, layout, naming)
