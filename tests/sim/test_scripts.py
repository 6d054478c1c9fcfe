"""Scripts, on a fake clock. The first tests play the demo's own."""

import tomllib
from random import Random

import pytest

from exchange.audit.replay import verify
from exchange.bundled import VENUES
from exchange.config.files.text import ConfigError
from exchange.journal.entries import Step
from exchange.journal.segments import Segments
from exchange.market.enums import Phase
from exchange.market.market import Market
from exchange.market.reconstruction.market import Reconstruction
from exchange.operations import market
from support.books import check_same_books
from support.process import run
from support.world import World, only, venue_toml

DEMO = tomllib.loads((VENUES / "demo.toml").read_text())
SYMBOLS = [each["symbol"] for each in DEMO["instruments"] if each["symbol"].startswith("TEST.")]
SHOWN = (150, 39, 32, 31, 151)
NEW = "150=0|39=0|151=300"


def demo(**settings):
    keys = 'books = ["MAIN"]\nprevious_close = "10.00"\ntick = "0.000001"\nlot = 1\n'
    more = "".join(f'[[instruments]]\nsymbol = "{each}"\n{keys}' for each in SYMBOLS)
    return World(simulation={"scripts": DEMO["simulation"]["scripts"]}, more=more, **settings)


def scripted(*lines, **settings):
    return World(simulation={"scripts": script(*lines)}, **settings)


def script(*lines):
    return "\n".join(["scenario mine: Mine", *lines])


def shown(messages):
    return ["|".join(f"{n}={each[n]}" for n in SHOWN if n in each) for each in messages]


def after(world, peer, ms):
    world.wait(ms)
    return shown(peer.read())


def filled(quantity, price, left=0):
    return f"150=F|39={1 if left else 2}|32={quantity}|31={price}|151={left}"


@pytest.mark.parametrize(
    ("symbol", "price", "reports"),
    [
        ("FILL", "12.345678", [NEW, filled(300, "12.345678")]),
        ("FILL", None, [NEW, filled(300, "10.00")]),
        ("PARTS", "9.00", [NEW, *(filled(100, "9.00", left) for left in (200, 100, 0))]),
        ("BUST", "9.00", [NEW, filled(300, "9.00"), "150=H|39=4|32=300|31=9.00|151=0"]),
        ("CORRECT", "9.00", [NEW, filled(300, "9.00"), "150=G|39=2|32=300|31=8.99|151=0"]),
        ("CORRECT", "0.01", [NEW, filled(300, "0.01"), "150=G|39=2|32=300|31=0.005|151=0"]),
        ("CANCEL", "9.00", [NEW, "150=4|39=4|151=0"]),
        ("REJECT", "9.00", ["150=8|39=8|151=0"]),
    ],
)
def test_the_demos_quick_symbols_finish_within_a_second(symbol, price, reports):
    world = demo()
    a = world.logon("A")
    first = shown(a.order("1", "buy", 300, price, symbol=f"TEST.{symbol}"))
    assert first + after(world, a, 1000) == reports
    assert after(world, a, 10_000) == [] and world.venue.state.scripts == {}


@pytest.mark.parametrize(("quantity", "fills"), [(1, [1]), (2, [1, 1]), (100, [33, 33, 34])])
def test_parts_add_up_whatever_the_size(quantity, fills):
    world = demo()
    a = world.logon("A")
    reports = a.order("1", "sell", quantity, "9.00", symbol="TEST.PARTS")
    world.wait(1000)
    assert [int(each[32]) for each in reports + a.read() if 32 in each] == fills


def test_each_answer_in_the_slow_symbol_takes_five_seconds():
    world, how = demo(), {"symbol": "TEST.SLOW"}
    a = world.logon("A")
    assert a.order("1", "buy", 300, "9.00", **how) == []
    world.wait(1000)
    assert a.replace("2", "1", "buy", 400, "9.00", **how) == []
    assert [after(world, a, ms) for ms in (3999, 1, 999, 1)] == [
        [],
        [NEW],
        [],
        ["150=5|39=0|151=400"],
    ]
    assert a.cancel("3", "2", **how) == []
    assert [after(world, a, ms) for ms in (4999, 1)] == [[], ["150=4|39=4|151=0"]]


@pytest.mark.parametrize("kind", ["cancel", "replace"])
def test_the_late_symbol_fills_just_ahead_of_a_request(kind):
    world, how = demo(), {"symbol": "TEST.LATE"}
    a, b = world.logon("A"), world.logon("B")
    assert shown(a.order("1", "buy", 300, "10.50", **how)) == [NEW]
    assert shown(b.order("1", "sell", 300, "9.50", **how)) == [NEW]  # they never meet
    assert after(world, a, 5000) == []
    terms = () if kind == "cancel" else ("buy", 400, "10.50")
    fill, refusal = getattr(a, kind)("2", "1", *terms, **how)
    assert shown([fill]) == [filled(300, "10.50")]
    assert refusal.only(35, 39, 102) == "35=9|39=2|102=0"
    assert b.read() == []


def test_a_request_that_the_gateway_refuses_leaves_the_script_waiting():
    a, how = demo().logon("A"), {"symbol": "TEST.LATE"}
    a.order("1", "buy", 300, "9.00", **how)
    assert only(a.cancel("2", "1", "sell", **how), 35, 39) == ["35=9|39=0"]
    assert only(a.cancel("3", "1", **how), 35, 39) == ["35=8|39=2", "35=9|39=2"]


def test_a_refusal_in_the_slow_symbol_is_slow_too():
    world, how = demo(), {"symbol": "TEST.SLOW"}
    a = world.logon("A")
    a.order("1", "buy", 300, "9.00", **how)
    assert after(world, a, 5000) == [NEW]
    assert a.cancel("2", "1", "sell", **how) == []
    assert [after(world, a, ms) for ms in (4999, 1)] == [[], ["39=0"]]


@pytest.mark.parametrize(
    ("model", "tags", "first"), [("price-time", "59=4", 300), ("alpha-drk", "110=200", 200)]
)
def test_a_fill_is_never_smaller_than_the_order_allows(model, tags, first):
    world = scripted(OPENING, f"{FILL} 38=100", book={"model": model})
    reports = world.logon("A").order("1", "buy", 300, "9.00", tags)
    assert shown(reports) == [NEW, filled(first, "9.00", 300 - first)]


def test_a_text_cannot_break_its_report():
    a = scripted(f"{OPENING} 355=$note", "reject not $note").logon("A")
    assert only(a.order("1", "buy", 300, "9.00", "354=3|355=a\x01b"), 58) == ["58=not a b"]


@pytest.mark.parametrize("speed_bump", [0, 2])
def test_a_cancel_in_the_same_packet_as_its_order_is_too_late_too(speed_bump):
    world = demo(book={"delay_ms": speed_bump})
    a = world.logon("A")
    for number, symbol in enumerate(["TEST.LATE", "TEST.FILL"]):
        names = f"55={symbol}|54=1|60=<now>"
        order = a.compose("D", f"11=o{number}|21=1|{names}|38=300|40=1")
        replies = a.write(order + a.compose("F", f"11=c{number}|41=o{number}|{names}"))
        world.wait(speed_bump)
        assert only(replies + a.read(), 35, 150) == ["35=8|150=0", "35=8|150=F", "35=9"]


def test_the_storm_has_a_fill_for_each_share_at_5000_a_second():
    world = demo()
    a = world.logon("A")
    reports = a.order("1", "buy", 1000, "9.00", symbol="TEST.STORM")
    world.wait(100)
    assert 490 <= len(reports := reports + a.read()) - 1 <= 501
    world.wait(102)
    assert shown(reports + a.read())[1:] == [filled(1, "9.00", left) for left in range(999, -1, -1)]


def test_conditions_choose_the_orders_and_the_others_trade_as_usual():
    opening = "broker sends NewOrderSingle 49=A 38>=500 1=$account 58~please"
    world = scripted(opening, "other sends NewOrderSingle 38=$account 44=$price-2*$step")
    a, b = world.logon("A"), world.logon("B")
    tags = "1=70|58=Fill it, please"
    assert len(b.order("1", "sell", 500, "10.00", tags)) == 1
    assert shown(a.order("1", "buy", 100, "10.00", tags))[1:] == [filled(100, "10.00")]
    assert shown(a.order("2", "buy", 500, "10.50", tags))[1:] == [filled(70, "10.48", 430)]
    assert shown(b.read()) == [filled(100, "10.00", 400)]
    assert world.venue.state.query_depth("MAIN/ABC", 5).statistics.last == 10_000_000


def test_a_script_refuses_a_cancel_once():
    lines = ["broker sends OrderCancelRequest", "reject order $order is #1 in the queue"]
    world = scripted("broker sends NewOrderSingle", *lines)
    a = world.logon("A")
    a.order("1", "buy", 300, "9.00")
    assert only(a.cancel("2", "1"), 35, 39, 58) == ["35=9|39=0|58=order 1 is #1 in the queue"]
    assert shown(a.cancel("3", "1")) == ["150=4|39=4|151=0"]


def test_a_fill_is_never_beyond_the_limit_off_the_tick_or_more_than_is_open():
    lines = [
        "other sends NewOrderSingle 38=100 44=8.999",
        "other sends NewOrderSingle 38=999 44=11",
    ]
    a = scripted("broker sends NewOrderSingle", *lines).logon("A")
    assert shown(a.order("1", "buy", 300, "9.00")) == [
        NEW,
        filled(100, "8.99", 200),
        filled(200, "9.00"),
    ]


def test_what_is_left_of_an_ioc_order_is_cancelled():
    a = scripted("broker sends NewOrderSingle", "other sends NewOrderSingle 38=100").logon("A")
    reports = [NEW, filled(100, "9.00", 200), "150=4|39=4|151=0"]
    assert shown(a.order("1", "buy", 300, "9.00", "59=3")) == reports


def test_a_script_waits_through_a_halt():
    world = demo()
    a = world.logon("A")
    a.order("1", "buy", 300, "9.00", symbol="TEST.PARTS")
    set_phase(world, "HALTED")
    assert after(world, a, 5000) == []
    set_phase(world, "OPEN")
    assert after(world, a, 1000) == [filled(100, "9.00", 100), filled(100, "9.00")]


def set_phase(world, name):
    market.set_phase(world.venue, "MAIN", "TEST.PARTS", Phase[name])
    world.settle()


def test_a_step_that_cannot_be_done_cancels_the_order():
    world = scripted("broker sends NewOrderSingle 1=$size", "other sends NewOrderSingle 38=$size")
    assert only(world.logon("A").order("1", "buy", 300, "9.00", "1=lots"), 150, 58) == [
        "150=0",
        "150=4|58=script mine cannot go on: line 3: $size is 'lots', which is not a number",
    ]


@pytest.mark.parametrize("model", ["alpha", "tsxv", "alpha-drk", "mx"])
def test_a_script_works_on_each_kind_of_book(model):
    correction = "operator POST /books/$book/$symbol/trades/$trade/correct ground=regulator size=50"
    lines = ["other sends NewOrderSingle 38=130", correction]
    world = scripted("broker sends NewOrderSingle", *lines, book={"model": model})
    a = world.logon("A")
    reports = shown(a.order("1", "buy", 300, "10.00")) + after(world, a, 100)
    assert reports == [NEW, filled(130, "10.00", 170), "150=G|39=1|32=50|31=10.00|151=170"]
    assert shown(a.cancel("2", "1")) + after(world, a, 100) == ["150=4|39=4|151=0"]


@pytest.mark.parametrize("how", ["kill", "stop"])
def test_scripts_carry_on_after_a_restart(how):
    world = demo()
    a = world.logon("A")
    for symbol in ("PARTS", "BUST", "SLOW", "LATE", "STORM"):
        a.order(symbol, "buy", 300, "9.00", symbol=f"TEST.{symbol}")
    if how == "stop":
        world.venue.close()
    world.start()
    a.reconnect()
    world.wait(6000)
    latest = {each[11]: shown([each])[0] for each in a.read()}
    assert latest == {
        "PARTS": filled(100, "9.00"),
        "BUST": "150=H|39=4|32=300|31=9.00|151=0",
        "SLOW": NEW,
        "STORM": filled(1, "9.00"),
    }
    assert only(a.cancel("2", "LATE", symbol="TEST.LATE"), 35) == ["35=8", "35=9"]


@pytest.mark.parametrize("lines", [["broker sends NewOrderSingle", "wait 9 ms"], []])
def test_an_order_whose_script_has_changed_or_gone_is_cancelled(lines):
    world = scripted("broker sends NewOrderSingle", "wait 9000 ms", "other sends NewOrderSingle")
    world.logon("A").order("1", "buy", 300, "9.00")
    world.start(simulation={"scripts": script(*lines) if lines else ""})
    assert world.venue.state.ledger_of("A").open_orders() == []
    assert world.venue.state.scripts == {}


@pytest.mark.parametrize("seed", range(3))
def test_random_requests_and_crashes_replay_and_reconstruct(seed):
    rng, world = Random(seed), demo(book={"delay_ms": seed})
    peers, orders = [world.logon(name, heartbeat=0) for name in "AB"], []
    for number in range(120):
        peer, side, price = rng.choice(peers), rng.choice(["buy", "sell"]), rng.choice(["9", None])
        if orders and rng.random() < 0.5:
            peer, first, side, symbol = rng.choice(orders[-5:])
            side = rng.choice([side, side, side, "buy"])  # the gateway refuses the wrong one
            if rng.random() < 0.5:
                peer.cancel(number, first, side, symbol)
            else:
                peer.replace(number, first, side, rng.randint(1, 40), price, symbol=symbol)
        else:
            orders.append((peer, number, side, rng.choice(SYMBOLS)))
            peer.order(number, side, 30, price, f"59={rng.choice('0013')}", orders[-1][3])
        world.wait(rng.choice([0, 1, 150, 2000]))
        if rng.random() < 0.04:
            world.start()
            for each in peers:
                each.reconnect(heartbeat=0)
    reconstruction = Reconstruction(Market(1).save())
    for _, batch in Segments(world.disk).batches(0):
        for step in (entry for entry in batch if type(entry) is Step):
            reconstruction.follow(step.time, step.command, step.events, step.failed)
    check_same_books(reconstruction.save(), world.venue.state.market.save())
    verify(Segments(world.disk), lambda position: None)  # it raises at any difference


OPENING = "broker sends NewOrderSingle"
TRADE = "operator POST /books/$book/$symbol/trades/$trade"
FILL = "other sends NewOrderSingle"


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        ([], "line 1: a script begins with"),
        ([FILL], "line 2: a script begins with"),
        ([f"{OPENING} 55=ABD"], "'ABD' is no symbol that a script can trade; did you mean 'ABC'"),
        ([f"{OPENING} 49=A,Z"], "'Z' is no session"),
        ([f"{OPENING} 100!=MAIM"], "'MAIM' is no book; did you mean 'MAIN'"),
        ([f"{OPENING} 38?=100"], "checks nothing"),
        ([OPENING, "by name"], "are for certification"),
        ([OPENING, "let price = 9"], "$price comes from the order"),
        ([OPENING, "venue sends ExecutionReport"], 'line 3: "venue sends" is for certification'),
        ([OPENING, "wait 2 s"], 'write it like "wait 200 ms"'),
        ([OPENING, "wait 99999999999 ms"], "more than a day"),
        ([OPENING, "wait 1 ms", "delay 5 ms"], "right after the script's first line"),
        ([OPENING, FILL, "reject no"], 'right after the "broker sends"'),
        ([OPENING, "reject no", FILL], "nothing can follow"),
        ([OPENING, OPENING], "only for a cancel or a replace"),
        ([OPENING, f"{FILL} 59=3"], "TimeInForce (59) cannot be set so"),
        ([OPENING, f"{FILL} 38=0.5"], "not a whole number above zero"),
        ([OPENING, f"{FILL} 38=$qty/0"], "not a number or a sum"),
        ([OPENING, f"{FILL} 44=cheap"], "not a number or a sum"),
        ([OPENING, f"{FILL} 44=$interval"], "$interval has no value here"),
        ([OPENING, f"{FILL} 44=0"], "'0' is not above zero"),
        ([OPENING, f"{FILL} 38=$symbol"], "not a number or a sum"),
        ([OPENING, "wait $book ms"], "not a number or a sum"),
        ([OPENING, "let step = 0.05"], "$step comes from the order"),
        ([f"{OPENING} 54=buy"], "Side (54) is never 'buy'; give FIX's code"),
        ([OPENING, "scenario big: Big", f"{OPENING} 38>9"], "no order reaches big"),
        ([OPENING, f"{TRADE}/cancel ground=regulator"], 'an "other sends" must come before'),
        ([OPENING, FILL, f"{TRADE}/cancel"], "give the ground"),
        ([OPENING, FILL, f"{TRADE}/cancel ground=venue-error"], "did you mean 'venue_error'"),
        ([OPENING, FILL, f"{TRADE}/correct ground=regulator"], "give the new price or size"),
        ([OPENING, FILL, f"{TRADE}/correct ground=regulator prize=1"], "did you mean 'price'"),
        ([OPENING, "operator POST /clock to=never"], "can call only DELETE /orders/$order"),
        ([OPENING, "fault disconnect"], "faults = true"),
        ([OPENING, "fault restart"], "only for certification"),
        ([OPENING, "either", FILL, "or", FILL], 'must begin with "broker sends"'),
    ],
)
def test_a_mistake_is_explained(lines, complaint):
    with pytest.raises(ConfigError, match=r"^simulation\.scripts: line ") as raised:
        scripted(*lines)
    assert complaint in str(raised.value)


def test_the_commands_explain_a_mistake_in_a_file_before_anything_is_written(tmp_path):
    (tmp_path / "mine.txt").write_text(script(OPENING, "wiat 5 ms"))
    (tmp_path / "v.toml").write_text(venue_toml(simulation={"script_files": ["mine.txt"]}))
    for command in (["check", "v.toml"], ["serve", "--config", "v.toml", "--data", "data"]):
        status, _, error = run(*command, cwd=tmp_path)
        complaint = "v.toml: mine.txt: line 3: no line begins with 'wiat'; did you mean 'wait'?"
        assert (status, error) == (2, f"exchange: {complaint}\n")
    assert not (tmp_path / "data").exists()
