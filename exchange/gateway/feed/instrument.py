"""Describes a symbol in a security list, in each version's order of fields."""

from typing import Final

from exchange.config.timetable import date_of
from exchange.fix import tag
from exchange.fix.version import Version
from exchange.fix.writer import Writer
from exchange.gateway.catalog import Listed
from exchange.market.commands import ContractRules, book_and_symbol, kind_of
from exchange.market.events import Standing
from exchange.market.prices import band, format_price

_TYPES: Final = {"future": b"FUT", "option": b"OPT", "strategy": b"MLEG"}
_IDENTITY: Final = (tag.SECURITY_TYPE, tag.MATURITY_MONTH_YEAR)
_OPTION: Final = (tag.PUT_OR_CALL, tag.STRIKE_PRICE, tag.CONTRACT_MULTIPLIER)
_PLACE: Final = (tag.SECURITY_EXCHANGE, tag.SECURITY_DESC)
_ORDER: Final = {
    Version.FIX42: (*_IDENTITY, tag.MATURITY_DAY, *_OPTION, *_PLACE),
    Version.FIX44: (*_IDENTITY, tag.MATURITY_DATE, *_OPTION, *_PLACE),
    Version.FIX50SP2: (
        tag.SECURITY_GROUP,
        *_IDENTITY,
        tag.MATURITY_DATE,
        tag.STRIKE_PRICE,
        tag.CONTRACT_MULTIPLIER,
        tag.MIN_PRICE_INCREMENT,
        tag.PUT_OR_CALL,
        *_PLACE,
    ),
}


def describe(body: Writer, version: Version, listed: Listed, standing: Standing) -> None:
    body.text(tag.SYMBOL, listed.symbol)
    tick = band(listed.rules.ticks, standing.previous_close)
    fields = {
        tag.MIN_PRICE_INCREMENT: format_price(tick).encode(),
        tag.SECURITY_EXCHANGE: listed.book,
    }
    contract = listed.contract
    if contract is not None:
        fields |= _of_contract(contract)
    if version is Version.FIX42 and contract is not None and contract.legs:
        del fields[tag.SECURITY_TYPE]  # which has no value for a strategy
    for number in _ORDER[version]:
        body.optional(number, fields.get(number, b""))
    if version is Version.FIX50SP2:
        body.number(tag.ROUND_LOT, standing.lot)
    _relatives(body, version, listed)
    if version is Version.FIX44:
        body.number(tag.ROUND_LOT, standing.lot)


def _of_contract(contract: ContractRules) -> dict[int, bytes]:
    fields = {
        tag.SECURITY_TYPE: _TYPES[kind_of(contract)],
        tag.CONTRACT_MULTIPLIER: b"%d" % contract.multiplier,
        tag.SECURITY_GROUP: contract.product.encode(),
        tag.SECURITY_DESC: contract.product.encode(),
    }
    if contract.expiry:
        expiry = f"{date_of(contract.expiry):%Y%m%d}".encode()
        fields[tag.MATURITY_MONTH_YEAR] = expiry[:6]
        fields[tag.MATURITY_DAY] = b"%d" % int(expiry[6:])
        fields[tag.MATURITY_DATE] = expiry
    if contract.right is not None and contract.strike is not None:
        fields[tag.PUT_OR_CALL] = b"%d" % contract.right.value
        fields[tag.STRIKE_PRICE] = format_price(contract.strike).encode()
    return fields


def _relatives(body: Writer, version: Version, listed: Listed) -> None:
    """The underlying, and a strategy's legs. FIX 4.2 has one group for either."""
    legs = () if listed.contract is None else listed.contract.legs
    old, underlying = version is Version.FIX42, listed.product.underlying
    if underlying is not None and not (old and legs):
        body.number(tag.NO_RELATED_SYM if old else tag.NO_UNDERLYINGS, 1)
        body.text(tag.UNDERLYING_SYMBOL, underlying.encode())
    if legs:
        body.number(tag.NO_RELATED_SYM if old else tag.NO_LEGS, len(legs))
    for leg in legs:
        symbol = book_and_symbol(leg.listing)[1].encode()
        body.text(tag.UNDERLYING_SYMBOL if old else tag.LEG_SYMBOL, symbol)
        body.number(tag.RATIO_QTY if old else tag.LEG_RATIO_QTY, abs(leg.ratio))
        body.text(tag.SIDE if old else tag.LEG_SIDE, b"1" if leg.ratio > 0 else b"2")
