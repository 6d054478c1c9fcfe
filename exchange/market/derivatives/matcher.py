"""The matcher for futures, options and strategies."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.matcher import Matcher
from exchange.market.book.validation import Rejection
from exchange.market.commands import Attribution, ContractControl, Order, ResolveReport, SetSeries
from exchange.market.derivatives import (
    auction,
    cascade,
    continuous,
    contract_validation,
    implied_display,
)
from exchange.market.derivatives.off_book import OffBookTrades
from exchange.market.derivatives.phases import ContractPhases
from exchange.market.derivatives.prearranged import PrearrangedTrades
from exchange.market.enums import Cause, Phase, TradeKind, is_off_book
from exchange.market.orders import instructions_of, sign_of
from exchange.market.prices import is_beyond
from exchange.market.timers import Timers

_NO_ATTRIBUTION: Final = Attribution()


@final
class ContractMatcher(Matcher):
    def __init__(self, phases: ContractPhases, timers: Timers) -> None:
        super().__init__(phases.order_book)
        self._phases = phases
        self._contract = phases.contract
        self._prearranged = PrearrangedTrades(phases.contract, timers)
        self._off_book = OffBookTrades(phases)

    def validate(self, order: Order, filled: int) -> Rejection | None:
        rejection = contract_validation.validate(self._contract, order, filled)
        if rejection is None and order.price is None and self.order_book.auction_book is None:
            if continuous.best_opposite(self._contract, sign_of(order)) is None:
                return validation.nothing_opposite()
        return rejection

    def validate_in_call(self, order: Order, phase: Phase) -> Rejection | None:
        if is_off_book(instructions_of(order).arranged_kind):
            if phase is not Phase.CLOSED and not self._contract.has_open_legs():
                return Rejection(Cause.PHASE, "a leg is not trading, so it takes no trade reports")
            return validation.wrong_phase(phase, "trade reports") if phase is Phase.HALTED else None
        return contract_validation.validate_in_call(order, phase, self._phases.daily.auction)

    def validate_post_only_price(self, working: WorkingOrder) -> Rejection | None:
        price = working.limit
        if not working.order.post_only or price is None:
            return None
        best = continuous.best_opposite(self._contract, working.sign)
        rests = best is None or is_beyond(best, price, working.sign)
        return None if best is None or rests else validation.would_trade(price, best)

    def may_keep_priority(self, old: Order, new: Order) -> bool:
        """An order keeps its priority only if nothing changes but a smaller quantity."""
        same = replace(
            new, cl_ord_id=old.cl_ord_id, quantity=old.quantity, attribution=old.attribution
        )
        return (
            new.quantity <= old.quantity and same == old and _attribution(new) == _attribution(old)
        )

    def work(self, working: WorkingOrder) -> None:
        continuous.work(self._contract, working)

    def arrange(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        if is_off_book(kind):
            self._off_book.enter(order, kind, rejection)
        else:
            self._prearranged.enter(order, kind, rejection)

    def on_timer(self) -> bool:
        return self._prearranged.on_timer()

    def on_fault(self) -> None:
        cascade.record_best_levels(self._contract)

    def indicative(self) -> tuple[int, int] | None:
        return auction.indicative(self._contract)

    def control(self, command: ContractControl) -> None:
        if isinstance(command, SetSeries):
            self._phases.set_series(command)
        elif isinstance(command, ResolveReport):
            self._off_book.resolve(command.order_id, command.approve)
        else:
            self._phases.price(command)
            if self._phases.daily.index_close is not None:
                self._off_book.price_at_index_close()

    def implied(self) -> list[tuple[int, int, int]]:
        entries = implied_display.displayed(self._contract).values()
        return [(entry.sign, entry.price, entry.size) for entry in entries]

    def show_implied(self) -> None:
        self._contract.implied_shown = {}
        implied_display.publish(self._contract, self.order_book.sink.time)

    def reindex(self) -> None:
        self._prearranged.reindex()
        self._off_book.reindex()
        for working in self.order_book.orders.values():
            if len(working.instructions.quote_id):
                key = (self._contract.listing, working.order.session, working.sign)
                self._contract.protection_of(working).quotes[key] = working

    def recover(self, listed: bool) -> None:
        self._phases.relink(listed)
        for contract in [self._contract, *(leg for leg, _ in self._contract.legs)]:
            cascade.record_best_levels(contract)
        self.reindex()


def _attribution(order: Order) -> Attribution:
    """Returns the attribution without the tags that the venue merely returns."""
    return replace(order.attribution or _NO_ATTRIBUTION, routing=b"", own_tags=())
