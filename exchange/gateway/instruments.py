"""Finds the instrument that a message names, in any of the ways that FIX has for naming one."""

from typing import Final

from exchange.fix import tag
from exchange.fix.fitting import with_suffix
from exchange.fix.message import Fields
from exchange.fix.values import shown
from exchange.gateway import codes, security_fields
from exchange.market.commands import is_strategy
from exchange.sequencer.catalog import Catalog, Instrument

# SecurityIDSource (22)
_CUSIP: Final = b"1"
_ISIN: Final = b"4"
_SYMBOL_SOURCES: Final = (b"5", b"8", b"A")  # a RIC, an exchange's symbol and Bloomberg's

_NAMING_TAGS: Final = (
    tag.SYMBOL,
    tag.SYMBOL_SFX,
    tag.SECURITY_ID,
    tag.SECURITY_ID_SOURCE,
    tag.SECURITY_TYPE,
    tag.CFI_CODE,
    tag.MATURITY_MONTH_YEAR,
    tag.MATURITY_DAY,
    tag.MATURITY_DATE,
    tag.PUT_OR_CALL,
    tag.STRIKE_PRICE,
    tag.SECURITY_EXCHANGE,
)
_BOOK_FIELDS: Final = {
    tag.EX_DESTINATION: "ExDestination (100)",
    tag.SECURITY_EXCHANGE: "SecurityExchange (207)",
    tag.MARKET_SEGMENT_ID: "MarketSegmentID (1300)",
}
_MOST_LISTED: Final = 5


class NotListed(Exception):
    """A request names an instrument or a book that the venue does not have."""


class UnknownSymbol(NotListed):
    """Nothing is listed under the name at all."""


def resolve(catalog: Catalog, fields: Fields) -> list[Instrument]:
    """Returns the listings of the one symbol that the fields describe, its default book first."""
    if fields.is_plain():
        listings = catalog.by_name.get(fields.get(tag.SYMBOL))
        if listings is not None:
            return listings
    name = full_symbol(fields)
    candidates = _candidates(catalog, fields, name)
    identified = _by_security_id(catalog, fields, name, not candidates)
    if identified:
        agreed = [each for each in identified if each in candidates]
        if candidates and not agreed:
            raise NotListed(_disagreement(fields, name, identified[0][0]))
        candidates = agreed or identified
    if not candidates:
        raise _unknown(fields, name)
    problems = [_problem(catalog, fields, each[0], bool(identified)) for each in candidates]
    fitting = [each for each, problem in zip(candidates, problems, strict=True) if not problem]
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        some = b", ".join([each[0].symbol for each in fitting[:_MOST_LISTED]]).decode()
        text = f"{len(fitting)} instruments fit, among them {some}"
        raise NotListed(f"{text}; name one by its symbol, or describe it fully")
    if len(candidates) == 1:
        raise NotListed(problems[0])
    described = as_sent(fields).replace(b"\x01", b" ").strip()
    raise NotListed(f"no listed instrument fits {shown(described)}")


def for_order(catalog: Catalog, fields: Fields) -> Instrument:
    listings = resolve(catalog, fields)
    if fields.is_plain():
        return listings[0]
    number = book_tag(catalog, fields)
    return on_book(catalog, listings, fields.get(number), _BOOK_FIELDS[number])


def book_tag(catalog: Catalog, fields: Fields) -> int:
    """Returns the tag with which an order chooses its book; ExDestination if it chooses none.

    Order systems put the instrument's home market in SecurityExchange. That field therefore gives
    way to ExDestination, and is ignored if it names no book of this venue.
    """
    if not fields.has(tag.EX_DESTINATION):
        for number in (tag.SECURITY_EXCHANGE, tag.MARKET_SEGMENT_ID):
            if fields.get(number) in catalog.books:
                return number
    return tag.EX_DESTINATION


def for_query(catalog: Catalog, fields: Fields) -> Instrument:
    """Finds the listing for a message in which SecurityExchange is the way to choose a book."""
    book = fields.get(tag.SECURITY_EXCHANGE)
    return on_book(catalog, resolve(catalog, fields), book, "SecurityExchange (207)")


def on_book(catalog: Catalog, listings: list[Instrument], name: bytes, field: str) -> Instrument:
    """Chooses among a symbol's listings. An empty name chooses its default book."""
    if not len(name):
        return listings[0]
    book = catalog.books.get(name)
    for instrument in listings:
        if instrument.book == book:
            return instrument
    books = shown(b", ".join([instrument.book for instrument in listings]))
    raise NotListed(f"{field} is {shown(name)!r}; {shown(listings[0].symbol)} trades on {books}")


def full_symbol(fields: Fields) -> bytes:
    """Returns Symbol with any SymbolSfx. It is empty if the message has no real Symbol."""
    symbol = fields.get(tag.SYMBOL)
    if symbol in (b"", codes.NO_SYMBOL):
        return b""
    return with_suffix(symbol, fields.get(tag.SYMBOL_SFX))


def as_sent(fields: Fields) -> bytes:
    """Returns the fields that name the instrument, as the member wrote them."""
    return b"".join([fields.encode(number) for number in _NAMING_TAGS if fields.has(number)])


def naming(fields: Fields, instrument: Instrument) -> bytes:
    """Returns the fields with which answers must name the instrument.

    It is empty if the instrument's own symbol says all that the member said.
    """
    if fields.get(tag.SYMBOL) == instrument.symbol and not instrument.has_own_fields:
        return b""
    symbol = b"" if fields.has(tag.SYMBOL) else b"55=%b\x01" % instrument.symbol
    currency = b"15=%b\x01" % instrument.currency if instrument.currency else b""
    return symbol + as_sent(fields) + currency


def naming_with_book(fields: Fields, instrument: Instrument, book: bytes) -> bytes:
    """Likewise, for a message that gives the book in SecurityExchange.

    `book` is the name by which the member chose the book, if it did.
    """
    names = naming(fields, instrument)
    if not names and book in (b"", instrument.book):
        return b""
    return (names or b"55=%b\x01" % instrument.symbol) + b"207=%b\x01" % (book or instrument.book)


def other_than_order(catalog: Catalog, fields: Fields, instrument: Instrument, sent: bytes) -> str:
    """Says how a cancel or a replace names another instrument than its order's; else it is empty.

    `sent` is the order's own naming. The request need not repeat all of that.
    """
    if not (fields.has(tag.SYMBOL) or fields.has(tag.SECURITY_ID)):
        return ""
    if fields.is_plain() and fields.get(tag.SYMBOL) == instrument.symbol:
        return ""
    stated = [fields.encode(number) for number in _NAMING_TAGS[:-1] if fields.has(number)]
    if all(b"\x01" + each in b"\x01" + sent for each in stated):
        return security_fields.contradiction(fields, instrument, True)
    rule = "it must be the same as on the order"
    try:
        named = resolve(catalog, fields)[0]
    except UnknownSymbol:
        return f"Symbol (55) is {shown(full_symbol(fields))!r}; {rule}"
    except NotListed as error:
        return str(error)
    if named.symbol == instrument.symbol:
        return ""
    if named.symbol == fields.get(tag.SYMBOL):
        return f"Symbol (55) is {shown(named.symbol)!r}; {rule}"
    return f"the instrument is {shown(named.symbol)}; {rule}, {shown(instrument.symbol)}"


def _candidates(catalog: Catalog, fields: Fields, name: bytes) -> list[list[Instrument]]:
    """Finds the instrument of this name, and the contracts on it if the fields ask for one."""
    named = catalog.by_name.get(name)
    found = [] if named is None else [named]
    if security_fields.asks_for_contract(fields) and (named is None or named[0].contract is None):
        root = name if named is None else named[0].symbol
        wants_legs = security_fields.asks_for_strategy(fields)
        contracts = catalog.contracts_on(root)
        return [each for each in contracts if is_strategy(each[0].rules) == wants_legs] + found
    return found


def _by_security_id(
    catalog: Catalog, fields: Fields, name: bytes, is_last_resort: bool
) -> list[list[Instrument]]:
    """One ISIN may be listed in several currencies, so this can find several instruments."""
    security_id, source = fields.get(tag.SECURITY_ID), fields.get(tag.SECURITY_ID_SOURCE)
    if not security_id:
        return []
    if source in (b"", _ISIN, _CUSIP):
        if found := catalog.by_security_id(security_id):
            return found
    # A private id could equal an unrelated symbol by chance, so it must not overrule Symbol.
    if source in _SYMBOL_SOURCES or (not name and source != _ISIN and source != _CUSIP):
        named = catalog.by_name.get(security_id)
        if named is not None and (is_last_resort or security_id != fields.get(tag.SYMBOL)):
            return [named]
    return []


def _problem(catalog: Catalog, fields: Fields, instrument: Instrument, is_identified: bool) -> str:
    source, security_id = fields.get(tag.SECURITY_ID_SOURCE), fields.get(tag.SECURITY_ID)
    own = instrument.isin if source == _ISIN else instrument.cusip if source == _CUSIP else b""
    if security_id and own and security_id != own:
        said = f"SecurityID (48) is {shown(security_id)!r}"
        return f"{said}; that of {shown(instrument.symbol)} is {shown(own)}"
    problem = security_fields.contradiction(fields, instrument, is_identified)
    return problem or security_fields.legs_problem(fields, instrument, catalog)


def _disagreement(fields: Fields, name: bytes, identified: Instrument) -> str:
    said = f"SecurityID (48) is {shown(fields.get(tag.SECURITY_ID))!r}"
    return f"{said}, which is {shown(identified.symbol)}; but Symbol (55) is {shown(name)!r}"


def _unknown(fields: Fields, name: bytes) -> NotListed:
    if name:
        field = (
            "Symbol (55)" if name == fields.get(tag.SYMBOL) else "Symbol (55) with SymbolSfx (65)"
        )
        return UnknownSymbol(f"{field} is {shown(name)!r}, which is not listed")
    if security_id := fields.get(tag.SECURITY_ID):
        return NotListed(f"SecurityID (48) is {shown(security_id)!r}, which is not listed")
    if fields.has(tag.SYMBOL):
        return NotListed(f"Symbol (55) is {shown(codes.NO_SYMBOL)!r}, which is not listed")
    return NotListed("Symbol (55) is missing")
