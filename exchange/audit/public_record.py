"""Works out again what a subscriber to every book saw, which the journal does not store."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from msgspec.structs import replace

from exchange.journal.entries import CarriedOver, Started, Step
from exchange.journal.segments import Segments
from exchange.market.commands import Command, ListingRules, Subscribe
from exchange.market.events import (
    BookUpdate,
    Event,
    Indicative,
    JournalledEvent,
    Trade,
    TradingStatus,
)
from exchange.market.market import RULES_VERSION, Market
from exchange.market.reconstruction.market import Reconstruction
from exchange.market.reconstruction.orders import Inconsistent
from exchange.market.state import MarketState
from exchange.state.recovery import Diverged, oldest_snapshot, without_texts

PublicEvent = BookUpdate | Indicative | Trade | TradingStatus


class Moment(NamedTuple):
    """The public events of one instant, and the command that came at that instant, if any."""

    time: int
    events: list[PublicEvent]
    command: Command | None = None


def moments(segments: Segments, reached: Callable[[int], None] | None = None) -> Iterator[Moment]:
    """If the journal's start is archived, the first moment shows the oldest snapshot's books."""
    books, begin, time = _Books(), 0, 0
    if segments.first():
        begin, snapshot = oldest_snapshot(segments)
        books.rules, time = snapshot.rules, snapshot.time
        yield from (Moment(time, [], quote) for quote in snapshot.market.quotes)
        yield Moment(time, books.restore(time, snapshot.market))
    for position, batch in segments.batches(begin):
        for entry in batch:
            if isinstance(entry, Step):
                time = entry.time
                try:
                    events = books.run(entry)
                except Inconsistent as error:
                    raise Diverged(f"{segments.locate(position)}: {error}") from error
                yield from _by_time(entry, events)
            elif isinstance(entry, Started):
                books.rules = entry.rules
            elif isinstance(entry, CarriedOver):
                books.reconstruction = None
                yield Moment(time, books.restore(time, entry.market))
        if reached is not None:
            reached(position)


def _by_time(step: Step, events: list[PublicEvent]) -> Iterator[Moment]:
    """Timers that a step ran have their own, earlier times."""
    own: list[PublicEvent] = []
    for time, group in groupby(events, key=lambda event: event.time):
        if time < step.time:
            yield Moment(time, list(group))
        else:
            own += group
    yield Moment(step.time, own, None if step.failed else step.command)


class _Books:
    """Runs each step again.

    Where other trading rules wrote a step and today's give another result, the record wins: the
    books are rebuilt from the recorded events.
    """

    def __init__(self) -> None:
        self.rules = RULES_VERSION
        self.reconstruction: Reconstruction | None = None
        self._market = Market(1)
        self._shown: dict[str, dict[int, BookUpdate]] = {}  # by listing and order, oldest first

    def run(self, step: Step) -> list[PublicEvent]:
        if self.rules != RULES_VERSION:
            self.reconstruction = self.reconstruction or Reconstruction(self._market.save())
            self.reconstruction.follow(step.time, step.command, step.events, step.failed)
        events = self._events_of(step)
        again = [event for event in events if isinstance(event, JournalledEvent)]
        if again != step.events and without_texts(again) != without_texts(step.events):
            if self.reconstruction is None:
                raise Inconsistent("running it again gives other events; see `exchange replay`")
            trades = [event for event in step.events if isinstance(event, Trade)]
            return [*trades, *self.restore(step.time, self.reconstruction.save())]
        if isinstance(step.command, ListingRules) and not step.failed:
            events += self._market.query(step.time, Subscribe(step.command.listing))
        return self._note(events)

    def restore(self, time: int, state: MarketState) -> list[PublicEvent]:
        """Returns the events that lead from the books as they were shown to these."""
        self._market = Market(1)
        self._market.restore(state)
        events: list[Event] = []
        for listing in (book.rules.listing for book in state.books):
            image = self._market.query(time, Subscribe(listing))
            now = {each.order_id: each for each in image if isinstance(each, BookUpdate)}
            for old in self._shown.get(listing, {}).values():
                if old.order_id not in now or now[old.order_id].price != old.price:
                    events.append(replace(old, time=time, size=0))
            events += [Indicative(time, listing), *image]
        return self._note(events)

    def _events_of(self, step: Step) -> list[Event]:
        if step.timer is not None:
            return self._market.run_timer(step.timer, step.failed)
        if step.failed and step.command is not None:
            return self._market.fail(step.time, step.command)
        return self._market.apply(step.time, step.command)

    def _note(self, events: list[Event]) -> list[PublicEvent]:
        for event in events:
            if isinstance(event, BookUpdate):
                shown = self._shown.setdefault(event.listing, {})
                if event.size:
                    shown[event.order_id] = event
                else:
                    del shown[event.order_id]
        return [event for event in events if isinstance(event, PublicEvent)]
