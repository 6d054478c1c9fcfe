"""Plays FIX's order state change matrices. state_matrices.txt explains its own notation."""

import re
from pathlib import Path

import pytest

from exchange.market.enums import CorrectionReason, Phase
from exchange.operations import market, orders, trades
from exchange.operations.base import NotFound
from support.wire import MS, merged, nanoseconds, order_fields
from support.world import World, only

PAGE = Path(__file__).parents[2] / "docs" / "order-states.md"
INTERIM_HEADING = "## With pending reports and Done For Day"

VERSIONS = ["4.2", "4.4"]
SHARED = {"New": "0", "Canceled": "4", "Replaced": "5", "Rejected": "8", "Expired": "C"}
INTERIM = {"PendingNew": "A", "PendingCancel": "6", "PendingReplace": "E", "DoneForDay": "3"}
SHARED |= INTERIM
ORD_STATUS = SHARED | {"Partial": "1", "Filled": "2"}
EXEC_TYPE = SHARED | {"Restated": "D", "Trade": "F", "Correct": "G", "Bust": "H", "Status": "I"}
EXEC_TRANS_TYPE = {"Bust": "1", "Correct": "2", "Status": "3"}
ALWAYS_COMPARED = (35, 37, 11, 41, 150, 20, 39, 38, 14, 151, 32, 19, 102, 103, 378, 434)
TIMES = {"close": "20260302-21:00:01", "morning": "20260303-15:00:00"}
PHASES = {"halt": Phase.HALTED, "resume": Phase.OPEN}


def read_cases(file):
    """Returns the lines of each transcript, by its heading."""
    cases = {}
    for line in Path(__file__).with_name(file).read_text().splitlines():
        if line.startswith("case "):
            assert line[5:] not in cases, line
            lines = cases[line[5:]] = []
        elif line and not line.startswith("#"):
            lines.append(line)
    return cases


CASES = read_cases("state_matrices.txt")
INTERIM_CASES = read_cases("interim_matrices.txt")


def in_version(word, version):
    tag, equals, value = word.rpartition("=")
    return tag + equals + (value.split("/")[version != "4.2"] if "/" in value else value)


def tags_in(words):
    pairs = (word.split("=") for word in words if "=" in word)
    return {int(tag): value for tag, value in pairs if value != "-"}


def ids_in(word):
    return dict(zip((11, 41), word.split(","), strict=False))


def as_text(fields):
    return "|".join(f"{tag}={value}" for tag, value in fields.items())


def expected_fields(words, version):
    ids, kind, status, *quantities = (word for word in words if "=" not in word)
    fields = {35: "9", 39: ORD_STATUS[status], **ids_in(ids)}
    if kind != "CancelReject":
        fields |= {35: "8", 150: EXEC_TYPE[kind]}
        fields |= dict(zip((38, 14, 151, 32), quantities, strict=True))
        if version == "4.2":
            fields[20] = EXEC_TRANS_TYPE.get(kind, "0")
            if kind == "Status":
                fields[150] = fields[39]
            elif kind in ("Trade", "Correct", "Bust"):
                fields[150] = "2" if fields[14] == fields[38] else "1"
        elif fields[32] == "0":  # 4.4 needs LastQty only on a trade
            del fields[32]
    return {tag: value for tag, value in fields.items() if value != "-"} | tags_in(words)


class Player:
    def __init__(self, version, interim=False):
        self.version = version
        self.world = World(
            every={"fix": version},
            sessions={"A": {"pending_reports": interim, "done_for_day": interim}},
            book={"delay_ms": 3, "schedule": "DAY"},
            more='[[schedules]]\nid = "DAY"\n',
        )
        self.member = self.world.logon("A", heartbeat=0)
        self.other = self.world.logon("B", heartbeat=0)
        self.unread = []
        self.exec_ids = {}
        self.order_id = None

    def play(self, line):
        words = [in_version(word, self.version) for word in line.lstrip("!").split()]
        if line[0] not in " !":
            assert not self.unread, f"these came before {line!r}"
            self.act(*words)
            # One jump releases all that waits in one step, so the blotter is ahead of the reports.
            self.world.now += 0 if words[-1] == "..." else 10 * MS
            self.world.settle()
            self.unread += self.member.read()
        elif words:
            assert self.unread, f"nothing came for {line!r}"
            self.compare(self.unread.pop(0), expected_fields(words, self.version))

    def compare(self, message, expected):
        if 37 not in expected:
            expected[37] = self.order_id = self.order_id or message[37]
        if 17 in expected:
            self.exec_ids[expected.pop(17)] = message[17]
        if 19 in expected:
            expected[19] = self.exec_ids[expected[19]]
        assert {tag: message[tag] for tag in {*ALWAYS_COMPARED, *expected} if tag in message} == (
            expected
        )

    def act(self, verb, *words):
        venue, extra = self.world.venue, tags_in(words)
        if verb in ("order", "replace"):
            self.send("D" if verb == "order" else "G", order_fields("buy", words[1], 10), words)
        elif verb == "cancel":
            self.send("F", "55=ABC|54=1|60=<now>", words)
        elif verb == "status":
            self.send("H", "55=ABC|54=1", words)
        elif verb in ("hit", "offer"):
            extra[59] = "3" if verb == "hit" else "0"
            self.other.order(f"b{self.other.next_seq}", "sell", words[0], 10, as_text(extra))
        elif verb == "bust":
            self.correct(words[0], 0, None)
        elif verb == "correct" and words[-1] == "refused":
            with pytest.raises(NotFound, match="not one of today's trades"):
                self.correct(*words[:-1])
        elif verb == "correct":
            self.correct(*words)
        elif verb == "remove":
            orders.cancel(venue, int(self.order_id))
        elif verb == "wait":
            self.world.wait(int(words[0]))
        elif verb in PHASES:
            market.set_phase(venue, "MAIN", "ABC", PHASES[verb])
        else:
            self.world.wait((nanoseconds(TIMES[verb]) - self.world.now) // MS)

    def send(self, msg_type, fields, words):
        extra = tags_in(words)
        header = {97: extra.pop(97)} if 97 in extra else {}
        body = merged(f"{as_text(header | ids_in(words[0]))}|{fields}", as_text(extra))
        self.unread += self.member.send(msg_type, body)

    def correct(self, number, size, price):
        millionths = price and round(float(price) * 1_000_000)
        ground = CorrectionReason.REGULATOR
        trades.correct(self.world.venue, "MAIN", "ABC", int(number), ground, millionths, int(size))


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("heading", CASES)
def test_a_matrix(heading, version):
    player = Player(version)
    for line in CASES[heading]:
        player.play(line)
    assert not player.unread


@pytest.mark.parametrize("version", [*VERSIONS, "5.0SP2"])
@pytest.mark.parametrize("heading", INTERIM_CASES)
def test_a_matrix_with_pending_reports_and_done_for_day(heading, version):
    player = Player(version, interim=True)
    for line in INTERIM_CASES[heading]:
        player.play(line)
    assert not player.unread


@pytest.mark.parametrize("fields", ["18=Z", "18=K", "152=100000"], ids=["E.1.e", "K.1.b", "L.1.b"])
def test_an_order_that_asks_for_a_case_that_does_not_apply_is_rejected(fields):
    answers = World().logon("A").order("X", "buy", 10000, 10, fields)
    assert only(answers, 150, 39, 103) == ["150=8|39=8|103=11"]


def rows_of_the_page(part=0):
    row = r"^\| (D\d+|None) \| ([A-L]\.\d\.[a-f]) \| .+ \| (.+) \|$"
    found = re.findall(row, PAGE.read_text().split(INTERIM_HEADING)[part], re.MULTILINE)
    return [(old.replace("None", "-"), new, verdict) for old, new, verdict in found]


def test_the_page_lists_every_case_once():
    groups = "A1b B1f C1c C2a C3c D1c D2d E1e F1c G1c H1d I1b J1d K1b L1b"  # each one's last case
    in_44 = [f"{a}.{n}.{c}" for a, n, last in groups.split() for c in "abcdef" if c <= last]
    rows = rows_of_the_page()
    assert [new for _, new, _ in rows] == in_44
    assert sorted(int(old[1:]) for old, _, _ in rows if old != "-") == list(range(1, 38))


@pytest.mark.parametrize(("part", "cases"), [(0, CASES), (1, INTERIM_CASES)])
def test_the_page_and_the_transcripts_agree_on_what_is_played_and_what_departs(part, cases):
    played = {}
    for heading, lines in cases.items():
        ids = tuple(heading.split()[:2])
        played[ids] = played.get(ids, False) or any(line.startswith("!") for line in lines)
    assert played == {
        (old, new): not verdict.startswith("As the standard")
        for old, new, verdict in rows_of_the_page(part)
        if not verdict.startswith("Does not apply, because")
    }
