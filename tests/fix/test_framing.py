import pytest

from exchange.fix.framing import Framer, Garbled, Oversized
from support.wire import checksummed, frame

GOOD = frame("35=0|34=2|49=A|56=EXCHANGE|52=20260302-15:00:00|")
BODY = GOOD[GOOD.index(b"35=") : -7]


def with_length(length):
    return checksummed(b"8=FIX.4.4\x019=%b\x01%b" % (length, BODY))


def read(*reads):
    """Returns the frames, and whether anything was garbled."""
    framer, frames, garbled = Framer(1000), [], False
    for data in reads:
        framer.feed(data)
        while True:
            try:
                if (found := framer.next()) is None:
                    break
                frames.append(found)
            except Garbled:
                garbled = True
    return frames, garbled


def every_way(data):
    """Checks that the result is the same however the bytes are split, and returns it."""
    whole = read(data)
    assert read(*(bytes([byte]) for byte in data)) == whole
    for at in range(len(data)):
        assert read(data[:at], data[at:]) == whole
    return whole


def test_many_messages_in_one_read_or_split_at_any_byte():
    other = frame("35=1|34=3|112=8=FIX.4.4|")
    assert every_way(GOOD + other + GOOD) == ([GOOD, other, GOOD], False)


def test_a_padded_body_length():
    padded = with_length(b"%07d" % len(BODY))
    assert every_way(padded) == ([padded], False)


GARBAGE = {
    "noise": b"hello\r\n8=FI",
    "a wrong checksum": GOOD[:-4] + b"999\x01",
    "a short checksum": GOOD[:-4] + b"0\x01",
    "too short a length": with_length(b"20"),
    "slightly too long a length": with_length(b"%d" % (len(BODY) + 3)),
    "a length that is no number": with_length(b"-5"),
    "a length beyond 64 bits": with_length(b"9" * 25),
    "no length": checksummed(b"8=FIX.4.4\x01" + BODY),
    "MsgType out of place": frame("34=2|35=0|"),
    "a frame cut short": GOOD[:40],
    "a damaged frame around a sound one": frame(f"35=0|212=70|213={GOOD.decode()}|")[:-2]
    + b"x\x01",
}


@pytest.mark.parametrize("garbage", GARBAGE.values(), ids=GARBAGE)
def test_a_good_frame_after_garbage_in_the_same_read(garbage):
    assert every_way(garbage + GOOD) == ([GOOD], True)


def test_a_whole_frame_forfeits_all_that_its_length_claims():
    greedy = with_length(b"%d" % (len(BODY) + 30))
    assert every_way(greedy + GOOD + GOOD) == ([GOOD], True)


def test_an_oversized_frame_is_refused_before_it_has_arrived():
    with pytest.raises(Oversized, match="1001; the limit is 1000"):
        read(b"8=FIX.4.4\x019=1001\x01")


def test_endless_noise_is_not_kept():
    framer = Framer(1000)
    framer.feed(b"x" * 100_000)
    with pytest.raises(Garbled):
        framer.next()
    assert framer.buffered < 5
