"""The venue's side of a member's session, and the store that journals what it sends."""

from collections.abc import Iterator
from typing import final

from exchange.bundled import FIX_SPECS
from exchange.config.schema import Config, SessionTable
from exchange.fix import specs
from exchange.fix.dictionary import Dictionary, Slot
from exchange.fix.fitting import Fitter, fitted
from exchange.fix.parser import Parser
from exchange.fix.session import NEVER, Session
from exchange.fix.writer import Writer
from exchange.gateway.sessions.token_bucket import TokenBucket
from exchange.journal.entries import Reset, Sent
from exchange.state.sent_index import SentIndex
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState


@final
class MemberSession:
    """One session, connected or not: its settings, its FIX state and its ledger."""

    def __init__(
        self,
        settings: SessionTable,
        config: Config,
        state: VenueState,
        unflushed: list["MemberSession"],
        sent: list[tuple["MemberSession", int]],
    ) -> None:
        self.settings = settings
        self.comp_id = settings.comp_id
        self.member = settings.member
        self.role = settings.role
        self.version = settings.fix
        self.venue_tags = False
        # Whether its orders need these reports, for itself or for one of its drop copies.
        self.needs_pending_reports = settings.pending_reports
        self.needs_done_for_day = settings.done_for_day
        self.max_open_orders = self.max_quantity = self.max_value = 0
        self.client_ids: list[bytes] = []
        self.throttle: TokenBucket | None = None
        # An injected fault: this many messages are throttled, whatever their rate.
        self.to_throttle = 0

        self.ledger = state.ledger_of(self.comp_id)
        self.identity = f"{self.version.value} {config.venue.comp_id}"
        own = settings.dictionary
        self._standard = specs.load(FIX_SPECS, self.version)
        self.dictionary = self._standard if own is None else own.incoming
        self._outgoing = self._standard if own is None else own.outgoing
        # The fields of its own dictionary that its reports return.
        self.returned_slots: list[Slot] = [] if own is None else own.returned
        self.returned_tags = frozenset([slot.field.tag for slot in self.returned_slots])
        self.takes_trade_reports = self.takes(b"AE") and self.takes(b"AR")
        self.parser = _parser(self.dictionary, settings, config)
        self.body = Writer(settings.timestamp_decimals)
        self._state = state
        self._venue_comp_id = config.venue.comp_id
        self.fix = self._session_as_journalled()
        self.has_logged_on = self.ledger.identity == self.identity and self.ledger.next_in > 1

        self.bundle: list[MemberSession] = [self]
        self.drop_copies: list[MemberSession] = []
        self.pending_reply: Iterator[bool] | None = None  # a long answer, given a little at a time
        self.business_rejects: dict[str, int] = {}  # how many it has been sent, by reason
        self.touched = False
        self._unflushed = unflushed
        self._sent = sent
        self._zone = config.venue.time_zone
        self.reconfigure(settings, config)

    def reconfigure(self, settings: SessionTable, config: Config) -> None:
        """Takes the settings that may change while it is logged on."""
        rate = settings.max_messages_per_second
        if self.throttle is None or rate != self.settings.max_messages_per_second:
            self.throttle = TokenBucket(rate, rate) if rate else None
        self.settings = settings
        self.venue_tags = settings.venue_tags
        self.max_open_orders = settings.max_open_orders
        self.max_quantity = settings.max_order_quantity or 0
        self.max_value = settings.max_order_value or 0
        self.client_ids = [each.encode() for each in settings.client_ids]
        self.parser = _parser(self.dictionary, settings, config)

    def send(self, msg_type: bytes, now: int) -> None:
        """Sends what has been written to `body`."""
        outbound = self.fix.outbound
        self._sent.append((self, outbound.next_seq))
        self.touch()
        outbound.send(msg_type, self.body.take(), now)

    def takes(self, msg_type: bytes) -> bool:
        """Whether its dictionary has this message."""
        return msg_type in self._outgoing.messages

    def takes_field(self, msg_type: bytes, number: int) -> bool:
        return self.takes(msg_type) and number in self._outgoing.messages[msg_type].tags

    def fitted(self, msg_type: bytes, fields: bytes) -> bytes:
        """Fits fields that any session sent to a message of this one."""
        if self.settings.dictionary is not None:
            return fields  # the whole message is fitted as it is sent
        return fitted(self._standard, self._standard.messages[msg_type], fields)

    def allows_all(self, msg_type: bytes, fields: bytes, numbers: tuple[int, ...]) -> bool:
        """Whether its dictionary lets a message carry those of the fields that have these tags."""
        kept = b"\x01" + fitted(self._outgoing, self._outgoing.messages[msg_type], fields)
        openings = [b"\x01%d=" % number for number in numbers]
        return all(each in kept for each in openings if each in b"\x01" + fields)

    def discard_unfinished(self) -> None:
        """Discards any message that an exception left half written."""
        self.body.take()
        self.fix.outbound.withdraw(self.fix.outbound.next_seq)

    def touch(self) -> None:
        """Marks this session, so that its output is stored and written at the end of the round."""
        if not self.touched:
            self.touched = True
            self._unflushed.append(self)

    def renew_fix_session(self) -> None:
        """Replaces the FIX session after a rollback.

        The new one is offline, and has the sequence numbers that the journal has.
        """
        rejects = self.fix.rejects
        self.fix = self._session_as_journalled()
        self.fix.rejects = rejects

    def order_id_of(self, cl_ord_id: bytes) -> int | None:
        """Returns the order id for a ClOrdID, or None if the session has not used it today."""
        return self.ledger.cl_ord_ids.find(cl_ord_id)

    def gateway_order(self, order_id: int) -> GatewayOrder | None:
        return self.ledger.gateway_orders.get(order_id)

    def held_bytes(self) -> int:
        """How much output is waiting for a resend to end."""
        return self.fix.outbound.held_bytes

    def has_been_used(self) -> bool:
        return self.fix.next_in > 1 or self.fix.outbound.next_seq > 1

    def blocker(self) -> "MemberSession | None":
        """Returns the session, if any, whose cancel-on-disconnect has blocked this bundle."""
        for session in self.bundle:
            if session.ledger.blocked:
                return session
        return None

    def reset_due(self) -> int:
        schedule = self.settings.reset_at
        return NEVER if schedule is None else schedule.next_after(self.ledger.reset_at, self._zone)

    def _session_as_journalled(self) -> Session:
        session = Session(
            self.dictionary,
            self._venue_comp_id.encode(),
            self.comp_id.encode(),
            self.settings.timestamp_decimals,
            JournalStore(self._state, self.comp_id, self.identity),
        )
        if self.settings.dictionary is not None:
            decimals = self.settings.timestamp_decimals
            session.outbound.fitter = Fitter(self._standard, self._outgoing, decimals)
        session.next_in = self.ledger.next_in
        session.outbound.next_seq = self.ledger.sent.next_out
        return session


def _parser(dictionary: Dictionary, settings: SessionTable, config: Config) -> Parser:
    return Parser(dictionary, config.gateway.max_group_entries, settings.ignore_unknown_tags)


@final
class JournalStore:
    """The `Store` of one FIX session, which keeps its sent messages in the journal."""

    def __init__(self, state: VenueState, comp_id: str, identity: str) -> None:
        self._state = state
        self._comp_id = comp_id
        self._identity = identity

    def append(self, first: int, count: int, frames: bytes, now: int) -> None:
        self._state.record(Sent(self._comp_id, now, first, count, self._index().latest, frames))

    def read(self, begin: int) -> list[tuple[int, bytes]]:
        runs = self._index().read(self._state.journal, self._comp_id, begin)
        return [(run.first, run.frames) for run in runs]

    def reset(self, now: int) -> None:
        self._state.record(Reset(self._comp_id, now, self._identity))

    def _index(self) -> SentIndex:
        return self._state.ledger_of(self._comp_id).sent
