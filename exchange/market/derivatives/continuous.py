"""Continuous trading in a contract: by price, then regular orders before implied, then time."""

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.self_trade import prevent_self_trade, share_key
from exchange.market.derivatives import implied, prints
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, SelfTrade, TimeInForce, TradeKind
from exchange.market.prices import is_beyond, tighter

_REMAINDER_TEXT = "OrdType (40) was 1; the rest is now a limit order at the best opposite price"


def work(contract: Contract, taker: WorkingOrder) -> None:
    """Trades an order as far as it goes, then rests or cancels what is left."""
    order_book = contract.order_book
    if order_book.auction_book is not None:
        order_book.rest(taker)
        return
    limit = best_opposite(contract, taker.sign) if taker.limit is None else taker.limit
    if limit is None:
        order_book.end(taker, Cause.NO_LIQUIDITY, validation.nothing_opposite().text)
        return
    while taker.leaves_board_lots and _match(contract, taker, limit):
        if contract.group.breached:
            prints.protect(contract)
    if not taker.leaves_board_lots:
        return
    if taker.order.time_in_force is TimeInForce.IOC:
        order_book.end(taker, Cause.IOC, f"TimeInForce (59) is 3; {validation.NOT_AT_ONCE}")
        return
    if taker.limit is None:
        order_book.reprice(taker, limit, Cause.MARKET_REMAINDER, _REMAINDER_TEXT)
    order_book.rest(taker)


def best_opposite(contract: Contract, sign: int) -> int | None:
    """The best price at which a buyer (`sign` 1) or a seller can trade now."""
    level, other = contract.best(-sign), implied.best(contract, -sign, None)
    return tighter(level.price if level else None, other.price if other else None, sign)


def _match(contract: Contract, taker: WorkingOrder, limit: int) -> bool:
    """Matches the taker with one regular or implied order. Returns whether there was one."""
    sign = taker.sign
    level = contract.order_book.board.of(-sign).best_within(limit)
    other = implied.best(contract, -sign, limit) if contract.paths else None
    if level is not None and (other is None or not is_beyond(level.price, other.price, sign)):
        _meet(contract, taker, level.first_for(0), level.price)
    elif other is not None:
        implied.take(other, taker)
    return level is not None or other is not None


def _meet(contract: Contract, taker: WorkingOrder, maker: WorkingOrder, price: int) -> None:
    kind, arranged = TradeKind.CONTINUOUS, taker.instructions.arranged_kind
    if arranged is not None and _is_other_side(taker, maker):
        kind = arranged
    elif share_key(taker, maker):
        if taker.order.self_trade is not SelfTrade.EM:
            prevent_self_trade(contract.order_book, taker, maker)
            return
        kind = TradeKind.UNSEEN
    quantity = min(taker.leaves_board_lots, maker.display_qty)
    prints.direct(contract, taker, maker, price, quantity, kind, True)
    if maker.leaves_board_lots:
        contract.order_book.rest(maker)  # an iceberg's next slice goes to the back


def _is_other_side(taker: WorkingOrder, maker: WorkingOrder) -> bool:
    """A PrearrangedID is shared between members, but a CrossID is one session's own."""
    one, other = taker.instructions, maker.instructions
    if one.arranged_kind is TradeKind.CROSS and taker.order.session != maker.order.session:
        return False
    return one.arranged_kind is other.arranged_kind and one.cross_id == other.cross_id
