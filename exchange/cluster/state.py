"""What a shard and a gateway remember, where that differs from what a single venue does."""

from typing import Final, final

from exchange.cluster.outbox import Outbox
from exchange.journal import snapshots
from exchange.journal.entries import Assigned, Entry, Forwarded, Told, Watching
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.commands import BulkQuote, Cancel, Command, Conditions, Listing, Order, Refusal
from exchange.market.enums import NEVER, Cause, Side, Status
from exchange.market.events import Event, Execution
from exchange.market.orders import is_leg
from exchange.market.timers import Timer
from exchange.state.blotter import Blotter, ids_of, retire
from exchange.state.order_ids import Outcomes
from exchange.state.records import NodeState, OutboxState, OutcomesState, TicketState
from exchange.state.recovery import read_snapshot
from exchange.state.session_ledger import Account, Ticket
from exchange.state.venue_state import Ledger

_IDS_PER_GATEWAY: Final = 10**12  # each issues its own range


def gateway_of(order_id: int) -> int:
    return order_id // _IDS_PER_GATEWAY


def new_ledger(journal: Journal, assigned: Assigned) -> "ShardLedger | GatewayLedger":
    return (ShardLedger if assigned.is_shard else GatewayLedger)(journal, assigned)


def ledger_for(segments: Segments) -> Ledger:
    """An empty one, of the kind that wrote this journal."""
    assigned: Assigned | None = None
    if taken := snapshots.positions(segments.disk):
        node = read_snapshot(segments, max(taken)).node
        assigned = None if node is None else node.assigned
    elif not segments.first():
        for _, batch in segments.batches(0):
            assigned = batch[0] if isinstance(batch[0], Assigned) else None
            break
    journal = Journal(segments)
    return Ledger(journal, 1) if assigned is None else new_ledger(journal, assigned)


@final
class ShardLedger(Ledger):
    """It has books, and no members."""

    def __init__(self, journal: Journal, assigned: Assigned) -> None:
        super().__init__(journal, 1)
        self.assigned = assigned
        self.blotter = _ShardBlotter()
        self.watchers: dict[str, list[int]] = {}  # the gateways that follow each listing

    def serves(self, member: int) -> bool:
        return False

    def blank(self, journal: Journal) -> Ledger:
        return ShardLedger(journal, self.assigned)

    def note(self, entry: Entry) -> None:
        if type(entry) is Watching:
            gateways = self.watchers.setdefault(entry.listing, [])
            if entry.gateway not in gateways:
                gateways.append(entry.gateway)
        else:
            super().note(entry)

    def replace_with(self, rebuilt: Ledger) -> None:
        assert isinstance(rebuilt, ShardLedger)
        super().replace_with(rebuilt)
        self.watchers = rebuilt.watchers

    def _save_node(self) -> NodeState | None:
        return NodeState(self.assigned, self.watchers)

    def _restore_node(self, node: NodeState) -> None:
        self.watchers = node.watchers


@final
class GatewayLedger(Ledger):
    """It has members, and an outbox in place of books."""

    def __init__(self, journal: Journal, assigned: Assigned) -> None:
        super().__init__(journal, 1)
        self.assigned = assigned
        self.blotter = self._own_blotter = _GatewayBlotter(assigned.number)
        self.outbox = Outbox(OutboxState({}, [(0, []) for _ in range(assigned.shards)]))

    def serves(self, member: int) -> bool:
        return member % self.assigned.gateways == self.assigned.number

    def has_book(self, listing: str) -> bool:
        return False

    def obstacle(self, listing: str) -> str:
        return self.outbox.obstacle(listing)

    def is_cut_off(self, listing: str) -> bool:
        return self.outbox.lane_of(listing).is_silent

    def blank(self, journal: Journal) -> Ledger:
        return GatewayLedger(journal, self.assigned)

    def execute(
        self, time: int, command: Command | None, timer: Timer | None = None, failed: bool = False
    ) -> list[Event]:
        if command is None or (type(command) is Refusal and not command.listing):
            return super().execute(time, command, timer, failed)
        self.record(Forwarded(self.next_time(time), command))
        return []

    def note(self, entry: Entry) -> None:
        if type(entry) is Forwarded:
            self._on_forwarded(entry)
        elif type(entry) is Told:
            self._on_told(entry)
        else:
            super().note(entry)

    def replace_with(self, rebuilt: Ledger) -> None:
        assert isinstance(rebuilt, GatewayLedger)
        super().replace_with(rebuilt)
        self._own_blotter = rebuilt._own_blotter
        self.outbox.replace_with(rebuilt.outbox)

    def _on_forwarded(self, forwarded: Forwarded) -> None:
        command = forwarded.command
        self.time = forwarded.time
        self.outbox.add(command)
        # That may be another gateway's order, so its own learns of the cancel from the shard.
        if type(command) is not Cancel or command.cause is not Cause.DECLINED:
            self._on_command(command)

    def _on_told(self, told: Told) -> None:
        command = told.command
        if type(command) is Listing:
            self.outbox.note_home(command, told.shard)
        if command is not None and type(command) is not BulkQuote:
            self._on_command(command)
        self._follow([*told.facts], [])
        if type(command) is BulkQuote:
            self._own_blotter.after_bulk_quote(command)

    def _save_node(self) -> NodeState | None:
        listings, standings = tuple(self.listings.values()), tuple(self.standings.values())
        alleged = tuple(self._own_blotter.alleged.values())
        return NodeState(self.assigned, {}, self.outbox.save(), listings, standings, alleged)

    def _restore_node(self, node: NodeState) -> None:
        if node.outbox is not None:
            self.outbox = Outbox(node.outbox)
            self.listings = {rules.listing: rules for rules in node.listings}
            self.standings = {standing.listing: standing for standing in node.standings}
            self._own_blotter.alleged = {order.order_id: order for order in node.alleged}


@final
class _ShardBlotter(Blotter):
    """It leaves the ids to the gateways."""

    def __init__(self) -> None:
        super().__init__()
        self.outcomes = Outcomes(OutcomesState(NEVER, b"", {}))

    def _issue(self, order_id: int) -> None:
        pass

    def _take_id(self, account: Account, client_id: bytes, order_id: int) -> None:
        pass

    def _on_unknown(self, order_id: int) -> None:
        """A gateway's tickets lag behind, so it may name an order that has ended here."""


@final
class _GatewayBlotter(Blotter):
    def __init__(self, number: int) -> None:
        super().__init__()
        self.outcomes = Outcomes(OutcomesState(number * _IDS_PER_GATEWAY + 1, b"", {}))
        self.alleged: dict[int, Order] = {}  # other gateways' trade reports, to members of this one
        self._number = number

    def may_know(self, order_id: int) -> bool:
        return super().may_know(order_id) and gateway_of(order_id) == self._number

    def find_order(self, order_id: int) -> Order | None:
        return super().find_order(order_id) or self.alleged.get(order_id)

    def on_bulk_quote(self, bulk: BulkQuote) -> None:
        """Its quotes get tickets at once, since a cancel could come before their News."""
        super().on_bulk_quote(bulk)
        for order_id in ids_of(bulk):
            if (order := _stand_in(bulk, order_id)).quantity:
                ticket = self.account(bulk.session).tickets[order_id] = Ticket(order)
                ticket.pending = 1

    def after_bulk_quote(self, bulk: BulkQuote) -> None:
        """Gives up the tickets that no New has claimed."""
        account = self.account(bulk.session)
        for order_id in ids_of(bulk):
            ticket = account.tickets.get(order_id)
            if ticket is not None and ticket.status is Status.PENDING:
                ticket.status = Status.CANCELLED
                ticket.pending -= 1
                retire(account, ticket)

    def on_execution(self, execution: Execution, position: int) -> None:
        order = execution.order
        if gateway_of(order.order_id) == self._number:
            super().on_execution(execution, position)
        elif order.session and not is_leg(order):
            self.alleged.pop(order.order_id, None)
            if execution.status is Status.NEW:
                self.alleged[order.order_id] = order

    def tickets_to_save(self) -> list[TicketState]:
        """All of them, since it has no books to tell of the rest."""
        return [
            TicketState(t.order, t.status, t.pending, t.doomed, t.filled, t.average_price)
            for t in self.all_tickets()
        ]

    def _on_unknown(self, order_id: int) -> None:
        """Another member may decline a trade report that has ended meanwhile."""


def _stand_in(bulk: BulkQuote, order_id: int) -> Order:
    """One side of an entry, as far as cancelling it goes."""
    index, sells = divmod(order_id - bulk.first_id, 2)
    quote = bulk.quotes[index]
    ids = (quote.listing, order_id, bulk.session, quote.entry_id, bulk.member)
    bid, offer = (Side.BUY, quote.bid_size, quote.bid), (Side.SELL, quote.offer_size, quote.offer)
    terms = Conditions(quote_id=bulk.quote_id)
    return Order(*ids, *(offer if sells else bid), marks=bulk.marks, conditions=terms)
