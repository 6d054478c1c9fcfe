"""The `quotes` and `depth` exports, and LOBSTER's pair of files, against the market itself."""

import json
import os
import shutil
from collections import Counter
from random import Random
from zoneinfo import ZoneInfo

import pytest
from msgspec.structs import replace

from exchange.audit.lobster_files import write_pairs
from exchange.audit.public_record import moments
from exchange.audit.quotes import level_rows
from exchange.journal.disk import Folder
from exchange.journal.entries import Started, Step
from exchange.journal.errors import DataError, Unusable
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    DepthQuery,
    ListingRules,
    Order,
    ResolveFreeze,
    SetPhase,
    StartOfDay,
)
from exchange.market.enums import Cause, Phase, Side, TradeKind
from exchange.market.events import JournalledEvent, Trade
from exchange.market.market import RULES_VERSION, Market
from exchange.market.prices import format_price
from exchange.sim.lobster.messages import Kind, read
from exchange.state.recovery import recover
from exchange.state.venue_state import VenueState
from support import contract_flow
from support.fakes import MemoryDisk
from support.flow import CENT, DarkFlow, Flow
from support.process import ROOT, run
from support.world import START

SOAK = int(os.environ.get("SOAK", 0))
ABC, HOUR = "MAIN/ABC", 3600 * 10**9
RULES = ListingRules(ABC, "x", 1000 * CENT, ((0, CENT),), ((0, 100),), True, dealer=9)
TORONTO = ZoneInfo("America/Toronto")


def record(commands, disk=None, rules=RULES_VERSION, recorded_as=lambda command: command):
    """Journals the commands. Returns the journal, and every listing's levels after each step."""
    journal, market, listings, books = Journal(Segments(disk or MemoryDisk())), Market(1), [], []
    journal.open()
    journal.batch.append(Started(0, "test", rules))
    for time, command in commands:
        events = [each for each in market.apply(time, command) if isinstance(each, JournalledEvent)]
        journal.batch.append(Step(time, recorded_as(command), events))
        listings += [command.listing] if isinstance(command, ListingRules) else []
        shown = [market.query(time, DepthQuery(each, 3))[0] for each in listings]
        books.append({each.listing: (each.bids, each.offers) for each in shown})
    journal.commit()
    return Segments(journal.segments.disk), books


def random_flow(flow, seed, number):
    rules = replace(RULES, min_delay=seed % 2 * 3, max_delay=seed % 2 * 3)
    return flow(rules, Random(seed)).commands(number)


def check_depth(segments, books):
    """Compares the rows so far with the market's own answer, at the end of each step."""
    steps, expected, shown = segments.read(0)[1:], iter(books), {}

    def checked():
        waiting = [step.time for step in reversed(steps)]
        for moment in moments(segments):
            yield moment
            if moment.time == waiting[-1]:
                waiting.pop()
                answers = next(expected)
                if getattr(moment.command, "cause", None) is Cause.OPERATOR:
                    continue  # implied orders are published only after the last of these cancels
                for listing, sides in answers.items():
                    levels = [[(format_price(p), *rest) for p, *rest in side] for side in sides]
                    assert shown[listing] == levels
        assert not waiting

    for row in level_rows(checked(), 3, lambda _: True):
        listing = f"{row['book'].decode()}/{row['symbol'].decode()}"
        if row["level"] == 1:
            shown[listing] = [[], []]
        for levels, side in zip(shown[listing], ("bid", "ask"), strict=True):
            if side in row:
                levels.append((row[side], row[f"{side}_size"], row[f"{side}_orders"]))


@pytest.mark.parametrize("seed", range(SOAK * 20 or 2))
@pytest.mark.parametrize("rules", [0, RULES_VERSION])
def test_depth_is_what_the_market_showed_after_each_step(seed, rules):
    check_depth(*record(random_flow(Flow, seed, 300), rules=rules))
    check_depth(*record(random_flow(DarkFlow, seed, 200), rules=rules))
    check_depth(*record(contract_flow.Flow(seed).commands(150), rules=rules))


def test_where_other_rules_matched_differently_the_record_wins():
    def other(command):
        is_rules = isinstance(command, ListingRules)
        return replace(command, member_priority=False) if is_rules else command

    check_depth(*record(random_flow(Flow, 0, 400), rules=0, recorded_as=other))
    with pytest.raises(DataError, match="gives other events"):
        list(moments(record(random_flow(Flow, 0, 400), recorded_as=other)[0]))


@pytest.mark.parametrize("archived", [0, 3])
def test_an_earlier_releases_folder_ends_at_the_books_that_a_restart_finds(tmp_path, archived):
    data = shutil.copytree(ROOT / "tests/data/format-1-killed/data", tmp_path / "data")
    for segment in sorted(data.glob("*.seg"))[:archived]:
        segment.unlink()
    rows = level_rows(moments(Segments(Folder(data))), 1, lambda _: True)
    last = {f"{row['book'].decode()}/{row['symbol'].decode()}": row for row in rows}
    state, market = VenueState(Journal(Segments(Folder(data))), 1), Market(1)
    recover(state)
    market.restore(state.market_state())
    assert last.keys() == state.trading_statuses.keys()
    for listing, row in last.items():
        (depth,) = market.query(state.time, DepthQuery(listing, 1))
        for side, levels in (("bid", depth.bids), ("ask", depth.offers)):
            shown = [(row[side], row[f"{side}_size"])] if side in row else []
            assert shown == [(format_price(price), size) for price, size, _ in levels]


def order(order_id, side, size, price):
    return Order(ABC, order_id, "S", b"%d" % order_id, 2, side, size, price)


def two_days(disk=None):
    commands = [
        RULES,
        order(1, Side.BUY, 300, 999 * CENT),
        order(2, Side.BUY, 100, 998 * CENT),
        AwayQuote("ABC", 997 * CENT, 500),
        order(3, Side.SELL, 100, 999 * CENT),
    ]
    later = [StartOfDay(ABC, 2), Cancel(ABC, 2, "S")]
    timed = [*enumerate(commands, START), *enumerate(later, START + 24 * HOUR)]
    return record(timed, disk)[0]


def test_quotes_have_a_row_for_each_change_of_the_best_prices_or_the_away_quote(tmp_path):
    two_days(Folder(tmp_path))
    printed = run("export", "quotes", "--data", ".", "--format", "jsonl", cwd=tmp_path)[1]
    rows = [json.loads(line) for line in printed.splitlines()]
    assert [(row["bid"], row["bid_size"], row["away_bid"]) for row in rows] == [
        (None, None, None),
        ("9.99", 300, None),
        ("9.99", 300, "9.97"),
        ("9.99", 200, "9.97"),
        ("9.99", 200, None),
    ]
    refusal = "exchange: --format lobster applies only to quotes and depth\n"
    asked = run("export", "trades", "--data", ".", "--format", "lobster", cwd=tmp_path)
    assert asked == (2, "", refusal)


def test_each_day_has_a_pair_of_files_that_stands_alone_and_replaces_no_other(tmp_path):
    files = write_pairs(moments(two_days()), ABC, 1, TORONTO, tmp_path).files
    assert files[0].name == "ABC_2026-03-02_0_86400000_message_1.csv"
    assert [file.read_text().split() for file in files] == [
        [
            "36000.000000001,1,1,300,99900,1",
            "36000.000000002,1,2,100,99800,1",
            "36000.000000004,4,1,100,99900,1",
        ],
        ["9999999999,0,99900,300"] * 2 + ["9999999999,0,99900,200"],
        [
            "36000.000000000,1,1,200,99900,1",
            "36000.000000000,1,2,100,99800,1",
            "36000.000000001,3,2,100,99800,1",
        ],
        ["9999999999,0,99900,200"] * 3,
    ]
    with pytest.raises(Unusable, match="exists; move it"):
        write_pairs(moments(two_days()), ABC, 1, TORONTO, tmp_path)


def test_a_price_that_lobster_cannot_hold_is_refused_and_leaves_no_file(tmp_path):
    commands = [replace(RULES, ticks=((0, 1),)), order(1, Side.BUY, 100, 9_990_050)]
    with pytest.raises(Unusable, match=r"the price 9\.99005 at 2026-03-02T15"):
        write_pairs(moments(record(enumerate(commands, START))[0]), ABC, 1, TORONTO, tmp_path)
    assert not list(tmp_path.iterdir())


def test_an_order_that_crosses_before_an_auction_is_held_back(tmp_path):
    commands = [RULES, SetPhase(ABC, Phase.PRE_OPEN, 1), order(1, Side.SELL, 100, 999 * CENT)]
    commands += [order(2, Side.BUY, 300, 1000 * CENT)]
    early = write_pairs(moments(record(enumerate(commands))[0]), ABC, 1, TORONTO, tmp_path / "a")
    assert "leaves out 1 orders that cross" in early.notes[0]
    commands += [SetPhase(ABC, Phase.OPEN, 1)]
    whole = write_pairs(moments(record(enumerate(commands))[0]), ABC, 1, TORONTO, tmp_path)
    assert [line.partition(",")[2] for line in whole.files[0].read_text().split()] == [
        "7,0,0,0,-1",
        "1,1,100,99900,-1",
        "3,1,100,99900,-1",
        "6,-1,100,100000,-1",
        "1,2,200,100000,1",
        "7,0,0,1,-1",
    ]


@pytest.mark.parametrize("seed", range(SOAK * 8 or 2))
def test_random_flow_plays_back_to_the_same_book(venue, tmp_path, seed):
    commands = list(random_flow(Flow, seed, 500))
    commands = [
        (time, each) for time, each in commands if getattr(each, "phase", 0) != Phase.CLOSED
    ]
    ending = [ResolveFreeze(ABC, False), *[SetPhase(ABC, Phase.OPEN, 1)] * 2]
    segments, books = record(commands + list(enumerate(ending, commands[-1][0] + 1)))
    messages, levels = write_pairs(moments(segments), ABC, 3, TORONTO, tmp_path / "out").files

    events = [event for step in segments.read(0)[1:] for event in step.events]
    trades = [each for each in events if isinstance(each, Trade) and each.listing == ABC]
    shares = Counter()
    for event in read(messages):
        shares[event.kind] += event.size
    assert shares.keys() == set(Kind)
    continuous = sum(each.quantity for each in trades if each.kind is TradeKind.CONTINUOUS)
    public = sum(each.quantity for each in trades if each.kind is not TradeKind.UNSEEN)
    assert shares[Kind.EXECUTION] == continuous
    assert shares[Kind.HIDDEN_EXECUTION] + shares[Kind.CROSS] == public - continuous

    bids, asks = ([(price, size) for price, size, _ in side] for side in books[-1][ABC])
    cells = [int(cell) for cell in levels.read_text().split()[-1].split(",")]
    for at, side in ((0, asks), (2, bids)):
        pairs = zip(cells[at::4], cells[at + 1 :: 4], strict=True)
        assert [(price * 100, size) for price, size in pairs if size] == side

    where = ("--fix-port", venue.fix_port, "--url", venue.url, "--symbol", "ABC", "--book", "MAIN")
    token = ("--token", venue.token) if seed % 2 else ()
    printed = run("lobster", messages, "--speed", "max", *where, *token, cwd=tmp_path)[1]
    assert f"took {continuous:,} shares" in printed
    shown = venue.book("ABC", "MAIN")
    for name, side in (("bids", bids), ("asks", asks)):
        played = [(each["price"], each["size"]) for each in shown[name][:3]]
        assert played == [(format_price(price), size) for price, size in side]
