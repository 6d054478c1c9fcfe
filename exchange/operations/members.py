"""Suspends and reopens members, logs sessions out, and sets their sequence numbers."""

from msgspec.structs import replace

from exchange.config.fields import nearest
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import SeqNumsSet
from exchange.market.commands import Suspend
from exchange.market.suspensions import covers
from exchange.operations.base import Conflict, NotFound, advance_to_now, record_action
from exchange.venue import Venue


def find_session(venue: Venue, comp_id: str) -> MemberSession:
    sessions = venue.registry.sessions
    if comp_id not in sessions:
        raise NotFound(f"there is no session {comp_id}; {nearest(comp_id, list(sessions))}")
    return sessions[comp_id]


def member(venue: Venue, number: int, trader: str = "") -> list[Suspend]:
    known = {each.id for each in venue.config.members}
    if number not in known | {session.member for session in venue.registry.sessions.values()}:
        raise NotFound(f"there is no member {number}")
    return [Suspend(number, trader=trader.encode())]


def session(venue: Venue, comp_id: str) -> list[Suspend]:
    return [Suspend(find_session(venue, comp_id).member, comp_id)]


def bundle(venue: Venue, name: str) -> list[Suspend]:
    sessions = [each for each in venue.registry.sessions.values() if each.settings.bundle == name]
    if not sessions:
        raise NotFound(f"there is no bundle {name}")
    return [Suspend(session.member, session.comp_id) for session in sessions]


def suspend(venue: Venue, targets: list[Suspend], cancel_orders: bool) -> None:
    now, gateway_orders = advance_to_now(venue), []
    for target in targets:
        action = f"suspend {_name(target)}" + (", and cancel its orders" if cancel_orders else "")
        record_action(venue, action, now)
        venue.sequencer.submit(target, now)
        for session in _sessions(venue, target) if cancel_orders else []:
            gateway_orders += [
                each for each in session.ledger.open_orders() if covers(target, each.order)
            ]
    venue.sequencer.cancel_for_operator(gateway_orders, now)


def reopen(venue: Venue, targets: list[Suspend]) -> None:
    """Lifts a suspension.

    Unless the target is a trader, it also lifts any block by cancel-on-disconnect.
    """
    now = advance_to_now(venue)
    for target in targets:
        record_action(venue, f"reopen {_name(target)}", now)
        venue.sequencer.submit(replace(target, lifted=True), now)
        for session in [] if target.trader else _sessions(venue, target):
            venue.application.disconnects.reopen(session, now)


def log_out(venue: Venue, comp_id: str) -> None:
    now, session = advance_to_now(venue), find_session(venue, comp_id)
    if not session.fix.is_live():
        raise Conflict(f"{comp_id} is not logged on")
    record_action(venue, f"log out {comp_id}", now)
    venue.connections.log_out(session, "logged out by the operator", now)


def renumber(venue: Venue, comp_id: str, next_in: int | None, next_out: int | None) -> None:
    """Lowering `next_out` gives up the messages kept for resending."""
    now, session = advance_to_now(venue), find_session(venue, comp_id)
    fix = session.fix
    if fix.is_live():
        raise Conflict(f"{comp_id} is logged on; log it out first")
    next_in, next_out = next_in or fix.next_in, next_out or fix.outbound.next_seq
    record_action(venue, f"number {comp_id} from {next_in} in and {next_out} out", now)
    if next_out < fix.outbound.next_seq:
        fix.reset(now)
    fix.outbound.skip(next_out - fix.outbound.next_seq)
    fix.next_in = next_in
    venue.state.record(SeqNumsSet(comp_id, next_in, next_out))


def _sessions(venue: Venue, target: Suspend) -> list[MemberSession]:
    return [
        session
        for session in venue.registry.sessions.values()
        if session.member == target.member and target.session in ("", session.comp_id)
    ]


def _name(target: Suspend) -> str:
    if target.trader:
        return f"trader {target.trader.decode()} of member {target.member}"
    return f"session {target.session}" if target.session else f"member {target.member}"
