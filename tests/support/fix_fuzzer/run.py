"""One generated venue and its flow. A seed fixes all that happens."""

import random
from collections import Counter, defaultdict, deque

import structlog

from exchange.audit.replay import verify
from exchange.config.files.text import ConfigError
from exchange.journal.segments import Segments
from exchange.market.enums import Phase
from exchange.market.models import MODELS
from exchange.operations import market
from exchange.operations.base import OperationRejected
from support.fakes import FakeTransport
from support.fix_fuzzer import venues
from support.fix_fuzzer.checks import Unanswered, numbers_checked
from support.fix_fuzzer.drafts import Drafts
from support.fix_fuzzer.messages import compose
from support.fix_fuzzer.operator import operate
from support.fix_fuzzer.values import Values
from support.wire import MS
from support.world import World

STEPS = 600
TURNS = [*MODELS, "mx", "mx", "mx"]  # derivatives have by far the most rules

_HOUR = 3_600_000
_TRADERS = ["A", "A2", "B", "C"]
_SENDERS = {"S": ["MQ"], "W": ["MQ"]} | dict.fromkeys("Vcxeg", ("MA", "MB", "MC", "B", "ACOPY"))
_WEIGHTS = {"D": 40, "G": 12, "F": 5, "s": 4, "i": 5, "AE": 5, "S": 4, "V": 4, "q": 0.5}


class Run:
    def __init__(self, seed):
        self.rng = random.Random(seed)
        self.model = TURNS[seed % len(TURNS)]
        self.settings = venues.generate(self.rng, self.model)
        self.last_steps = deque(maxlen=12)
        self.sent = Counter()  # by version and type, like `received`
        self.received = Counter()
        self.fills = Counter()  # by model
        self._unanswered = defaultdict(Unanswered)
        self._heard = Counter()  # each session's highest sequence number

    def play(self, steps=STEPS):
        actions = {self._request: 85, self._pass_time: 8, self._operate: 6}
        actions |= {self._reconnect: 0.4, self._restart: 0.5}
        with structlog.testing.capture_logs() as logs, numbers_checked():
            self._begin()
            for action in self.rng.choices(list(actions), list(actions.values()), k=steps):
                action()
                self._read_all()
            self._finish()
        faults = [record for record in logs if record["event"] == "fault contained"]
        assert not faults, faults

    def _begin(self):
        self.world = world = World(**self.settings)
        self.values = Values(self.rng, world)
        self.drafts = Drafts(self.rng, world, self.values.ids, self.model)
        self.wildness = self.rng.choice([[0, 0, 0, 0.03], [0, 0, 0.03, 0.1, 0.3], [0, 0.1, 0.5]])
        for session in world.config.sessions:
            world.peer(session.comp_id)
        self._log_on()

    def _request(self):
        rng, kinds = self.rng, list(self.drafts.kinds)
        (kind,) = rng.choices(kinds, [_WEIGHTS.get(each, 1) for each in kinds])
        sessions, peers = self.world.venue.registry.sessions, self.world.peers
        usual = _SENDERS.get(kind, _TRADERS) if rng.random() < 0.97 else peers
        able = [name for name in usual if kind.encode() in sessions[name].dictionary.messages]
        self._send(peers[rng.choice(able or ["MA" if kind == "c" else "B"])], kind)

    def _send(self, peer, kind):
        layout = self.world.venue.registry.sessions[peer.comp_id].dictionary.messages[kind.encode()]
        draft = self.drafts.kinds[kind](peer.comp_id)
        text, fields = compose(layout, draft, self.values, self.rng.choice(self.wildness))
        self.last_steps.append(f"{peer.comp_id} sends 35={kind}|{text}")
        self.sent[peer.version, kind] += 1
        self._unanswered[peer.comp_id].sent(peer.next_seq, kind, fields, text)
        self._take(peer, peer.send(kind, text))

    def _pass_time(self):
        spans = [0.5, 3, 1000, 20_000, 120_000, _HOUR, 7 * _HOUR, 24 * _HOUR]
        (span,) = self.rng.choices(spans, [10, 20, 8, 5, 3, 1, 0.5, 1.5])
        self.last_steps.append(f"{span} ms pass")
        self.world.wait(span)

    def _operate(self):
        try:
            self.last_steps.append("the operator acts")
            operate(self.world, self.drafts, self.rng)
        except OperationRejected as refusal:
            self.last_steps.append(f"and is refused: {refusal}")
        self.world.settle()

    def _reconnect(self):
        peer = self.world.peers[self.rng.choice(_TRADERS)]
        self.last_steps.append(f"{peer.comp_id} drops")
        peer.drop()
        peer.transport.closed = True
        self.world.wait(self.rng.choice([0, 5]))
        self._log_on()

    def _restart(self):
        rng, world = self.rng, self.world
        is_clean = rng.random() < 0.5
        self.last_steps.append("a stop with a snapshot" if is_clean else "a crash")
        if is_clean:
            world.stop()
            self._read_all()
        world.now += rng.choice([0, 1, 1, 60_000, 30 * _HOUR]) * MS
        settings = world.settings | {
            "venue": self.settings["venue"] | {"shards": rng.randint(1, 3)}
        }
        try:
            world.start(**(venues.edit(rng, settings) if rng.random() < 0.4 else settings))
        except ConfigError as refusal:
            self.last_steps.append(f"a changed configuration is refused: {refusal}")
            world.start(**settings)
        self._log_on()

    def _log_on(self):
        for name, peer in self.world.peers.items():
            if peer.transport.closed or name not in self._heard:
                missed = self._heard[name] + 1
                if peer.transport.closed:
                    peer.transport = self.world.connect(FakeTransport())
                replies = peer.logon(heartbeat=0)
                assert replies[0].type == "A", replies
                self._take(peer, replies)
                if replies[0].seq > missed:
                    self._take(peer, peer.send("2", f"7={missed}|16=0"))
                if name in ("MA", "MB", "MC"):
                    self._send(peer, "V")
                elif name == "MQ":  # dark books and ATX trade only within a quote
                    self._send(peer, "S")

    def _read_all(self):
        for peer in self.world.peers.values():
            if peer.transport.written:
                self._take(peer, peer.read())

    def _take(self, peer, messages):
        """Counts the messages. `Peer.read` has already checked them against the dictionary."""
        for message in messages:
            self._heard[peer.comp_id] = max(self._heard[peer.comp_id], message.seq)
            self.received[peer.version, message.type] += 1
            self._unanswered[peer.comp_id].received(message)
            if message.type == "8" and message.get(32, "0") != "0":
                books = self.world.config.books
                self.fills.update(book.model for book in books if book.id == message[30])

    def _finish(self):
        """Releases any request in a delay line or behind a freeze, and checks all were answered."""
        world = self.world
        self.last_steps.append("the run ends")
        world.wait(2 * _HOUR)
        for key, instrument in world.venue.catalog.by_key.items():
            while world.venue.state.trading_statuses[key].phase is Phase.FROZEN:
                market.resolve_freeze(
                    world.venue, instrument.book.decode(), instrument.symbol.decode(), False
                )
                world.settle()
        self._read_all()
        for name, peer in world.peers.items():
            assert not peer.transport.closed, f"{name} was disconnected"
            waiting = self._unanswered[name].waiting
            assert not waiting, f"{name} has no answer to {waiting}"
        verify(Segments(world.disk), lambda _: None)
