from collections import Counter
from datetime import datetime
from pathlib import Path

import pytest

from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.config.listings import listings
from exchange.config.load import load, parse
from exchange.config.schedule import Schedule, day_number
from exchange.market.commands import Leg
from support import montreal
from support.wire import SECOND
from support.world import venue_toml

MONTREAL = load(VENUES / "montreal.toml")
DAY = day_number(datetime(2031, 3, 3).date())


def phase_changes(name, day=DAY):
    schedule = next(each for each in MONTREAL.schedules if each.id == name)
    zone = MONTREAL.venue.time_zone
    return [
        (f"{datetime.fromtimestamp(at / SECOND, zone):%H:%M:%S}", change.phase.name.lower())
        for at, change in Schedule(schedule, zone).on(day, {})
    ]


def test_the_index_futures_hours():
    assert phase_changes("INDEX") == [
        ("05:30:00", "pre_open"),
        ("05:59:00", "no_cancel"),
        ("06:00:00", "open"),
        ("09:15:00", "pre_open"),
        ("09:29:00", "no_cancel"),
        ("09:30:00", "open"),
        ("16:15:00", "closed"),
    ]


def test_the_random_moment_spreads_over_its_window_and_follows_the_seed():
    events = Counter(phase_changes("RATES", DAY + 7 * week)[2][0] for week in range(400))
    assert (min(events), len(events)) == ("05:59:45", 30)
    assert max(events) <= "06:00:15"
    schedule, zone = MONTREAL.schedules[0], MONTREAL.venue.time_zone
    days = [Schedule(schedule, zone, seed).on(DAY, {}) for seed in (1, 1, 2)]
    assert days[0] == days[1] != days[2]


def refusal(text):
    with pytest.raises(ConfigError) as error:
        parse(text, Path("v.toml"))
    return str(error.value).removeprefix("v.toml: ")


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ('no_cancel="09:27:59"', ": a no-cancel stage lasts at most two minutes"),
        ('no_cancel="09:28"\nrandom_seconds=1', ": a no-cancel stage lasts at most two minutes"),
        ('no_cancel="09:29:50"\nrandom_seconds=15', ": pre_open, no_cancel and open less random"),
        ("random_seconds=16", ".random_seconds: it must be less than or equal to 15"),
        ('closing_no_cancel="15:59"', ".closing_no_cancel: it needs pre_close"),
        ('pre_close="16:01"', ": pre_close must not come after close"),
        ('early={pre_open="05:30",open="07:01"}', ": early.open must not come after pre_open"),
        ('auctions=[{pre_open="09:00",open="10:00"}]', ": open must not come after auctions[1]"),
        ('auctions=[{pre_open="15:00",open="16:00"}]', ": the end of auctions[1] must not come"),
        ('auctions=[{pre_open="10:00",open="10:05",every_minutes=5}]', ": the end of auctions[1]"),
        ('auctions=[{pre_open="10:00",opens="10:05"}]', ".auctions[1]."),
        ('extended={pre_open="15:00",open="16:10",close="17:00"}', ": close must not come after"),
    ],
)
def test_a_schedules_mistakes(keys, problem):
    text = venue_toml(**montreal.venue(more=f'[[schedules]]\nid="DAY"\n{keys}\n'))
    assert refusal(text).startswith(f"schedules[1]{problem}")


def legs(text):
    pairs = (leg.split(":") for leg in text.split())
    return {"SPREAD": [f"legs=[{', '.join(f'{{symbol={s!r},ratio={r}}}' for s, r in pairs)}]"]}


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        (legs("F1:1"), "legs: a strategy has two or more"),
        (legs("F1:1 F1:-1"), "legs: a strategy has two or more, and each only once"),
        (legs("F1:-1 F2:-1"), "legs: no ratio may be 0, and one at least must be positive"),
        (legs("F1:1 F22:-1"), "legs: there is no instrument 'F22'; did you mean 'F2'?"),
        (legs("F1:1 FLY:-1"), "legs: FLY is itself a strategy"),
        ({"F1": ['previous_close="0"']}, "previous_close: 0.00 must be above zero"),
        ({"F1": ['product="Q"']}, "product: there is no product 'Q'"),
        ({"F1": ["lot=100"]}, "lot: it means nothing on a derivative"),
        ({"F1": ['right="call"']}, "strike: an option needs right and strike"),
        ({"F1": ['expiry="March"']}, "expiry: 'March' is not a date written like 2031-03-17"),
        ({"product": ['underlying="X"', "block_minimum=5"]}, "block_minimum: options and futures"),
        ({"product": ["index_close_trades=true"]}, "index_close_trades: they are block trades"),
        ({"product": ["market_makers=[5]"]}, "market_makers: there is no [[members]] table"),
        ({"product": ['schedule="NO"']}, "schedule: there is no schedule 'NO'"),
    ],
)
def test_a_contracts_mistakes(keys, problem):
    text = venue_toml(book={"model": "mx"}, more=montreal.contracts(**keys))
    assert refusal(text).partition("].")[2].startswith(problem)


@pytest.mark.parametrize(
    ("settings", "problem"),
    [
        ({"instrument": {"multiplier": 5}}, "instruments[1].multiplier: it means nothing on a"),
        ({"book": {"model": "mx", "delay_ms": 1}}, "books[1].delay_ms: it means nothing on a"),
        (
            {"book": {"schedule": "D"}, "more": '[[schedules]]\nid="D"\npre_close="15:00"\n'},
            "books[1].schedule: D has the key pre_close, which is for derivatives",
        ),
        (montreal.venue(simulation={"symbols": ["FLY"]}), "simulation.symbols: FLY is a strategy"),
    ],
)
def test_keys_in_the_wrong_place(settings, problem):
    assert refusal(venue_toml(**settings)).startswith(problem)


@pytest.mark.parametrize("settlement", ["-0.25", "(0.25)", "\u22120.25", "-$0.25"])
def test_contracts_from_a_spreadsheet(tmp_path, settlement):
    (tmp_path / "c.csv").write_text(
        "symbol,books,previous_close,expiry,right,strike,legs\n"
        f"S,MAIN,{settlement},,,,C:1 P:-2\n"
        "C,MAIN,1.75,2031-03-21,Call,50,\n"
        "P,MAIN,1.00,2031-02-21,P,50.5,\n",
        encoding="utf-8",
    )
    text = venue_toml(book={"model": "mx"}, venue={"instruments_file": "c.csv"})
    *_, put, spread = listings(parse(text, tmp_path / "v.toml"))
    assert (spread.previous_close, put.contract.strike) == (-250_000, 50_500_000)
    assert spread.contract.legs == (Leg("MAIN/C", 1), Leg("MAIN/P", -2))
    assert spread.contract.expiry == put.contract.expiry == DAY - 10
