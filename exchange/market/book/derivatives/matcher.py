"""The policies of a contract's book."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book import checks
from exchange.market.book.checks import Objection
from exchange.market.book.derivatives import aftermath, display, terms, trading, uncross
from exchange.market.book.derivatives.arranged.off_book import OffBook
from exchange.market.book.derivatives.arranged.on_book import Arranged
from exchange.market.book.derivatives.hours import Hours
from exchange.market.book.matcher import Matcher
from exchange.market.book.resting.ladder import Working
from exchange.market.commands import Marks, Order, Pricing
from exchange.market.orders import conditions_of, sign_of
from exchange.market.prices import is_beyond
from exchange.market.terms import Phase, TradeKind, is_off_book
from exchange.market.timers import Timers

_NO_MARKS: Final = Marks()


@final
class Derivative(Matcher):
    def __init__(self, hours: Hours, timers: Timers) -> None:
        super().__init__(hours.shelf)
        self._hours = hours
        self._contract = hours.contract
        self._arranged = Arranged(hours.contract, timers)
        self._off_book = OffBook(hours)

    def object_to(self, order: Order, filled: int) -> Objection | None:
        objection = terms.object_to(self._contract, order, filled)
        if objection is None and order.price is None and self.shelf.call is None:
            if trading.best_opposite(self._contract, sign_of(order)) is None:
                return checks.nothing_opposite()
        return objection

    def object_in_call(self, order: Order, phase: Phase) -> Objection | None:
        if is_off_book(conditions_of(order).cross):
            return checks.wrong_phase(phase, "trade reports") if phase is Phase.HALTED else None
        return terms.object_in_call(order, phase, self._hours.daily.auction)

    def takes_liquidity(self, working: Working) -> Objection | None:
        price = working.limit
        if not working.order.post_only or price is None:
            return None
        best = trading.best_opposite(self._contract, working.sign)
        rests = best is None or is_beyond(best, price, working.sign)
        return None if best is None or rests else checks.would_trade(price, best)

    def may_keep_place(self, old: Order, new: Order) -> bool:
        """Only if nothing changes but a smaller quantity."""
        same = replace(new, client_id=old.client_id, quantity=old.quantity, marks=old.marks)
        return new.quantity <= old.quantity and same == old and _marks(new) == _marks(old)

    def work(self, working: Working) -> None:
        trading.work(self._contract, working)

    def arrange(self, order: Order, kind: TradeKind, objection: Objection | None) -> None:
        if is_off_book(kind):
            self._off_book.enter(order, kind, objection)
        else:
            self._arranged.enter(order, kind, objection)

    def ring(self) -> bool:
        return self._arranged.ring()

    def on_fault(self) -> None:
        aftermath.note_tops(self._contract)

    def indicative(self) -> tuple[int, int] | None:
        return uncross.indicative(self._contract)

    def price(self, command: Pricing) -> None:
        self._hours.price(command)
        if self._hours.daily.index_close is not None:
            self._off_book.price_at_index_close()

    def implied(self) -> list[tuple[int, int, int]]:
        return [(e.sign, e.price, e.size) for e in display.displayed(self._contract).values()]

    def show_implied(self) -> None:
        self._contract.shown = {}
        display.publish(self._contract, self.shelf.tape.time)

    def take_stock(self) -> None:
        self._arranged.take_stock()
        self._off_book.take_stock()
        for working in self.shelf.orders.values():
            if len(working.conditions.quote_id):
                key = (self._contract.listing, working.order.session, working.sign)
                self._contract.guard_of(working).quotes[key] = working

    def recover(self, listed: bool) -> None:
        self._contract.link(listed)
        for contract in [self._contract, *(leg for leg, _ in self._contract.legs)]:
            aftermath.note_tops(contract)
        self.take_stock()


def _marks(order: Order) -> Marks:
    """Less the routing tags, which are no term of the order."""
    return replace(order.marks or _NO_MARKS, route=b"")
