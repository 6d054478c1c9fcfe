"""Every field that a member can send is honoured, harmless or refused."""

import pytest

from exchange.bundled import FIX_SPECS
from exchange.fix import specs
from exchange.fix.dictionary import Format
from exchange.fix.version import Version
from exchange.gateway import field_classes
from support import field_page, montreal
from support.wire import merged, order_fields, stamp
from support.world import World, only

DICTIONARIES = [specs.load(FIX_SPECS, version) for version in Version]
SENT_ONLY = set("8 9 r X Y d y f h b AR".split())
CLASSES = {}
for entry in field_classes.load():
    for kind in entry.messages:
        for number in entry.fields:
            if not entry.only:  # the other values of its field have an entry too
                CLASSES.setdefault((kind, number), entry)
# The venue looks inside these groups, so each of their fields needs a class of its own.
READ_GROUPS = {146, 267, 268, 295, 296, 453, 552}


def unclassed(kind, layout, classes):
    for number, slot in layout.slots.items():
        entry = classes.get((kind, number))
        if entry is None:
            yield f"{kind}: {slot.field.label()}"
        elif slot.group and entry.kind == "honoured" and number in READ_GROUPS:
            yield from unclassed(kind, slot.group, classes)


def all_unclassed(classes):
    return {
        found
        for dictionary in DICTIONARIES
        for kind, layout in dictionary.messages.items()
        if kind.decode() not in SENT_ONLY
        for found in unclassed(kind.decode(), layout, classes)
    }


def test_every_field_has_a_class():
    assert all_unclassed(CLASSES) == set()
    lacking = {key: entry for key, entry in CLASSES.items() if key != ("i", 367)}
    assert all_unclassed(lacking) == {"i: QuoteSetValidUntilTime (367)"}


def test_each_name_is_a_dictionarys():
    known = {(n, field.name) for each in DICTIONARIES for n, field in each.fields.items()}
    assert {pair for entry in field_classes.load() for pair in entry.fields.items()} <= known


def test_the_manuals_page_is_up_to_date():
    assert field_page.PAGE.read_text() == field_page.text(), "run `make format`"


SAMPLES = {
    Format.TIMESTAMP: "20310302-15:00:00",
    Format.DATE: "20310302",
    Format.MONTH: "203103",
    Format.TIME: "15:00:00",
    Format.CHAR: "A",
    Format.FLAG: "Y",
}


def field_text(slot, unless=()):
    """One value that is not among `unless`, with a group's first field or a datum's length."""
    field = slot.field
    if slot.group:
        first = slot.group.slots[slot.group.first.tag]
        return f"{field.tag}=1|{field_text(first)}"
    if field.length_tag:
        return f"{field.length_tag}=1|{field.tag}=x"
    choices = sorted(each.decode() for each in field.choices if each.decode() not in unless)
    choices = choices[::-1] if field.form is Format.FLAG else choices
    return f"{field.tag}={choices[0] if choices else SAMPLES.get(field.form, '7')}"


def order_slots(dictionary, kind):
    slots = dictionary.messages[b"D"].slots
    return [
        (slot, CLASSES["D", number])
        for number, slot in slots.items()
        if CLASSES["D", number].kind == kind
        and slot.rank == 1
        # In this version, the field may have only values that the venue accepts.
        and not {each.decode() for each in slot.field.choices or [b""]}
        <= {*CLASSES["D", number].unless}
    ]


@pytest.mark.parametrize("dictionary", DICTIONARIES, ids=lambda each: each.version.value)
def test_each_refused_field_of_an_order_is_rejected_by_name(dictionary):
    a = World(every={"fix": dictionary.version.value}).logon("A")
    slots = order_slots(dictionary, "refused")
    assert len(slots) > 10
    for slot, entry in [each for each in slots if each[1].when != "other_session"]:
        (report,) = a.order(slot.field.tag, "short", 100, 10, field_text(slot, entry.unless))
        assert report.get(150) == "8", report
        assert report[58].startswith(slot.field.label()) and report[58].endswith(entry.why)
        for value in entry.unless if not slot.group else []:
            if slot.field.allows(value.encode()) and value not in "MPR":
                extra = f"{slot.field.tag}={value}"
                assert only(a.order(extra, "buy", 100, 10, extra), 150) == ["150=0"], extra


@pytest.mark.parametrize("dictionary", DICTIONARIES, ids=lambda each: each.version.value)
def test_each_harmless_field_of_an_order_changes_nothing(dictionary):
    a = World(every={"fix": dictionary.version.value}).logon("A")
    varying = (11, 17, 37, 60)
    (plain,) = a.order("plain", "buy", 100, 10)
    lengths = {field.length_tag for field in dictionary.fields.values()}
    slots = [slot for slot, _ in order_slots(dictionary, "harmless")]
    assert len(slots) > 20
    for slot in [each for each in slots if each.field.tag not in lengths]:
        (report,) = a.order(slot.field.tag, "buy", 100, 10, field_text(slot))
        assert report.without(34, *varying) == plain.without(34, *varying), slot.field.label()


@pytest.mark.parametrize(
    ("extra", "text"),
    [
        ("63=1", "SettlType (63) is 1; every trade here settles on regular terms"),
        ("210=100", "MaxShow (210) is 100; to display less than the whole order, send MaxFloor"),
        ("18=1 S", "ExecInst (18) is 1 S; the venue suspends no order"),
        ("99=10.50", "StopPx (99) is 10.50; a stop order needs OrdType (40)=4"),
        ("211=-0.01", "PegOffsetValue (211) is -0.01; a pegged order needs OrdType (40)=P"),
        ("64=20260302", "SettlDate (64) is 20260302; every trade here settles on regular"),
        ("18=Q", "ExecInst (18) is Q;"),
        ("75=20260303", "TradeDate (75) is 20260303; an order here is live as soon as"),
    ],
)
def test_a_refused_field_on_an_order_or_its_replace(extra, text):
    a = World().logon("A")
    (reject,) = a.order("a", "buy", 300, 10, extra)
    assert (reject.only(150, 103), reject[58][: len(text)]) == ("150=8|103=11", text)
    a.order("b", "buy", 300, 10)
    (reject,) = a.replace("c", "b", "buy", 300, 9, extra)
    assert (reject.only(35, 39), reject[58][: len(text)]) == ("35=9|39=0", text)


@pytest.mark.parametrize(
    "extra",
    [
        "15=USD",
        "63=0",
        "168=<now>",
        "210=300",
        "210=100|111=100",
        "389=0.00",
        "99=0|211=0",
        "64=20260303",
        "63=0|64=20260304",
        "114=Y",
        "59=1|126=99991231-23:59:59",
        "75=20260302",
        "18=1 5",
    ],
)
def test_what_means_no_more_than_a_plain_order_is_accepted(extra):
    assert only(World().logon("A").order("a", "buy", 300, 10, extra), 150) == ["150=0"]


def test_a_session_that_cancels_on_disconnect_may_ask_for_that():
    a = World(sessions={"A": {"cancel_on_disconnect": True}}).logon("A")
    assert only(a.order("a", "buy", 300, 10, "18=Q"), 150) == ["150=0"]


def test_refused_fields_in_a_cross_a_mass_quote_and_a_trade_report():
    a = World(**montreal.venue('market_makers="all"')).logon("A")
    sides = "552=2|54=1|11=b|38=100|54=2|11=s|38=100"
    answers = a.send("s", f"548=x|549=1|550=0|{sides}|55=F1|60=<now>|40=2|44=10|63=1")
    assert [each[58][:19] for each in answers] == ["SettlType (63) is 1"] * 2
    entries = "295=2|299=e1|55=F1|132=97.40|134=5|62=<now>|299=e2|55=F2|132=97.30|134=5"
    (ack,) = a.send("i", f"117=q|296=1|302=s|304=2|{entries}")
    assert (ack.only(297, 299), ack[58][:23]) == ("297=0|299=e1", "e1: ValidUntilTime (62)")
    (ack,) = a.send("i", f"117=r|537=0|296=1|302=s|304=2|{entries}")
    assert (
        ack.only(297, 58) == "297=5|58=QuoteType (537) is 0; every quote here is firm and can trade"
    )
    report = "571=t|150=H|570=N|55=ABC|32=100|31=10|75=20260302|60=<now>|552=1|54=1|37=x|20120=12"
    (ack,) = a.send("AE", report)
    assert (ack[939], ack[58][:19]) == ("1", "ExecType (150) is H")


@pytest.mark.parametrize("time_in_force", ["0", "1"])
def test_an_expire_time_ends_a_day_or_gtc_order(time_in_force):
    world = World()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 10, f"59={time_in_force}|126={stamp(world.now + 5 * 10**9)}")
    world.wait(5000)
    assert only(a.read(), 11, 150) == ["11=a|150=C"]


def test_an_expire_date_ends_a_gtc_order():
    world = World()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 10, "59=1|432=20260302")
    world.wait(24 * 3_600_000)
    assert only(a.read(), 11, 150) == ["11=a|150=C"]


def test_the_standard_fields_for_anonymity_and_self_trade_prevention():
    a = World(every={"fix": "5.0SP2", "venue_tags": True}).logon("A")
    answers = a.order("a", "sell", 100, 10, "1091=Y|2362=K|2102=Y")
    assert only(answers, 6761, 7714, 7729) == ["6761=Y|7714=K|7729=0"]
    answers = a.order("b", "buy", 100, 10, "2362=K|2964=2")
    assert only(answers, 11, 150) == ["11=b|150=0", "11=a|150=4"]


@pytest.mark.parametrize(
    ("version", "extra", "kind"),
    [
        ("5.0SP2", "386=1|336=PRE-OPEN|625=ANY", "8"),
        ("5.0SP2", "48=X1|22=101", "8"),
        ("5.0SP2", "453=1|448=ME|447=D|452=4001|802=1|523=x|803=4002", "8"),
        ("5.0SP2", "660=100", "8"),
        ("4.4", "48=X1|22=101", "8"),
        ("4.2", "48=X1|22=101", "8"),
        ("5.0SP2", "48=X1|22=77", "3"),
        ("5.0SP2", "167=BOO", "3"),
        ("5.0SP2", "201=100", "3"),
    ],
)
def test_fields_that_are_open_to_agreed_values(version, extra, kind):
    a = World(every={"fix": version}).logon("A")
    (answer,) = a.send("D", merged(f"11=a|{order_fields('buy', 100, 10)}", extra))
    assert (answer.type, answer.get(150, "0")) == (kind, "0")


@pytest.mark.parametrize(
    ("sessions", "exec_type"),
    [("386=1|336=6", "8"), ("386=1|336=1|625=4", "8"), ("386=2|336=1|336=6", "0")],
)
def test_an_order_for_a_later_trading_session_alone_is_rejected(sessions, exec_type):
    a = World(every={"fix": "5.0SP2"}).logon("A")
    assert only(a.order("a", "buy", 100, 10, sessions), 150) == [f"150={exec_type}"]


def test_the_earlier_of_two_ends_counts():
    world = World()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 10, "59=6|432=20260302|126=20260310-20:00:00")
    world.wait(24 * 3_600_000)
    assert only(a.read(), 11, 150) == ["11=a|150=C"]


def test_a_cross_whose_time_has_passed_is_rejected():
    answers = World().logon("A").order("a", "cross", 100, 10, "126=20260302-14:00:00")
    assert only(answers, 58) == ["58=ExpireTime (126) is 20260302-14:00:00, which has passed"]


@pytest.mark.parametrize("end", ["432=20260302", "126=20260302-16:00:00"])
def test_a_replace_can_give_a_gtc_order_an_end(end):
    world = World()
    a = world.logon("A", heartbeat=0)
    a.order("a", "buy", 100, 10, "59=1")
    a.replace("r", "a", "buy", 100, 10, f"59=1|{end}")
    world.wait(24 * 3_600_000)
    assert only(a.read(), 11, 150) == ["11=r|150=C"]
