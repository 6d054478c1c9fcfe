"""How FIX spells the market's words."""

from typing import Final

from exchange.market.terms import Cause, Change, Duration, SelfTrade, Side, Status

SIDE: Final = {side: b"%d" % side.value for side in Side}
TIME_IN_FORCE: Final = {duration: b"%d" % duration.value for duration in Duration}
SELF_TRADE_MODE: Final = {mode: mode.name.encode() for mode in SelfTrade}

ORD_STATUS: Final = {
    Status.PENDING: b"A",
    Status.NEW: b"0",
    Status.PARTLY_FILLED: b"1",
    Status.FILLED: b"2",
    Status.CANCELLED: b"4",
    Status.REJECTED: b"8",
}

EXEC_TYPE: Final = {
    Change.NEW: b"0",
    Change.FILL: b"F",
    Change.CANCELLED: b"4",
    Change.REPLACED: b"5",
    Change.RESTATED: b"D",
    Change.REJECTED: b"8",
}

RESTATEMENT_REASON: Final = {
    Cause.MARKET_REMAINDER: b"3",  # repricing
    Cause.SELF_TRADE: b"5",  # partial decline of the quantity
}

# A reason that is not listed, or that the session's version lacks, goes out as "other".
ORD_REJ_REASON: Final = {
    Cause.UNKNOWN_SYMBOL: b"1",
    Cause.LIMIT: b"3",
    Cause.UNKNOWN_ORDER: b"5",
    Cause.DUPLICATE: b"6",
    Cause.UNSUPPORTED: b"11",
    Cause.QUANTITY: b"13",
}

CXL_REJ_REASON: Final = {
    Cause.TOO_LATE: b"0",
    Cause.UNKNOWN_ORDER: b"1",
    Cause.DUPLICATE: b"6",
}

OTHER: Final = b"99"
ORD_REJ_BROKER_OPTION: Final = b"0"  # FIX 4.2's ways of saying "other"
CXL_REJ_BROKER_OPTION: Final = b"2"

NO_ORDER: Final = b"NONE"
NO_SYMBOL: Final = b"[N/A]"
