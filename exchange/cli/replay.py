import gc

from exchange.audit.replay import verify
from exchange.cli.common.options import Archive, Data
from exchange.cli.common.reading import open_journals, progress
from exchange.cluster.state import ledger_for
from exchange.journal.segments import Segments


def replay(data: Data, archive: Archive = None) -> None:
    """Run the journal again, and check it against what was recorded. Exits 0 only if it agrees."""
    gc.disable()  # a replay makes many objects and no garbage
    for name, segments in open_journals(data, archive).items():
        print(f"{name}: " * bool(name), end="")
        _replay(segments)


def _replay(segments: Segments) -> None:
    with progress("Replaying", segments) as reached:
        verified = verify(segments, reached, ledger_for(segments))
    if verified.begin:
        print(f"Began at the snapshot of position {verified.begin}; what is older is archived.")
    if segments.torn:
        print(f"Left out an unfinished last batch of {segments.torn} bytes.")
    if verified.followed:
        print(
            f"Did not run {verified.followed} steps again, since other trading rules wrote them. "
            "Their checksums are right, and their events add up to the books that were recorded."
        )
    print(f"Identical: {verified.steps} steps and {verified.snapshots} snapshots agree.")
