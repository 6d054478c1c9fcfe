"""One way of looking at one book. Subscribers who ask alike share it, and its encoding."""

from typing import NamedTuple, final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.gateway.catalog import Listed
from exchange.gateway.feed import entries as kinds
from exchange.gateway.feed.depth import Action, Depth, HalfDepth
from exchange.gateway.feed.entries import Entries, Figure, entry_type
from exchange.gateway.sessions.client import Client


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
        self._floors = {half: half.floor(angle.levels) for half in self._halves}
        self._figures = self._current_figures()

    def join(self, subscriber: Subscriber) -> None:
        self.subscribers.append(subscriber)
        self._follow(1)

    def leave(self, subscriber: Subscriber) -> None:
        self.subscribers.remove(subscriber)
        self._follow(-1)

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
        if kinds.TRADE in self.angle.kinds:
            for trade in self._depth.trades:
                self._entries.trade(trade, self._depth.statistics.volume)
        for half in self._halves:
            if half.changed_ranks:
                self._changes(half)
        if self._depth.figures_changed:
            self._changed_figures()
        if not self._entries.count:
            return False
        group = self._entries.take()
        if self.angle.incremental:
            for subscriber in self.subscribers:
                subscriber.client.body.raw(subscriber.opening)
                subscriber.client.body.raw(group)
                subscriber.client.send(b"X", now)
        return True

    def _follow(self, change: int) -> None:
        for half in self._halves:
            half.followers += change * self.angle.by_order

    def _snapshot(self) -> bytes:
        for half in self._halves:
            self._whole_levels(None, half, half.ranks(self._floors[half]))
        statistics = self._depth.statistics
        if kinds.TRADE in self.angle.kinds and statistics.last is not None:
            self._entries.figure(
                None, kinds.TRADE, Figure(statistics.last, statistics.last_quantity)
            )
        for kind, figure in self._figures.items():
            self._entries.figure(None, kind, figure)
        return self._entries.take()

    def _changes(self, half: HalfDepth) -> None:
        """Levels pushed out of the depth asked for are deleted, and those that come in are new."""
        before = self._floors[half]
        after = self._floors[half] = half.floor(self.angle.levels)
        if self.angle.by_order:
            for action, rank, order in half.changed_orders():
                if rank >= before:
                    self._entries.order(action, half.side, half.price(rank), order)
        else:
            for rank, existed in half.changed_ranks.items():
                if rank >= before:
                    self._changed_level(half, rank, existed)
        if after > before:
            self._whole_levels(Action.DELETE, half, half.ranks(before, after))
        elif after < before:
            self._whole_levels(Action.NEW, half, half.ranks(after, before))

    def _changed_level(self, half: HalfDepth, rank: int, existed: bool) -> None:
        size, orders = half.level(rank)
        if existed or orders:
            action = Action.NEW if not existed else Action.CHANGE if orders else Action.DELETE
            self._entries.level(action, half.side, half.price(rank), size, orders)

    def _whole_levels(self, action: Action | None, half: HalfDepth, ranks: list[int]) -> None:
        for rank in ranks:
            if self.angle.by_order:
                for order in half.orders(rank):
                    self._entries.order(action, half.side, half.price(rank), order)
            else:
                size, orders = (0, 0) if action is Action.DELETE else half.level(rank)
                self._entries.level(action, half.side, half.price(rank), size, orders)

    def _changed_figures(self) -> None:
        old, new = self._figures, self._current_figures()
        self._figures = new
        for kind, figure in new.items():
            if old.get(kind) != figure:
                self._entries.figure(Action.CHANGE if kind in old else Action.NEW, kind, figure)
        for kind, figure in old.items():
            if kind not in new:
                self._entries.figure(Action.DELETE, kind, figure)

    def _current_figures(self) -> dict[bytes, Figure]:
        statistics, indicative = self._depth.statistics, self._depth.indicative
        opening = Figure(statistics.open)
        if indicative.price is not None:
            opening = Figure(indicative.price, indicative.size, True)
        figures = {
            kinds.PREVIOUS_CLOSE: Figure(self._depth.previous_close),
            kinds.SETTLEMENT: Figure(self._depth.settlement),
            kinds.OPEN: opening,
            kinds.HIGH: Figure(statistics.high),
            kinds.LOW: Figure(statistics.low),
            kinds.VWAP: Figure(statistics.average_price),
            kinds.VOLUME: Figure(None, statistics.volume),
        }
        return {k: v for k, v in figures.items() if k in self.angle.kinds and v != Figure(None)}
