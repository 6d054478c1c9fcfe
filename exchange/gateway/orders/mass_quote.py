"""Turns a MassQuote (i) or a QuoteCancel (Z) into a command."""

from typing import Final, final

from msgspec.structs import replace

from exchange.config.schema import MAX_INTERVAL_MS
from exchange.fix import tag
from exchange.fix.message import Fields, Message
from exchange.fix.values import MILLISECOND, shown
from exchange.gateway.orders import decode, mass_quote_acks
from exchange.gateway.orders.decode import Unacceptable, unsupported
from exchange.gateway.orders.lookup import named_contract
from exchange.gateway.orders.pretrade import check_may_enter, check_reachable, check_risk
from exchange.gateway.orders.supported import check_account_type
from exchange.gateway.sessions.member_session import Client
from exchange.market.commands import BulkQuote, Marks, Quote, QuoteLimits
from exchange.market.enums import Cause, SelfTrade
from exchange.market.orders import conditions_of
from exchange.sequencer.catalog import Catalog, Listed
from exchange.sequencer.sequencer import Floor
from exchange.state.venue_state import Ledger

_BY_SYMBOL: Final = 1  # QuoteCancelType (298)
_BY_UNDERLYING: Final = 3
_ALL: Final = 4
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
class BulkQuotes:
    def __init__(self, ledger: Ledger, catalog: Catalog, floor: Floor) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._floor = floor

    def quote(self, client: Client, message: Message, now: int) -> None:
        try:
            bulk = self._bulk(client, message)
        except Unacceptable as error:
            mass_quote_acks.refuse(client, message, error, [], now)
            return
        if bulk.listing:
            self._floor.meters.quotes += len(bulk.quotes)
            self._floor.submit(bulk, now)
        else:
            mass_quote_acks.refuse(client, message, None, list(bulk.quotes), now)

    def cancel(self, client: Client, message: Message, now: int) -> None:
        """Each book that has quotes to cancel answers for itself."""
        try:
            books = self._quoted(client, message)
        except Unacceptable as error:
            mass_quote_acks.refuse(client, message, error, [], now)
            return
        for listings in books.values():
            quotes = tuple(Quote(listing) for listing in listings)
            bulk = _begin(client, message, quotes, 0, Marks(route=message.return_route()))
            self._floor.submit(replace(bulk, cancel_type=message.count(tag.QUOTE_CANCEL_TYPE)), now)
        if not books:
            mass_quote_acks.nothing_to_cancel(client, message, now)

    def _bulk(self, client: Client, message: Message) -> BulkQuote:
        decode.check_length(message.get(tag.QUOTE_ID), "QuoteID (117)")
        marks, mode = decode.marks(message), decode.self_trade(message) or SelfTrade.NM
        decode.check_size(marks)
        check_account_type(marks)
        if mode is SelfTrade.XM:
            raise unsupported("SelfTradeMode (7713)", b"XM", "only dark books take that")
        for quote_set in message.entries(tag.NO_QUOTE_SETS):
            decode.check_length(quote_set.get(tag.QUOTE_SET_ID), "QuoteSetID (302)")
        seen: dict[Listed, None] = {}
        quotes = tuple(
            self._entry(client, message, each.get(tag.QUOTE_SET_ID), entry, seen)
            for each in message.entries(tag.NO_QUOTE_SETS)
            for entry in each.entries(tag.NO_QUOTE_ENTRIES)
        )
        if not quotes:
            raise Unacceptable(Cause.UNSUPPORTED, "NoQuoteEntries (295) is 0; name a contract")
        if any(quote.bid_size or quote.offer_size for quote in quotes):
            check_may_enter(client)
        limits = _limits(client, message)
        for listed in seen if limits is not None else []:
            _check_no_looser(client, limits, listed)
        bulk = _begin(client, message, quotes, self._ledger.next_order_id(), marks)
        rearm = message.flag(tag.REARM_QUOTES)
        return replace(bulk, key=decode.key(message), self_trade=mode, limits=limits, rearm=rearm)

    def _entry(
        self,
        client: Client,
        message: Message,
        set_id: bytes,
        entry: Fields,
        seen: dict[Listed, None],
    ) -> Quote:
        entry_id = entry.get(tag.QUOTE_ENTRY_ID)
        try:
            decode.check_length(entry_id, "QuoteEntryID (299)")
            listed = named_contract(self._catalog, entry, "bulk quotes")
            _check_may_quote(client, listed, seen)
            check_reachable(self._ledger, listed.key)
            bid, bid_size = _side(client, message, entry, tag.BID_PX, tag.BID_SIZE)
            offer, offer_size = _side(client, message, entry, tag.OFFER_PX, tag.OFFER_SIZE)
            if bid_size and offer_size and bid >= offer:
                raise Unacceptable(Cause.CROSS, "BidPx (132) must be below OfferPx (133)")
            if client.max_quantity or client.max_value:
                check_risk(client, listed, bid_size, bid)
                check_risk(client, listed, offer_size, offer)
        except Unacceptable as error:
            return Quote("", set_id, entry_id, cause=error.cause, text=error.text)
        seen[listed] = None
        return Quote(listed.key, set_id, entry_id, bid, bid_size, offer, offer_size)

    def _quoted(self, client: Client, message: Message) -> dict[bytes, dict[str, None]]:
        """By book, the listings in which the session has quotes that this message names."""
        decode.check_length(message.get(tag.QUOTE_ID), "QuoteID (117)")
        named = self._named(message)
        books: dict[bytes, dict[str, None]] = {}
        for ticket in client.account.open_tickets():
            listed = self._catalog.by_key.get(ticket.order.listing)
            is_quote = len(conditions_of(ticket.order).quote_id) > 0
            if listed is not None and is_quote and (named is None or listed in named):
                check_reachable(self._ledger, listed.key)
                books.setdefault(listed.book, {})[listed.key] = None
        return books

    def _named(self, message: Message) -> set[Listed] | None:
        """None for all."""
        kind, entries = message.count(tag.QUOTE_CANCEL_TYPE), message.entries(tag.NO_QUOTE_ENTRIES)
        if kind == _ALL:
            return None
        if kind not in (_BY_SYMBOL, _BY_UNDERLYING) or not entries:
            rule = "it must be 4 for all, or with entries 1 by symbol or 3 by product group"
            raise unsupported("QuoteCancelType (298)", message.get(tag.QUOTE_CANCEL_TYPE), rule)
        if kind == _BY_SYMBOL:
            return {named_contract(self._catalog, entry, "bulk quotes") for entry in entries}
        return {listed for entry in entries for listed in self._group(entry)}

    def _group(self, entry: Fields) -> list[Listed]:
        inner = [*entry.entries(tag.NO_UNDERLYINGS), entry][0]
        name = shown(inner.get(tag.UNDERLYING_SYMBOL) or entry.get(tag.SYMBOL))
        listings = self._catalog.by_key.values()
        found = [each for each in listings if name in (each.product.id, each.product.underlying)]
        if not name or not found:
            text = f"UnderlyingSymbol (311) is {name!r}, which is no product group or underlying"
            raise Unacceptable(Cause.UNKNOWN_SYMBOL, text)
        return found


def _begin(
    client: Client, message: Message, quotes: tuple[Quote, ...], first_id: int, marks: Marks | None
) -> BulkQuote:
    listing = next((quote.listing for quote in quotes if quote.listing), "")
    ids = (listing, first_id, client.comp_id, message.get(tag.QUOTE_ID), client.member)
    level = mass_quote_acks.level_of(message)
    return BulkQuote(*ids, quotes, marks=marks, response_level=level)


def _check_may_quote(client: Client, listed: Listed, seen: dict[Listed, None]) -> None:
    makers = listed.product.market_makers
    if makers is not None and client.member not in makers:
        text = f"member {client.member} is not enrolled to quote {listed.product.id}"
        raise Unacceptable(Cause.BLOCKED, text)
    if listed in seen:
        text = f"Symbol (55) is {shown(listed.symbol)!r}, which an earlier entry has quoted"
        raise Unacceptable(Cause.DUPLICATE, text)
    if seen and next(iter(seen)).book != listed.book:
        text = f"{shown(listed.symbol)} is on another book than the message's first contract"
        raise Unacceptable(Cause.UNSUPPORTED, text)


def _side(
    client: Client, message: Message, entry: Fields, price_tag: int, size_tag: int
) -> tuple[int, int]:
    """The price and the size, which is 0 to withdraw the side."""
    bidding = price_tag == tag.BID_PX
    price_field = "BidPx (132)" if bidding else "OfferPx (133)"
    size_field = "BidSize (134)" if bidding else "OfferSize (135)"
    size = decode.size(entry, size_tag, size_field, -1)
    if size == 0 or (size < 0 and not entry.has(price_tag)):
        return 0, 0
    if size < 0:
        usual = tag.DEF_BID_SIZE if bidding else tag.DEF_OFFER_SIZE
        size = decode.size(message, usual, client.dictionary.label(usual), -1)
    if size < 0:
        raise Unacceptable(Cause.QUANTITY, f"{size_field} is missing; a price needs it")
    return decode.decimal(entry, price_tag, price_field, "a size"), size


def _limits(client: Client, message: Message) -> QuoteLimits | None:
    stated = {}
    for name, number in _LIMIT_TAGS.items():
        if message.has(number):
            field = client.dictionary.label(number)
            if name.endswith("value"):
                stated[name] = decode.decimal(message, number, field, "")
            else:
                stated[name] = decode.size(message, number, field, 0)
            most = MAX_INTERVAL_MS if name == "interval" else stated[name]
            if not 0 < stated[name] <= most:
                rule = "it must be above zero" + (
                    f", and {most} at most" if stated[name] > 0 else ""
                )
                raise unsupported(field, message.get(number), rule)
    if "interval" in stated:
        stated["interval"] *= MILLISECOND
    return QuoteLimits(**stated) if stated else None


def _check_no_looser(client: Client, own: QuoteLimits | None, listed: Listed) -> None:
    assert listed.contract is not None
    for name, number in _LIMIT_TAGS.items():
        stated, venue = getattr(own, name), getattr(listed.contract.quote_limits, name)
        if stated and venue and (stated < venue if name == "interval" else stated > venue):
            text = f"{client.dictionary.label(number)} is looser than the venue's limit for "
            raise Unacceptable(Cause.QUOTE_PROTECTION, text + shown(listed.symbol))
