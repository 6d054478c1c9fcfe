"""Which kinds of order each kind of book takes, and which terms go together."""

from exchange.fix.values import shown
from exchange.gateway.codes import CROSS_KIND
from exchange.gateway.orders.decode import Unacceptable
from exchange.market.commands import Conditions, Listing, Marks, Order
from exchange.market.enums import Cause, Duration, Intent, Peg, SelfTrade, TradeKind
from exchange.market.orders import conditions_of, hidden_of, is_for_auction, is_immediate


def check_offered(order: Order, rules: Listing) -> None:
    conditions = conditions_of(order)
    if rules.contract is None:
        _check_equity(order, conditions)
    else:
        _check_derivative(order, conditions)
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


def check_cross_duration(duration: Duration, rules: Listing) -> None:
    """A cross that prints at once meets any duration. One that is exposed rests, and may part."""
    if rules.contract is not None and rules.contract.exposure:
        text = f"TimeInForce (59) is {duration.value}; one side of this cross must rest first"
        _exclude(duration is Duration.IOC or duration is Duration.FOK, text)


def check_account_type(marks: Marks | None) -> None:
    """A derivative's."""
    kind = b"" if marks is None else marks.account_type
    text = f"TradingAccountType (6750) is {shown(kind)}; for a derivative it must be CL, NC or IN"
    _exclude(kind not in (b"", b"CL", b"NC", b"IN"), text)


def _check_equity(order: Order, conditions: Conditions) -> None:
    _refuse(is_for_auction(order), f"TimeInForce (59) is {order.duration.value}", "derivatives")
    _refuse(conditions.session_only, "SessionOnly (20121) is Y", "derivatives")
    kind = conditions.cross
    _refuse(kind is TradeKind.COMMITTED, "CounterpartyMember (20120) is set", "derivatives")
    _refuse(kind is TradeKind.PREARRANGED, "PrearrangedID (20122) is set", "derivatives")


def _check_derivative(order: Order, conditions: Conditions) -> None:
    duration, kind = order.duration, conditions.cross
    if order.marks is not None:
        check_account_type(order.marks)
    _refuse(duration is Duration.FOK, "TimeInForce (59) is 4", "equity")
    _refuse(conditions.bypass or kind is TradeKind.BYPASS_CROSS, "Bypass (6791) is Y", "equity")
    _refuse(kind in CROSS_KIND, "CrossKind (6773) is set", "equity")
    if is_for_auction(order) and order.price is not None:
        text = f"TimeInForce (59) is {duration.value}; the order must be at market, 40=1"
        raise Unacceptable(Cause.UNSUPPORTED, text)
    is_day = duration is Duration.DAY
    _exclude(conditions.session_only and not is_day, "SessionOnly (20121) is Y; it needs 59=0")
    if kind is not None:
        what = "a committed or prearranged order"
        _exclude(conditions.display > 0, f"MaxFloor (111) is set; {what} hides no quantity")
        is_limit = order.price is not None and conditions.stop is None and not order.post_only
        _exclude(not (is_day and is_limit), f"{what} must be a plain day limit order")


def _refuse(applies: bool, finding: str, where: str) -> None:
    if applies:
        raise Unacceptable(Cause.UNSUPPORTED, f"{finding}; only {where} books take that")


def _exclude(applies: bool, text: str) -> None:
    if applies:
        raise Unacceptable(Cause.UNSUPPORTED, text)
