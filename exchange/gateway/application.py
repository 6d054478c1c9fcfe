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
from exchange.gateway.market_data.away_quotes import QuoteFeed
from exchange.gateway.market_data.reference import Reference
from exchange.gateway.market_data.requests import MarketDataRequests
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.orders.entry import OrderEntry
from exchange.gateway.orders.mass_canceller import CancelOnDisconnect, Sweeper
from exchange.gateway.orders.mass_quote import BulkQuotes
from exchange.gateway.orders.mass_requests import MassRequests
from exchange.gateway.orders.status import OrderStatus
from exchange.gateway.orders.trade_capture import TradeReports
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.enums import NOT_CARRIED_OUT, Cause, RequestKind
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.rollback import Savepoint
from exchange.sequencer.sequencer import Floor
from exchange.state.venue_state import Ledger

log = structlog.get_logger()

Handler = Callable[[Client, Message, int], None]

_BUSINESS_REJECT: Final = b"j"
_MARKET_DATA_REQUEST: Final = b"V"
_REQUEST_KINDS: Final = {
    b"D": RequestKind.ORDER,
    b"F": RequestKind.CANCEL,
    b"G": RequestKind.REPLACE,
}


@final
class Application:
    def __init__(
        self,
        settings: VenueTable,
        ledger: Ledger,
        roster: Roster,
        catalog: Catalog,
        floor: Floor,
        router: EventRouter,
    ) -> None:
        self.floor = floor
        self._publisher = router.publisher
        self._phases = router.phases
        self.sweeper = Sweeper(ledger, floor)
        self.disconnects = CancelOnDisconnect(ledger, floor, self.sweeper)
        entry = self._entry = OrderEntry(ledger, catalog, roster, floor, settings.gtc_days)
        status = OrderStatus(ledger, catalog, floor)
        mass = MassRequests(ledger, catalog, floor, status, self.sweeper)
        reference = Reference(ledger, catalog)
        quotes = QuoteFeed(ledger, catalog, floor)
        bulk = BulkQuotes(ledger, catalog, floor)
        # Each message type's handler, and the role that it needs, if any.
        self._routes: dict[bytes, tuple[Handler, Role | None]] = {
            b"D": (entry.new_order, Role.TRADING),
            b"s": (entry.new_cross, Role.TRADING),
            b"F": (entry.cancel, Role.TRADING),
            b"G": (entry.replace, Role.TRADING),
            b"H": (status.request, Role.TRADING),
            b"q": (mass.cancel, Role.TRADING),
            b"AF": (mass.status, Role.TRADING),
            b"i": (bulk.quote, Role.TRADING),
            b"Z": (bulk.cancel, Role.TRADING),
            b"AE": (TradeReports(ledger, catalog, roster, floor).report, Role.TRADING),
            b"S": (quotes.quote, Role.QUOTE_FEED),
            b"W": (quotes.quote, Role.QUOTE_FEED),
            b"V": (MarketDataRequests(catalog, floor, router.publisher).request, None),
            b"c": (reference.definitions, None),
            b"x": (reference.security_list, None),
            b"e": (router.phases.request, None),
        }

    def handle(self, client: Client, message: Message, now: int) -> None:
        """A fault in a request undoes all that it did, and costs its sender a reject."""
        self.floor.advance(now)
        point = self.floor.rollback.savepoint()
        try:
            self._dispatch(client, message, now)
        except Exception as error:
            self._undo(client, message, point, error, now)
            self._reject_failed(client, message, now)

    def on_logon(self, client: Client, now: int) -> None:
        self.disconnects.on_logon(client, now)

    def on_parting(self, client: Client, orderly: bool, now: int) -> None:
        self._unsubscribe(client)
        self.disconnects.on_parting(client, orderly, now)

    def before_undoing_turn(self, client: Client) -> None:
        """The turn may have left its subscriptions half made, or half ended."""
        self._publisher.forget()
        self._unsubscribe(client)

    def _unsubscribe(self, client: Client) -> None:
        self._publisher.unsubscribe_all(client)
        self._phases.unsubscribe_all(client)

    def _dispatch(self, client: Client, message: Message, now: int) -> None:
        route = self._routes.get(message.type)
        if route is None or message.type not in client.dictionary.messages:
            _turn_away(client, message, now)
            return
        handler, role = route
        if role is not None and role is not client.role:
            text = f"MsgType (35) is {shown(message.type)}; only a {role.value} session may send it"
            reject(client, message, BusinessReason.NOT_AUTHORIZED, text, now)
        elif client.to_throttle:
            client.to_throttle -= 1
            reject(client, message, BusinessReason.OTHER, "throttled: slow down", now)
        elif client.throttle is not None and not client.throttle.take(now):
            rate = client.settings.max_messages_per_second
            text = f"throttled: this session may send {rate} messages a second"
            reject(client, message, BusinessReason.OTHER, text, now)
        else:
            handler(client, message, now)

    def _undo(
        self, client: Client, message: Message, point: Savepoint, error: Exception, now: int
    ) -> None:
        kind = shown(message.type)
        note_fault("request", error, comp_id=client.comp_id, seq=message.seq, msg_type=kind)
        client.chore = None
        if message.type == _MARKET_DATA_REQUEST:  # it may have half joined the feed
            self._publisher.forget()
            self._publisher.subscriptions(client).pop(message.get(tag.MD_REQ_ID), None)
        self.floor.rollback.undo(point, now)

    def _reject_failed(self, client: Client, message: Message, now: int) -> None:
        """In the way that its sender's order system expects, unless that fails too."""
        kind = _REQUEST_KINDS.get(message.type)
        if kind is not None and client.role is Role.TRADING:
            point = self.floor.rollback.savepoint()
            try:
                reason = Unacceptable(Cause.INTERNAL_ERROR, NOT_CARRIED_OUT)
                self._entry.refuse(kind, client, message, reason, now)
                return
            except Exception as error:
                self._undo(client, message, point, error, now)
        reject(client, message, BusinessReason.OTHER, NOT_CARRIED_OUT, now)


def _turn_away(client: Client, message: Message, now: int) -> None:
    if message.type in (REJECT, _BUSINESS_REJECT):
        # Rejecting a reject could go on for ever.
        seq, text = message.count(tag.REF_SEQ_NUM), shown(message.get(tag.TEXT))
        log.warning("our message was rejected", comp_id=client.comp_id, seq=seq, reason=text)
    else:
        text = f"MsgType (35) is {shown(message.type)}; this venue does not take it in FIX "
        reject(
            client, message, BusinessReason.UNSUPPORTED_MESSAGE, text + client.version.value, now
        )
