"""`make test-cluster`: closing-only series and validated reports, over two shards."""

from support import montreal
from support.cluster import Cluster


def test_the_operators_routes_find_the_contracts_shard(tmp_path):
    settings = montreal.venue("basis_trades=true", "validate_reports=true")
    with Cluster(tmp_path, ("127.0.0.1",), venue={"shards": 2}, **settings) as cluster:
        cluster.start_all("a")
        gateway = cluster.gateways["gateway-1"]
        http, a = gateway.http, gateway.logon("A")

        a.send("AE", montreal.trade_report("r", "cross", 5, "10.001", "A", extra="20123=B"))
        assert [a.next()[150] for _ in range(2)] == ["0", "D"]
        (waiting,) = http("GET", "/api/reports")[1]
        assert http("PUT", f"/api/reports/{waiting['id']}", {"approve": True})[0] == 204
        assert a.next().only(35, 32, 31) == "35=AE|32=5|31=10.001"

        assert http("PUT", "/api/products/P/closing-only", {"closing_only": True})[0] == 204
        a.order("a", "buy", 1, "10.00")
        assert "ABC is closing-only" in a.next()[58]
        assert http("PUT", "/api/books/MAIN/ABC/open-interest", {"contracts": 4})[0] == 204
        assert http("DELETE", "/api/instruments/ABC")[0] == 409
        assert http("DELETE", "/api/instruments/ABC?force=true")[0] == 204
        assert http("GET", "/api/assignments") == (200, [])
