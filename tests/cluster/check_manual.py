"""`make test-cluster`: the commands of docs/cluster.md, on the manual's sample venues."""

import json
import re
import subprocess

import pytest

from support.cluster import Cluster, Gateway
from support.manual import block_after, commands, succeed
from support.process import COMMAND, ENVIRONMENT, FREE_PORTS, ROOT, Server

BROKER = '[[members]]\nid = 7\n[[sessions]]\ncomp_id = "BROKER1"\nmember = 7\n'
SAMPLES = [
    ("docs/configuration.md", "The smallest useful venue", "", "ABC", "50.00"),
    ("docs/derivatives.md", "# Montréal derivatives", BROKER, "SPREAD", "0.10"),
]


def trade(gateway, symbol, price):
    broker = gateway.logon("BROKER1")
    broker.order("bid", "buy", 100, price, symbol=symbol)
    broker.order("offer", "sell", 100, price, symbol=symbol)
    assert [report[150] for report in broker.take(3)] == ["0", "0", "F"]


def test_a_cluster_on_this_machine(tmp_path):
    init, up = commands("docs/cluster.md", "# Running a cluster")
    succeed(tmp_path, init)
    with Server(tmp_path, *up) as cluster:
        trade(cluster, "ABC", "50.00")


@pytest.mark.parametrize(
    ("page", "words", "more", "symbol", "price"), SAMPLES, ids=[each[0] for each in SAMPLES]
)
def test_a_sample_venue_on_ones_own_machines(tmp_path, page, words, more, symbol, price):
    shard, gateway = commands("docs/cluster.md", "## On your own machines")
    fetch = re.search("`exchange (cluster fetch .*?)`", (ROOT / "docs/cluster.md").read_text())[1]
    with Cluster(tmp_path, ("127.0.0.1",), cluster={"gateways": 1}) as cluster:
        keys = (f"{key} = {json.dumps(v)}\n" for key, v in cluster.settings["cluster"].items())
        text = f"{block_after(page, words)[2]}{more}[cluster]\n{''.join(keys)}"
        (tmp_path / "venue.toml").write_text(text)
        machines = {"shard-0a": shard, "shard-0b": shard, "gateway-0": gateway + FREE_PORTS}
        for name, command in machines.items():
            (folder := tmp_path / name).mkdir()
            (folder / "venue.toml").write_text(text)
            with (tmp_path / f"{name}.log").open("w") as log:
                pipes = {"stdout": subprocess.PIPE, "stderr": log, "text": True}
                cluster.processes[name] = subprocess.Popen(
                    [*COMMAND, *command], cwd=folder, env=ENVIRONMENT, **pipes
                )
        for name in ("shard-0a", "shard-0b"):
            assert "Ready." in cluster.processes[name].stdout.readline(), cluster.log(name)
        process, log = cluster.processes["gateway-0"], tmp_path / "gateway-0.log"
        with Gateway(tmp_path, process, log) as server:
            trade(server, symbol, price)
        succeed(tmp_path, fetch.split(), FILE="venue.toml", DIR="copy")
        assert symbol in {each["symbol"] for each in cluster.trades("copy")}
