"""Sets up the venue, the tap and the prompter, against which a broker's own client is certified."""

import socket
import ssl
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial

from exchange.certify.adapter.calls import AdapterCalls, Json
from exchange.certify.adapter.child import Child
from exchange.certify.attendance import Attendance
from exchange.certify.brokers.counterparty import Counterparty
from exchange.certify.client_run import ClientRun
from exchange.certify.own_venue import own_venue, restart
from exchange.certify.prompter import Prompter
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle
from exchange.certify.venue_plan import OTHER_SIDE, VenuePlan
from exchange.certify.wire.address import Address
from exchange.certify.wire.names import Names
from exchange.certify.wire.tap import Tap
from exchange.client.api import Api
from exchange.config.quickfix import LOOPBACK_FOR_WILDCARD

_CLOSING_SECONDS = 5


@dataclass(frozen=True)
class RunOptions:
    attended: bool = False
    command: str | None = None  # the shell command that starts a client which drives itself
    # The shell command that starts an adapter, or the function that answers for one.
    adapter: str | Callable[[Json], Json] | None = None
    timeout: float = 10
    quiet_seconds: float = 5
    answer_seconds: float | None = None
    logon_seconds: float = 60
    tls: ssl.SSLContext | None = None


@contextmanager
def client_run(
    run: Run, plan: VenuePlan, listener: socket.socket, options: RunOptions
) -> Iterator[ClientRun]:
    with ExitStack() as stack:
        venue = stack.enter_context(own_venue(run.folder, plan))
        address = Address("127.0.0.1", venue.fix_port)
        tap = Tap(listener, address, venue.api, options.tls)
        stack.callback(tap.close)
        counterparty = Counterparty(
            address, replace(plan.broker, comp_id=OTHER_SIDE, password=None)
        )
        stack.callback(counterparty.stop)
        waits = (options.quiet_seconds, options.answer_seconds)
        prompter = Prompter(
            venue.api, tap.port, run.scenarios, run.results, options.attended, *waits
        )
        broker, drop_copy = (tap.watch(each, Names(plan.config)) for each in plan.sessions)
        version, timeout = plan.broker.version, options.timeout
        fixtures = Fixtures(tap, broker, drop_copy, counterparty, version, timeout, plan.members)
        fixtures.api, fixtures.prompter = venue.api, prompter
        fixtures.restart, fixtures.logon_seconds = partial(restart, venue), options.logon_seconds
        host = listener.getsockname()[0]
        _print_details(plan, Address(host, tap.port, options.tls), venue.api)
        where = Address(LOOPBACK_FOR_WILDCARD.get(host, host), tap.port, options.tls)
        child, answer = _start_client(stack, options, where, venue.api)
        connecting = None
        if answer is not None:
            fixtures.adapter = AdapterCalls(answer)
            stack.callback(_close_adapter, fixtures, fixtures.adapter)
            connecting = fixtures.adapter.call("connect", **_session_details(plan, where))
        attendance = Attendance(fixtures, prompter, options.logon_seconds, child, connecting)
        yield ClientRun(run, fixtures, prompter, attendance)


def _print_details(plan: VenuePlan, address: Address, api: Api) -> None:
    session, drop_copy = plan.sessions
    security = ", TLS" * bool(address.tls) + (
        ", a password" if session.password else ", no password"
    )
    details = {
        "FIX": f"{address}, FIX {session.fix.value}{security}",
        "SenderCompID": f"{session.comp_id}; for drop copy, {drop_copy.comp_id}",
        "TargetCompID": plan.broker.target,
        "Variables": " ".join(f"{name}={value}" for name, value in plan.variables.items()),
        "Console": f"{api.url}/#token={api.token}",
    }
    print(
        *(f"  {title:<14}{each}" for title, each in details.items() if each), sep="\n", flush=True
    )


def _start_client(
    stack: ExitStack, options: RunOptions, address: Address, api: Api
) -> tuple[Child | None, Callable[[Json], Json] | None]:
    """Returns the client's process, if the harness starts one, and what answers for its adapter."""
    if callable(options.adapter):
        return None, options.adapter
    if (command := options.adapter or options.command) is None:
        return None, None
    environment = {"FIX_HOST": address.host, "FIX_PORT": str(address.port)}
    environment |= {"EXCHANGE_URL": api.url, "EXCHANGE_TOKEN": api.token}
    child = Child(command, environment, is_adapter=options.adapter is not None)
    stack.callback(child.stop)
    return child, child.answer if options.adapter else None


def _session_details(plan: VenuePlan, address: Address) -> Json:
    return {
        "host": address.host,
        "port": address.port,
        "fix": plan.broker.version.value,
        "sender_comp_id": plan.broker.comp_id,
        "target_comp_id": plan.broker.target,
        "drop_copy_comp_id": plan.sessions[1].comp_id,
        "password": plan.broker.password,
        "tls": address.tls is not None,
    }


def _close_adapter(fixtures: Fixtures, adapter: AdapterCalls) -> None:
    """The sessions are kept going meanwhile, so that the client's Logout is answered."""
    closing = adapter.call("close")
    adapter.stop()

    def is_closed() -> bool:
        for request in fixtures.broker.waiting():
            request.may_pass = True
        return closing.done()

    idle(fixtures, is_closed, _CLOSING_SECONDS)
