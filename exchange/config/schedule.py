"""Works out from a schedule's table which phases begin when, on a given day."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta, tzinfo
from hashlib import blake2b
from typing import NamedTuple

from exchange.config.schema import CallTable, Config, ScheduleTable
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.enums import Auction, ClosingStage, Phase, TradingSession

_EPOCH = date(1970, 1, 1)


def day_of(nanoseconds: int, zone: tzinfo) -> int:
    """Returns the local date, in days since 1970."""
    return day_number(datetime.fromtimestamp(nanoseconds // SECOND, zone).date())


def day_number(day: date) -> int:
    return (day - _EPOCH).days


def date_of(day: int) -> date:
    return _EPOCH + timedelta(days=day)


def moment(day: int, at: time, zone: tzinfo) -> int:
    return int(datetime.combine(date_of(day), at, zone).timestamp()) * SECOND


class PhaseChange(NamedTuple):
    """A phase that a schedule tells its books to enter."""

    phase: Phase
    trading_session: TradingSession = TradingSession.REGULAR
    auction: Auction = Auction.OPENING
    awaits_underlying: bool = False  # if so, the book stays in pre-open until the underlying trades
    stage: ClosingStage = ClosingStage.ENTRY


CLOSED = PhaseChange(Phase.CLOSED, TradingSession.NONE)


class AuctionTimes(NamedTuple):
    """The times of an auction. It uncrosses up to `random_window` before or after `open`."""

    pre_open: int
    no_cancel: int  # 0 if the auction has no no-cancel stage
    open: int
    random_window: int

    def later(self, by: int) -> "AuctionTimes":
        return AuctionTimes(
            self.pre_open + by,
            self.no_cancel and self.no_cancel + by,
            self.open + by,
            self.random_window,
        )


# The operator's new times, by an auction's number. None cancels that auction.
MovedAuctions = Mapping[int, AuctionTimes | None]


def needs_secret(config: Config) -> bool:
    """Whether an auction has a random moment, with no seed in the file to draw it from."""
    calls = [
        call
        for each in config.schedules
        for call in (each, each.early, each.extended, *each.auctions)
        if call is not None
    ]
    is_random = any(call.random_seconds for call in calls)
    return is_random and "seed" not in config.venue.model_fields_set


@dataclass(frozen=True, eq=False)
class Schedule:
    table: ScheduleTable
    zone: tzinfo
    seed: str = field(default="0", repr=False)
    # The same table gives a book with a closing call, or stages after its close, more changes.
    has_closing_call: bool = False
    has_after_close: bool = False

    def on(self, day: int, moves: MovedAuctions) -> list[tuple[int, PhaseChange]]:
        if not self.trades_on(day):
            return []
        changes = [*self._early(day), *self._opening(day)]
        for number, auction in enumerate(self.auctions(day), 1):
            if (moved := moves.get(number, auction)) is not None:
                changes += self._changes(moved, TradingSession.REGULAR, Auction.INTRADAY)
        is_staged = self.has_closing_call or self.has_after_close
        changes += self._equity_close(day) if is_staged else self._closing(day)
        changes.sort(key=lambda change: change[0])
        return self._with_stages(changes) if self.has_closing_call else changes

    def auctions(self, day: int) -> list[AuctionTimes]:
        """Returns the published intraday auctions, less those that an early close cuts off."""
        auctions, end = [], self.continuous(day)[1]
        for table in self.table.auctions if self.trades_on(day) else []:
            auction = self._auction_times(table, day)
            while auction.open + auction.random_window < end:
                auctions.append(auction)
                auction = auction.later((table.every_minutes or 24 * 60) * 60 * SECOND)
        return sorted(auctions)

    def continuous(self, day: int) -> tuple[int, int]:
        """Returns when the regular session is sure to have opened, and its pre-close or close."""
        schedule, opening = self.table, self._auction_times(self.table, day)
        latest = self._at(day, schedule.latest_open) or opening.open + opening.random_window
        usual_end = self._at(day, schedule.pre_close or schedule.close)
        return latest, usual_end - self._closes_early_by(day)

    def uncross_time(self, auction: AuctionTimes) -> int:
        """Returns the random moment at which an auction uncrosses.

        It comes from a hash, which needs no stored generator, so a restart cannot change it.
        """
        noise = blake2b(f"{self.seed}:{self.table.id}:{auction.open}".encode(), digest_size=8)
        choices = 2 * auction.random_window // MILLISECOND + 1
        draw = int.from_bytes(noise.digest(), "big") % choices
        return auction.open - auction.random_window + draw * MILLISECOND

    def trades_on(self, day: int) -> bool:
        today = date_of(day)
        return today.weekday() in self.table.days and today not in self.table.holidays

    def _early(self, day: int) -> Iterator[tuple[int, PhaseChange]]:
        if self.table.early is not None:
            auction = self._auction_times(self.table.early, day)
            yield from self._changes(auction, TradingSession.EARLY, Auction.OPENING)

    def _opening(self, day: int) -> list[tuple[int, PhaseChange]]:
        times = self._auction_times(self.table, day)
        changes = self._changes(times, TradingSession.REGULAR, Auction.OPENING)
        if latest := self._at(day, self.table.latest_open):
            at, change = changes.pop()
            changes += [(at, change._replace(awaits_underlying=True)), (latest, change)]
        return changes

    def _closing(self, day: int) -> Iterator[tuple[int, PhaseChange]]:
        schedule, early_by = self.table, self._closes_early_by(day)
        extended = None if date_of(day) in schedule.early_closes else schedule.extended
        after = TradingSession.NONE if extended is None else TradingSession.EXTENDED
        for at, phase, session in (
            (schedule.pre_close, Phase.PRE_CLOSE, TradingSession.REGULAR),
            (schedule.closing_no_cancel, Phase.NO_CANCEL, TradingSession.REGULAR),
            (schedule.close, Phase.CLOSED, after),
        ):
            if at is not None:
                yield self._at(day, at) - early_by, PhaseChange(phase, session, Auction.CLOSING)
        if extended is not None:
            yield from self._changes(self._auction_times(extended, day), after, Auction.OPENING)
            yield self._at(day, extended.close), CLOSED

    def _equity_close(self, day: int) -> list[tuple[int, PhaseChange]]:
        """Returns each close, the end of its extension, and the stages after the last one."""
        table, early_by = self.table, self._closes_early_by(day)
        after = table.after_close if self.has_after_close else None
        session = TradingSession.NONE if after is None else TradingSession.EXTENDED
        call = PhaseChange(Phase.CLOSED, session, Auction.CLOSING, stage=ClosingStage.EXTENSION)
        over = call._replace(stage=ClosingStage.OVER)
        close = self._at(day, table.close) - early_by
        changes = [(close, over)]
        if self.has_closing_call:
            extension = table.closing_call.extension_seconds * SECOND
            midnight = moment(day + 1, time(), self.zone)
            changes = [(close, call), (min(close + extension, midnight - 1), over)]
            for at in self._repeated_closes(day, close):
                changes += [(at, call._replace(trading_session=TradingSession.NONE))]
                changes += [(at + extension, over._replace(trading_session=TradingSession.NONE))]
                changes += [(at + extension + MILLISECOND, PhaseChange(Phase.OPEN))]
        if after is not None:
            for at_time, phase in ((after.cancels, Phase.POST_CLOSE), (after.open, Phase.EXTENDED)):
                if at_time is not None:
                    changes.append((self._at(day, at_time) - early_by, over._replace(phase=phase)))
            end = over._replace(trading_session=TradingSession.NONE)
            changes.append((self._at(day, after.close) - early_by, end))
        return changes

    def _repeated_closes(self, day: int, last: int) -> range:
        call = self.table.closing_call
        step = (call.every_minutes or 24 * 60) * 60 * SECOND
        room = (call.imbalance_seconds + call.extension_seconds + 1) * SECOND
        return range(self.continuous(day)[0] + step, last - room, step)

    def _with_stages(self, changes: list[tuple[int, PhaseChange]]) -> list[tuple[int, PhaseChange]]:
        """Adds the stages before each closing call. They leave the phase as it is."""
        call = self.table.closing_call
        stages = [
            (at - seconds * SECOND, stage)
            for at, change in changes
            if change.stage is ClosingStage.EXTENSION
            for seconds, stage in (
                (call.imbalance_seconds, ClosingStage.IMBALANCE),
                (call.loc_only_seconds, ClosingStage.LOC_ONLY),
            )
            if seconds
        ]
        staged: list[tuple[int, PhaseChange]] = []
        both: list[tuple[int, PhaseChange | ClosingStage]] = [*changes, *stages]
        for at, news in sorted(both, key=lambda each: each[0]):
            before = staged[-1][1] if staged else CLOSED
            if not isinstance(news, PhaseChange):
                if before.phase is not Phase.CLOSED:  # a very short day may not have begun
                    staged.append((at, before._replace(stage=news)))
            elif (
                news.stage is ClosingStage.ENTRY
                and before.stage.value < ClosingStage.EXTENSION.value
            ):
                staged.append((at, news._replace(stage=before.stage)))
            else:
                staged.append((at, news))
        # Of the end of an extension and a stage that begins just then, only the second is needed.
        ends = {at for at, change in staged if change.phase in (Phase.POST_CLOSE, Phase.EXTENDED)}
        return [each for each in staged if each[1].phase is not Phase.CLOSED or each[0] not in ends]

    def _changes(
        self, auction: AuctionTimes, session: TradingSession, kind: Auction
    ) -> list[tuple[int, PhaseChange]]:
        times = {
            Phase.PRE_OPEN: auction.pre_open,
            Phase.NO_CANCEL: auction.no_cancel,
            Phase.OPEN: self.uncross_time(auction),
        }
        return [(at, PhaseChange(phase, session, kind)) for phase, at in times.items() if at]

    def _auction_times(self, table: CallTable, day: int) -> AuctionTimes:
        times = [self._at(day, at) for at in (table.pre_open, table.no_cancel, table.open)]
        return AuctionTimes(times[0], times[1], times[2], table.random_seconds * SECOND)

    def _closes_early_by(self, day: int) -> int:
        """Returns how much earlier than usual the books close on that day."""
        close = self.table.early_closes.get(date_of(day), self.table.close)
        return self._at(day, self.table.close) - self._at(day, close)

    def _at(self, day: int, at: time | None) -> int:
        return 0 if at is None else moment(day, at, self.zone)
