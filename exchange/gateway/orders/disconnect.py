"""Cancel-on-disconnect."""

from typing import final

import structlog

from exchange.gateway.floor import Floor
from exchange.gateway.orders.mass import cancel_each
from exchange.gateway.sessions.client import Client
from exchange.journal.entries import Presence
from exchange.ledger.ledger import Ledger
from exchange.market.terms import Cause

log = structlog.get_logger()


@final
class CancelOnDisconnect:
    def __init__(self, ledger: Ledger, floor: Floor) -> None:
        self._ledger = ledger
        self._floor = floor

    def on_logon(self, client: Client, now: int) -> None:
        blocked = client.account.blocked and client.settings.reopen == "operator"
        self._ledger.record(Presence(client.comp_id, now, True, blocked))

    def on_parting(self, client: Client, orderly: bool, now: int) -> None:
        fires = client.settings.cancel_on_disconnect and not orderly
        self._ledger.record(Presence(client.comp_id, now, False, fires or client.account.blocked))
        if fires:
            self._floor.advance(now)
            tickets = [ticket for each in client.bundle for ticket in each.account.open_tickets()]
            log.warning("cancel-on-disconnect", comp_id=client.comp_id, orders=len(tickets))
            cancel_each(tickets, Cause.DISCONNECT, self._floor, now)

    def reopen(self, client: Client, now: int) -> None:
        """The operator lifts the block on a session's whole bundle."""
        for each in client.bundle:
            if each.account.blocked:
                self._ledger.record(Presence(each.comp_id, now, each.account.online, False))
