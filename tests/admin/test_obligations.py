"""What an operator sees of market makers' obligations, and of a cancel by consent."""

import asyncio
import json
from pathlib import Path

import pytest

from exchange.admin.read_throttle import ReadThrottle
from exchange.audit.presence import PresenceMeter
from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from exchange.journal.segments import Segments
from exchange.operations.reload import reload
from exchange.testing import Venue, VenueError
from support import montreal
from support.process import run
from support.world import World, venue_toml

ASSIGNED = ('market_makers="all"', "assignments=[{member=11}]")


@pytest.mark.slow
def test_presence_and_consent_through_the_api_ctl_and_exports(tmp_path):
    file = tmp_path / "venue.toml"
    file.write_text(venue_toml(**montreal.venue(*ASSIGNED, venue={"clock": "adjustable"})))
    with Venue(file) as venue:

        def ctl(*words):
            said = run("ctl", "--url", venue.url, "--token", venue.token, *words, cwd=".")
            assert said[0] == 0, said
            return said[1]

        def export(name):
            said = run("export", name, "--data", ".", "--format", "jsonl", cwd=venue.data)[1]
            return [json.loads(line) for line in said.splitlines()]

        venue.move_clock(f"{(day := '2091-03-05')}T10:00")
        for side in ("buy", "sell"):
            venue.api("POST", "/orders", symbol="F1", side=side, size=1, price="97.55")
        venue.move_clock(f"{day}T10:40")
        cancel = "/books/MAIN/F1/trades/1/cancel"
        for wrong in ("soon", "25:00", day, 5):
            with pytest.raises(VenueError, match="is not a time"):
                venue.api("POST", cancel, ground="consent", requested_at=wrong)
        ctl("cancel-trade", "MAIN/F1/1", "--ground", "consent", "--requested-at", "10:14")
        timeline = venue.api("GET", "/orders/1")["timeline"]
        assert f"had asked at {day}T15:14:00" in timeline[-1]["what"]
        ctl("unstable", "P")
        assert [each["unstable"] for each in venue.api("GET", "/assignments")] == [True]
        (today,) = venue.api("GET", "/presence")
        assert (today["day"], today["presence_percent"], today["met"]) == (day, 0, False)
        assert [each["symbol"] for each in today["series"]] == "ABC CALL F1 F2 F3 PUT".split()
        assert str(today["counted_seconds"]) in ctl("presence", "--day", day)
        assert export("presence")[-1]["counted_seconds"] == today["counted_seconds"]
        (cancelled,) = [each for each in export("actions") if "consent" in each["action"]]
        assert "10:14:00" in cancelled["action"]
        assert cancelled["time"].startswith(f"{day}T15:40")
        venue.move_clock("2091-03-06T10:00")
        assert venue.api("GET", "/presence")[0]["met"] is None
        assert venue.api("GET", f"/presence?day={day}")[0]["series"] == today["series"]


def test_a_stand_in_is_measured_from_the_reload():
    world = World(**montreal.venue(*ASSIGNED))
    world.wait(60_000)
    changed = venue_toml(**montreal.venue("assignments=[{member=12}]"))
    reload(world.venue, parse(changed, Path("venue.toml")), [])
    world.wait(120_000)
    said = [line.partition(" minutes")[0] for line in montreal.presence(world.venue)]
    assert said == ["member 11 covered 0 of 6", "member 12 covered 0 of 12"]


def test_an_archived_journal_is_measured_from_its_oldest_snapshot():
    sizes = {"segment_bytes": 4096, "snapshot_bytes": 4096, "keep_bytes": 4096}
    world = World(**montreal.venue(*ASSIGNED, journal=sizes))
    maker = world.logon("A", heartbeat=0)
    maker.send("i", montreal.mass_quote("q", ["CALL 10 at 1.00 by 10 at 1.25"]))
    segments, meter = world.venue.state.journal.segments, PresenceMeter()
    for number in range(100):
        maker.order(f"o{number}", "buy", 1, "9.00")
        world.wait(1000)
    list(meter.read(Segments(segments.disk)))
    (found,) = meter.presence(world.venue.state.day, world.venue.trading_time())
    assert not found.whole_day
    assert found.counted_seconds == 6 * found.covered_seconds > 0


def test_trading_goes_on_while_presence_is_read(monkeypatch):
    monkeypatch.setattr("exchange.admin.read_throttle._SLICE_SECONDS", 0)
    world = World(**montreal.venue(*ASSIGNED))
    maker, meter = world.logon("A", heartbeat=0), PresenceMeter()
    for number in range(10):
        maker.send("i", montreal.mass_quote(f"q{number}", ["CALL 10 at 1.00 by 10 at 1.25"]))
        world.wait(1000)
    journal, now, orders = world.venue.state.journal, world.venue.trading_time(), []

    async def read_twice_while_trading():
        throttle = ReadThrottle()
        reads = [meter.read(Segments(journal.segments.disk), journal.position) for _ in "12"]
        both = asyncio.gather(*(throttle.gather((None for _ in each), 1) for each in reads))
        while not both.done():
            orders.append(maker.order(f"o{len(orders)}", "buy", 1, "9.00"))
            await asyncio.sleep(0)

    asyncio.run(read_twice_while_trading())
    (found,) = meter.presence(world.venue.state.day, now)
    assert len(orders) >= 10
    assert (found.covered_seconds, found.counted_seconds) == (10, 60)


@pytest.mark.parametrize(
    "assignments, problem",
    [
        ("{member=99}", r"no \[\[members\]\] table with id = 99"),
        ("{member=11},{member=11}", "already assigned to member 11"),
        ("{member=11,spread=[]}", "at least one band"),
        ("{member=11,presence_percent=101}", "cannot be above 100"),
    ],
)
def test_a_wrong_assignment_is_named(assignments, problem):
    with pytest.raises(ConfigError, match=problem):
        parse(venue_toml(**montreal.venue(f"assignments=[{assignments}]")), Path("venue.toml"))
