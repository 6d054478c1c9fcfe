"""`exchange send`, against a venue on the fake clock."""

import gzip
import io
import re
import tracemalloc

import pytest

from exchange.audit.formats import write_csv, write_json_lines
from exchange.audit.logs import messages_in_log
from exchange.audit.rows import TABLES
from exchange.client.replies import VenueError
from exchange.config.files import text
from exchange.config.files.text import ConfigError, byte_lines
from exchange.journal.segments import Segments
from support.fakes import MemoryDisk
from support.loopback import Loopback
from support.wire import MS, SECOND, frame, nanoseconds, stamp
from support.world import START, World, instrument, only

THEN = nanoseconds("20250103-15:00:00")  # a Friday
BUY = "21=1|55=ABC|54=1|60=<now>|38=100|40=2|44=9.00"
SELL = BUY.replace("54=1", "54=2")
CANCEL = "55=ABC|54=1|60=<now>"
SAME = "The answers are of the same kind as in the log for {} request"


def log_of(*lines, begin="FIX.4.4", venue="EXCHANGE"):
    """Takes lines such as "A> D 11=a" from a client, "A< 8 ..." to it, and pauses in seconds."""
    now, numbers, written = THEN, {}, []
    for line in lines:
        if not isinstance(line, str):
            now += int(line * SECOND)
            continue
        way, kind, body = [*line.split(" ", 2), ""][:3]
        ends = (way[:-1], venue) if way[-1] == ">" else (venue, way[:-1])
        if given := re.match(r"34=(\d+)\|?", body):
            seq, body = int(given[1]), body[given.end() :]
        else:
            seq = numbers.get(way, 0) + 1
        numbers[way] = max(seq, numbers.get(way, 0)) if "43=Y" in body else seq
        fields = f"35={kind}|34={seq}|49={ends[0]}|56={ends[1]}|52=<now>|{body}".rstrip("|")
        written.append(frame(fields.replace("<now>", stamp(now)) + "|", begin) + b"\n")
    return b"".join(written)


def orders(count, who="A"):
    return [
        line
        for n in range(count)
        for line in (f"{who}> D 11=o{n}|{BUY}", f"{who}< 8 11=o{n}|37=X{n}|150=0|39=0")
    ]


@pytest.fixture
def start(monkeypatch):
    def started(**settings):
        venue = Loopback(World(**settings), monkeypatch)
        venue.send = lambda log, *options: venue.run("send", *options, stdin=log)
        return venue

    return started


def open_orders(venue, comp_id="A"):
    peer = venue.world.peer(comp_id)
    peer.logon("141=Y")
    return [each[11] for each in peer.send("AF", "584=all|585=7") if 11 in each]


DAY = [
    "A> A 98=0|108=30",
    "A< A 98=0|108=30",
    f"A> D 50=DESK|11=a|{BUY}",
    "A< 8 11=a|37=X1|17=e1|150=A|39=A",
    "A< 8 11=a|37=X1|17=e2|150=0|39=0",
    "A> 0",
    f"A> G 11=b|41=a|37=X1|{BUY}".replace("38=100", "38=200"),
    "A< 8 11=b|41=a|37=X1|17=e3|150=5|39=0",
    "A> H 11=b|55=ABC|54=1",
    "A< 8 11=b|37=X1|17=0|150=I|39=0",
    f"A> F 11=c|41=b|37=X1|{CANCEL}",
    "A< 8 11=c|41=b|37=X1|17=e4|150=4|39=4",
    "A> 5",
]


def test_it_sends_the_requests_with_new_numbers_times_and_order_ids(start):
    venue = start(book={"model": "alpha"})
    assert venue.send(log_of(*DAY, venue="TSX"), "--strict") == (
        0,
        f"Sent 4 of 4 requests, as A to EXCHANGE in FIX 4.4.\n{SAME.format(4)}s.\n",
    )
    sent = venue.requests()
    assert only(sent, 35, 56, 50, 11, 41, 37) == [
        "35=D|56=EXCHANGE|50=DESK|11=a",
        "35=G|56=EXCHANGE|11=b|41=a|37=1",
        "35=H|56=EXCHANGE|11=b",
        "35=F|56=EXCHANGE|11=c|41=b|37=1",
    ]
    assert only(sent[:1], 34, 52, 60) == [f"34=2|52={stamp(START)}|60={stamp(START)}"]


@pytest.mark.parametrize(
    "saved",
    [
        lambda log: log.replace(b"\x01", b"|").replace(b"\n", b"\r\n").decode().encode("utf-16"),
        lambda log: gzip.compress(log.replace(b"\x01", b"^A")),
        lambda log: log.replace(b"\n", b""),
        lambda log: log.replace(b"8=FIX", b"<20250103-15:00:00, FIX.4.4:A->X, outgoing> (8=FIX"),
        lambda log: b"".join(line * 2 for line in log.splitlines(keepends=True)),
    ],
    ids=["utf-16", "gzip", "one line", "prefix", "both ends"],
)
def test_it_reads_what_decode_reads(start, saved):
    assert SAME.format(4) in start().send(saved(log_of(*DAY)), "--strict")[1]


def test_a_line_may_be_cut_into_pieces_anywhere(monkeypatch):
    messages = log_of(*DAY).splitlines()
    for longest in range(60, 160):
        monkeypatch.setattr(text, "_LONGEST_LINE", longest)
        lines = list(byte_lines(io.BytesIO(b"".join(messages)), "log"))
        assert max(map(len, lines)) == longest
        assert list(messages_in_log(lines)) == messages


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_packed_log_is_not_held_in_memory(encoding):
    packed = io.BytesIO(gzip.compress((("x" * 9999 + "\n") * 500).encode(encoding), 0))
    tracemalloc.start()
    try:
        assert sum(map(len, byte_lines(packed, "log"))) == 9999 * 500
        assert tracemalloc.get_traced_memory()[1] < 1 << 20
    finally:
        tracemalloc.stop()


def test_it_says_where_the_answers_differ_in_kind(start):
    log = log_of(
        f"A> D 11=a|{BUY}",
        "A< 8 11=a|150=0|39=0",
        "A< 8 11=a|150=F|39=1",
        "A< 8 11=a|150=F|39=2",
        f"A> D 11=b|{BUY}".replace("ABC", "RY"),
        "A< 8 11=b|150=0|39=0",
        f"A> D 11=c|{BUY}|9001=EQ",
        "A< 8 11=c|150=0|39=0",
        f"A> D 11=\x1b[2J|{BUY}",
        "A< j 45=4|58=no \x07 with 554=hunter2",
        f"A> D 11=e|{BUY}".replace("54=1|", ""),
        "A< 3 45=5",
        f"A> D 11=f|{BUY}",
    )
    said = """\
Sent 6 of 6 requests, as A to EXCHANGE in FIX 4.4.
The log has no answer to 1 request. Here they got:
         1  New
The answers differ in kind for 4 of 5 requests:
         1  NewOrderSingle: New, Filled in the log, but New here
              line 1, 11=a
         1  NewOrderSingle: New in the log, but Rejected here
              line 5, 11=b: Symbol (55) is 'RY', which is not listed
         1  NewOrderSingle: New in the log, but Reject here
              line 7, 11=c: tag 9001 is not defined in this FIX version
         1  NewOrderSingle: BusinessMessageReject in the log, but New here
              line 9, 11=\\x1b[2J: the log says: no \\x07 with 554=***
--symbol OLD=NEW sends another symbol.
--drop-tag TAG leaves a field out.
"""
    assert start().send(log) == (0, said)
    assert start().send(log, "--strict") == (1, said)


def test_a_log_with_one_direction_shows_what_is_rejected(start):
    lines = [f"A> D 11={n}|{BUY}".replace("ABC", "RY" if n else "ABC") for n in range(4)]
    said = start().send(log_of(*lines), "--examples", "1")[1]
    assert "  1  New\n" in said
    assert "  3  NewOrderSingle: no answer in the log, but Rejected here\n" in said
    assert (
        "line 2, 11=1: Symbol (55) is 'RY', which is not listed\n              and 2 more" in said
    )


CROSSING = [
    f"A> D 11=1|{BUY}",
    "A< 8 11=1|37=7|17=n|150=0|39=0",
    f"B> D 11=1|{SELL}|59=3",
    "B< 8 11=1|37=8|17=f1|150=F|39=2",
    "A< 8 11=1|37=7|17=f2|150=F|39=2",
    f"@taker> D 11=1|{SELL}",
]


def test_several_clients_trade_with_each_other_again(start):
    said = start(book={"model": "alpha"}).send(log_of(*CROSSING), "--speed", "max")[1]
    assert said.startswith("Sent 2 of 2 requests, as A to EXCHANGE in FIX 4.4; B to EXCHANGE")
    assert SAME.format(2) in said


@pytest.mark.parametrize("write", [write_csv, write_json_lines])
def test_it_takes_the_venues_own_export(start, write):
    world = World()
    world.logon("A").order("a", "buy", 100, 10, '58=say "when"')
    world.logon("B").order("b", "sell", 100, 10)
    table, export = TABLES["messages"], io.StringIO()
    rows = (row for _, batch in Segments(world.disk).batches(0) for row in table.rows(batch))
    write(table.columns, rows, export)
    status, said = start().send(export.getvalue().encode(), "--strict")
    assert (status, SAME.format(2) in said) == (0, True)


def test_one_client_may_be_chosen_and_renamed(start):
    venue = start()
    venue.send(log_of(*CROSSING), "--session", "B", "--comp-id", "C")
    assert only(venue.requests(), 49, 54) == ["49=C|54=2"]


def test_the_first_logon_tells_the_client_if_no_message_does(start):
    venue = start(sessions={"A": {"role": "quote-feed"}})
    venue.send(log_of("A> A", "A< A", "A< B 148=news", "A> S 117=q|55=ABC|132=9.00|133=9.10"))
    assert only(venue.requests(), 35, 49) == ["35=S|49=A"]


def test_a_dont_know_trade_names_this_venues_fill(start):
    venue = start()
    dont_know = "A> Q 37=7|17={}|127=D|55=ABC|54=1|38=100"
    said = venue.send(log_of(*CROSSING, dont_know.format("f2"), dont_know.format("E1-1")))[1]
    assert only(venue.requests()[2:], 37, 17) == ["37=1|17=E1-2", "37=1|17=NONE"]
    assert "1  sent with NONE for an OrderID or ExecID" in said


@pytest.mark.parametrize(("begin", "fix"), [("FIXT.1.1", "5.0SP2"), ("FIX.4.4", "4.4")])
def test_a_cancel_by_order_id_waits_for_this_venues_id(start, begin, fix):
    venue = start(book={"model": "alpha", "delay_ms": 500}, every={"fix": fix})
    log = log_of(
        *orders(2),
        f"A> F 11=c|37=X1|{CANCEL}",
        "A< 8 11=c|37=X1|150=4|39=4",
        f"A> F 11=d|37=1|{CANCEL}",  # which is another order's id here
        begin=begin,
    )
    venue.send(log, "--speed", "max")
    assert only(venue.requests()[2:], 37) == ["37=2", "37=NONE"]
    assert open_orders(venue) == ["o0"]


def test_the_same_log_can_be_sent_again(start):
    venue = start()
    venue.send(log_of(*DAY[:6]))
    for _ in range(2):
        status, said = venue.send(log_of(*DAY), "--strict")
        assert (status, "3  sent with a longer id" in said) == (0, True)
    assert open_orders(venue) == ["a"]


def test_a_used_id_may_show_only_in_the_middle(start):
    venue = start()
    venue.send(log_of(*orders(30)[-2:]))
    log = log_of(*orders(30), f"A> F 11=c|41=o29|{CANCEL}", "A< 8 11=c|150=4|39=4")
    assert SAME.format(31) in venue.send(log)[1]
    assert sorted(open_orders(venue)) == sorted(f"o{n}" for n in range(30))


def test_an_id_is_repeated_only_if_that_was_the_clients_mistake(start):
    venue = start()
    mistake = [f"A> D 11=o0|{BUY}", "A< 8 11=o0|150=8|39=0|103=6"]
    cancel = [f"A> F 11=c|41=o0|37=X0|{CANCEL}", "A< 8 11=c|150=4|39=4"]
    log = log_of(*orders(1), *mistake, 86_400, "A> A 34=1", *orders(1), *cancel)
    status, said = venue.send(log, "--strict")
    assert (status, "1  long pause, cut to --max-pause" in said) == (0, True)
    assert 10 * SECOND < venue.world.now - START < 12 * SECOND
    assert open_orders(venue) == ["o0"]


def test_a_resend_is_sent_once_and_in_its_place(start):
    venue = start()
    log = log_of(
        f"A> D 11=a|{BUY}",
        f"A> F 34=4|11=c|41=b|{CANCEL}",
        "A< 2 7=1|16=0",
        f"A> D 34=1|43=Y|122=<now>|11=a|{BUY}",
        "A> 4 34=2|43=Y|123=Y|36=3",
        f"A> D 34=3|43=Y|122=<now>|11=b|{BUY}",
        f"A> F 34=4|43=Y|122=<now>|11=c|41=b|{CANCEL}",
        f"A> D 97=Y|11=a|{BUY}",
        f"A> D 97=Y|11=d|{BUY}",
    )
    said = venue.send(log)[1]
    assert only(venue.requests(), 11, 43, 97, 122) == ["11=a", "11=b", "11=c", "11=d"]
    assert "3  resent or logged twice, and sent only once (the first is near line 4)" in said


def test_damaged_messages_are_skipped_and_counted(start):
    logon, a, b, c, d = log_of(
        "A> A 554=hunter2", *(f"A> D 11={name}|{BUY}" for name in "abcd")
    ).splitlines(keepends=True)
    log = logon.replace(b"hunter2", b"***") + a + b.replace(b"38=100", b"38=900") + b"junk\n"
    log += c + d[: d.index(b"44=9") + 4]
    venue = start()
    status, said = venue.send(log, "--strict")
    assert (status, open_orders(venue)) == (1, ["a", "c"])
    assert "Skipped 2 of the log's messages:" in said
    assert "--ignore-checksums allows (the first is near line 3)" in said
    assert "cut short or garbled (the first is near line 6)" in said
    venue = start()
    venue.send(log, "--ignore-checksums")
    assert open_orders(venue) == ["a", "b", "c"]


def test_times_keep_their_distance_from_the_message(start):
    venue = start()
    log = log_of(
        f"A> D 11=a|{BUY}|59=6|126=20250103-16:30:00|168=20250103-14:59:00",
        f"A> D 11=b|{BUY}|59=6|432=20250105|75=20250103|64=20250106",
        f"A> D 11=c|{BUY}|59=1|432=99991231|126=99991231-00:00:00",
        f"A> D 11=d|{BUY}|59=6|432=20250102",
        f"A> D 11=e|{BUY}|59=6|126=soon",
    )
    venue.send(log)
    assert only(venue.requests(), 126, 168, 432, 75, 64) == [
        "126=20260302-16:30:00.000|168=20260302-14:59:00.000",
        "432=20260304|75=20260302|64=20260303",
        "126=99991231-00:00:00|432=99991231",
        "432=20260301",
        "126=soon",
    ]
    assert open_orders(venue) == ["a", "b", "c"]


@pytest.mark.parametrize(("speed", "ms"), [("1", 4000), ("8x", 500), ("max", 0)])
def test_speed(start, speed, ms):
    venue = start()
    venue.send(log_of(f"A> D 11=a|{BUY}", 4, f"A> D 11=b|{BUY}"), "--speed", speed)
    first, second = (nanoseconds(each[52]) for each in venue.requests())
    assert (second - first) // MS == ms


def test_it_waits_for_a_fill_that_took_as_long_in_the_log(start):
    script = (
        "scenario s: Late\nbroker sends NewOrderSingle\nwait 3000 ms\nother sends NewOrderSingle"
    )
    venue = start(simulation={"scripts": script})
    assert SAME.format(1) in venue.send(log_of(*orders(1), 3, "A< 8 11=o0|150=F|39=2"))[1]


def test_symbols_and_books_are_mapped_and_tags_dropped(start):
    venue = start(more=instrument("DEF"))
    log = log_of(
        f"A> D 11=a|{BUY}|65=B|48=US0846707026|22=4|100=XNYS".replace("ABC", "BRK"),
        f"A> D 11=b|453=1|448=T|447=D|452=11|{BUY}|9001=EQ".replace("ABC", "RY"),
        "A> V 262=m|263=0|264=1|267=1|269=0|146=2|55=BRK.B|55=RY",
    )
    options = "--symbol BRK.B=DEF --symbol ABC --book MAIN --drop-tag 9001 --drop-tag 453"
    assert venue.send(log, *options.split(), "--strict")[0] == 0
    assert [each.without(34) for each in venue.requests()] == [
        "35=D|11=a|21=1|55=DEF|54=1|38=100|40=2|44=9.00|100=MAIN",
        "35=D|11=b|21=1|55=ABC|54=1|38=100|40=2|44=9.00|100=MAIN",
        "35=V|262=m|263=0|264=1|267=1|269=0|146=2|55=DEF|55=ABC",
    ]


def test_data_fields_and_groups_arrive_whole_and_secrets_do_not(start):
    venue = start()
    body = f"11=\xe9|453=2|448=T|447=D|452=11|448=U|447=D|452=3|{BUY}|354=6|355=a|b=\n\xff"
    log = log_of("A> A 554=hunter2", "A> BE 554=hunter2", f"A> D 90=7|91=hunter2|{body}")
    status, said = venue.send(log, "--strict")
    assert (status, "1  sent without SecureData (91)" in said, "1  New" in said) == (0, True, True)
    written = b"".join(venue.written)
    assert body.replace("<now>", stamp(START)).replace("|", "\x01").encode("latin-1") in written
    assert b"hunter2" not in written + said.encode()


@pytest.mark.parametrize(
    ("begin", "fix", "options"),
    [
        ("FIX.4.0", "4.2", []),
        ("FIX.4.1", "4.2", []),
        ("FIX.4.3", "4.4", []),
        ("FIX.4.2", "5.0SP2", ["--fix", "5.0SP2"]),
    ],
)
def test_another_version_is_sent_in_the_venues(start, begin, fix, options):
    log = log_of(
        "A> D 11=a|21=1|47=A|55=ABC|54=1|38=100|40=2|44=9",
        "A< 8 11=a|37=9|20=0|39=0",
        "A> F 11=p|41=a|125=P|55=ABC|54=1|38=50",
        "A> F 11=b|41=a|125=F|55=ABC|54=1|38=100",
        "A< 8 11=b|37=9|20=0|39=6",
        "A< 8 11=b|37=9|20=0|39=4",
        begin=begin,
    )
    said = start(every={"fix": fix}).send(log, *options)[1]
    assert (f"FIX {fix}." in said, SAME.format(2) in said) == (True, True), said
    assert "1  partial cancel" in said


def test_other_requests_are_matched_with_their_answers(start):
    sides = "552=2|54=1|11=x|38=100|54=2|11=y|38=100"
    log = log_of(
        "A> V 262=m|263=1|264=1|267=1|269=0|146=1|55=ABC",
        "A< W 262=m",
        f"A> s 548=k|549=1|550=0|{sides}|55=ABC|60=<now>|40=2|44=10",
        "A< 8 11=x|150=F|39=2",
        "A< 8 11=y|150=F|39=2",
        *orders(1),
        "A> AF 584=s|585=7",
        "A< 8 584=s|11=o0|150=I|39=0",
        "A> q 11=all|530=7|60=<now>",
        "A< r 11=all|531=7",
        "A< 8 11=o0|150=4|39=4",
        "A> V 262=m|263=2|264=1|267=1|269=0|146=1|55=ABC",
        "A> x 320=l|559=4",
        "A< y 320=l|560=0",
        "A> e 324=t|55=ABC|263=0",
        "A< f 324=t",
    )
    venue = start(book={"model": "alpha"})
    for _ in range(2):
        said = venue.send(log, "--speed", "max")[1]
        assert SAME.format(7) in said, said


def test_a_throttled_request_is_sent_again_in_order(start):
    venue = start(every={"max_messages_per_second": 10})
    said = venue.send(log_of(*orders(40)), "--speed", "max")[1]
    assert ("throttled, and sent again" in said, SAME.format(40) in said) == (True, True)
    assert open_orders(venue) == [f"o{n}" for n in range(40)]


def at(venue, marks, action):
    """Runs `action` just before the command writes a message with each of the marks, in turn."""
    left = list(marks)

    def check(message):
        if left and left[0] in message:
            del left[0]
            action()

    venue.before_write = check


@pytest.mark.parametrize(
    "marks",
    [[b"11=o0"], [b"11=o9"], [b"11=o15"], [b"11=o9", b"35=4"], [b"11=o9", b"11=o12", b"35=2"]],
    ids=str,
)
def test_it_goes_on_after_a_crash_and_sends_nothing_twice(start, marks):
    venue = start(book={"model": "alpha"})
    at(venue, marks, venue.world.start)
    said = venue.send(log_of(*orders(20)), "--speed", "max")[1]
    assert ("the session was resumed" in said, SAME.format(20) in said) == (True, True), said
    assert [each[11] for each in venue.requests()] == [f"o{n}" for n in range(20)]


def goes_down(venue):
    venue.is_down = True
    venue.world.start()


def forgets(venue):
    venue.world.disk = MemoryDisk()
    venue.world.start()


def logs_out(venue):
    venue.world.venue.connections.log_out_all("closing\x1b", venue.world.now)
    venue.world.settle()


@pytest.mark.parametrize(
    ("mishap", "cause"),
    [
        (goes_down, "closed the connection, and it was not back in 10 s"),
        (forgets, "the venue is back, but has not kept the session's messages"),
        (logs_out, "the venue ended the session: closing"),
    ],
)
def test_a_venue_that_goes_away_ends_it_with_a_summary(start, mishap, cause):
    venue = start()
    at(venue, [b"11=o3"], lambda: mishap(venue))
    error, said = venue.send(log_of(*orders(20)), "--speed", "max")
    assert (isinstance(error, VenueError), cause in str(error)) == (True, True), error
    assert said.startswith("Sent 7 of 20 requests")
    assert "differ" not in said


def test_ctrl_c_logs_out_and_gives_the_summary(start):
    def interrupt():
        raise KeyboardInterrupt

    venue = start()
    at(venue, [b"11=b"], interrupt)
    later = [1, f"A> D 11=b|{BUY}", 1, f"A> D 11=c|{SELL}", "A< 8 11=o0|150=F|39=2"]
    status, said = venue.send(log_of(*orders(1), *later))
    assert (status, "Sent 2 of 3" in said, SAME.format(1) in said) == (130, True, True)
    assert b"\x0135=5\x01" in venue.written[-1]


@pytest.mark.parametrize(
    ("settings", "options", "cause"),
    [
        ({"every": {"password": "hunter2"}}, "", "is missing; give --password"),
        ({"every": {"fix": "4.2"}}, "", "FIX 4.2, not 4.4; --fix"),
        ({"sessions": {"A": None}}, "", "unknown SenderCompID (49) 'A'; --comp-id"),
        ({}, "--target-comp-id TSX", "this venue is 'EXCHANGE'"),
    ],
)
def test_a_refused_logon_says_what_to_give(start, settings, options, cause):
    error, said = start(**settings).send(log_of("A> A 554=hunter2", *orders(1)), *options.split())
    assert (isinstance(error, VenueError), cause in str(error), said) == (True, True, ""), error


def test_the_password_is_the_one_given(start):
    venue = start(every={"password": "s3cret"})
    at(venue, [b"11=o1"], venue.world.start)
    assert SAME.format(2) in venue.send(log_of(*orders(2)), "--password", "s3cret")[1]


@pytest.mark.parametrize(
    ("log", "options", "cause"),
    [
        (b"text", "", "standard input: no FIX message found"),
        (log_of("A< A", "A< 8 11=a|150=0"), "", "no member's request is among its 2 messages"),
        (log_of(*orders(1)).replace(b"=o0", b"=x"), "", "--ignore-checksums"),
        (b"35=D|11=a|55=ABC", "--ignore-checksums", "SenderCompID (49) is ''; give --comp-id"),
        (log_of(*CROSSING), "--comp-id C", "choose from A, B, @taker with --session"),
        (log_of(*CROSSING), "--session C", "--session is 'C', but the clients in"),
        (b"", "--symbol A=", "it must be OLD=NEW, or just NEW"),
        (b"", "--book A=B --book A=C", "--book gives A two new names"),
        (b"", "--speed 0", "--speed is '0'"),
        (b"", "--comp-id \x01", "cannot go in a FIX field"),
    ],
    ids=range(10),
)
def test_bad_usage_sends_nothing(start, log, options, cause):
    venue = start()
    error, _ = venue.send(log, *options.split())
    assert (isinstance(error, ConfigError), cause in str(error)) == (True, True), error
    assert venue.written == []
