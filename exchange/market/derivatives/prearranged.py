"""Trades that members agree on first, and then bring to the book: crosses and committed orders."""

from typing import final

from exchange.market.book import crosses
from exchange.market.book.ladder import Working
from exchange.market.book.validation import Objection
from exchange.market.commands import Order
from exchange.market.derivatives import continuous, contract_validation, prints
from exchange.market.derivatives.contract import Contract
from exchange.market.derivatives.unmatched_sides import Waiting
from exchange.market.enums import Cause, Change, Side, Stage, TradeKind
from exchange.market.prices import format_price, is_beyond
from exchange.market.timers import ALARM, Timers


@final
class Arranged:
    def __init__(self, contract: Contract, timers: Timers) -> None:
        self._contract = contract
        self._shelf = contract.shelf
        self._timers = timers
        self._committed = Waiting()
        self._exposed: dict[tuple[bytes, int], Working] = {}  # by id and sign; some have ended
        self._held: dict[int, Working] = {}  # second sides of crosses, oldest first; likewise

    def enter(self, order: Order, kind: TradeKind, objection: Objection | None) -> None:
        sides = crosses.sides_of(self._shelf, order)
        first = sides[0]
        objection = (
            objection
            or contract_validation.object_to(self._contract, order, 0)
            or self._object_to(first)
        )
        for side in sides:
            if objection is None:
                self._shelf.tape.report(side, Change.NEW)
            else:
                self._shelf.tape.report(side, Change.REJECTED, objection.cause, objection.text)
        if objection is not None:
            return
        if kind is TradeKind.COMMITTED:
            self._commit(first)
        elif kind is TradeKind.PREARRANGED:
            self._prearrange(first)
        elif self._contract.terms.exposure:
            self._expose(first, sides[1])
        else:
            self._print(first, sides[-1], kind)

    def ring(self) -> bool:
        """Lets in the second sides of the crosses whose exposure is over."""
        due = [each for each in self._held.values() if self._due(each) <= self._shelf.tape.time]
        for working in due:
            del self._held[working.order_id]
        waiting = [working for working in due if working.left]
        for working in waiting:
            self._shelf.lift(working)
            continuous.work(self._contract, working)
        return bool(waiting)

    def take_stock(self) -> None:
        """Finds its orders on the shelf: after a restart, or to forget those that have ended."""
        self._committed, self._exposed, self._held = Waiting(), {}, {}
        for working in self._shelf.oldest_first():
            kind = working.conditions.cross
            if kind is TradeKind.COMMITTED:
                self._committed.add(working)
            elif kind is TradeKind.PREARRANGED:
                self._exposed[working.conditions.cross_id, working.sign] = working
            elif kind is TradeKind.CROSS and working.stage is Stage.ASIDE:
                self._hold(working)

    def _object_to(self, working: Working) -> Objection | None:
        rules, order, kind = self._contract.terms, working.order, working.conditions.cross
        committed = kind is TradeKind.COMMITTED
        least = rules.committed_minimum if committed else rules.cross_minimum
        if order.quantity < least:
            what = "a committed order" if committed else "a cross or a prearranged trade"
            text = f"OrderQty (38) is {order.quantity}; {what} must be of at least {least}"
            return Objection(Cause.QUANTITY, text)
        if committed:
            alone = self._committed.opposite(working) is None
            return None if alone else self._object_to_place(working, "committed orders trade")
        if kind is TradeKind.PREARRANGED:
            return self._object_to_second_side(working)
        if not rules.exposure:
            return self._object_to_place(working, "a cross trades")
        if order.side is Side.CROSS:
            text = (
                f"Side (54) is 8; one side must be exposed for {_seconds(rules.exposure)} first, "
            )
            return Objection(Cause.CROSS, text + "so send a NewOrderCross, or use PrearrangedID")
        return None

    def _object_to_place(self, working: Working, what: str) -> Objection | None:
        price = working.limit
        assert price is not None
        for sign, name in ((1, "offer"), (-1, "bid")):
            best = continuous.best_opposite(self._contract, sign)
            if best is not None and not is_beyond(best, price, sign):
                text = f"Price (44) is {format_price(price)}; {what} only strictly inside the "
                return Objection(Cause.CROSS, text + f"best {name}, {format_price(best)}")
        return None

    def _object_to_second_side(self, working: Working) -> Objection | None:
        first = self._side(working, working.sign) or self._side(working, -working.sign)
        if first is None:
            return None
        if first.sign == working.sign or first.limit != working.limit:
            text = "PrearrangedID (20122) is in use; its other side must be opposite, at its price"
            return Objection(Cause.CROSS, text)
        if (early := self._due(first) - self._shelf.tape.time) > 0:
            exposure = _seconds(self._contract.terms.exposure)
            text = f"the first side must be exposed for {exposure}; this is {_seconds(early)} early"
            return Objection(Cause.CROSS, text)
        return None

    def _commit(self, working: Working) -> None:
        first = self._committed.opposite(working)
        if first is None:
            self._shelf.park(working, Stage.ASIDE)
            self._committed.add(working)
        else:
            self._shelf.lift(first)
            self._print(first, working, TradeKind.COMMITTED)

    def _prearrange(self, working: Working) -> None:
        """What is left of a second side is exposed in its turn."""
        working.marked_at = self._shelf.tape.time
        self._exposed[working.conditions.cross_id, working.sign] = working
        continuous.work(self._contract, working)

    def _side(self, working: Working, sign: int) -> Working | None:
        side = self._exposed.get((working.conditions.cross_id, sign))
        return side if side is not None and side.left else None

    def _expose(self, first: Working, second: Working) -> None:
        second.marked_at = self._shelf.tape.time
        self._shelf.park(second, Stage.ASIDE)
        self._hold(second)
        continuous.work(self._contract, first)

    def _hold(self, second: Working) -> None:
        self._held[second.order_id] = second
        due = max(self._due(second), self._shelf.tape.time)
        self._timers.set(due, self._contract.listing, ALARM)

    def _due(self, working: Working) -> int:
        return working.marked_at + self._contract.terms.exposure

    def _print(self, first: Working, second: Working, kind: TradeKind) -> None:
        assert first.limit is not None
        prints.direct(self._contract, first, second, first.limit, first.left, kind, False)


def _seconds(nanoseconds: int) -> str:
    return f"{-(-nanoseconds // 1_000_000) / 1000:g} s"
