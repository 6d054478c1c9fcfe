"""Block, basis and index-close trades. Both sides report one, and it touches no order."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.ladder import Working
from exchange.market.book.validation import Objection
from exchange.market.commands import Order
from exchange.market.derivatives import contract_validation, prints
from exchange.market.derivatives.phases import Hours
from exchange.market.derivatives.unmatched_sides import Waiting
from exchange.market.enums import Cause, Change, Side, Stage, TradeKind, is_off_book
from exchange.market.price_limits import widest
from exchange.market.prices import MAX_CONTRACT_PRICE, format_price


@final
class OffBook:
    def __init__(self, hours: Hours) -> None:
        self._hours = hours
        self._contract = hours.contract
        self._shelf = hours.shelf
        self._unconfirmed = Waiting()

    def enter(self, order: Order, kind: TradeKind, objection: Objection | None) -> None:
        """The price of an index-close trade is its basis."""
        shelf, working = self._shelf, self._shelf.take(order)
        objection = objection or self._object_to(order, kind)
        if objection is not None:
            shelf.tape.report(working, Change.REJECTED, objection.cause, objection.text)
            return
        first = working if order.side is Side.CROSS else self._other_side(working)
        text = "" if first is not None else "it awaits the counterparty's report"
        shelf.tape.report(working, Change.NEW, Cause.CROSS if text else Cause.REQUESTED, text)
        if first is None:
            shelf.park(working, Stage.ASIDE)
            self._unconfirmed.add(working)
        elif kind is TradeKind.INDEX_CLOSE and self._hours.daily.index_close is None:
            self._agree(first, working)
        else:
            self._print(first, working)

    def price_at_index_close(self) -> None:
        pairs: dict[bytes, list[Working]] = {}
        for working in self._shelf.oldest_first():
            if working.stage is Stage.AGREED:
                pairs.setdefault(working.conditions.cross_id, []).append(working)
        for sides in pairs.values():
            if len(sides) == 2 or sides[0].order.side is Side.CROSS:
                self._print(sides[0], sides[-1])
            else:
                self._shelf.end(sides[0], Cause.OPERATOR, "the operator cancelled its other side")

    def take_stock(self) -> None:
        self._unconfirmed = Waiting()
        for working in self._shelf.oldest_first():
            if working.stage is Stage.ASIDE and is_off_book(working.conditions.cross):
                self._unconfirmed.add(working)

    def _other_side(self, working: Working) -> Working | None:
        """The report that it accepts, whose terms the gateway has compared; else the oldest."""
        if not working.conditions.accepts:
            return self._unconfirmed.opposite(working)
        named = self._shelf.orders.get(working.conditions.accepts)
        return named if named is not None and named.stage is Stage.ASIDE else None

    def _object_to(self, order: Order, kind: TradeKind) -> Objection | None:
        contract, rules, price = self._contract, self._contract.terms, order.price
        assert price is not None
        if kind is TradeKind.RISKLESS_BASIS:  # an average plus a basis, so on no tick
            return self._object_to_price(price) if rules.basis_trades else _has_no("basis trades")
        if kind is TradeKind.INDEX_CLOSE and not rules.index_close_trades:
            return _has_no("blocks at the index close")
        if not rules.block_minimum:
            return _has_no("block trades")
        if order.quantity < rules.block_minimum:
            text = f"LastQty (32) is {order.quantity}; a block must be of at least "
            return Objection(Cause.QUANTITY, text + str(rules.block_minimum))
        objection = contract_validation.object_to_tick(contract, price, "LastPx (31)")
        return objection or (self._object_to_price(price) if kind is TradeKind.BLOCK else None)

    def _object_to_price(self, price: int) -> Objection | None:
        shelf = self._shelf
        low, high = widest(self._contract.terms, shelf.rules.ticks, shelf.previous_close)
        if low <= price <= min(high, MAX_CONTRACT_PRICE):
            return None
        text = f"the price is {format_price(price)}; it must be from "
        text += f"{format_price(low)} to {format_price(high)}"
        return Objection(Cause.PRICE_LIMIT, text)

    def _agree(self, first: Working, second: Working) -> None:
        for side in dict.fromkeys([first, second]):
            paired = replace(side.conditions, cross_id=b"%d" % first.order_id)
            self._shelf.park(side, Stage.AGREED)
            text = "confirmed; it is priced when the index close is entered"
            order = replace(side.order, conditions=paired)
            self._shelf.restate(side, order, Cause.INDEX_CLOSE, text)

    def _print(self, first: Working, second: Working) -> None:
        kind, price = first.conditions.cross, first.limit
        assert kind is not None and price is not None
        if kind is TradeKind.INDEX_CLOSE:
            price += self._hours.daily.index_close or 0
        objection = self._object_to_price(price)
        for side in dict.fromkeys([first, second]):
            self._shelf.lift(side)
            if objection is not None:
                self._shelf.end(side, objection.cause, objection.text)
        if objection is None:
            prints.direct(self._contract, first, second, price, first.left, kind, False)


def _has_no(trades: str) -> Objection:
    return Objection(Cause.UNSUPPORTED, f"this contract has no {trades}")
