"""How FIX spells the parts of a market data message."""

from typing import Final

from exchange.market.terms import Side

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
PREVIOUS_CLOSE: Final = b"5"
SETTLEMENT: Final = b"6"
HIGH: Final = b"7"
LOW: Final = b"8"
VWAP: Final = b"9"
VOLUME: Final = b"B"
ENTRY_TYPES: Final = (BID, OFFER, TRADE, OPEN, PREVIOUS_CLOSE, SETTLEMENT, HIGH, LOW, VWAP, VOLUME)


def entry_type(side: Side) -> bytes:
    return BID if side is Side.BUY else OFFER
