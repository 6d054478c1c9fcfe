"""Faults on demand, in an ordinary venue."""

import pytest

from support.process import Server, run


@pytest.fixture(scope="module")
def venue(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("faults"), "demo", "--faults") as server:
        yield server


def inject(venue, comp_id, fault, **how):
    status, body = venue.http("POST", f"/api/sessions/{comp_id}/faults", {"fault": fault, **how})
    assert status == 204, body


def ping(client, *texts):
    for text in texts:
        client.send("1", f"112={text}")


def test_they_are_off_unless_enabled(tmp_path):
    with Server(tmp_path, "demo") as venue:
        venue.logon("A")
        status, body = venue.http("POST", "/api/sessions/A/faults", {"fault": "disconnect"})
    assert (status, body["detail"][:34]) == (409, "faults are off; set faults = true ")


def test_a_message_is_lost_either_way(venue):
    client = venue.logon("LOSES")
    inject(venue, "LOSES", "lose", type="0")
    ping(client, "one", "two")
    assert ((answer := client.next())[112], answer.seq) == ("two", 3)
    inject(venue, "LOSES", "lose", direction="in")
    ping(client, "three", "four")
    assert ((request := client.next()).type, request[7]) == ("2", "4")


def test_messages_are_duplicated_and_split_in_order(venue):
    client = venue.logon("TWICE")
    inject(venue, "TWICE", "split")
    inject(venue, "TWICE", "duplicate")
    ping(client, "one", "two", "three")
    assert [(each[112], each.get(43)) for each in client.take(4)] == [
        ("one", None),
        ("two", None),
        ("two", "Y"),
        ("three", None),
    ]


def test_a_message_is_garbled(venue):
    client = venue.logon("GARBLED")
    inject(venue, "GARBLED", "garble")
    ping(client, "one")
    frame = client.socket.recv(1000)
    assert int(frame[-4:-1]) == (sum(frame[:-7]) + 1) % 256


def test_the_faults_of_the_session_through_ctl(venue):
    client = venue.logon("CTL")
    ctl = ["ctl", "--url", venue.url, "--token", venue.token, "fault", "CTL"]
    assert run(*ctl, "sequence-reset", "--count", "10", cwd=venue.folder)[0] == 0
    inject(venue, "CTL", "test-request")
    reset, probe = client.take(2)
    assert (reset.type, probe.type, probe.seq) == ("4", "1", int(reset[36]))
    assert probe.seq > 10
    inject(venue, "CTL", "disconnect")
    assert client.next() is None
    assert run(*ctl, "lose", cwd=venue.folder)[::2] == (1, "exchange: CTL is not logged on\n")
