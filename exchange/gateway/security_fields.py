"""Compares an instrument with the fields that describe one: its kind, expiry, strike and so on."""

from typing import Final

from exchange.config.schedule import date_of
from exchange.fix import tag, values
from exchange.fix.message import Fields
from exchange.fix.values import MILLION, shown
from exchange.market.commands import ContractRules, book_and_symbol, kind_of
from exchange.market.enums import OptionRight
from exchange.market.prices import format_price
from exchange.sequencer.catalog import Catalog, Instrument

_SHARE: Final = "share"
_OTHER: Final = "other"  # a security that is no common share, such as a warrant or a bond
_CONTRACTS: Final = ("future", "option", "strategy")

# What each SecurityType (167) asks for. Any other value asks for `_OTHER`.
_BY_SECURITY_TYPE: Final = {
    **dict.fromkeys(b"CS DR ETC ETF ETN MF".split(), _SHARE),
    **dict.fromkeys(b"OPT OOC OOF OOP".split(), "option"),
    **dict.fromkeys([b"", b"NONE", b"?", b"Other"], ""),
    b"FUT": "future",
    b"MLEG": "strategy",
}
# Likewise, by the first letters of a CFICode (461).
_BY_CFI_CODE: Final = {
    **dict.fromkeys([b"E", b"C"], _SHARE),
    **dict.fromkeys(b"EP EF D R S H I J L".split(), _OTHER),
    **dict.fromkeys(b"K FM OM".split(), "strategy"),
    b"F": "future",
    b"O": "option",
}
_RIGHT_BY_CFI_CODE: Final = {b"OC": OptionRight.CALL, b"OP": OptionRight.PUT}


def asks_for_contract(fields: Fields) -> bool:
    kinds = [kind for _, _, kind in _kinds_asked_for(fields)]
    if any(kind in _CONTRACTS for kind in kinds):
        return True
    return not any(kinds) and bool(_contract_field(fields, True))


def asks_for_strategy(fields: Fields) -> bool:
    return any(kind == "strategy" for _, _, kind in _kinds_asked_for(fields))


def contradiction(fields: Fields, instrument: Instrument, is_identified: bool) -> str:
    """Says which field does not fit the instrument. It is empty if all of them fit.

    An instrument `is_identified` if a SecurityID has named it.
    """
    symbol, contract = shown(instrument.symbol), instrument.contract
    own_kind = _SHARE if contract is None else kind_of(contract)
    # The venue does not know a preferred share from a common one. But a plain symbol is the
    # common share's, and a suffix or a SecurityID names a particular security.
    may_be_other = contract is None and (is_identified or _has_suffix(instrument))
    kinds = _kinds_asked_for(fields)
    for label, number, kind in kinds:
        is_spread = own_kind == "strategy" and kind in _CONTRACTS  # some call one by its legs' kind
        if kind and kind != own_kind and not is_spread and not (kind == _OTHER and may_be_other):
            return _said(fields, label, number, f"{symbol} is {_a(own_kind)}")
    if contract is None:
        # Some order systems send PutOrCall on every order.
        if found := _contract_field(fields, not any(kind for _, _, kind in kinds)):
            return f"{found}; {symbol} is no derivative"
    elif problem := _of_expiry(fields, contract, symbol) or _of_terms(fields, contract, symbol):
        return problem
    return currency_problem(fields, instrument) or _of_any(fields, instrument, symbol)


def _kinds_asked_for(fields: Fields) -> list[tuple[str, int, str]]:
    code = fields.get(tag.CFI_CODE)
    by_code = _BY_CFI_CODE.get(code[:2]) or _BY_CFI_CODE.get(code[:1], "")
    by_type = _BY_SECURITY_TYPE.get(fields.get(tag.SECURITY_TYPE), _OTHER)
    return [
        ("SecurityType (167)", tag.SECURITY_TYPE, by_type),
        ("CFICode (461)", tag.CFI_CODE, by_code),
    ]


def _contract_field(fields: Fields, counts_right: bool) -> str:
    """Names a field that only a derivative can have. Warrants and bonds state their kind."""
    if any(kind == _OTHER for _, _, kind in _kinds_asked_for(fields)):
        return ""
    for label, number, is_set in (
        ("MaturityMonthYear (200)", tag.MATURITY_MONTH_YEAR, True),
        ("MaturityDate (541)", tag.MATURITY_DATE, True),
        ("StrikePrice (202)", tag.STRIKE_PRICE, _amount(fields, tag.STRIKE_PRICE) != 0),
        ("PutOrCall (201)", tag.PUT_OR_CALL, counts_right),
    ):
        if is_set and fields.has(number):
            return f"{label} is {shown(fields.get(number))}"
    return ""


def _of_expiry(fields: Fields, contract: ContractRules, symbol: str) -> str:
    if not contract.expiry:
        # Its own symbol is enough. But a search by expiry must not find it.
        is_own_name = shown(fields.get(tag.SYMBOL)) == symbol
        is_dated = fields.has(tag.MATURITY_MONTH_YEAR) or fields.has(tag.MATURITY_DATE)
        if is_dated and not is_own_name:
            return f"{_contract_field(fields, False)}; {symbol} does not expire"
        return ""
    date = date_of(contract.expiry)
    month = b"%04d%02d" % (date.year, date.month)
    day = b"%b%02d" % (month, date.day)
    fact = f"{symbol} expires on {date}"
    week = b"%bw%d" % (month, (date.day + 6) // 7)
    if fields.get(tag.MATURITY_MONTH_YEAR) not in (b"", month, day, week):
        return _said(fields, "MaturityMonthYear (200)", tag.MATURITY_MONTH_YEAR, fact)
    if fields.get(tag.MATURITY_DATE) not in (b"", day):
        return _said(fields, "MaturityDate (541)", tag.MATURITY_DATE, fact)
    if fields.has(tag.MATURITY_DAY) and fields.count(tag.MATURITY_DAY) != date.day:
        return _said(fields, "MaturityDay (205)", tag.MATURITY_DAY, fact)
    return ""


def _of_terms(fields: Fields, contract: ContractRules, symbol: str) -> str:
    right, strike = contract.right, _amount(fields, tag.STRIKE_PRICE)
    if right is not None:
        fact = f"{symbol} is a {right.name.lower()}"
        if fields.has(tag.PUT_OR_CALL) and fields.count(tag.PUT_OR_CALL) != right.value:
            return _said(fields, "PutOrCall (201)", tag.PUT_OR_CALL, fact)
        if _RIGHT_BY_CFI_CODE.get(fields.get(tag.CFI_CODE)[:2], right) is not right:
            return _said(fields, "CFICode (461)", tag.CFI_CODE, fact)
    if strike != 0 and strike != contract.strike and not contract.legs:
        own = "none" if contract.strike is None else format_price(contract.strike)
        return _said(fields, "StrikePrice (202)", tag.STRIKE_PRICE, f"that of {symbol} is {own}")
    is_untyped = not any(kind for _, _, kind in _kinds_asked_for(fields))
    if right is None and is_untyped and fields.has(tag.PUT_OR_CALL) and not contract.legs:
        return _said(fields, "PutOrCall (201)", tag.PUT_OR_CALL, f"{symbol} is no option")
    if _amount(fields, tag.CONTRACT_MULTIPLIER) not in (0, contract.multiplier * MILLION):
        fact = f"that of {symbol} is {contract.multiplier}"
        return _said(fields, "ContractMultiplier (231)", tag.CONTRACT_MULTIPLIER, fact)
    return ""


def legs_problem(fields: Fields, instrument: Instrument, catalog: Catalog) -> str:
    """Legs must be stated as the security list has them: those of a buyer of the strategy."""
    entries, symbol = fields.entries(tag.NO_LEGS), shown(instrument.symbol)
    if not entries:
        return ""
    legs = () if instrument.contract is None else instrument.contract.legs
    ratios = {book_and_symbol(leg.listing)[1].encode(): leg.ratio for leg in legs}
    if len(entries) != len(ratios):
        return _said(fields, "NoLegs (555)", tag.NO_LEGS, f"{symbol} has {len(ratios)} legs")
    for entry in entries:
        named = catalog.by_name.get(entry.get(tag.LEG_SYMBOL))
        ratio = 0 if named is None else ratios.pop(named[0].symbol, 0)
        if not ratio:
            return _said(entry, "LegSymbol (600)", tag.LEG_SYMBOL, f"that is no leg of {symbol}")
        fact = f"a buyer of {symbol} {'buys' if ratio > 0 else 'sells'} {abs(ratio)} of that leg"
        if entry.get(tag.LEG_SIDE) not in (b"", b"1" if ratio > 0 else b"2"):
            return _said(entry, "LegSide (624)", tag.LEG_SIDE, fact)
        if _amount(entry, tag.LEG_RATIO_QTY) not in (0, abs(ratio) * MILLION):
            return _said(entry, "LegRatioQty (623)", tag.LEG_RATIO_QTY, fact)
    return ""


def currency_problem(fields: Fields, instrument: Instrument) -> str:
    symbol, currency = shown(instrument.symbol), instrument.currency
    if currency and fields.get(tag.CURRENCY) not in (b"", currency):
        fact = f"{symbol} trades in {shown(currency)}"
        return _said(fields, "Currency (15)", tag.CURRENCY, fact)
    currency = currency or fields.get(tag.CURRENCY)
    if currency and fields.get(tag.SETTL_CURRENCY) not in (b"", currency):
        fact = "a trade settles in the currency of its price"
        return _said(fields, "SettlCurrency (120)", tag.SETTL_CURRENCY, fact)
    return ""


def _of_any(fields: Fields, instrument: Instrument, symbol: str) -> str:
    if fields.get(tag.OPT_ATTRIBUTE) not in (b"", b"0") and instrument.contract is not None:
        fact = "name an adjusted contract by its own symbol"
        return _said(fields, "OptAttribute (206)", tag.OPT_ATTRIBUTE, fact)
    if fields.flag(tag.FLEXIBLE_INDICATOR):
        fact = "the venue lists no flexible contracts"
        return _said(fields, "FlexibleIndicator (1244)", tag.FLEXIBLE_INDICATOR, fact)
    is_plain_share = instrument.contract is None and not _has_suffix(instrument)
    if is_plain_share and _amount(fields, tag.COUPON_RATE) != 0:
        return _said(fields, "CouponRate (223)", tag.COUPON_RATE, f"{symbol} is a share")
    return ""


def _has_suffix(instrument: Instrument) -> bool:
    """Markets write a suffix in many ways, such as BAC.PR.L, BAC-PL and BACpL."""
    return not instrument.symbol.isalnum() or instrument.symbol != instrument.symbol.upper()


def _amount(fields: Fields, number: int) -> int | None:
    """Reads a decimal in millionths. It is 0 if absent, and None if it is out of range."""
    return values.millionths(fields.get(number)) if fields.has(number) else 0


def _said(fields: Fields, label: str, number: int, fact: str) -> str:
    return f"{label} is {shown(fields.get(number))}; {fact}"


def _a(kind: str) -> str:
    return f"an {kind}" if kind == "option" else f"a {kind}"
