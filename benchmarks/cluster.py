"""Compares a cluster on one machine with a single process: speed, CPU cost and failover."""

import os
import re
import signal
from collections import Counter, defaultdict
from contextlib import closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import venues
from clients import Client
from speed import RESTING_BIDS, p99
from workload import Script

ROUNDS = 3
PIPED, SINGLE, IN_FLIGHT = 60_000, 600, 4096
# The benchmark's member is gateway 1's, whose process has the second FIX port.
CLUSTER = "[cluster]\ngateways = 2\n"

Measurements = dict[str, float]


def cpu_seconds(pids: dict[str, int]) -> Counter[str]:
    return Counter({name: venues.cpu_seconds(pid) for name, pid in pids.items()})


def speed(client: Client, script: Script, pids: dict[str, int]) -> Measurements:
    client.pipeline(script.bids(RESTING_BIDS) + script.cycles(2000))
    measured = {"requests/s, 256 in flight": PIPED / 3 / client.pipeline(script.cycles(PIPED // 3))}
    requests, before = script.cycles(PIPED), cpu_seconds(pids)
    measured[f"requests/s, {IN_FLIGHT} in flight"] = PIPED / client.pipeline(requests, IN_FLIGHT)
    for name, seconds in (cpu_seconds(pids) - before).items():
        kind = "NATS, all three" if name.startswith("nats") else name
        key = f"CPU us a request: {kind}"
        measured[key] = measured.get(key, 0) + seconds / PIPED * 1e6
    times = client.one_by_one(script.cycles(SINGLE))
    return measured | {"round trip, us": median(times) / 1000, "p99, us": p99(times) / 1000}


def embedded(folder: Path, sync: str) -> Measurements:
    script = Script()
    with (
        venues.ours(folder, f'[journal]\nsync = "{sync}"') as venue,
        closing(Client(venue.port, script.logon())) as client,
    ):
        return speed(client, script, {"venue": venue.process.pid})


def clustered(folder: Path, relayed: bool) -> Measurements:
    script = Script()
    with venues.ours(folder, CLUSTER, "cluster up") as venue:
        pids = {name: int(pid) for name, pid in re.findall(r"([a-z]+-\d\w?) (\d+)", venue.notice)}
        leads = '"leading"' in (folder / "data/shard-0a.log").read_text()
        names = {
            "shard-0a" if leads else "shard-0b": "leading shard",
            "gateway-1": "leading gateway",
        }
        names |= {
            "shard-0b" if leads else "shard-0a": "standby shard",
            "gateway-0": "standby gateway",
        }
        pids = {names.get(name, name): pid for name, pid in pids.items()}
        own_port = int(re.findall(r"Failover FIX +\S+:(\d+)", venue.notice)[0])
        with closing(Client(venue.port if relayed else own_port, script.logon())) as client:
            measured = speed(client, script, pids)
            os.kill(pids["leading shard"], signal.SIGKILL)
            (nanoseconds,) = client.one_by_one(script.bids(1))
            measured["ms from a shard's death to an answer"] = nanoseconds / 1e6
    return measured


def main() -> None:
    runs = {
        'one process, sync = "os"': lambda folder: embedded(folder, "os"),
        'one process, sync = "always"': lambda folder: embedded(folder, "always"),
        "cluster": lambda folder: clustered(folder, relayed=False),
        "cluster, through another gateway": lambda folder: clustered(folder, relayed=True),
    }
    results: dict[str, dict[str, list[float]]] = {name: defaultdict(list) for name in runs}
    for _ in range(ROUNDS):
        for name, run in runs.items():
            with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                for measure, value in run(Path(folder)).items():
                    results[name][measure].append(value)
    for name, measured in results.items():
        print(f"\n{name}; medians of {ROUNDS} rounds")
        for measure, values in measured.items():
            print(f"  {measure:<44}{median(values):>12,.1f}")


if __name__ == "__main__":
    main()
