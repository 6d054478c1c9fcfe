"""Follows commands and events to know every session's orders, without looking into a book."""

from exchange.fix.values import MAX_ID
from exchange.market.commands import GatewayReject, MassQuote, Order, Request
from exchange.market.enums import ExecType, Status
from exchange.market.events import Execution, RequestRejected
from exchange.market.orders import contra_of, instructions_of, is_leg
from exchange.market.prices import average
from exchange.state.cl_ord_ids import ClOrdIdIndex
from exchange.state.order_ids import OrderIds
from exchange.state.records import GatewayOrderState, Snapshot
from exchange.state.session_ledger import GatewayOrder, SessionLedger


class Blotter:
    """Holds every session's ledger and open orders, and the outcomes of the day's orders."""

    def __init__(self) -> None:
        self.ledgers: dict[str, SessionLedger] = {}
        self.order_ids = OrderIds()

    def may_know(self, order_id: int) -> bool:
        return order_id < self.order_ids.next_id

    def find_order(self, order_id: int) -> Order | None:
        """Finds an order in the blotter, whichever session it belongs to."""
        for ledger in self.ledgers.values():
            if (gateway_order := ledger.gateway_orders.get(order_id)) is not None:
                return gateway_order.order
        return None

    def ledger_of(self, comp_id: str) -> SessionLedger:
        ledger = self.ledgers.get(comp_id)
        if ledger is None:
            ledger = self.ledgers[comp_id] = SessionLedger(comp_id)
        return ledger

    def on_request(self, request: Request) -> None:
        ledger = self.ledger_of(request.session)
        order_id = request.order_id
        if type(request) is GatewayReject:
            self._on_gateway_reject(ledger, request)
            return
        if type(request) is Order:
            self._issue(order_id)
            ledger.gateway_orders[order_id] = GatewayOrder(request)
        gateway_order = self._add_pending(ledger, order_id, 1)
        if len(request.cl_ord_id):
            self._take_id(ledger, request.cl_ord_id, order_id)
        elif gateway_order is not None:
            gateway_order.cancel_cause = None
        if type(request) is Order and (contra := contra_of(request)) is not None:
            self.on_request(contra)

    def on_mass_quote(self, mass_quote: MassQuote) -> None:
        """Issues the quotes' order ids. A quote gets its `GatewayOrder` only with its New."""
        for order_id in ids_of(mass_quote):
            self._issue(order_id)

    def on_execution(self, execution: Execution, position: int) -> None:
        order = execution.order
        if not order.session or is_leg(order):
            return  # neither an odd-lot dealer's fill nor a leg's has an order of its own
        ledger = self.ledger_of(order.session)
        gateway_order = ledger.gateway_orders.get(order.order_id)
        if gateway_order is None and execution.exec_type is ExecType.NEW:
            assert instructions_of(order).quote_id, "any other order is known from its arrival"
            gateway_order = ledger.gateway_orders[order.order_id] = GatewayOrder(order)
            gateway_order.pending = 1
        if gateway_order is None:
            assert execution.corrects, "only trade corrections follow an order's end"
            self.order_ids.finish(order.order_id, execution.status, position)
            return
        gateway_order.follow(execution)
        exec_type = execution.exec_type
        if (
            exec_type is ExecType.NEW
            or exec_type is ExecType.REJECTED
            or execution.request is not None
        ):
            gateway_order.pending -= 1
        if not gateway_order.is_open():
            self.order_ids.finish(order.order_id, gateway_order.status, position)
            retire(ledger, gateway_order)

    def on_rejected(self, rejected: RequestRejected, position: int) -> None:
        request = rejected.request
        if type(request) is GatewayReject and request.is_order():
            self.order_ids.finish(request.own_id, Status.REJECTED, position)
        if request.listing:
            ledger = self.ledgers[request.session]
            gateway_order = self._add_pending(ledger, request.order_id, -1)
            if gateway_order is not None:
                retire(ledger, gateway_order)

    def status(self, ledger: SessionLedger, order_id: int) -> Status | None:
        gateway_order = ledger.gateway_orders.get(order_id)
        return self.order_ids.status(order_id) if gateway_order is None else gateway_order.status

    def begin_day(self) -> None:
        """Forgets finished orders, and frees their ClOrdIDs."""
        self.order_ids = self.order_ids.for_new_day()
        for ledger in self.ledgers.values():
            kept = ledger.gateway_orders
            ledger.cl_ord_ids = ledger.cl_ord_ids.only(kept) if kept else ClOrdIdIndex()

    def _on_gateway_reject(self, ledger: SessionLedger, gateway_reject: GatewayReject) -> None:
        if gateway_reject.is_order():
            self._issue(gateway_reject.own_id)
        if gateway_reject.listing:
            self._add_pending(ledger, gateway_reject.order_id, 1)
        cl_ord_id = gateway_reject.cl_ord_id
        if len(cl_ord_id) <= MAX_ID and ledger.cl_ord_ids.find(cl_ord_id) is None:
            self._take_id(ledger, cl_ord_id, gateway_reject.own_id)

    def _issue(self, order_id: int) -> None:
        self.order_ids.issue(order_id)

    def _take_id(self, ledger: SessionLedger, cl_ord_id: bytes, order_id: int) -> None:
        ledger.cl_ord_ids.add(cl_ord_id, order_id)

    def _add_pending(self, ledger: SessionLedger, order_id: int, more: int) -> GatewayOrder | None:
        """Adds `more` to the number of an order's requests that await an answer."""
        gateway_order = ledger.gateway_orders.get(order_id)
        if gateway_order is None:
            self._on_unknown(order_id)
        else:
            gateway_order.pending += more
        return gateway_order

    def _on_unknown(self, order_id: int) -> None:
        raise AssertionError(f"a request names order {order_id}, which is not known")

    # Snapshots

    def orders_to_save(self) -> list[GatewayOrderState]:
        """Returns the orders whose state a snapshot cannot take from the order books alone."""
        return [
            GatewayOrderState(each.order, each.status, each.pending, each.cancel_cause)
            for each in self.all_orders()
            if each.pending or each.cancel_cause
        ]

    def all_orders(self) -> list[GatewayOrder]:
        ledgers = sorted(self.ledgers.items())
        return [each for _, ledger in ledgers for each in ledger.oldest_first()]

    def restore(self, snapshot: Snapshot) -> None:
        self.order_ids = OrderIds(snapshot.order_ids)
        for session in snapshot.sessions:
            self.ledger_of(session.comp_id).restore(session)
        for book in snapshot.market.books:
            for saved in book.orders:
                gateway_order = self._gateway_order(saved.order)
                gateway_order.status = Status.PARTLY_FILLED if saved.filled else Status.NEW
                gateway_order.filled, gateway_order.executions = saved.filled, saved.executions
                gateway_order.average_price = average(int(saved.value), saved.filled)
        for unanswered in snapshot.gateway_orders:
            gateway_order = self._gateway_order(unanswered.order)
            gateway_order.status = unanswered.status
            gateway_order.pending = unanswered.pending
            gateway_order.cancel_cause = unanswered.cancel_cause
            gateway_order.executions = unanswered.executions or gateway_order.executions
            if unanswered.filled:
                gateway_order.filled = unanswered.filled
                gateway_order.average_price = unanswered.average_price

    def _gateway_order(self, order: Order) -> GatewayOrder:
        ledger = self.ledgers[order.session]
        return ledger.gateway_orders.setdefault(order.order_id, GatewayOrder(order))


def ids_of(mass_quote: MassQuote) -> range:
    count = 0 if mass_quote.cancel_type else 2 * len(mass_quote.entries)
    return range(mass_quote.first_id, mass_quote.first_id + count)


def retire(ledger: SessionLedger, gateway_order: GatewayOrder) -> None:
    if not gateway_order.pending and not gateway_order.is_open():
        del ledger.gateway_orders[gateway_order.order.order_id]
