"""The installed command on config/montreal.toml, with real QuickFIX clients."""

from datetime import datetime

import pytest

from exchange.bundled import VENUES
from exchange.config.load import load
from exchange.config.schedule import Schedule, day_number
from support.montreal import mass_quote, trade_report
from support.process import Server, run
from support.quickfix_client import Initiator
from support.wire import MS, VERSIONS, nanoseconds, order_fields
from support.world import only

pytestmark = pytest.mark.slow

BOND = "/api/books/MX/LGBH31"
MONDAY = datetime(2031, 3, 3)


def serve(folder, version="4.4", venue_keys=""):
    text = (VENUES / "montreal.toml").read_text().replace('# clock = "adj', 'clock = "adj')
    text = text.replace("\nmember = ", f'\nfix = "{version}"\nmember = ')
    (folder / "venue.toml").write_text(text.replace("[venue]\n", f"[venue]\n{venue_keys}", 1))
    return Server(folder, "serve", "--config", "venue.toml", "--data", "data")


def move(server, time):
    assert server.http("POST", "/api/clock", {"to": f"{MONDAY:%Y-%m-%d}T{time}"})[0] == 200


def initiator(server, comp_id):
    return Initiator(server.folder, load(server.folder / "venue.toml"), comp_id, server.port)


@pytest.mark.parametrize("version", VERSIONS)
def test_quickfix_goes_through_an_intraday_auction_and_all_the_rest(tmp_path, version):
    with (
        serve(tmp_path, version) as server,
        initiator(server, "BROKER1") as a,
        initiator(server, "MAKER") as b,
    ):
        a.wait_for("logon")
        b.wait_for("logon")
        move(server, "09:56")
        a.ask("D", f"11=a1|{order_fields('buy', 10, '165.05', 'LGBH31')}")
        b.ask("D", f"11=b1|{order_fields('sell', 4, '164.90', 'LGBH31')}")
        assert server.http("GET", BOND)[1]["indicative"] == {"price": "165.05", "size": 4}
        move(server, "09:59:15")
        (refusal,) = a.ask("F", "11=c1|41=a1|55=LGBH31|54=1|60=<now>")
        assert (refusal.type, "no-cancel stage" in refusal[58]) == ("9", True)
        move(server, "10:00:16")
        assert only(a.take() + b.take(), 32, 31) == ["32=4|31=165.05"] * 2
        assert (
            only(
                b.ask("D", f"11=b2|{order_fields('sell', 6, None, 'LGBH31')}", 2)[1:] + a.take(), 39
            )
            == ["39=2"] * 2
        )

        a.ask("V", "262=m|263=0|264=0|267=2|269=0|269=6|146=1|55=BAXH31")
        quotes = [
            "BAXH31 9 at 97.50 by 9 at 97.51",
            "BAXM31 9 at 97.39 by 9 at 97.40",
            "NO 1 at 1 by none",
        ]
        assert only(b.ask("i", mass_quote("q", quotes)), 297, 368) == ["297=0|368=1"]
        a.ask("V", "262=m|263=0|264=0|266=N|267=1|269=0|146=1|55=BAXH31-M31")
        reports = a.ask("D", f"11=a2|{order_fields('sell', 2, '0.10', 'BAXH31-M31')}", 4)
        assert only(reports[1:], 442, 31) == ["442=3|31=0.10", "442=2|31=97.50", "442=2|31=97.40"]
        assert only(b.take(2), 11) == ["11=q-BAXH31", "11=q-BAXM31"]
        assert only(b.ask("Z", "117=c|298=1|295=1|55=BAXH31"), 297) == ["297=1"]
        assert only(a.ask("e", "324=s|55=SXFH31|263=0"), 333, 332) == ["333=1395.00|332=1605.00"]
        if version == "4.2":
            assert len(a.ask("c", "320=r|321=3", 15)) == 15
        else:
            assert only(a.ask("x", "320=r|559=4"), 393) == ["393=15"]
            a.ask("AE", trade_report("r", "buy", 100, "-1.5", 9, "SXFH31", "20123=C"))
            assert only(b.take(), 35, 856) == ["35=AE|856=1"]
            b.ask("AE", trade_report("s", "sell", 100, "-1.5", 7, "SXFH31", "20123=C"), 2)
            server.http("PUT", "/api/products/SXF/index-close", {"price": "1502.37"})
            assert only(a.take(2)[1:] + b.take(), 150, 31) == ["150=F|31=1500.87"] * 2
        assert a.rejects == b.rejects == []
        assert not {"3", "j"} & (a.heard | b.heard)


def uncross_time():
    config = load(VENUES / "montreal.toml")
    schedule = next(each for each in config.schedules if each.id == "THIN-BONDS")
    times = Schedule(schedule, config.venue.time_zone)
    return times.uncross_time(times.auctions(day_number(MONDAY.date()))[0])


@pytest.mark.slow
@pytest.mark.parametrize("crashes", [False, True])
def test_an_auction_runs_at_its_moment_unless_a_crash_brings_a_pre_open(tmp_path, crashes):
    with serve(tmp_path, venue_keys="seed = 0\n") as server:
        a = server.logon("BROKER1")
        move(server, "09:59:20")
        a.order("a", "buy", 10, "165.05", symbol="LGBH31")
        a.order("b", "sell", 4, "164.90", symbol="LGBH31")
        a.take(2)
        assert server.http("GET", BOND)[1]["phase"] == "no_cancel"
        if crashes:
            server.kill()
        else:
            move(server, "10:02")
    if crashes:
        with serve(tmp_path, venue_keys="seed = 0\n") as server:
            move(server, "10:00:16")
            assert server.http("GET", BOND)[1]["phase"] == "pre_open"
            move(server, "10:02")
    (trade,) = run("export", "trades", "--data", "data", cwd=tmp_path)[1].splitlines()[1:]
    time, *rest = trade.split(",")
    assert rest[:7] == ["MX", "LGBH31", "MX/LGBH31/1", "165.05", "4", "", "intraday_auction"]
    traded = nanoseconds(f"{time[:10].replace('-', '')}-{time[11:-1]}")
    if crashes:
        assert traded >= nanoseconds("20310303-15:00:20")
    else:
        assert 0 <= traded - uncross_time() < MS


def test_the_operators_commands(tmp_path):
    with serve(tmp_path) as server:

        def ctl(*words):
            status, out, err = run(
                "ctl", "--url", server.url, f"--token={server.token}", *words, cwd=tmp_path
            )
            return [" ".join(line.split()) for line in (err if status else out).splitlines()]

        move(server, "10:30")
        assert ctl("move-auction", "THIN-BONDS", "2", "13:00") == ["Done."]
        assert ctl("cancel-auction", "THIN-BONDS", "3") == ["Done."]
        assert ctl("auctions")[1:] == [
            "THIN-BONDS 1 over 09:55:00 09:59:15 10:00:00 15",
            "THIN-BONDS 2 to_come 12:55:00 12:59:15 13:00:00 15",
            "THIN-BONDS 3 cancelled - - - -",
        ]
        legs = ("--leg", "BAXU31:1", "--leg", "BAXH31:-1")
        assert ctl("list", "U-H", "--book", "MX", "--previous-close", "-0.175", *legs) == ["Done."]
        assert "low -0.50" in ctl("limits", "MX", "U-H", "-0.50", "0")
        assert "settlement -0.20" in ctl("settle", "MX", "U-H", "-0.2")
        assert "status new" in ctl("order", "buy", "1", "U-H", "-0.2")
        assert ctl("index-close", "SXF", "1500") == ["Done."]
        assert "has no blocks at the index close" in ctl("index-close", "BAX", "97")[0]
    with serve(tmp_path) as server:
        assert ctl("contracts")[-1] == (
            "U-H MX strategy BAX 2031-03-17 2500 BAXU31:1 BAXH31:-1 "
            "regular -0.175 -0.20 -0.50 0.00 -1.175 0.825"
        )


def test_the_timelines_of_a_quote_and_of_a_strategy_order(tmp_path):
    with serve(tmp_path) as server:
        move(server, "10:30")
        maker, a = server.logon("MAKER"), server.logon("BROKER1")
        maker.send("i", mass_quote("q", ["BAXH31 9 at 97.50 by none", "BAXM31 none by 9 at 97.40"]))
        maker.next()
        a.order("a", "sell", 2, "0.10", symbol="BAXH31-M31")
        a.take(4)
        quote, order = (server.http("GET", f"/api/orders/{number}")[1] for number in (1, 5))
    assert quote["complete"]
    assert quote["timeline"][0]["what"] == "Buy 9 at 97.50, from MAKER in MassQuote q"
    assert (order["order"]["symbol"], order["complete"]) == ("BAXH31-M31", True)
    assert [each["what"] for each in order["timeline"][3:]] == [
        "Sold 2 at 0.10 to an implied order in trade MX/BAXH31-M31/1; 0 left",
        "Leg: Sold 2 at 97.50 to broker 009 in trade MX/BAXH31/1",
        "Leg: Bought 2 at 97.40 from broker 009 in trade MX/BAXM31/1",
    ]
