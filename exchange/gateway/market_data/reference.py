"""Answers SecurityListRequest (x) and SecurityDefinitionRequest (c), and describes listings."""

from typing import Final, final

from exchange.config.schedule import date_of
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.fix.writer import Writer
from exchange.gateway import instruments
from exchange.gateway.instruments import NotListed
from exchange.gateway.rejects import rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import ContractRules, book_and_symbol, kind_of
from exchange.market.events import TradingStatus
from exchange.market.prices import band, format_price
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.state.venue_state import VenueState

_FRAGMENT: Final = 100  # securities in one message

_BY_SYMBOL: Final = b"0"  # SecurityListRequestType (559)
_ALL: Final = b"4"
_VALID: Final = b"0"  # SecurityRequestResult (560)
_UNSUPPORTED: Final = b"1"
_NONE_FOUND: Final = b"2"
_LIST_SECURITIES: Final = b"3"  # SecurityRequestType (321)
_AS_PROPOSED: Final = b"1"  # SecurityResponseType (323)
_LIST_RETURNED: Final = b"4"
_REJECTED: Final = b"5"
_NO_MATCH: Final = b"6"

_SECURITY_TYPES: Final = {"future": b"FUT", "option": b"OPT", "strategy": b"MLEG"}

# The order in which each FIX version wants the fields that describe a listing.
_IDENTITY: Final = (tag.SECURITY_TYPE, tag.MATURITY_MONTH_YEAR)
_OPTION: Final = (tag.PUT_OR_CALL, tag.STRIKE_PRICE, tag.CONTRACT_MULTIPLIER)
_PLACE: Final = (tag.SECURITY_EXCHANGE, tag.SECURITY_DESC)
_FIELD_ORDER: Final = {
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


@final
class ReferenceData:
    def __init__(self, state: VenueState, catalog: Catalog) -> None:
        self._state = state
        self._catalog = catalog

    def security_list(self, session: MemberSession, message: Message, now: int) -> None:
        """Answers a SecurityListRequest (x), from FIX 4.4 on, with one entry for each listing."""
        if rejects_long_id(session, message, tag.SECURITY_REQ_ID, now):
            return
        kind = message.get(tag.SECURITY_LIST_REQUEST_TYPE)
        found = self._matching(message) if kind in (_BY_SYMBOL, _ALL) else []
        result = _VALID if found else _NONE_FOUND if kind in (_BY_SYMBOL, _ALL) else _UNSUPPORTED
        body = session.body
        for start in range(0, len(found) or 1, _FRAGMENT):
            fragment = found[start : start + _FRAGMENT]
            _begin_answer(session, message)
            body.text(tag.SECURITY_REQUEST_RESULT, result)
            body.number(tag.TOT_NO_RELATED_SYM, len(found))
            body.text(tag.LAST_FRAGMENT, b"N" if start + _FRAGMENT < len(found) else b"Y")
            if fragment:
                body.number(tag.NO_RELATED_SYM, len(fragment))
            for instrument in fragment:
                trading_status = self._state.trading_statuses[instrument.key]
                describe(body, session.version, instrument, trading_status)
            session.send(b"y", now)

    def definitions(self, session: MemberSession, message: Message, now: int) -> None:
        """Answers a SecurityDefinitionRequest (c), in FIX 4.2, with one message per listing."""
        if rejects_long_id(session, message, tag.SECURITY_REQ_ID, now):
            return
        kind = message.get(tag.SECURITY_REQUEST_TYPE)
        wants_list = kind == _LIST_SECURITIES
        supported = wants_list or (kind == b"0" and message.has(tag.SYMBOL))
        found = self._matching(message) if supported else []
        for instrument in found:
            _begin_answer(session, message)
            response_type = _LIST_RETURNED if wants_list else _AS_PROPOSED
            session.body.text(tag.SECURITY_RESPONSE_TYPE, response_type)
            session.body.number(tag.TOT_NO_RELATED_SYM, len(found))
            trading_status = self._state.trading_statuses[instrument.key]
            describe(session.body, session.version, instrument, trading_status)
            session.send(b"d", now)
        if not found:
            rule = f"SecurityRequestType (321) is {shown(kind)}; it must be 3, or 0 with a Symbol"
            _begin_answer(session, message)
            session.body.text(tag.SECURITY_RESPONSE_TYPE, _NO_MATCH if supported else _REJECTED)
            session.body.number(tag.TOT_NO_RELATED_SYM, 0)
            text = b"no listed security matches" if supported else rule.encode()
            session.body.text(tag.TEXT, text)
            session.send(b"d", now)

    def _matching(self, message: Message) -> list[Instrument]:
        is_named = bool(instruments.full_symbol(message)) or message.has(tag.SECURITY_ID)
        if message.get(tag.SECURITY_LIST_REQUEST_TYPE) == _ALL or not is_named:
            found = list(self._catalog.by_key.values())
        else:
            try:
                found = instruments.resolve(self._catalog, message)
            except NotListed:
                return []  # the answer says that nothing matches
        name = message.get(tag.SECURITY_EXCHANGE)
        book = self._catalog.books.get(name, name)
        return [instrument for instrument in found if book in (b"", instrument.book)]


def _begin_answer(session: MemberSession, request: Message) -> None:
    session.body.raw(request.return_route())
    session.body.text(tag.SECURITY_REQ_ID, request.get(tag.SECURITY_REQ_ID))
    session.body.number(tag.SECURITY_RESPONSE_ID, session.fix.outbound.next_seq)


def describe(
    body: Writer, version: Version, instrument: Instrument, trading_status: TradingStatus
) -> None:
    body.text(tag.SYMBOL, instrument.symbol)
    if instrument.isin or instrument.cusip:
        body.text(tag.SECURITY_ID, instrument.isin or instrument.cusip)
        body.text(tag.SECURITY_ID_SOURCE, b"4" if instrument.isin else b"1")
    tick = band(instrument.rules.ticks, trading_status.previous_close)
    fields = {
        tag.MIN_PRICE_INCREMENT: format_price(tick).encode(),
        tag.SECURITY_EXCHANGE: instrument.book,
    }
    contract = instrument.contract
    if contract is not None:
        fields |= _of_contract(contract)
    if version is Version.FIX42 and contract is not None and contract.legs:
        del fields[tag.SECURITY_TYPE]  # FIX 4.2 has no SecurityType for a strategy
    for number in _FIELD_ORDER[version]:
        body.optional(number, fields.get(number, b""))
    if version is Version.FIX50SP2:
        body.number(tag.ROUND_LOT, trading_status.lot)
    _write_underlying_and_legs(body, version, instrument)
    if version is Version.FIX44:
        body.number(tag.ROUND_LOT, trading_status.lot)


def _of_contract(contract: ContractRules) -> dict[int, bytes]:
    fields = {
        tag.SECURITY_TYPE: _SECURITY_TYPES[kind_of(contract)],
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


def _write_underlying_and_legs(body: Writer, version: Version, instrument: Instrument) -> None:
    """Writes the underlying, the currency and the legs. FIX 4.2 has only one group for either."""
    legs = () if instrument.contract is None else instrument.contract.legs
    is_fix42 = version is Version.FIX42
    underlying = instrument.product.underlying
    body.optional(tag.CURRENCY, instrument.currency if is_fix42 else b"")
    if underlying is not None and not (is_fix42 and legs):
        body.number(tag.NO_RELATED_SYM if is_fix42 else tag.NO_UNDERLYINGS, 1)
        body.text(tag.UNDERLYING_SYMBOL, underlying.encode())
    body.optional(tag.CURRENCY, b"" if is_fix42 else instrument.currency)
    if legs:
        body.number(tag.NO_RELATED_SYM if is_fix42 else tag.NO_LEGS, len(legs))
    for leg in legs:
        symbol = book_and_symbol(leg.listing)[1].encode()
        body.text(tag.UNDERLYING_SYMBOL if is_fix42 else tag.LEG_SYMBOL, symbol)
        body.number(tag.RATIO_QTY if is_fix42 else tag.LEG_RATIO_QTY, abs(leg.ratio))
        body.text(tag.SIDE if is_fix42 else tag.LEG_SIDE, b"1" if leg.ratio > 0 else b"2")
