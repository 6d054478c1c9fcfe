"""Provokes a member's client on demand. Only a venue that allows faults does any of this."""

from enum import StrEnum
from typing import Final, Protocol, runtime_checkable

from exchange.fix.faults import Damage, Saboteur
from exchange.gateway.sessions.member_session import Client
from exchange.operations.base import Conflict, present, put_on_record
from exchange.operations.members import find_session
from exchange.venue import Venue


class FaultName(StrEnum):
    LOSE = Damage.LOSE.value
    GARBLE = Damage.GARBLE.value
    DUPLICATE = Damage.DUPLICATE.value
    SPLIT = Damage.SPLIT.value
    DISCONNECT = "disconnect"
    TEST_REQUEST = "test-request"
    SEQUENCE_RESET = "sequence-reset"
    THROTTLE = "throttle"


OF_THE_WIRE: Final = [damage.value for damage in Damage]


@runtime_checkable
class Tapped(Protocol):
    """A link whose traffic can be damaged."""

    inbound: Saboteur
    outbound: Saboteur


def check_allowed(venue: Venue) -> None:
    if not venue.config.gateway.faults:
        raise Conflict("faults are off; set faults = true in [gateway], or give the demo --faults")


def inject(
    venue: Venue, comp_id: str, fault: FaultName, inbound: bool, msg_type: str, count: int
) -> None:
    """A fault of the wire hits the next `count` messages on this connection, of any or one type."""
    check_allowed(venue)
    now, client = present(venue), find_session(venue, comp_id)
    connection = venue.switchboard.connected.get(comp_id)
    if connection is None or not client.session.is_live():
        raise Conflict(f"{comp_id} is not logged on")
    link = connection.link
    if not isinstance(link, Tapped):
        raise Conflict(f"{comp_id} is one of the venue's own sessions")
    put_on_record(venue, f"give {comp_id} the fault {fault}", now)
    if fault in OF_THE_WIRE:
        (link.inbound if inbound else link.outbound).arm(Damage(fault), msg_type.encode(), count)
    elif fault is FaultName.DISCONNECT:
        link.abort()
    else:
        _provoke(client, fault, count, now)


def _provoke(client: Client, fault: FaultName, count: int, now: int) -> None:
    if fault is FaultName.THROTTLE:
        client.to_throttle = count
    elif fault is FaultName.SEQUENCE_RESET:
        client.session.skip_ahead(count, now)
    else:
        for _ in range(count):
            client.session.probe(now)
    client.touch()
