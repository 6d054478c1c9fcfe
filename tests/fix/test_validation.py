import pytest

from support.wire import VERSIONS, checksummed, frame, stamp
from support.world import World, only

ORDER = "11=a|21=1|55=ABC|54=1|60=<now>|38=100|40=2|44=10|"


def logged_on(version="4.4", **keys):
    return World(sessions={"A": {"fix": version, **keys}}).logon("A")


def changed(old, new):
    assert old in ORDER
    return ORDER.replace(old, new)


MALFORMED = [
    (changed("44=10", "44=1e1"), 44, 6, "Price (44) is '1e1'; it must be digits with"),
    (changed("44=10", "44=NaN"), 44, 6, "Price (44) is 'NaN'"),
    (changed("44=10", "44=."), 44, 6, "Price (44) is '.'"),
    (changed("38=100", "38=+200"), 38, 6, "OrderQty (38) is '+200'"),
    (changed("38=100", "38=1_000"), 38, 6, "OrderQty (38) is '1_000'"),
    (changed("54=1", "54=11"), 54, 6, "it must be one character"),
    (changed("60=<now>", "60=20260230-10:00:00"), 60, 6, "TransactTime (60)"),
    (changed("21=1", "21=4"), 21, 5, "HandlInst (21) is '4', which is not one of its values"),
    (ORDER + "18=6 ?", 18, 5, "ExecInst (18)"),
    (changed("55=ABC", "55="), 55, 4, "Symbol (55) has no value"),
    (changed("54=1|", ""), 54, 1, "Side (54) is required in NewOrderSingle"),
    (ORDER + "40=2", 40, 13, "OrdType (40) appears more than once"),
    (ORDER + "43=N", 43, 14, "PossDupFlag (43) is out of order"),
    (ORDER + "5000=x", 5000, 0, "tag 5000 is not defined"),
    (ORDER + "-1=x", -1, 0, "tag -1 is not defined"),
    (ORDER + "112=x", 112, 2, "TestReqID (112) has no place here in NewOrderSingle"),
    (ORDER + "78=2|79=x", 78, 16, "NoAllocs (78) does not match the 1 entries"),
    (ORDER + "78=1|79=x|79=y", 78, 16, "does not match the 2 entries"),
    (ORDER + "78=1|80=5|79=x", 80, 15, "must start with AllocAccount (79)"),
    (ORDER + "78=5001|79=x", 78, 5, "the limit is 5000 entries"),
    (ORDER + "354=900|355=abc", 354, 5, "EncodedTextLen (354) is 900, which is not the length"),
    (ORDER + "354=10|355=abc", 354, 5, "is 10, which is not the length"),
    (ORDER + "354=2|355=abc", 354, 5, "is 2, which is not the length"),
    (ORDER + "355=abc", 354, 1, "must come right before EncodedText (355)"),
]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("body", "tag", "reason", "text"), MALFORMED, ids=[m[3] for m in MALFORMED]
)
def test_a_malformed_order_gets_a_reject_and_uses_its_number(version, body, tag, reason, text):
    peer = logged_on(version)
    (reject,) = peer.send("D", body)
    known = "" if version == "4.2" and reason > 11 else f"|373={reason}"
    assert reject.without(58) == f"35=3|34=2|45=2|371={tag}|372=D{known}"
    assert text in reject[58]
    assert only(peer.send("D", ORDER), 35, 150) == ["35=8|150=0"]


def test_members_of_a_group_must_keep_the_standard_order():
    (reject,) = logged_on().send("D", ORDER + "78=1|79=x|80=5|661=1")
    assert reject.only(35, 371, 373) == "35=3|371=661|373=15"


INNER = (
    frame("35=D|34=3|" + ORDER.replace("<now>", "20260302-15:00:00")).decode().replace("\x01", "|")
)
ACCEPTED = [
    changed("38=100", "38=002000.00"),
    changed("44=10", "44=10."),
    changed("44=10", "44=.5"),
    *(changed("<now>", "20260302-15:00:00" + f) for f in ["", ".123", ".123456", ".123456789"]),
    changed("<now>", "20260302-15:00:00.123456789012"),
    changed("<now>", "20161231-23:59:60"),
    ORDER + "78=0",
    ORDER + "15=CAD|167=CS|22=1|48=X|207=T|58=note|18=1 5|386=1|336=1",
    ORDER + "354=5|355=a|b=c",
    ORDER + f"354={len(INNER)}|355={INNER}|58=x",
    f"212={len(INNER)}|213={INNER}|{ORDER}",
]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("body", ACCEPTED)
def test_unusual_but_valid_orders(version, body):
    assert only(logged_on(version).send("D", body), 11, 150) == ["11=a|150=0"]


def test_raw_data_in_a_logon_is_read_by_its_length():
    assert only(World().peer("A").logon("95=6|96=|141=Y"), 35, 141) == ["35=A"]


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_text_is_bytes_and_comes_back_unchanged(encoding):
    account = "Société €".encode(encoding, "replace").decode("latin-1")
    (report,) = logged_on().send("D", f"{ORDER}1={account}|58={account}")
    assert report[1] == account


def test_unknown_tags_can_be_ignored_even_within_groups():
    body = ORDER + "9001=x|112=y|453=2|448=P|9002=z|447=D|452=1|448=Q|447=D|452=3"
    (report,) = logged_on(ignore_unknown_tags=True).send("D", body)
    assert "453=2|448=P|447=D|452=1|448=Q|447=D|452=3|" in report.without()
    assert report[150] == "0"


@pytest.mark.parametrize(
    ("kind", "answer"),
    [("*", "35=3|372=*|373=11"), ("E", "35=j|372=E|380=3"), ("U7", "35=j|372=U7|380=3")],
)
def test_invalid_and_unsupported_message_types(kind, answer):
    assert only(logged_on().send(kind, "66=x|73=1|11=a"), 35, 372, 373, 380) == [answer]


def test_a_message_that_the_version_lacks_is_invalid_in_it():
    assert only(logged_on("4.2").send("q", "11=a|530=7"), 35, 373) == ["35=3|373=11"]


def test_fixt_validates_session_messages_by_its_own_tags_and_checks_the_application_version():
    peer = logged_on("5.0SP2")
    assert only(peer.send("0", "999=x"), 371, 373) == ["371=999|373=0"]
    assert only(peer.send("0", "58=x"), 371, 373) == ["371=58|373=2"]
    assert only(peer.send("D", "1128=6|" + ORDER), 371, 373) == ["371=1128|373=18"]
    assert only(peer.send("D", "1128=9|" + ORDER), 150) == ["150=0"]


def test_a_garbled_frame_uses_no_number_and_is_logged(logs):
    peer = logged_on()
    header = f"35=D|34=2|49=A|56=EXCHANGE|52={stamp(peer.now())}|"
    wrong_sum = checksummed(frame(header + ORDER)[:-7] + b"x")
    replies = peer.write(frame(header + "no tag=1|") + wrong_sum + peer.compose("D", ORDER))
    assert only(replies, 35, 150) == ["35=8|150=0"]
    assert "does not start with a tag" in logs[1]["reason"]
