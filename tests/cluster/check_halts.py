"""`make test-cluster`: halts of a symbol and of the venue, over three shards."""

from zlib import crc32

from support.cluster import Cluster
from support.world import instrument


def test_halts_reach_every_shard_even_one_that_had_no_symbol(tmp_path):
    by_shard = {crc32(name.encode()) % 3: name for name in [*"DEFGHIJKLM", "ABC"]}
    other, new = [name for name in by_shard.values() if name != "ABC"]
    with Cluster(tmp_path, ("127.0.0.1",), venue={"shards": 3}, more=instrument(other)) as cluster:
        cluster.start_all("a")
        http = cluster.gateways["gateway-1"].http

        def halted():
            return {e["symbol"] for e in http("GET", "/api/instruments")[1] if e["phase"] != "open"}

        assert http("POST", f"/api/symbols/{other}/halt")[0] == 204
        assert http("POST", "/api/symbols/NONE/halt")[0] == 404
        assert halted() == {other}
        assert http("POST", "/api/venue/halt", {"full": True})[0] == 204
        listing = {"symbol": new, "books": ["MAIN"], "previous_close": "5"}
        assert http("POST", "/api/instruments", listing)[0] == 204
        assert halted() == {"ABC", other, new}
        order = {"symbol": new, "side": "buy", "size": 100, "price": "5"}
        assert http("POST", "/api/orders", order)[1]["status"] == "rejected"
        assert http("POST", "/api/venue/resume")[0] == 204
        assert halted() == {other}
        assert http("POST", f"/api/symbols/{other}/resume", {"full": False})[0] == 204
        assert halted() == set()
