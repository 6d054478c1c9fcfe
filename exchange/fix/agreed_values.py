"""The enumerated fields that the standard leaves open to values which two parties agree on."""

import re

from exchange.fix.dictionary import Field, Format
from exchange.fix.version import Version

_ANY = re.compile(rb".+", re.DOTALL)
_FROM_100 = re.compile(rb"[1-9][0-9]{2,8}")
_TENOR = re.compile(rb"[DMWY][0-9]{1,4}")

# Each applies to the field of this name, and to its counterparts for legs, underlyings and so on.
_BY_NAME = {
    "TradingSessionID": _ANY,
    "TradingSessionSubID": _ANY,
    "SymbolSfx": _ANY,
    "StipulationType": _ANY,
    "SettlSessID": _ANY,
    "MatchType": _ANY,
    "BenchmarkCurveName": _ANY,
    "ClearingFeeIndicator": _ANY,
    "ApplVerID": re.compile(rb"10"),  # FIX Latest, which is newer than FIXT.1.1's list
    "SettlType": _TENOR,
    "SecurityIDSource": _FROM_100,
    "SecurityAltIDSource": _FROM_100,
    "AcctIDSource": _FROM_100,
    "PartySubIDType": _FROM_100,
    "TargetStrategy": _FROM_100,
    "TrdType": _FROM_100,
    "EventType": _FROM_100,
    "InstrAttribType": _FROM_100,
}
_ID_SOURCES_IN_42 = ("IDSource", "UnderlyingIDSource")
# FIX 5.0 SP2 reserves the numbers from 100 up in some three hundred fields, and its extension
# packs add more. So the venue treats all as open, but for these, whose values it acts on.
_CLOSED_IN_50SP2 = {
    "CrossPrioritization",
    "CrossType",
    "EncryptMethod",
    "MDUpdateType",
    "PutOrCall",
    "QuoteResponseLevel",
    "SecurityType",
}


def pattern_for(field: Field, version: Version) -> re.Pattern[bytes] | None:
    if not field.choices:
        return None
    if field.name in _ID_SOURCES_IN_42:
        return _FROM_100
    for ending, pattern in _BY_NAME.items():
        if field.name.endswith(ending):
            return pattern
    is_open = version is Version.FIX50SP2 and field.name not in _CLOSED_IN_50SP2
    is_standard = field.tag < 5000
    return _FROM_100 if is_open and is_standard and field.form is Format.INTEGER else None
