import random

import pytest
from msgspec import msgpack
from msgspec.structs import replace

from exchange.audit.replay import verify
from exchange.journal import blocks, snapshots
from exchange.journal.entries import Step
from exchange.journal.errors import Damaged, DataError
from exchange.journal.segments import Segments, segment_name
from exchange.market.events import Execution
from exchange.state.recovery import Diverged
from support.fakes import Crash
from support.world import World, only

FIRST = segment_name(0)
SMALL = {"segment_bytes": 2000, "snapshot_bytes": 5000}


def open_orders(world):
    gateway_orders = world.venue.state.blotter.ledger_of("A").open_orders()
    return [gateway_order.order.cl_ord_id.decode() for gateway_order in gateway_orders]


def with_orders(names, **settings):
    world = World(**settings)
    peer = world.logon("A")
    for name in names:
        peer.order(name, "buy", 100, 10)
    return world


def last_batch(disk):
    return max(position for position, _ in Segments(disk).batches(0))


def refusal(disk, kind=DataError):
    before = disk.copy().files
    with pytest.raises(kind) as caught:
        World(disk)
    assert disk.files == before, "a refused start must change nothing"
    return str(caught.value)


def test_a_cut_at_any_byte_of_the_last_batch_loses_that_batch_alone(logs):
    disk = with_orders("ab").disk
    start = last_batch(disk)
    for size in range(start + 1, disk.size(FIRST)):
        cut = disk.copy()
        cut.truncate(FIRST, size)
        world = World(cut)
        assert open_orders(world) == ["a"]
        assert logs[-1]["where"] == f"data/{FIRST} at offset {start}"
        assert logs[-1]["bytes"] == size - start
    assert only(world.peer("A").logon(seq=4), 35, 34, 7) == ["35=A|34=3", "35=2|34=4|7=3"]
    assert open_orders(World(cut)) == ["a"]


def test_a_flip_of_any_byte_is_refused_with_its_file_and_offset():
    disk = with_orders("ab").disk
    starts = [position for position, _ in Segments(disk).batches(0)]
    for offset in range(disk.size(FIRST)):
        damaged = disk.copy()
        damaged.flip(FIRST, offset)
        batch = max(start for start in starts if start <= offset)
        assert refusal(damaged, Damaged).startswith(f"data/{FIRST} is damaged at offset {batch}:")


@pytest.mark.parametrize("junk", [bytes(4096), b"garbage" * 50, random.Random(1).randbytes(300)])
def test_junk_after_the_last_batch_is_trimmed(junk):
    disk = with_orders("ab").disk
    disk.append(FIRST, junk)
    assert open_orders(World(disk)) == open_orders(World(disk)) == ["a", "b"]


def test_a_last_batch_with_sectors_never_written_is_torn():
    world = with_orders("a")
    world.peers["A"].order("b", "buy", 100, 10, "1=" + "x" * 2000)
    data = world.disk.files[FIRST]
    sector = (last_batch(world.disk) // 512 + 2) * 512
    data[sector : sector + 512] = bytes(512)
    assert open_orders(World(world.disk)) == ["a"]


def test_nothing_is_sent_when_the_write_fails():
    world = with_orders("a")
    peer = world.peers["A"]

    def fail(name, data):
        raise Crash

    world.disk.fault = fail
    with pytest.raises(Crash):
        peer.order("b", "buy", 100, 10)
    assert peer.transport.written == b""


def test_sync_always_survives_a_power_loss_with_one_flush_for_all_that_arrived_together():
    world = World(journal={"sync": "always"})
    peers = [world.logon(name) for name in "ABC"]
    before = len(list(Segments(world.disk).batches(0)))
    for peer in peers:
        peer.transport.connection.on_data(
            peer.compose("D", "11=a|55=ABC|54=1|60=<now>|38=1|40=2|44=9")
        )
    world.settle()
    assert len(list(Segments(world.disk).batches(0))) == before + 1
    assert world.disk.synced == {FIRST: world.disk.size(FIRST)}


def test_a_restart_reads_only_what_follows_the_snapshot_and_two_are_kept():
    world = with_orders(range(40), journal=SMALL)
    assert len(snapshots.positions(world.disk)) == 2
    read = []
    real = world.disk.read
    world.disk.read = lambda name, *span: read.append(name) or real(name, *span)
    world.start()
    assert len(open_orders(world)) == 40
    assert FIRST not in read


def stopped():
    world = with_orders(range(40), journal=SMALL)
    world.stop()
    return world.disk, Segments(world.disk).starts


def test_an_old_segment_that_was_changed_after_the_snapshot_is_checked():
    disk, starts = stopped()
    disk.flip(segment_name(starts[2]), 30)
    assert refusal(disk).startswith(f"data/{segment_name(starts[2])} is damaged at offset 0")


def test_a_hole_in_the_journal_is_refused():
    disk, starts = stopped()
    disk.remove(segment_name(starts[2]))
    assert "cut off or missing" in refusal(disk)


@pytest.mark.parametrize("loss", ["a byte", "a segment"])
def test_a_journal_that_ends_before_its_snapshot_is_refused(loss):
    disk, starts = stopped()
    last = segment_name(starts[-1])
    disk.remove(last) if loss == "a segment" else disk.truncate(last, disk.size(last) - 1)
    assert "cut short of what snapshot-" in refusal(disk)
    with pytest.raises(DataError, match="ends short of the newest snapshot"):
        verify(Segments(disk), lambda _: None)


def test_a_damaged_snapshot_is_refused_and_removing_it_loses_nothing():
    disk, _ = stopped()
    newest = snapshots.snapshot_name(snapshots.positions(disk)[-1])
    disk.flip(newest, 100)
    assert refusal(disk).startswith(f"data/{newest} is damaged")
    disk.remove(newest)
    assert len(open_orders(World(disk))) == 40


def test_without_its_old_segments_the_venue_starts_and_gap_fills_what_they_held():
    disk, starts = stopped()
    for start in starts[:4]:
        disk.remove(segment_name(start))
    world = World(disk)
    assert len(open_orders(world)) == 40
    _, gap_fill, *resent, _ = world.peer("A").logon("789=1", seq=42)
    assert [each.seq for each in resent] == list(range(int(gap_fill[36]), 42))
    assert 0 < len(resent) < 40


def rewritten(disk, change):
    """The journal as a release with other rules or words would have written it."""
    batches = [batch for _, batch in Segments(disk).batches(0)]
    disk.truncate(FIRST, 0)
    for batch in batches:
        entries = [
            replace(
                entry, events=[change(f) if isinstance(f, Execution) else f for f in entry.events]
            )
            if isinstance(entry, Step)
            else entry
            for entry in batch
        ]
        payload = msgpack.encode(entries)
        disk.append(FIRST, blocks.header_for(payload) + payload)
    return disk


def test_a_replay_that_disagrees_refuses_the_start():
    disk = rewritten(with_orders("a").disk, lambda event: replace(event, filled=1))
    assert f"replay disagrees with data/{FIRST} at offset" in refusal(disk, Diverged)


def test_another_wording_is_no_disagreement():
    disk = rewritten(with_orders("a").disk, lambda event: replace(event, text="old words"))
    assert open_orders(World(disk)) == ["a"]


def test_after_a_clean_stop_old_commands_are_not_run_again_but_replay_does_run_them():
    world = with_orders("a")
    world.stop()
    disk = rewritten(world.disk, lambda event: replace(event, filled=1))
    assert open_orders(World(disk)) == ["a"]
    with pytest.raises(Diverged):
        verify(Segments(disk), lambda _: None)


def test_replay_holds_each_snapshot_against_the_journal():
    world = with_orders("a")
    world.peers["A"].send("5")
    world.venue.state.blotter.ledger_of("A").next_in += 1
    world.venue.close()
    with pytest.raises(Diverged, match="snapshot-"):
        verify(Segments(world.disk), lambda _: None)


def test_a_later_format_is_refused_not_trimmed():
    disk = with_orders("a").disk
    fields = b"FXJ\x02" + bytes(12)
    disk.append(FIRST, fields + blocks.crc32(fields).to_bytes(4, "little"))
    assert "has data format 2, and needs a later release" in refusal(disk)
