"""Keeps every session that the venue knows, admits guests, and records rejected logons."""

from itertools import count
from typing import Final, NamedTuple, final

import structlog

from exchange.config.changes import Effect, in_table
from exchange.config.dictionaries import MemberDictionary
from exchange.config.internal_sessions import AWAY, INTERNAL_SESSIONS
from exchange.config.schema import Config, Role, SessionTable
from exchange.fix.version import Version
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.entries import Guest
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

MAX_GUESTS: Final = 900
_FIRST_INTERNAL_MEMBER: Final = 80
_FIRST_GUEST_MEMBER: Final = 100
_REJECTED_LOGONS_KEPT: Final = 100


class RejectedLogon(NamedTuple):
    time: int
    comp_id: str  # empty if the peer never sent one
    peer: str
    reason: str


@final
class RejectedLogons:
    """Logs and counts rejected logons, and keeps each CompID's latest one for the console."""

    def __init__(self) -> None:
        self.count = 0
        self.latest: dict[str, RejectedLogon] = {}  # oldest first

    def add(self, now: int, comp_id: str, peer: str, reason: str) -> None:
        log.warning("logon refused", comp_id=comp_id, peer=peer, reason=reason)
        self.count += 1
        self.latest.pop(comp_id, None)
        self.latest[comp_id] = RejectedLogon(now, comp_id, peer, reason)
        if len(self.latest) > _REJECTED_LOGONS_KEPT:
            del self.latest[next(iter(self.latest))]


def sessions_of(config: Config, state: VenueState) -> dict[str, SessionTable]:
    """Returns the settings of every session, by CompID.

    These are the configured sessions, the venue's own and, while it admits guests, the guests that
    have logged on before.
    """
    guests = {
        comp_id: _guest(config, comp_id, ledger.guest_member, ledger.guest_version)
        for comp_id, ledger in state.ledgers().items()
        if ledger.guest_member and (config.gateway.admit_guests or comp_id in INTERNAL_SESSIONS)
    }
    own = [settings for settings in config.sessions if state.serves(settings.member)]
    return guests | {settings.comp_id: settings for settings in own}


def guest_dictionary(config: Config, version: Version) -> MemberDictionary | None:
    return next(
        (each for each in config.gateway.guest_dictionaries if each.version is version), None
    )


def _guest(config: Config, comp_id: str, member: int, version: str) -> SessionTable:
    keys = {"comp_id": comp_id, "member": member, "fix": version}
    if comp_id in INTERNAL_SESSIONS:
        role = Role.QUOTE_FEED if comp_id == AWAY else Role.TRADING
        return SessionTable.model_validate(keys | {"role": role})
    for_guests = {
        "dictionary": guest_dictionary(config, Version(version)),
        "pending_reports": config.gateway.guest_pending_reports,
        "done_for_day": config.gateway.guest_done_for_day,
    }
    return SessionTable.model_validate(keys | for_guests)


@final
class SessionRegistry:
    """Holds each `MemberSession` by CompID, with each member's drop copies and each bundle."""

    def __init__(self, config: Config, state: VenueState, now: int, takes_up_numbers: bool) -> None:
        self.takes_up_numbers = takes_up_numbers
        self.sessions: dict[str, MemberSession] = {}
        self.unflushed: list[MemberSession] = []
        # The session and the sequence number of each message that is not yet stored.
        self.sent: list[tuple[MemberSession, int]] = []
        self.rejected_logons = RejectedLogons()
        self._config = config
        self._state = state
        self._configured = {settings.comp_id for settings in config.sessions}
        self._renumber_internal_sessions()
        for settings in sessions_of(config, state).values():
            self._add(settings, now)
        self._copies: dict[int, list[MemberSession]] = {}
        self._dealers: dict[int, MemberSession] = {}
        self._link()

    def outdated_by(self, config: Config) -> list[MemberSession]:
        """Returns the sessions that `config` removes, or changes too much to stay logged on."""
        wanted = sessions_of(config, self._state)
        return [
            session
            for name, session in self.sessions.items()
            if name not in wanted
            or any(e.effect is Effect.LOGOUT for e in in_table("", session.settings, wanted[name]))
        ]

    def reconfigure(self, config: Config, now: int) -> None:
        """The sessions that are `outdated_by` it must be offline, with their output stored."""
        outdated = self.outdated_by(config)
        kept = {name: each for name, each in self.sessions.items() if each not in outdated}
        self._config = config
        self._configured = {settings.comp_id for settings in config.sessions}
        self.sessions.clear()  # and filled in the order of a start, which chooses the dealers
        for name, settings in sessions_of(config, self._state).items():
            if name in kept:
                self.sessions[name] = kept[name]
                kept[name].reconfigure(settings, config)
            else:
                self._add(settings, now)
        self._link()

    def drop_copies(self, member: int) -> list[MemberSession]:
        return self._copies.setdefault(member, [])

    def dealer(self, member: int) -> MemberSession | None:
        """Returns the session that is told of a member's odd-lot fills: its first for trading."""
        return self._dealers.get(member)

    def has_member(self, member: int) -> bool:
        known = any(each.id == member for each in self._config.members)
        return known or bool(self.trading_sessions(member))

    def trading_sessions(self, member: int) -> list[MemberSession]:
        sessions = self.sessions.values()
        return [each for each in sessions if each.member == member and each.role is Role.TRADING]

    def is_guest(self, comp_id: str) -> bool:
        return self._config.gateway.admit_guests and comp_id not in self._configured

    def has_room_for(self, comp_id: str) -> bool:
        """Whether the limit on guests lets this one log on.

        An earlier release also created sessions for the guests that it rejected. Those have never
        been used, and do not count.
        """
        if comp_id in INTERNAL_SESSIONS:
            return True
        guests = [
            name
            for name, session in self.sessions.items()
            if name not in self._configured
            and name not in INTERNAL_SESSIONS
            and session.has_been_used()
        ]
        return comp_id in guests or len(guests) < MAX_GUESTS

    def admit_guest(self, comp_id: str, version: Version, now: int) -> MemberSession:
        """Each guest is a member of its own, and speaks the version of its latest Logon."""
        known = self.sessions.get(comp_id)
        member = self._free_member(comp_id) if known is None else known.member
        if known is not None:
            known.fix.outbound.drain()
        self._state.record(Guest(comp_id, member, version.value))
        self._add(_guest(self._config, comp_id, member, version.value), now)
        return self.sessions[comp_id]

    # For a rollback

    def withdraw_since(self, count: int) -> None:
        while len(self.sent) > count:
            session, seq = self.sent.pop()
            session.fix.outbound.withdraw(seq)
        self.discard_unfinished()

    def discard_unfinished(self) -> None:
        for session in self.sessions.values():
            session.discard_unfinished()

    def follow_state(self) -> None:
        """Points each session at its rebuilt ledger, and undoes any guest's Logon that is gone."""
        for comp_id, session in list(self.sessions.items()):
            ledger = self._state.ledgers().get(comp_id)
            if ledger is not None and ledger.identity == session.identity:
                session.ledger = ledger
                continue
            self.unflushed[:] = [each for each in self.unflushed if each is not session]
            if ledger is None:
                del self.sessions[comp_id]
            else:
                self._add(
                    _guest(self._config, comp_id, ledger.guest_member, ledger.guest_version), 0
                )

    def _link(self) -> None:
        """Joins each session to its drop copies and its bundle."""
        bundles: dict[str, list[MemberSession]] = {}
        self._copies.clear()
        self._dealers.clear()
        for session in self.sessions.values():
            session.drop_copies = self.drop_copies(session.member)
            if session.role is Role.TRADING:
                self._dealers.setdefault(session.member, session)
            if session.role is Role.DROP_COPY:
                session.drop_copies.append(session)
            session.bundle = [session]
            if session.settings.bundle:
                session.bundle = bundles.setdefault(session.settings.bundle, [])
                session.bundle.append(session)
        for session in self.sessions.values():
            session.needs_pending_reports = session.settings.pending_reports
            session.needs_done_for_day = session.settings.done_for_day
            for copy in session.drop_copies:
                session.needs_pending_reports |= copy.settings.pending_reports
                session.needs_done_for_day |= copy.settings.done_for_day

    def _renumber_internal_sessions(self) -> None:
        """Renumbers any internal session whose broker number is now a configured member's."""
        for comp_id in INTERNAL_SESSIONS:
            ledger = self._state.ledgers().get(comp_id)
            if ledger and any(each.id == ledger.guest_member for each in self._config.members):
                self._state.record(Guest(comp_id, self._free_member(comp_id), ledger.guest_version))

    def _add(self, settings: SessionTable, now: int) -> None:
        session = MemberSession(settings, self._config, self._state, self.unflushed, self.sent)
        self.sessions[session.comp_id] = session
        # Another version or CompID is another session, to which the old messages mean nothing.
        if session.ledger.identity != session.identity:
            session.fix.reset(now)

    def _free_member(self, comp_id: str) -> int:
        taken = {member.id for member in self._config.members}
        taken |= {ledger.guest_member for ledger in self._state.ledgers().values()}
        if comp_id in INTERNAL_SESSIONS:
            first = _FIRST_INTERNAL_MEMBER + INTERNAL_SESSIONS.index(comp_id)
            return next(n for n in count(first) if n not in taken)
        serves = self._state.serves
        return next(n for n in count(_FIRST_GUEST_MEMBER) if n not in taken and serves(n))
