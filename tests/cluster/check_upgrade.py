"""`make test-cluster`: the streams and folders of an earlier release's cluster open whole."""

import json
import shutil
import tarfile

import pytest

from support.cluster import Cluster
from support.process import ROOT, until

EARLIER = ROOT / "tests" / "data" / "format-1-cluster"
EXPECTED = json.loads((EARLIER / "expected.json").read_text())


@pytest.mark.parametrize("with_folders", [True, False])
def test_a_killed_cluster_of_an_earlier_release_carries_on(tmp_path, with_folders):
    with tarfile.open(EARLIER / "folders.tar.xz") as folders:
        folders.extractall(tmp_path, filter="data")
    if not with_folders:
        shutil.rmtree(tmp_path / "data")
    with Cluster(tmp_path, ("127.0.0.1",), **EXPECTED["settings"]) as cluster:
        cluster.start_all()
        gateway = cluster.gateways["gateway-0"]
        m = gateway.client("M")
        m.next_seq = 4
        m.send("A", m.logon_body())
        m.send("2", "7=1|16=0")
        news = {}
        while len(news) < 2:
            if (report := m.next()).type == "8":
                news[report[11]] = report[150]
        assert news == {"rests": "0", "waits": "0"}
        bids = gateway.http("GET", "/api/books/SLOW/LATE")[1]["bids"]
        assert bids == [{"price": "9.00", "size": 300}]

        for shard in ("shard-0", "shard-1"):  # a standby has followed the change of rules too
            cluster.kill(cluster.leader(shard))
        until(lambda: cluster.leader("shard-0") and cluster.leader("shard-1"))
        m.order("takes", "sell", 300, "9.00", symbol="LATE")
        fills = []
        while len(fills) < 4:
            if (report := m.next()).get(150) == "F":
                fills.append(report.only(11, 32))
        assert fills[1::2] == ["11=rests|32=100", "11=waits|32=200"]

        cluster.exchange("cluster", "fetch", "--config", "venue.toml", "--data", "copy")
        ids = [trade["trade_id"] for trade in cluster.trades("copy")]
        assert ids[: len(EXPECTED["trade_ids"])] == EXPECTED["trade_ids"]
        assert cluster.exchange("replay", "--data", "copy").count("Identical") == 4
