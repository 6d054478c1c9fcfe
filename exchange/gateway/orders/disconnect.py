"""Cancel-on-disconnect."""

from typing import final

import structlog

from exchange.gateway.floor import Floor
from exchange.gateway.orders.sweeper import Sweeper
from exchange.gateway.sessions.client import Client
from exchange.journal.entries import Presence
from exchange.ledger.ledger import Ledger
from exchange.market.orders import outlives_the_day
from exchange.market.terms import Cause

log = structlog.get_logger()


@final
class CancelOnDisconnect:
    def __init__(self, ledger: Ledger, floor: Floor, sweeper: Sweeper) -> None:
        self._ledger = ledger
        self._floor = floor
        self._sweeper = sweeper

    def on_logon(self, client: Client, now: int) -> None:
        blocked = client.account.blocked and client.settings.reopen == "operator"
        self._ledger.record(Presence(client.comp_id, now, True, blocked))

    def on_parting(self, client: Client, orderly: bool, now: int) -> None:
        fires = client.settings.cancel_on_disconnect and not orderly
        self._ledger.record(Presence(client.comp_id, now, False, fires or client.account.blocked))
        if fires:
            log.warning("cancel-on-disconnect", comp_id=client.comp_id)
            self.cancel_orders(client, now)

    def cancel_orders(self, client: Client, now: int) -> None:
        for each in client.bundle:
            self._floor.advance(now)
            # With a replace on its way, only the book knows an order's duration.
            tickets = each.account.open_tickets()
            tickets = [t for t in tickets if t.pending or not outlives_the_day(t.order)]
            self._sweeper.cancel(each.account, tickets, Cause.DISCONNECT, now)

    def reopen(self, client: Client, now: int) -> None:
        """The operator lifts the block on a session's whole bundle."""
        for each in client.bundle:
            if each.account.blocked:
                self._ledger.record(Presence(each.comp_id, now, each.account.online, False))
