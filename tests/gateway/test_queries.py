import pytest

from support.wire import VERSIONS
from support.world import World, brief, instrument, only


def status(peer, cl_ord_id):
    (report,) = peer.send("H", f"11={cl_ord_id}|55=ABC|54=1")
    assert report[17] == "0"
    assert report.only(20, 150) in ("150=I", f"20=3|150={report[39]}")
    return report.only(37, 11, 39, 151, 14, 6)


@pytest.mark.parametrize("version", VERSIONS)
def test_order_status_at_every_stage_also_after_a_restart(version):
    world = World(book={"delay_ms": 1}, sessions={"A": {"fix": version}})
    a, b = world.logon("A"), world.logon("B")
    a.order("a", "buy", 100, 10)
    assert status(a, "a") == "37=1|11=a|39=A|151=100|14=0|6=0.00"
    b.order("b", "sell", 40, 10)
    world.wait(1)
    a.read()
    assert status(a, "a") == "37=1|11=a|39=1|151=60|14=40|6=10.00"
    a.cancel("c", "a")
    a.order("bad", "buy", 1, 10, symbol="NO")
    world.wait(1)
    a.send("5")
    world.stop()
    world.start()
    a.reconnect()
    assert status(a, "c") == status(a, "a") == "37=1|11=a|39=4|151=0|14=40|6=10.00"
    assert status(a, "bad") == "37=3|11=bad|39=8|151=0|14=0|6=0.00"
    assert status(a, "never") == "37=NONE|11=never|39=8|151=0|14=0|6=0.00"


@pytest.fixture(params=["4.4", "5.0SP2"])
def holder(request):
    peer = World(more=instrument("DEF"), sessions={"A": {"fix": request.param}}).logon("A")
    peer.order("bid", "buy", 1, 9)
    peer.order("offer", "sell", 1, 11, "1=ACC")
    peer.order("def", "buy", 1, 9, symbol="DEF")
    return peer


SCOPES = [("7", "bid offer def"), ("1|55=ABC", "bid offer"), ("7|54=1", "bid def")]


@pytest.mark.parametrize(("scope", "chosen"), [*SCOPES, ("7|1=ACC", "offer")])
def test_mass_status(holder, scope, chosen):
    names = chosen.split()
    assert only(holder.send("AF", f"584=m|585={scope}"), 150, 584, 11, 911, 912) == [
        f"150=I|584=m|11={name}|911={len(names)}|912={'NY'[name == names[-1]]}" for name in names
    ]


@pytest.mark.parametrize(("scope", "chosen"), SCOPES)
def test_mass_cancel(holder, scope, chosen):
    report, *cancels = holder.send("q", f"11=m|60=<now>|530={scope}")
    assert report.only(35, 11, 531, 533) == f"35=r|11=m|531={scope[0]}|533={len(chosen.split())}"
    assert only(cancels, 11, 150) == [f"11={name}|150=4" for name in chosen.split()]


def test_mass_requests_that_are_refused(holder):
    answers = [("m|530=1|55=NO", "532=1"), ("n|530=3", "532=0"), ("bid|530=7", "532=99")]
    for request, reason in answers:
        assert only(holder.send("q", f"60=<now>|11={request}"), 531, 532) == [f"531=0|{reason}"]
    assert only(holder.send("AF", "584=m|585=1|55=NO"), 35, 379, 380) == ["35=j|379=m|380=2"]


@pytest.mark.parametrize(
    ("kind", "body", "answer"),
    [
        ("F", "11=x|41=bid|55=ABC|54=1|60=<now>", "35=9|37=NONE|39=8"),
        ("F", "11=x|37=1|55=ABC|54=1|60=<now>", "35=9|37=NONE|39=8"),
        ("F", "11=x|41=no|37=1|55=ABC|54=1|60=<now>", "35=9|37=NONE|39=8"),
        ("G", "11=x|41=bid|37=1|55=ABC|54=1|60=<now>|38=5|40=2|44=9", "35=9|37=NONE|39=8"),
        ("G", "11=x|37=1|55=ABC|54=1|60=<now>|38=5|40=2|44=9", "35=9|37=NONE|39=8"),
        ("H", "11=bid|37=1|55=ABC|54=1", "35=8|37=NONE|39=8"),
        ("H", "37=1|55=ABC|54=1", "35=8|37=NONE|39=8"),
        ("H", "37=2|55=ABC|54=1", "35=8|37=NONE|39=8"),
        ("AF", "584=m|585=7", "35=8|37=NONE|39=8|911=0"),
        ("AF", "584=m|585=7|453=1|448=11|447=D|452=1", "35=8|37=NONE|39=8|911=0"),
        ("q", "11=x|530=7|60=<now>", "35=r|37=3|533=0"),
        ("q", "115=A|11=x|530=1|55=ABC|60=<now>", "35=r|37=3|533=0"),
        ("D", "11=bid|55=ABC|54=1|60=<now>|38=7|40=2|44=8", "35=8|37=3|39=0"),
        ("2", "7=1|16=0", "35=4"),
    ],
)
def test_no_message_reaches_another_members_orders(kind, body, answer):
    world = World(every={"fix": "5.0SP2"})
    owner, stranger = world.logon("A"), world.logon("B")
    owner.order("bid", "buy", 123, 9, "1=PRIVATE")
    owner.order("finished", "buy", 123, 9, "1=PRIVATE|59=3")
    (reply,) = stranger.send(kind, body)
    assert reply.only(35, 37, 39, 911, 533) == answer
    assert not {"PRIVATE", "123"} & {value for tag, value in reply.pairs if tag not in (9, 10)}
    assert owner.read() == []
    assert status(owner, "bid") == "37=1|11=bid|39=0|151=123|14=0|6=0.00"


def many_symbols(version):
    more = "".join(instrument(f"S{number}") for number in range(149))
    return World(more=more, sessions={"A": {"fix": version}}).logon("A")


@pytest.mark.parametrize(("version", "tick"), [("4.4", ""), ("5.0SP2", "969=0.01|")])
def test_security_list(version, tick):
    peer = many_symbols(version)
    fragments = ["560=0|393=150|893=N|146=100", "560=0|393=150|893=Y|146=50"]
    assert only(peer.send("x", "320=r|559=4"), 560, 393, 893, 146) == fragments
    assert brief(peer.send("x", "320=r|559=0|55=S7"), 34, 322) == [
        f"35=y|320=r|560=0|393=1|893=Y|146=1|55=S7|{tick}207=MAIN|561=1"
    ]
    assert only(peer.send("x", "320=r|559=0|55=NO") + peer.send("x", "320=r|559=2"), 560) == [
        "560=2",
        "560=1",
    ]


def test_4_2_lists_securities_by_definition():
    peer = many_symbols("4.2")
    assert only(peer.send("c", "320=r|321=3"), 35, 323, 393) == ["35=d|323=4|393=150"] * 150
    assert only(peer.send("c", "320=r|321=0|55=S7"), 323, 55, 207) == ["323=1|55=S7|207=MAIN"]
    assert only(peer.send("c", "320=r|321=0|55=NO") + peer.send("c", "320=r|321=2"), 323) == [
        "323=6",
        "323=5",
    ]


@pytest.mark.parametrize("version", VERSIONS)
def test_security_status(version):
    peer = World(sessions={"A": {"fix": version}}).logon("A")
    assert only(peer.send("e", "324=s|55=ABC|263=0"), 35, 324, 55, 326) == [
        "35=f|324=s|55=ABC|326=17"
    ]
    assert only(peer.send("e", "324=s|55=NO|263=0"), 55, 326) == ["55=NO|326=20"]


def test_in_5_0_a_finished_order_is_found_by_its_order_id_too():
    peer = World(every={"fix": "5.0SP2"}).logon("A")
    peer.order("a", "buy", 1, 10, "59=3")
    answers = peer.send("H", "37=1|54=1") + peer.send("F", "11=c|37=1|54=1|60=<now>")
    assert only(answers, 37, 39, 102) == ["37=1|39=4", "37=1|39=4|102=0"]
