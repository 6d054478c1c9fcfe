"""Certifies a venue: a broker that the harness drives plays each scenario against it."""

import socket
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial

from exchange.certify.brokers.counterparty import Counterparty
from exchange.certify.brokers.engine import Engine
from exchange.certify.brokers.identity import ScriptedClient
from exchange.certify.brokers.quickfix import QuickFix
from exchange.certify.deployment import Deployment
from exchange.certify.own_venue import own_venue, restart
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.holding import idle
from exchange.certify.runner.play import play, start_of, wait_until_idle
from exchange.certify.venue_plan import MEMBERS, OTHER_SIDE, VenuePlan, drop_copy_of
from exchange.certify.wire.address import Address
from exchange.certify.wire.channel import Channel
from exchange.certify.wire.names import Names
from exchange.certify.wire.tap import Tap
from exchange.client.replies import VenueError
from exchange.config.schema import SessionTable
from exchange.fix import tag


def certify(run: Run, target: Deployment | VenuePlan, quickfix: bool, timeout: float) -> None:
    """Certifies a deployment, or else a private venue that it starts from the plan."""
    with ExitStack() as stack:
        restarting: Callable[[], None] | None = None
        if isinstance(deployment := target, VenuePlan):
            venue = stack.enter_context(own_venue(run.folder, deployment))
            other = replace(target.broker, comp_id=OTHER_SIDE, password=None)
            address = Address("127.0.0.1", venue.fix_port)
            deployment = Deployment(address, target.broker, other, venue.api)
            restarting = partial(restart, venue)
        broker = deployment.broker
        tap = Tap(socket.create_server(("127.0.0.1", 0)), deployment.address)
        counterparty = Counterparty(deployment.address, deployment.other)
        stack.callback(counterparty.stop)
        own, drop_copy = (
            tap.watch(
                SessionTable.model_construct(comp_id=each, member=MEMBERS[0], fix=broker.version),
                Names(),
            )
            for each in (broker.comp_id, drop_copy_of(broker.comp_id))
        )
        fixtures = Fixtures(tap, own, drop_copy, counterparty, broker.version, timeout, MEMBERS)
        fixtures.api, fixtures.restart = deployment.api, restarting
        stack.callback(_log_out_clients, fixtures)
        for channel in [own] if restarting is None else [own, drop_copy]:
            identity = replace(broker, comp_id=channel.comp_id)
            scripted_client: ScriptedClient
            if quickfix:
                scripted_client = QuickFix(tap.port, identity, run.folder)
            else:
                scripted_client = Engine(Address("127.0.0.1", tap.port), identity)
            fixtures.scripted_clients[channel.comp_id] = scripted_client
        _play_all(run, fixtures)


def _play_all(run: Run, fixtures: Fixtures) -> None:
    _wait_for_logon(fixtures, fixtures.broker)
    fixtures.counterparty.wait_for_logon()
    if fixtures.api is not None:
        # This reports a wrong address or token before any scenario is played.
        fixtures.api.call("GET", "/clock")
    run.mark_unplayed({each.name: fixtures.why_unplayable(each) for each in run.scenarios})
    for scenario in run.pending():
        _wait_for_logon(fixtures, fixtures.broker)
        _wait_for_logon(fixtures, fixtures.channel_for(scenario))
        wait_until_idle(fixtures)
        run.record(play(fixtures, scenario, start_of(fixtures, scenario)))


def _wait_for_logon(fixtures: Fixtures, channel: Channel) -> None:
    if not idle(fixtures, lambda: channel.is_logged_on, fixtures.timeout):
        said = (each.message.get(tag.TEXT) for each in reversed(channel.log) if each.message)
        why = next(filter(None, said), "the venue closed the connection; its log says why")
        raise VenueError(f"{channel.comp_id} cannot log on: {why}")


def _log_out_clients(fixtures: Fixtures) -> None:
    """Ends each session with a Logout, so that cancel-on-disconnect leaves none of them blocked."""
    fixtures.tap.is_accepting = False
    for channel in (fixtures.broker, fixtures.drop_copy):
        scripted_client = fixtures.scripted_clients.get(channel.comp_id)
        if scripted_client is not None and channel.is_logged_on:
            scripted_client.send("5", [])
            idle(fixtures, partial(_has_left, channel), fixtures.timeout)
    fixtures.tap.close()
    for scripted_client in fixtures.scripted_clients.values():
        scripted_client.stop()


def _has_left(channel: Channel) -> bool:
    return not channel.is_logged_on
