from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.config.listings import listings
from exchange.config.load import load, parse
from exchange.config.recurrence import Recurrence
from support.wire import SECOND
from support.world import instrument, venue_toml


@pytest.mark.parametrize("path", sorted(VENUES.glob("*.toml")), ids=lambda path: path.name)
def test_the_ready_venues_load(path):
    assert listings(load(path))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"gateway": {"prot": 1}}, "gateway.prot: unknown key; did you mean 'port'?"),
        ({"gatewya": {}}, "gatewya: unknown key; did you mean 'gateway'?"),
        (
            {"sessions": {"B": {"pasword": "x"}}},
            "sessions[2].pasword: unknown key; did you mean 'p",
        ),
        ({"gateway": {"port": 70000}}, "gateway.port: it must be less than or equal to 65535, not"),
        ({"venue": {"shards": True}}, "venue.shards: it must be a valid integer, not True"),
        ({"venue": {"time_zone": "America/Toronot"}}, "did you mean 'America/Toronto'?"),
        ({"journal": {"sync": "yes"}}, "journal.sync: it must be 'os' or 'always', not 'yes'"),
        ({"book": {"model": "beta"}}, "books[1].model: 'beta' is not a market model; choose from"),
        ({"book": {"delay_ms": [3, 1]}}, "books[1].delay_ms: it must be milliseconds from 0"),
        ({"book": {"id": "A/B"}}, "books[1].id: 'A/B' must be letters"),
        ({"instrument": {"books": ["MIAN"]}}, "there is no book 'MIAN'; did you mean 'MAIN'?"),
        ({"instrument": {"previous_close": "10,5"}}, "'10,5' is not a number written with a"),
        (
            {"instrument": {"tick": "0.0000001"}},
            "instruments[1].tick: 0.0000001 must be above zero",
        ),
        ({"more": instrument("ABC")}, "instruments[2].symbol: 'ABC' appears twice"),
        ({"more": "[[members]]\nid = 1"}, "members[5].id: 1 is kept for anonymous orders"),
        ({"more": "[[books]]\nid = 'X'"}, "books[2].model: this key is required"),
        ({"book": {"schedule": "DAY"}}, "books[1].schedule: there is no schedule 'DAY'"),
        ({"book": {"ticks": [["1", "0.01"]]}}, "books[1].ticks: its prices must start at 0"),
        ({"book": {"freeze_percent": 0}}, "must be a percentage above zero"),
        ({"instrument": {"odd_lot_dealer": 5}}, "odd_lot_dealer: there is no [[members]] table"),
        ({"more": "[[schedules]]\nid = 'D'\nopen = '17:00'"}, "must come in that order"),
        ({"more": "[[schedules]]\nid = 'D'\ndays = ['Lundi']"}, "'Lundi' is not a day of the"),
        ({"more": "[[schedules]]\nid = 'D'\nclose = '25:00'"}, "schedules[1].close: hour must be"),
        ({"more": "oops"}, "not valid TOML: Expected '=' after a key"),
        ({"more": "a = \u201cb\u201d"}, "the file has curly quotes"),
        ({"sessions": {"A": {"member": 99}}}, "sessions[1].member: there is no [[members]] table"),
        (
            {"sessions": {"A": {"fix": "4.3"}}},
            "sessions[1].fix: it must be '4.2', '4.4' or '5.0SP2'",
        ),
        ({"sessions": {"A": {"reset_at": "Someday 1:00"}}}, "is not a time such as"),
        ({"sessions": {"A": {"password": "env:NO_SUCH"}}}, "variable NO_SUCH is not set"),
        ({"sessions": {"A": {"password": "scrypt:12"}}}, "not a whole hash"),
        ({"sessions": {"A": {"certificate_name": "a"}}}, "it needs gateway.tls.client_ca"),
        ({"every": {"bundle": "x"}}, "sessions[1].bundle: 'x' is also used by another member"),
        ({"gateway": {"host": "0.0.0.0"}}, "sessions[1].password: A has none, and gateway.host"),
        ({"more": "[gateway.tls]\ncertificate = 'no'\nkey = 'no'"}, "there is no file no"),
    ],
)
def test_each_mistake_is_one_line_with_the_file_the_key_and_the_cause(settings, message):
    with pytest.raises(ConfigError) as caught:
        parse(venue_toml(**settings), Path("venue.toml"))
    assert str(caught.value).startswith("venue.toml: ")
    assert message in str(caught.value)
    assert "\n" not in str(caught.value)


def test_a_bad_secret_is_not_repeated():
    with pytest.raises(ConfigError) as caught:
        parse(venue_toml(every={"password": 31337}, admin={"token": "a 31337"}), Path("v"))
    assert "31337" not in str(caught.value)


@pytest.mark.parametrize("more", [{"every": {"password": "x"}}, {}])
def test_off_loopback_with_passwords_or_with_leave_to_have_none(more):
    gateway = {"host": "0.0.0.0", "allow_no_password": not more}
    assert parse(venue_toml(gateway=gateway, **more), Path("v")).gateway.host == "0.0.0.0"


def test_numbers_without_quotes_are_read_exactly():
    text = venue_toml({"delay_ms": 0.35}, {"previous_close": 1.1, "tick": 0.1}, every={"fix": 4.2})
    config = parse(text, Path("v"))
    (rules,) = listings(config)
    assert (rules.previous_close, rules.ticks, rules.max_delay) == (
        1_100_000,
        ((0, 100_000),),
        350_000,
    )
    assert config.sessions[0].fix.value == "4.2"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_file_however_an_editor_saved_it(tmp_path, encoding, newline):
    text = "# Montréal\n" + venue_toml()
    (tmp_path / "v.toml").write_text(text, encoding, newline=newline)
    assert load(tmp_path / "v.toml") == parse(text, Path("v"))


def test_a_legacy_code_page_is_named_not_guessed(tmp_path):
    (tmp_path / "v.toml").write_text("\n# Montréal\n", "cp1252")
    with pytest.raises(ConfigError, match="line 2: byte 0xe9 is not valid UTF-8; save the file as"):
        load(tmp_path / "v.toml")


def test_a_recurrence_keeps_local_time_over_daylight_saving():
    toronto = ZoneInfo("America/Toronto")
    saturday = int(datetime(2026, 3, 7, 17, tzinfo=toronto).timestamp()) * SECOND
    assert Recurrence.parse("17:00").next_after(saturday, toronto) == saturday + 23 * 3600 * SECOND
    assert Recurrence.parse("sat 17:00").next_after(saturday - 1, toronto) == saturday
