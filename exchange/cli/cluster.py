"""The subcommands that run a cluster: `shard`, `gateway`, `cluster up` and `cluster fetch`."""

import os
import signal
import sys
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated
from urllib.parse import quote

import typer
from typer import Option

from exchange.cli.common.options import AdminPort, ConfigFile, Data, FixPort, token_option
from exchange.cli.common.running import announce, changed, on_ports, set_up_process
from exchange.cluster.local import LocalCluster
from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.config.schema import Config
from exchange.server.loop import stop_signals
from exchange.server.output import detach_output

cluster = typer.Typer(
    no_args_is_help=True, help="Run a local cluster, or copy a cluster's journals."
)

_Number = Annotated[int, Option(min=0, help="Which shard or gateway to run, counting from 0.")]


def shard(config: ConfigFile, data: Data, number: _Number = 0) -> None:
    """Run one shard of a cluster.

    Of the processes with the same number, one leads and the rest stand by.
    """
    settings = _load(config)
    _check_number(number, settings.venue.shards, "venue.shards")
    set_up_process()
    from exchange.cluster.processes import run_shard

    run_shard(settings, number, data, partial(print, f"Ready. This is shard {number}.", flush=True))


def gateway(
    config: ConfigFile,
    data: Data,
    number: _Number = 0,
    standby_for: Annotated[
        list[int] | None,
        Option(min=0, help="Stand by for this gateway; repeat it for more. [default: all]"),
    ] = None,
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
    token: Annotated[str | None, token_option("The admin token if the file has none")] = None,
) -> None:
    """Run one gateway of a cluster. Any member may log on to any gateway."""
    settings = on_ports(_load(config), fix_port, admin_port)
    settings = changed(settings, "admin", token=settings.admin.token or token)
    numbers = list(dict.fromkeys([number, *(standby_for or range(settings.cluster.gateways))]))
    _check_number(max(numbers), settings.cluster.gateways, "cluster.gateways")
    set_up_process()
    from exchange.cluster.processes import run_gateway

    run_gateway(settings, numbers, data, partial(announce, settings, data))


@cluster.command()
def up(
    config: ConfigFile, data: Data, fix_port: FixPort = None, admin_port: AdminPort = None
) -> None:
    """Run NATS, the gateways and the shards with standbys, all on this machine."""
    settings = on_ports(_load(config), fix_port, admin_port)
    for number in stop_signals():
        signal.signal(number, signal.default_int_handler)
    detach_output()
    local = LocalCluster(settings, config, data)
    print("Starting NATS and the cluster's processes.", flush=True)
    with suppress(KeyboardInterrupt), local.running():
        print(_notice(local, settings, data), flush=True)
        while True:
            print(local.next_to_end(), flush=True)


@cluster.command()
def fetch(config: ConfigFile, data: Data) -> None:
    """Copy a running cluster's journals, for `exchange export` and `exchange replay`."""
    settings = _load(config)
    set_up_process()
    from exchange.cluster import processes

    processes.fetch(settings, data)
    print(f"{data} has the journals of the cluster {settings.cluster.name!r}.")


def _load(file: Path) -> Config:
    config = load(file)
    if find_spec("nats") is None:
        raise ConfigError("a cluster needs its extra: pip install 'fix-exchange[cluster]'")
    if config.simulation.symbols or config.simulation.has_scripts():
        key = "symbols" if config.simulation.symbols else "scripts"
        raise ConfigError(f"{file}: simulation.{key}: a cluster has no simulated participants")
    if config.gateway.any_symbol:
        raise ConfigError(f"{file}: gateway.any_symbol: a cluster has no simulated participants")
    if local := os.environ.get("EXCHANGE_LOCAL_NATS"):  # `cluster up` has started its own
        password, *servers = local.split()
        own = {"servers": [f"nats://{each}" for each in servers], "tls": None, "credentials": None}
        table = config.cluster.model_copy(update=own | {"user": "exchange", "password": password})
        return config.model_copy(update={"cluster": table})
    return config


def _check_number(number: int, count: int, key: str) -> None:
    if number >= count:
        raise ConfigError(f"there is no number {number}: {key} is {count}, and they count from 0")


def _notice(local: LocalCluster, config: Config, data: Path) -> str:
    """Returns the first gateway's start-up notice, with the other ports and the processes added."""
    first, *others = (text for name, text in local.notices.items() if name.startswith("gateway"))
    lines = [line for line in first.splitlines() if not line.startswith(("  Data", "Ready."))]
    ports = [
        line.split()[1] for text in others for line in text.splitlines() if line.startswith("  FIX")
    ]
    pids = ", ".join(f"{name} {process.pid}" for name, process in local.processes.items())
    more = {"Failover FIX": ", ".join(ports), "Processes": pids, "Data and logs": data}
    if config.admin.token is None:
        more["Token"] = local.token
    if config.admin.token is None or sys.stdout.isatty():
        # A gateway's notice went to a pipe, so it left the token out of the console's URL.
        fragment = f"#token={quote(local.token, safe='')}"
        lines = [line + fragment if line.startswith("  Console") else line for line in lines]
    lines += [f"  {title:<14}{text}" for title, text in more.items()]
    return "\n".join([*lines, "Ready. Ctrl-C stops the cluster."])
