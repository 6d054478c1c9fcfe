import pytest

from exchange.audit.replay import verify
from exchange.config.files.text import ConfigError
from exchange.journal.segments import Segments
from exchange.operations.listings import delist_symbol
from support.manual import commands
from support.planting import plant
from support.process import Server, run
from support.wire import VERSIONS, nanoseconds
from support.world import World, only, venue_toml

BOOKS = """
[[books]]
id = "DRK"
model = "alpha-drk"
[[books]]
id = "X"
model = "alpha-x"
[[books]]
id = "RANDOM"
model = "alpha"
delay_ms = [1, 9]
[[books]]
id = "ATX"
model = "atx"
routes_to = "MAIN"
[[books]]
id = "MX"
model = "mx"
[[products]]
id = "RATE"
"""
EQUITY_BOOKS = ["MAIN", "DRK", "X", "RANDOM", "ATX"]


def venue(gateway=None, **settings):
    defaults = {"book": {"model": "alpha"}, "more": BOOKS}
    return World(gateway={"any_symbol": True} | (gateway or {}), **defaults | settings)


def trade(peer, *order, symbol="AAPL", **options):
    """Returns the reports of the two seconds after an order."""
    reports = peer.order(*order, symbol=symbol, **options)
    peer.world.wait(2000)
    return reports + peer.read()


def outcome(reports):
    return reports[0].only(39), reports[-1].only(39, 14, 6)


def listed(world):
    in_state = {key.partition("/")[2] for key in world.venue.state.listings}
    assert in_state == set(world.venue.catalog.instruments)
    return sorted(in_state - {"ABC"})


@pytest.mark.parametrize("book", EQUITY_BOOKS)
@pytest.mark.parametrize("side", ["buy", "sell"])
@pytest.mark.parametrize("duration", ["0", "1", "3", "4"])
def test_a_first_limit_order_fills_at_its_price(book, side, duration):
    a = venue().logon("A")
    orders = [(7, "187.23"), (100, "0.0525"), (25_000, "187.1234"), (150, "4000.00")]
    for number, (size, price) in enumerate([*orders, (1, "0.0001"), (900, "1.000001")]):
        extra = f"100={book}|59={duration}"
        reports = trade(a, f"o{number}", side, size, price, extra, symbol=f"S{number}")
        assert outcome(reports) == ("39=0", f"39=2|14={size}|6={price}")


@pytest.mark.parametrize("book", EQUITY_BOOKS)
def test_a_first_market_order_fills_at_the_nominal_price(book):
    reports = trade(venue().logon("A"), "1", "sell", 25_007, None, f"100={book}")
    assert outcome(reports) == ("39=0", "39=2|14=25007|6=100.00")


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    "extra", ["65=B", "207=XNAS", "207=X", "167=CS|15=USD|48=US0378331005|22=4", "111=100", "18=6"]
)
def test_an_order_systems_usual_fields_do_no_harm(version, extra):
    world = venue(every={"fix": version})
    reports = trade(world.logon("A"), "1", "buy", 1000, "187.23", extra, symbol="BRK")
    assert outcome(reports) == ("39=0", "39=2|14=1000|6=187.23")
    assert listed(world) == ["BRK.B" if extra == "65=B" else "BRK"]


def test_later_orders_find_a_market_around_the_first_price():
    a = venue().logon("A")
    trade(a, "1", "buy", 100, "187.23")
    (depth,) = a.subscribe(kinds="01", depth=1, symbols=["AAPL"], mode=0)
    assert [entry[270] for entry in depth.entries(269)] == ["187.22", "187.24"]
    assert outcome(trade(a, "2", "sell", 100, "187.00"))[1] == "39=2|14=100|6=187.22"
    assert outcome(trade(a, "3", "sell", 9000, "187.23"))[1] == "39=2|14=9000|6=187.23"
    assert trade(a, "4", "buy", 25_000)[-1].only(39, 14) == "39=2|14=25000"
    assert only(trade(a, "5", "buy", 100, "180.0001"), 39) == ["39=0"]


@pytest.mark.parametrize(
    ("extra", "text"),
    [
        ("38=0", "OrderQty (38) is 0"),
        ("38=501", "this session's limit is 500"),
        ("44=0", "it must be above zero"),
        ("11=used", "a duplicate"),
        ("18=G", "ExecInst (18) is G"),
        ("100=NOWHERE", "ExDestination (100) is 'NOWHERE'"),
        ("100=MX", "ExDestination (100) is 'MX'"),
        ("59=7", "this book has no closing call"),
        ("167=OPT", "the order describes a derivative"),
        ("200=203103", "the order describes a derivative"),
        ("55=RATE", "it names a product group"),
        ("55=CAF\xc9", "its symbol is not valid"),
        ("55=" + "A" * 65, "its symbol is not valid"),
    ],
)
def test_a_rejected_order_lists_nothing(extra, text):
    world = venue(every={"max_order_quantity": 500})
    a = world.logon("A")
    trade(a, "used", "buy", 100, "10.00", symbol="ABC")
    (report,) = trade(a, "1", "buy", 100, "187.23", extra)
    assert (report[150], text in report[58], listed(world)) == ("8", True, []), report


def test_cancels_and_queries_list_nothing():
    world = venue()
    a = world.logon("A")
    answers = a.cancel("1", "0", symbol="AAPL") + a.subscribe(symbols=["AAPL"])
    assert (only(answers, 35), listed(world)) == (["35=9", "35=Y"], [])


def test_a_closed_book_lists_nothing_and_an_order_in_pre_open_fills_at_the_open():
    hours = '[[schedules]]\nid = "DAY"\npre_open = "10:00:05"\nopen = "10:00:10"\n'
    world = venue(book={"schedule": "DAY"}, more=hours, now=nanoseconds("20260302-15:00:00"))
    a = world.logon("A")
    assert only(trade(a, "1", "buy", 100, "187.23"), 58) == [
        "58=Symbol (55) is 'AAPL', which is not listed, and MAIN is not open"
    ]
    assert listed(world) == []
    world.wait(4000)
    assert only(trade(a, "2", "buy", 100, "187.23"), 39) == ["39=0"]
    world.wait(4000)
    assert a.read()[-1].only(39, 6) == "39=2|6=187.23"


def test_the_cap_is_named_and_a_delisting_makes_room():
    world = venue({"max_any_symbols": 1})
    a = world.logon("A")
    trade(a, "1", "buy", 100, "187.23")
    assert only(trade(a, "2", "buy", 100, "400.00", symbol="MSFT"), 58) == [
        "58=Symbol (55) is 'MSFT', which is not listed; any_symbol cannot list it: "
        "orders have listed 1 symbols, which is the cap (gateway.max_any_symbols)"
    ]
    delist_symbol(world.venue, "AAPL")
    assert outcome(trade(a, "3", "buy", 100, "20.00"))[1] == "39=2|14=100|6=20.00"
    assert outcome(trade(a, "4", "buy", 100))[1] == "39=2|14=100|6=20.01"


@pytest.mark.parametrize("stops_cleanly", [False, True])
def test_the_listing_and_its_traders_survive_a_restart(stops_cleanly):
    world = venue()
    a = world.logon("A")
    a.order("1", "buy", 700, "187.23", symbol="AAPL")
    if stops_cleanly:
        world.stop()
    world.start()
    world.wait(2000)
    assert world.venue.state.ledger_of("A").gateway_orders == {}
    b = world.logon("B")
    assert outcome(trade(b, "1", "sell", 100))[1] == "39=2|14=100|6=187.22"
    assert verify(Segments(world.disk), lambda _: None).steps > 0
    world.start(gateway={})
    c = world.logon("C")
    assert only(trade(c, "1", "buy", 100, "187.23"), 39) == ["39=0"]
    assert only(trade(c, "2", "buy", 100, "187.23", symbol="MSFT"), 39) == ["39=8"]


def test_a_fault_in_the_first_order_undoes_the_listing(monkeypatch):
    world = venue()
    a = world.logon("A")
    with monkeypatch.context() as patch:
        plant("state.venue_state.Step", is_first_order, patch.setattr)
        assert only(trade(a, "1", "buy", 100, "187.23", "59=3"), 39) == ["39=8"]
    assert listed(world) == []
    assert outcome(trade(a, "2", "buy", 100, "20.00"))[1] == "39=2|14=100|6=20.00"


def is_first_order(step):
    return getattr(step.command, "listing", "") == "MAIN/AAPL" and (
        getattr(step.command, "session", "") == "A"
    )


def test_it_needs_an_equity_book():
    with pytest.raises(ConfigError, match="any_symbol: it lists shares, and every book is for"):
        venue(book={"model": "mx"}, more="")


def test_check_mentions_it(tmp_path):
    (tmp_path / "venue.toml").write_text(venue_toml(gateway={"any_symbol": True}))
    assert run("check", "venue.toml", cwd=tmp_path)[1].splitlines()[-1] == (
        "  Any symbol    any_symbol lists an unknown symbol at its first order, "
        "with simulated traders; the cap is 100"
    )


@pytest.mark.parametrize(
    "command",
    [*commands("docs/simulation.md", "## Any symbol"), ["serve", "--config", "venue.toml"]],
)
def test_the_real_command_fills_aapl(tmp_path, command):
    (tmp_path / "venue.toml").write_text(venue_toml(gateway={"any_symbol": True}))
    with Server(tmp_path, *command, "--data", "data") as server:
        assert "Any symbol" in server.notice
        a = server.logon("A")
        for symbol, price in [("AAPL", "187.23"), ("MSFT", None)]:
            a.order(symbol, "buy", 25_000, price, symbol=symbol)
            reports = [a.next()]
            while reports[-1][39] in "01":
                reports.append(a.next())
            assert outcome(reports) == ("39=0", f"39=2|14=25000|6={price or '100.00'}")
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
