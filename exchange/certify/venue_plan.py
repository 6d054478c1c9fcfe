"""Works out the configuration of the harness's private venue.

It starts from the built-in file or from the broker's own, and adds what the scenarios need.
"""

import tomllib
from dataclasses import dataclass, field
from decimal import Decimal
from math import ceil
from pathlib import Path
from ssl import SSLContext
from typing import Any

import tomli_w

from exchange.bundled import VENUES
from exchange.certify.brokers.identity import Identity
from exchange.config import dictionaries
from exchange.config.any_symbol import equity_books
from exchange.config.fields import nearest
from exchange.config.files.text import ConfigError, read_text
from exchange.config.listings import has_closing_call, listings, listings_of
from exchange.config.load import load, parse
from exchange.config.passwords import hash_password
from exchange.config.schema import Config, InstrumentTable, Role, SessionTable, TlsTable
from exchange.config.tls import tls_context
from exchange.fix.version import Version
from exchange.market.commands import book_and_symbol, kind_of
from exchange.market.models import MODELS
from exchange.market.prices import band, format_price

Table = dict[str, Any]

OTHER_SIDE = "CERTIFY-OTHER"
MEMBERS = (7, 8)  # the broker's and the other side's, unless the broker's file says otherwise

_BUILT_IN = VENUES / "certify.toml"
# The variables that name something in the built-in file.
_SYMBOLS = {"symbol": "ABC", "future": "FUT1", "next": "FUT2", "spread": "FUT1-2"}
_BOOKS = {"book": "ALPHA", "host": "MAIN", "smart": "ALPHA-X", "dark": "ALPHA-DRK"}
_BOOKS |= {"atx": "ATX", "mx": "MX"}
_MODELS = {"smart": "alpha-x", "dark": "alpha-drk", "atx": "atx"}
_DEALER_SYMBOL = "ODD"
_CLOSING_BOOK = "CLOSING"
_TICK = "0.01"
_CHEAP = 10  # below this price, a dark order needs more shares to be large
_LOT = 100  # the scenarios trade in multiples of this


@dataclass(frozen=True)
class BrokerSetup:
    """How the broker's client is set up. What is None comes from `config`, or has its default."""

    comp_id: str | None = None
    target: str | None = None
    version: Version | None = None
    password: str | None = field(default=None, repr=False)
    config: Path | None = None
    dictionary: Path | None = None
    ignore_unknown_tags: bool = False
    variables: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class VenuePlan:
    tables: Table
    config: Config
    broker: Identity
    sessions: tuple[SessionTable, SessionTable]  # the broker's, and its drop copy
    members: tuple[int, int]
    variables: dict[str, str]  # those that differ from the scenario files' own
    file_tls: TlsTable | None  # the tap speaks TLS in the venue's place

    def tls(self, certificate: Path | None, key: Path | None, ca: Path | None) -> SSLContext | None:
        """Returns the context for these files, or else for those of the broker's configuration."""
        if not (certificate or key or ca):
            return tls_context(self.file_tls)
        if certificate is None:
            raise ConfigError("--tls-key and --tls-client-ca need --tls-certificate")
        files = TlsTable.model_construct(
            certificate=certificate, key=key or certificate, client_ca=ca
        )
        return tls_context(files, "TLS")


def drop_copy_of(comp_id: str) -> str:
    return f"{comp_id}-COPY"


def plan_venue(setup: BrokerSetup) -> VenuePlan:
    original = load(file := setup.config or _BUILT_IN)
    tables = _always_open(file, original)
    session = _broker_session(tables, original, setup)
    members = (session["member"], next(each for each in MEMBERS[::-1] if each != session["member"]))
    if setup.config is None:
        variables = _rename(tables, setup.variables)
    else:
        variables = _own_names(original, setup.variables, file)
        variables = _choose_futures(tables, original, variables)
        if equity_books(original):
            variables = _choose(original, variables, file)
        else:  # the scenarios about the session need shares too
            tables["books"].append({"id": _BOOKS["book"], "model": "alpha"})
            usual = {"symbol": _SYMBOLS["symbol"], "books": [_BOOKS["book"]]}
            tables["instruments"].append(usual | {"previous_close": "50.00"})
    if 0 < Decimal(variables.get("price", _CHEAP)) < _CHEAP:
        variables = {"large": str(10_000 * ceil(_CHEAP / Decimal(variables["price"])))} | variables
    copy = _add_sessions(tables, session, members[1], setup)
    _add_dealers(tables, variables, members)
    variables = _add_closing_book(tables, variables)
    config = parse(tomli_w.dumps(tables), Path(f"the harness's venue, made from {file.name}"))
    own, drop_copy = (
        next(each for each in config.sessions if each.comp_id == table["comp_id"])
        for table in (session, copy)
    )
    broker = Identity(own.comp_id, config.venue.comp_id, own.fix, setup.password)
    return VenuePlan(
        tables, config, broker, (own, drop_copy), members, variables, original.gateway.tls
    )


def _always_open(file: Path, config: Config) -> Table:
    """Returns the file's tables, less all that would close a book, trade on it or bind a port."""
    tables = tomllib.loads(read_text(file), parse_float=Decimal)
    for name in ("admin", "journal", "cluster", "simulation", "schedules"):
        tables.pop(name, None)
    venue, gateway = tables.setdefault("venue", {}), tables.setdefault("gateway", {})
    _drop([venue], "instruments_file")
    _drop([gateway], "host", "port", "tls", "any_symbol")
    # The scenarios expect only the reports that every session gets.
    _drop(tables.setdefault("sessions", []), "pending_reports", "done_for_day")
    _drop(tables["books"] + tables.get("products", []), "schedule", "strategy_schedule")
    _drop(tables["sessions"], "certificate_name", "reset_at", "bundle", "reopen")
    for table, book in zip(tables["books"], config.books, strict=True):
        if has_closing_call(book):  # it may have had one only through its schedule
            table["closing_call"] = True
    venue["reopen_seconds"], gateway["faults"] = 0, True
    guests = config.gateway.guest_dictionaries
    gateway["guest_dictionaries"] = [str(each.path.absolute()) for each in guests]
    for table, session in zip(tables["sessions"], config.sessions, strict=True):
        if session.dictionary is not None:
            table["dictionary"] = str(session.dictionary.path.absolute())
    tables["instruments"] = [
        each.model_dump(mode="json", exclude_defaults=True) for each in config.instruments
    ]
    return tables


def _drop(tables: list[Table], *keys: str) -> None:
    for table in tables:
        for key in keys:
            table.pop(key, None)


def _broker_session(tables: Table, config: Config, setup: BrokerSetup) -> Table:
    trading = [each for each in config.sessions if each.role is Role.TRADING]
    comp_id = setup.comp_id or (trading[0].comp_id if trading else "BROKER1")
    known = next((each for each in config.sessions if each.comp_id == comp_id), None)
    if known is not None and known not in trading:
        raise ConfigError(f"--comp-id: {comp_id} is a {known.role.value} session in {setup.config}")
    if known is None:
        tables["sessions"].append({"comp_id": comp_id, "member": MEMBERS[0]})
    session: Table = next(each for each in tables["sessions"] if each["comp_id"] == comp_id)
    version = setup.version or (known and known.fix)
    if setup.dictionary is not None:
        try:
            own = dictionaries.read(setup.dictionary.absolute())
        except ValueError as error:
            raise ConfigError(f"--dictionary: {error}") from error
        if setup.version not in (None, own.version):
            raise ConfigError(f"--dictionary is for FIX {own.version.value}, but --fix is not")
        version = own.version
    version = version or Version.FIX44
    session.update(fix=version.value, cancel_on_disconnect=True)
    for guest in config.gateway.guest_dictionaries if known is None else []:
        if guest.version is version:
            session["dictionary"] = str(guest.path.absolute())
    if setup.target is not None:
        tables["venue"]["comp_id"] = setup.target
    return session


def _add_sessions(tables: Table, broker: Table, other_member: int, setup: BrokerSetup) -> Table:
    """Adds the other side's session, and a drop copy if there is none. Returns the drop copy."""
    if broker["comp_id"] == OTHER_SIDE:
        raise ConfigError(f"--comp-id: {OTHER_SIDE} is the harness's own session")
    sessions = tables["sessions"] = [e for e in tables["sessions"] if e["comp_id"] != OTHER_SIDE]
    copies = (each for each in sessions if each.get("role") == Role.DROP_COPY.value)
    if (copy := next((e for e in copies if e["member"] == broker["member"]), None)) is None:
        alike = ("member", "fix", "password", "dictionary")
        copy = {key: broker[key] for key in alike if key in broker}
        copy.update(comp_id=drop_copy_of(broker["comp_id"]), role=Role.DROP_COPY.value)
        sessions.append(copy)
    # A dealer's fills go to its member's first trading session.
    sessions.sort(key=lambda each: each is not broker)
    given = {
        "password": setup.password and hash_password(setup.password),
        "dictionary": setup.dictionary and str(setup.dictionary.absolute()),
        "ignore_unknown_tags": setup.ignore_unknown_tags,
    }
    for session in (broker, copy):
        session.update({key: value for key, value in given.items() if value})
    sessions.append({"comp_id": OTHER_SIDE, "member": other_member, "fix": broker["fix"]})
    return copy


def _rename(tables: Table, given: dict[str, str]) -> dict[str, str]:
    """Gives the built-in symbols and books the broker's names, and the symbol its price."""
    instruments, books = tables["instruments"], tables["books"]
    if "price" in given or "tick" in given:  # a low price would have a larger lot and a finer tick
        price, tick = given.get("price", instruments[0]["previous_close"]), given.get("tick", _TICK)
        if Decimal(tick) <= 0 or Decimal(price) % Decimal(tick):
            raise ConfigError(f"--set: the price {price} is not a multiple of the tick, {tick}")
        instruments[0].update(previous_close=price, tick=tick, lot=_LOT)
    if "settlement" in given:
        for future in (each for each in instruments if "product" in each):
            future["previous_close"] = given["settlement"]
    legs = [leg for each in instruments for leg in each.get("legs", [])]
    symbols = _new_names(_SYMBOLS, given, [each["symbol"] for each in instruments])
    names = _new_names(_BOOKS, given, [each["id"] for each in books])
    for table in instruments + legs:
        table["symbol"] = symbols.get(table["symbol"], table["symbol"])
    for table in instruments:
        table["books"] = [names.get(each, each) for each in table["books"]]
    for table in books:
        table.update({k: names.get(table[k], table[k]) for k in ("id", "routes_to") if k in table})
    return dict(given)


def _new_names(usual: dict[str, str], given: dict[str, str], taken: list[str]) -> dict[str, str]:
    """A name that the venue already has chooses that symbol or book, and renames nothing."""
    return {old: given[key] for key, old in usual.items() if given.get(key, old) not in taken}


def _own_names(config: Config, given: dict[str, str], file: Path) -> dict[str, str]:
    """Checks the symbols and books that the user has set, and replaces each alias."""
    symbols = {name: each for each in config.instruments for name in (each.symbol, *each.aliases)}
    books = {name: each for each in config.books for name in (each.id, *each.aliases)}
    values = dict(given)
    for key, name in given.items():
        known = symbols if key in _SYMBOLS else books if key in _BOOKS else None
        if known is not None and name not in known:
            raise ConfigError(f"--set {key}={name}: {file} has none; {nearest(name, list(known))}")
        if known is not None:
            values[key] = symbols[name].symbol if key in _SYMBOLS else books[name].id
    return values


def _choose(config: Config, values: dict[str, str], file: Path) -> dict[str, str]:
    """Chooses the symbol and the books of the broker's own file on which the scenarios play."""
    books = {each.id: each for each in config.books}

    def lit_books(instrument: InstrumentTable) -> list[str]:
        models = {name: MODELS[books[name].model] for name in instrument.books}
        lit = [n for n, m in models.items() if not (m.dark or m.intents or m.derivatives)]
        return [name for name in lit if values.get("book", name) == name]

    wanted = [
        each for each in config.instruments if values.get("symbol", each.symbol) == each.symbol
    ]
    for instrument in filter(lit_books, wanted):
        book = lit_books(instrument)[0]
        rules = listings_of(instrument, config, {})[instrument.books.index(book)]
        close = instrument.previous_close
        if _LOT % band(rules.lots, close) == 0:
            tick = band(rules.ticks, close)
            chosen = {"symbol": instrument.symbol, "book": book, "tick": format_price(tick)}
            chosen["price"] = format_price(close - close % tick)
            for key, model in _MODELS.items():
                if found := [name for name in instrument.books if books[name].model == model]:
                    chosen[key] = found[0]
            if "atx" in chosen:
                chosen["host"] = books[chosen["atx"]].routes_to or book
            return chosen | values
    raise ConfigError(
        f"{file}: the scenarios need a symbol on a lit book, with a board lot that divides {_LOT}; "
        "choose one with --set symbol=... and --set book=..."
    )


def _choose_futures(tables: Table, config: Config, values: dict[str, str]) -> dict[str, str]:
    """Chooses a future, with a spread on it if there is one, and lets the broker quote it."""
    contracts = {book_and_symbol(e.listing)[1]: e for e in listings(config) if e.contract}
    futures = {
        name for name, e in contracts.items() if e.contract and kind_of(e.contract) == "future"
    }
    spreads = {
        each.legs[0].symbol: {"next": each.legs[1].symbol, "spread": each.symbol}
        for each in reversed(config.instruments)
        if [leg.ratio for leg in each.legs] == [1, -1] and {e.symbol for e in each.legs} <= futures
    }
    first = min(contracts, key=lambda name: (name not in spreads, name not in futures), default="")
    if (future := values.get("future", first)) not in futures:
        return values
    rules = contracts[future]
    chosen = {"future": future, "mx": book_and_symbol(rules.listing)[0], **spreads.get(future, {})}
    chosen["settlement"] = format_price(rules.previous_close)
    chosen["future_tick"] = format_price(band(rules.ticks, rules.previous_close))
    usual = tomllib.loads(read_text(_BUILT_IN))["products"][0]
    instrument = next(each for each in tables["instruments"] if each["symbol"] == future)
    products = tables.setdefault("products", [])
    if "product" not in instrument:
        products.append({"id": instrument.setdefault("product", OTHER_SIDE)})
    for product in (each for each in products if each["id"] == instrument["product"]):
        _drop([product], "committed_minimum", *(key for key in product if key.startswith("quote_")))
        product.update(usual | {"id": product["id"]})
    return chosen | values


def _add_dealers(tables: Table, variables: dict[str, str], members: tuple[int, int]) -> None:
    """The broker is the odd-lot dealer in one symbol, and a third member in the usual one."""
    symbol, book = (
        variables.get("symbol", _SYMBOLS["symbol"]),
        variables.get("book", _BOOKS["book"]),
    )
    if symbol == _DEALER_SYMBOL:
        raise ConfigError(f"the harness keeps the symbol {symbol} for itself; choose another")
    dealer = max(members) + 1
    instruments = [each for each in tables["instruments"] if each["symbol"] != _DEALER_SYMBOL]
    for each in instruments:
        if each["symbol"] == symbol:
            each["odd_lot_dealer"] = dealer
            # An order that names no book goes to the first.
            each["books"].sort(key=lambda name: name != book)
    odd = {"symbol": _DEALER_SYMBOL, "books": [book], "previous_close": "10.00", "tick": "0.01"}
    tables["instruments"] = [*instruments, odd | {"lot": _LOT, "odd_lot_dealer": members[0]}]
    ids = [*(each["id"] for each in tables.get("members", [])), *members, dealer]
    tables["members"] = [{"id": each} for each in dict.fromkeys(ids)]


def _add_closing_book(tables: Table, variables: dict[str, str]) -> dict[str, str]:
    """Lists the usual symbol on a book for the closing suite. Returns the variables."""
    taken = {name for each in tables["books"] for name in (each["id"], *each.get("aliases", []))}
    if (name := variables.get("closing", _CLOSING_BOOK)) in taken and "closing" in variables:
        raise ConfigError(f"--set closing={name}: the harness adds this book, so name a new one")
    while name in taken:
        name += "2"
    # It must change nothing on the other books, and must not depend on the time of day.
    book: Table = {"id": name, "model": "tsx", "protected": False, "thresholds": False}
    book |= {"ticks": [["0", variables.get("tick", _TICK)]], "lots": [["0", _LOT]]}
    tables["books"].append(book | {"closing_band_percent": "0.0001", "closing_band_ticks": 1})
    for instrument in tables["instruments"]:
        if instrument["symbol"] == variables.get("symbol", _SYMBOLS["symbol"]):
            instrument["books"].append(name)
    return variables if name == _CLOSING_BOOK else variables | {"closing": name}
