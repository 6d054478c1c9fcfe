"""The FIX values for the market's enums, for reject reasons and for market data entries."""

from typing import Final

from exchange.market.enums import (
    Cause,
    ExecType,
    Intent,
    Peg,
    RequestKind,
    SelfTrade,
    Side,
    Status,
    TimeInForce,
    TradeKind,
)

SIDE: Final = {side: b"%d" % side.value for side in Side}
TIME_IN_FORCE: Final = {time_in_force: b"%d" % time_in_force.value for time_in_force in TimeInForce}
SELF_TRADE_MODE: Final = {mode: mode.name.encode() for mode in SelfTrade}

CROSS_KIND: Final = {
    TradeKind.BASIS_CROSS: b"B",
    TradeKind.CONTINGENT_CROSS: b"C",
    TradeKind.INTERNAL_CROSS: b"I",
    TradeKind.VWAP_CROSS: b"V",
}

OFF_BOOK_KIND: Final = {
    TradeKind.BLOCK: b"K",
    TradeKind.RISKLESS_BASIS: b"B",
    TradeKind.INDEX_CLOSE: b"C",
}

PEG_TYPE: Final = {
    Peg.MIDPOINT: b"M",
    Peg.PRIMARY: b"R",
    Peg.MARKET: b"P",
    Peg.IMPROVEMENT: b"x",
    Peg.SMART: b"S",
}
PEG_INSTRUCTION: Final = {peg: PEG_TYPE[peg] for peg in (Peg.MIDPOINT, Peg.PRIMARY, Peg.MARKET)}
INTENT_TYPE: Final = {Intent.PASSIVE: b"P", Intent.ACTIVE: b"A"}

ORD_STATUS: Final = {
    Status.PENDING: b"A",
    Status.NEW: b"0",
    Status.PARTLY_FILLED: b"1",
    Status.FILLED: b"2",
    Status.CANCELLED: b"4",
    Status.REJECTED: b"8",
    Status.EXPIRED: b"C",
}

EXEC_TYPE: Final = {
    ExecType.NEW: b"0",
    ExecType.FILL: b"F",
    ExecType.CANCELLED: b"4",
    ExecType.REPLACED: b"5",
    ExecType.RESTATED: b"D",
    ExecType.REJECTED: b"8",
    ExecType.EXPIRED: b"C",
    ExecType.TRADE_CANCELLED: b"H",
    ExecType.TRADE_CORRECTED: b"G",
}
EXEC_TRANS_TYPE: Final = {ExecType.TRADE_CANCELLED: b"1", ExecType.TRADE_CORRECTED: b"2"}  # in 4.2

# The ExecType of an interim report, and the OrdStatus that goes with it.
PENDING: Final = {RequestKind.ORDER: b"A", RequestKind.CANCEL: b"6", RequestKind.REPLACE: b"E"}
DONE_FOR_DAY: Final = b"3"

RESTATEMENT_REASON: Final = {
    Cause.MARKET_REMAINDER: b"3",  # repricing
    Cause.BID_ASK_LIMIT: b"3",
    Cause.PROTECTION: b"3",
    Cause.OPENING: b"3",
    Cause.SIGNAL: b"3",
    Cause.CLOSING: b"3",
    Cause.INDEX_CLOSE: b"4",  # the venue's option
    Cause.LOT_CHANGE: b"4",
    Cause.SELF_TRADE: b"5",  # partial decline of the quantity
    Cause.ODD_LOT: b"5",
    Cause.CROSS: b"5",
}

# A reason that is not listed, or that the session's version lacks, goes out as "other".
ORD_REJ_REASON: Final = {
    Cause.UNKNOWN_SYMBOL: b"1",
    Cause.PHASE: b"2",
    Cause.LIMIT: b"3",
    Cause.THRESHOLD: b"3",
    Cause.EXPIRY: b"4",
    Cause.CLOSING: b"4",  # too late to enter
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

# FIX 4.2 has no ExecType for a fill, so a report that is none must say that nothing traded.
NO_FILL: Final = b"32=0\x0131=0\x01"
NO_ORDER: Final = b"NONE"
NO_SYMBOL: Final = b"[N/A]"


# MDUpdateAction (279). An entry of a snapshot has none.
NO_ACTION: Final = b""
NEW: Final = b"0"
CHANGE: Final = b"1"
DELETE: Final = b"2"

# MDEntryType (269)
BID: Final = b"0"
OFFER: Final = b"1"
TRADE: Final = b"2"
OPEN: Final = b"4"
CLOSE: Final = b"5"
SETTLEMENT: Final = b"6"
HIGH: Final = b"7"
LOW: Final = b"8"
VWAP: Final = b"9"
IMBALANCE: Final = b"A"
VOLUME: Final = b"B"
ENTRY_TYPES: Final = (
    BID,
    OFFER,
    TRADE,
    OPEN,
    CLOSE,
    SETTLEMENT,
    HIGH,
    LOW,
    VWAP,
    IMBALANCE,
    VOLUME,
)

# TradeCondition (277). FIX 4.2 has none of these, and 4.4 has only the first two.
MORE_BUYERS: Final = b"P"
MORE_SELLERS: Final = b"Q"
OFFICIAL_CLOSE: Final = b"AJ"
AFTER_HOURS: Final = b"AR"  # the standard calls it Form T


def entry_type(side: Side) -> bytes:
    return BID if side is Side.BUY else OFFER
