"""`exchange send` with a log that QuickFIX wrote, and a venue that is killed in the middle."""

import subprocess

import pytest

from exchange.config.load import load
from support.process import COMMAND, ENVIRONMENT, Server, run
from support.quickfix_client import Initiator
from support.wire import order_fields

pytestmark = pytest.mark.slow

RESTING = 30
SETTINGS = {"sessions": {"A": {"message_log": True}, "B": {"max_messages_per_second": 20}}}


def test_quickfixs_log_is_sent_through_a_crash(tmp_path):
    with Server.serve(tmp_path, **SETTINGS) as venue:
        config = load(tmp_path / "venue.toml")
        with Initiator(tmp_path, config, "A", venue.port, logged=True) as client:
            client.wait_for("logon")
            client.ask("D", f"11=a|{order_fields('buy', 300, '10.00')}")
            client.ask("D", f"11=b|{order_fields('sell', 100, '10.00')}", answers=3)
            (new,) = client.ask("D", f"11=c|{order_fields('buy', 100, '9.50')}")
            client.ask("G", f"11=d|41=c|37={new[37]}|{order_fields('buy', 200, '9.50')}")
            client.ask("D", f"11=e|{order_fields('buy', 100, '9.00', 'NONE')}")
            for number in range(RESTING):
                client.send("D", f"11={number}|{order_fields('buy', 100, '9.00')}")
            client.take(RESTING)
            client.ask("F", f"11=f|41=d|37={new[37]}|55=ABC|54=1|60=<now>")
            client.ask("F", "11=g|41=a|55=ABC|54=1|60=<now>")
        total = RESTING + 7
        same = f"The answers are of the same kind as in the log for {total} requests.\n"
        log = tmp_path / "client-log" / "FIX.4.4-A-EXCHANGE.messages.current.log"
        options = ["--fix-port", str(venue.port), "--speed", "max", "--strict"]

        watcher = venue.logon("C")
        watcher.subscribe(kinds="2")
        assert watcher.next().type == "W"
        # B's throttle keeps the command busy until the kill.
        command = [*COMMAND, "send", log, *options, "--comp-id", "B", "--reconnect", "60"]
        with subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as send:
            assert watcher.next().type == "X"
            venue.kill()
            with Server.serve(tmp_path, {"fix_port": venue.port}, **SETTINGS):
                said = send.communicate(timeout=60)[0]
                assert (send.returncode, said.endswith(same)) == (0, True), said
                assert "1  lost connection, after which the session was resumed" in said
                assert "longer id" not in said  # as a request that was sent twice would be
                # The venue's own log of A, whose ids it still knows after the crash.
                own = (tmp_path / "data" / "messages" / "A.log").read_bytes()
                status, said, errors = run("send", *options, cwd=tmp_path, stdin=own)
                assert (status, said.endswith(same), errors) == (0, True, ""), said
                assert f"{total}  sent with a longer id" in said
