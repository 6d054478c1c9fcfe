"""Injects faults to test a member's client, on a venue that allows them."""

from itertools import takewhile
from typing import Protocol, runtime_checkable

from exchange.fix.faults import Damage, FaultInjector
from exchange.fix.parser import problem_with
from exchange.fix.secrets import masked
from exchange.gateway.sessions.connection import Connection
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import Received
from exchange.operations.base import Conflict, OperationRejected, advance_to_now, record_action
from exchange.operations.fault_names import WIRE_FAULTS, FaultName
from exchange.operations.members import find_session
from exchange.venue import Venue


@runtime_checkable
class Tapped(Protocol):
    """A transport whose traffic can be damaged."""

    inbound: FaultInjector
    outbound: FaultInjector


def check_allowed(venue: Venue) -> None:
    if not venue.config.gateway.faults:
        raise Conflict("faults are off; set faults = true in [gateway], or give the demo --faults")


def inject(
    venue: Venue, comp_id: str, fault: FaultName, inbound: bool, msg_type: str, count: int
) -> None:
    """A fault that damages messages hits the next `count` on the session's connection.

    If `msg_type` is given, it hits only messages of that type.
    """
    now, session, connection = _logged_on(venue, comp_id)
    transport = connection.transport
    if not isinstance(transport, Tapped):
        raise Conflict(f"{comp_id} is one of the venue's own sessions")
    record_action(venue, f"give {comp_id} the fault {fault}", now)
    if fault in WIRE_FAULTS:
        injector = transport.inbound if inbound else transport.outbound
        injector.arm(Damage(fault), msg_type.encode(), count)
    elif fault is FaultName.DISCONNECT:
        transport.abort()
    else:
        _provoke(session, fault, count, now)


def deliver_late(venue: Venue, comp_id: str, frame: bytes) -> None:
    """Acts on a request that the certification harness took out of the session's stream.

    A Heartbeat has used its MsgSeqNum, so the session's numbers stay as they are.
    """
    now, session, connection = _logged_on(venue, comp_id)
    if problem := problem_with(frame, session.parser):
        raise OperationRejected(f"the request is not valid FIX: {problem}")
    message = session.parser.parse(frame)
    for _ in takewhile(bool, session.pending_reply or ()):
        pass  # a long answer must be finished before the next request may begin one
    session.pending_reply = None
    recorded = masked(message, session.dictionary)
    venue.state.record(Received(comp_id, now, session.fix.next_in, recorded))
    venue.application.handle(session, message, now)
    connection.wake()


def lose_late(venue: Venue, comp_id: str, seq: int) -> None:
    """Makes the session expect `seq` again, as if that message had been lost on the way."""
    _, session, connection = _logged_on(venue, comp_id)
    if seq >= session.fix.next_in:
        raise Conflict(f"{comp_id} has not received message {seq}")
    session.fix.next_in = seq
    connection.wake()


def _logged_on(venue: Venue, comp_id: str) -> tuple[int, MemberSession, Connection]:
    check_allowed(venue)
    now, session = advance_to_now(venue), find_session(venue, comp_id)
    connection = venue.connections.connected.get(comp_id)
    if connection is None or not session.fix.is_live():
        raise Conflict(f"{comp_id} is not logged on")
    return now, session, connection


def _provoke(session: MemberSession, fault: FaultName, count: int, now: int) -> None:
    if fault is FaultName.THROTTLE:
        session.to_throttle = count
    elif fault is FaultName.SEQUENCE_RESET:
        session.fix.skip_ahead(count, now)
    else:
        for _ in range(count):
            session.fix.probe(now)
    session.touch()
