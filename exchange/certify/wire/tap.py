"""The tap is a proxy between a broker and the venue.

It logs every message, and can hold a message back, damage it or cut the connection.

FIX numbers its messages, so a request that is held would hold up all that follow it. The tap
therefore sets such a request aside. It sends the venue a Heartbeat with the request's number, and
hands over the request itself through the HTTP API when its turn comes.
"""

import re
import select
import socket
import ssl
import time
from collections.abc import Callable

from exchange.certify.brokers.engine import timestamp
from exchange.certify.wire.address import Address, prepared, read
from exchange.certify.wire.channel import Channel, LoggedMessage
from exchange.certify.wire.names import Names
from exchange.client.api import Api, path
from exchange.client.replies import VenueError
from exchange.config.schema import SessionTable
from exchange.fix import tag
from exchange.fix.faults import Damage, LenientFramer
from exchange.fix.framing import frame_of
from exchange.fix.message import SESSION_TYPES

_PAUSE_SECONDS = 0.005
_BEGINNING = re.compile(rb"8=FIXT?\.\d\.\d\x01")
_BEGINNING_LENGTH = len(b"8=FIXT.1.1\x01")
_SENDER = re.compile(rb"\x0149=([^\x01]*)")
_SHOWN_BYTES = 40
_DAMAGE_REMARKS = {
    Damage.LOSE: "lost on the way",
    Damage.GARBLE: "given a wrong checksum on the way",
    Damage.DUPLICATE: "delivered twice, the second time with PossDupFlag (43)=Y",
    Damage.SPLIT: "delivered in pieces",
    Damage.REPEAT: "delivered twice, with no PossDupFlag (43)",
}


class _ConnectionPair:
    """A broker's connection, and the one to the venue that goes with it."""

    def __init__(self, broker: socket.socket, venue: socket.socket) -> None:
        self.sockets = {"broker": broker, "venue": venue}
        self.framers = {"broker": LenientFramer(), "venue": LenientFramer()}
        self.channel: Channel | None = None  # None for a session that no scenario looks at
        self.is_identified = False
        self.first_bytes = b""  # the first that the broker sent


class Tap:
    """The tap has no thread. Bytes move only when it is called, so a scenario sets their order."""

    def __init__(
        self,
        listener: socket.socket,
        venue: Address,
        api: Api | None = None,
        tls: ssl.SSLContext | None = None,
    ) -> None:
        """Without the `api` of the harness's own venue, the tap sets no request aside."""
        self.port: int = listener.getsockname()[1]
        self.complaint = ""  # why the latest connection that spoke no FIX was of no use
        self.is_accepting = True
        self._listener = listener
        self._venue = venue
        self._api = api
        self._tls = tls
        self._channels: dict[str, Channel] = {}
        self._pairs: list[_ConnectionPair] = []

    def watch(self, session: SessionTable, names: Names) -> Channel:
        return self._channels.setdefault(session.comp_id, Channel(session, names))

    def pump(self, seconds: float) -> None:
        """Waits up to `seconds` for input. The broker's messages are held until `forward`."""
        ends = {end: (pair, sender) for pair in self._pairs for sender, end in pair.sockets.items()}
        listeners = [self._listener] if self.is_accepting else []
        for each in select.select([*ends, *listeners], [], [], max(0, seconds))[0]:
            if each is self._listener:
                self._accept()
            elif ends[each][0] in self._pairs:
                self._read(*ends[each])

    def forward(
        self,
        channel: Channel,
        must_wait: Callable[[LoggedMessage], bool],
        until: LoggedMessage | None = None,
    ) -> None:
        """Forwards the channel's held messages before `until`, except those that must wait."""
        for logged in list(channel.held):
            if logged is until or (pair := self._pair_of(channel)) is None:
                return
            if not must_wait(logged):
                self._release(pair, channel, logged)
            elif self._can_set_aside(logged):
                self._set_aside(pair, channel, logged)
            elif _is_urgent(channel.held[channel.held.index(logged) + 1 :], logged):
                self._release(pair, channel, logged)
            else:
                return

    def cut(self, channel: Channel | None = None) -> None:
        """Drops one session's connection, or all of them, even those not yet accepted."""
        for pair in list(self._pairs):
            if channel is None or pair.channel is channel:
                self._disconnect(pair, "", "The connection is cut")
        while channel is None and select.select([self._listener], [], [], 0)[0]:
            self._listener.accept()[0].close()

    def close(self) -> None:
        self.cut()
        self._listener.close()

    # Connections

    def _accept(self) -> None:
        broker = prepared(self._listener.accept()[0])
        if self._tls is not None:
            try:
                broker = self._tls.wrap_socket(broker, server_side=True)
            except OSError as error:
                why = getattr(error, "reason", None) or error
                self.complaint = f"A client's TLS handshake failed: {why}."
                return
        try:
            self._pairs.append(_ConnectionPair(broker, self._venue.connect()))
        except OSError as error:
            broker.close()
            raise VenueError(f"no venue takes FIX at {self._venue}: {error}") from error

    def _read(self, pair: _ConnectionPair, sender: str) -> None:
        data = read(pair.sockets[sender])
        if data is None:
            if sender == "broker" and pair.channel is not None:
                self.forward(pair.channel, lambda e: not e.expected and self._can_set_aside(e))
            self._disconnect(pair, sender, f"The {sender} closed the connection")
            return
        if sender == "broker" and not pair.is_identified:
            self._check_is_fix(pair, data)
        for frame in pair.framers[sender].feed(data):
            if not pair.is_identified:
                pair.channel, pair.is_identified = self._channel_for(frame), True
            if (channel := pair.channel) is None:
                self._write(pair, sender, [frame])
            elif sender == "broker":
                channel.held.append(channel.record(sender, frame))
            else:
                self._pass_to_broker(pair, channel, channel.record(sender, frame))

    def _check_is_fix(self, pair: _ConnectionPair, data: bytes) -> None:
        """Bytes that are not FIX never reach the venue, so it cannot report them."""
        first = pair.first_bytes = (pair.first_bytes + data)[:_SHOWN_BYTES]
        may_be_part = len(first) < _BEGINNING_LENGTH and b"8=FIX".startswith(first[:5])
        if not (may_be_part or _BEGINNING.match(first)):
            self.complaint = (
                f"A client sent {first!r}, which is not FIX. Begin with BeginString (8), and end "
                "each field with SOH (0x01). For TLS, give --tls-certificate and --tls-key."
            )

    def _channel_for(self, frame: bytes) -> Channel | None:
        sender = _SENDER.search(frame)
        known = self._channels.get(sender[1].decode("latin-1")) if sender else None
        return known if known is not None and self._pair_of(known) is None else None

    def _pair_of(self, channel: Channel) -> _ConnectionPair | None:
        return next((pair for pair in self._pairs if pair.channel is channel), None)

    def _disconnect(self, pair: _ConnectionPair, by: str, remark: str) -> None:
        if pair not in self._pairs:
            return
        self._pairs.remove(pair)
        for end in pair.sockets.values():
            end.close()
        if (channel := pair.channel) is not None:
            channel.is_logged_on = channel.is_silenced = False
            # A request that is waiting keeps its turn. All else that was held is lost.
            channel.held = [each for each in channel.waiting() if self._can_set_aside(each)]
            for each in channel.held:
                self._set_aside(None, channel, each)
            channel.note(remark, sender=by)

    # Messages

    def _pass_to_broker(
        self, pair: _ConnectionPair, channel: Channel, logged: LoggedMessage
    ) -> None:
        if channel.is_silenced:
            logged.remark = _DAMAGE_REMARKS[Damage.LOSE]
        elif logged.is_status_report():  # a fault is meant for the scenario's own reports
            self._write(pair, "venue", [logged.frame])
        else:
            self._write(pair, "venue", *self._treated(channel, logged))

    def _release(self, pair: _ConnectionPair, channel: Channel, logged: LoggedMessage) -> None:
        if logged.is_set_aside:
            if channel.is_logged_on:
                channel.held.remove(logged)
                self._hand_over(channel, logged)
            return
        channel.held.remove(logged)
        channel.forwarded_seq = max(channel.forwarded_seq, logged.seq)
        if logged.seq in channel.spent and logged.type.encode() not in SESSION_TYPES:
            self._write(pair, "broker", [_heartbeat_for(logged)])
        else:
            self._write(pair, "broker", *self._treated(channel, logged))

    def _can_set_aside(self, logged: LoggedMessage) -> bool:
        """The venue's session layer must itself see a Logout, and a message that breaks a rule."""
        is_plain = logged.is_request and logged.type != "5" and not logged.violation
        return self._api is not None and is_plain

    def _set_aside(
        self, pair: _ConnectionPair | None, channel: Channel, logged: LoggedMessage
    ) -> None:
        if not logged.is_set_aside:
            logged.is_set_aside = True
            channel.spent.add(logged.seq)
            if pair is not None:
                channel.forwarded_seq = max(channel.forwarded_seq, logged.seq)
                self._write(pair, "broker", [_heartbeat_for(logged)])

    def _hand_over(self, channel: Channel, logged: LoggedMessage) -> None:
        assert self._api is not None
        route = path("certification", "sessions", channel.comp_id)
        try:
            if self._treated(channel, logged)[1] in (Damage.LOSE, Damage.GARBLE):
                self._api.call("POST", f"{route}/lose/{logged.seq}")
                channel.spent.update(range(logged.seq, channel.forwarded_seq + 1))
                channel.spent.discard(logged.seq)
            else:
                self._api.call("POST", f"{route}/deliver", frame=logged.frame.decode("latin-1"))
        except VenueError as error:  # the session has just ended, which the tap will see next
            logged.remark = f"not delivered: {error}"

    def _treated(
        self, channel: Channel, logged: LoggedMessage
    ) -> tuple[list[bytes], Damage | None]:
        """Applies any fault that is armed for the message, and notes that it has gone on."""
        damage, packets = channel.injectors[logged.sender].treat(logged.frame)
        logged.passed_at = time.monotonic()
        logged.remark = _DAMAGE_REMARKS[damage] if damage else ""
        return packets, damage

    def _write(
        self, pair: _ConnectionPair, sender: str, packets: list[bytes], damage: Damage | None = None
    ) -> None:
        receiver = "venue" if sender == "broker" else "broker"
        try:
            for packet in packets if pair in self._pairs else []:
                pair.sockets[receiver].sendall(packet)
                time.sleep(_PAUSE_SECONDS if damage is Damage.SPLIT else 0)
        except OSError:
            self._disconnect(pair, receiver, f"The {receiver} closed the connection")


def _is_urgent(behind: list[LoggedMessage], first: LoggedMessage) -> bool:
    """Returns whether a message that cannot be set aside must go, for the sake of those behind it.

    The harness checks a Heartbeat at the tap, so one of those may wait behind a Logout.
    """
    return any(first.type != "5" or not (each.type == "0" or each.is_request) for each in behind)


def _heartbeat_for(request: LoggedMessage) -> bytes:
    """Returns a Heartbeat that uses up the request's MsgSeqNum."""
    now = timestamp()
    kept = (tag.SENDER_COMP_ID, tag.TARGET_COMP_ID, tag.MSG_SEQ_NUM)
    fields = [(tag.MSG_TYPE, "0"), *((number, request.get(number)) for number in kept)]
    fields += [(tag.POSS_DUP_FLAG, "Y"), (tag.SENDING_TIME, now), (tag.ORIG_SENDING_TIME, now)]
    body = "".join(f"{number}={value}\x01" for number, value in fields)
    return frame_of(request.get(tag.BEGIN_STRING).encode(), body.encode())
