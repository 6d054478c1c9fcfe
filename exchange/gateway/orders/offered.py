"""Which kinds of order each kind of book takes, and which terms go together."""

from exchange.gateway.orders.reading import Unacceptable
from exchange.market.commands import Listing, Order
from exchange.market.orders import conditions_of, hidden_of, is_immediate
from exchange.market.terms import Cause, Intent, Peg, SelfTrade


def check_offered(order: Order, rules: Listing) -> None:
    conditions = conditions_of(order)
    hidden, dark, atx = hidden_of(conditions), rules.dark is not None, rules.atx is not None
    is_intent = hidden.intent is not Intent.NONE
    if not dark:
        _refuse(hidden.peg is not Peg.NONE, "OrdType (40) or ExecInst (18) asks for a peg", "dark")
        _refuse(hidden.minimum > 0, f"MinQty (110) is {hidden.minimum}", "dark")
        _refuse(hidden.interaction > 0, "MinInteractionSize (6793) is set", "dark")
        _refuse(order.self_trade is SelfTrade.XM, "SelfTradeMode (7713) is XM", "dark")
    _refuse(is_intent and not atx, "IntentType (20110) is set", "ATX")
    _refuse(
        conditions.smart and (dark or rules.signal is None), "SmartLimit (20100) is Y", "Alpha-X"
    )
    if dark or atx:
        book = "the dark book" if dark else "ATX"
        _exclude(order.post_only, f"ExecInst (18) is 6; {book} takes no post-only orders")
        _exclude(conditions.stop is not None, f"OrdType (40) is 4; {book} takes no stops")
        _exclude(conditions.bypass, f"Bypass (6791) is Y; {book} takes no bypass orders")
        _exclude(conditions.cross is not None, f"Side (54) makes a cross; {book} takes none")
        unseen = dark or is_intent
        _exclude(unseen and conditions.display > 0, "MaxFloor (111) is set; none of it can show")
    if hidden.intent is Intent.PASSIVE:
        _exclude(is_immediate(order), "IntentType (20110) is P; it only rests, so not IOC or FOK")
    if conditions.smart:
        rests = order.price is not None and conditions.stop is None and not is_immediate(order)
        _exclude(
            not rests, "SmartLimit (20100) is Y; it cannot be market, stop, bypass, IOC or FOK"
        )


def _refuse(applies: bool, finding: str, where: str) -> None:
    if applies:
        raise Unacceptable(Cause.UNSUPPORTED, f"{finding}; only {where} books take that")


def _exclude(applies: bool, text: str) -> None:
    if applies:
        raise Unacceptable(Cause.UNSUPPORTED, text)
