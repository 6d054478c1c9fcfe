"""The words of the trade. Their numbers are stored in the journal, so they never change."""

from enum import Enum
from typing import Final

NEVER: Final = (1 << 62) - 1
ANONYMOUS_BROKER: Final = 1


class Word(Enum):
    __hash__ = object.__hash__  # Enum's own runs in Python, at every lookup in a table


class Side(Word):
    BUY = 1
    SELL = 2
    SELL_SHORT = 5
    SELL_SHORT_EXEMPT = 6


class Duration(Word):
    DAY = 0
    IOC = 3
    FOK = 4


class SelfTrade(Word):
    """What an incoming order does on reaching one with its member and key."""

    NM = 0  # cancel the newest
    OM = 1  # cancel the oldest
    DM = 2  # cancel the smaller, and reduce the larger by it
    EM = 3  # trade, off the public record


class Change(Word):
    """What happened to an order."""

    NEW = 0
    FILL = 1
    CANCELLED = 2
    REPLACED = 3
    RESTATED = 4
    REJECTED = 5


class Status(Word):
    PENDING = 0
    NEW = 1
    PARTLY_FILLED = 2
    FILLED = 3
    CANCELLED = 4
    REJECTED = 5


class Cause(Word):
    """The rule behind a change or a refusal."""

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


class RequestKind(Word):
    ORDER = 0
    CANCEL = 1
    REPLACE = 2
