"""Sends a log's requests in order, each when it is due and has the answers that it depends on."""

import heapq
import time
from collections import Counter
from collections.abc import Callable
from functools import partial

from exchange.client.initiator import Pairs
from exchange.client.pace import Pace
from exchange.client.replies import VenueError
from exchange.fix import tag
from exchange.fix.values import SECOND
from exchange.fix.version import Version
from exchange.send.answers import Answers
from exchange.send.connection import Connection, Destination, Note, Outgoing
from exchange.send.ids import UNKNOWN, Ids, Sent
from exchange.send.log import Direction, Log, Request
from exchange.send.messages import SESSION_REJECT, unique_tag
from exchange.send.rewrite import Rewriter, is_required

_POLL_SECONDS = 0.05  # how often the sessions that are not sending are read
_QUIET_SECONDS = 1  # without a report, after which no more are expected
_LONGEST_LINGER = 30
_LOGOUT_SECONDS = 5


class Sender:
    def __init__(
        self, log: Log, to: Destination, rewriter: Rewriter, speed: float, longest_pause: float
    ) -> None:
        self.here = Answers()
        self.notes: Counter[Note] = Counter()
        self.connections: dict[str, Connection] = {}  # by the logged SenderCompID
        self.sessions: list[Direction] = []
        self.sent = 0
        self.is_finished = False
        self.pace = Pace(speed, self._idle, longest_pause)
        self.rewriter = rewriter
        self._log = log
        self._to = to
        self._longest_pause = longest_pause
        self._ids = Ids(log.answers, self.here)
        self._current: Connection | None = None
        self._polled_at = 0.0
        self._slow: list[tuple[float, int]] = []  # a heap of requests, by when their answers end

    def log_on(self, session: Direction, comp_id: str | None, version: Version | None) -> None:
        """A client that has sessions with several venues in the log gets one session here."""
        if session.sender not in self.connections:
            connection = Connection(len(self.connections), self._to, self.here, self.notes)
            target = session.target or "EXCHANGE"
            connection.log_on(comp_id or session.sender, target, version or session.version)
            self.connections[session.sender] = connection
        self.sessions.append(session)

    def run(self, reached: Callable[[int], None]) -> None:
        for request in self._log.requests(self.sessions):
            if request.time:
                self.pace.wait_for(request.time / SECOND)
            self._poll_others()
            connection = self._turn_to(request)
            outgoing = self._prepare(connection, request)
            self.sent += 1
            connection.send(outgoing)
            self._note_if_slow(request)
            reached(self.sent)
        for connection in self.connections.values():
            connection.await_answers(lambda _: True)
        self._linger()
        self.is_finished = True

    def log_out(self) -> list[str]:
        """Ends each session that is still open, and returns what went wrong in doing so."""
        problems = []
        for connection in self.connections.values():
            try:
                connection.session.log_out(_LOGOUT_SECONDS)
            except VenueError as error:
                problems.append(f"{connection.comp_id} could not log out: {error}")
        return problems

    def close(self) -> None:
        for connection in self.connections.values():
            connection.session.drop()
        self._ids.close()
        self.here.close()

    def _turn_to(self, request: Request) -> Connection:
        """Keeps the log's order between sessions, since it decides who trades with whom."""
        connection = self.connections[request.session.sender]
        if connection is not self._current:
            for other in self.connections.values():
                if other is not connection and (other.unread or other.unanswered):
                    other.await_answers(partial(_was_answered_before, request))
        self._current = connection
        return connection

    def _prepare(self, connection: Connection, request: Request) -> Outgoing:
        msg_type, fields = self.rewriter.body(request.frame, connection.version)
        if _may_overtake(msg_type, fields):
            connection.await_answers(partial(_was_answered_before, request))
        named = self._ids.named_by(request, msg_type, fields)
        if any(each.request in connection.unread for each in named.values()):
            connection.settle()  # which may give them other ids
            named = self._ids.named_by(request, msg_type, fields)
        own = unique_tag(msg_type, fields)
        is_repeat = own in named and self._ids.is_repeat(request, named[own])
        earlier = [n for n in named if n != tag.ORDER_ID and (n != own or is_repeat)]
        fields = [(n, self._ids.as_sent(request, n, v) if n in earlier else v) for n, v in fields]
        if any(number in (tag.ORDER_ID, tag.EXEC_ID) for number, _ in fields):
            fields = self._with_venue_ids(connection, request, msg_type, fields, named)
        if is_repeat or not own:
            return Outgoing(request, msg_type, fields, None)

        def with_own_ids(new_id: Callable[[], str] | None) -> Pairs:
            self.notes[Note.RENAMED] += new_id is not None
            assign = partial(self._ids.assign, request, own)
            return [(n, assign(v, new_id) if n == own else v) for n, v in fields]

        rename = partial(with_own_ids, connection.session.new_id)
        if connection.has_met_used_id or (own in named and self._ids.is_taken(named[own])):
            return Outgoing(request, msg_type, rename(), None)
        return Outgoing(request, msg_type, with_own_ids(None), rename)

    def _with_venue_ids(
        self,
        connection: Connection,
        request: Request,
        msg_type: str,
        fields: Pairs,
        named: dict[int, Sent],
    ) -> Pairs:
        """Maps OrderID and ExecID, once this venue has sent its own."""
        given = dict(fields)
        by_client_id = tag.ORIG_CL_ORD_ID if msg_type in ("F", "G") else tag.CL_ORD_ID
        order = named.get(tag.ORDER_ID) or named.get(by_client_id)
        new: dict[int, bytes] = {}
        # A client that has had no answer yet makes an OrderID up, and does not wait.
        if given.get(tag.ORDER_ID, UNKNOWN) != UNKNOWN:
            if order is not None:
                connection.await_answers(lambda each: each.number == order.request)
            new[tag.ORDER_ID] = self._ids.order_id(order) if order else b""
        if tag.EXEC_ID in given and msg_type == "Q":
            find = self._ids.exec_id_finder(request, given[tag.EXEC_ID])
            if find is not None:
                self._wait_until(find, self._longest_pause)
            new[tag.EXEC_ID] = find() if find else b""
        self.notes[Note.NO_COUNTERPART] += not all(new.values())
        # Another venue may find an order by OrderID alone, where this one needs its ClOrdID.
        if order and by_client_id not in named and SESSION_REJECT not in request.logged.kinds:
            if by_client_id not in given and is_required(
                connection.version, msg_type, by_client_id
            ):
                fields = [*fields, (by_client_id, order.id)]
            elif given.get(by_client_id) == UNKNOWN:
                new[by_client_id] = order.id
        return [(number, new[number] or UNKNOWN if number in new else v) for number, v in fields]

    def _note_if_slow(self, request: Request) -> None:
        now = time.monotonic()
        while self._slow and self._slow[0][0] < now:
            heapq.heappop(self._slow)
        took = (request.logged.last_time - request.time) / SECOND
        if _QUIET_SECONDS / 2 < took <= self._longest_pause:
            heapq.heappush(self._slow, (now + took + _QUIET_SECONDS, request.number))

    def _linger(self) -> None:
        """Waits for later answers, such as fills, for as long as they took in the log."""
        for due, number in sorted(self._slow):
            self._wait_until(partial(self._is_as_logged, number), due - time.monotonic())
        connections, began = self.connections.values(), time.monotonic()

        def is_quiet() -> bool:
            last = max(began, *(each.last_report for each in connections))
            return time.monotonic() >= last + _QUIET_SECONDS

        self._wait_until(is_quiet, _LONGEST_LINGER)

    def _is_as_logged(self, request: int) -> bool:
        return self.here.outcome(request).is_like(self._log.answers.outcome(request))

    def _wait_until(self, done: Callable[[], object], seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while not done() and time.monotonic() < deadline:
            self._idle(_POLL_SECONDS)

    def _idle(self, seconds: float) -> None:
        connection = self._current or next(iter(self.connections.values()))
        connection.poll(min(seconds, _POLL_SECONDS))
        self._poll_others()

    def _poll_others(self) -> None:
        if time.monotonic() >= self._polled_at + _POLL_SECONDS:
            for connection in self.connections.values():
                connection.poll(0)
            self._polled_at = time.monotonic()


def _may_overtake(msg_type: str, fields: Pairs) -> bool:
    """A query or a post-only order does not queue behind the requests in a speed bump."""
    return msg_type not in ("D", "F", "G") or any(
        number == tag.EXEC_INST and b"6" in value for number, value in fields
    )


def _was_answered_before(request: Request, earlier: Request) -> bool:
    """It is taken to be so if the log has no answer."""
    return earlier.logged.first_line <= request.line
