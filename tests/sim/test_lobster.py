import re
import subprocess

import pytest

from exchange.config.files.text import ConfigError
from exchange.sim.lobster.messages import read
from support.process import COMMAND, ENVIRONMENT, ROOT, run

SAMPLE = ROOT / "examples" / "lobster.csv"
TEXT = SAMPLE.read_text()
HEADER = "Time,Type,Order ID,Size,Price,Direction\n"


def events(path):
    return [event[1:] for event in read(path)]


def grouped(match):
    return f'"{int(match[0]):,}"'


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.replace("\n", "\r\n").encode("utf-8-sig") + b"\x1a",
        TEXT.replace(",", "\t").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
        ("sep=;\n" + TEXT.replace(",", ";").replace(".", ",")).encode(),
        ("Données\n\n" + HEADER + TEXT.replace("\n", ",,\n") + ",,,,,\n").encode("cp1252"),
        re.sub(r"[^,\n]+", r'"\g<0>"', TEXT).replace(".", ",").encode(),
        re.sub(r"(?<=,)\d{4,}(?=,)", grouped, TEXT).encode(),
        re.sub(r"(?<=,)\d+(?=,)", r"\g<0>.00", TEXT).encode(),
        re.sub(r"[\d.]+", lambda number: f"{float(number[0]):.13E}", TEXT).encode(),
        TEXT.replace("\n", ",null\n").replace("-", "\u2212").encode(),
    ],
    ids=range(10),
)
def test_a_file_saved_again_reads_the_same(tmp_path, saved):
    (tmp_path / "f.csv").write_bytes(saved)
    assert events(tmp_path / "f.csv") == events(SAMPLE)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("34200.1,1,1.61E+07,100,500000,1", "line 1: order id is 1.61E+07: a spreadsheet"),
        ("34200.1,1,7,100,50.25,1", "price is '50.25'; it must be a whole number of dollars times"),
        ("34200.1,1,7,100,50.250,1", "price is '50.250'"),
        ("34.200.004.241.176;1;7;100;500000;1", "time is '34.200.004.241.176'"),
        ("34200004241176;1;7;100;500000;1", "taken its decimal point for a thousands separator"),
        ("#VALUE!,1,7,100,500000,1", "time is '#VALUE!'"),
        ("09:30:00,1,7,100,500000,1", "must be seconds after midnight"),
        ("34201,1,7,100,500000,1\n34200,1,8,100,500000,1", "line 2: time goes back"),
        (
            "5859400,200,5853300,18",
            "4 columns, not time, type, order id, size, price, direction; is",
        ),
        ("34200,1,7,100,500000,1\n34200,1,8,100", "line 2: it has 4 columns"),
        ("34200,9,7,100,500000,1", "type is 9"),
        ("34200,1,7,100,500000,0", "direction is 0"),
        ("34200,1,7,0,500000,1", "both must be above zero"),
        ("Time,Type,Order ID,Price,Size,Direction", "the columns must come in the order"),
        ("PK\x03\x04", "save the sheet as CSV"),
        (HEADER, "there is no row"),
    ],
)
def test_a_file_that_cannot_be_trusted_gets_the_cause(tmp_path, text, cause):
    (tmp_path / "f.csv").write_text(text)
    with pytest.raises(ConfigError, match=re.escape(cause)):
        events(tmp_path / "f.csv")


def play(venue, file, *more):
    where = ("--fix-port", venue.fix_port, "--url", venue.url, "--symbol", "ABC")
    return run("lobster", file, "--speed", "max", *where, *more, cwd=venue.data)


def depth(venue, book="ALPHA"):
    shown = venue.book("ABC", book)
    return [[f"{each['size']} at {each['price']}" for each in shown[s]] for s in ("bids", "asks")]


def test_the_sample_leaves_historys_book_in_board_lots_each_time(venue):
    for _ in range(2):
        assert play(venue, SAMPLE, "--token", venue.token) == (
            0,
            "Played 24 of 30 events into ABC on ALPHA.\n"
            "Its executions took 1,500 shares in 5 fills.\n"
            "The file executed 6,748 shares. The difference, in shares:\n"
            "     5,000  auction trade\n"
            "       100  execution of a hidden order\n"
            "       100  the order is from before the file, or beyond its levels\n"
            "        48  rounding to board lots\n"
            "Skipped 6:\n"
            "         2  odd lot: it changes no whole board lot\n"
            "         2  the order is from before the file, or beyond its levels\n"
            "         1  auction trade\n"
            "         1  execution of a hidden order\n",
            "",
        )
        assert depth(venue) == [
            ["500 at 50.01", "400 at 50.00", "100 at 49.99", "600 at 49.98", "300 at 49.96"],
            ["500 at 50.02", "500 at 50.03", "700 at 50.04", "1100 at 50.05"],
        ]


def test_where_the_lot_is_one_share_odd_lots_play_and_halts_need_the_token(venue):
    printed = play(venue, SAMPLE, "--book", "MAIN", "--speed", "100")[1]
    assert "3  halt or resumption, which needs --token" in printed
    assert "odd lot" not in printed
    assert depth(venue, "MAIN")[0][2] == "120 at 49.99"


def test_a_member_ahead_in_the_queue_gets_the_fill_and_history_carries_on(venue):
    bid = venue.connect("BROKER").buy(200, "ABC", "49.99")
    play(venue, SAMPLE)
    assert bid.fills == [(200, "49.99")]
    assert depth(venue)[0][2] == "100 at 49.99"


def test_an_execution_out_of_time_order_costs_the_older_order_nothing(venue):
    rows = ["1,1,100", "1,2,300", "1,3,500", "4,3,200", "4,1,100", "4,3,300", "4,2,200"]
    rows += ["1,4,400", "4,4,300", "3,2,100"]
    (venue.data / "f.csv").write_text("".join(f"34200,{row},500000,1\n" for row in rows))
    printed = play(venue, "f.csv")[1]
    assert "took 1,100 shares" in printed
    assert "difference" not in printed
    assert depth(venue) == [["100 at 50.00"], []]


def test_shares_that_a_member_took_first_are_accounted_for(venue):
    venue.connect("BROKER").sell(200, "ABC", "50.00")
    (venue.data / "f.csv").write_text("1,1,1,300,500000,1\n2,4,1,300,500000,1\n")
    printed = play(venue, "f.csv")[1]
    assert "took 100 shares" in printed
    assert (
        "executed 300 shares. The difference, in shares:\n       200  the IOC order found"
        in printed
    )
    assert "also traded 200 on arrival" in printed


def test_orders_that_left_beyond_the_files_levels_and_the_venues_rejects_are_counted(venue):
    rows = ["1,1,100,500000,1", "1,2,100,499900,-1", "1,3,100,500050,-1", "3,3,100,500050,-1"]
    (venue.data / "f.csv").write_text("".join(f"34200,{row}\n" for row in rows))
    printed = play(venue, "f.csv")[1]
    assert "Withdrew 1 orders" in printed
    assert "1  rejected, as in: Price (44) is 50.005" in printed
    assert "1  the venue had rejected the order" in printed
    assert depth(venue) == [[], ["100 at 49.99"]]


def test_what_stops_a_replay_is_one_line_and_nothing_is_played(venue):
    (venue.data / "f.csv").write_text(TEXT + "34300,1,7\n")
    for arguments, status, cause in [
        (["f.csv"], 2, "f.csv: line 31"),
        (["none.csv"], 2, "No such file"),
        ([SAMPLE, "--speed", "0"], 2, "--speed is '0'"),
        ([SAMPLE, "--book", "TSXV"], 1, "ABC is not listed on TSXV"),
        ([SAMPLE, "--token", "no"], 1, "the token is wrong"),
        ([SAMPLE, "--target-comp-id", "X"], 1, "this venue is 'EXCHANGE'"),
    ]:
        code, printed, said = play(venue, *arguments)
        assert (code, printed, said.count("\n"), cause in said) == (status, "", 1, True), said
    assert depth(venue) == [[], []]


def test_a_password_that_cannot_be_sent_is_not_shown(venue):
    refusal = "the password cannot go in a FIX field: it is empty, or not all printable"
    assert play(venue, SAMPLE, "--password", "s3cret\r") == (2, "", f"exchange: {refusal}\n")


def test_ctrl_c_says_how_far_it_got(venue):
    watcher = venue.connect("WATCHER")
    watcher.send("V", {262: "m", 263: 1, 264: 0, 267: 1, 269: 0, 146: 1, 55: "ABC"})
    watcher.messages()
    (venue.data / "f.csv").write_text("1,1,1,100,500000,1\n80000,3,1,100,500000,1\n")
    command = [*COMMAND, "lobster", "f.csv", "--symbol", "ABC", "--fix-port", str(venue.fix_port)]
    with subprocess.Popen(command, cwd=venue.data, env=ENVIRONMENT, stdout=subprocess.PIPE) as p:
        watcher.wait_for({35: "X"}, 60)
        p.send_signal(2)
        assert b"Played 1 of 2 events" in p.stdout.read()
    assert p.returncode == 130
