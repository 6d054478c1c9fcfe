import random

from exchange.ledger.client_ids import ClientIds


def test_the_index_agrees_with_a_dict_through_growth_and_snapshots():
    rng = random.Random(1)
    index, expected = ClientIds(), {}
    for number in range(6000):
        # Short ids that look like order ids, and like parts of each other.
        key = bytes(rng.choices(b"0123\x00\xff=", k=rng.randint(1, 6)))
        assert index.find(key) == expected.get(key)
        if key not in expected:
            index.add(key, expected.setdefault(key, rng.randrange(400)))
        if number % 97 == 0:
            index = ClientIds(index.save())
    assert {key: index.find(key) for key in expected} == expected
    assert max(bucket.count(b"\x01\x01") for bucket in index.save().buckets) < 60
    kept = index.only(range(100))
    assert all(kept.find(key) == (n if n < 100 else None) for key, n in expected.items())
