"""Sends each application message to the part of the gateway that answers it."""

from collections.abc import Callable
from typing import Final, final

import structlog

from exchange.config.schema import Role, VenueTable
from exchange.containment import note_fault
from exchange.fix import tag
from exchange.fix.message import REJECT, Message
from exchange.fix.values import shown
from exchange.gateway.event_router import EventRouter
from exchange.gateway.market_data.away_quotes import AwayQuoteFeed
from exchange.gateway.market_data.reference import ReferenceData
from exchange.gateway.market_data.requests import MarketDataRequests
from exchange.gateway.orders.any_symbol import AnySymbol
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.dont_know_trade import DontKnowTrades
from exchange.gateway.orders.entry import OrderEntry
from exchange.gateway.orders.mass_canceller import CancelOnDisconnect, MassCanceller
from exchange.gateway.orders.mass_quote import MassQuotes
from exchange.gateway.orders.mass_requests import MassRequests
from exchange.gateway.orders.status import OrderStatus
from exchange.gateway.orders.trade_capture import TradeCapture
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.enums import NOT_CARRIED_OUT, Cause, RequestKind
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.rollback import Savepoint
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

Handler = Callable[[MemberSession, Message, int], None]

_BUSINESS_REJECT: Final = b"j"
_MARKET_DATA_REQUEST: Final = b"V"
_REQUEST_KINDS: Final = {
    b"D": RequestKind.ORDER,
    b"F": RequestKind.CANCEL,
    b"G": RequestKind.REPLACE,
}


@final
class Application:
    """The layer above the FIX sessions, which checks roles and throttles, and dispatches."""

    def __init__(
        self,
        settings: VenueTable,
        state: VenueState,
        registry: SessionRegistry,
        catalog: Catalog,
        sequencer: Sequencer,
        router: EventRouter,
        any_symbol: AnySymbol | None,
    ) -> None:
        self.sequencer = sequencer
        self._publisher = router.publisher
        self._security_status = router.security_status
        self._session_status = router.session_status
        self.canceller = MassCanceller(state, registry, sequencer)
        self.disconnects = CancelOnDisconnect(state, sequencer, self.canceller)
        entry = self.entry = OrderEntry(
            state, catalog, registry, sequencer, settings.gtc_days, any_symbol
        )
        status = OrderStatus(state, catalog, sequencer)
        mass = MassRequests(state, catalog, sequencer, status, self.canceller)
        reference = ReferenceData(state, catalog)
        quotes = AwayQuoteFeed(state, catalog, sequencer)
        mass_quote = MassQuotes(state, catalog, sequencer)
        # Each message type's handler, and the role that it needs, if any.
        self._handlers: dict[bytes, tuple[Handler, Role | None]] = {
            b"D": (entry.new_order, Role.TRADING),
            b"s": (entry.new_cross, Role.TRADING),
            b"F": (entry.cancel, Role.TRADING),
            b"G": (entry.replace, Role.TRADING),
            b"H": (status.request, Role.TRADING),
            b"Q": (DontKnowTrades(state, catalog, sequencer).take, Role.TRADING),
            b"q": (mass.cancel, Role.TRADING),
            b"AF": (mass.status, Role.TRADING),
            b"i": (mass_quote.quote, Role.TRADING),
            b"Z": (mass_quote.cancel, Role.TRADING),
            b"AE": (TradeCapture(state, catalog, registry, sequencer).report, Role.TRADING),
            b"S": (quotes.quote, Role.QUOTE_FEED),
            b"W": (quotes.quote, Role.QUOTE_FEED),
            b"V": (MarketDataRequests(catalog, sequencer, router.publisher).request, None),
            b"c": (reference.definitions, None),
            b"x": (reference.security_list, None),
            b"e": (router.security_status.request, None),
            b"g": (router.session_status.request, None),
        }

    def handle(self, session: MemberSession, message: Message, now: int) -> None:
        """Handles a request. After a fault it undoes all that the request did, and rejects it."""
        self.sequencer.advance(now)
        point = self.sequencer.rollback.savepoint()
        try:
            self._dispatch(session, message, now)
        except Exception as error:
            self._undo(session, message, point, error, now)
            self._reject_failed(session, message, now)

    def on_logon(self, session: MemberSession, now: int) -> None:
        self.disconnects.on_logon(session, now)

    def on_disconnect(self, session: MemberSession, orderly: bool, now: int) -> None:
        self._unsubscribe(session)
        self.disconnects.on_disconnect(session, orderly, now)

    def before_undoing_turn(self, session: MemberSession) -> None:
        """Drops the session's subscriptions, which the failed turn may have left half changed."""
        self._publisher.forget()
        self._unsubscribe(session)

    def _unsubscribe(self, session: MemberSession) -> None:
        self._publisher.unsubscribe_all(session)
        self._security_status.unsubscribe_all(session)
        self._session_status.unsubscribe_all(session)

    def _dispatch(self, session: MemberSession, message: Message, now: int) -> None:
        found = self._handlers.get(message.type)
        if found is None or message.type not in session.dictionary.messages:
            _reject_unsupported(session, message, now)
            return
        handler, role = found
        if role is not None and role is not session.role:
            text = f"MsgType (35) is {shown(message.type)}; only a {role.value} session may send it"
            reject(session, message, BusinessReason.NOT_AUTHORIZED, text, now)
        elif session.to_throttle:
            session.to_throttle -= 1
            reject(session, message, BusinessReason.OTHER, "throttled: slow down", now)
        elif session.throttle is not None and not session.throttle.take(now):
            rate = session.settings.max_messages_per_second
            text = f"throttled: this session may send {rate} messages a second"
            reject(session, message, BusinessReason.OTHER, text, now)
        else:
            handler(session, message, now)

    def _undo(
        self, session: MemberSession, message: Message, point: Savepoint, error: Exception, now: int
    ) -> None:
        kind = shown(message.type)
        note_fault("request", error, comp_id=session.comp_id, seq=message.seq, msg_type=kind)
        session.pending_reply = None
        if message.type == _MARKET_DATA_REQUEST:  # its subscription may be half made
            self._publisher.forget()
            self._publisher.subscriptions(session).pop(message.get(tag.MD_REQ_ID), None)
        self.sequencer.rollback.undo(point, now)

    def _reject_failed(self, session: MemberSession, message: Message, now: int) -> None:
        """Rejects a request that met a fault.

        An order, cancel or replace gets the reject that its sender's order system expects. If that
        fails too, it gets a BusinessMessageReject like any other request.
        """
        kind = _REQUEST_KINDS.get(message.type)
        if kind is not None and session.role is Role.TRADING:
            point = self.sequencer.rollback.savepoint()
            try:
                reason = OrderRejected(Cause.INTERNAL_ERROR, NOT_CARRIED_OUT)
                self.entry.reject(kind, session, message, reason, now)
                return
            except Exception as error:
                self._undo(session, message, point, error, now)
        reject(session, message, BusinessReason.OTHER, NOT_CARRIED_OUT, now)


def _reject_unsupported(session: MemberSession, message: Message, now: int) -> None:
    if message.type in (REJECT, _BUSINESS_REJECT):
        # Rejecting a reject could go on for ever.
        seq, text = message.count(tag.REF_SEQ_NUM), shown(message.get(tag.TEXT))
        log.warning("our message was rejected", comp_id=session.comp_id, seq=seq, reason=text)
    else:
        text = f"MsgType (35) is {shown(message.type)}; this venue does not take it in FIX "
        text += session.version.value
        reject(session, message, BusinessReason.UNSUPPORTED_MESSAGE, text, now)
