"""No id that the venue keeps or repeats is longer than 128 bytes."""

import pytest

from support import montreal
from support.process import Server
from support.world import World, only

CROSS = "548={}|549=1|550=0|552=2|54=1|11=b|38=5|54=2|11=s|38=5|55=ABC|60=<now>|40=2|44=10"
ORDER = "21=1|55=ABC|54=1|60=<now>|38=5|40=2|44=10"
QUOTE = "117={}|296=1|302={}|304=1|295=1|299={}|55=ABC|132=9|134=1"
REPORT = "570=N|55=ABC|32=100|31=10|75=20260302|60=<now>|552=1|54=1|37=-|20120=12"
DATA = "264=0|267=1|269=0|146=1|55=ABC"

# The field, the request with a gap for it, and how the refusal looks.
IDS = [
    ("ClOrdID (11)", "D", "11={}|" + ORDER, "35=8|150=8"),
    ("ClOrdID (11)", "F", "11={}|41=a|55=ABC|54=1|60=<now>", "35=9"),
    ("ClOrdID (11)", "q", "11={}|530=7|60=<now>", "35=r|531=0"),
    ("ClOrdID (11)", "H", "11={}|55=ABC|54=1", "35=j"),
    ("OrigClOrdID (41)", "F", "11=c|41={}|55=ABC|54=1|60=<now>", "35=9"),
    ("OrigClOrdID (41)", "G", "11=c|41={}|" + ORDER, "35=9"),
    ("CrossID (548)", "s", CROSS, "35=8|150=8"),
    ("PrearrangedID (20122)", "D", "11=c|20122={}|" + ORDER, "35=8|150=8"),
    ("OrdStatusReqID (790)", "H", "11=a|790={}|55=ABC|54=1", "35=j|379=a"),
    ("MassStatusReqID (584)", "AF", "584={}|585=7", "35=j"),
    ("SecurityReqID (320)", "x", "320={}|559=4", "35=j"),
    ("SecurityReqID (320)", "c", "320={}|321=3", "35=j"),
    ("SecurityStatusReqID (324)", "e", "324={}|55=ABC|263=1", "35=j"),
    ("MDReqID (262)", "V", "262={}|263=1|" + DATA, "35=Y"),
    ("MDReqID (262)", "V", "262={}|263=2|" + DATA, "35=Y"),
    ("QuoteID (117)", "i", QUOTE.format("{}", "1", "e"), "35=b|297=5"),
    ("QuoteID (117)", "Z", "117={}|298=4", "35=b|297=5"),
    ("QuoteSetID (302)", "i", QUOTE.format("q", "{}", "e"), "35=b|297=5"),
    ("QuoteEntryID (299)", "i", QUOTE.format("q", "1", "{}"), "35=b|297=5"),
    ("TradeReportID (571)", "AE", "571={}|" + REPORT, "35=AR|150=8"),
    ("TradeReportRefID (572)", "AE", "571=r|572={}|" + REPORT, "35=AR|150=8"),
]


@pytest.mark.parametrize(("field", "kind", "body", "refusal"), IDS)
def test_an_id_may_have_128_bytes_and_no_more(field, kind, body, refusal):
    def answers(length):
        settings = montreal.venue('market_makers="all"', "block_minimum=50")
        peer = World(**settings, every={"fix": "4.2" if kind == "c" else "4.4"}).logon("A")
        return peer.send(kind, body.format("x" * length))

    allowed, refused = answers(128), answers(129)
    assert allowed and not any("128 bytes" in each.get(58, "") for each in allowed)
    assert set(only(refused, 35, 150, 297, 531, 379)) == {refusal}
    assert all(field in each[58] and "128 bytes" in each[58] for each in refused)


def test_the_real_venue_rejects_a_long_cross_id_and_a_cross_with_no_sides(tmp_path):
    with Server.serve(tmp_path, every={"fix": "5.0SP2"}) as server:
        client = server.logon("A", version="5.0SP2")
        client.send("s", CROSS.format("x" * 5000))
        assert only(client.take(2), 11, 150, 548, 58) == [
            f"11={name}|150=8|58=CrossID (548) is longer than 128 bytes" for name in "bs"
        ]
        client.send("s", "548=X1|549=1|550=0|55=ABC|60=<now>|40=2|44=50")
        assert client.next().only(35, 379) == "35=j|379=X1"
        client.order("a", "buy", 1, 10)
        assert client.next()[150] == "0"


def test_a_test_request_is_held_to_the_limit_too():
    a = World().logon("A")
    assert only(a.send("1", f"112={'x' * 128}"), 35) == ["35=0"]
    assert only(a.send("1", f"112={'x' * 129}"), 35, 371) == ["35=3|371=112"]
