"""Describes the build and the venue, for the start-up notice, `check` and `--version`."""

import socket
import sys
from pathlib import Path
from urllib.parse import quote

from exchange.cli.common.build import COMPILED, describe_build
from exchange.config.listings import listings
from exchange.config.quickfix import address, host_and_port
from exchange.config.schedule import date_of
from exchange.config.schema import Config, SessionTable
from exchange.market.commands import ListingRules, book_and_symbol, kind_of
from exchange.market.prices import band, format_price
from exchange.sim.scripts.loading import Script, load_scripts

_MOST_LINES = 30


def at_start(
    config: Config, data: Path, fix: socket.socket, admin: socket.socket, token: str
) -> str:
    http = f"http://{address(*admin.getsockname()[:2])}"
    # A token that outlives the run is kept out of logs; the console then asks for it.
    secret = config.admin.token and not sys.stdout.isatty()
    lines = [
        describe_build(),
        summary(config, fix.getsockname()[1]),
        *_section("HTTP", [http if config.admin.token else f"{http}  token {token}"]),
        *_section("Console", [f"{http}/" + ("" if secret else f"#token={quote(token, safe='')}")]),
        *_section("Data", [str(data)]),
    ]
    if not COMPILED:
        lines.append(
            "Uncompiled, it is several times slower; pip compiles it if it finds a compiler."
        )
    return "\n".join([*lines, "Ready. Ctrl-C stops the venue."])


def summary(config: Config, fix_port: int) -> str:
    gateway = config.gateway
    senders = [_session(each) for each in config.sessions]
    if gateway.admit_guests:
        senders.append("any, in FIX 4.2, 4.4 or 5.0SP2, with no password")
    if reports := _reports(gateway.guest_pending_reports, gateway.guest_done_for_day):
        senders.append(f"those get {' and '.join(reports)}")
    for own in gateway.guest_dictionaries:
        senders.append(f"those in FIX {own.version.value} have the dictionary {own.path}")
    fix_address = host_and_port(gateway.host, fix_port) + (" (TLS)" if gateway.tls else "")
    scripts = load_scripts(config)
    # These are listed only to be scripted, so the rules of their books do not matter.
    scripted = {name for script in scripts if script.takes_every_order for name in script.symbols}
    shown = [each for each in listings(config) if book_and_symbol(each.listing)[1] not in scripted]
    lines = [
        *_section("FIX", [fix_address]),
        *_section("TargetCompID", [config.venue.comp_id]),
        *_section("SenderCompID", senders or ["none: add a [[sessions]] table"]),
        *_section("Symbols", [_listing(each) for each in shown] or ["none"] * (not scripts)),
        *_section("Scripts", [_script(each) for each in scripts]),
    ]
    if simulated := config.simulation.symbols:
        others = "the other symbols above are" if gateway.any_symbol else "any other symbol is"
        lines += _section("Simulated", [f"{', '.join(simulated)}; {others} quiet"])
    if gateway.any_symbol:
        rule = "any_symbol lists an unknown symbol at its first order, with simulated traders"
        lines += _section("Any symbol", [f"{rule}; the cap is {gateway.max_any_symbols}"])
    return "\n".join(lines)


def _section(title: str, rows: list[str]) -> list[str]:
    if len(rows) > _MOST_LINES:
        rows = [*rows[:_MOST_LINES], f"and {len(rows) - _MOST_LINES} more"]
    return [f"  {'' if index else title:<14}{row}" for index, row in enumerate(rows)]


def _script(script: Script) -> str:
    return f"{', '.join(sorted(script.symbols)) or script.name}: {script.title}"


def _session(session: SessionTable) -> str:
    params = [f"FIX {session.fix.value}", f"member {session.member}", session.role.value]
    if session.dictionary is not None:
        params.append(f"dictionary {session.dictionary.path}")
    params += _reports(session.pending_reports, session.done_for_day)
    return f"{session.comp_id}: {', '.join(params)}" + (", password" if session.password else "")


def _reports(pending_reports: bool, done_for_day: bool) -> list[str]:
    return ["pending reports"] * pending_reports + ["Done For Day"] * done_for_day


def _listing(rules: ListingRules) -> str:
    book, symbol = book_and_symbol(rules.listing)
    delay = " to ".join(f"{end / 1e6:g}" for end in sorted({rules.min_delay, rules.max_delay}))
    tick, lot = (band(bands, rules.previous_close) for bands in (rules.ticks, rules.lots))
    if (contract := rules.contract) is not None:
        expiry = f", expires {date_of(contract.expiry)}" if contract.expiry else ""
        return (
            f"{symbol} on {book}: {rules.model} {kind_of(contract)}{expiry}, settlement "
            f"{format_price(rules.previous_close)}, tick {format_price(tick)}"
        )
    host = f" in front of {book_and_symbol(rules.atx.host)[0]}" if rules.atx else ""
    return (
        f"{symbol} on {book}: {rules.model}{host}, delay {delay} ms, close "
        f"{format_price(rules.previous_close)}, tick {format_price(tick)}, lot {lot}"
    )
