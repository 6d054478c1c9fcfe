"""Checks that a book takes an order's instructions, and that they can be combined."""

from exchange.fix.values import shown
from exchange.gateway.codes import CROSS_KIND
from exchange.gateway.orders.decode import OrderRejected
from exchange.market.commands import (
    Attribution,
    Instructions,
    ListingRules,
    Order,
    has_closing_call,
)
from exchange.market.enums import Cause, Intent, Peg, SelfTrade, TimeInForce, TradeKind
from exchange.market.orders import (
    dark_instructions_of,
    instructions_of,
    is_for_auction,
    is_immediate,
)


def check_supported(order: Order, rules: ListingRules) -> None:
    instructions = instructions_of(order)
    if rules.contract is None:
        _check_equity(order, instructions, rules)
    else:
        _check_derivative(order, instructions)
    dark = dark_instructions_of(instructions)
    is_drk = rules.dark is not None
    is_atx = rules.atx is not None
    is_intent = dark.intent is not Intent.NONE
    if not is_drk:
        _only_on(dark.peg is not Peg.NONE, "OrdType (40) or ExecInst (18) asks for a peg", "dark")
        _only_on(dark.minimum > 0, f"MinQty (110) is {dark.minimum}", "dark")
        _only_on(dark.interaction > 0, "MinInteractionSize (6793) is set", "dark")
        _only_on(order.self_trade is SelfTrade.XM, "SelfTradeMode (7713) is XM", "dark")
    _only_on(is_intent and not is_atx, "IntentType (20110) is set", "ATX")
    has_smart_limits = not is_drk and rules.signal is not None
    _only_on(instructions.smart and not has_smart_limits, "SmartLimit (20100) is Y", "Alpha-X")
    if is_drk or is_atx:
        book = "the dark book" if is_drk else "ATX"
        _reject_if(order.post_only and is_atx, "ExecInst (18) is 6; ATX takes no post-only orders")
        _reject_if(instructions.stop is not None, f"OrdType (40) is 4; {book} takes no stops")
        _reject_if(instructions.bypass, f"Bypass (6791) is Y; {book} takes no bypass orders")
        is_arranged = instructions.arranged_kind is not None
        _reject_if(is_arranged, f"Side (54) makes a cross; {book} takes none")
        is_dark_iceberg = (is_drk or is_intent) and instructions.display > 0
        _reject_if(is_dark_iceberg, "MaxFloor (111) is set; none of it can show")
    if dark.intent is Intent.PASSIVE:
        _reject_if(is_immediate(order), "IntentType (20110) is P; it only rests, so not IOC or FOK")
    if instructions.smart:
        rests = order.price is not None and instructions.stop is None and not is_immediate(order)
        text = "SmartLimit (20100) is Y; it cannot be market, stop, bypass, IOC or FOK"
        _reject_if(not rests, text)


def check_offered(order: Order, withheld: frozenset[str], before: Order | None = None) -> None:
    """Rejects a kind of order that its product withholds, unless it was of that kind `before`."""
    already = {} if before is None else _kinds_of(before)
    for kind, finding in _kinds_of(order).items():
        if kind in withheld and kind not in already:
            raise OrderRejected(Cause.UNSUPPORTED, f"{finding}; this product takes no such order")


def _kinds_of(order: Order) -> dict[str, str]:
    """Returns each kind that the order is of, with the field that makes it so."""
    instructions, time_in_force = instructions_of(order), order.time_in_force
    arranged, duration = instructions.arranged_kind, f"TimeInForce (59) is {time_in_force.value}"
    kinds = [
        ("market", order.price is None and not is_for_auction(order), "OrdType (40) is 1"),
        ("stop", instructions.stop is not None, "OrdType (40) is 4"),
        ("auction", is_for_auction(order), duration),
        ("hidden", instructions.display > 0, "MaxFloor (111) is set"),
        ("ioc", time_in_force is TimeInForce.IOC, duration),
        ("gtc", time_in_force is TimeInForce.GTC, duration),
        ("gtd", time_in_force is TimeInForce.GTD, duration),
        ("session", instructions.session_only, "SessionOnly (20121) is Y"),
        ("committed", arranged is TradeKind.COMMITTED, "CounterpartyMember (20120) is set"),
        ("cross", arranged is TradeKind.CROSS, "Side (54) makes a cross"),
        ("cross", arranged is TradeKind.PREARRANGED, "PrearrangedID (20122) is set"),
    ]
    return {kind: finding for kind, applies, finding in kinds if applies}


def check_cross_time_in_force(time_in_force: TimeInForce, rules: ListingRules) -> None:
    """Rejects IOC and FOK on a cross that must be exposed, because one side of it rests first.

    A cross that prints at once satisfies any time in force but an auction's.
    """
    if rules.contract is None:
        check_not_for_auction(time_in_force, "a cross")
    elif rules.contract.exposure:
        text = f"TimeInForce (59) is {time_in_force.value}; one side of this cross must rest first"
        _reject_if(time_in_force is TimeInForce.IOC or time_in_force is TimeInForce.FOK, text)


def check_not_for_auction(time_in_force: TimeInForce, kind: str) -> None:
    if time_in_force is TimeInForce.ON_OPEN or time_in_force is TimeInForce.ON_CLOSE:
        text = f"{kind} trades at once, so it cannot wait for an auction"
        raise OrderRejected(Cause.UNSUPPORTED, f"TimeInForce (59) is {time_in_force.value}; {text}")


def check_account_type(attribution: Attribution | None) -> None:
    """Rejects a TradingAccountType (6750) that is not valid for a derivative."""
    kind = b"" if attribution is None else attribution.account_type
    text = f"TradingAccountType (6750) is {shown(kind)}; for a derivative it must be CL, NC or IN"
    _reject_if(kind not in (b"", b"CL", b"NC", b"IN"), text)


def _check_equity(order: Order, instructions: Instructions, rules: ListingRules) -> None:
    if is_for_auction(order):
        _check_for_auction(order, instructions, rules)
    _only_on(instructions.session_only, "SessionOnly (20121) is Y", "derivatives")
    kind = instructions.arranged_kind
    _only_on(kind is TradeKind.COMMITTED, "CounterpartyMember (20120) is set", "derivatives")
    _only_on(kind is TradeKind.PREARRANGED, "PrearrangedID (20122) is set", "derivatives")


def _check_for_auction(order: Order, instructions: Instructions, rules: ListingRules) -> None:
    finding = f"TimeInForce (59) is {order.time_in_force.value}"
    is_on_close = order.time_in_force is TimeInForce.ON_CLOSE
    if is_on_close:
        _reject_if(not has_closing_call(rules), f"{finding}; this book has no closing call")
    else:
        _reject_if(not rules.on_open_orders, f"{finding}; this book takes no on-open orders")
    is_special = order.post_only or instructions.stop is not None or instructions.smart
    _reject_if(is_special, f"{finding}; such an order cannot be post-only, a stop or Smart")
    is_iceberg = is_on_close and instructions.display > 0
    _reject_if(is_iceberg, "MaxFloor (111) is set; none of an on-close order shows")


def _check_derivative(order: Order, instructions: Instructions) -> None:
    time_in_force, kind = order.time_in_force, instructions.arranged_kind
    if order.attribution is not None:
        check_account_type(order.attribution)
    _only_on(time_in_force is TimeInForce.FOK, "TimeInForce (59) is 4", "equity")
    _only_on(instructions.bypass or kind is TradeKind.BYPASS_CROSS, "Bypass (6791) is Y", "equity")
    _only_on(kind in CROSS_KIND, "CrossKind (6773) is set", "equity")
    if is_for_auction(order) and order.price is not None:
        text = f"TimeInForce (59) is {time_in_force.value}; the order must be at market, 40=1"
        raise OrderRejected(Cause.UNSUPPORTED, text)
    is_day = time_in_force is TimeInForce.DAY
    _reject_if(instructions.session_only and not is_day, "SessionOnly (20121) is Y; it needs 59=0")
    if kind is not None:
        what = "a committed or prearranged order"
        _reject_if(instructions.display > 0, f"MaxFloor (111) is set; {what} hides no quantity")
        is_limit = order.price is not None and instructions.stop is None and not order.post_only
        _reject_if(not (is_day and is_limit), f"{what} must be a plain day limit order")


def _only_on(applies: bool, finding: str, where: str) -> None:
    if applies:
        raise OrderRejected(Cause.UNSUPPORTED, f"{finding}; only {where} books take that")


def _reject_if(applies: bool, text: str) -> None:
    if applies:
        raise OrderRejected(Cause.UNSUPPORTED, text)
