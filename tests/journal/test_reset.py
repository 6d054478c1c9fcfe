"""Setting a record aside, in a real folder."""

import signal
from itertools import count
from pathlib import Path

import pytest

from exchange.journal import reset
from exchange.journal.disk import Folder
from exchange.journal.errors import DataError
from exchange.journal.segments import segment_name
from exchange.journal.snapshots import snapshot_name

IDENTITY = "20260302T150000.000000Z"
RECORD = {name: name for name in (segment_name(0), segment_name(9), snapshot_name(9))}
RECORD["messages/A.log"] = "8=FIX"
USERS_OWN = {"venue.toml": "mine", "resetting-notes/today": "mine too"}


class Crash(BaseException):
    pass


def filled(root, files=RECORD | USERS_OWN):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return Folder(root)


def files_in(root):
    found = {str(each.relative_to(root)): each for each in root.rglob("*") if each.is_file()}
    return {name: path.read_text() for name, path in found.items() if name != "last-reset"}


def crash_before(step, patch):
    steps = count()

    def counted(real):
        def change(*arguments, **keywords):
            if next(steps) == step:
                raise Crash
            return real(*arguments, **keywords)

        return change

    for name in ("mkdir", "rename", "write_text"):
        patch.setattr(Path, name, counted(getattr(Path, name)))


@pytest.mark.parametrize("is_temporary", [False, True])
def test_a_crash_at_any_step_leaves_the_old_record_or_none(tmp_path, monkeypatch, is_temporary):
    aside = {} if is_temporary else {f"earlier/{IDENTITY}/{k}": v for k, v in RECORD.items()}
    outcomes = []
    for step in range(12):
        folder = filled(tmp_path / str(step))
        with monkeypatch.context() as patch:
            crash_before(step, patch)
            try:
                reset.prepare(folder, is_temporary)
                reset.set_aside(folder, IDENTITY, is_temporary)
                break
            except Crash:
                pass
        reset.finish(folder, is_temporary)
        outcomes.append(reset.last_reset(folder))
        assert files_in(folder.root) == USERS_OWN | (aside if outcomes[-1] else RECORD)
    assert (outcomes[0], outcomes[-1]) == (None, IDENTITY)
    assert files_in(folder.root) == USERS_OWN | aside


def test_a_snapshot_that_is_being_written_is_given_up(tmp_path):
    folder = filled(tmp_path)
    folder.start_task(signal.pause)
    reset.set_aside(folder, IDENTITY, False)
    assert not folder.task_running(False)


def test_a_record_that_was_copied_back_overwrites_nothing(tmp_path):
    first = reset.set_aside(filled(tmp_path), IDENTITY, False)
    second = reset.set_aside(filled(tmp_path), IDENTITY, False)
    assert (second.name, files_in(first), files_in(second)) == (f"{IDENTITY}-2", RECORD, RECORD)


def test_a_reader_is_given_no_mixture(tmp_path):
    folder = filled(tmp_path)
    reader = reset.UnlockedFolder(tmp_path)
    assert reader.read(segment_name(0), 0, 7) == b"journal"
    reset.set_aside(folder, IDENTITY, False)
    folder.append(segment_name(0), b"another")
    folder.close()
    with pytest.raises(DataError, match="was reset while it was being read"):
        reader.read(segment_name(0), 0, 7)
