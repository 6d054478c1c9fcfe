"""Follows the delay lines. A request is in one for as long as no event has answered it."""

from collections import deque
from collections.abc import Callable
from typing import final

from exchange.market.book.delay_line import DelayLine
from exchange.market.commands import GatewayReject, ListingRules, Order, Request, RoutedOrder
from exchange.market.enums import ExecType
from exchange.market.events import Execution, JournalledEvent, RequestRejected
from exchange.market.orders import contra_of, instructions_of
from exchange.market.state import DelayedRequest, EngineState


@final
class _Line:
    def __init__(self, rules: ListingRules) -> None:
        self.rules = rules
        self.delays = DelayLine()
        self.waiting: deque[DelayedRequest] = deque()

    def add(
        self, request: Request | RoutedOrder, time: int, open_order: Order | None = None
    ) -> None:
        order = request if type(request) is Order else open_order or self._order(request.order_id)
        scripted = 0 if order is None else instructions_of(order).delay
        due = time + scripted
        if not scripted and type(request) is not GatewayReject:
            due += self.delays.draw(self.rules)
        last_due = self.waiting[-1].due if self.waiting else 0
        self.waiting.append(DelayedRequest(max(due, last_due), request))

    def _order(self, order_id: int) -> Order | None:
        for each in self.waiting:
            if type(each.request) is Order and each.request.order_id == order_id:
                return each.request
        return None

    def holds(self, order_id: int) -> bool:
        return any(_is_about(each.request, order_id) for each in self.waiting)


@final
class DelayLines:
    def __init__(self, admit: Callable[[RoutedOrder], None]) -> None:
        self._lines: dict[str, _Line] = {}
        self._feeders: dict[str, list[_Line]] = {}  # ATX's lines, by their host
        self._admit = admit

    def restore(self, state: EngineState) -> None:
        self.on_listing(state.rules)
        line = self._lines[state.rules.listing]
        line.delays.draws = state.draws
        line.waiting.extend(state.delayed)

    def save(self, listing: str) -> tuple[int, list[DelayedRequest]]:
        line = self._lines[listing]
        return line.delays.draws, list(line.waiting)

    def on_listing(self, rules: ListingRules) -> None:
        line = self._lines.setdefault(rules.listing, _Line(rules))
        if line.rules.atx is not None and line in self._feeders.get(line.rules.atx.host, []):
            self._feeders[line.rules.atx.host].remove(line)
        line.rules = rules
        if rules.atx is not None:
            self._feeders.setdefault(rules.atx.host, []).append(line)

    def on_unanswered(self, request: Request, time: int, open_order: Order | None) -> None:
        """Queues a request behind its order's earlier requests, in whichever line they wait."""
        line = self._lines[request.listing]
        for feeder in self._feeders.get(request.listing, []):
            if feeder.holds(request.order_id):
                line = feeder
        if line.rules.atx is not None and not line.rules.max_delay and not line.waiting:
            line = self._lines[line.rules.atx.host]
        line.add(request, time, open_order)

    def on_routed(self, order: Order, time: int) -> None:
        line, routed = self._lines[order.listing], RoutedOrder(order.listing, order.order_id)
        if line.rules.max_delay:
            line.add(routed, time)
        else:
            self._admit(routed)

    def on_answer(self, event: Execution | RequestRejected) -> None:
        """Removes the request that an event answers. Those ahead of it have left before it."""
        for line in [self._lines[event.listing], *self._feeders.get(event.listing, [])]:
            for index, each in enumerate(line.waiting):
                if answers(event, each.request):
                    del line.waiting[index]
                    self._pass_on(line, index)
                    return

    def pass_time(self, time: int, inclusive: bool) -> None:
        """Releases what leaves a line with no event: routed orders, and requests behind them."""
        for host, feeders in self._feeders.items():
            for line in feeders:
                while line.waiting and line.waiting[0].due < time + inclusive:
                    self._pass_on(line, 1)
            waiting = self._lines[host].waiting if host in self._lines else deque()
            while waiting and type(waiting[0].request) is RoutedOrder and waiting[0].due <= time:
                self._pass_on(self._lines[host], 1)

    def flush(self, listing: str) -> None:
        """A delisting empties the line at once."""
        line = self._lines[listing]
        self._pass_on(line, len(line.waiting))

    def _pass_on(self, line: _Line, count: int) -> None:
        """Moves on those of the first `count` requests that need no event. The others stay."""
        staying = []
        for _ in range(count):
            delayed = line.waiting.popleft()
            if type(delayed.request) is RoutedOrder:
                self._admit(delayed.request)
            elif line.rules.atx is not None:
                self._lines[line.rules.atx.host].add(delayed.request, delayed.due)
            else:
                staying.append(delayed)
        line.waiting.extendleft(reversed(staying))


def answers(event: JournalledEvent, request: Request | RoutedOrder) -> bool:
    if type(event) is Execution and type(request) is Order:
        is_first = event.exec_type is ExecType.NEW or event.exec_type is ExecType.REJECTED
        return is_first and event.order.order_id == request.order_id
    return isinstance(event, Execution | RequestRejected) and event.request == request


def _is_about(request: Request | RoutedOrder, order_id: int) -> bool:
    contra = contra_of(request) if type(request) is Order else None
    return request.order_id == order_id or (contra is not None and contra.order_id == order_id)
