"""Follows commands and events to know every session's orders, without looking into a book."""

from exchange.fix.values import MAX_ID
from exchange.market.commands import BulkQuote, Order, Refusal, Request
from exchange.market.enums import Change, Status
from exchange.market.events import Declined, Execution
from exchange.market.orders import conditions_of, contra_of, is_leg
from exchange.market.prices import average
from exchange.state.cl_ord_ids import ClientIds
from exchange.state.order_ids import Outcomes
from exchange.state.records import Snapshot, TicketState
from exchange.state.session_ledger import Account, Ticket


class Blotter:
    def __init__(self) -> None:
        self.accounts: dict[str, Account] = {}
        self.outcomes = Outcomes()

    def may_know(self, order_id: int) -> bool:
        return order_id < self.outcomes.next_id

    def find_order(self, order_id: int) -> Order | None:
        """Whichever session's it is."""
        for account in self.accounts.values():
            if (ticket := account.tickets.get(order_id)) is not None:
                return ticket.order
        return None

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
            self._issue(order_id)
            account.tickets[order_id] = Ticket(request)
        ticket = self._awaiting(account, order_id, 1)
        if len(request.client_id):
            self._take_id(account, request.client_id, order_id)
        elif ticket is not None:
            ticket.doomed = None
        if type(request) is Order and (contra := contra_of(request)) is not None:
            self.on_request(contra)

    def on_bulk_quote(self, bulk: BulkQuote) -> None:
        """A quote gets its ticket only with its New."""
        for order_id in ids_of(bulk):
            self._issue(order_id)

    def on_execution(self, execution: Execution, position: int) -> None:
        order = execution.order
        if not order.session or is_leg(order):
            return  # the odd-lot dealer has no order, and a leg is none
        account = self.account(order.session)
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
            retire(account, ticket)

    def on_declined(self, declined: Declined, position: int) -> None:
        request = declined.request
        if type(request) is Refusal and request.is_order():
            self.outcomes.finish(request.own_id, Status.REJECTED, position)
        if request.listing:
            account = self.accounts[request.session]
            ticket = self._awaiting(account, request.order_id, -1)
            if ticket is not None:
                retire(account, ticket)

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
            self._issue(refusal.own_id)
        if refusal.listing:
            self._awaiting(account, refusal.order_id, 1)
        client_id = refusal.client_id
        if len(client_id) <= MAX_ID and account.client_ids.find(client_id) is None:
            self._take_id(account, client_id, refusal.own_id)

    def _issue(self, order_id: int) -> None:
        self.outcomes.issue(order_id)

    def _take_id(self, account: Account, client_id: bytes, order_id: int) -> None:
        account.client_ids.add(client_id, order_id)

    def _awaiting(self, account: Account, order_id: int, more: int) -> Ticket | None:
        """Counts the requests that an order has yet to be answered."""
        ticket = account.tickets.get(order_id)
        if ticket is None:
            self._on_unknown(order_id)
        else:
            ticket.pending += more
        return ticket

    def _on_unknown(self, order_id: int) -> None:
        raise AssertionError(f"a request names order {order_id}, which is not known")

    # Snapshots

    def tickets_to_save(self) -> list[TicketState]:
        """Those that no book tells all about."""
        unanswered = [ticket for ticket in self.all_tickets() if ticket.pending or ticket.doomed]
        return [TicketState(t.order, t.status, t.pending, t.doomed) for t in unanswered]

    def all_tickets(self) -> list[Ticket]:
        return [t for _, each in sorted(self.accounts.items()) for t in each.oldest_first()]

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
            if unanswered.filled:
                ticket.filled, ticket.average_price = unanswered.filled, unanswered.average_price

    def _ticket(self, order: Order) -> Ticket:
        return self.accounts[order.session].tickets.setdefault(order.order_id, Ticket(order))


def ids_of(bulk: BulkQuote) -> range:
    return range(bulk.first_id, bulk.first_id + (0 if bulk.cancel_type else 2 * len(bulk.quotes)))


def retire(account: Account, ticket: Ticket) -> None:
    if not ticket.pending and not ticket.is_open():
        del account.tickets[ticket.order.order_id]
