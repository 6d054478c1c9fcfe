"""Turns a MassQuote (i) or a QuoteCancel (Z) into a command."""

from typing import Final, final

from msgspec.structs import replace

from exchange.config.schema import MAX_INTERVAL_MS
from exchange.fix import tag
from exchange.fix.message import Fields, Message
from exchange.fix.values import MILLISECOND, shown
from exchange.gateway import instruments
from exchange.gateway.orders import decode, decode_attribution, mass_quote_acks
from exchange.gateway.orders.decode import OrderRejected, unsupported
from exchange.gateway.orders.lookup import named_contract
from exchange.gateway.orders.pretrade import check_may_enter, check_reachable, check_risk
from exchange.gateway.orders.refused_fields import check_fields
from exchange.gateway.orders.required_marks import check_has_account_type
from exchange.gateway.orders.supported import check_account_type
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import Attribution, MassQuote, QuoteEntry, QuoteLimits
from exchange.market.enums import Cause, SelfTrade
from exchange.market.orders import instructions_of
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState

_BY_SYMBOL: Final = 1  # QuoteCancelType (298)
_BY_UNDERLYING: Final = 3
_ALL: Final = 4
_QUOTE_TAGS: Final = frozenset(
    [tag.QUOTE_ENTRY_ID, tag.BID_PX, tag.OFFER_PX, tag.BID_SIZE, tag.OFFER_SIZE]
)
_LIMIT_TAGS: Final = {
    "interval": tag.QUOTE_INTERVAL,
    "trades": tag.QUOTE_MAX_TRADES,
    "trade_size": tag.QUOTE_MIN_TRADE_SIZE,
    "volume": tag.QUOTE_MAX_VOLUME,
    "value": tag.QUOTE_MAX_VALUE,
    "net_volume": tag.QUOTE_MAX_NET_VOLUME,
    "net_value": tag.QUOTE_MAX_NET_VALUE,
}


@final
class MassQuotes:
    def __init__(self, state: VenueState, catalog: Catalog, sequencer: Sequencer) -> None:
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer

    def quote(self, session: MemberSession, message: Message, now: int) -> None:
        try:
            mass_quote = self._mass_quote(session, message)
        except OrderRejected as error:
            mass_quote_acks.reject_mass_quote(session, message, error, [], now)
            return
        if mass_quote.listing:
            self._sequencer.metrics.quotes += len(mass_quote.entries)
            self._sequencer.submit(mass_quote, now)
        else:
            mass_quote_acks.reject_mass_quote(session, message, None, list(mass_quote.entries), now)

    def cancel(self, session: MemberSession, message: Message, now: int) -> None:
        """Handles a QuoteCancel. Each book that has quotes to cancel sends its own answer."""
        try:
            books = self._listings_to_cancel(session, message)
        except OrderRejected as error:
            mass_quote_acks.reject_mass_quote(session, message, error, [], now)
            return
        for listings in books.values():
            quotes = tuple(QuoteEntry(listing) for listing in listings)
            attribution = Attribution(routing=message.return_route())
            mass_quote = _new_mass_quote(session, message, quotes, 0, attribution)
            cancel_type = message.count(tag.QUOTE_CANCEL_TYPE)
            self._sequencer.submit(replace(mass_quote, cancel_type=cancel_type), now)
        if not books:
            mass_quote_acks.nothing_to_cancel(session, message, now)

    def _mass_quote(self, session: MemberSession, message: Message) -> MassQuote:
        decode.check_length(message.get(tag.QUOTE_ID), "QuoteID (117)")
        check_fields(self._state, session, message, message)
        attribution = decode_attribution.read(session, message)
        mode = decode.self_trade(message) or SelfTrade.NM
        decode_attribution.check_size(attribution)
        check_account_type(attribution)
        if mode is SelfTrade.XM:
            raise unsupported("SelfTradeMode (7713)", b"XM", "only dark books take that")
        for quote_set in message.entries(tag.NO_QUOTE_SETS):
            decode.check_length(quote_set.get(tag.QUOTE_SET_ID), "QuoteSetID (302)")
            check_fields(self._state, session, message, quote_set)
        seen: dict[Instrument, None] = {}
        quotes = tuple(
            self._entry(session, message, each.get(tag.QUOTE_SET_ID), entry, seen)
            for each in message.entries(tag.NO_QUOTE_SETS)
            for entry in each.entries(tag.NO_QUOTE_ENTRIES)
        )
        if not quotes:
            raise OrderRejected(Cause.UNSUPPORTED, "NoQuoteEntries (295) is 0; name a contract")
        if any(quote.bid_size or quote.offer_size for quote in quotes):
            check_may_enter(session)
            for instrument in list(seen)[:1]:  # they are all on one book
                check_has_account_type(session, instrument, attribution)
        limits = _limits(session, message)
        for instrument in seen if limits is not None else []:
            _check_no_looser(session, limits, instrument)
        first_id = self._state.next_order_id()
        mass_quote = _new_mass_quote(session, message, quotes, first_id, attribution)
        rearm = message.flag(tag.REARM_QUOTES)
        return replace(
            mass_quote, key=decode.key(message), self_trade=mode, limits=limits, rearm=rearm
        )

    def _contract_of(self, session: MemberSession, message: Message, entry: Fields) -> Instrument:
        """Most entries have only a symbol and its prices, and so no other field to check."""
        if entry.is_plain_but_for(_QUOTE_TAGS):
            listings = self._catalog.by_name.get(entry.get(tag.SYMBOL))
            if listings is not None and listings[0].contract is not None:
                return listings[0]
        instrument = named_contract(self._catalog, entry, "bulk quotes")
        check_fields(self._state, session, message, entry)
        return instrument

    def _entry(
        self,
        session: MemberSession,
        message: Message,
        set_id: bytes,
        entry: Fields,
        seen: dict[Instrument, None],
    ) -> QuoteEntry:
        entry_id = entry.get(tag.QUOTE_ENTRY_ID)
        try:
            decode.check_length(entry_id, "QuoteEntryID (299)")
            instrument = self._contract_of(session, message, entry)
            naming = instruments.naming(entry, instrument)
            if naming:
                decode_attribution.check_size(Attribution(naming=naming))
            _check_may_quote(session, instrument, seen)
            check_reachable(self._state, instrument.key)
            bid, bid_size = _side(session, message, entry, tag.BID_PX, tag.BID_SIZE)
            offer, offer_size = _side(session, message, entry, tag.OFFER_PX, tag.OFFER_SIZE)
            if bid_size and offer_size and bid >= offer:
                raise OrderRejected(Cause.CROSS, "BidPx (132) must be below OfferPx (133)")
            if session.max_quantity or session.max_value:
                check_risk(session, instrument, bid_size, bid)
                check_risk(session, instrument, offer_size, offer)
        except OrderRejected as error:
            return QuoteEntry("", set_id, entry_id, cause=error.cause, text=error.text)
        seen[instrument] = None
        return QuoteEntry(
            instrument.key, set_id, entry_id, bid, bid_size, offer, offer_size, naming=naming
        )

    def _listings_to_cancel(
        self, session: MemberSession, message: Message
    ) -> dict[bytes, dict[str, None]]:
        """Returns, by book, the listings where the session has quotes that this cancel names."""
        decode.check_length(message.get(tag.QUOTE_ID), "QuoteID (117)")
        named = self._named_contracts(message)
        books: dict[bytes, dict[str, None]] = {}
        for gateway_order in session.ledger.open_orders():
            instrument = self._catalog.by_key.get(gateway_order.order.listing)
            is_quote = len(instructions_of(gateway_order.order).quote_id) > 0
            if instrument is not None and is_quote and (named is None or instrument in named):
                check_reachable(self._state, instrument.key)
                books.setdefault(instrument.book, {})[instrument.key] = None
        return books

    def _named_contracts(self, message: Message) -> set[Instrument] | None:
        """Returns the contracts that a QuoteCancel names, or None if it is for all of them."""
        kind, entries = message.count(tag.QUOTE_CANCEL_TYPE), message.entries(tag.NO_QUOTE_ENTRIES)
        if kind == _ALL:
            return None
        if kind not in (_BY_SYMBOL, _BY_UNDERLYING) or not entries:
            rule = "it must be 4 for all, or with entries 1 by symbol or 3 by product group"
            raise unsupported("QuoteCancelType (298)", message.get(tag.QUOTE_CANCEL_TYPE), rule)
        if kind == _BY_SYMBOL:
            return {named_contract(self._catalog, entry, "bulk quotes") for entry in entries}
        return {
            instrument
            for entry in entries
            for inner in entry.entries(tag.NO_UNDERLYINGS) or [entry]
            for instrument in self._group(inner.get(tag.UNDERLYING_SYMBOL) or entry.get(tag.SYMBOL))
        }

    def _group(self, named: bytes) -> list[Instrument]:
        name = shown(named)
        underlying = self._catalog.by_name.get(named)
        names = {name, name if underlying is None else underlying[0].symbol.decode()}
        listings = self._catalog.by_key.values()
        found = [each for each in listings if names & {each.product.id, each.product.underlying}]
        if not name or not found:
            text = f"UnderlyingSymbol (311) is {name!r}, which is no product group or underlying"
            raise OrderRejected(Cause.UNKNOWN_SYMBOL, text)
        return found


def _new_mass_quote(
    session: MemberSession,
    message: Message,
    quotes: tuple[QuoteEntry, ...],
    first_id: int,
    attribution: Attribution | None,
) -> MassQuote:
    listing = next((quote.listing for quote in quotes if quote.listing), "")
    ids = (listing, first_id, session.comp_id, message.get(tag.QUOTE_ID), session.member)
    level = mass_quote_acks.level_of(message)
    return MassQuote(*ids, quotes, attribution=attribution, response_level=level)


def _check_may_quote(
    session: MemberSession, instrument: Instrument, seen: dict[Instrument, None]
) -> None:
    makers = instrument.product.market_makers
    if makers is not None and session.member not in makers:
        text = f"member {session.member} is not enrolled to quote {instrument.product.id}"
        raise OrderRejected(Cause.BLOCKED, text)
    if instrument in seen:
        text = f"Symbol (55) is {shown(instrument.symbol)!r}, which an earlier entry has quoted"
        raise OrderRejected(Cause.DUPLICATE, text)
    if seen and next(iter(seen)).book != instrument.book:
        text = f"{shown(instrument.symbol)} is on another book than the message's first contract"
        raise OrderRejected(Cause.UNSUPPORTED, text)


def _side(
    session: MemberSession, message: Message, entry: Fields, price_tag: int, size_tag: int
) -> tuple[int, int]:
    """Reads the price and size of one side of a quote. A size of 0 withdraws that side."""
    bidding = price_tag == tag.BID_PX
    price_field = "BidPx (132)" if bidding else "OfferPx (133)"
    size_field = "BidSize (134)" if bidding else "OfferSize (135)"
    size = decode.size(entry, size_tag, size_field, -1)
    if size == 0 or (size < 0 and not entry.has(price_tag)):
        return 0, 0
    if size < 0:
        usual = tag.DEF_BID_SIZE if bidding else tag.DEF_OFFER_SIZE
        size = decode.size(message, usual, session.dictionary.label(usual), -1)
    if size < 0:
        raise OrderRejected(Cause.QUANTITY, f"{size_field} is missing; a price needs it")
    return decode.decimal(entry, price_tag, price_field, "a size"), size


def _limits(session: MemberSession, message: Message) -> QuoteLimits | None:
    stated = {}
    for name, number in _LIMIT_TAGS.items():
        if message.has(number):
            field = session.dictionary.label(number)
            if name.endswith("value"):
                stated[name] = decode.decimal(message, number, field, "")
            else:
                stated[name] = decode.size(message, number, field, 0)
            most = MAX_INTERVAL_MS if name == "interval" else stated[name]
            if not 0 < stated[name] <= most:
                rule = "it must be above zero"
                if stated[name] > 0:
                    rule += f", and {most} at most"
                raise unsupported(field, message.get(number), rule)
    if "interval" in stated:
        stated["interval"] *= MILLISECOND
    return QuoteLimits(**stated) if stated else None


def _check_no_looser(
    session: MemberSession, own: QuoteLimits | None, instrument: Instrument
) -> None:
    assert instrument.contract is not None
    for name, number in _LIMIT_TAGS.items():
        stated, venue = getattr(own, name), getattr(instrument.contract.quote_limits, name)
        if stated and venue and (stated < venue if name == "interval" else stated > venue):
            text = f"{session.dictionary.label(number)} is looser than the venue's limit for "
            raise OrderRejected(Cause.QUOTE_PROTECTION, text + shown(instrument.symbol))
