import csv
import io
import json
import os
import pty
import shutil
import subprocess

import pytest

from exchange.audit.formats import write_csv
from support.process import COMMAND, ENVIRONMENT, ROOT, Server, run
from support.wire import VERSIONS
from support.world import only


def export(folder, subject, *more):
    status, text, said = run("export", subject, "--data", "data", *more, cwd=folder)
    assert status == 0, said
    if "jsonl" in more:
        return [json.loads(line) for line in text.splitlines()]
    assert text.startswith("\ufefftime,")
    return list(csv.DictReader(io.StringIO(text[1:], newline="")))


@pytest.mark.slow
def test_exports_and_replay_while_the_venue_runs(tmp_path):
    with Server.serve(tmp_path) as server:
        a, b = server.logon("A"), server.logon("B")
        a.order("=1+1", "sell", 100, "10.01", "1=" + "Société".encode().decode("latin-1"))
        a.next()
        b.order("b", "buy", 40, "10.02", "6761=Y|6751=JANE")
        b.order("bad", "buy", 40, 10, symbol="NO")
        b.take(3)
        a.cancel("c", "=1+1", "sell")
        a.take(2)
        (trade,), (exact,) = (
            export(tmp_path, "trades"),
            export(tmp_path, "trades", "--format", "jsonl"),
        )
        orders, messages = export(tmp_path, "orders"), export(tmp_path, "messages")
        assert run("replay", "--data", "data", cwd=tmp_path)[:2] == (
            0,
            "Identical: 5 steps and 0 snapshots agree.\n",
        )
    assert ",".join(list(trade.values())[1:]) == (
        "MAIN,ABC,MAIN/ABC/1,10.01,40,buy,continuous,trade,,12,B,2,b,E2-2,,11,A,1,'=1+1,E1-2,Société,"
    )
    assert (exact["sell_cl_ord_id"], exact["price"], exact["quantity"]) == ("=1+1", "10.01", 40)
    assert [(row["order_id"], row["event"], row["exec_id"], row["trader"]) for row in orders] == [
        ("1", "order_received", "", ""),
        ("1", "new", "E1-1", ""),
        ("2", "order_received", "", "JANE"),
        ("2", "new", "E2-1", "JANE"),
        ("2", "fill", "E2-2", "JANE"),
        ("1", "fill", "E1-2", ""),
        ("3", "rejected", "E3-1", ""),
        ("1", "cancel_received", "", ""),
        ("1", "cancelled", "E1-3", ""),
    ]
    of_a = [
        row["direction"] + row["seq"] + row["type"] for row in messages if row["session"] == "A"
    ]
    assert of_a == ["in1A", "out1A", "in2D", "out28", "out38", "in3F", "out48"]


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        *((each, f"'{each}") for each in ["=A1", "+1", "-1", "@x", " =A1", "'x", "\tx"]),
        *((each, f"'{each}") for each in ["007", "1234567890123456", "1E5", "1-2", "1.10"]),
        ("a;=A1", "a;'=A1"),
        ("a\n=A1", "a\n'=A1"),
        *((each, each) for each in ["123", "a=b", 'a,"b"', "7up"]),
    ],
)
def test_a_members_text_is_neither_a_formula_nor_a_number_to_round(text, cell):
    out = io.StringIO(newline="")
    write_csv(["id"], [{"id": text.encode()}], out)
    assert list(csv.reader(io.StringIO(out.getvalue(), newline="")))[1] == [cell]


def fill_a_journal(folder, orders, **journal):
    with Server.serve(folder, journal=journal) as server:
        a = server.logon("A")
        for number in range(orders):
            a.order(number, ["buy", "sell"][number % 2], 1, 10, "1=" + "x" * 4000)
            a.take(1 + number % 2 * 2)
        a.send("5")
        a.next()
        server.process.terminate()
        assert server.process.wait(30) == 0


@pytest.mark.slow
def test_old_segments_can_be_archived_and_still_be_read(tmp_path):
    fill_a_journal(tmp_path, 60, segment_bytes=100_000, snapshot_bytes=200_000)
    whole = export(tmp_path, "trades")
    archive = ("archive", "--data", "data", "--to", "old")
    assert run(*archive, cwd=tmp_path)[1].startswith("Nothing to move")
    assert run(*archive, "--keep-days", 0, cwd=tmp_path)[1].startswith("Moved")
    assert len(export(tmp_path, "trades")) < len(whole) == 30
    assert export(tmp_path, "trades", "--archive", "old") == whole
    assert run("replay", "--data", "data", cwd=tmp_path)[1].startswith("Began at the snapshot")
    assert run("replay", "--data", "data", "--archive", "old", cwd=tmp_path)[1].startswith(
        "Identical"
    )
    with Server.serve(tmp_path) as server:
        a = server.logon("A", "141=Y")
        a.send("H", "11=0|55=ABC|54=1")
        a.order(0, "buy", 1, 10)
        assert only(a.take(2), 35, 380, 103) == ["35=j|380=4", "35=8|103=6"]


@pytest.mark.slow
def test_a_clusters_archive_has_a_folder_for_each_node(tmp_path):
    fill_a_journal(tmp_path, 60, segment_bytes=100_000, snapshot_bytes=200_000)
    whole = export(tmp_path, "trades")
    (tmp_path / "data").rename(tmp_path / "shard-0")
    (tmp_path / "data").mkdir()
    node = (tmp_path / "shard-0").rename(tmp_path / "data" / "shard-0")
    (node / "cluster").write_text("name 1 0\n")
    archive = ("archive", "--data", str(node), "--to", "old/shard-0", "--keep-days", 0)
    assert run(*archive, cwd=tmp_path)[1].startswith("Moved")
    assert len(export(tmp_path, "trades")) < len(whole)
    assert export(tmp_path, "trades", "--archive", "old") == whole
    status, _, error = run("replay", "--data", "data", "--archive", "old/shard-0", cwd=tmp_path)
    assert (status, "needs a folder such as shard-0" in error) == (2, True)


@pytest.mark.slow
def test_damage_fails_replay_export_and_the_start_alike(tmp_path):
    fill_a_journal(tmp_path, 4)
    (segment,) = (tmp_path / "data").glob("*.seg")
    data = bytearray(segment.read_bytes())
    data[len(data) // 2] ^= 1
    segment.write_bytes(data)
    for command in (
        "replay",
        "export trades",
        "serve --config venue.toml --fix-port 0 --admin-port 0",
    ):
        status, _, said = run(*command.split(), "--data", "data", cwd=tmp_path)
        assert (status, said.count("\n")) == (1, 1)
        assert f"data/{segment.name} is damaged at offset" in said
    assert segment.read_bytes() == data


@pytest.mark.slow
def test_long_work_shows_progress_on_a_terminal(tmp_path):
    fill_a_journal(tmp_path, 200)
    reading_end, terminal = pty.openpty()
    command = [*COMMAND, "export", "trades", "--data", "data"]
    environment = ENVIRONMENT | {"TERM": "xterm"}
    done = subprocess.run(
        command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, stderr=terminal
    )
    shown = os.read(reading_end, 1 << 16)
    os.close(reading_end)
    os.close(terminal)
    assert b"Exporting" in shown
    assert done.stdout.count(b"\r\n") == 101


FORMAT_1 = ROOT / "tests" / "data" / "format-1"


@pytest.mark.parametrize("with_snapshot", [True, False])
def test_a_data_folder_of_format_1_opens_whole(tmp_path, with_snapshot):
    """The folder's README says what it holds. It is never rewritten."""
    shutil.copytree(FORMAT_1, tmp_path, dirs_exist_ok=True)
    for snapshot in [] if with_snapshot else tmp_path.glob("data/*.snap"):
        snapshot.unlink()
    status, said, _ = run("replay", "--data", "data", cwd=tmp_path)
    assert (status, said.startswith("Did not run ")) == (0, True)  # its rules are older
    for subject in ("trades", "orders", "messages"):
        then = [
            json.loads(line) for line in (FORMAT_1 / f"{subject}.jsonl").read_text().splitlines()
        ]
        now = export(tmp_path, subject, "--format", "jsonl")
        assert [{key: row[key] for key in then[0]} for row in now] == then
    expected = json.loads((FORMAT_1 / "expected.json").read_text())
    with Server(tmp_path, "serve", "--config", "venue.toml", "--data", "data") as server:
        for comp_id, version in zip("ABC", VERSIONS, strict=True):
            client = server.client(comp_id, version)
            client.next_seq, exec_ids = expected["sessions"][comp_id]
            client.send("A", client.logon_body())
            client.send("2", "7=1|16=0")
            client.send("1", "112=end")
            resent = []
            while (message := client.next()).type != "0":
                resent += [message[17]] if 17 in message else []
            assert resent[: len(exec_ids)] == exec_ids
            # An order that is rejected at release comes out of the line behind all the others.
            client.order("last", "buy", 100, "9.001")
            while client.next().get(11) != "last":
                pass
        for path, book in expected["books"].items():
            found = server.http("GET", f"/api/books/{path}")[1]
            assert {side: found[side] for side in book} == book


@pytest.mark.slow
def test_a_journal_from_before_the_derivatives_rules_were_revised_replays_and_opens(tmp_path):
    shutil.copytree(FORMAT_1.with_name("format-1-mx"), tmp_path, dirs_exist_ok=True)
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
    trades = export(tmp_path, "trades", "--format", "jsonl")
    with Server(tmp_path, "serve", "--config", "venue.toml", "--data", "data") as server:
        assert server.http("GET", "/healthz")[0] == 200
    assert run("replay", "--data", "data", cwd=tmp_path)[0] == 0
    assert export(tmp_path, "trades", "--format", "jsonl") == trades
