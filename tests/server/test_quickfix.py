import re
import subprocess
import sys

import pytest

from exchange.config.load import load
from support.process import ROOT, Server
from support.quickfix_client import Initiator, fix
from support.wire import VERSIONS, merged, order_fields
from support.world import only

PARTIES = "453=1|448=P|447=D|452=1|802=1|523=S|803=1"


def market_data(name, kinds, extra="", symbol="ABC"):
    types = "".join(f"269={kind}|" for kind in kinds)
    return f"262={name}|263=1|264=0|265=1|{extra}267={len(kinds)}|{types}146=1|55={symbol}"


def initiator(server, comp_id, **options):
    return Initiator(
        server.folder, load(server.folder / "venue.toml"), comp_id, server.port, **options
    )


@pytest.mark.parametrize("version", VERSIONS)
def test_two_initiators_trade_and_accept_every_message_that_the_venue_sends(tmp_path, version):
    old = version == "4.2"
    settings = {
        "instrument": {"odd_lot_dealer": 11},
        "every": {"fix": version},
        "sessions": {"ACOPY": {"role": "drop-copy"}},
    }
    with (
        Server.serve(tmp_path, book={"model": "alpha"}, **settings) as server,
        initiator(server, "A") as a,
        initiator(server, "B") as b,
        initiator(server, "ACOPY") as copy,
    ):
        for each in (a, b, copy):
            each.wait_for("logon")
        assert only(b.ask("V", market_data("price", "012")), 35, 268) == ["35=W|268=0"]
        attribution = "1=ACC|7714=K" + ("" if old else f"|{PARTIES}")
        a.ask("D", f"11=a1|{order_fields('sell', 500, '10.01')}|18=6|{attribution}")
        assert only(b.take(), 35, 269, 270, 271) == ["35=X|269=1|270=10.01|271=500"]

        _, bought, printed = b.ask("D", f"11=b1|{order_fields('buy', 200, '10.02')}", 3)
        assert bought.only(39, 32, 31) == "39=2|32=200|31=10.01"
        assert printed.only(269, 270, 271, 288, 289) == "269=2|270=10.01|271=200|288=012|289=011"
        assert only(a.take() + copy.take(2)[1:], 39, 151, 1) == ["39=1|151=300|1=ACC"] * 2
        assert b.rejects == a.rejects == []
        assert "3" not in a.heard | b.heard

        b.ask("V", market_data("order", "01245789" + ("" if old else "B"), "266=N|"))
        a.ask("G", f"11=a2|41=a1|{order_fields('sell', 700, '10.02')}")
        a.ask("D", f"11=a3|{order_fields('buy', 100, '10.02')}|7714=K|7713=DM", 3)
        a.ask("D", f"11=a4|{order_fields('buy', 600, None)}", 4)
        for kind, body in [
            ("D", f"11=bad|{order_fields('buy', 100, '10.001')}"),
            ("D", f"11=worse|{order_fields('buy', 100, 10, 'NO')}"),
            ("D", "11=malformed|55=ABC"),
            ("F", "11=c1|41=a2|55=ABC|54=2|60=<now>"),
            ("H", "11=a4|55=ABC|54=1"),
            ("H", "11=none|55=ABC|54=1"),
            ("V", market_data("no", "0", symbol="NO")),
            ("e", "324=s|55=ABC|263=0"),
            ("e", "324=s|55=NO|263=0"),
            ("c", "320=r|321=3") if old else ("x", "320=r|559=4"),
            ("c", "320=r|321=2") if old else ("x", "320=r|559=2"),
            ("B", "148=unsupported"),
            ("1", "112=there"),
        ]:
            a.ask(kind, body)
        a.ask("D", f"11=a5|{order_fields('buy', 300, '9.00')}|111=100|59=6|432=20991231")
        a.ask("D", f"11=a6|{merged(order_fields('buy', 100, '11.00'), '40=4|99=11.00')}")
        a.ask("D", f"11=a7|{order_fields('cross', 100, '10.50')}|6773=V", 2)
        a.ask("D", f"11=a8|{order_fields('sell', 50, '9.00')}", 3)
        a.ask("e", "324=phases|55=ABC|263=1")
        book = "/api/books/MAIN/ABC"
        server.http("POST", f"{book}/trades/1/correct", {"ground": "consent", "size": 100})
        server.http("POST", f"{book}/trades/1/cancel", {"ground": "consent"})
        server.http("PUT", f"{book}/phase", {"phase": "halted"})
        a.take(3)
        a.ask("D", f"11=a9|{order_fields('sell', 100, None)}")
        server.http("PUT", f"{book}/phase", {"phase": "closed"})
        server.http("PUT", f"{book}/phase", {"phase": "open"})
        assert only(a.take(5), 35, 39) == ["35=8|39=C"] * 3 + ["35=f"] * 2
        if not old:
            sides = "552=2|54=1|11=x1|38=100|54=2|11=x2|38=100"
            a.ask("s", f"548=x|549=1|550=0|{sides}|55=ABC|60=<now>|40=2|44=10", 4)
            a.ask("AF", "584=m|585=7")
            a.ask("q", "11=q1|530=7|60=<now>", 2)
            a.ask("q", "11=q2|530=3|60=<now>")
            a.ask("AF", "584=m|585=7")

        # A gap each way: the venue asks for a resend, and serves one.
        session = fix.Session.lookupSession(a.session)
        session.setNextSenderMsgSeqNum(session.getExpectedSenderNum() + 3)
        session.setNextTargetMsgSeqNum(1)
        a.send("H", "11=last|55=ABC|54=1")
        while a.take()[0].get(11) != "last":
            pass
        server.process.terminate()
        for each in (a, b, copy):
            each.wait_for("logout")
        assert server.process.wait(30) == 0
        assert a.rejects + b.rejects + copy.rejects == []
        assert a.heard | b.heard == set("023458A9jWXYf" + ("d" if old else "ry"))


@pytest.mark.slow
def test_an_initiator_gets_in_once_its_password_is_put_right(tmp_path):
    with Server.serve(tmp_path, every={"password": "right"}) as server:
        with initiator(server, "A", password="wrong") as a:
            a.wait_for("logout")
        with initiator(server, "A", password="right") as a:
            a.wait_for("logon")
            assert only(a.ask("D", f"11=a|{order_fields('buy', 1, 10)}"), 150) == ["150=0"]
        assert server.log().count("logged on") == 1


def test_the_example_trades_on_the_demo(tmp_path):
    with Server(tmp_path, "demo") as server:
        command = [sys.executable, ROOT / "examples" / "broker.py", str(server.port)]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert re.fullmatch(
        r"bought 100 XYZ at 12\.\d\d on ALPHA\nsold 100 XYZ at 12\.\d\d on ALPHA\n", printed
    )
