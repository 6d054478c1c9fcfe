"""Checks that the tables of a configuration fit together."""

from collections.abc import Hashable, Iterator, Sequence
from ipaddress import ip_address

from exchange.config.any_symbol import equity_books
from exchange.config.checks.dictionaries import missing_for_reports
from exchange.config.checks.names import InstrumentNames, book_name_problems
from exchange.config.checks.products import contract_problems, leg_problems, product_problems
from exchange.config.checks.schedules import closing_call_problems, schedule_problems
from exchange.config.fields import nearest
from exchange.config.internal_sessions import INTERNAL_SESSIONS
from exchange.config.listings import has_closing_call, has_thresholds, primary_book
from exchange.config.schema import BookTable, Config, InstrumentTable, Role, SessionTable
from exchange.market.enums import ANONYMOUS_BROKER
from exchange.market.models import MODELS

# About what the makers show at one price. Less, and a sweep moves the quote past its own fills.
_LEAST_IMPACT_LOTS_PER_BOOK = 20
_CLOSING_KEYS = ["closing_band_percent", "closing_band_ticks", "extension_band_percent"]
_CLOSING_KEYS += ["imbalance_interval_seconds"]
_BREAKER_KEYS = "breaker_percent breaker_ticks breaker_window_seconds breaker_halt_seconds"


def problems(config: Config) -> Iterator[str]:
    yield from _repeats("books", "id", [book.id for book in config.books])
    yield from _repeats("instruments", "symbol", [each.symbol for each in config.instruments])
    yield from _repeats("members", "id", [member.id for member in config.members])
    yield from _repeats("sessions", "comp_id", [session.comp_id for session in config.sessions])
    yield from book_name_problems(config)
    if config.venue.regular_open >= config.venue.regular_close:
        yield "venue: regular_open must come before regular_close"
    yield from _schedule_problems(config)
    for number, book in enumerate(config.books, 1):
        yield from (f"books[{number}].{each}" for each in _book_problems(book, config))
    yield from _repeats("products", "id", [product.id for product in config.products])
    for number, product in enumerate(config.products, 1):
        yield from (f"products[{number}].{each}" for each in product_problems(product, config))
    names = InstrumentNames()
    for number, instrument in enumerate(config.instruments, 1):
        yield from (f"instruments[{number}].{p}" for p in instrument_problems(instrument, config))
        if problem := names.add(instrument):
            yield f"instruments[{number}].{problem}"
    for number, member in enumerate(config.members, 1):
        if member.id == ANONYMOUS_BROKER:
            yield f"members[{number}].id: {ANONYMOUS_BROKER} is kept for anonymous orders"
    for number, session in enumerate(config.sessions, 1):
        yield from (f"sessions[{number}].{each}" for each in _session_problems(session, config))
    if (config.cluster.user is None) != (config.cluster.password is None):
        yield "cluster: user and password go together"
    if (tls := config.cluster.tls) and tls.key and not tls.certificate:
        yield "cluster.tls.key: it needs a certificate"
    yield from (f"gateway.guest_dictionaries: {each}" for each in guest_problems(config))
    yield from (f"gateway.guest_{key}: {why}" for key, why in guest_report_problems(config))
    if config.gateway.any_symbol and not equity_books(config):
        yield "gateway.any_symbol: it lists shares, and every book is for derivatives"
    if config.gateway.admit_guests and _needs_passwords(config):
        yield f"gateway.admit_guests: guests have no password, {_exposed(config)}"


def guest_problems(config: Config) -> Iterator[str]:
    """Checks the guests' dictionaries."""
    owns = config.gateway.guest_dictionaries
    if owns and not config.gateway.admit_guests:
        yield "it means nothing without admit_guests"
    for index, own in enumerate(owns):
        if any(other.version is own.version for other in owns[:index]):
            yield f"{own.path} is the second dictionary for FIX {own.version.value}"
        elif b"8" not in own.outgoing.messages:
            yield f"{own.path} lacks ExecutionReport, which a guest gets"


def guest_report_problems(config: Config) -> Iterator[tuple[str, str]]:
    """Yields each of `pending_reports` and `done_for_day` that guests cannot have, and why."""
    gateway = config.gateway
    for key in _report_keys(gateway.guest_pending_reports, gateway.guest_done_for_day):
        if not gateway.admit_guests:
            yield key, "it means nothing without admit_guests"
        for own in gateway.guest_dictionaries:
            yield from (
                (key, f"{own.path} {why}") for why in missing_for_reports(own.outgoing, key)
            )


def _report_keys(pending_reports: bool, done_for_day: bool) -> list[str]:
    return ["pending_reports"] * pending_reports + ["done_for_day"] * done_for_day


def reference_problems(config: Config) -> Iterator[str]:
    """Checks the keys that name instruments. Call it once any CSV file of them has been read."""
    known = {each.symbol: each for each in config.instruments}
    for number, instrument in enumerate(config.instruments, 1):
        yield from (f"instruments[{number}].{each}" for each in leg_problems(instrument, known))
    yield from _breaker_problems(config)
    for symbol in config.simulation.symbols:
        if symbol not in known:
            hint = nearest(symbol, list(known))
            yield f"simulation.symbols: there is no instrument {symbol!r}; {hint}"
        elif known[symbol].legs:
            yield f"simulation.symbols: {symbol} is a strategy; name its legs instead"
        elif (lots := config.simulation.impact_lots) is not None:
            least = _LEAST_IMPACT_LOTS_PER_BOOK * len(known[symbol].books)
            if lots < least:
                yield (
                    f"simulation.impact_lots: {lots} would let a round trip in {symbol} make a "
                    f"profit; it must be at least {least}, which is "
                    f"{_LEAST_IMPACT_LOTS_PER_BOOK} for each of the symbol's books"
                )


def _breaker_problems(config: Config) -> Iterator[str]:
    """A book with no symbols yet may have the keys, since the operator can list some."""
    books = {book.id: book for book in config.books}
    for number, book in enumerate(config.books, 1):
        for key in sorted(book.model_fields_set & set(_BREAKER_KEYS.split())):
            primaries = [
                primary_book(e, books).id for e in config.instruments if book.id in e.books
            ]
            if primaries and book.id not in primaries:
                yield (
                    f"books[{number}].{key}: a circuit breaker follows its symbol's primary "
                    f"listing, and {book.id} has none; set the key on {primaries[0]}"
                )


def _repeats(table: str, key: str, values: Sequence[Hashable]) -> Iterator[str]:
    seen: set[Hashable] = set()
    for number, value in enumerate(values, 1):
        if value in seen:
            yield f"{table}[{number}].{key}: {value!r} appears twice"
        seen.add(value)


def instrument_problems(instrument: InstrumentTable, config: Config) -> Iterator[str]:
    known = [book.id for book in config.books]
    for book in instrument.books:
        if book not in known:
            yield f"books: there is no book {book!r}; {nearest(book, known)}"
    for table in config.books:
        if table.id in instrument.books and table.routes_to not in (None, *instrument.books):
            yield f"books: {table.id} routes to {table.routes_to}, so that must be among them"
    if len(set(instrument.books)) < len(instrument.books):
        yield "books: a book appears twice"
    dealer = instrument.odd_lot_dealer
    if dealer and all(member.id != dealer for member in config.members):
        yield f"odd_lot_dealer: there is no [[members]] table with id = {dealer}"
    yield from contract_problems(instrument, config)


def _book_problems(book: BookTable, config: Config) -> Iterator[str]:
    model = MODELS[book.model]
    has = {
        "signal signal_window_ms signal_percent signal_hold_ms": model.signal,
        "large_lots large_value block_value": model.dark,
        "improvement_ticks": model.dark or model.intents,
        "routes_to intent_threshold": model.intents,
        "ticks": not model.intents,
        "lots": not (model.intents or model.derivatives),
        "bid_ask_limits freeze_percent": not model.derivatives,
        "opening_band_percent non_client_seconds": not model.derivatives,
        "on_open_orders closing_call reserve cross_interference": model.is_lit_equity,
        "indicative_size": model.is_lit_equity or model.derivatives,
        "thresholds threshold_percents opening_auction": model.is_lit_equity or model.dark,
        _BREAKER_KEYS: model.is_lit_equity or model.dark,
    }
    for key in [key for keys, applies in has.items() if not applies for key in keys.split()]:
        if key in book.model_fields_set:
            yield f"{key}: it means nothing on a book whose model is {book.model}"
    for key in _CLOSING_KEYS if not has_closing_call(book) else []:
        if key in book.model_fields_set:
            yield f"{key}: it means nothing on a book with no closing call"
    if "threshold_percents" in book.model_fields_set and not has_thresholds(book):
        yield "threshold_percents: it means nothing without thresholds = true"
    if not book.threshold_percents:
        yield "threshold_percents: it is empty; for no thresholds, write thresholds = false"
    if book.on_open_orders and not book.opening_auction:
        yield "on_open_orders: they need an opening, and the book has opening_auction = false"
    if book.extension_band_percent < book.closing_band_percent:
        yield "extension_band_percent: it must be at least closing_band_percent"
    if book.protected and (model.signal or model.intents):
        yield f"protected: a book whose model is {book.model} follows the quote, and cannot set it"
    if model.derivatives and (book.protected or any(book.delay_ms or ())):
        key = "protected" if book.protected else "delay_ms"
        yield f"{key}: it means nothing on a book whose model is {book.model}"
    schedule = next((each for each in config.schedules if each.id == book.schedule), None)
    for key in ("latest_open", "pre_close", "early", "extended"):
        if not model.derivatives and getattr(schedule, key, None) is not None:
            yield f"schedule: {book.schedule} has the key {key}, which is for derivatives"
    if schedule is not None and has_closing_call(book):
        yield from (f"schedule: {book.schedule}{each}" for each in closing_call_problems(schedule))
    for key in ("closing_call", "after_close"):
        if model.derivatives and schedule is not None and key in schedule.model_fields_set:
            yield f"schedule: {book.schedule} has the key {key}, which is for equities"
    models = {each.id: MODELS[each.model] for each in config.books}
    hosts = [name for name, m in models.items() if m.is_lit_equity]
    if model.intents and book.routes_to not in hosts:
        hint = nearest(book.routes_to or "", hosts)
        yield f"routes_to: it must name the lit book behind it; {hint}"


def _schedule_problems(config: Config) -> Iterator[str]:
    known = [schedule.id for schedule in config.schedules]
    yield from _repeats("schedules", "id", known)
    for number, schedule in enumerate(config.schedules, 1):
        yield from (f"schedules[{number}]{each}" for each in schedule_problems(schedule))
        books = [book for book in config.books if book.schedule == schedule.id]
        equities = [book for book in books if not MODELS[book.model].derivatives]
        if equities and "closing_call" in schedule.model_fields_set:
            if not any(has_closing_call(book) for book in equities):
                yield f"schedules[{number}].closing_call: no book on {schedule.id} has the call"
        if equities and schedule.after_close is not None:
            if not any(MODELS[book.model].is_lit_equity for book in equities):
                yield f"schedules[{number}].after_close: no book on {schedule.id} is lit"
    for number, book in enumerate(config.books, 1):
        if book.schedule is not None and book.schedule not in known:
            hint = nearest(book.schedule, known)
            yield f"books[{number}].schedule: there is no schedule {book.schedule!r}; {hint}"


def _session_problems(session: SessionTable, config: Config) -> Iterator[str]:
    if session.comp_id in INTERNAL_SESSIONS:
        yield f"comp_id: {session.comp_id} is one of the venue's own sessions"
    if all(member.id != session.member for member in config.members):
        yield f"member: there is no [[members]] table with id = {session.member}"
    if session.cancel_on_disconnect and session.role is not Role.TRADING:
        yield f"cancel_on_disconnect: a {session.role.value} session has no orders"
    if session.bundle and any(
        other.bundle == session.bundle and other.member != session.member
        for other in config.sessions
    ):
        yield f"bundle: {session.bundle!r} is also used by another member"
    if (own := session.dictionary) is not None:
        if own.version is not session.fix:
            versions = f"FIX {own.version.value}, but the session's `fix` is {session.fix.value}"
            yield f"dictionary: {own.path} is for {versions}"
        elif session.role in (Role.TRADING, Role.DROP_COPY) and b"8" not in own.outgoing.messages:
            yield f"dictionary: {own.path} lacks ExecutionReport, which this session gets"
    for key in _report_keys(session.pending_reports, session.done_for_day):
        if session.role not in (Role.TRADING, Role.DROP_COPY):
            yield f"{key}: a {session.role.value} session gets no ExecutionReports"
        elif own is not None:
            yield from (
                f"{key}: {own.path} {why}" for why in missing_for_reports(own.outgoing, key)
            )
    tls = config.gateway.tls
    if session.certificate_name and not (tls and tls.client_ca):
        yield "certificate_name: it needs gateway.tls.client_ca"
    if not (session.password or session.certificate_name) and _needs_passwords(config):
        yield f"password: {session.comp_id} has none, {_exposed(config)}"


def _needs_passwords(config: Config) -> bool:
    return not (config.gateway.allow_no_password or _is_loopback(config.gateway.host))


def _exposed(config: Config) -> str:
    return (
        f"and gateway.host {config.gateway.host!r} is not loopback; "
        "to allow that, set gateway.allow_no_password = true"
    )


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
