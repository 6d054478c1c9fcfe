"""Refused logons: logged, counted, and the latest of each CompID kept for the console."""

from itertools import count
from typing import Final, NamedTuple, final

import structlog

from exchange.config.internal_sessions import AWAY, HOUSE
from exchange.config.schema import Config, Role, SessionTable
from exchange.fix.version import Version
from exchange.gateway.sessions.member_session import Client
from exchange.journal.entries import Guest
from exchange.state.venue_state import Ledger

log = structlog.get_logger()

_KEPT: Final = 100


class RefusedLogon(NamedTuple):
    time: int
    comp_id: str  # empty if it never said
    peer: str
    reason: str


@final
class Refusals:
    def __init__(self) -> None:
        self.count = 0
        self.latest: dict[str, RefusedLogon] = {}  # oldest first

    def add(self, now: int, comp_id: str, peer: str, reason: str) -> None:
        log.warning("logon refused", comp_id=comp_id, peer=peer, reason=reason)
        self.count += 1
        self.latest.pop(comp_id, None)
        self.latest[comp_id] = RefusedLogon(now, comp_id, peer, reason)
        if len(self.latest) > _KEPT:
            del self.latest[next(iter(self.latest))]


MAX_GUESTS: Final = 900
_FIRST_HOUSE_MEMBER: Final = 80
_FIRST_GUEST_MEMBER: Final = 100


def sessions_of(config: Config, ledger: Ledger) -> dict[str, SessionTable]:
    """The configured ones, the venue's own and, while it admits guests, those that have called."""
    guests = {
        comp_id: _guest(comp_id, account.guest_member, account.guest_version)
        for comp_id, account in ledger.accounts().items()
        if account.guest_member and (config.gateway.admit_guests or comp_id in HOUSE)
    }
    own = [settings for settings in config.sessions if ledger.serves(settings.member)]
    return guests | {settings.comp_id: settings for settings in own}


def _guest(comp_id: str, member: int, version: str) -> SessionTable:
    keys = {"comp_id": comp_id, "member": member, "fix": version}
    role = Role.QUOTE_FEED if comp_id == AWAY else Role.TRADING
    return SessionTable.model_validate(keys | {"role": role})


@final
class Roster:
    def __init__(self, config: Config, ledger: Ledger, now: int) -> None:
        self.clients: dict[str, Client] = {}
        self.unflushed: list[Client] = []
        self.sent: list[tuple[Client, int]] = []  # the numbers of the messages not yet stored
        self.refusals = Refusals()
        self._config = config
        self._ledger = ledger
        self._configured = {settings.comp_id for settings in config.sessions}
        self._make_way_for_members()
        for settings in sessions_of(config, ledger).values():
            self._add(settings, now)
        bundles: dict[str, list[Client]] = {}
        self._copies: dict[int, list[Client]] = {}
        self._dealers: dict[int, Client] = {}
        for client in self.clients.values():
            client.drop_copies = self.drop_copies(client.member)
            if client.role is Role.TRADING:
                self._dealers.setdefault(client.member, client)
            if client.role is Role.DROP_COPY:
                client.drop_copies.append(client)
            if client.settings.bundle:
                client.bundle = bundles.setdefault(client.settings.bundle, [])
                client.bundle.append(client)

    def drop_copies(self, member: int) -> list[Client]:
        return self._copies.setdefault(member, [])

    def dealer(self, member: int) -> Client | None:
        """Where a member hears of the odd lots that it fills: its first trading session."""
        return self._dealers.get(member)

    def has_member(self, member: int) -> bool:
        known = any(each.id == member for each in self._config.members)
        return known or bool(self.trading_sessions(member))

    def trading_sessions(self, member: int) -> list[Client]:
        return [c for c in self.clients.values() if c.member == member and c.role is Role.TRADING]

    def is_guest(self, comp_id: str) -> bool:
        return self._config.gateway.admit_guests and comp_id not in self._configured

    def has_seat_for(self, comp_id: str) -> bool:
        """An earlier release also seated those whom it refused. They hold no seat here."""
        if comp_id in HOUSE:
            return True
        seated = [
            name
            for name, client in self.clients.items()
            if name not in self._configured and name not in HOUSE and client.has_been_used()
        ]
        return comp_id in seated or len(seated) < MAX_GUESTS

    def admit_guest(self, comp_id: str, version: Version, now: int) -> Client:
        """Each guest is a member of its own, and speaks the version of its latest Logon."""
        known = self.clients.get(comp_id)
        member = self._free_member(comp_id) if known is None else known.member
        if known is not None:
            known.session.outbound.drain()
        self._ledger.record(Guest(comp_id, member, version.value))
        self._add(_guest(comp_id, member, version.value), now)
        return self.clients[comp_id]

    # For a rollback

    def withdraw_since(self, count: int) -> None:
        while len(self.sent) > count:
            client, seq = self.sent.pop()
            client.session.outbound.withdraw(seq)
        self.discard_unfinished()

    def discard_unfinished(self) -> None:
        for client in self.clients.values():
            client.discard_unfinished()

    def follow_ledger(self) -> None:
        """Once that has been rebuilt, perhaps to before a guest's Logon."""
        for comp_id, client in list(self.clients.items()):
            account = self._ledger.accounts().get(comp_id)
            if account is not None and account.identity == client.identity:
                client.account = account
                continue
            self.unflushed[:] = [each for each in self.unflushed if each is not client]
            if account is None:
                del self.clients[comp_id]
            else:
                self._add(_guest(comp_id, account.guest_member, account.guest_version), 0)

    def _make_way_for_members(self) -> None:
        """A session of the venue's own gives up a broker number that the file now gives away."""
        for comp_id in HOUSE:
            account = self._ledger.accounts().get(comp_id)
            if account and any(each.id == account.guest_member for each in self._config.members):
                self._ledger.record(
                    Guest(comp_id, self._free_member(comp_id), account.guest_version)
                )

    def _add(self, settings: SessionTable, now: int) -> None:
        client = Client(settings, self._config, self._ledger, self.unflushed, self.sent)
        self.clients[client.comp_id] = client
        # Another version or CompID is another session, to which the old messages mean nothing.
        if client.account.identity != client.identity:
            client.session.reset(now)

    def _free_member(self, comp_id: str) -> int:
        taken = {member.id for member in self._config.members}
        taken |= {account.guest_member for account in self._ledger.accounts().values()}
        if comp_id in HOUSE:
            return next(
                n for n in count(_FIRST_HOUSE_MEMBER + HOUSE.index(comp_id)) if n not in taken
            )
        serves = self._ledger.serves
        return next(n for n in count(_FIRST_GUEST_MEMBER) if n not in taken and serves(n))
