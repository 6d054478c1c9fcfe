"""Follows commands and events to know every session's orders, without looking into a book."""

from typing import final

from exchange.ledger.account import Account, Ticket
from exchange.ledger.client_ids import MAX_CLIENT_ID, ClientIds
from exchange.ledger.outcomes import Outcomes
from exchange.ledger.state import Snapshot, TicketState
from exchange.market.commands import BulkQuote, Order, Refusal, Request
from exchange.market.events import Declined, Execution
from exchange.market.orders import conditions_of, contra_of, is_leg
from exchange.market.prices import average
from exchange.market.terms import Change, Status


@final
class Blotter:
    def __init__(self) -> None:
        self.accounts: dict[str, Account] = {}
        self.outcomes = Outcomes()

    def account(self, comp_id: str) -> Account:
        account = self.accounts.get(comp_id)
        if account is None:
            account = self.accounts[comp_id] = Account(comp_id)
        return account

    def on_request(self, request: Request) -> None:
        account = self.account(request.session)
        order_id = request.order_id
        if type(request) is Refusal:
            self._on_refusal(account, request)
            return
        if type(request) is Order:
            self.outcomes.issue(order_id)
            account.tickets[order_id] = Ticket(request)
        ticket = account.tickets[order_id]
        ticket.pending += 1
        if len(request.client_id):
            account.client_ids.add(request.client_id, order_id)
        else:
            ticket.doomed = None
        if type(request) is Order and (contra := contra_of(request)) is not None:
            self.on_request(contra)

    def on_bulk_quote(self, bulk: BulkQuote) -> None:
        """A quote gets its ticket with its New, if it comes to that."""
        if not bulk.cancel_type:
            for order_id in range(bulk.first_id, bulk.first_id + 2 * len(bulk.quotes)):
                self.outcomes.issue(order_id)

    def on_execution(self, execution: Execution, position: int) -> None:
        order = execution.order
        if not order.session or is_leg(order):
            return  # the odd-lot dealer has no order, and a leg is none
        account = self.accounts[order.session]
        ticket = account.tickets.get(order.order_id)
        if ticket is None and execution.change is Change.NEW:
            assert conditions_of(order).quote_id, "any other order has a ticket from its arrival"
            ticket = account.tickets[order.order_id] = Ticket(order)
            ticket.pending = 1
        if ticket is None:
            assert execution.amends, "only its trades' amendments follow an order's end"
            self.outcomes.finish(order.order_id, execution.status, position)
            return
        ticket.follow(execution)
        change = execution.change
        if change is Change.NEW or change is Change.REJECTED or execution.request is not None:
            ticket.pending -= 1
        if not ticket.is_open():
            self.outcomes.finish(order.order_id, ticket.status, position)
            _retire(account, ticket)

    def on_declined(self, declined: Declined, position: int) -> None:
        request = declined.request
        if type(request) is Refusal and request.is_order():
            self.outcomes.finish(request.own_id, Status.REJECTED, position)
        if request.listing:
            account = self.accounts[request.session]
            ticket = account.tickets[request.order_id]
            ticket.pending -= 1
            _retire(account, ticket)

    def status(self, account: Account, order_id: int) -> Status | None:
        ticket = account.tickets.get(order_id)
        return self.outcomes.status(order_id) if ticket is None else ticket.status

    def begin_day(self) -> None:
        """Forgets finished orders, and frees their ClOrdIDs."""
        self.outcomes = self.outcomes.for_new_day()
        for account in self.accounts.values():
            kept = account.tickets
            account.client_ids = account.client_ids.only(kept) if kept else ClientIds()

    def _on_refusal(self, account: Account, refusal: Refusal) -> None:
        if refusal.is_order():
            self.outcomes.issue(refusal.own_id)
        if refusal.listing:
            account.tickets[refusal.order_id].pending += 1
        client_id = refusal.client_id
        if len(client_id) <= MAX_CLIENT_ID and account.client_ids.find(client_id) is None:
            account.client_ids.add(client_id, refusal.own_id)

    # Snapshots

    def unanswered(self) -> list[TicketState]:
        return [
            TicketState(ticket.order, ticket.status, ticket.pending, ticket.doomed)
            for _, account in sorted(self.accounts.items())
            for ticket in account.oldest_first()
            if ticket.pending or ticket.doomed
        ]

    def restore(self, snapshot: Snapshot) -> None:
        self.outcomes = Outcomes(snapshot.outcomes)
        for session in snapshot.sessions:
            self.account(session.comp_id).restore(session)
        for book in snapshot.market.books:
            for saved in book.orders:
                ticket = self._ticket(saved.order)
                ticket.status = Status.PARTLY_FILLED if saved.filled else Status.NEW
                ticket.filled = saved.filled
                ticket.average_price = average(int(saved.value), saved.filled)
        for unanswered in snapshot.tickets:
            ticket = self._ticket(unanswered.order)
            ticket.status = unanswered.status
            ticket.pending = unanswered.pending
            ticket.doomed = unanswered.doomed

    def _ticket(self, order: Order) -> Ticket:
        return self.accounts[order.session].tickets.setdefault(order.order_id, Ticket(order))


def _retire(account: Account, ticket: Ticket) -> None:
    if not ticket.pending and not ticket.is_open():
        del account.tickets[ticket.order.order_id]
