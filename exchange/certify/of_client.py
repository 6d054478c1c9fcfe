"""Certifies a broker's own client: in the order of the files, or as its own requests come."""

import os
import signal
import socket
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial

from exchange.certify.brokers.counterparty import OtherSide
from exchange.certify.brokers.identity import Identity
from exchange.certify.client_run import Sitting
from exchange.certify.own_venue import OTHER_SIDE, drop_copy_of, own_venue, restart
from exchange.certify.prompter import Audience
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Stage
from exchange.certify.wire.address import Address
from exchange.certify.wire.tap import Tap
from exchange.config.quickfix import EVERYWHERE
from exchange.fix import specs
from exchange.resources import FIX_SPECS

_STOP_SECONDS = 5


@dataclass(frozen=True)
class Manner:
    attended: bool
    command: str | None  # that starts the client
    patience: float
    quiet_seconds: float
    logon_seconds: float


def certify(run: Run, broker: Identity, listener: socket.socket, manner: Manner) -> None:
    with ExitStack() as stack:
        venue = stack.enter_context(own_venue(run.folder, broker))
        address = Address("127.0.0.1", venue.fix_port)
        tap = Tap(listener, address, specs.load(FIX_SPECS, broker.version))
        stack.callback(tap.close)
        other = OtherSide(address, replace(broker, comp_id=OTHER_SIDE))
        stack.callback(other.stop)
        how = (manner.attended, manner.quiet_seconds)
        audience = Audience(venue.api, tap.port, run.scenarios, run.results, *how)
        channels = tap.watch(broker.comp_id), tap.watch(drop_copy_of(broker.comp_id))
        stage = Stage(tap, *channels, other, broker.version, manner.patience, venue.api)
        stage.restart, stage.audience = partial(restart, venue), audience
        host = listener.getsockname()[0]
        facts = {
            "FIX": f"{Address(host, tap.port)}, FIX {broker.version.value}, no password",
            "SenderCompID": f"{broker.comp_id}; for drop copy, {channels[1].comp_id}",
            "TargetCompID": broker.target,
            "Console": f"{venue.api.url}/#token={venue.api.token}",
        }
        print(*(f"  {title:<14}{fact}" for title, fact in facts.items()), sep="\n", flush=True)
        client = None
        if manner.command is not None:
            settings = {
                "FIX_HOST": EVERYWHERE.get(host, host),
                "FIX_PORT": str(tap.port),
                "EXCHANGE_URL": venue.api.url,
                "EXCHANGE_TOKEN": venue.api.token,
            }
            client = stack.enter_context(_running(manner.command, settings))
        Sitting(run, stage, audience, manner.logon_seconds, client).sit()


@contextmanager
def _running(command: str, settings: dict[str, str]) -> Iterator["subprocess.Popen[bytes]"]:
    """In a process group of its own, so that all that it starts ends with it."""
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
