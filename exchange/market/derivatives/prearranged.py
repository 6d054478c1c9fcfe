"""Trades that members agree on first, and then bring to the book: crosses and committed orders."""

from typing import final

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.derivatives import continuous, contract_validation, prints
from exchange.market.derivatives.contract import Contract
from exchange.market.derivatives.unmatched_sides import UnmatchedSides
from exchange.market.enums import Cause, ExecType, OrderLocation, Side, TradeKind
from exchange.market.prices import UNIT, format_price, is_beyond
from exchange.market.timers import ALARM, Timers


@final
class PrearrangedTrades:
    def __init__(self, contract: Contract, timers: Timers) -> None:
        self._contract = contract
        self._order_book = contract.order_book
        self._timers = timers
        self._committed = UnmatchedSides()
        # Either of these may still hold orders that have ended.
        self._exposed: dict[tuple[bytes, int], WorkingOrder] = {}  # by id and sign
        self._held: dict[int, WorkingOrder] = {}  # second sides of crosses, oldest first

    def enter(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        sides = self._order_book.take_sides(order)
        first = sides[0]
        rejection = (
            rejection
            or contract_validation.validate(self._contract, order, 0)
            or self._validate(first)
        )
        sink = self._order_book.sink
        for side in sides:
            if rejection is None:
                sink.report(side, ExecType.NEW)
            else:
                sink.report(side, ExecType.REJECTED, rejection.cause, rejection.text)
        if rejection is not None:
            return
        if kind is TradeKind.COMMITTED:
            self._commit(first)
        elif kind is TradeKind.PREARRANGED:
            self._prearrange(first)
        else:
            self._cross(first, sides[-1])

    def on_timer(self) -> bool:
        """Lets in the second sides of the crosses whose exposure is over."""
        now = self._order_book.sink.time
        due = [each for each in self._held.values() if self._due(each) <= now]
        for working in due:
            del self._held[working.order_id]
        waiting = [working for working in due if working.leaves_qty]
        for working in waiting:
            self._order_book.unlink(working)
            continuous.work(self._contract, working)
        return bool(waiting)

    def reindex(self) -> None:
        """Rebuilds its indexes from the order book, after a restart or to drop ended orders."""
        self._committed, self._exposed, self._held = UnmatchedSides(), {}, {}
        for working in self._order_book.oldest_first():
            kind = working.instructions.arranged_kind
            if kind is TradeKind.COMMITTED:
                self._committed.add(working)
            elif kind is TradeKind.PREARRANGED:
                self._exposed[working.instructions.cross_id, working.sign] = working
            elif kind is TradeKind.CROSS and working.location is OrderLocation.AWAITING_CONTRA:
                self._hold(working)

    def _validate(self, working: WorkingOrder) -> Rejection | None:
        rules, order, kind = self._contract.rules, working.order, working.instructions.arranged_kind
        committed = kind is TradeKind.COMMITTED
        least = rules.committed_minimum if committed else rules.cross_minimum
        if order.quantity < least:
            what = "a committed order" if committed else "a cross or a prearranged trade"
            text = f"OrderQty (38) is {order.quantity}; {what} must be of at least {least}"
            return Rejection(Cause.QUANTITY, text)
        if committed:
            alone = self._committed.opposite(working) is None
            return None if alone else self._validate_placement(working, "committed orders trade")
        if kind is TradeKind.PREARRANGED:
            return self._validate_second_side(working)
        if not rules.exposure and not self._guaranteed(working):
            return self._validate_placement(working, "a cross trades")
        if order.side is Side.CROSS:
            exposure = _seconds(rules.exposure)
            text = f"Side (54) is 8; one side must be exposed for {exposure} first, "
            return Rejection(Cause.CROSS, text + "so send a NewOrderCross, or use PrearrangedID")
        return None

    def _validate_placement(self, working: WorkingOrder, what: str) -> Rejection | None:
        price = working.limit
        assert price is not None
        for sign, name in ((1, "offer"), (-1, "bid")):
            best = continuous.best_opposite(self._contract, sign)
            if best is not None and not is_beyond(best, price, sign):
                text = f"Price (44) is {format_price(price)}; {what} only strictly inside the "
                return Rejection(Cause.CROSS, text + f"best {name}, {format_price(best)}")
        return None

    def _validate_second_side(self, working: WorkingOrder) -> Rejection | None:
        first = self._side(working, working.sign) or self._side(working, -working.sign)
        if first is None:
            return None
        if first.sign == working.sign or first.limit != working.limit:
            text = "PrearrangedID (20122) is in use; its other side must be opposite, at its price"
            return Rejection(Cause.CROSS, text)
        if (early := self._due(first) - self._order_book.sink.time) > 0:
            exposure = _seconds(self._contract.rules.exposure)
            text = f"the first side must be exposed for {exposure}; this is {_seconds(early)} early"
            return Rejection(Cause.CROSS, text)
        return None

    def _guaranteed(self, first: WorkingOrder) -> int:
        """Returns how much of a market maker's cross goes ahead of the orders at its price."""
        rules, order, price = self._contract.rules, first.order, first.limit or 0
        is_maker = rules.market_makers is None or order.member in rules.market_makers
        has_two_sides = first.instructions.contra is not None
        if not (rules.guarantee and is_maker and has_two_sides):
            return 0
        for sign in (1, -1):
            best = continuous.best_opposite(self._contract, sign)
            if best is not None and is_beyond(price, best, sign):
                return 0
        return (
            order.quantity * rules.guarantee // UNIT
            if order.quantity >= rules.guarantee_minimum
            else 0
        )

    def _cross(self, first: WorkingOrder, second: WorkingOrder) -> None:
        if guaranteed := self._guaranteed(first):
            assert first.limit is not None
            prints.direct(
                self._contract, first, second, first.limit, guaranteed, TradeKind.CROSS, False
            )
        if not first.leaves_qty:
            return
        if self._contract.rules.exposure:
            self._expose(first, second)
        elif guaranteed and (
            rejection := self._validate_placement(first, "the rest of a cross trades")
        ):
            for side in (first, second):
                self._order_book.end(side, rejection.cause, rejection.text)
        else:
            self._print(first, second, TradeKind.CROSS)

    def _commit(self, working: WorkingOrder) -> None:
        first = self._committed.opposite(working)
        if first is None:
            self._order_book.park(working, OrderLocation.AWAITING_CONTRA)
            self._committed.add(working)
        else:
            self._order_book.unlink(first)
            self._print(first, working, TradeKind.COMMITTED)

    def _prearrange(self, working: WorkingOrder) -> None:
        """Enters one side and starts its exposure. The rest of a second side is exposed too."""
        working.marked_at = self._order_book.sink.time
        self._exposed[working.instructions.cross_id, working.sign] = working
        continuous.work(self._contract, working)

    def _side(self, working: WorkingOrder, sign: int) -> WorkingOrder | None:
        side = self._exposed.get((working.instructions.cross_id, sign))
        return side if side is not None and side.leaves_qty else None

    def _expose(self, first: WorkingOrder, second: WorkingOrder) -> None:
        second.marked_at = self._order_book.sink.time
        self._order_book.park(second, OrderLocation.AWAITING_CONTRA)
        self._hold(second)
        continuous.work(self._contract, first)

    def _hold(self, second: WorkingOrder) -> None:
        self._held[second.order_id] = second
        due = max(self._due(second), self._order_book.sink.time)
        self._timers.set(due, self._contract.listing, ALARM)

    def _due(self, working: WorkingOrder) -> int:
        return working.marked_at + self._contract.rules.exposure

    def _print(self, first: WorkingOrder, second: WorkingOrder, kind: TradeKind) -> None:
        assert first.limit is not None
        prints.direct(self._contract, first, second, first.limit, first.leaves_qty, kind, False)


def _seconds(nanoseconds: int) -> str:
    return f"{-(-nanoseconds // 1_000_000) / 1000:g} s"
