"""Measures from the journal how well each market maker has met its obligations, day by day."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from pydantic import ConfigDict, with_config

from exchange.audit.rows import Row
from exchange.audit.text import iso_time
from exchange.config.schedule import date_of
from exchange.fix.values import MILLISECOND
from exchange.journal.entries import (
    Assignment,
    ClockSet,
    Entry,
    NewDay,
    Obligations,
    Sent,
    Started,
    Step,
)
from exchange.journal.segments import Segments
from exchange.market.commands import Delist, ListingRules, Order, book_and_symbol
from exchange.market.enums import NEVER, ExecType, OrderLocation, Phase, Side, Status
from exchange.market.events import Execution, QueuePosition, TradingStatus
from exchange.market.orders import instructions_of, is_leg
from exchange.market.prices import UNIT, band
from exchange.state.records import Snapshot
from exchange.state.recovery import oldest_snapshot

PRESENCE_COLUMNS = """time day book product member counted_seconds covered_seconds presence_percent
required_percent met whole_day""".split()


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class SeriesPresence:
    """A market maker's time in one series."""

    symbol: str
    """The symbol of the series."""
    counted_seconds: float
    """For how long it traded continuously while its class was stable."""
    covered_seconds: float
    """For how much of that time the member showed the size within the spread."""


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class Presence:
    """How a market maker has met its obligations in one product on one day."""

    time: str
    """The time up to which it is measured, in ISO 8601 and UTC."""
    day: str
    """The day in the venue's time zone, such as "2031-03-17"."""
    book: str
    """The id of the book that lists the series."""
    product: str
    """The id of the product."""
    member: int
    """The market maker's member id."""
    counted_seconds: float
    """The time that counts, summed over the series."""
    covered_seconds: float
    """The part of that time in which the member covered the series."""
    presence_percent: float | None
    """Covered over counted time, rounded down to two decimals. It is null if no time counts."""
    required_percent: float
    """The presence that the assignment asks for."""
    met: bool | None
    """Whether the presence is at least that. It is null if no time counts."""
    whole_day: bool
    """This is false if the start of the day has been archived, and so is left out."""
    series: list[SeriesPresence]
    """The times in each series."""


@dataclass
class _Tally:
    """One assignment's nanoseconds on one day, by symbol."""

    required: int = 0
    counted: dict[str, int] = field(default_factory=dict)
    covered: dict[str, int] = field(default_factory=dict)


class _Series:
    """A contract's phase, and the quotes and firm orders in it."""

    def __init__(self, listing: str, since: int) -> None:
        self.book, self.symbol = book_and_symbol(listing)
        self.product = ""
        self.is_open = False
        self.since = since  # the time before this has been tallied
        self.orders: dict[int, tuple[Order, int, int]] = {}  # with what is left, and what is shown

    def keep(self, order: Order, filled: int, shown: int) -> None:
        instructions, left = instructions_of(order), order.quantity - filled
        is_firm = order.attribution is not None and order.attribution.account_type == b"IN"
        if is_firm or instructions.quote_id:
            shown = max(0, min(shown, left, instructions.display or left))
            self.orders[order.order_id] = order, left, shown

    def on_execution(self, event: Execution) -> None:
        _, _, shown = self.orders.pop(event.order.order_id, (None, 0, 0))
        if event.status in (Status.NEW, Status.PARTLY_FILLED):
            traded = event.last_quantity if event.exec_type is ExecType.FILL else 0
            self.keep(event.order, event.filled, shown - traded)

    def on_queued(self, order_id: int) -> None:
        if order_id in self.orders:
            order, left, _ = self.orders[order_id]
            self.keep(order, order.quantity - left, left)

    def is_covered(self, terms: Assignment) -> bool:
        bids: dict[int, int] = {}
        offers: dict[int, int] = {}
        for order, _, shown in self.orders.values():
            if order.member == terms.member and shown and order.price is not None:
                sizes = bids if order.side is Side.BUY else offers
                sizes[order.price] = sizes.get(order.price, 0) + shown
        if not (bids and offers):
            return False
        bid, offer = max(bids), min(offers)
        has_size = min(bids[bid], offers[offer]) >= terms.size
        return has_size and offer - bid <= band(terms.spread, bid)


class PresenceMeter:
    """Follows a journal's events. It keeps its place, so it reads no batch into its sums twice."""

    def __init__(self) -> None:
        self._position = -1  # of the last batch followed
        self._series: dict[str, _Series] = {}
        self._obligations = Obligations()
        self._tallies: dict[int, dict[tuple[str, str, int], _Tally]] = {}  # by day
        self._ends: dict[int, int] = {}  # of the days that are over
        self._partial_days: set[int] = set()
        self._day = 0
        self._time = 0  # as far as the measurement has come
        self._last_sent = 0  # the venue was still running then, even if nothing has happened since
        self._ahead = 0  # how far the trading clock is ahead of the wall clock
        self._started: int | None = None  # on the wall clock, while a start is catching up

    def read(self, segments: Segments, until: int = NEVER) -> Iterator[int]:
        """Follows the new batches before position `until`, and yields the position of each."""
        if segments.first() > max(self._position, 0):
            begin, snapshot = oldest_snapshot(segments)
            self._restore(snapshot)
            self._position = begin - 1
        else:
            begin = max(self._position, 0)
        for position, batch in segments.batches(begin):
            if position >= until:
                return
            if position > self._position:
                self._position = position
                for entry in batch:
                    self._follow(entry)
            yield position

    def days(self) -> list[int]:
        return sorted({*self._tallies, self._day})

    def presence(self, day: int, now: int = 0) -> list[Presence]:
        """Give `now` only if the journal has been read as far as it went at that time."""
        self._tally_all(max(now or self._last_sent, self._time))
        time, date = iso_time(self._ends.get(day, self._time)), date_of(day).isoformat()
        rows = []
        for key, tally in sorted(self._tallies.get(day, {}).items()):
            # Whole milliseconds, so that the nanosecond between two steps decides nothing.
            times = {
                symbol: (_milliseconds(counted), _milliseconds(tally.covered[symbol]))
                for symbol, counted in sorted(tally.counted.items())
            }
            counted, covered = map(sum, zip(*times.values(), strict=True))
            rows.append(
                Presence(
                    time,
                    date,
                    *key,
                    counted_seconds=counted / 1000,
                    covered_seconds=covered / 1000,
                    presence_percent=covered * 10_000 // counted / 100 if counted else None,
                    required_percent=tally.required * 100 / UNIT,
                    met=covered * UNIT >= tally.required * counted if counted else None,
                    whole_day=day not in self._partial_days,
                    series=[SeriesPresence(s, a / 1000, b / 1000) for s, (a, b) in times.items()],
                )
            )
        return rows

    def _restore(self, snapshot: Snapshot) -> None:
        self._partial_days |= {self._day, snapshot.day}
        self._ends[self._day] = self._time
        self._ends.pop(snapshot.day, None)
        self._day, self._time = snapshot.day, max(self._time, snapshot.time)
        self._obligations, self._ahead = snapshot.obligations, snapshot.clock_ahead
        self._series, self._started = {}, None
        for book in snapshot.market.books:
            if book.listed and (series := self._list(book.rules)) is not None:
                series.is_open = book.trading_status.phase is Phase.OPEN
                for each in book.orders:
                    shown = each.display_qty if each.location is OrderLocation.LIVE else 0
                    series.keep(each.order, each.filled, shown)

    def _follow(self, entry: Entry) -> None:
        if isinstance(entry, Step):
            self._on_step(entry)
        elif isinstance(entry, Sent) and self._started is None:
            self._last_sent = entry.time + self._ahead
        elif isinstance(entry, ClockSet):
            self._ahead = entry.ahead
        elif isinstance(entry, NewDay):
            self._tally_all(entry.time)
            self._ends[self._day], self._day = entry.time, entry.day
        elif isinstance(entry, Started):  # nothing has traded since the last sign of life
            self._tally_all(max(self._last_sent, self._time))
            self._started = entry.time
        elif isinstance(entry, Obligations):
            self._tally_all(entry.time)
            if self._started is not None and self._obligations.assignments:  # a start wrote it
                self._ahead = entry.time - self._started
            self._obligations, self._started = entry, None

    def _on_step(self, step: Step) -> None:
        command = None if step.failed else step.command
        if isinstance(command, ListingRules) and command.listing not in self._series:
            self._list(command)
        for event in step.events:
            if (series := self._series.get(event.listing)) is not None:
                self._tally(series, event.time)
                if isinstance(event, TradingStatus):
                    series.is_open = event.phase is Phase.OPEN
                elif isinstance(event, QueuePosition):
                    series.on_queued(event.order_id)
                elif isinstance(event, Execution) and not is_leg(event.order):
                    series.on_execution(event)
        self._time = max(self._time, step.time)
        if isinstance(command, ListingRules | Delist) and command.listing in self._series:
            self._tally(self._series[command.listing], step.time)
            if isinstance(command, Delist):
                del self._series[command.listing]
            else:
                self._list(command)

    def _list(self, rules: ListingRules) -> _Series | None:
        if rules.contract is None:
            return None
        series = self._series.setdefault(rules.listing, _Series(rules.listing, self._time))
        series.product = "" if rules.contract.legs else rules.contract.product
        return series

    def _tally_all(self, time: int) -> None:
        self._time = max(self._time, time)
        for series in self._series.values():
            self._tally(series, time)

    def _tally(self, series: _Series, time: int) -> None:
        """Adds the time since the series last changed."""
        passed, series.since = max(0, time - series.since), max(time, series.since)
        is_stable = series.product not in self._obligations.unstable
        counted = passed if series.is_open and is_stable and self._started is None else 0
        for terms in self._obligations.assignments:
            if terms.product == series.product:
                today, symbol = self._tallies.setdefault(self._day, {}), series.symbol
                tally = today.setdefault((series.book, terms.product, terms.member), _Tally())
                covered = counted if counted and series.is_covered(terms) else 0
                tally.required = terms.presence
                tally.counted[symbol] = tally.counted.get(symbol, 0) + counted
                tally.covered[symbol] = tally.covered.get(symbol, 0) + covered


def _milliseconds(nanoseconds: int) -> int:
    return (nanoseconds + MILLISECOND // 2) // MILLISECOND


def presence_rows(segments: Segments, reached: Callable[[int], None] | None) -> Iterator[Row]:
    meter = PresenceMeter()
    for position in meter.read(segments):
        if reached is not None:
            reached(position)
    for day in meter.days():
        for each in meter.presence(day):
            row: Row = {column: getattr(each, column) for column in PRESENCE_COLUMNS}
            yield row | {"book": each.book.encode(), "product": each.product.encode()}
