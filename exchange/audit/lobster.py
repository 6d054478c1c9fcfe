"""Turns one listing's public events into the rows of LOBSTER's message and order-book files."""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest

from msgspec.structs import replace

from exchange.audit.public_record import PublicEvent
from exchange.audit.quotes import best_levels
from exchange.audit.text import iso_time
from exchange.gateway.market_data.depth import DepthSide
from exchange.journal.errors import Unusable
from exchange.market.enums import Phase, Side, TradeKind
from exchange.market.events import BookUpdate, Trade, TradingStatus
from exchange.market.prices import format_price

Rows = Iterator[tuple[str, str]]  # a message without its time, and the order book after it

_NEW, _REDUCED, _DELETED, _EXECUTED, _HIDDEN, _CROSS, _HALT = range(1, 8)
_HALTED, _QUOTING, _TRADING = -1, 0, 1
_STATUSES = {Phase.HALTED: _HALTED, Phase.OPEN: _TRADING, Phase.EXTENDED: _TRADING}
_PRICE_UNIT = 100  # millionths in one of LOBSTER's ten-thousandths
_NO_PRICE = 9_999_999_999  # marks an empty level; it is negative for a bid
_HIDDEN_KINDS = (TradeKind.DARK, TradeKind.ATX, TradeKind.ODD_LOT)


class LobsterBook:
    """The book as the files have it, which is never crossed.

    In a call phase, an order that would cross it or has no price is held back until it can rest.
    """

    def __init__(self, levels: int) -> None:
        self.held: dict[int, BookUpdate] = {}
        self.left_out: Counter[str] = Counter()
        self._levels = levels
        self._written: dict[int, BookUpdate] = {}
        self._sides = {side: DepthSide(side) for side in (Side.BUY, Side.SELL)}
        self._status = _TRADING
        self._has_room = False  # whether an order has left since the held ones were last tried

    def start_file(self) -> Rows:
        """Enters again what an earlier day left, so that each day's files stand alone."""
        standing, self._written = self._written, {}
        self._sides = {side: DepthSide(side) for side in self._sides}
        if self._status != _TRADING:
            yield self._row(_HALT, 0, 0, self._status, Side.SELL)
        for order in standing.values():
            yield self._write(_NEW, order, order.size)

    def follow(self, events: list[PublicEvent]) -> Rows:
        """Takes the events of one instant. A trade comes right after its resting order's update."""
        executed = False
        for event, following in zip_longest(events, events[1:]):
            if isinstance(event, BookUpdate):
                executed = isinstance(following, Trade) and self._is_fill(event, following)
                yield from self._update(event, executed)
            elif isinstance(event, Trade):
                yield from () if executed else self._trade(event)
                executed = False
            elif isinstance(event, TradingStatus):
                yield from self._release()
                yield from self._phase(event.phase)
        yield from self._release()

    def _is_fill(self, update: BookUpdate, trade: Trade) -> bool:
        old = self._written.get(update.order_id)
        return (
            old is not None
            and trade.kind is not TradeKind.UNSEEN
            and trade.aggressor not in (None, old.side)
            and (old.price, old.size - update.size) == (trade.price, trade.quantity)
        )

    def _update(self, update: BookUpdate, executed: bool) -> Rows:
        if update.order_id < 0:
            raise _refusal(update, "an implied order", "it has only orders that were entered")
        old = self._written.get(update.order_id)
        if old is not None and update.size <= old.size:
            if update.size < old.size:
                kind = _EXECUTED if executed else _REDUCED if update.size else _DELETED
                yield self._write(kind, replace(old, size=update.size), old.size - update.size)
        elif not update.size:
            del self.held[update.order_id]
        elif update.order_id in self.held:
            self.held[update.order_id] = update
        else:
            if old is not None:  # no row makes an order larger
                yield self._write(_DELETED, replace(old, size=0), old.size)
            yield from self._release()
            yield from self._enter(update)

    def _enter(self, order: BookUpdate) -> Rows:
        buys = order.side is Side.BUY
        best = best_levels(self._sides[Side.SELL if buys else Side.BUY], 1)
        price = order.price
        if price is None or (best and (price >= best[0][0] if buys else price <= best[0][0])):
            self.held[order.order_id] = order
        else:
            yield self._write(_NEW, order, order.size)

    def _release(self) -> Rows:
        if self._has_room:
            held, self.held, self._has_room = self.held, {}, False
            for order in held.values():
                yield from self._enter(order)

    def _trade(self, trade: Trade) -> Rows:
        if trade.ground is not None:
            self.left_out["trade cancels and corrections; the trades stand as first made"] += 1
        elif trade.kind is not TradeKind.UNSEEN:
            kind = _HIDDEN if trade.aggressor or trade.kind in _HIDDEN_KINDS else _CROSS
            resting = Side.BUY if trade.aggressor is Side.SELL else Side.SELL
            order_id = 0 if kind == _HIDDEN else -1
            yield self._row(kind, order_id, trade.quantity, _price_of(trade), resting)

    def _phase(self, phase: Phase) -> Rows:
        if phase not in (Phase.CLOSED, Phase.POST_CLOSE, Phase.FROZEN):
            status = _STATUSES.get(phase, _QUOTING)
            if status != self._status:
                self._status = status
                yield self._row(_HALT, 0, 0, status, Side.SELL)

    def _write(self, kind: int, order: BookUpdate, size: int) -> tuple[str, str]:
        price = _price_of(order)
        self._sides[order.side].apply(order)
        self._sides[order.side].forget_changes()
        if order.size:
            self._written[order.order_id] = order
        else:
            del self._written[order.order_id]
            self._has_room = True
        return self._row(kind, order.order_id, size, price, order.side)

    def _row(self, kind: int, order_id: int, size: int, price: int, side: Side) -> tuple[str, str]:
        asks = self._cells(Side.SELL, _NO_PRICE)
        bids = self._cells(Side.BUY, -_NO_PRICE)
        book = ",".join(f"{ask},{bid}" for ask, bid in zip(asks, bids, strict=True))
        return f"{kind},{order_id},{size},{price},{1 if side is Side.BUY else -1}", book

    def _cells(self, side: Side, no_price: int) -> list[str]:
        levels = best_levels(self._sides[side], self._levels)
        cells = [f"{price // _PRICE_UNIT},{size}" for price, size, _ in levels]
        return cells + [f"{no_price},0"] * (self._levels - len(cells))


def _price_of(event: BookUpdate | Trade) -> int:
    assert event.price is not None
    price, rest = divmod(event.price, _PRICE_UNIT)
    if rest or not 0 < price < _NO_PRICE:
        why = "its prices are multiples of 0.0001, above zero and below 999999.9999"
        raise _refusal(event, f"the price {format_price(event.price)}", why)
    return price


def _refusal(event: BookUpdate | Trade, what: str, why: str) -> Unusable:
    return Unusable(
        f"{event.listing} has {what} at {iso_time(event.time)}, which LOBSTER's format cannot "
        f"hold: {why}; use --format csv or jsonl"
    )
