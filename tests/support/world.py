"""Runs the real venue on a fake clock, disk and network."""

import json
from pathlib import Path

from exchange.bundled import FIX_SPECS
from exchange.config.load import parse
from exchange.fix import specs
from exchange.fix.parser import Parser
from exchange.fix.version import Version
from exchange.market.enums import NEVER
from exchange.sim.simulation import Simulation, is_simulated
from exchange.venue import Venue
from support.fakes import FakeTransport, MemoryDisk
from support.wire import MS, Speaker, nanoseconds, take_messages

START = nanoseconds("20260302-15:00:00")  # a Monday, 10:00 in Toronto
MEMBERS = {"A": 11, "B": 12, "C": 13, "M": 19}


def venue_toml(book=None, instrument=None, sessions=None, every=None, more="", **tables):
    """ABC on MAIN, and sessions A, B and C. A session's first letter names its member."""
    text = "".join(f"[{name}]\n{_keys(keys)}" for name, keys in tables.items())
    text += "[[books]]\n" + _keys({"id": "MAIN", "model": "price-time", **(book or {})})
    listing = {"symbol": "ABC", "books": ["MAIN"], "previous_close": "10.00", **(instrument or {})}
    text += "[[instruments]]\n" + _keys(listing)
    text += "".join(f"[[members]]\nid = {member}\n" for member in MEMBERS.values())
    for name, keys in ({"A": {}, "B": {}, "C": {}} | (sessions or {})).items():
        if keys is not None:
            identity = {"comp_id": name, "member": MEMBERS[name[0]]}
            text += "[[sessions]]\n" + _keys(identity | (every or {}) | keys)
    return text + more


def _keys(keys):
    return "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())


def instrument(symbol, books=("MAIN",)):
    keys = {"symbol": symbol, "books": list(books), "previous_close": "10.00"}
    return "[[instruments]]\n" + _keys(keys)


class World:
    def __init__(self, disk=None, now=START, takes_up_numbers=False, **settings):
        self.takes_up_numbers = takes_up_numbers
        self.now = now
        self.tick = 0  # how long each look at the clock takes
        self.disk = disk or MemoryDisk()
        self.settings = {}
        self.peers = {}
        self.start(**settings)

    def start(self, **changes):
        """Starts the venue. To simulate a crash, call this without stopping the old one."""
        self.settings |= changes
        # Without a seed, the auctions' moments would differ from run to run.
        keys = {
            k: v for k, v in ({"seed": 0} | self.settings.get("venue", {})).items() if v is not None
        }
        self.config = parse(venue_toml(**self.settings | {"venue": keys}), Path("venue.toml"))
        for peer in self.peers.values():
            peer.transport.closed = True
        self.venue = Venue(
            self.config, self.disk, self._read_clock, takes_up_numbers=self.takes_up_numbers
        )
        self.simulation = Simulation(self.venue) if is_simulated(self.venue) else None
        self.settle()

    def _read_clock(self):
        self.now += self.tick
        return self.now

    def stop(self):
        self.venue.connections.log_out_all("the venue is stopping", self.now)
        self.wait(2000)
        self.venue.close()

    def settle(self):
        self._run()
        while self._due <= self.now:
            self._run()

    def _run(self):
        batch = self.venue.run()
        simulated = NEVER if self.simulation is None else self.simulation.step(batch)
        self._due = min(self.venue.deadline(), simulated)

    def wait(self, ms):
        # A microsecond over, since steps at one instant are stamped a nanosecond apart.
        until = self.now + int(ms * MS) + 1000
        while self.now < until:
            self.now = max(self.now, min(until, self._due, self.venue.deadline()))
            self.settle()

    def connect(self, transport):
        transport.connection = self.venue.connections.connect(transport)
        return transport

    def peer(self, comp_id, version=None, **transport):
        """Returns a peer that is connected, but not logged on."""
        known = {each.comp_id: each.fix.value for each in self.config.sessions}
        peer = Peer(self, comp_id, version or known.get(comp_id, "4.4"), **transport)
        self.peers.setdefault(comp_id, peer)
        return peer

    def logon(self, comp_id, extra="", heartbeat=30):
        peer = self.peer(comp_id)
        assert [reply.type for reply in peer.logon(extra, heartbeat)] == ["A"]
        return peer


class Peer(Speaker):
    """A member's client. Each method that sends returns all that has come since the last read."""

    def __init__(self, world, comp_id, version, **transport):
        super().__init__(comp_id, version)
        self.world = world
        self.transport = world.connect(FakeTransport(**transport))
        self._parser = Parser(specs.load(FIX_SPECS, Version(version)), 1 << 20)

    def now(self):
        return self.world.now

    def write(self, data):
        self.transport.connection.on_data(data)
        self.world.settle()
        return self.read()

    def read(self):
        if self.transport.stalled:
            return []
        messages = take_messages(self.transport.written)
        for message in messages:
            fault = self._parser.parse(message.raw).fault
            assert fault is None, f"the venue broke its own dictionary: {fault} in {message}"
        return messages

    def logon(self, extra="", heartbeat=30, **options):
        return self.send("A", self.logon_body(extra, heartbeat), **options)

    def drop(self):
        self.transport.connection.on_hang_up()
        self.world.settle()

    def reconnect(self, extra="", **options):
        self.transport = self.world.connect(FakeTransport())
        return self.logon(extra, **options)

    def resume_reading(self):
        self.transport.stalled = False
        self.transport.connection.on_congestion(False)
        self.world.settle()
        return self.read()


def brief(messages, *hidden):
    return [message.without(*hidden) for message in messages]


def only(messages, *tags):
    return [message.only(*tags) for message in messages]
