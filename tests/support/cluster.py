"""Real NATS servers, shards and gateways, each of which a test can kill or pause."""

import asyncio
import json
import re
import signal
import subprocess

import nats

from exchange.cluster.local import free_addresses, nats_program, nats_settings
from support.process import COMMAND, ENVIRONMENT, FREE_PORTS, Server, command_after, run, until
from support.world import venue_toml

TOKEN = "secret"


class Gateway(Server):
    """A gateway's process that the cluster has already started."""

    def __init__(self, folder, process, log):
        self.folder, self.process, self._log, self._clients = folder, process, log, []
        self.read_notice()
        self.token = TOKEN


class Cluster:
    def __init__(self, folder, hosts=("127.0.0.1",) * 3, within=(), nats_more=None, **settings):
        """`within` gives the command prefix for each host that is in a namespace of its own."""
        self.folder, self.processes, self.gateways = folder, {}, {}
        self._within = dict(within)
        ports = [each.partition(":")[2] for each in free_addresses(2 * len(hosts))]
        addresses = [f"{host}:{port}" for host, port in zip(hosts * 2, ports, strict=True)]
        self.servers, routes = addresses[: len(hosts)], addresses[len(hosts) :]
        for n, server in enumerate(self.servers):
            text = nats_settings(
                f"nats-{n}", folder / f"nats-{n}", server, routes[n:] + routes[:n], "pw"
            )
            (folder / f"nats-{n}.conf").write_text(json.dumps(json.loads(text) | (nats_more or {})))
        own = {"servers": [f"nats://{each}" for each in self.servers], "replicas": len(hosts)}
        own |= {"user": "exchange", "password": "pw"} | settings.pop("cluster", {})
        self.settings = {"venue": {"shards": 2}, "admin": {"token": TOKEN}} | settings
        self.settings["cluster"] = own
        self.configure()

    def __enter__(self):
        try:
            for number in range(len(self.servers)):
                self.start_nats(number)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for gateway in self.gateways.values():
            gateway.__exit__()
        for name in list(self.processes):
            self.kill(name)

    def configure(self, **changes):
        (self.folder / "venue.toml").write_text(venue_toml(**self.settings | changes))

    def start_nats(self, number):
        prefix = self._within.get(self.servers[number].partition(":")[0], [])
        self._spawn(f"nats-{number}", [*prefix, nats_program(), "-c", f"nats-{number}.conf"])

    def start(self, *names, skew=0, prelude="", prefix=(), wait=True):
        """Names are like shard-0a and gateway-1. It returns once each is ready."""
        if skew:  # a machine whose clock is wrong by so many seconds
            prelude += (
                f"import time; real = time.time_ns; time.time_ns = lambda: real() + {skew}*10**9"
            )
        for name in names:
            kind, number = re.fullmatch(r"(\w+)-(\d)\w*", name).groups()
            program = command_after(prelude) if prelude else COMMAND
            files = ["--config", "venue.toml", "--data", f"data/processes/{name}"]
            ports = FREE_PORTS if kind == "gateway" else []
            self._spawn(name, [*prefix, *program, kind, "--number", number, *files, *ports])
        for name in names if wait else []:
            if name.startswith("gateway"):
                self.gateways[name] = Gateway(self.folder, self.processes[name], self._log(name))
            else:
                assert "Ready." in self.processes[name].stdout.readline(), self.log(name)

    def start_all(self, shards="ab"):
        count = self.settings["venue"].get("shards", 1)
        self.start(
            *(f"shard-{n}{twin}" for n in range(count) for twin in shards), "gateway-0", "gateway-1"
        )
        for name in self.gateways:
            until(lambda name=name: self.leader(name) == name)

    def kill(self, name):
        process = self.processes.pop(name)
        process.kill()
        process.wait()
        process.stdout.close()

    def pause(self, name):
        self.processes[name].send_signal(signal.SIGSTOP)

    def resume(self, name):
        self.processes[name].send_signal(signal.SIGCONT)

    def ending(self, name):
        """Returns the exit status and last log line of a process that should stop by itself."""
        return self.processes[name].wait(60), self.log(name).splitlines()[-1]

    def log(self, name):
        return self._log(name).read_text()

    def events(self, name):
        return [json.loads(line) for line in self.log(name).split("\n")[:-1] if line[:1] == "{"]

    def leader(self, node):
        """Returns the live process that last took the lead of `node`, according to the logs."""
        names = [name for name in self.processes if name.startswith(node.partition("-")[0])]
        led = [
            (event["timestamp"], name)
            for name in names
            for event in self.events(name)
            if (event["event"], event.get("node")) == ("leading", node)
        ]
        return max(led, default=(None, None))[1]

    def check_alive(self):
        ended = [name for name, each in self.processes.items() if each.poll() is not None]
        assert not ended, [self.log(name)[-3000:] for name in ended]

    def exchange(self, *arguments):
        status, said, error = run(*arguments, cwd=self.folder)
        assert status == 0, error
        return said

    def trades(self, data="data"):
        said = self.exchange("export", "trades", "--data", data, "--format", "jsonl")
        return [json.loads(line) for line in said.splitlines()]

    async def with_nats(self, action):
        """Runs a coroutine on a connection of its own."""
        servers = [f"nats://{each}" for each in self.servers]
        client = await nats.connect(servers, user="exchange", password="pw")
        try:
            return await action(client)
        finally:
            await client.close()

    def on_nats(self, action):
        """Does the same for a test that is not async, because all else that it does blocks."""
        return asyncio.run(self.with_nats(action))

    def stream(self, name):
        return self.on_nats(lambda client: client.jetstream().stream_info(f"exchange-{name}"))

    def _spawn(self, name, command):
        with self._log(name).open("w") as log:
            self.processes[name] = subprocess.Popen(
                command,
                cwd=self.folder,
                env=ENVIRONMENT,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )

    def _log(self, name):
        return self.folder / f"{name}.log"
