"""`make test-certify`: clients that drive themselves, or that a person drives."""

import re
import shutil
import socket
import sys
from contextlib import suppress
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

from exchange.client.replies import VenueError
from support.clients.faulty import CountsDuplicates
from support.clients.sound import Mute, Polling
from support.clients.unusual import GapFillsStaleOrders
from support.harness import harness, read_until, type_in
from support.manual import commands
from support.process import ROOT, run


@pytest.mark.parametrize(
    "command",
    [
        *commands("docs/certification.md", "## In CI"),
        *commands("docs/certification.md", "## Without an adapter"),
    ],
    ids=["adapter", "run"],
)
def test_the_example_broker_passes_every_scenario_unattended(tmp_path, command):
    command = [word.replace("python ", f"{sys.executable} ") for word in command]
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    status, said, _ = run(*command, "--fix-port", 0, cwd=tmp_path)
    count = ElementTree.parse(tmp_path / "report.xml").getroot().get("tests")
    last = f"BROKER1 in FIX 4.4: {count} passed, 0 failed, 0 not verified."
    assert (status, said.splitlines()[-1], "--strict" in command) == (0, last, True), said
    assert int(count) > 100


def test_the_manuals_first_run_prompts_and_leaves_its_page(tmp_path):
    ((_, _, *arguments),) = commands("docs/certification.md", "step by step")
    with harness(tmp_path, Mute, *arguments, "--attended") as (process, _):
        read_until(process, "^passed +logon")
        process.terminate()
        shutil.rmtree(read_until(process, r"To go on, add --resume (\S+)")[1])
    page = (tmp_path / "report.html").read_text()
    assert re.findall(r"<h2>(\S+)", page) == ["session", "trading"]
    assert '<details id="logon" class="scenario passed">' in page


def only(*scenarios):
    return ["--unattended", *(word for each in scenarios for word in ("--only", each))]


def tally(process):
    return read_until(process, "^BROKER1 in FIX 4.4: (.*)")[1], process.wait()


def wait_for_scenario(client, name):
    while not client._stopping.wait(0.02):
        with suppress(VenueError):  # the run has not begun
            if client.api.call("GET", "/certification")["scenario"] == name:
                return


def test_what_nobody_answers_is_not_verified(tmp_path):
    with harness(tmp_path, Mute, *only("fill"), "--answer-timeout", "0.2") as (process, client):
        client.order()
        assert "nobody said how much" in read_until(process, "^not verified +fill.*")[0]
        assert process.wait() == 1  # since nothing passed


def test_a_client_that_misses_one_question_is_asked_the_next(tmp_path):
    class BusyAtFirst(Polling, CountsDuplicates):
        def answer(self, turn, question):
            if len(self.orders) > 1:
                super().answer(turn, question)

    arguments = [*only("fill", "duplicate-fill"), "--answer-timeout", "2"]
    with harness(tmp_path, BusyAtFirst, *arguments) as (process, client):
        client.order()
        read_until(process, "^not verified +fill .*--answer-timeout is 2 s")
        client.order()
        read_until(process, "^failed +duplicate-fill +The client has 200 as filled")
        assert process.wait() == 1


@pytest.mark.parametrize(("strict", "status"), [([], 0), (["--strict"], 1)])
def test_an_incomplete_run_fails_only_if_strict(tmp_path, strict, status):
    arguments = [*only("logon", "fill"), "--quiet", "0.1", *strict]
    with harness(tmp_path, Mute, *arguments) as (process, _):
        warning = read_until(process, "^Incomplete: 1 of 2 not verified.*")[0]
        assert ("--strict" in warning, process.wait()) == (not strict, status)


def test_an_order_that_comes_during_another_scenario_waits_its_turn(tmp_path):
    class Quick(Polling):
        interval = 1

    arguments = [*only("heartbeat", "fill"), "--quiet", "0", "--answer-timeout", "30", "--strict"]
    with harness(tmp_path, Quick, *arguments, "--junit", "r.xml", "--html", "r.html") as pair:
        process, client = pair
        wait_for_scenario(client, "heartbeat")
        client.order()
        assert tally(process) == ("2 passed, 0 failed, 0 not verified.", 0)
    held = ElementTree.parse(tmp_path / "r.xml").find(".//testcase[@name='heartbeat']/system-out")
    assert re.search("35=D.*held by the harness until its turn", held.text)
    assert re.search(r"held by the harness for [0-9.]+ s", (tmp_path / "r.html").read_text())


def send_at_once(client, names):
    assert client.logged_on.wait(30)
    with client._lock:
        return [client.order({58: name}) for name in names]


def test_orders_that_come_all_at_once_wait_through_cuts_and_losses(tmp_path):
    names = "fill cancel-on-disconnect lost-order throttle missed-fill duplicate-fill limit".split()
    with harness(tmp_path, Polling, *only(*names), "--strict") as (process, client):
        send_at_once(client, names)
        assert tally(process) == (f"{len(names)} passed, 0 failed, 0 not verified.", 0)


def test_a_waiting_order_that_the_client_gives_up_never_reaches_the_venue(tmp_path):
    class Client(Polling, GapFillsStaleOrders):
        pass

    with harness(tmp_path, Client, *only("lost-order", "limit"), "--strict") as (process, client):
        _, given_up = send_at_once(client, ["lost-order", "limit"])
        read_until(process, "^passed +lost-order")
        client.order()
        assert (*tally(process), given_up.status) == ("2 passed, 0 failed, 0 not verified.", 0, "8")


def test_two_working_orders_each_begin_the_scenario_of_their_next_request(tmp_path):
    class Client(Polling):
        def on_report(self, order, report, kind):
            super().on_report(order, report, kind)
            if kind == "0":
                self.cancel(order) if order.terms[58] == "one" else self.replace(order, 600, None)

    with harness(tmp_path, Client, *only("cancel", "replace"), "--strict") as (process, client):
        send_at_once(client, ["one", "two"])
        assert tally(process) == ("2 passed, 0 failed, 0 not verified.", 0)


def test_a_query_starves_neither_the_scenario_nor_the_session(tmp_path):
    class Curious(Polling):
        def on_gap(self, seq):
            self.send("AF", [(584, self.new_id()), (585, "7")])
            super().on_gap(seq)

        def on_report(self, order, report, kind):
            super().on_report(order, report, kind)
            self.send("H", [(11, order.cl_ord_id), (55, "ABC"), (54, "1")])

    names = ["partial-fills", "gap-from-venue", "dropped-connection"]
    arguments = [*only(*names), "--quiet", "1", "--answer-timeout", "30", "--strict"]
    with harness(tmp_path, Curious, *arguments) as (process, client):
        client.order()
        assert tally(process) == ("3 passed, 0 failed, 0 not verified.", 0)


def test_a_logout_during_the_wait_for_a_heartbeat_puts_that_off(tmp_path):
    class Quick(Mute):
        interval = 2

    arguments = [*only("heartbeat", "logout"), "--quiet", "0", "--strict"]
    with harness(tmp_path, Quick, *arguments) as (process, client):
        wait_for_scenario(client, "heartbeat")
        client.send("5", [])
        assert tally(process) == ("2 passed, 0 failed, 0 not verified.", 0)


def test_an_order_that_does_not_fit_is_told_which_field_is_wrong(tmp_path):
    with harness(tmp_path, Polling, *only("limit", "ioc", "fok"), "--quiet", "2") as pair:
        process, client = pair
        client.order({58: "ioc"})
        wrong = r"TimeInForce \(59\) is absent, but must be 3"
        read_until(process, f"names ioc, but does not fit it: {wrong}")
        client.order({55: "RY"})
        read_until(process, r"For limit, Symbol \(55\) is RY, but must be ABC.*--set symbol=")
        read_until(process, "^not verified +limit +The client never began it.*is RY")
        read_until(process, f"^not verified +ioc .*named it, but does not fit it: {wrong}")


def test_a_tag_of_the_clients_own_is_answered_with_the_options_for_it(tmp_path):
    with harness(tmp_path, Polling, *only("limit")) as (process, client):
        client.order({9001: "HOUSE"})
        read_until(
            process, "^failed +(limit|conduct) .*9001.*--dictionary or --ignore-unknown-tags"
        )


def test_a_breach_outside_any_scenario_fails_the_run(tmp_path):
    with harness(tmp_path, Mute, *only("logon", "ioc"), "--quiet", "1") as (process, client):
        read_until(process, "^passed +logon")
        client.send("AF", [(585, "7")])
        read_until(process, r"^failed +conduct .*MassStatusReqID \(584\) is required")
        assert process.wait() == 1


def test_a_command_that_does_not_exist_is_the_reason(tmp_path):
    arguments = ["--fix-port", 0, "--only", "logon", "--run", "./no-such-client"]
    status, said, _ = run("certify", "client", *arguments, cwd=tmp_path)
    assert (status, "The --run command ended, with status 127." in said) == (1, True), said


def test_a_client_that_vanishes_fails_although_all_so_far_passed(tmp_path):
    arguments = ["--unattended", "--only", "logon", "--only", "fill", "--logon-timeout", "3"]
    with harness(tmp_path, Mute, *arguments) as (process, client):
        read_until(process, "^passed +logon")
        client.logged_on.clear()  # so that it sends no Logout
        client.stop()
        assert "did not log on again in 3 s" in read_until(process, "^failed +presence.*")[0]
        assert process.wait() == 1


def test_a_client_that_logs_out_early_is_told_that_the_run_is_incomplete(tmp_path):
    class Leaves(Mute):
        def on_logout(self, message):
            super().on_logout(message)
            self._stopping.set()

    arguments = ["--unattended", "--only", "logon", "--only", "fill", "--logon-timeout", "3"]
    with harness(tmp_path, Leaves, *arguments) as (process, client):
        read_until(process, "^passed +logon")
        client.send("5", [])
        read_until(process, "^not verified +fill +The client logged out with scenarios still to")
        read_until(process, "^Incomplete: 1 of 2 not verified. That is no pass")
        read_until(process, "^BROKER1 in FIX 4.4: 1 passed, 0 failed, 1 not verified")
        assert process.wait() == 0


def test_what_is_not_fix_is_named(tmp_path):
    def babbler(address, *_):
        connection = socket.create_connection((address.host, address.port))
        connection.sendall(b"8=FIX.4.4|9=5|35=A|10=000|")
        return SimpleNamespace(stop=connection.close)

    with harness(tmp_path, babbler, "--unattended", "--only", "logon") as (process, _):
        assert "SOH" in read_until(process, r"sent b'8=FIX.4.4\|9=5.*not FIX.*")[0]


def test_an_order_off_the_tick_fails_with_the_venues_reason(tmp_path):
    with harness(tmp_path, Mute, "--unattended", "--only", "fill") as (process, client):
        client.order({44: "50.005"})
        assert "tick" in read_until(process, "^failed +fill +The venue rejected the order.*")[0]


def test_a_person_is_prompted_corrected_and_can_go_on_later(tmp_path):
    arguments = ["--attended", "--resume", "run"]
    arguments += ["--only", "limit", "--only", "fill", "--only", "market"]
    with harness(tmp_path, Mute, *arguments) as (process, client):
        read_until(process, "Send a day limit order for ABC")
        client.order({38: "100"})
        read_until(process, r"That is not it, so try again: OrderQty \(38\) is 100, but must be >=")
        client.order()
        read_until(process, r"How much of order \S+ is open")
        type_in(process, "lots")
        read_until(process, "'lots' is not a number")
        type_in(process, "500")
        read_until(process, "^passed +limit")
        read_until(process, "Send a day limit order for ABC")
        type_in(process, "skip")
        read_until(process, "^not verified +fill +It was skipped")
        read_until(process, "Send a market order")
        process.terminate()
        read_until(process, "To go on, add --resume run")
    with harness(tmp_path, Mute, *arguments) as (process, _):
        assert read_until(process, r"^\[\d/3\] \w+")[0] == "[2/3] fill"
