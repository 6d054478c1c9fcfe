"""Block, basis and index-close trades. Both sides report one, and it touches no order."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.derivatives import closing_only, contract_validation, prints
from exchange.market.derivatives.phases import ContractPhases
from exchange.market.derivatives.unmatched_sides import UnmatchedSides
from exchange.market.enums import LATE, Cause, ExecType, OrderLocation, Side, TradeKind, is_off_book
from exchange.market.prices import format_price


@final
class OffBookTrades:
    def __init__(self, phases: ContractPhases) -> None:
        self._phases = phases
        self._contract = phases.contract
        self._order_book = phases.order_book
        self._unconfirmed = UnmatchedSides()

    def enter(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        """Takes one side's trade report. For an index-close trade, its price is the basis."""
        order_book, working = self._order_book, self._order_book.take(order)
        rejection = (
            rejection or self._validate(order, kind) or closing_only.validate(self._contract, order)
        )
        if rejection is not None:
            order_book.sink.report(working, ExecType.REJECTED, rejection.cause, rejection.text)
            return
        first = working if order.side is Side.CROSS else self._other_side(working)
        notes = [LATE] if working.instructions.is_late else []
        notes += ["it awaits the counterparty's report"] if first is None else []
        cause = Cause.CROSS if first is None else Cause.REQUESTED
        order_book.sink.report(working, ExecType.NEW, cause, "; ".join(notes))
        if first is None:
            order_book.park(working, OrderLocation.AWAITING_CONTRA)
            self._unconfirmed.add(working)
        elif working.instructions.needs_approval:
            self._agree(first, working, needs_approval=True)
        else:
            self._print_when_priced(first, working)

    def resolve(self, order_id: int, approve: bool) -> None:
        pair_id = self._order_book.orders[order_id].instructions.cross_id
        sides = self._agreed()[pair_id]
        if not approve:
            for side in sides:
                self._order_book.end(side, Cause.VALIDATION, "the operator refused it")
        elif self._is_whole(sides):
            self._print_when_priced(sides[0], sides[-1])

    def price_at_index_close(self) -> None:
        for sides in self._agreed().values():
            if not sides[0].instructions.needs_approval and self._is_whole(sides):
                self._print(sides[0], sides[-1])

    def reindex(self) -> None:
        self._unconfirmed = UnmatchedSides()
        for working in self._order_book.oldest_first():
            kind = working.instructions.arranged_kind
            if working.location is OrderLocation.AWAITING_CONTRA and is_off_book(kind):
                self._unconfirmed.add(working)

    def _agreed(self) -> dict[bytes, list[WorkingOrder]]:
        """Returns the sides of each confirmed trade that has yet to print."""
        pairs: dict[bytes, list[WorkingOrder]] = {}
        for working in self._order_book.oldest_first():
            if working.location is OrderLocation.AGREED:
                pairs.setdefault(working.instructions.cross_id, []).append(working)
        return pairs

    def _is_whole(self, sides: list[WorkingOrder]) -> bool:
        """Cancels a side that has been left alone, and returns whether it has not."""
        is_whole = len(sides) == 2 or sides[0].order.side is Side.CROSS
        if not is_whole:
            self._order_book.end(sides[0], Cause.OPERATOR, "the operator cancelled its other side")
        return is_whole

    def _other_side(self, working: WorkingOrder) -> WorkingOrder | None:
        """Returns the report that this one accepts, or else the oldest that matches it.

        The gateway has already compared an accepted report with this one.
        """
        if not working.instructions.accepts:
            return self._unconfirmed.opposite(working)
        named = self._order_book.orders.get(working.instructions.accepts)
        if named is None or named.location is not OrderLocation.AWAITING_CONTRA:
            return None
        return named

    def _validate(self, order: Order, kind: TradeKind) -> Rejection | None:
        contract, rules, price = self._contract, self._contract.rules, order.price
        assert price is not None
        if kind is TradeKind.RISKLESS_BASIS:  # an average plus a basis, so on no tick
            return self._validate_price(price) if rules.basis_trades else _has_no("basis trades")
        if kind is TradeKind.INDEX_CLOSE and not rules.index_close_trades:
            return _has_no("blocks at the index close")
        if not rules.block_minimum:
            return _has_no("block trades")
        if order.quantity < rules.block_minimum:
            text = f"LastQty (32) is {order.quantity}; a block must be of at least "
            return Rejection(Cause.QUANTITY, text + str(rules.block_minimum))
        rejection = contract_validation.validate_tick(contract, price, "LastPx (31)")
        return rejection or (self._validate_price(price) if kind is TradeKind.BLOCK else None)

    def _validate_price(self, price: int) -> Rejection | None:
        low, high = self._contract.daily_low, self._contract.daily_high
        if low <= price <= high:
            return None
        text = f"the price is {format_price(price)}; it must be from "
        text += f"{format_price(low)} to {format_price(high)}"
        return Rejection(Cause.PRICE_LIMIT, text)

    def _print_when_priced(self, first: WorkingOrder, second: WorkingOrder) -> None:
        is_at_close = first.instructions.arranged_kind is TradeKind.INDEX_CLOSE
        if is_at_close and self._phases.daily.index_close is None:
            self._agree(first, second, needs_approval=False)
        else:
            self._print(first, second)

    def _agree(self, first: WorkingOrder, second: WorkingOrder, needs_approval: bool) -> None:
        cause, text = Cause.INDEX_CLOSE, "confirmed; it is priced when the index close is entered"
        if needs_approval:
            cause, text = Cause.VALIDATION, "confirmed; it waits for the operator's validation"
        for side in dict.fromkeys([first, second]):
            pair_id = b"%d" % first.order_id
            paired = replace(side.instructions, cross_id=pair_id, needs_approval=needs_approval)
            self._order_book.park(side, OrderLocation.AGREED)
            self._order_book.restate(side, replace(side.order, instructions=paired), cause, text)

    def _print(self, first: WorkingOrder, second: WorkingOrder) -> None:
        kind, price = first.instructions.arranged_kind, first.limit
        assert kind is not None and price is not None
        if kind is TradeKind.INDEX_CLOSE:
            price += self._phases.daily.index_close or 0
        rejection = self._validate_price(price)
        for side in dict.fromkeys([first, second]):
            self._order_book.unlink(side)
            if rejection is not None:
                self._order_book.end(side, rejection.cause, rejection.text)
        if rejection is None:
            prints.direct(self._contract, first, second, price, first.leaves_qty, kind, False)


def _has_no(trades: str) -> Rejection:
    return Rejection(Cause.UNSUPPORTED, f"this contract has no {trades}")
