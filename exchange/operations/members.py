"""Suspending and reopening, and the sessions' sequence numbers."""

from msgspec.structs import replace

from exchange.config.fields import nearest
from exchange.gateway.sessions.member_session import Client
from exchange.journal.entries import Renumbered
from exchange.market.commands import Suspend
from exchange.market.suspensions import covers
from exchange.operations.base import Conflict, NotFound, present, put_on_record
from exchange.venue import Venue


def find_session(venue: Venue, comp_id: str) -> Client:
    clients = venue.roster.clients
    if comp_id not in clients:
        raise NotFound(f"there is no session {comp_id}; {nearest(comp_id, list(clients))}")
    return clients[comp_id]


def member(venue: Venue, number: int, trader: str = "") -> list[Suspend]:
    known = {each.id for each in venue.config.members}
    if number not in known | {client.member for client in venue.roster.clients.values()}:
        raise NotFound(f"there is no member {number}")
    return [Suspend(number, trader=trader.encode())]


def session(venue: Venue, comp_id: str) -> list[Suspend]:
    return [Suspend(find_session(venue, comp_id).member, comp_id)]


def bundle(venue: Venue, name: str) -> list[Suspend]:
    clients = [each for each in venue.roster.clients.values() if each.settings.bundle == name]
    if not clients:
        raise NotFound(f"there is no bundle {name}")
    return [Suspend(client.member, client.comp_id) for client in clients]


def suspend(venue: Venue, targets: list[Suspend], cancel_orders: bool) -> None:
    now, tickets = present(venue), []
    for target in targets:
        action = f"suspend {_name(target)}" + (", and cancel its orders" if cancel_orders else "")
        put_on_record(venue, action, now)
        venue.floor.submit(target, now)
        for client in _clients(venue, target) if cancel_orders else []:
            tickets += [
                each for each in client.account.open_tickets() if covers(target, each.order)
            ]
    venue.floor.cancel_for_operator(tickets, now)


def reopen(venue: Venue, targets: list[Suspend]) -> None:
    """Lifts a suspension and, but for a trader, any block by cancel-on-disconnect."""
    now = present(venue)
    for target in targets:
        put_on_record(venue, f"reopen {_name(target)}", now)
        venue.floor.submit(replace(target, lifted=True), now)
        for client in [] if target.trader else _clients(venue, target):
            venue.application.disconnects.reopen(client, now)


def log_out(venue: Venue, comp_id: str) -> None:
    now, client = present(venue), find_session(venue, comp_id)
    if not client.session.is_live():
        raise Conflict(f"{comp_id} is not logged on")
    put_on_record(venue, f"log out {comp_id}", now)
    venue.switchboard.log_out(client, "logged out by the operator", now)


def renumber(venue: Venue, comp_id: str, next_in: int | None, next_out: int | None) -> None:
    """Lowering `next_out` gives up the messages kept for resending."""
    now, client = present(venue), find_session(venue, comp_id)
    fix = client.session
    if fix.is_live():
        raise Conflict(f"{comp_id} is logged on; log it out first")
    next_in, next_out = next_in or fix.next_in, next_out or fix.outbound.next_seq
    put_on_record(venue, f"number {comp_id} from {next_in} in and {next_out} out", now)
    if next_out < fix.outbound.next_seq:
        fix.reset(now)
    fix.outbound.skip(next_out - fix.outbound.next_seq)
    fix.next_in = next_in
    venue.ledger.record(Renumbered(comp_id, next_in, next_out))


def _clients(venue: Venue, target: Suspend) -> list[Client]:
    return [
        client
        for client in venue.roster.clients.values()
        if client.member == target.member and target.session in ("", client.comp_id)
    ]


def _name(target: Suspend) -> str:
    if target.trader:
        return f"trader {target.trader.decode()} of member {target.member}"
    return f"session {target.session}" if target.session else f"member {target.member}"
