"""One way of looking at one book. Subscribers who ask alike share it, and its encoding."""

from typing import NamedTuple, final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway.catalog import Listed
from exchange.gateway.feed import entries as kinds
from exchange.gateway.feed.depth import Action, Depth, HalfDepth
from exchange.gateway.feed.entries import Entries, entry_type
from exchange.gateway.sessions.client import Client
from exchange.market.events import Statistics


class Angle(NamedTuple):
    version: Version
    kinds: frozenset[bytes]
    levels: int  # 0 for all
    by_order: bool
    incremental: bool


@final
class Subscriber:
    def __init__(self, client: Client, request_id: bytes, route: bytes) -> None:
        self.client = client
        self.opening = b"%b262=%b\x01" % (route, request_id)


@final
class View:
    def __init__(self, listed: Listed, depth: Depth, angle: Angle) -> None:
        self.listed = listed
        self.angle = angle
        self.subscribers: list[Subscriber] = []
        self._depth = depth
        self._entries = Entries(listed, angle.version)
        self._halves = [h for h in (depth.bids, depth.offers) if entry_type(h.side) in angle.kinds]
        self._windows = {half: half.best(angle.levels) for half in self._halves if angle.levels}

    def send_snapshot(self, subscribers: list[Subscriber], now: int) -> None:
        group = self._snapshot()
        for subscriber in subscribers:
            body = subscriber.client.body
            body.raw(subscriber.opening)
            body.text(tag.SYMBOL, self.listed.symbol)
            body.text(tag.SECURITY_EXCHANGE, self.listed.book)
            if self.angle.version is Version.FIX42:
                body.number(tag.TOTAL_VOLUME_TRADED, self._depth.statistics.volume)
            elif self.angle.version is Version.FIX50SP2:
                body.time(tag.LAST_UPDATE_TIME, now)
            body.raw(group)
            subscriber.client.send(b"W", now)

    def update(self, now: int) -> bool:
        """Sends the depth's changes, if incremental. Returns whether any shows from this angle."""
        self._trades()
        for half in self._halves:
            self._changes(half)
        self._figures(self._depth.published_statistics)
        if not self._entries.count:
            return False
        group = self._entries.take()
        if self.angle.incremental:
            for subscriber in self.subscribers:
                subscriber.client.body.raw(subscriber.opening)
                subscriber.client.body.raw(group)
                subscriber.client.send(b"X", now)
        return True

    def _snapshot(self) -> bytes:
        for half in self._halves:
            for price in half.best(self.angle.levels):
                self._whole_level(None, half, price)
        statistics = self._depth.statistics
        if kinds.TRADE in self.angle.kinds and statistics.last is not None:
            self._entries.figure(None, kinds.TRADE, statistics.last, statistics.last_quantity)
        if kinds.PREVIOUS_CLOSE in self.angle.kinds:
            self._entries.figure(None, kinds.PREVIOUS_CLOSE, self.listed.rules.previous_close)
        self._figures(None)
        return self._entries.take()

    def _trades(self) -> None:
        if kinds.TRADE in self.angle.kinds:
            volume = self._depth.published_statistics.volume
            for trade in self._depth.trades:
                volume += trade.quantity
                self._entries.trade(trade, volume)

    def _changes(self, half: HalfDepth) -> None:
        if not half.changed_prices:
            return
        if not self.angle.levels:
            self._changes_among(half, None)
            return
        # Levels pushed out of the window are deleted, and those that come into it are new.
        before = self._windows[half]
        after = self._windows[half] = half.best(self.angle.levels)
        was_shown, is_shown = set(before), set(after)
        self._changes_among(half, was_shown)
        for price in before:
            if price not in is_shown and price in half.rungs:
                self._whole_level(Action.DELETE, half, price)
        for price in after:
            if price not in was_shown:
                self._whole_level(Action.NEW, half, price)

    def _changes_among(self, half: HalfDepth, prices: set[int] | None) -> None:
        if self.angle.by_order:
            for action, shown in half.changed_orders:
                if prices is None or shown.price in prices:
                    self._entries.order(action, shown)
            return
        for price, existed in half.changed_prices.items():
            rung = half.rungs.get(price)
            if (prices is None or price in prices) and (existed or rung is not None):
                action = Action.DELETE if rung is None else Action.CHANGE if existed else Action.NEW
                self._entries.level(action, half.side, price, rung)

    def _whole_level(self, action: Action | None, half: HalfDepth, price: int) -> None:
        rung = half.rungs[price]
        if self.angle.by_order:
            for shown in rung.orders.values():
                self._entries.order(action, shown)
        else:
            self._entries.level(action, half.side, price, None if action is Action.DELETE else rung)

    def _figures(self, before: Statistics | None) -> None:
        """The statistics that differ from `before`; for a snapshot, all that there are."""
        after = self._depth.statistics
        if after is before:
            return
        old = {} if before is None else _figures_of(before)
        new = _figures_of(after)
        for kind, value in new.items():
            if kind in self.angle.kinds and old.get(kind) != value:
                action = None if before is None else Action.CHANGE if kind in old else Action.NEW
                if kind == kinds.VOLUME:
                    self._entries.figure(action, kind, None, value)
                else:
                    self._entries.figure(action, kind, value)
        for kind in old:
            if kind in self.angle.kinds and kind not in new:
                self._entries.figure(Action.DELETE, kind, None)


def _figures_of(statistics: Statistics) -> dict[bytes, int]:
    figures = {
        kinds.OPEN: statistics.open,
        kinds.HIGH: statistics.high,
        kinds.LOW: statistics.low,
        kinds.VWAP: statistics.average_price,
        kinds.VOLUME: statistics.volume,
    }
    return {kind: value for kind, value in figures.items() if value is not None}
