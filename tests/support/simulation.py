"""The whole venue under random flow, bad networks and crashes. A seed fixes all that happens."""

import random
from collections import Counter, defaultdict

from exchange.audit.replay import verify
from exchange.audit.rows import TABLES
from exchange.journal.entries import Sent, Step
from exchange.journal.segments import Segments
from exchange.market.commands import AwayQuote
from exchange.market.enums import ExecType, Status, TradeKind
from exchange.market.events import Execution, JournalledEvent, Trade, executions_of
from exchange.market.market import Market
from exchange.market.orders import is_leg
from exchange.market.reconstruction.market import Reconstruction
from exchange.operations.market import set_quote
from support import montreal
from support.books import check_same_books
from support.broker import TSX_ORDERS, Broker, act_at_random, trade_contracts_at_random
from support.fakes import Crash, FakeTransport
from support.naive import NaiveMarket, unexplained
from support.operator import halt_at_random, operate_at_random, operate_on_contracts_at_random
from support.wire import MS, nanoseconds, take_messages
from support.world import START, World

SYMBOLS = ["ABC", "DEF", "GHI", "UNSEEN", "UNSEEN", "UNSEEN"]
INTERIM = {"pending_reports": True, "done_for_day": True}
SESSIONS = {
    "A": {"fix": "4.2"} | INTERIM,
    "A2": {"fix": "5.0SP2", "cancel_on_disconnect": True},
    "ACOPY": {"role": "drop-copy"},
    "B": {"cancel_on_disconnect": True, "bundle": "b"} | INTERIM,
    "B2": {"bundle": "b"},
    "C": {},
}
DARK_BOOKS = """
[[books]]
id = "X"
model = "alpha-x"
[[books]]
id = "DRK"
model = "alpha-drk"
[[books]]
id = "ATX"
model = "atx"
routes_to = "MAIN"
intent_threshold = 500
[[instruments]]
symbol = "UNSEEN"
books = ["MAIN", "X", "DRK", "ATX"]
previous_close = "10.00"
"""
AUCTIONS = """
[[schedules]]
id = "DAY"
[[schedules.auctions]]
pre_open = "10:00:20"
no_cancel = "10:00:26"
open = "10:00:32"
random_seconds = 4
every_minutes = 1
"""
MORE = """
[[books]]
id = "FAST"
model = "tsxv"
bid_ask_limits = [["0", "0.03"]]
[[instruments]]
symbol = "DEF"
books = ["MAIN"]
previous_close = "10.00"
freeze_percent = 0.45
[[instruments]]
symbol = "GHI"
books = ["FAST"]
previous_close = "10.00"
odd_lot_dealer = 11
"""
SHORT_DAY = """
[[schedules]]
id = "DAY"
days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
pre_open = "10:00:00"
open = "10:00:10"
close = "10:02:10"
after_close = { cancels = "10:02:25", open = "10:02:30", close = "10:02:50" }
[schedules.closing_call]
every_minutes = 1
imbalance_seconds = 20
loc_only_seconds = 8
extension_seconds = 10
"""
DAY = 86_400_000 * MS


class Simulation:
    shortest_delay = 1 * MS

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.durable = rng.random() < 0.5
        self.crashes = 0
        self.world = World(
            **self.listed(),
            sessions=SESSIONS,
            every={"timestamp_decimals": 9},
            journal={
                "sync": "always" if self.durable else "os",
                "segment_bytes": 20_000,
                "snapshot_bytes": 30_000,
            },
        )
        self.brokers = [
            Broker(each.comp_id, each.fix.value, lambda: self.world.now)
            for each in self.world.config.sessions
        ]
        self.transports = {}

    def listed(self):
        return {
            "book": {"model": "alpha", "delay_ms": self.rng.choice([1, 3, [1, 3]])},
            "instrument": {"odd_lot_dealer": 13, "books": ["MAIN", "FAST"]},
            "more": MORE + DARK_BOOKS,
        }

    def run(self, steps):
        actions = self._actions()
        for action in self.rng.choices(list(actions), list(actions.values()), k=steps):
            try:
                action(self.rng.choice(self.brokers))
                if self.rng.random() < 0.6:
                    self._settle()
                    self._check_not_crossed()
            except Crash:
                self._crash(None)
        self._calm_down()
        self._check()

    def _settle(self):
        self.world.settle()

    def _actions(self):
        return {
            self._trade: 30,
            self._carry_in: 30,
            self._carry_out: 25,
            self._pass_time: 15,
            self._connect: 8,
            self._operate: 2.5,
            self._requote: 8,
            self._drop: 0.7,
            self._crash: 0.3,
            self._tear: 0.6,
            self._stop_cleanly: 0.1,
        }

    # What can happen

    def _trade(self, broker):
        if broker.logged_on and "COPY" not in broker.comp_id:
            for _ in range(self.rng.randint(1, 3)):
                self._act(broker)

    def _act(self, broker):
        act_at_random(broker, self.rng, SYMBOLS)

    def _operate(self, _):
        operate_at_random(self.world.venue, self.rng)

    def _requote(self, _):
        bid, offer = self.rng.choice([(9_980_000, 10_020_000)] * 5 + [(9_990_000, 10_000_000)])
        bid_size, offer_size = (self.rng.choice([100, 2000, 2000]) for _ in "bo")
        set_quote(self.world.venue, AwayQuote("UNSEEN", bid, bid_size, offer, offer_size))

    def _carry_in(self, broker, everything=False):
        if transport := self.transports.get(broker):
            transport.connection.on_data(self._some_of(broker.outbox, everything))

    def _carry_out(self, broker, everything=False):
        if transport := self.transports.get(broker):
            broker.feed(self._some_of(transport.written, everything))
            if transport.closed and not transport.written:
                self._drop(broker)

    def _some_of(self, buffer, everything):
        whole = everything or self.rng.random() < 0.7
        size = len(buffer) if whole else self.rng.randint(0, len(buffer))
        data = bytes(buffer[:size])
        del buffer[:size]
        return data

    def _pass_time(self, _):
        self.world.now += self.rng.choice([MS // 20, MS // 2, 2 * MS])

    def _connect(self, broker):
        if broker not in self.transports:
            self.transports[broker] = self.world.connect(FakeTransport())
            broker.connect()

    def _drop(self, broker):
        if transport := self.transports.pop(broker, None):
            transport.connection.on_hang_up()
            broker.disconnect()

    def _tear(self, _):
        """The next append writes some, none or all of its batch, and the process dies."""
        disk = self.world.disk

        def die(name, data):
            kept = self.rng.choice([0, len(data), self.rng.randint(0, len(data))])
            disk.append(name, data[:kept])
            raise Crash

        disk.fault = die

    def _stop_cleanly(self, _):
        self.world.stop()
        self._crash(None)

    def _crash(self, _):
        self.crashes += 1
        self.world.disk.fault = None
        if self.durable:
            self.world.disk.lose_power(self.rng)
        for broker in list(self.transports):
            self._carry_out(broker, everything=True)  # what had left the venue still arrives
            self._drop(broker)
        self.world.now += self.rng.choice([0, MS, 50 * MS])
        self.world.start(venue={"shards": self.rng.randint(1, 4), "reopen_seconds": 1})

    def _calm_down(self):
        self.world.disk.fault = None
        for _ in range(12):
            for broker in self.brokers:
                self._connect(broker)
                self._carry_in(broker, everything=True)
                self.world.wait(4)
                self._carry_out(broker, everything=True)
        for broker in self.brokers:  # an order may have expired since its broker last read
            self._carry_out(broker, everything=True)

    # What must hold

    def _check_not_crossed(self):
        for key in self.world.venue.catalog.by_key:
            depth = self.world.venue.publisher.depth(key)
            snapshot = self.world.venue.state.query_depth(key, 3)
            assert [snapshot.bids, snapshot.offers] == [
                [(side.price(rank), *side.level(rank)) for rank in side.ranks()[:3]]
                for side in (depth.bids, depth.offers)
            ]
            best = [
                side.price(rank) for side in (depth.bids, depth.offers) for rank in side.ranks()[:1]
            ]
            if len(best) == 2:
                in_call = depth.daily.indicative.price is not None
                assert best[0] == best[1] if in_call else best[0] < best[1], f"{key} is crossed"

    def _check(self):
        segments = Segments(self.world.disk)
        batches = [batch for _, batch in segments.batches(0)]
        steps = [entry for batch in batches for entry in batch if isinstance(entry, Step)]
        self.events = [event for step in steps for event in step.events]
        for broker in self.brokers:
            _check_told_exactly_what_was_journalled(broker, batches)
            if broker.requests:
                _check_each_request_answered_once(broker)
                _check_nothing_early(broker, self.shortest_delay)
        _check_records_agree(self.brokers, batches)
        _check_nothing_left_pending(self.brokers, self.world.venue.state)
        _check_quantity_conserved(self.events)
        _check_no_forbidden_self_trade(self.events)
        self._check_crashes_changed_nothing(steps)
        self._check_events_give_the_books(steps)
        verify(Segments(self.world.disk), lambda _: None)

    def _check_events_give_the_books(self, steps):
        """Rebuilds the books from events, as a release with other rules would after a crash."""
        market = Market(1)
        reconstruction = Reconstruction(market.save())
        for number, step in enumerate(steps):
            assert step.events == rerun(market, step), step
            reconstruction.follow(step.time, step.command, step.events, step.failed)
            if number % 25 == 0:
                check_same_books(reconstruction.save(), market.save())

    def _check_crashes_changed_nothing(self, steps):
        """A naive market that never crashed comes to the same, so every queue position held."""
        naive = NaiveMarket()
        for step in steps:
            assert unexplained(step.events) == naive.apply(step.time, step.command), step.command


class TsxSimulation(Simulation):
    """Days of three minutes with two closing calls each, and price controls a few ticks wide."""

    shortest_delay = 0

    def listed(self):
        book = {
            "model": "tsx",
            "schedule": "DAY",
            "lots": [["0", 200], ["10.00", 100], ["10.02", 300]],
            "threshold_percents": [["0", 0.3]],
            "closing_band_percent": 0.05,
            "closing_band_ticks": 0,
            "extension_band_percent": 0.2,
            "breaker_percent": 0.1,
            "breaker_ticks": 1,
            "breaker_halt_seconds": 5,
        }
        breaker = "circuit_breaker = true\n"  # on the symbol of the dark books
        more = DARK_BOOKS + breaker + SHORT_DAY
        return {"book": book, "instrument": {"odd_lot_dealer": 13}, "more": more}

    def _actions(self):
        return super()._actions() | {self._halt: 2, self._operate: 1, self._trade: 60}

    def _act(self, broker):
        act_at_random(broker, self.rng, ["ABC", "ABC", "UNSEEN"], TSX_ORDERS)

    def _halt(self, _):
        halt_at_random(self.world.venue, self.rng)

    def _pass_time(self, _):
        self.world.now += self.rng.choice([1, 300, 1000, 5000]) * MS
        if (self.world.now - START) % DAY > 175_000 * MS:
            self._settle()
            for broker in self.brokers:  # or what they have yet to send would be a day old
                self._drop(broker)
            self.world.now += (START - self.world.now) % DAY


class DerivativesSimulation(Simulation):
    """Contracts with an auction every minute, on a clock that moves by seconds."""

    shortest_delay = 0

    def listed(self):
        product = ['market_makers="all"', "quote_volume=8", "block_minimum=50", "cross_seconds=1"]
        product += ["guarantee_percent=50", "guarantee_minimum=2", "settlement_seconds=30"]
        product += ["daily_limit_percent=5", "report_minutes=1"]
        settings = montreal.venue(*product, more=AUCTIONS)
        return settings | {"book": {"model": "mx", "schedule": "DAY"}}

    def _act(self, broker):
        trade_contracts_at_random(broker, self.rng)

    def _requote(self, _):
        self.world.now += self.rng.choice([100, 300, 2000]) * MS

    def _operate(self, _):
        operate_on_contracts_at_random(self.world.venue, self.rng)

    def _check_crashes_changed_nothing(self, steps):
        """There is no naive matcher for these, but the real one runs them all again."""


def rerun(market, step):
    if step.timer is not None:
        events = market.run_timer(step.timer, step.failed)
    else:
        events = (market.fail if step.failed else market.apply)(step.time, step.command)
    return [each for each in events if isinstance(each, JournalledEvent)]


def _check_told_exactly_what_was_journalled(broker, batches):
    runs = [e for batch in batches for e in batch if isinstance(e, Sent)]
    stored = take_messages(
        bytearray(b"".join(e.frames for e in runs if e.session == broker.comp_id))
    )
    application = {each.seq: each.body() for each in stored if each.type not in "01245A"}
    assert {seq: each.body() for seq, each in broker.received.items()} == application
    exec_ids = Counter(each[17] for each in broker.received.values() if 17 in each)
    assert max(exec_ids.values(), default=1) == 1, "an ExecID was repeated"


def _check_each_request_answered_once(broker):
    assert broker.answers == Counter(f"{broker.comp_id}-{seq}" for seq in broker.requests)


def _check_nothing_left_pending(brokers, state):
    for broker in brokers:
        latest = {each[37]: each for each in broker.received.values() if 39 in each}
        if not any(each.type == "j" for each in broker.received.values()):  # a planted fault's
            assert not [each for each in latest.values() if each[39] in "A6E"]
            ledger = state.ledger_of(broker.comp_id)
            assert ledger.interim.keys() <= ledger.gateway_orders.keys()


def _check_nothing_early(broker, delay):
    for report in broker.received.values():
        if report.get(150) == "0" and report.get(30) == "MAIN" and 18 not in report:
            sent_at = broker.requests[int(report[11].rpartition("-")[2])][2]
            assert nanoseconds(report[60]) - sent_at >= delay, f"{report} came early"


def _check_records_agree(brokers, batches):
    check_fills_agree(brokers, [row for batch in batches for row in TABLES["trades"].rows(batch)])


def check_fills_agree(brokers, trades):
    """Checks that the brokers' records, the drop copies and the exported trades agree."""
    trades = [trade for trade in trades if trade["event"] == "trade"]
    exported = {
        trade[f"{side}_exec_id"]: (trade["quantity"], trade["price"])
        for trade in trades
        for side in ("buy", "sell")
        if trade.get(f"{side}_exec_id")
    }
    sides = sum(
        len({trade.get("buy_exec_id"), trade.get("sell_exec_id")} - {None}) for trade in trades
    )
    assert (len(exported), len(trades)) == (sides, len({trade["trade_id"] for trade in trades}))
    traders = [broker for broker in brokers if "COPY" not in broker.comp_id]
    assert {key: fill for each in traders for key, fill in each.fills().items()} == exported
    for copy in set(brokers) - set(traders):
        own = [each for each in traders if each.comp_id[0] == copy.comp_id[0]]
        assert copy.fills() == {key: fill for each in own for key, fill in each.fills().items()}


def _check_quantity_conserved(events):
    """Each order's CumQty is the sum of its trades as they stand, and each trade has two sides."""
    fills, ended = defaultdict(dict), set()
    for index, event in enumerate(events):
        if isinstance(event, Trade):
            executions = executions_of(events, index)
            sides = sorted(each.order.side.name[0] for each in executions)
            is_implied = event.kind is TradeKind.IMPLIED and event.listing in event.linked[0]
            assert sides in ([["B"], ["S"]] if is_implied else [["B", "S"], ["C"]])
            for each in [each for each in executions if not is_leg(each.order)]:
                fills[each.order.session, each.order.order_id][event.number] = event.quantity
        elif isinstance(event, Execution) and event.order.session and not is_leg(event.order):
            order = (event.order.session, event.order.order_id)
            assert order not in ended or event.corrects, f"{event} comes after the order's end"
            assert sum(fills[order].values()) == event.filled <= event.order.quantity
            assert event.last_quantity > 0 or event.exec_type is not ExecType.FILL
            if event.status not in (Status.NEW, Status.PARTLY_FILLED):
                ended.add(order)


def _check_no_forbidden_self_trade(events):
    matched = (TradeKind.CONTINUOUS, TradeKind.DARK, TradeKind.ATX)
    for index, trade in enumerate(events):
        if isinstance(trade, Trade) and trade.kind in matched and not trade.ground:
            taker, maker = (fill.order for fill in executions_of(events, index))
            assert not taker.key or (taker.member, taker.key) != (maker.member, maker.key)
