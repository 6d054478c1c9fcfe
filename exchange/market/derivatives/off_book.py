"""Block, basis and index-close trades. Both sides report one, and it touches no order."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order
from exchange.market.derivatives import contract_validation, prints
from exchange.market.derivatives.phases import ContractPhases
from exchange.market.derivatives.unmatched_sides import UnmatchedSides
from exchange.market.enums import Cause, ExecType, OrderLocation, Side, TradeKind, is_off_book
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
        rejection = rejection or self._validate(order, kind)
        if rejection is not None:
            order_book.sink.report(working, ExecType.REJECTED, rejection.cause, rejection.text)
            return
        first = working if order.side is Side.CROSS else self._other_side(working)
        text = "" if first is not None else "it awaits the counterparty's report"
        cause = Cause.CROSS if text else Cause.REQUESTED
        order_book.sink.report(working, ExecType.NEW, cause, text)
        if first is None:
            order_book.park(working, OrderLocation.AWAITING_CONTRA)
            self._unconfirmed.add(working)
        elif kind is TradeKind.INDEX_CLOSE and self._phases.daily.index_close is None:
            self._agree(first, working)
        else:
            self._print(first, working)

    def price_at_index_close(self) -> None:
        pairs: dict[bytes, list[WorkingOrder]] = {}
        for working in self._order_book.oldest_first():
            if working.location is OrderLocation.AGREED:
                pairs.setdefault(working.instructions.cross_id, []).append(working)
        for sides in pairs.values():
            if len(sides) == 2 or sides[0].order.side is Side.CROSS:
                self._print(sides[0], sides[-1])
            else:
                text = "the operator cancelled its other side"
                self._order_book.end(sides[0], Cause.OPERATOR, text)

    def reindex(self) -> None:
        self._unconfirmed = UnmatchedSides()
        for working in self._order_book.oldest_first():
            kind = working.instructions.arranged_kind
            if working.location is OrderLocation.AWAITING_CONTRA and is_off_book(kind):
                self._unconfirmed.add(working)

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

    def _agree(self, first: WorkingOrder, second: WorkingOrder) -> None:
        for side in dict.fromkeys([first, second]):
            paired = replace(side.instructions, cross_id=b"%d" % first.order_id)
            self._order_book.park(side, OrderLocation.AGREED)
            text = "confirmed; it is priced when the index close is entered"
            order = replace(side.order, instructions=paired)
            self._order_book.restate(side, order, Cause.INDEX_CLOSE, text)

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
