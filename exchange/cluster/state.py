"""What a shard and a gateway remember, where that differs from what a single venue does."""

from typing import Final, final

from exchange.cluster.outbox import Outbox
from exchange.journal import snapshots
from exchange.journal.entries import (
    Entry,
    GatewaySubscribed,
    NodeAssignment,
    SentToShard,
    ShardResult,
)
from exchange.journal.journal import Journal
from exchange.journal.segments import Segments
from exchange.market.commands import (
    Cancel,
    Command,
    DontKnowTrade,
    GatewayReject,
    Instructions,
    ListingRules,
    MassQuote,
    Order,
)
from exchange.market.enums import NEVER, Cause, Side, Status
from exchange.market.events import Event, Execution
from exchange.market.orders import attribution_of_quote, is_leg
from exchange.market.timers import Timer
from exchange.state.blotter import Blotter, ids_of, retire
from exchange.state.order_ids import OrderIds
from exchange.state.records import GatewayOrderState, NodeState, OrderIdsState, OutboxState
from exchange.state.recovery import read_snapshot
from exchange.state.session_ledger import GatewayOrder, SessionLedger
from exchange.state.venue_state import VenueState

_IDS_PER_GATEWAY: Final = 10**12  # each gateway issues order ids from its own range


def gateway_of(order_id: int) -> int:
    return order_id // _IDS_PER_GATEWAY


def new_state(journal: Journal, assigned: NodeAssignment) -> "ShardState | GatewayState":
    return (ShardState if assigned.is_shard else GatewayState)(journal, assigned)


def state_for(segments: Segments) -> VenueState:
    """Returns an empty state of the kind that wrote this journal."""
    assigned: NodeAssignment | None = None
    if taken := snapshots.positions(segments.disk):
        node = read_snapshot(segments, max(taken)).node
        assigned = None if node is None else node.assigned
    elif not segments.first():
        for _, batch in segments.batches(0):
            assigned = batch[0] if isinstance(batch[0], NodeAssignment) else None
            break
    journal = Journal(segments)
    return VenueState(journal, 1) if assigned is None else new_state(journal, assigned)


@final
class ShardState(VenueState):
    """A shard's state, which has order books and no members."""

    def __init__(self, journal: Journal, assigned: NodeAssignment) -> None:
        super().__init__(journal, 1)
        self.assigned = assigned
        self.blotter = _ShardBlotter()
        self.subscribers: dict[str, list[int]] = {}  # the gateways that follow each listing

    def serves(self, member: int) -> bool:
        return False

    def blank(self, journal: Journal) -> VenueState:
        return ShardState(journal, self.assigned)

    def note(self, entry: Entry) -> None:
        if type(entry) is GatewaySubscribed:
            gateways = self.subscribers.setdefault(entry.listing, [])
            if entry.gateway not in gateways:
                gateways.append(entry.gateway)
        else:
            super().note(entry)

    def replace_with(self, rebuilt: VenueState) -> None:
        assert isinstance(rebuilt, ShardState)
        super().replace_with(rebuilt)
        self.subscribers = rebuilt.subscribers

    def _save_node(self) -> NodeState | None:
        return NodeState(self.assigned, self.subscribers)

    def _restore_node(self, node: NodeState) -> None:
        self.subscribers = node.subscribers


@final
class GatewayState(VenueState):
    """A gateway's state, which has members, and an outbox in place of order books."""

    def __init__(self, journal: Journal, assigned: NodeAssignment) -> None:
        super().__init__(journal, 1)
        self.assigned = assigned
        self.blotter = self._own_blotter = _GatewayBlotter(assigned.number)
        self.outbox = Outbox(OutboxState({}, [(0, []) for _ in range(assigned.shards)]))

    def serves(self, member: int) -> bool:
        return member % self.assigned.gateways == self.assigned.number

    def has_book(self, listing: str) -> bool:
        return False

    def why_unreachable(self, listing: str) -> str:
        return self.outbox.why_unreachable(listing)

    def is_cut_off(self, listing: str) -> bool:
        return self.outbox.queue_of(listing).is_silent

    def blank(self, journal: Journal) -> VenueState:
        return GatewayState(journal, self.assigned)

    def execute(
        self, time: int, command: Command | None, timer: Timer | None = None, failed: bool = False
    ) -> list[Event]:
        if command is None or (
            isinstance(command, GatewayReject | DontKnowTrade) and not command.listing
        ):
            return super().execute(time, command, timer, failed)
        self.record(SentToShard(self.next_time(time), command))
        return []

    def note(self, entry: Entry) -> None:
        if type(entry) is SentToShard:
            self._on_sent_to_shard(entry)
        elif type(entry) is ShardResult:
            self._on_shard_result(entry)
        else:
            super().note(entry)

    def replace_with(self, rebuilt: VenueState) -> None:
        assert isinstance(rebuilt, GatewayState)
        super().replace_with(rebuilt)
        self._own_blotter = rebuilt._own_blotter
        self.outbox.replace_with(rebuilt.outbox)

    def _on_sent_to_shard(self, sent: SentToShard) -> None:
        command = sent.command
        self.time = sent.time
        self.outbox.add(command)
        # A cancel that declines a trade report may name another gateway's order. That order's own
        # gateway learns of the cancel from the shard.
        if type(command) is not Cancel or command.cause is not Cause.DECLINED:
            self._on_command(command)

    def _on_shard_result(self, result: ShardResult) -> None:
        command = result.command
        if type(command) is ListingRules:
            self.outbox.note_shard(command, result.shard)
        if command is not None and type(command) is not MassQuote:
            self._on_command(command)
        self._follow([*result.events], [])
        if type(command) is MassQuote:
            self._own_blotter.after_mass_quote(command)

    def _save_node(self) -> NodeState | None:
        listings = tuple(self.listings.values())
        trading_statuses = tuple(self.trading_statuses.values())
        alleged = tuple(self._own_blotter.alleged.values())
        return NodeState(self.assigned, {}, self.outbox.save(), listings, trading_statuses, alleged)

    def _restore_node(self, node: NodeState) -> None:
        if node.outbox is not None:
            self.outbox = Outbox(node.outbox)
            self.listings = {rules.listing: rules for rules in node.listings}
            self.trading_statuses = {status.listing: status for status in node.trading_statuses}
            self._own_blotter.alleged = {order.order_id: order for order in node.alleged}


@final
class _ShardBlotter(Blotter):
    """A shard's blotter keeps no order ids or ClOrdIDs, because the gateways do that."""

    def __init__(self) -> None:
        super().__init__()
        self.order_ids = OrderIds(OrderIdsState(NEVER, b"", {}))

    def _issue(self, order_id: int) -> None:
        pass

    def _take_id(self, ledger: SessionLedger, cl_ord_id: bytes, order_id: int) -> None:
        pass

    def _on_unknown(self, order_id: int) -> None:
        """A gateway's blotter lags behind, so a request may name an order that has ended here."""


@final
class _GatewayBlotter(Blotter):
    def __init__(self, number: int) -> None:
        super().__init__()
        self.order_ids = OrderIds(OrderIdsState(number * _IDS_PER_GATEWAY + 1, b"", {}))
        self.alleged: dict[int, Order] = {}  # other gateways' trade reports, to members of this one
        self._number = number

    def may_know(self, order_id: int) -> bool:
        return super().may_know(order_id) and gateway_of(order_id) == self._number

    def find_order(self, order_id: int) -> Order | None:
        return super().find_order(order_id) or self.alleged.get(order_id)

    def on_mass_quote(self, mass_quote: MassQuote) -> None:
        """Adds the quotes at once, since a cancel could come before the shard reports them new."""
        super().on_mass_quote(mass_quote)
        for order_id in ids_of(mass_quote):
            if (order := _quote_as_order(mass_quote, order_id)).quantity:
                gateway_order = GatewayOrder(order)
                gateway_order.pending = 1
                self.ledger_of(mass_quote.session).gateway_orders[order_id] = gateway_order

    def after_mass_quote(self, mass_quote: MassQuote) -> None:
        """Retires the quotes that the shard did not report as new."""
        ledger = self.ledger_of(mass_quote.session)
        for order_id in ids_of(mass_quote):
            gateway_order = ledger.gateway_orders.get(order_id)
            if gateway_order is not None and gateway_order.status is Status.PENDING:
                gateway_order.status = Status.CANCELLED
                gateway_order.pending -= 1
                retire(ledger, gateway_order)

    def on_execution(self, execution: Execution, position: int) -> None:
        order = execution.order
        if gateway_of(order.order_id) == self._number:
            super().on_execution(execution, position)
        elif order.session and not is_leg(order):
            self.alleged.pop(order.order_id, None)
            if execution.status is Status.NEW:
                self.alleged[order.order_id] = order

    def orders_to_save(self) -> list[GatewayOrderState]:
        """Returns every order, since a gateway has no order books to restore any of them from."""
        return [
            GatewayOrderState(
                each.order,
                each.status,
                each.pending,
                each.cancel_cause,
                each.filled,
                each.average_price,
                each.executions,
            )
            for each in self.all_orders()
        ]

    def _on_unknown(self, order_id: int) -> None:
        """Another member may decline a trade report that has ended meanwhile."""


def _quote_as_order(mass_quote: MassQuote, order_id: int) -> Order:
    """Returns one side of a mass quote's entry as an order, with just enough to cancel it."""
    index, sells = divmod(order_id - mass_quote.first_id, 2)
    quote = mass_quote.entries[index]
    ids = (quote.listing, order_id, mass_quote.session, quote.entry_id, mass_quote.member)
    bid, offer = (Side.BUY, quote.bid_size, quote.bid), (Side.SELL, quote.offer_size, quote.offer)
    instructions = Instructions(quote_id=mass_quote.quote_id)
    return Order(
        *ids,
        *(offer if sells else bid),
        attribution=attribution_of_quote(mass_quote, quote),
        instructions=instructions,
    )
