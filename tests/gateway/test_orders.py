import pytest

from support.operator import operate
from support.wire import VERSIONS
from support.world import World, brief, instrument, only

PARTIES = "453=2|448=P|447=D|452=1|802=1|523=S|803=1|448=Q|447=D|452=3"


def life_of_an_order(version):
    world = World(sessions={"A": {"fix": version}})
    a, b = world.logon("A"), world.logon("B")
    reports = a.order("a1", "sell", 300, "10.00", "1=ACC") + a.replace("a2", "a1", "sell", 200, 10)
    b.order("b1", "buy", 50, "10.50")
    return brief(
        reports + a.read() + a.cancel("a3", "a2", "sell") + a.cancel("a4", "a2", "sell"), 34
    )


def test_every_field_of_the_reports_in_4_2():
    fields = "1=ACC|55=ABC|54=2|38={}|40=2|44=10.00|59=0|30=MAIN"
    first, later = fields.format(300), fields.format(200)
    assert life_of_an_order("4.2") == [
        f"35=8|37=1|17=E1-1|20=0|150=0|11=a1|39=0|{first}|151=300|14=0|6=0.00|32=0|31=0",
        f"35=8|37=1|17=E1-2|20=0|150=5|11=a2|41=a1|39=5|{later}|151=200|14=0|6=0.00|32=0|31=0",
        f"35=8|37=1|17=E1-3|20=0|150=1|11=a2|39=1|{later}|151=150|14=50|6=10.00|32=50|31=10.00",
        f"35=8|37=1|17=E1-4|20=0|150=4|11=a3|41=a2|39=4|{later}|151=0|14=50|6=10.00|32=0|31=0",
        "35=9|37=1|11=a4|41=a2|39=4|434=1|102=0|58=too late: the order is no longer open",
    ]


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
def test_every_field_of_the_reports_in_later_versions(version):
    fields = "1=ACC|55=ABC|54=2|38={}|40=2|44=10.00|59=0|30=MAIN"
    first, later, fill = (
        fields.format(300),
        fields.format(200),
        "32=50|31=10.00|527=MAIN/ABC/1|851=1",
    )
    assert life_of_an_order(version) == [
        f"35=8|37=1|17=E1-1|150=0|11=a1|39=0|{first}|151=300|14=0|6=0.00",
        f"35=8|37=1|17=E1-2|150=5|11=a2|41=a1|39=0|{later}|151=200|14=0|6=0.00",
        f"35=8|37=1|17=E1-3|150=F|11=a2|39=1|{later}|151=150|14=50|6=10.00|{fill}",
        f"35=8|37=1|17=E1-4|150=4|11=a3|41=a2|39=4|{later}|151=0|14=50|6=10.00",
        "35=9|37=1|11=a4|41=a2|39=4|434=1|102=0|58=too late: the order is no longer open",
    ]


def test_the_average_price_is_exact_to_a_millionth_even_for_huge_orders():
    world = World()
    a = world.logon("A")
    a.order("a1", "sell", 333_333_333, "999999999.00")
    a.order("a2", "sell", 666_666_666, "999999999.01")
    assert world.logon("B").order("b", "buy", 999_999_999)[-1][6] == "999999999.006667"
    world.stop()


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("55=NO|54=1|38=1|40=1", "Symbol (55) is 'NO', which is not listed"),
        ("55=ABC|100=X|54=1|38=1|40=1", "ExDestination (100) is 'X'; ABC trades on MAIN"),
        ("55=ABC|54=1|40=1", "OrderQty (38) is missing"),
        ("55=ABC|54=1|38=0|40=1", "OrderQty (38) is 0; it must be a whole number from 1"),
        ("55=ABC|54=1|38=-5|40=1", "OrderQty (38) is -5"),
        ("55=ABC|54=1|38=1.5|40=1", "OrderQty (38) is 1.5"),
        (f"55=ABC|54=1|38={'9' * 30}|40=1", "OrderQty (38) is 999"),
        ("55=ABC|54=1|38=1|40=2", "Price (44) is missing"),
        ("55=ABC|54=1|38=1|40=2|44=-1", "Price (44) is -1.00; it must be above zero"),
        ("55=ABC|54=1|38=1|40=2|44=10.0000001", "Price (44) is 10.0000001"),
        ("55=ABC|54=3|38=1|40=1", "Side (54) is 3"),
        ("55=ABC|54=1|38=1|40=D", "OrdType (40) is D"),
        ("55=ABC|54=1|38=1|40=1|59=7", "TimeInForce (59) is 7"),
        ("55=ABC|54=1|38=1|40=1|18=G", "ExecInst (18) is G"),
        ("55=ABC|54=1|38=1|40=3|99=10", "OrdType (40) is 3"),
        ("55=ABC|54=1|38=1|40=4|44=10", "StopPx (99) is missing"),
        ("55=ABC|54=1|38=1|40=2|44=10|59=6", "a GTD order needs ExpireDate (432) or"),
        ("55=ABC|54=1|38=1|40=2|44=10|59=6|126=99991231-00:00:00", "out of range"),
        ("55=ABC|54=1|38=9|40=2|44=10|111=-1", "MaxFloor (111) is -1"),
        ("55=ABC|54=1|38=1|40=2|44=10|6773=B", "it needs Side (54)=8"),
        ("55=ABC|54=8|38=1|40=1", "a cross must be 2, a limit"),
        ("55=ABC|54=1|38=1|40=1|110=1", "MinQty (110) is 1"),
        ("55=ABC|54=1|38=1|40=1|7714=K|7713=XM", "SelfTradeMode (7713) is XM"),
    ],
)
def test_an_order_that_breaks_a_rule_gets_one_rejection_that_names_it(version, body, text):
    peer = World(sessions={"A": {"fix": version}}).logon("A")
    (report,) = peer.send("D", f"11=a|21=1|60=<now>|{body}")
    assert report.only(35, 11, 150, 39, 151, 14) == "35=8|11=a|150=8|39=8|151=0|14=0"
    assert text in report[58]
    assert 21 not in report
    assert report.get(59) != "7"


def test_ex_destination_chooses_the_book_and_books_do_not_trade_with_each_other():
    more = '[[books]]\nid = "SIDE"\nmodel = "price-time"\n' + instrument("DEF", ["SIDE", "MAIN"])
    a = World(more=more).logon("A")
    assert only(a.order("1", "buy", 1, 10, symbol="DEF"), 30) == ["30=SIDE"]
    assert only(a.order("2", "sell", 1, 10, "100=MAIN", symbol="DEF"), 30) == ["30=MAIN"]


@pytest.mark.parametrize("change", ["54=2|55=ABC", "54=1|55=DEF", "54=1|55=ABC|6761=Y"])
def test_a_replace_cannot_change_what_the_order_is(change):
    a = World(more=instrument("DEF")).logon("A")
    a.order("a", "buy", 100, 10)
    (refusal,) = a.send("G", f"11=b|41=a|60=<now>|38=100|40=2|44=10|{change}")
    assert refusal.only(35, 37, 39, 434) == "35=9|37=1|39=0|434=2"
    assert "must be the same as on the order" in refusal[58]


def test_in_5_0_an_order_can_be_named_by_its_order_id_alone():
    a = World(sessions={"A": {"fix": "5.0SP2"}}).logon("A")
    a.order("a", "buy", 100, 10)
    assert only(a.send("F", "11=c|37=1|54=1|60=<now>"), 150, 11, 41) == ["150=4|11=c|41=a"]


def test_poss_resend_is_ignored_if_seen_and_any_other_duplicate_is_rejected():
    a = World().logon("A")
    order = "11={}|55={}|54=1|60=<now>|38=1|40=2|44=10"
    assert only(a.send("D", "97=Y|" + order.format("a", "ABC")), 150) == ["150=0"]
    assert only(a.send("D", order.format("b", "NO")), 150) == ["150=8"]
    assert a.send("D", "97=Y|" + order.format("a", "ABC")) == []
    assert a.send("D", "97=Y|" + order.format("b", "ABC")) == []
    assert only(a.send("D", order.format("b", "ABC")), 150, 103) == ["150=8|103=6"]
    assert only(a.cancel("b", "a"), 35, 102) == ["35=9|102=6"]


def test_a_cl_ord_id_is_taken_for_the_day_and_for_as_long_as_its_order_is_open():
    world = World()
    a = world.logon("A", heartbeat=0)
    a.order("open", "buy", 1, 10)
    a.order("gone", "buy", 1, 10, "59=3")
    world.wait(14 * 3_600_000 - 1000)
    assert only(a.order("gone", "buy", 1, 10), 150) == ["150=8"]
    world.wait(1000)
    assert only(a.order("gone", "buy", 1, 10) + a.order("open", "buy", 1, 10), 150, 37) == [
        "150=0|37=4",
        "150=8|37=1",
    ]
    assert only(a.cancel("c", "open") + a.send("H", "11=open|55=ABC|54=1"), 39) == ["39=4"] * 2


def test_account_and_parties_come_back_and_the_venues_tags_only_on_request():
    world = World(sessions={"B": {"venue_tags": True}})
    attribution = "6750=NC|6751=JANE|6763=IA|7729=0"
    extra = f"1=ACC|{PARTIES}|{attribution}|6761=Y|7714=K"
    (plain,) = world.logon("A").order("a", "buy", 1, 10, extra)
    assert f"{PARTIES}|1=ACC|55=" in plain.without()
    assert max(tag for tag, _ in plain.pairs) < 5000
    b = world.logon("B")
    b.order("b", "buy", 1, 10, extra)
    (full,) = b.replace("b2", "b", "buy", 2, 10, "1=NEW")
    assert f"{PARTIES}|1=NEW|{attribution}|" in full.without()
    assert full.only(6761, 7713, 7714) == "6761=Y|7713=NM|7714=K"


def test_drop_copies_follow_their_member_in_their_own_version_even_while_away():
    copies = {"A42": {"fix": "4.2"}, "A44": {}, "BCOPY": {}}
    sessions = {name: keys | {"role": "drop-copy"} for name, keys in copies.items()}
    world = World(sessions=sessions | {"A": {"fix": "5.0SP2"}})
    a, old, other = world.logon("A"), world.logon("A42"), world.logon("BCOPY")
    a.order("a", "buy", 100, 10, "453=1|448=P|447=D|452=60|2376=1")
    world.logon("C").order("c", "sell", 100, 10)
    assert only(old.read(), 115, 17, 150, 453) == ["115=A|17=E1-1|150=0", "115=A|17=E1-2|150=2"]
    late = world.peer("A44").logon("789=1")[1:3]
    assert only(late, 797, 150, 448, 452) == ["797=Y|150=0|448=P", "797=Y|150=F|448=P"]
    assert other.read() == []
    assert only(other.order("x", "buy", 1, 10), 35, 380, 379) == ["35=j|380=6|379=x"]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("sent", "echoed"),
    [
        ("111=10|21=6", "40=2|59=0|111=10"),
        ("40=4|99=10|59=1", "40=4|99=10.00|59=1"),
        ("59=6|432=20260310", "40=2|59=6|432=20260310"),
        ("59=6|126=20260310-10:00:00", "40=2|59=6|126=20260310-10:00:00.000"),
    ],
)
def test_an_orders_conditions_come_back(version, sent, echoed):
    (report,) = World(sessions={"A": {"fix": version}}).logon("A").order("a", "buy", 100, 10, sent)
    assert report.only(21, 40, 99, 59, 111, 432, 126) == echoed


def test_display_qty_is_an_iceberg_in_5_0():
    a = World(sessions={"A": {"fix": "5.0SP2"}}).logon("A")
    a.order("a", "buy", 100, 10, "1138=10")
    assert only(a.subscribe(mode=0), 271) == ["271=10"]


def cross(buy="54=1|11=b|1=X|38=500", sell="54=5|11=s|1=Y|38=500", price=10):
    return f"548=x|549=1|550=0|552=2|{buy}|{sell}|55=ABC|60=<now>|40=2|44={price}"


@pytest.mark.parametrize("version", ["4.4", "5.0SP2"])
def test_a_new_order_cross_is_two_orders_that_wait_and_fill_together(version):
    world = World(book={"delay_ms": 1}, sessions={"A": {"fix": version}})
    a = world.logon("A")
    assert a.send("s", cross()) + a.cancel("c", "s", "sell") == []
    world.start()
    a.reconnect()
    world.wait(1)
    assert only(a.read(), 35, 11, 37, 150, 54, 1, 548) == [
        "35=8|11=b|37=1|150=0|54=1|1=X|548=x",
        "35=8|11=s|37=2|150=0|54=5|1=Y|548=x",
        "35=8|11=b|37=1|150=F|54=1|1=X|548=x",
        "35=8|11=s|37=2|150=F|54=5|1=Y|548=x",
        "35=9|11=c|37=2",
    ]
    assert a.send("s", "97=Y|" + cross()) == []


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (cross(sell="54=1|11=s|38=500"), "with a buy and a sell"),
        (cross(sell="54=2|11=s|38=400"), "the same OrderQty"),
        (cross(sell="54=2|11=b|38=500"), "each its own ClOrdID"),
        (cross(sell="54=2|11=used|38=500"), "a duplicate"),
        (cross(price="9.00"), "at or inside the best bid"),
    ],
)
def test_both_sides_of_a_bad_cross_are_rejected(body, text):
    a = World().logon("A")
    a.order("used", "buy", 1, 10)
    reports = a.send("s", body)
    second = "37=1|150=8|39=0" if "11=used" in body else "37=3|150=8|39=8"
    assert only(reports, 37, 150, 39) == ["37=2|150=8|39=8", second]
    assert all(text in report[58] for report in reports)


@pytest.mark.parametrize(
    ("version", "corrected", "cancelled"),
    [("4.2", "20=2|150=1", "20=1|150=1"), ("4.4", "150=G", "150=H")],
)
def test_an_amended_trade_refers_to_its_last_report(version, corrected, cancelled):
    world = World(sessions={"A": {"fix": version}})
    a = world.logon("A")
    a.order("a", "buy", 100, 10)
    world.logon("B").order("b", "sell", 100, 10)
    operate(world, "corrects trade 1 to 60 at 10.01 by regulator".split())
    operate(world, "cancels trade 1 by consent".split())
    assert only(a.read()[1:], 20, 150, 17, 19, 32, 31, 14, 39) == [
        f"{corrected}|17=E1-3|19=E1-2|32=60|31=10.01|14=60|39=4",
        f"{cancelled}|17=E1-4|19=E1-3|32=60|31=10.01|14=0|39=4",
    ]
    assert only(a.send("H", "11=a|55=ABC|54=1"), 14, 39) == ["14=0|39=4"]


@pytest.mark.parametrize("version", VERSIONS)
def test_a_quote_feed_sets_the_away_quote_by_quote_or_by_snapshot(version):
    world = World(sessions={"M": {"role": "quote-feed", "fix": version}})
    feed, a = world.logon("M"), world.logon("A")

    def repriced():
        return a.order(a.next_seq, "buy", 1, 11, "21=6")[-1][44]

    assert feed.send("S", "117=q|55=ABC|132=10.00|133=10.05|134=100|135=100") == []
    assert repriced() == "10.04"
    updated = "779=<now>|" if version == "5.0SP2" else ""
    feed.send("W", f"55=ABC|{updated}268=2|269=1|270=10.09|271=5|269=1|270=10.08|271=5")
    assert repriced() == "10.07"
    feed.send("S", "117=q|55=ABC|133=10.05|135=0")
    assert repriced() == "11.00"
    refused = feed.send("S", "117=q|55=NO") + feed.send("S", "117=q|55=ABC|132=-1")
    assert only(refused + a.send("S", "117=q|55=ABC"), 35, 379) == ["35=j|379=q"] * 3


@pytest.mark.parametrize("header", ["", "97=Y|"])
@pytest.mark.parametrize("sides", ["", "552=0|"])
def test_a_cross_with_no_sides_is_answered(header, sides):
    peer = World(every={"fix": "5.0SP2"}).logon("A")
    (answer,) = peer.send("s", f"{header}548=X1|549=1|550=0|{sides}55=ABC|60=<now>|40=2|44=50")
    assert answer.only(35, 379) == ("35=3" if sides else "35=j|379=X1")
    assert "NoSides (552)" in answer[58]
