"""Prints a contract's trades: a strategy's with its legs, and a quote's against its protection."""

from typing import final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.self_trade import share_key
from exchange.market.commands import Instructions, Order
from exchange.market.derivatives.contract import Contract
from exchange.market.enums import Cause, Side, TradeKind, is_off_book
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
    taken: bool,
) -> None:
    """Between two orders of one contract, or a cross that is one. If `taken`, the first took."""
    _fill(contract, first, price, quantity)
    if second is not first:
        _fill(contract, second, price, quantity)
    legs = _priced_legs(contract, price, quantity) if contract.legs else []
    linked = _trade_ids(contract, [leg for leg, _, _, _ in legs]) if legs else ()
    public = kind is not TradeKind.UNSEEN
    sets_last = public and not is_off_book(kind)
    contract.order_book.sink.trade(first, second, price, quantity, kind, taken, sets_last, linked)
    for number, (leg, ratio, leg_price, size) in enumerate(legs, 1):
        leg.touch(contract.order_book.sink.time)
        one = _on_leg(first, leg, ratio, number)
        other = one if second is first else _on_leg(second, leg, ratio, number)
        leg_kind = TradeKind.LEG if public else kind
        leg.order_book.sink.trade(one, other, leg_price, size, leg_kind, taken, False, linked)


def implied(whole: Fill, legs: list[Fill], taker: WorkingOrder) -> None:
    """A strategy order against regular orders in each of its legs."""
    strategy, order = whole.contract, whole.working
    # What self-trade prevention has let through is in mode EM, and stays off the public tape.
    own = [share_key(order, fill.working) for fill in legs]
    for fill in [whole, *legs]:
        _fill(fill.contract, fill.working, fill.price, fill.quantity)
    linked = _trade_ids(strategy, [fill.contract for fill in legs])
    side = Side.SELL if order.sign > 0 else Side.BUY
    nobody = WorkingOrder(Order(strategy.listing, 0, "", b"", 0, side, 0, None, anonymous=True))
    first, second = (order, nobody) if order is taker else (nobody, order)
    _print_part(whole, first, second, all(own), linked)
    ratios = dict(strategy.legs)
    for number, fill in enumerate(legs, 1):
        seen = _on_leg(order, fill.contract, ratios[fill.contract], number)
        first, second = (taker, seen) if fill.working is taker else (seen, fill.working)
        _print_part(fill, first, second, own[number - 1], linked)


def _print_part(
    fill: Fill, first: WorkingOrder, second: WorkingOrder, unseen: bool, linked: tuple[str, ...]
) -> None:
    kind, sink = TradeKind.UNSEEN if unseen else TradeKind.IMPLIED, fill.contract.order_book.sink
    sink.trade(first, second, fill.price, fill.quantity, kind, True, not unseen, linked)


def protect(contract: Contract) -> None:
    """Cancels the quotes of each member whose protection the last match tripped."""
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
            home = group.contracts[quote.order.listing]
            home.touch(sink.time)
            home.order_book.end(quote, Cause.QUOTE_PROTECTION, text)
        protection.quotes.clear()
    group.breached.clear()


def _fill(contract: Contract, working: WorkingOrder, price: int, quantity: int) -> None:
    order_book, rules = contract.order_book, contract.rules
    order_book.fill(working, price, quantity)
    if len(working.instructions.quote_id):
        fill = QuoteFill(
            order_book.sink.time, quantity, price, rules.multiplier, contract.delta() * working.sign
        )
        protection = contract.protection_of(working)
        if protection.count(fill, rules.quote_limits):
            contract.group.breached.append((protection, working.order.session))


def _priced_legs(
    strategy: Contract, price: int, quantity: int
) -> list[tuple[Contract, int, int, int]]:
    """Each leg with its ratio, price and size. The last takes the difference, as far as it can."""
    missing = price - sum([leg.order_book.reference() * ratio for leg, ratio in strategy.legs])
    legs: list[tuple[Contract, int, int, int]] = []
    for leg, ratio in reversed(strategy.legs):
        sign, lots = (1 if ratio > 0 else -1), abs(ratio)
        before = leg.order_book.reference() * lots
        total = max(before + missing * sign, min(before, leg.rules.lowest * lots))
        missing -= (total - before) * sign
        # Where the ratio does not divide it, some lots cost a millionth more.
        each, dearer = total // lots, total % lots
        if dearer:
            legs.append((leg, ratio, each + 1, dearer * quantity))
        legs.append((leg, ratio, each, (lots - dearer) * quantity))
    assert not missing, "a strategy's price is one that its legs can add up to"
    return legs[::-1]


def _trade_ids(strategy: Contract, legs: list[Contract]) -> tuple[str, ...]:
    """Those that the strategy's next trade and its legs' are about to get."""
    printed = [strategy, *legs]
    return tuple(
        trade_id(
            each.listing, each.order_book.sink.statistics.trades + printed[: at + 1].count(each)
        )
        for at, each in enumerate(printed)
    )


def _on_leg(whole: WorkingOrder, leg: Contract, ratio: int, number: int) -> WorkingOrder:
    """A strategy order on one of its legs: with that symbol and side, but its own figures."""
    order, instructions = whole.order, whole.instructions
    side = Side.BUY if whole.sign * ratio > 0 else Side.SELL
    mark = Instructions(
        arranged_kind=instructions.arranged_kind,
        counterparty=instructions.counterparty,
        quote_id=instructions.quote_id,
        leg=f"{whole.executions}.{number}",
    )
    side = Side.CROSS if order.side is Side.CROSS else side
    seen = WorkingOrder(replace(order, listing=leg.listing, side=side, instructions=mark))
    seen.leaves_qty, seen.filled, seen.value = whole.leaves_qty, whole.filled, whole.value
    return seen
