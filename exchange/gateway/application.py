"""Sends each application message to the part of the gateway that answers it."""

from collections.abc import Callable
from typing import Final, final

import structlog

from exchange.config.schema import Role
from exchange.fix import tag
from exchange.fix.message import REJECT, Message
from exchange.fix.values import shown
from exchange.gateway.catalog import Catalog
from exchange.gateway.feed.publisher import Publisher
from exchange.gateway.feed.reference import Reference
from exchange.gateway.feed.requests import MarketDataRequests
from exchange.gateway.floor import Floor
from exchange.gateway.orders.disconnect import CancelOnDisconnect
from exchange.gateway.orders.entry import OrderEntry
from exchange.gateway.orders.mass import MassRequests
from exchange.gateway.orders.reports import Reports
from exchange.gateway.orders.status import OrderStatus
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.client import Client
from exchange.gateway.sessions.roster import Roster
from exchange.ledger.ledger import Ledger

log = structlog.get_logger()

Handler = Callable[[Client, Message, int], None]

_BUSINESS_REJECT: Final = b"j"


@final
class Application:
    def __init__(self, ledger: Ledger, roster: Roster, catalog: Catalog, now: int) -> None:
        reports = Reports(roster, catalog, ledger.blotter)
        self.publisher = Publisher(ledger)
        self.floor = Floor(ledger, reports, self.publisher, now)
        self.disconnects = CancelOnDisconnect(ledger, self.floor)
        entry = OrderEntry(ledger.blotter, catalog, self.floor)
        status = OrderStatus(ledger, reports, self.floor)
        mass = MassRequests(ledger, catalog, self.floor, status)
        reference = Reference(catalog)
        self._trading: dict[bytes, Handler] = {
            b"D": entry.new_order,
            b"F": entry.cancel,
            b"G": entry.replace,
            b"H": status.request,
            b"q": mass.cancel,
            b"AF": mass.status,
        }
        self._public: dict[bytes, Handler] = {
            b"V": MarketDataRequests(catalog, self.publisher).request,
            b"c": reference.definitions,
            b"x": reference.security_list,
            b"e": reference.security_status,
        }

    def handle(self, client: Client, message: Message, now: int) -> None:
        self.floor.advance(now)
        handler = self._trading.get(message.type) if client.role is Role.TRADING else None
        if handler is None:
            handler = self._public.get(message.type)
        if handler is None or message.type not in client.dictionary.messages:
            self._turn_away(client, message, now)
        elif client.throttle is not None and not client.throttle.take(now):
            rate = client.settings.max_messages_per_second
            text = f"throttled: this session may send {rate} messages a second"
            reject(client, message, BusinessReason.OTHER, text, now)
        else:
            handler(client, message, now)

    def on_logon(self, client: Client, now: int) -> None:
        self.disconnects.on_logon(client, now)

    def on_parting(self, client: Client, orderly: bool, now: int) -> None:
        self.publisher.unsubscribe_all(client)
        self.disconnects.on_parting(client, orderly, now)

    def _turn_away(self, client: Client, message: Message, now: int) -> None:
        name = f"MsgType (35) is {shown(message.type)}"
        if message.type in (REJECT, _BUSINESS_REJECT):
            # Rejecting a reject could go on for ever.
            seq, text = message.count(tag.REF_SEQ_NUM), shown(message.get(tag.TEXT))
            log.warning("our message was rejected", comp_id=client.comp_id, seq=seq, reason=text)
        elif message.type in self._trading and message.type in client.dictionary.messages:
            text = f"{name}; a {client.role.value} session may not send it"
            reject(client, message, BusinessReason.NOT_AUTHORIZED, text, now)
        else:
            text = f"{name}; this venue does not take it in FIX {client.version.value}"
            reject(client, message, BusinessReason.UNSUPPORTED_MESSAGE, text, now)
