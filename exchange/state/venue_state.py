"""The order books and the sessions' ledgers. Live or in recovery, they change only here."""

from exchange.journal.entries import (
    CancelsPending,
    CarriedOver,
    ClockSet,
    DoneForDay,
    Entry,
    Guest,
    InterimState,
    ListingOverride,
    MassCancel,
    NewDay,
    NodeAssignment,
    Obligations,
    Received,
    Rescheduled,
    Reset,
    ScriptProgress,
    Sent,
    SeqNumsSet,
    SessionStatus,
    Started,
    Step,
)
from exchange.journal.errors import Unusable
from exchange.journal.journal import Journal
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    Delist,
    DepthQuery,
    DontKnowTrade,
    GatewayReject,
    ListingRules,
    MassQuote,
    Order,
    Replace,
    StartOfDay,
    Subscribe,
    Suspend,
    book_and_symbol,
)
from exchange.market.enums import Phase, Status
from exchange.market.events import (
    DepthSnapshot,
    Event,
    Execution,
    JournalledEvent,
    MassQuoteAck,
    QueuePosition,
    QuoteProtectionTriggered,
    RequestRejected,
    SignalEvent,
    Trade,
    TradingStatus,
)
from exchange.market.market import RULES_VERSION, Market
from exchange.market.reconstruction.market import Reconstruction
from exchange.market.state import MarketState
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timer
from exchange.state.blotter import Blotter
from exchange.state.records import NodeState, Snapshot, TradesState
from exchange.state.sent_index import SentIndex
from exchange.state.session_ledger import SessionLedger
from exchange.state.trade_index import TradeIndex, series_of


class VenueState:
    """The state machine that the journal drives: the market, the blotter and the listings."""

    def __init__(self, journal: Journal, shards: int) -> None:
        self.journal = journal
        self.shards = shards
        self.market = Market(shards)
        self.rules_version = RULES_VERSION  # of the latest start
        # Stands in for the market while the steps of other rules are followed.
        self._reconstruction: Reconstruction | None = None
        self.blotter = Blotter()
        self.listings: dict[str, ListingRules] = {}
        self.trading_statuses: dict[str, TradingStatus] = {}
        self.away_quotes: dict[str, AwayQuote] = {}
        self.suspensions = Suspensions()
        self.trades: dict[str, TradeIndex] = {}  # by `series_of`
        self.overrides: dict[str, ListingOverride] = {}
        self.rescheduled: list[Rescheduled] = []  # today, oldest first
        self.scripts: dict[int, ScriptProgress] = {}  # those under way, by order id
        self.done_for_day: dict[str, set[int]] = {}  # order ids, by their closed listing
        # The journal positions of today's DontKnowTrades, by order id.
        self.disputes: dict[int, list[int]] = {}
        self.is_carried_over = False  # whether this run took over the books of other rules
        self.obligations = Obligations()
        self.has_failed = False  # whether recovery found that the last run did not stop cleanly
        self.first_start = 0  # its time tells this data from any before a reset
        self.secret = ""  # as in Started
        self.time = 0  # of the last step
        self.day = 0
        self.clock_ahead = 0

    # A node of a cluster has only some of the members or books, and overrides these.

    def serves(self, member: int) -> bool:
        """Whether that member's sessions are kept here."""
        return True

    def has_book(self, listing: str) -> bool:
        return True

    def why_unreachable(self, listing: str) -> str:
        """Why no request can be taken for the listing just now; empty if one can."""
        return ""

    def is_cut_off(self, listing: str) -> bool:
        return False

    def blank(self, journal: Journal) -> "VenueState":
        """Returns an empty state of the same class, in which this one can be rebuilt."""
        return VenueState(journal, self.shards)

    # Questions

    def next_order_id(self) -> int:
        return self.blotter.order_ids.next_id

    def final_status(self, order_id: int) -> Status | None:
        """Returns the status with which an order ended, or None unless it has ended today."""
        return self.blotter.order_ids.status(order_id)

    def is_done_for_day(self, order: Order) -> bool:
        order_ids = self.done_for_day.get(order.listing)
        return order_ids is not None and order.order_id in order_ids

    def ledger_of(self, comp_id: str) -> SessionLedger:
        return self.blotter.ledger_of(comp_id)

    def ledgers(self) -> dict[str, SessionLedger]:
        return self.blotter.ledgers

    def next_timer_due(self) -> int:
        return self.market.deadline

    # Changes

    def start(self, now: int, release: str, secret: str = "") -> None:
        """Journals the start of a run, from which this release's trading rules apply."""
        self.is_carried_over = self.rules_version != RULES_VERSION
        self.record(
            Started(now, release, RULES_VERSION, self.first_start or now, self.secret or secret)
        )
        if self.is_carried_over:
            self.record(CarriedOver(self.market_state()))

    def market_state(self) -> MarketState:
        return (self._reconstruction or self.market).save()

    def next_time(self, time: int) -> int:
        """Returns the time for the next step.

        No two steps share a time, so requests leave the delay lines in the order in which they
        came.
        """
        return max(time, self.time + 1)

    def execute(
        self, time: int, command: Command | None, timer: Timer | None = None, failed: bool = False
    ) -> list[Event]:
        """Runs a command, or lets time pass, and journals the step."""
        time = self.next_time(time)
        journalled: list[JournalledEvent] = []
        events = self.run(time, command, journalled, timer, failed)
        self.journal.batch.append(Step(time, command, journalled, timer, failed))
        return events

    def book_image(self, listing: str) -> list[Event]:
        return self.market.query(self.time, Subscribe(listing))

    def query_depth(self, listing: str, levels: int, order_id: int = 0) -> DepthSnapshot:
        (depth,) = self.market.query(self.time, DepthQuery(listing, levels, order_id))
        assert type(depth) is DepthSnapshot
        return depth

    def record(self, entry: Entry) -> None:
        """Journals, and takes note of, anything other than a step."""
        self.journal.batch.append(entry)
        self.note(entry)

    def run(
        self,
        time: int,
        command: Command | None,
        journalled: list[JournalledEvent],
        timer: Timer | None,
        failed: bool,
    ) -> list[Event]:
        """Returns all the events, and adds to `journalled` those that the journal keeps."""
        self.time = time
        if timer is not None:
            events = self.market.run_timer(timer, failed)
        elif failed and command is not None:
            self._on_failed(command)
            events = self.market.fail(time, command)
        else:
            if command is not None:
                self._on_command(command)
            events = self.market.apply(time, command)
        self._follow(events, journalled)
        return events

    def follow(self, step: Step) -> None:
        """Applies the recorded events of a step that other rules wrote, without running it."""
        if self._reconstruction is None:
            self._reconstruction = Reconstruction(self.market.save())
        self.time = step.time
        if step.command is not None:
            (self._on_failed if step.failed else self._on_command)(step.command)
        self._reconstruction.follow(step.time, step.command, step.events, step.failed)
        self._follow([*step.events], [])

    def _on_failed(self, command: Command) -> None:
        if isinstance(command, Order | Cancel | Replace | GatewayReject | MassQuote):
            self._on_command(command)  # its ids are used, and it awaits its answer

    def _follow(self, events: list[Event], journalled: list[JournalledEvent]) -> None:
        for event in events:
            if type(event) is Execution:
                self.blotter.on_execution(event, self.journal.position)
                journalled.append(event)
            elif type(event) is QueuePosition or type(event) is SignalEvent:
                journalled.append(event)
            elif type(event) is Trade:
                self._on_trade(event)
                journalled.append(event)
            elif type(event) is TradingStatus:
                self.trading_statuses[event.listing] = event
                if event.phase is not Phase.CLOSED:
                    self.done_for_day.pop(event.listing, None)
                journalled.append(event)
            elif type(event) is RequestRejected:
                self.blotter.on_rejected(event, self.journal.position)
                journalled.append(event)
            elif type(event) is MassQuoteAck or type(event) is QuoteProtectionTriggered:
                journalled.append(event)

    def note(self, entry: Entry) -> None:
        blotter = self.blotter
        if type(entry) is Sent:
            blotter.ledger_of(entry.session).sent.note(entry, self.journal.position)
        elif type(entry) is Received:
            blotter.ledger_of(entry.session).next_in = entry.next_in
        elif type(entry) is Reset:
            ledger = blotter.ledger_of(entry.session)
            ledger.identity, ledger.reset_at = entry.identity, entry.time
            ledger.next_in, ledger.sent = 1, SentIndex()
        elif type(entry) is SessionStatus:
            ledger = blotter.ledger_of(entry.session)
            ledger.online, ledger.blocked = entry.online, entry.blocked
        elif type(entry) is Guest:
            ledger = blotter.ledger_of(entry.session)
            ledger.guest_member, ledger.guest_version = entry.member, entry.version
        elif type(entry) is MassCancel:
            blotter.order_ids.issue(entry.order_id)
            blotter.ledger_of(entry.session).cl_ord_ids.add(entry.cl_ord_id, 0)
        elif type(entry) is CancelsPending:
            for order_id in entry.order_ids:
                blotter.ledgers[entry.session].gateway_orders[order_id].cancel_cause = entry.cause
        elif type(entry) is SeqNumsSet:
            ledger = blotter.ledger_of(entry.session)
            ledger.next_in, ledger.sent.next_out = entry.next_in, entry.next_out
        elif type(entry) is ListingOverride:
            self.overrides[entry.symbol] = entry
        elif type(entry) is Rescheduled:
            self.rescheduled.append(entry)
        elif type(entry) is ScriptProgress:
            self.scripts[entry.order_id] = entry
            if not entry.script:
                del self.scripts[entry.order_id]
        elif type(entry) is InterimState:
            interim = blotter.ledger_of(entry.session).interim
            interim[entry.order_id] = entry
            if not entry.reports:
                del interim[entry.order_id]
        elif type(entry) is DoneForDay:
            self.done_for_day.setdefault(entry.listing, set()).update(entry.order_ids)
        elif type(entry) is Obligations:
            self.obligations = entry
        elif type(entry) is ClockSet:
            self.clock_ahead = entry.ahead
        elif type(entry) is NewDay:
            self.day = entry.day
            self.trades.clear()
            self.rescheduled.clear()
            self.disputes.clear()
            blotter.begin_day()
        elif type(entry) is Started:
            self.rules_version, self.first_start = entry.rules, entry.first_start
            self.secret = entry.secret
        elif type(entry) is CarriedOver:
            self.market, self._reconstruction = Market(self.shards), None
            self.market.restore(entry.market)
        elif type(entry) is NodeAssignment:
            self._restore_node(NodeState(entry, {}))

    def _on_command(self, command: Command) -> None:
        if (
            type(command) is Order
            or type(command) is Cancel
            or type(command) is Replace
            or type(command) is GatewayReject
        ):
            self.blotter.on_request(command)
        elif type(command) is MassQuote:
            self.blotter.on_mass_quote(command)
        elif type(command) is ListingRules:
            self.listings[command.listing] = command
        elif type(command) is Delist:
            del self.listings[command.listing]
        elif type(command) is AwayQuote:
            self.away_quotes[command.symbol] = command
        elif type(command) is StartOfDay:
            self.away_quotes.pop(book_and_symbol(command.listing)[1], None)
        elif type(command) is Suspend:
            self.suspensions.apply(command)
        elif type(command) is DontKnowTrade:
            self.disputes.setdefault(command.order_id, []).append(self.journal.position)

    def _on_trade(self, trade: Trade) -> None:
        series = series_of(trade.listing, trade.number)
        index = self.trades.get(series)
        if index is None:
            index = self.trades[series] = TradeIndex(TradesState(trade.number, b""))
        if trade.ground is None:
            index.add(self.journal.position)
        else:
            index.move(trade.number, self.journal.position)

    def replace_with(self, rebuilt: "VenueState") -> None:
        """Takes over from `rebuilt` everything that is derived from the journal."""
        self.rules_version, self._reconstruction = rebuilt.rules_version, rebuilt._reconstruction
        self.market, self.blotter = rebuilt.market, rebuilt.blotter
        self.listings, self.trading_statuses = rebuilt.listings, rebuilt.trading_statuses
        self.away_quotes, self.suspensions = rebuilt.away_quotes, rebuilt.suspensions
        self.trades, self.scripts = rebuilt.trades, rebuilt.scripts
        self.done_for_day, self.disputes = rebuilt.done_for_day, rebuilt.disputes
        self.first_start, self.secret = rebuilt.first_start, rebuilt.secret
        self.obligations = rebuilt.obligations
        self.overrides, self.rescheduled = rebuilt.overrides, rebuilt.rescheduled
        self.time, self.day, self.clock_ahead = rebuilt.time, rebuilt.day, rebuilt.clock_ahead

    def save(self, at_stop: bool = False) -> Snapshot:
        blotter = self.blotter
        return Snapshot(
            self.time,
            self.day,
            self.clock_ahead,
            self.market_state(),
            {listing: index.save() for listing, index in self.trades.items()},
            list(self.overrides.values()),
            [blotter.ledgers[comp_id].save() for comp_id in sorted(blotter.ledgers)],
            blotter.orders_to_save(),
            blotter.order_ids.save(),
            tuple(self.rescheduled),
            at_stop,
            self._save_node(),
            self.rules_version,
            tuple(self.scripts.values()),
            tuple([DoneForDay(key, sorted(ids)) for key, ids in self.done_for_day.items()]),
            self.disputes,
            self.first_start,
            obligations=self.obligations,
            secret=self.secret,
        )

    def restore(self, snapshot: Snapshot) -> None:
        books = snapshot.market.books
        self.rules_version = snapshot.rules
        self.first_start, self.secret = snapshot.first_start, snapshot.secret
        self.time = snapshot.time
        self.day = snapshot.day
        self.clock_ahead = snapshot.clock_ahead
        self.listings = {book.rules.listing: book.rules for book in books if book.listed}
        self.trading_statuses = {book.rules.listing: book.trading_status for book in books}
        self.away_quotes = {quote.symbol: quote for quote in snapshot.market.quotes}
        self.suspensions.in_force = list(snapshot.market.suspensions)
        self.trades = {listing: TradeIndex(saved) for listing, saved in snapshot.trades.items()}
        self.overrides = {override.symbol: override for override in snapshot.overrides}
        self.rescheduled = list(snapshot.rescheduled)
        self.scripts = {progress.order_id: progress for progress in snapshot.scripts}
        self.done_for_day = {each.listing: set(each.order_ids) for each in snapshot.done_for_day}
        self.disputes = snapshot.disputes
        self.obligations = snapshot.obligations
        self.market.restore(snapshot.market)
        if snapshot.node is not None:
            self._restore_node(snapshot.node)
        self.blotter.restore(snapshot)

    def _save_node(self) -> NodeState | None:
        return None

    def _restore_node(self, node: NodeState) -> None:
        folder = self.journal.segments.disk.path("")
        raise Unusable(f"{folder} is a cluster's, and no venue's own data folder")
