"""The market's enums. Their numbers are stored in the journal, so they never change."""

from typing import Final

from exchange.market.record import StoredEnum

NEVER: Final = (1 << 62) - 1
ANONYMOUS_BROKER: Final = 1
# EM trades are numbered on from here, so that they leave no gap among the public trades.
UNSEEN_TRADES: Final = 9_000_000_000
LATE: Final = "reported late"
NO_LONGER_OPEN: Final = "too late: the order is no longer open"
NOT_CARRIED_OUT: Final = "internal error: the request was not carried out; see the venue's log"


class Side(StoredEnum):
    BUY = 1
    SELL = 2
    SELL_SHORT = 5
    SELL_SHORT_EXEMPT = 6
    CROSS = 8  # both sides in one order


class TimeInForce(StoredEnum):
    DAY = 0
    GTC = 1
    ON_OPEN = 2
    IOC = 3
    FOK = 4
    GTD = 6
    ON_CLOSE = 7


class OrderProtection(StoredEnum):
    """What an order does about a better price on another market."""

    DIRECTED = 0  # nothing
    CANCEL = 1
    REPRICE = 2


class Phase(StoredEnum):
    CLOSED = 0
    PRE_OPEN = 1
    NO_CANCEL = 2
    DELAYED = 3
    OPEN = 4
    HALTED = 5
    FROZEN = 6
    PRE_CLOSE = 7  # a derivative's closing call, or the extension of an equity's
    POST_CLOSE = 8  # it takes only cancels
    EXTENDED = 9  # everything trades at the closing price


class HaltReason(StoredEnum):
    SYMBOL = 0  # the operator halted the symbol
    VENUE = 1  # the operator halted every symbol
    CIRCUIT_BREAKER = 2
    BOOK = 3  # this listing was already halted on its own, and stays so


class ClosingStage(StoredEnum):
    """How far an equity's closing call has got. The stages come in this order."""

    ENTRY = 0
    IMBALANCE = 1  # on-close orders can no longer be cancelled
    LOC_ONLY = 2
    EXTENSION = 3
    OVER = 4


class TradingSession(StoredEnum):
    """A part of the trading day. Each includes the call phase or the break before it."""

    NONE = 0  # the day is over
    EARLY = 1
    REGULAR = 2
    EXTENDED = 3


class Auction(StoredEnum):
    """The kind of auction that ends a call phase."""

    OPENING = 0
    INTRADAY = 1
    CLOSING = 2
    REOPENING = 3  # after a failure


class OptionRight(StoredEnum):
    PUT = 0
    CALL = 1


class OrderLocation(StoredEnum):
    """Where the order book keeps an open order."""

    LIVE = 0
    UNTRIGGERED = 1  # a stop that waits for its price
    TRIGGERED = 2  # a stop that waits for its turn
    FROZEN = 3  # it froze the listing
    DARK = 4  # a dark order or an intent
    ROUTED = 5  # on its way from ATX, in this book's delay line
    AWAITING_CONTRA = 6  # one side of an arranged trade, which waits for the other or for its time
    AGREED = 7  # a confirmed trade that waits for the index close
    SCRIPTED = 8  # it trades only with its script's other side
    CLOSING = 9  # it waits for the closing call
    LATE_CLOSING = 10  # likewise, and it works at no better than the reference price


def waits_for_close(location: OrderLocation) -> bool:
    return location is OrderLocation.CLOSING or location is OrderLocation.LATE_CLOSING


class Peg(StoredEnum):
    NONE = 0
    MIDPOINT = 1
    PRIMARY = 2
    MARKET = 3
    IMPROVEMENT = 4
    SMART = 5


class Intent(StoredEnum):
    NONE = 0
    PASSIVE = 1
    ACTIVE = 2


class SignalOutcome(StoredEnum):
    """What has become of the quote decay signal on one side."""

    FIRED = 0
    FORESAW = 1  # the price gave way while it was on
    LAPSED = 2  # it went off without that
    MISSED = 3  # the price gave way while it was off


class TradeKind(StoredEnum):
    CONTINUOUS = 0
    UNSEEN = 1  # a self-trade under EM
    OPENING = 2
    ODD_LOT = 3
    CROSS = 4
    INTERNAL_CROSS = 5
    CONTINGENT_CROSS = 6
    BASIS_CROSS = 7
    VWAP_CROSS = 8
    BYPASS_CROSS = 9
    DARK = 10
    ATX = 11
    INTRADAY_AUCTION = 12
    CLOSING = 13
    IMPLIED = 14  # a strategy's trade against its legs' orders, or one of those legs
    LEG = 15  # one leg of a trade between two strategy orders
    COMMITTED = 16
    PREARRANGED = 17
    BLOCK = 18
    RISKLESS_BASIS = 19
    INDEX_CLOSE = 20
    SCRIPTED = 21
    EXTENDED_SESSION = 22


def is_off_book(kind: TradeKind | None) -> bool:
    return (
        kind is TradeKind.BLOCK or kind is TradeKind.RISKLESS_BASIS or kind is TradeKind.INDEX_CLOSE
    )


def is_auction(kind: TradeKind) -> bool:
    return kind is TradeKind.OPENING or kind is TradeKind.CLOSING


class CorrectionReason(StoredEnum):
    """Why a trade is cancelled or corrected."""

    CONSENT = 0
    REGULATOR = 1
    VENUE_ERROR = 2


class SelfTrade(StoredEnum):
    """What an incoming order does on reaching one with its member and key."""

    NM = 0  # cancel the newest
    OM = 1  # cancel the oldest
    DM = 2  # cancel the smaller, and reduce the larger by it
    EM = 3  # trade, off the public record
    XM = 4  # pass over it


class ExecType(StoredEnum):
    """What happened to an order."""

    NEW = 0
    FILL = 1
    CANCELLED = 2
    REPLACED = 3
    RESTATED = 4
    REJECTED = 5
    EXPIRED = 6
    TRIGGERED = 7  # for the audit trail; the member is not told
    TRADE_CANCELLED = 8
    TRADE_CORRECTED = 9
    ROUTED = 10  # from ATX to its host; the member is not told


def is_reported(exec_type: ExecType) -> bool:
    return exec_type is not ExecType.TRIGGERED and exec_type is not ExecType.ROUTED


class Status(StoredEnum):
    PENDING = 0
    NEW = 1
    PARTLY_FILLED = 2
    FILLED = 3
    CANCELLED = 4
    REJECTED = 5
    EXPIRED = 6


class Cause(StoredEnum):
    """Why an order changed or a request was rejected."""

    REQUESTED = 0
    MASS_CANCEL = 1
    DISCONNECT = 2
    IOC = 3
    FOK = 4
    SELF_TRADE = 5
    POST_ONLY = 6
    NO_LIQUIDITY = 7
    MARKET_REMAINDER = 8
    PRICE = 9
    QUANTITY = 10
    UNSUPPORTED = 11
    UNKNOWN_SYMBOL = 12
    UNKNOWN_ORDER = 13
    TOO_LATE = 14
    DUPLICATE = 15
    LIMIT = 16
    BLOCKED = 17
    PHASE = 18
    SUSPENDED = 19
    OPERATOR = 20
    EXPIRY = 21
    BID_ASK_LIMIT = 22
    PROTECTION = 23
    FREEZE = 24
    OPENING = 25
    ODD_LOT = 26
    CROSS = 27
    STOP = 28
    DELISTED = 29
    LOT_CHANGE = 30
    SIGNAL = 31
    PRICE_LIMIT = 32
    REQUOTE = 33  # the session replaced or withdrew its quote
    QUOTE_PROTECTION = 34
    WITHDRAWN = 35  # the sender withdrew a trade report
    DECLINED = 36  # the counterparty declined a trade report
    INDEX_CLOSE = 37
    UNREACHABLE = 38  # a shard of the cluster could not be reached
    INTERNAL_ERROR = 39  # a contained fault
    CLOSING = 40
    THRESHOLD = 41
    DEFERRED = 42  # a cancel by the venue waits for a phase that allows it
    DEFERRED_PROTECTION = 43  # quote protection, once a no-cancel stage is over
    CLOSING_ONLY = 44
    VALIDATION = 45  # of a reported trade, by the operator


class RequestKind(StoredEnum):
    ORDER = 0
    CANCEL = 1
    REPLACE = 2
