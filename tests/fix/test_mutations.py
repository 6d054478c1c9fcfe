import random

import pytest

from exchange.audit.fix_decode import format_message
from exchange.audit.logs import messages_in_log
from exchange.audit.replay import verify
from exchange.audit.rows import TABLES
from exchange.journal.segments import Segments
from support.mutation import BODIES, check_codec, reframed
from support.wire import VERSIONS, checksummed, frame
from support.world import World, only

ODD_VALUES = [b"", b"0", b"-1", b"9" * 18, b"9" * 30, b"\xff", b"Y", b"1.5", b"x" * 300, b"=", b"2"]


def mutate(message, rng):
    fields = message.split(b"\x01")[:-1]
    at, other = rng.randrange(len(fields)), rng.randrange(len(fields))
    match rng.randrange(6):
        case 0:
            del fields[at]
        case 1:
            fields.insert(other, fields[at])
        case 2:
            fields[at], fields[other] = fields[other], fields[at]
        case 3:
            spot = rng.randrange(len(message))
            return message[:spot] + rng.randbytes(rng.randrange(3)) + message[spot + 1 :]
        case _:
            fields[at] = fields[at].partition(b"=")[0] + b"=" + rng.choice(ODD_VALUES)
    return b"\x01".join(fields) + b"\x01"


def trickle(peer, data, rng):
    cut = rng.randrange(len(data))
    return peer.write(data[:cut]) + peer.write(data[cut:])


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("seed", range(3))
def test_mutated_messages_never_stop_the_venue_or_make_it_send_an_invalid_one(version, seed):
    rng = random.Random(seed)
    world = World(sessions={"A": {"fix": version}, "ACOPY": {"role": "drop-copy", "fix": "4.2"}})
    bystander, copy, peer = world.logon("B"), world.logon("ACOPY"), world.logon("A")
    ledger = world.venue.state.blotter.ledger_of("A")
    kinds = set()
    for step in range(700):
        if peer.transport.closed or step % 20 == 0:
            peer.drop()
            peer.reconnect("141=Y", seq=1)
        kind, body = rng.choice(BODIES)
        body = body.replace("11=", f"11={step // 30}").replace("41=", f"41={step // 30}")
        message = peer.compose(kind, body, seq=ledger.next_in)
        for _ in range(rng.choice([0, 1, 1, 2])):
            message = reframed(mutate(message, rng))
        check_codec(message, version, rng.randrange(len(message)))
        assert all(list(format_message(each)) for each in messages_in_log(message.splitlines()))
        kinds |= {each.type for each in trickle(peer, message, rng) + copy.read()}
    assert kinds >= set("3589W")
    assert only(bystander.send("1", "112=x"), 35) == ["35=0"]
    assert verify(Segments(world.disk), lambda _: None).steps
    for table in TABLES.values():
        for _, batch in Segments(world.disk).batches(0):
            assert all(set(row) <= set(table.columns) for row in table.rows(batch))


@pytest.mark.parametrize("seed", range(3))
def test_no_order_comes_from_a_bad_frame(seed):
    rng = random.Random(seed)
    peer = World().logon("A")
    for _ in range(500):
        sound = peer.compose(*BODIES[0], seq=2)
        message = mutate(sound, rng)
        if sound not in message and checksummed(message[:-7]) != message:
            assert all(each.type != "8" for each in trickle(peer, message, rng))
        if peer.transport.closed:
            peer.reconnect("141=Y", seq=1)
    assert peer.world.venue.state.blotter.order_ids.next_id == 1


def test_a_frame_that_grows_when_its_password_is_masked_can_still_be_exported():
    peer = World().logon("A")
    body = "35=1|34=2|49=A|56=EXCHANGE|52=20260302-15:00:00|554=x|112=".ljust(98, "y") + "|"
    peer.write(frame(body, "FIX.4.4".ljust(40, "4")))
    batches = Segments(peer.world.disk).batches(0)
    assert [row["type"] for _, batch in batches for row in TABLES["messages"].rows(batch)] == [
        b"A",
        b"A",
        b"1",
        b"5",
    ]


def test_a_conversation_split_at_any_byte_gets_the_same_answers():
    def converse(size):
        peer = World().peer("A")
        data = peer.compose("A", peer.logon_body())
        data += b"".join(peer.compose(kind, body) for kind, body in BODIES[:-3])
        reads = [data[at : at + size] for at in range(0, len(data), size)]
        return [message.raw for read in reads for message in peer.write(read)]

    assert converse(1) == converse(7) == converse(100_000)
