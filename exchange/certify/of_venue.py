"""Certifies a venue: a broker that the harness drives plays each scenario against it."""

import socket
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

from exchange.certify.brokers.counterparty import OtherSide
from exchange.certify.brokers.engine import Engine
from exchange.certify.brokers.identity import Identity, Puppet
from exchange.certify.brokers.quickfix import QuickFix
from exchange.certify.own_venue import OTHER_SIDE, drop_copy_of, own_venue, restart
from exchange.certify.run import Run
from exchange.certify.runner.fixtures import Stage
from exchange.certify.runner.play import play, settle, start_of
from exchange.certify.runner.teardown import idle
from exchange.certify.wire.address import Address
from exchange.certify.wire.channel import Channel
from exchange.certify.wire.tap import Tap
from exchange.client.api import Api
from exchange.client.replies import VenueError
from exchange.fix import specs, tag
from exchange.resources import FIX_SPECS


@dataclass(frozen=True)
class Deployment:
    address: Address
    other: Identity
    api: Api | None


def certify(
    run: Run, broker: Identity, deployment: Deployment | None, quickfix: bool, patience: float
) -> None:
    with ExitStack() as stack:
        restarting: Callable[[], None] | None = None
        if deployment is None:
            venue = stack.enter_context(own_venue(run.folder, broker))
            other = replace(broker, comp_id=OTHER_SIDE)
            deployment = Deployment(Address("127.0.0.1", venue.fix_port), other, venue.api)
            restarting = partial(restart, venue)
        listener = socket.create_server(("127.0.0.1", 0))
        tap = Tap(listener, deployment.address, specs.load(FIX_SPECS, broker.version))
        other_side = OtherSide(deployment.address, deployment.other)
        stack.callback(other_side.stop)
        channels = tap.watch(broker.comp_id), tap.watch(drop_copy_of(broker.comp_id))
        stage = Stage(
            tap, *channels, other_side, broker.version, patience, deployment.api, restarting
        )
        stack.callback(_dismiss, stage)
        for channel in channels[: 1 if restarting is None else 2]:
            identity = replace(broker, comp_id=channel.comp_id)
            puppet: Puppet
            if quickfix:
                puppet = QuickFix(tap.port, identity, run.folder)
            else:
                puppet = Engine(Address("127.0.0.1", tap.port), identity)
            stage.puppets[channel.comp_id] = puppet
        _play_all(run, stage)


def _play_all(run: Run, stage: Stage) -> None:
    _wait_for_logon(stage, stage.broker)
    stage.other.wait_for_logon()
    if stage.api is not None:
        stage.api.call("GET", "/clock")  # a wrong address or token is told before anything is done
    run.pass_over({each.name: stage.obstacle(each) for each in run.scenarios})
    for scenario in run.pending():
        _wait_for_logon(stage, stage.broker)
        _wait_for_logon(stage, stage.channel_for(scenario))
        settle(stage)
        run.record(play(stage, scenario, start_of(stage, scenario)))


def _wait_for_logon(stage: Stage, channel: Channel) -> None:
    if not idle(stage, lambda: channel.is_logged_on, stage.patience):
        said = (each.message.get(tag.TEXT) for each in reversed(channel.log) if each.message)
        why = next(filter(None, said), "the venue closed the connection; its log says why")
        raise VenueError(f"{channel.comp_id} cannot log on: {why}")


def _dismiss(stage: Stage) -> None:
    """In good order, so that no cancel-on-disconnect is left blocking a session."""
    stage.tap.is_accepting = False
    for channel in (stage.broker, stage.drop_copy):
        if (puppet := stage.puppets.get(channel.comp_id)) is not None and channel.is_logged_on:
            puppet.send("5", [])
            idle(stage, partial(_has_left, channel), stage.patience)
    stage.tap.close()
    for puppet in stage.puppets.values():
        puppet.stop()


def _has_left(channel: Channel) -> bool:
    return not channel.is_logged_on
