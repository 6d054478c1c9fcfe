"""The rule behind each thing that can happen to an order, in a trader's words."""

from exchange.market.commands import Halt, ListingRules, Order, has_closing_call
from exchange.market.enums import (
    Cause,
    ClosingStage,
    HaltReason,
    Phase,
    TimeInForce,
    TradeKind,
    is_off_book,
)
from exchange.market.events import Execution, Trade, TradingStatus
from exchange.market.orders import instructions_of

RULES = {
    Cause.REQUESTED: "At the member's request",
    Cause.MASS_CANCEL: "Mass cancel",
    Cause.DISCONNECT: "Cancel-on-disconnect",
    Cause.IOC: "Immediate or cancel",
    Cause.FOK: "Fill or kill",
    Cause.SELF_TRADE: "Self-trade prevention",
    Cause.POST_ONLY: "Post-only",
    Cause.NO_LIQUIDITY: "Market order",
    Cause.MARKET_REMAINDER: "Market order",
    Cause.PRICE: "Valid prices",
    Cause.QUANTITY: "Valid sizes",
    Cause.UNSUPPORTED: "Not offered here",
    Cause.UNKNOWN_SYMBOL: "Not listed",
    Cause.UNKNOWN_ORDER: "Unknown order",
    Cause.TOO_LATE: "Too late",
    Cause.DUPLICATE: "Unique ClOrdIDs",
    Cause.LIMIT: "Session limit",
    Cause.BLOCKED: "Cancel-on-disconnect",
    Cause.PHASE: "Trading phase",
    Cause.SUSPENDED: "Suspension",
    Cause.OPERATOR: "Operator",
    Cause.EXPIRY: "Time in force has run out",
    Cause.BID_ASK_LIMIT: "Bid/ask limit",
    Cause.PROTECTION: "Order protection",
    Cause.FREEZE: "Freeze",
    Cause.OPENING: "Auction",
    Cause.ODD_LOT: "Odd lot",
    Cause.CROSS: "Cross",
    Cause.STOP: "Stop",
    Cause.DELISTED: "Delisting",
    Cause.LOT_CHANGE: "Board lot",
    Cause.SIGNAL: "Smart Limit",
    Cause.PRICE_LIMIT: "Price limits",
    Cause.REQUOTE: "Bulk quote: the session quoted again, or cancelled its quotes",
    Cause.QUOTE_PROTECTION: "Quote protection",
    Cause.WITHDRAWN: "The member withdrew its report",
    Cause.DECLINED: "Trade report",
    Cause.INDEX_CLOSE: "Block at the index close",
    Cause.UNREACHABLE: "The shard could not be reached",
    Cause.INTERNAL_ERROR: "A fault in the venue",
    Cause.CLOSING: "Closing call",
    Cause.THRESHOLD: "Marketplace threshold",
    Cause.DEFERRED_PROTECTION: "Quote protection, held back by a no-cancel stage",
    Cause.CLOSING_ONLY: "Closing-only series: nobody but a market maker may buy it to open",
    Cause.VALIDATION: "The operator validates this kind of reported trade",
    Cause.DEFERRED: "Cancel-on-disconnect",
}
_KINDS = {
    TradeKind.UNSEEN: "Self-trade mode EM: both orders have the same key, so it is off the tape",
    TradeKind.OPENING: "Opening auction: all trade at the one price that matches the most",
    TradeKind.ODD_LOT: "Odd lot: it met another odd lot, at the resting one's limit",
    TradeKind.DARK: "Dark book: within the protected quote, at the older order's working price",
    TradeKind.ATX: "ATX: an intent improves on the protected quote for the order that meets it",
    TradeKind.INTRADAY_AUCTION: "Intraday auction: all trade at the price that matches the most",
    TradeKind.CLOSING: "Closing auction: all trade at the one price that matches the most",
    TradeKind.IMPLIED: "Implied order: a strategy order met orders in all its legs at once",
    TradeKind.LEG: "A strategy's legs trade at their last sales, and the last takes the difference",
    TradeKind.COMMITTED: "Committed orders: each named the other's member, inside the best prices",
    TradeKind.PREARRANGED: "Prearranged trade: the first side had been exposed for long enough",
    TradeKind.BLOCK: "Block trade: both sides reported it, off the book",
    TradeKind.RISKLESS_BASIS: "Riskless basis trade: both sides reported it, off the book",
    TradeKind.INDEX_CLOSE: "Block at the index close plus its basis",
    TradeKind.EXTENDED_SESSION: "Extended session: everything trades at the closing price",
    TradeKind.SCRIPTED: "Script: the order fits a script of the venue's, which took the other side",
}
_HALTS = {
    HaltReason.SYMBOL: "the operator halted the symbol on all its books",
    HaltReason.VENUE: "the operator halted the whole venue",
    HaltReason.CIRCUIT_BREAKER: "the price moved too far too fast, and tripped the circuit breaker",
    HaltReason.BOOK: "the symbol is halted on this book",
}
_ON_CLOSE = {
    ClosingStage.ENTRY: "it waits unseen for the close, and can still be replaced or cancelled",
    ClosingStage.IMBALANCE: "it waits unseen for the close, and can no longer be cancelled",
    ClosingStage.LOC_ONLY: "it waits unseen for the close, and can no longer be changed",
    ClosingStage.EXTENSION: "it waits unseen for the end of the extension",
}
EXTENSION = "Closing call: its price was too far from the last sale or the recent VWAP"
LATE_LOC = (
    "Closing call: a LOC order that comes in the last stage works at the reference price, "
    "if its limit is more aggressive than that"
)
NEW_LOT = "Board lot: it follows the previous close; what is over whole lots is an odd lot"


def halts_of(status: TradingStatus) -> tuple[Halt, ...]:
    """A status lists no halt where only its own book is halted."""
    return status.halts or ((Halt(HaltReason.BOOK),) if status.phase is Phase.HALTED else ())


def for_halts(halts: tuple[Halt, ...]) -> str:
    only_cancels = "; the book takes only cancels" if any(each.full for each in halts) else ""
    return f"Halt: {', and '.join(_HALTS[each.reason] for each in halts)}{only_cancels}"


def for_change(cause: Cause, text: str) -> str:
    rule = RULES[cause]
    if text.lower().startswith(rule.lower()):
        return rule + text[len(rule) :]
    return f"{rule}: {text}" if text else rule


def for_fill(
    trade: Trade, own: Execution, other: Order, rules: ListingRules | None, is_reserve: bool
) -> str:
    if not other.session and trade.kind is TradeKind.ODD_LOT:
        return "Odd lot: the dealer fills it at the best quote"
    if trade.kind is TradeKind.CLOSING and has_closing_call(rules):
        return "Closing call: at one price, MOC orders go first, then limits, then reserve"
    if trade.kind is not TradeKind.CONTINUOUS:
        return _KINDS.get(trade.kind, "Cross: printed as entered, without meeting the book")
    order = own.order
    has_cross = any(instructions_of(each).arranged_kind is not None for each in (order, other))
    if has_cross and rules is not None and rules.contract is None:
        return "Cross interference: a cross first trades with its member's own orders at its price"
    if is_reserve:
        return "Whole reserve: after all that shows at a price, each reserve trades in one piece"
    attributed = not (order.anonymous or other.anonymous)
    if rules is not None and rules.member_priority and attributed and order.member == other.member:
        return "Member priority: at the best price, a member's own orders trade first"
    if own.passive:
        return "Price, then time: it was next in the queue when an order came to take"
    return "Price, then time: it took the best opposite order, at that order's price"


def for_no_wait(order: Order | None, by_operator: bool, rules: ListingRules | None) -> str:
    if rules is None or not rules.max_delay:
        return "This book has no delay"
    if by_operator:
        return "The operator's actions skip the delay line"
    if order is not None and order.post_only:
        return "Post-only orders, and changes to them, skip the delay line"
    return "The book had no delay at the time"


def for_waiting(
    order: Order, displayed: bool, status: TradingStatus, rules: ListingRules
) -> str | None:
    instructions, phase = instructions_of(order), status.phase
    if instructions.scripted:
        return "Script: it trades only when the venue's script for it says so"
    if is_off_book(instructions.arranged_kind):
        awaited = "the index close" if instructions.cross_id else "the other side"
        return f"Trade report: it waits for {awaited}"
    if instructions.arranged_kind is not None and not displayed:
        is_committed = instructions.arranged_kind is TradeKind.COMMITTED
        return (
            "It waits for its counterparty" if is_committed else "Its other side is being exposed"
        )
    if halts := halts_of(status):
        return for_halts(halts)
    if status.closing is not None and status.closing.stage in _ON_CLOSE:
        if order.time_in_force is TimeInForce.ON_CLOSE:
            return f"Closing call: {_ON_CLOSE[status.closing.stage]}"
        if phase is Phase.PRE_CLOSE:
            return "Closing call: it is extended, and nothing trades until it ends"
    if phase is Phase.EXTENDED:
        return _KINDS[TradeKind.EXTENDED_SESSION]
    if phase is Phase.DELAYED and rules.contract is not None:
        return "A strategy opens after its legs"
    if phase is Phase.DELAYED:
        return "The opening is delayed: it needs more on the other side, or the operator"
    if phase is not Phase.OPEN:
        return f"Nothing trades while the book's phase is {phase.name.lower().replace('_', '-')}"
    if displayed:
        return None
    if rules.dark is not None:
        return "Dark book: it waits for an opposite order, and for a quote that lets them trade"
    if rules.atx is not None:
        return "Intent: it waits for an order or an active intent, while its conditions are met"
    if instructions.stop is not None:
        return "Stop: it waits for a sale at its trigger or beyond"
    return "Odd lot: it waits for another, or for the quote to reach it"
