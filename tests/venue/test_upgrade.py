"""The folders that earlier releases left open whole. Their README says what each holds."""

import shutil

import pytest
from msgspec import msgpack
from msgspec.structs import replace

from exchange.audit.replay import verify
from exchange.config.load import load
from exchange.journal.disk import Folder
from exchange.journal.entries import Step
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.commands import Order
from exchange.market.enums import ExecType
from exchange.market.events import Execution
from exchange.state.records import Snapshot
from exchange.state.recovery import recover
from exchange.state.venue_state import VenueState
from exchange.venue import Venue
from support.books import check_same_books
from support.process import ROOT, Server, run
from support.wire import MS

FOLDERS = pytest.mark.parametrize("name", ["format-1-killed", "format-1-stopped"])


def copy_of(name, folder, with_snapshots=True):
    shutil.copytree(ROOT / "tests" / "data" / name, folder, dirs_exist_ok=True)
    for snapshot in [] if with_snapshots else folder.glob("data/*.snap"):
        snapshot.unlink()
    return msgpack.decode((folder / "recovered.msgpack").read_bytes(), type=Snapshot)


@FOLDERS
@pytest.mark.parametrize("with_snapshots", [True, False])
def test_recovery_finds_what_the_earlier_release_found(tmp_path, name, with_snapshots):
    then = copy_of(name, tmp_path, with_snapshots)
    state = VenueState(Journal(Segments(Folder(tmp_path / "data"))), shards=1)
    recover(state)
    now = state.save()
    check_same_books(now.market, then.market)
    assert replace(now, market=None, sessions=None) == replace(then, market=None, sessions=None)
    assert [(each.comp_id, each.next_in, each.sent) for each in now.sessions] == [
        (each.comp_id, each.next_in, each.sent) for each in then.sessions
    ]


def test_what_was_in_the_speed_bump_reaches_its_book_once_and_survives_another_crash(tmp_path):
    then = copy_of("format-1-killed", tmp_path)
    waiting = [each.request for book in then.market.books for each in book.delayed]
    config, folder = load(tmp_path / "venue.toml"), Folder(tmp_path / "data")
    for later in (0, 2 * MS, 50 * MS):
        venue = Venue(config, folder, lambda later=later: then.time + later)
        venue.run()
    folder.close()
    assert not any(book.delayed for book in venue.state.market.save().books)
    steps = [e for _, batch in Segments(folder).batches(0) for e in batch if type(e) is Step]
    events = [each for step in steps for each in step.events if type(each) is Execution]
    firsts = [
        each.order.order_id
        for each in events
        if each.exec_type in (ExecType.NEW, ExecType.REJECTED)
    ]
    orders = [each.order_id for each in waiting if type(each) is Order]
    assert [firsts.count(order_id) for order_id in orders] == [1] * len(orders) != []
    verified = verify(Segments(folder), lambda _: None)
    assert (verified.steps + verified.followed, verified.snapshots) == (len(steps), 2)
    assert verified.steps > 0 < verified.followed


@FOLDERS
@pytest.mark.slow
def test_replay_says_what_it_did_not_run_again(tmp_path, name):
    copy_of(name, tmp_path)
    trades = run("export", "trades", "--data", "data", cwd=tmp_path)[1]
    status, said, _ = run("replay", "--data", "data", cwd=tmp_path)
    assert (status, said.startswith("Did not run ")) == (0, True)
    assert said.endswith("Identical: 0 steps and 2 snapshots agree.\n")
    with Server(tmp_path, "serve", "--config", "venue.toml", "--data", "data") as server:
        server.process.terminate()
        assert server.process.wait(30) == 0
    for old in sorted(tmp_path.glob("data/*.snap"))[:-1]:
        old.unlink()
    status, said, _ = run("replay", "--data", "data", cwd=tmp_path)
    assert (status, " 0 steps" in said, "1 snapshots agree" in said) == (0, False, True)
    assert run("export", "trades", "--data", "data", cwd=tmp_path)[1].startswith(trades)
