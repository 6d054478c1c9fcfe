"""The tap is a proxy between a broker and the venue.

It logs every message, and can hold a message back, damage it or cut the connection.
"""

import re
import select
import socket
import time

from exchange.certify.wire.address import Address, prepared, read
from exchange.certify.wire.channel import Channel, LoggedMessage
from exchange.client.replies import VenueError
from exchange.fix import tag
from exchange.fix.dictionary import Dictionary
from exchange.fix.faults import Damage, LenientFramer
from exchange.fix.parser import split

_PAUSE_SECONDS = 0.005
_BEGINNING = re.compile(rb"8=FIXT?\.\d\.\d\x01")
_BEGINNING_LENGTH = len(b"8=FIXT.1.1\x01")
_SHOWN_BYTES = 40
_DAMAGE_REMARKS = {
    Damage.LOSE: "lost on the way",
    Damage.GARBLE: "given a wrong checksum on the way",
    Damage.DUPLICATE: "delivered twice, the second time with PossDupFlag (43)=Y",
    Damage.SPLIT: "delivered in pieces",
}


class _ConnectionPair:
    """A broker's connection, and the one to the venue that goes with it."""

    def __init__(self, broker: socket.socket, venue: socket.socket) -> None:
        self.sockets = {"broker": broker, "venue": venue}
        self.framers = {"broker": LenientFramer(), "venue": LenientFramer()}
        self.channel: Channel | None = None
        self.first_bytes = b""  # the first that the broker sent


class Tap:
    """The tap has no thread. Bytes move only when it is called, so a scenario sets their order."""

    def __init__(self, listener: socket.socket, venue: Address, dictionary: Dictionary) -> None:
        self.port: int = listener.getsockname()[1]
        self.non_fix_bytes = b""  # how the latest connection that spoke no FIX began
        self.is_accepting = True
        self._listener = listener
        self._venue = venue
        self._dictionary = dictionary
        self._channels: dict[str, Channel] = {}
        self._pairs: list[_ConnectionPair] = []

    def watch(self, comp_id: str) -> Channel:
        return self._channels.setdefault(comp_id, Channel(comp_id, self._dictionary))

    def pump(self, seconds: float, holding: Channel | None) -> None:
        """Waits up to `seconds` for input, and forwards all but the broker's on `holding`."""
        for pair in list(self._pairs):
            if pair.channel is not None and pair.channel is not holding:
                self.release(pair.channel, len(pair.channel.held))
        ends = {end: (pair, sender) for pair in self._pairs for sender, end in pair.sockets.items()}
        listeners = [self._listener] if self.is_accepting else []
        for each in select.select([*ends, *listeners], [], [], max(0, seconds))[0]:
            if each is self._listener:
                self._accept()
            elif ends[each][0] in self._pairs:
                self._read(*ends[each])

    def release(self, channel: Channel, count: int) -> None:
        """Forwards the first `count` of the channel's held messages to the venue."""
        for _ in range(count):
            if channel.held and (pair := self._pair_of(channel)) is not None:
                self._pass_on(pair, channel, channel.held.popleft())

    def cut(self, channel: Channel | None = None) -> None:
        """Drops one session's connection, or all of them, and discards the held messages."""
        for pair in list(self._pairs):
            if channel is None or pair.channel is channel:
                self._disconnect(pair, "", "The connection is cut")

    def is_connected(self, channel: Channel) -> bool:
        return self._pair_of(channel) is not None

    def close(self) -> None:
        self.cut()
        self._listener.close()

    def _accept(self) -> None:
        broker = prepared(self._listener.accept()[0])
        try:
            self._pairs.append(_ConnectionPair(broker, self._venue.connect()))
        except OSError as error:
            broker.close()
            raise VenueError(f"no venue takes FIX at {self._venue}: {error}") from error

    def _read(self, pair: _ConnectionPair, sender: str) -> None:
        data = read(pair.sockets[sender])
        if data is None:
            if sender == "broker" and pair.channel is not None:
                self.release(pair.channel, len(pair.channel.held))
            self._disconnect(pair, sender, f"The {sender} closed the connection")
        elif sender == "broker" and pair.channel is None:
            self._note_non_fix_bytes(pair, data)
        for frame in pair.framers[sender].feed(data or b""):
            channel = pair.channel = pair.channel or self._channel_for(frame)
            logged = channel.record(sender, frame)
            if sender == "broker":
                channel.held.append(logged)
            else:
                self._pass_on(pair, channel, logged)

    def _note_non_fix_bytes(self, pair: _ConnectionPair, data: bytes) -> None:
        """Keeps bytes that are not FIX. They never reach the venue, so it cannot report them."""
        first = pair.first_bytes = (pair.first_bytes + data)[:_SHOWN_BYTES]
        may_be_part = len(first) < _BEGINNING_LENGTH and b"8=FIX".startswith(first[:5])
        if not (may_be_part or _BEGINNING.match(first)):
            self.non_fix_bytes = first

    def _channel_for(self, frame: bytes) -> Channel:
        fields = dict(split(frame, self._dictionary))
        comp_id = fields.get(tag.SENDER_COMP_ID, b"").decode("latin-1")
        known = self._channels.get(comp_id)
        if known is not None and not self.is_connected(known):
            return known
        return Channel(comp_id, self._dictionary)  # no scenario looks at this channel

    def _pass_on(self, pair: _ConnectionPair, channel: Channel, logged: LoggedMessage) -> None:
        receiver = "venue" if logged.sender == "broker" else "broker"
        damage, packets = channel.injectors[logged.sender].treat(logged.frame)
        logged.passed_at, logged.remark = (
            time.monotonic(),
            _DAMAGE_REMARKS[damage] if damage else "",
        )
        try:
            for packet in packets if pair in self._pairs else []:
                pair.sockets[receiver].sendall(packet)
                time.sleep(_PAUSE_SECONDS if damage is Damage.SPLIT else 0)
        except OSError:
            self._disconnect(pair, receiver, f"The {receiver} closed the connection")

    def _disconnect(self, pair: _ConnectionPair, by: str, remark: str) -> None:
        if pair not in self._pairs:
            return
        self._pairs.remove(pair)
        for each in pair.sockets.values():
            each.close()
        if pair.channel is not None:
            pair.channel.is_logged_on = False
            pair.channel.held.clear()
            pair.channel.note(remark, sender=by)

    def _pair_of(self, channel: Channel) -> _ConnectionPair | None:
        return next((pair for pair in self._pairs if pair.channel is channel), None)
