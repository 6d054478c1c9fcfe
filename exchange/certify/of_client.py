"""Sets up the venue, the tap and the prompter, and certifies a broker's own client against them."""

import os
import signal
import socket
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial

from exchange.certify.brokers.counterparty import Counterparty
from exchange.certify.brokers.identity import Identity
from exchange.certify.client_run import ClientRun
from exchange.certify.own_venue import OTHER_SIDE, drop_copy_of, own_venue, restart
from exchange.certify.prompter import Prompter
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.wire.address import Address
from exchange.certify.wire.tap import Tap
from exchange.config.quickfix import LOOPBACK_FOR_WILDCARD
from exchange.fix import specs
from exchange.resources import FIX_SPECS

_STOP_SECONDS = 5


@dataclass(frozen=True)
class RunOptions:
    attended: bool
    command: str | None  # the shell command that starts the client
    timeout: float
    quiet_seconds: float
    logon_seconds: float


def certify(run: Run, broker: Identity, listener: socket.socket, options: RunOptions) -> None:
    with ExitStack() as stack:
        venue = stack.enter_context(own_venue(run.folder, broker))
        address = Address("127.0.0.1", venue.fix_port)
        tap = Tap(listener, address, specs.load(FIX_SPECS, broker.version))
        stack.callback(tap.close)
        counterparty = Counterparty(address, replace(broker, comp_id=OTHER_SIDE))
        stack.callback(counterparty.stop)
        how = (options.attended, options.quiet_seconds)
        prompter = Prompter(venue.api, tap.port, run.scenarios, run.results, *how)
        channels = tap.watch(broker.comp_id), tap.watch(drop_copy_of(broker.comp_id))
        fixtures = Fixtures(
            tap, *channels, counterparty, broker.version, options.timeout, venue.api
        )
        fixtures.restart, fixtures.prompter = partial(restart, venue), prompter
        host = listener.getsockname()[0]
        details = {
            "FIX": f"{Address(host, tap.port)}, FIX {broker.version.value}, no password",
            "SenderCompID": f"{broker.comp_id}; for drop copy, {channels[1].comp_id}",
            "TargetCompID": broker.target,
            "Console": f"{venue.api.url}/#token={venue.api.token}",
        }
        print(
            *(f"  {title:<14}{detail}" for title, detail in details.items()), sep="\n", flush=True
        )
        client = None
        if options.command is not None:
            settings = {
                "FIX_HOST": LOOPBACK_FOR_WILDCARD.get(host, host),
                "FIX_PORT": str(tap.port),
                "EXCHANGE_URL": venue.api.url,
                "EXCHANGE_TOKEN": venue.api.token,
            }
            client = stack.enter_context(_running(options.command, settings))
        ClientRun(run, fixtures, prompter, options.logon_seconds, client).play_scenarios()


@contextmanager
def _running(command: str, settings: dict[str, str]) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs the command in its own process group, so that its children are stopped with it."""
    process = subprocess.Popen(
        command, shell=True, env=os.environ | settings, stdin=subprocess.DEVNULL, process_group=0
    )
    try:
        yield process
    finally:
        for how in (signal.SIGTERM, signal.SIGKILL):
            with suppress(ProcessLookupError, subprocess.TimeoutExpired):  # it may have ended
                os.killpg(process.pid, how)
                process.wait(_STOP_SECONDS)
