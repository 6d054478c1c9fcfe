import os

import pytest

from exchange.config.passwords import Password
from support.process import Server, run
from support.wire import frame

ORDER = (
    "35=D|34=2|49=A|56=EXCHANGE|52=20260302-15:00:00|11=a|55=ABC|54=1|60=20260302-15:00:00|40=2|"
)


def test_version_says_which_build_is_running(tmp_path):
    """CI sets EXPECTED_BUILD, so that a silent fallback cannot pass for the compiled build."""
    expected = os.environ.get("EXPECTED_BUILD")
    builds = [expected] if expected else ["compiled with mypyc", "pure Python"]
    assert run("--version", cwd=tmp_path)[1] in [
        f"fix-exchange 0.2.0 ({each})\n" for each in builds
    ]


def test_init_writes_a_venue_that_checks_and_serves_and_never_overwrites(tmp_path):
    assert run("init", cwd=tmp_path)[0] == 0
    assert "SenderCompID=BROKER1" in (tmp_path / "client.cfg").read_text()
    status, said, _ = run("check", "exchange.toml", cwd=tmp_path)
    assert (status, "ABC on ALPHA: alpha, delay 1 ms" in said) == (0, True)
    with Server(tmp_path, "serve", "--config", "exchange.toml", "--data", "data") as server:
        server.logon("BROKER2", version="4.2")
    again = (2, "", "exchange: exchange.toml already exists; nothing was written\n")
    assert run("init", cwd=tmp_path) == again


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("check none.toml", "none.toml: No such file or directory"),
        ("serve --config . --data d", ".: Is a directory"),
        ("replay --data none", "none: there is no such folder"),
        ("export trades --data .", ".: this folder holds no journal"),
        ("decode none.log", "none.log: No such file or directory"),
        ("decode", "standard input: no FIX message found; each starts with 8=FIX"),
        ("hash-password", "the password is empty"),
    ],
)
def test_bad_usage_is_one_line_and_exit_2(tmp_path, arguments, message):
    assert run(*arguments.split(), cwd=tmp_path) == (2, "", f"exchange: {message}\n")
    assert list(tmp_path.iterdir()) == []


def test_hash_password(tmp_path):
    password = Password.parse(run("hash-password", cwd=tmp_path, stdin=b"s3cret\n")[1].strip())
    assert (password.matches(b"s3cret"), password.matches(b"other")) == (True, False)


@pytest.mark.parametrize("separator", [b"\x01", b"|", b"^A"])
def test_decode_names_fields_and_values_and_says_what_is_wrong(tmp_path, separator):
    good, bad = frame(ORDER + "18=6 1|"), frame(ORDER + "44=1e1|554=s3cret|")
    log = b"noise\n12:00:00 : %b%b\r\n%b\n" % (good, bad, good[:-4] + b"000\x01")
    status, said, _ = run("decode", cwd=tmp_path, stdin=log.replace(b"\x01", separator))
    lines = [" ".join(line.split()) for line in said.splitlines()]
    assert (status, lines.count("NewOrderSingle A -> EXCHANGE #2")) == (0, 3)
    assert {"54 Side 1 (BUY)", "18 ExecInst 6 1 (PARTICIPATE_DO_NOT_INITIATE, NOT_HELD)"} < set(
        lines
    )
    assert [line for line in lines if line.startswith("!")] == [
        "! Price (44) is '1e1'; it must be digits with at most one decimal point",
        f"! CheckSum (10) should be {good[-4:-1].decode()}",
    ]
    assert "s3cret" not in said
