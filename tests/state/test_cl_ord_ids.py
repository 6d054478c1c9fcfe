import random

from exchange.state.cl_ord_ids import ClOrdIdIndex, size_of
from exchange.state.records import ClOrdIdIndexState


def test_the_index_agrees_with_a_dict_through_growth_and_snapshots():
    rng = random.Random(1)
    index, expected = ClOrdIdIndex(), {}
    for number in range(6000):
        # Short ids that look like order ids, and like parts of each other.
        key = bytes(rng.choices(b"0123\x00\xff=", k=rng.randint(1, 6)))
        assert index.find(key) == expected.get(key)
        if key not in expected:
            index.add(key, expected.setdefault(key, rng.randrange(400)))
        if number % 97 == 0:
            index = ClOrdIdIndex(index.save())
    assert {key: index.find(key) for key in expected} == expected
    assert max(bucket.count(b"\x01\x01") for bucket in index.save().buckets) < 60
    kept = index.only(range(100))
    assert all(kept.find(key) == (n if n < 100 else None) for key, n in expected.items())


def test_rising_ids_are_kept_in_order_and_the_others_beside_them():
    rng = random.Random(2)
    index, expected = ClOrdIdIndex(), {}
    for number in range(1, 3000):
        late = rng.random() < 0.1
        key = b"C%d" % (rng.randrange(3 * number) if late else 3 * number)
        assert index.find(key) == expected.get(key)
        if key not in expected:
            index.add(key, expected.setdefault(key, number))
        if number % 97 == 0:
            index = ClOrdIdIndex(index.save())
    asked = [b"", b"B", b"D", b"C" * 129, b"C" * 999, *(b"C%d" % n for n in range(9100))]
    assert [index.find(key) for key in asked] == [expected.get(key) for key in asked]
    assert index.save().count < 300
    assert size_of(index.save()) == len(expected)
    kept = index.only(range(1000, 2000))
    assert all(kept.find(k) == (n if 1000 <= n < 2000 else None) for k, n in expected.items())


def test_a_snapshot_with_no_pages_has_every_id_in_its_buckets():
    index = ClOrdIdIndex(ClOrdIdIndexState(1 << 30, 2, [b"\x01\x01C1\x017\x01\x01C9\x018"]))
    index.add(b"C5", 9)
    assert [index.find(key) for key in (b"C1", b"C5", b"C9", b"C10")] == [7, 9, 8, None]
