"""Prints a contract's trades, with a strategy's legs, and counts them for quote protection."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.self_trade import share_key
from exchange.market.commands import Instructions, Order
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, Phase, Side, TradeKind, is_off_book
from exchange.market.events import QuoteProtectionTriggered, trade_id
from exchange.market.state import QuoteFill


@final
class Fill:
    """A regular order's part in an implied trade."""

    def __init__(
        self, contract: Contract, working: WorkingOrder, price: int, quantity: int
    ) -> None:
        self.contract = contract
        self.working = working
        self.price = price
        self.quantity = quantity


def direct(
    contract: Contract,
    first: WorkingOrder,
    second: WorkingOrder,
    price: int,
    quantity: int,
    kind: TradeKind,
    has_taker: bool,
) -> None:
    """Prints a trade between two orders of one contract, or a single-order cross.

    If `has_taker`, the first order is the taker.
    """
    _fill(contract, first, price, quantity)
    if second is not first:
        _fill(contract, second, price, quantity)
    legs = _priced_legs(contract, price, quantity) if contract.legs else []
    public = kind is not TradeKind.UNSEEN
    linked: tuple[str, ...] = ()
    if legs:
        linked = _trade_ids([(each, not public) for each in [contract, *[leg[0] for leg in legs]]])
    sets_last = public and not is_off_book(kind)
    sink = contract.order_book.sink
    sink.trade(first, second, price, quantity, kind, has_taker, sets_last, linked)
    for number, (leg, ratio, leg_price, size) in enumerate(legs, 1):
        leg.touch(sink.time)
        one = _on_leg(first, leg, ratio, number)
        other = one if second is first else _on_leg(second, leg, ratio, number)
        leg_kind = TradeKind.LEG if public else kind
        leg.order_book.sink.trade(one, other, leg_price, size, leg_kind, has_taker, False, linked)


def implied(whole: Fill, legs: list[Fill], taker: WorkingOrder | None) -> None:
    """Prints the trade of a strategy order against regular orders in each of its legs."""
    strategy, order = whole.contract, whole.working
    # What self-trade prevention has let through is in mode EM, and stays off the public tape.
    own = [share_key(order, fill.working) for fill in legs]
    for fill in [whole, *legs]:
        _fill(fill.contract, fill.working, fill.price, fill.quantity)
    linked = _trade_ids(
        [(strategy, all(own)), *zip([fill.contract for fill in legs], own, strict=True)]
    )
    side = Side.SELL if order.sign > 0 else Side.BUY
    stand_in = WorkingOrder(Order(strategy.listing, 0, "", b"", 0, side, 0, None, anonymous=True))
    first, second = (order, stand_in) if order is taker else (stand_in, order)
    _print_part(whole, first, second, all(own), linked, False)
    ratios = dict(strategy.legs)
    for number, fill in enumerate(legs, 1):
        on_leg = _on_leg(order, fill.contract, ratios[fill.contract], number)
        takes = fill.working is taker
        first, second = (fill.working, on_leg) if takes else (on_leg, fill.working)
        _print_part(fill, first, second, own[number - 1], linked, not (takes or order is taker))


def _print_part(
    fill: Fill,
    first: WorkingOrder,
    second: WorkingOrder,
    is_self_trade: bool,
    linked: tuple[str, ...],
    both_rested: bool,
) -> None:
    kind = TradeKind.UNSEEN if is_self_trade else TradeKind.IMPLIED
    sink = fill.contract.order_book.sink
    sink.trade(
        first, second, fill.price, fill.quantity, kind, True, not is_self_trade, linked, both_rested
    )


def protect(contract: Contract) -> None:
    """Cancels the quotes of each member whose quote protection the last match triggered."""
    group, sink = contract.group, contract.order_book.sink
    for protection, session in group.breached:
        text = f"quote protection in {protection.product or group.book}: {protection.reason}"
        live = [
            protection.quotes[key]
            for key in sorted(protection.quotes)
            if protection.quotes[key].leaves_qty
        ]
        sessions = sorted({session, *(quote.order.session for quote in live)})
        sink.events.append(QuoteProtectionTriggered(sink.time, sink.listing, sessions, text))
        for quote in live:
            quoted = group.contracts[quote.order.listing]
            is_locked = quoted.phases.phase is Phase.NO_CANCEL
            if is_locked and quoted.order_book.auction_book is not None:
                quoted.order_book.deferred[quote.order_id] = Cause.DEFERRED_PROTECTION
            else:
                quoted.touch(sink.time)
                quoted.order_book.end(quote, Cause.QUOTE_PROTECTION, text)
        protection.quotes = {key: q for key, q in protection.quotes.items() if q.leaves_qty}
    group.breached.clear()


def _fill(contract: Contract, working: WorkingOrder, price: int, quantity: int) -> None:
    order_book, rules = contract.order_book, contract.rules
    order_book.fill(working, price, quantity)
    if len(working.instructions.quote_id):
        delta = contract.delta() * working.sign
        fill = QuoteFill(order_book.sink.time, quantity, price, rules.multiplier, delta)
        protection = contract.protection_of(working)
        if protection.count(fill, rules.quote_limits):
            contract.group.breached.append((protection, working.order.session))


def _priced_legs(
    strategy: Contract, price: int, quantity: int
) -> list[tuple[Contract, int, int, int]]:
    """Returns each leg with its ratio, price and size.

    Legs start at their reference prices. The last takes the difference as far as its daily limit,
    then the one before it, and so on.
    """
    missing = price - sum([_start_price(leg) * ratio for leg, ratio in strategy.legs])
    legs: list[tuple[Contract, int, int, int]] = []
    for leg, ratio in reversed(strategy.legs):
        sign, lots = (1 if ratio > 0 else -1), abs(ratio)
        before = _start_price(leg) * lots
        total = min(max(before + missing * sign, leg.daily_low * lots), leg.daily_high * lots)
        missing -= (total - before) * sign
        # Where the ratio does not divide it, some lots cost a millionth more.
        each, dearer = total // lots, total % lots
        if dearer:
            legs.append((leg, ratio, each + 1, dearer * quantity))
        legs.append((leg, ratio, each, (lots - dearer) * quantity))
    assert not missing, "a strategy's price is one that its legs can add up to"
    return legs[::-1]


def _start_price(leg: Contract) -> int:
    return min(max(leg.order_book.reference(), leg.daily_low), leg.daily_high)


def _trade_ids(printed: list[tuple[Contract, bool]]) -> tuple[str, ...]:
    """Returns the ids that a strategy's next trade and its legs' trades are about to get.

    Each contract comes with whether its trade is unseen.
    """
    return tuple(
        trade_id(each[0].listing, each[0].last_trade(each[1]) + printed[: at + 1].count(each))
        for at, each in enumerate(printed)
    )


def _on_leg(strategy_order: WorkingOrder, leg: Contract, ratio: int, number: int) -> WorkingOrder:
    """Returns a strategy order with one leg's symbol and side, but with its own totals."""
    order, instructions = strategy_order.order, strategy_order.instructions
    side = Side.BUY if strategy_order.sign * ratio > 0 else Side.SELL
    leg_instructions = Instructions(
        arranged_kind=instructions.arranged_kind,
        counterparty=instructions.counterparty,
        quote_id=instructions.quote_id,
        leg=f"{strategy_order.executions}.{number}",
    )
    side = Side.CROSS if order.side is Side.CROSS else side
    on_leg = WorkingOrder(
        replace(order, listing=leg.listing, side=side, instructions=leg_instructions)
    )
    on_leg.leaves_qty = strategy_order.leaves_qty
    on_leg.filled = strategy_order.filled
    on_leg.value = strategy_order.value
    return on_leg
