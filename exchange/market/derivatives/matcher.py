"""The policies of a contract's book."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.matcher import Matcher
from exchange.market.book.validation import Objection
from exchange.market.commands import Marks, Order, Pricing
from exchange.market.derivatives import (
    auction,
    cascade,
    continuous,
    contract_validation,
    implied_display,
)
from exchange.market.derivatives.off_book import OffBook
from exchange.market.derivatives.phases import Hours
from exchange.market.derivatives.prearranged import Arranged
from exchange.market.enums import Phase, TradeKind, is_off_book
from exchange.market.orders import conditions_of, sign_of
from exchange.market.prices import is_beyond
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
        objection = contract_validation.object_to(self._contract, order, filled)
        if objection is None and order.price is None and self.shelf.call is None:
            if continuous.best_opposite(self._contract, sign_of(order)) is None:
                return validation.nothing_opposite()
        return objection

    def object_in_call(self, order: Order, phase: Phase) -> Objection | None:
        if is_off_book(conditions_of(order).cross):
            return validation.wrong_phase(phase, "trade reports") if phase is Phase.HALTED else None
        return contract_validation.object_in_call(order, phase, self._hours.daily.auction)

    def takes_liquidity(self, working: Working) -> Objection | None:
        price = working.limit
        if not working.order.post_only or price is None:
            return None
        best = continuous.best_opposite(self._contract, working.sign)
        rests = best is None or is_beyond(best, price, working.sign)
        return None if best is None or rests else validation.would_trade(price, best)

    def may_keep_place(self, old: Order, new: Order) -> bool:
        """Only if nothing changes but a smaller quantity."""
        same = replace(new, client_id=old.client_id, quantity=old.quantity, marks=old.marks)
        return new.quantity <= old.quantity and same == old and _marks(new) == _marks(old)

    def work(self, working: Working) -> None:
        continuous.work(self._contract, working)

    def arrange(self, order: Order, kind: TradeKind, objection: Objection | None) -> None:
        if is_off_book(kind):
            self._off_book.enter(order, kind, objection)
        else:
            self._arranged.enter(order, kind, objection)

    def ring(self) -> bool:
        return self._arranged.ring()

    def on_fault(self) -> None:
        cascade.note_tops(self._contract)

    def indicative(self) -> tuple[int, int] | None:
        return auction.indicative(self._contract)

    def price(self, command: Pricing) -> None:
        self._hours.price(command)
        if self._hours.daily.index_close is not None:
            self._off_book.price_at_index_close()

    def implied(self) -> list[tuple[int, int, int]]:
        return [
            (e.sign, e.price, e.size) for e in implied_display.displayed(self._contract).values()
        ]

    def show_implied(self) -> None:
        self._contract.shown = {}
        implied_display.publish(self._contract, self.shelf.tape.time)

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
            cascade.note_tops(contract)
        self.take_stock()


def _marks(order: Order) -> Marks:
    """Less the routing tags, which are no term of the order."""
    return replace(order.marks or _NO_MARKS, route=b"")
