"""What the transcripts leave out: the fields on the wire, in each version."""

import pytest

from exchange.audit.rows import TABLES
from exchange.config.files.text import ConfigError
from exchange.config.schema import InstrumentTable
from exchange.journal.segments import Segments
from exchange.market.enums import Phase
from exchange.operations import derivatives, listings, market, series
from support import montreal
from support.montreal import mass_quote, trade_report
from support.wire import VERSIONS
from support.world import World, brief, only

OPTIONS = ['underlying="XYZ"', "multiplier=100", 'market_makers="all"']


def world_of(*product, fix="4.4", **settings):
    return World(**montreal.venue(*product, every={"fix": fix}, **settings))


@pytest.mark.parametrize(
    ("version", "option", "strategy"),
    [
        (
            "4.2",
            "55=PUT|167=OPT|200=203103|205=21|201=0|202=50.00|231=100|207=MAIN|107=P|146=1|311=XYZ",
            "55=BOTH|200=203103|205=21|231=100|207=MAIN|107=P|146=2|311=CALL|319=1|54=1|311=PUT|319=1|54=1",
        ),
        (
            "4.4",
            "55=PUT|167=OPT|200=203103|541=20310321|201=0|202=50.00|231=100|207=MAIN|107=P|711=1|311=XYZ|561=1",
            "55=BOTH|167=MLEG|200=203103|541=20310321|231=100|207=MAIN|107=P|711=1|311=XYZ|555=2|600=CALL|623=1|624=1|600=PUT|623=1|624=1|561=1",
        ),
        (
            "5.0SP2",
            "55=PUT|1151=P|167=OPT|200=203103|541=20310321|202=50.00|231=100|969=0.01|201=0|207=MAIN|107=P|561=1|711=1|311=XYZ",
            "55=BOTH|1151=P|167=MLEG|200=203103|541=20310321|231=100|969=0.01|207=MAIN|107=P|561=1|711=1|311=XYZ|555=2|600=CALL|623=1|624=1|600=PUT|623=1|624=1",
        ),
    ],
)
def test_the_security_list_describes_contracts(version, option, strategy):
    settings = montreal.venue(every={"fix": version})
    settings["more"] = montreal.contracts(product=OPTIONS, PUT=["expiry=2031-03-21"])
    a = World(**settings).logon("A")
    for symbol, expected in (("PUT", option), ("BOTH", strategy)):
        kind, body = ("c", "321=0") if version == "4.2" else ("x", "559=0")
        (answer,) = a.send(kind, f"320=r|{body}|55={symbol}")
        assert answer.without().endswith(expected)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_strategys_fill_is_followed_by_its_legs(version):
    world = world_of(fix=version)
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "sell", 2, "0.01", symbol="FLY")
    assert only(
        b.order("b", "buy", 3, "0.01", symbol="FLY")[1:], 17, 442, 55, 54, 32, 31, 14, 39
    ) == [
        "17=E2-2|442=3|55=FLY|54=1|32=2|31=0.01|14=2|39=1",
        "17=E2-2.1.1|442=2|55=F1|54=1|32=2|31=97.50|14=2|39=1",
        "17=E2-2.2.1|442=2|55=F2|54=2|32=4|31=97.40|14=2|39=1",
        "17=E2-2.3.1|442=2|55=F3|54=1|32=2|31=97.31|14=2|39=1",
    ]
    assert only(a.send("H", "11=a|55=FLY|54=2")[-1:], 55, 39, 6) == ["55=FLY|39=2|6=0.01"]
    batches = [batch for _, batch in Segments(world.disk).batches(0)]
    trades = [row for batch in batches for row in TABLES["trades"].rows(batch)]
    assert [(row["kind"], row["strategy_trade_id"]) for row in trades] == [
        (kind, "MAIN/FLY/1") for kind in ("continuous", "leg", "leg", "leg")
    ]


def test_fix_42_is_never_told_that_an_order_is_on_close():
    world = world_of(fix="4.2")
    market.set_phase(world.venue, "MAIN", "ABC", Phase.PRE_CLOSE)
    assert only(world.logon("A").order("a", "buy", 1, None, "59=7"), 150, 59) == ["150=0"]


def test_the_feed_follows_implied_orders_the_indicative_price_limits_and_settlement():
    world = world_of()
    a, m = world.logon("A"), world.logon("C")
    m.subscribe(kinds="0146", symbols=["SPREAD"], extra="266=N|")
    m.send("e", "324=s|55=SPREAD|263=1")

    def heard():
        world.settle()
        return brief(m.read(), 34, 35, 55, 207, 262, 268, 324, 325)

    a.order("1", "buy", 5, "97.50", symbol="F1")
    a.order("2", "sell", 4, "97.60", symbol="F2")
    assert heard() == ["279=0|269=0|278=I1|270=-0.10|271=4|37=I1|58=implied"]
    a.order("3", "sell", 3, "97.60", symbol="F2")
    assert heard() == ["279=1|269=0|278=I1|270=-0.10|271=5|37=I1|58=implied"]
    market.set_phase(world.venue, "MAIN", "SPREAD", Phase.PRE_OPEN)
    assert heard() == ["326=21|58=pre_open", "279=2|269=0|278=I1|270=-0.10|271=0|37=I1|58=implied"]
    a.order("4", "buy", 2, "0", symbol="SPREAD")
    a.order("5", "sell", 2, "0", symbol="SPREAD")
    assert heard()[-1].endswith("279=0|269=4|270=0.00|271=2|286=5")
    derivatives.move_limits(world.venue, "MAIN", "SPREAD", -50_000, 250_000)
    derivatives.settle(world.venue, "MAIN", "SPREAD", -10_000)
    assert heard() == ["332=0.25|333=-0.05|326=21|58=pre_open", "279=0|269=6|270=-0.01"]


@pytest.mark.parametrize("version", VERSIONS)
def test_a_mass_quote_is_acknowledged_with_each_entry_that_failed(version):
    a = world_of(*OPTIONS, fix=version).logon("A")
    entries = ["F1 5 at 97.495 by none", "F2 5 at 97.00 by none", "NO 1 at 1 by none"]
    assert brief(a.send("i", mass_quote("q", entries)), 34, 58) == [
        "35=b|117=q|297=0|296=1|302=1|295=2|299=q-F1|368=8|299=q-NO|368=1"
    ]
    assert a.send("i", mass_quote("q", entries, "301=0")) == []
    assert a.send("i", mass_quote("q", entries[1:2], "301=1")) == []
    assert only(a.send("i", mass_quote("q", entries[:1], "301=1")), 297, 300) == ["297=5|300=8"]


def quoted(world):
    gateway_orders = world.venue.state.blotter.ledgers["A"].open_orders()
    return [f"{each.order.listing} {each.order.quantity}" for each in gateway_orders]


def test_a_price_with_no_size_takes_the_default_size():
    world = world_of(*OPTIONS)
    a, entry = world.logon("A"), "296=1|302=1|304=1|295=1|299=e|55=F1|132=97"
    assert only(a.send("i", f"117=q|{entry}"), 58) == [
        "58=e: BidSize (134) is missing; a price needs it"
    ]
    a.send("i", f"117=q|293=7|{entry}")
    assert quoted(world) == ["MAIN/F1 7"]


@pytest.mark.parametrize(
    ("version", "body", "answer", "left"),
    [
        ("4.4", "298=1|295=1|55=F1", "297=1", ["MAIN/F2 1"]),
        ("4.4", "298=1|295=1|55=F3", "297=1", ["MAIN/F1 1", "MAIN/F2 1"]),
        ("4.4", "298=3|295=1|55=[N/A]|711=1|311=XYZ", "297=3", []),
        ("4.2", "298=3|295=1|55=[N/A]|311=P", "297=3", []),
        ("5.0SP2", "298=4", "297=4", []),
        ("4.4", "298=3|295=1|55=NO", "297=5|300=1", ["MAIN/F1 1", "MAIN/F2 1"]),
        ("4.4", "298=2", "297=5|300=99", ["MAIN/F1 1", "MAIN/F2 1"]),
    ],
)
def test_quote_cancel(version, body, answer, left):
    world = world_of(*OPTIONS, fix=version)
    a = world.logon("A")
    a.send("i", mass_quote("q", ["F1 1 at 97 by none", "F2 1 at 97 by none"]))
    assert only(a.send("Z", f"117=c|{body}"), 297, 300) == [answer]
    assert quoted(world) == left


def test_a_sessions_value_limit_counts_the_multiplier():
    a = world_of(*OPTIONS, sessions={"A": {"max_order_value": "999"}}).logon("A")
    text = "58=the order's value is 1000.00; this session's limit is 999.00"
    assert only(a.order("a", "buy", 1, 10), 58) == [text]
    assert only(a.order("b", "buy", 1, -10, symbol="SPREAD"), 58) == [text]
    assert only(a.send("i", mass_quote("q", ["ABC 1 at 10 by none"])), 297, 300) == ["297=5|300=3"]


def test_a_block_in_standard_tags_alone_with_its_drop_copies():
    copies = {"ACOPY": {"role": "drop-copy"}, "AOLD": {"role": "drop-copy", "fix": "4.2"}}
    world = world_of("block_minimum=10", sessions=copies)
    a, b, copy, old = (world.logon(name) for name in ("A", "B", "ACOPY", "AOLD"))
    fields = "570=N|55=ABC|32=10|31=10.05|75=20260302|60=<now>|828=1"
    assert brief(a.send("AE", f"571=r|{fields}|552=1|54=1|37=-|453=1|448=12|452=17|1=ACC"), 34) == [
        "35=AR|571=r|150=0|939=0|55=ABC|58=it awaits the counterparty's report"
    ]
    assert brief(b.read(), 34) == [
        "35=AE|571=A1|487=0|856=1|828=1|570=N|55=ABC|207=MAIN|32=10|31=10.05|75=20260302|573=1|"
        "552=1|54=2|37=NONE|453=1|448=11|447=D|452=17|58=block"
    ]
    b.send("AE", f"571=s|{fields}|552=2|54=1|37=-|453=1|448=11|452=1|54=2|37=-")
    confirmed = (
        "571=E1-2|572=r|487=0|150=F|17=E1-2|527=MAIN/ABC/1|828=1|570=N|55=ABC|207=MAIN|32=10|"
        "31=10.05|75=20260302|573=0|552=1|54=1|37=1|453=1|448=12|447=D|452=17|1=ACC|58=block"
    )
    assert brief(a.read(), 34) == [f"35=AE|{confirmed}"]
    assert brief(copy.read(), 34) == [f"35=AE|115=A|797=Y|{confirmed}"]
    assert only(old.read(), 35, 150, 32, 31) == ["35=8|150=2|32=10|31=10.05"]
    assert a.send("AE", "97=Y|" + trade_report("r", "buy", 10, 10, "B")) == []


def test_fix_42_has_no_trade_reports():
    a = world_of("block_minimum=10", fix="4.2").logon("A")
    assert only(a.send("AE", "55=ABC"), 35) == ["35=3"]


def test_a_derivative_has_no_away_quote():
    feed = world_of(sessions={"C": {"role": "quote-feed"}}).logon("C")
    assert only(feed.send("S", "117=q|55=F1|132=97"), 35, 58) == [
        "35=j|58=F1 is a derivative, which trades on no other market"
    ]


def test_a_listing_stays_an_equity_or_a_derivative():
    world = World()
    with pytest.raises(ConfigError, match="MAIN/ABC has been an equity in this data folder"):
        World(world.disk, book={"model": "mx"})


def test_a_strategy_with_open_orders_keeps_its_legs():
    world = world_of()
    world.logon("A").order("a", "buy", 1, "0.10", symbol="SPREAD")
    legs = ['legs=[{symbol="F1",ratio=1},{symbol="F3",ratio=-1}]']
    with pytest.raises(ConfigError, match="MAIN/SPREAD gets other legs"):
        world.start(more=montreal.contracts(SPREAD=legs))


@pytest.mark.parametrize("completing", ["", "18=6"])
def test_a_resting_post_only_order_is_never_reported_as_the_taker(completing):
    world = world_of()
    a, b, c = (world.logon(name) for name in "ABC")
    b.order("f3", "sell", 1, "97.30", symbol="F3")
    a.order("fly", "buy", 1, "0.00", "18=6", symbol="FLY")
    b.order("f1", "sell", 1, "97.50", "18=6", symbol="F1")
    last = c.order("f2", "buy", 2, "97.40", completing, symbol="F2")[-1]
    assert only(a.read(), 55, 851) == [f"55={each}|851=1" for each in ("FLY", "F1", "F2", "F3")]
    older_takes = "2" if completing else "1"
    assert only(b.read(), 11, 851) == ["11=f1|851=1", f"11=f3|851={older_takes}"]
    assert last[851] == ("1" if completing else "2")


def test_a_strategys_symbol_that_is_listed_again_as_a_future_is_no_strategy():
    world = world_of()
    listings.delist_symbol(world.venue, "SPREAD")
    future = InstrumentTable(symbol="SPREAD", books=["MAIN"], previous_close="5.00")
    listings.list_symbol(world.venue, future)
    _, fill = world.logon("A").order("a", "cross", 1, "5.00", symbol="SPREAD")
    assert fill.only(32, 442) == "32=1"


@pytest.mark.parametrize(
    ("version", "naming"),
    [("4.2", "109={}"), ("4.4", "453=2|448=T|447=D|452=11|448={}|447=D|452=3")],
)
def test_a_sponsored_session_names_one_of_its_clients_for_good(version, naming):
    world = world_of(fix=version, sessions={"A": {"client_ids": ["K1", "K2"]}})
    a = world.logon("A")
    orders = [("a", naming.format("K1")), ("b", naming.format("K3")), ("c", "")]
    answers = [a.order(name, "buy", 5, "9.00", tags)[0] for name, tags in orders]
    assert only(answers, 150) == ["150=0", "150=8", "150=8"]
    assert "'K3', which is not one of this session's" in answers[1][58]
    (refused,) = a.replace("d", "a", "buy", 4, "9.00", naming.format("K2"))
    assert "a replace cannot change the client" in refused[58]
    assert only(a.replace("e", "a", "buy", 4, "9.00"), 150) == ["150=5"]
    (order,) = world.venue.state.ledger_of("A").open_orders()
    assert b"448=K1" in order.order.attribution.parties


def test_a_withheld_kind_of_order_is_an_unsupported_characteristic():
    a = world_of('without=["gtc"]').logon("A")
    assert only(a.order("a", "buy", 5, "9.00", "59=1"), 150, 103) == ["150=8|103=11"]


@pytest.mark.parametrize(
    ("version", "mark"), [("4.2", "336=CLOSING_ONLY"), ("4.4", "58=open; closing only")]
)
def test_a_security_status_announces_a_closing_only_series(version, mark):
    world = world_of(fix=version)
    a = world.logon("A")
    a.send("e", "324=s|55=CALL|263=1")
    series.enter_open_interest(world.venue, "MAIN", "CALL", 5)
    series.restrict(world.venue, "MAIN", "CALL", True)
    world.settle()
    assert only(a.read(), 58, 336) == [mark]


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
@pytest.mark.parametrize(("agreed", "mark"), [("14:45:01", ""), ("14:44:00", "855=4")])
def test_a_late_report_is_marked_on_its_trade(version, agreed, mark):
    a = world_of("block_minimum=10", "report_minutes=15", fix=version).logon("A")
    report = trade_report("r", "cross", 10, "10.00", "A", extra=f"60=20260302-{agreed}")
    assert a.send("AE", report)[-1].only(855) == mark


def test_each_venue_has_its_own_secret_moment_unless_it_has_a_seed():
    times = '[[schedules]]\nid = "DAY"\nrandom_seconds = 15\nno_cancel = "09:29"\n'

    def openings(world):
        schedule = world.venue.catalog.schedules["DAY"]
        return [schedule.on(day, {}) for day in range(20_514, 20_519)]

    first, second = (world_of(more=times, venue={"seed": None}) for _ in range(2))
    before = openings(first)
    assert before != openings(second)
    first.start()
    assert openings(first) == before
    first.stop()
    first.start()
    assert openings(first) == before
    seeded = [openings(world_of(more=times, venue={"seed": 0})) for _ in range(2)]
    assert seeded[0] == seeded[1]
