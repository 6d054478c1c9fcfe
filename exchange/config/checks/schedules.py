"""Checks that the times of a schedule come in order."""

from collections.abc import Iterator
from datetime import time
from itertools import pairwise

from exchange.config.schema import CallTable, ScheduleTable

_LONGEST_NO_CANCEL = 120  # seconds


def schedule_problems(schedule: ScheduleTable) -> Iterator[str]:
    """Yields problems that the caller appends to the table's name."""
    earliest = min([schedule.close, *schedule.early_closes.values()])
    if not schedule.pre_open <= schedule.open < earliest:
        yield ": pre_open, open and every close must come in that order"
        return
    calls: dict[str, CallTable | None] = {"": schedule, ".early": schedule.early}
    calls |= {f".auctions[{number}]": each for number, each in enumerate(schedule.auctions, 1)}
    for name, call in (calls | {".extended": schedule.extended}).items():
        yield from (f"{name}: {each}" for each in (_call_problems(call) if call else []))
    if schedule.closing_no_cancel is not None:
        if schedule.pre_close is None:
            yield ".closing_no_cancel: it needs pre_close"
        if _seconds(schedule.close) - _seconds(schedule.closing_no_cancel) > _LONGEST_NO_CANCEL:
            yield ".closing_no_cancel: a no-cancel stage lasts at most two minutes"
    if (after := schedule.after_close) is not None and not (after.cancels or after.open):
        yield ".after_close: it needs cancels, open or both"
    for (earlier, at), (later, then) in pairwise(_times_in_order(schedule)):
        if at > then:
            yield f": {earlier} must not come after {later}"
    closing = _seconds(schedule.close) - _seconds(schedule.pre_close or schedule.close)
    if _seconds(earliest) - closing <= max(_end(schedule), _seconds(schedule.latest_open)):
        yield ": every close, and its pre-close, must come after the opening"


def closing_call_problems(schedule: ScheduleTable) -> Iterator[str]:
    """Yields the problems that matter only if a book on the schedule has a closing call."""
    call, after = schedule.closing_call, schedule.after_close
    if call.loc_only_seconds > call.imbalance_seconds:
        yield ".closing_call: loc_only_seconds must not be more than imbalance_seconds"
    if call.every_minutes is not None:
        if call.imbalance_seconds + call.extension_seconds >= call.every_minutes * 60:
            yield ".closing_call: the imbalance and the extension must fit in every_minutes"
        if schedule.auctions:
            yield ".closing_call: every_minutes cannot be combined with intraday auctions"
    if after is not None:
        first = after.cancels or after.open or after.close
        if _seconds(first) < _seconds(schedule.close) + call.extension_seconds:
            yield ".after_close: it must not begin until an extension of the closing call has ended"


def _call_problems(call: CallTable) -> Iterator[str]:
    start = _seconds(call.no_cancel or call.pre_open)
    if not _seconds(call.pre_open) <= start <= _seconds(call.open) - call.random_seconds:
        yield "pre_open, no_cancel and open less random_seconds must come in that order"
    if call.no_cancel is not None and _end(call) - start > _LONGEST_NO_CANCEL:
        yield "a no-cancel stage lasts at most two minutes, random_seconds included"


def _times_in_order(schedule: ScheduleTable) -> Iterator[tuple[str, int]]:
    if schedule.early is not None:
        yield "early.open", _end(schedule.early)
    yield "pre_open", _seconds(schedule.pre_open)
    yield "open", _end(schedule)
    if schedule.latest_open is not None:
        yield "latest_open", _seconds(schedule.latest_open)
    yield from _auction_times(schedule)
    for key in ("pre_close", "closing_no_cancel", "close"):
        if getattr(schedule, key) is not None:
            yield key, _seconds(getattr(schedule, key))
    for key in ("cancels", "open", "close") if schedule.after_close is not None else ():
        if (at := getattr(schedule.after_close, key)) is not None:
            yield f"after_close.{key}", _seconds(at)
    if schedule.extended is not None:
        yield "extended.pre_open", _seconds(schedule.extended.pre_open)
        yield "extended.open", _end(schedule.extended)
        yield "extended.close", _seconds(schedule.extended.close)


def _auction_times(schedule: ScheduleTable) -> Iterator[tuple[str, int]]:
    spans, close = [], _seconds(schedule.pre_close or schedule.close)
    for number, auction in enumerate(schedule.auctions, 1):
        step = (auction.every_minutes or 24 * 60) * 60
        for shift in range(0, max(1, close - _end(auction)), step):
            spans.append((_seconds(auction.pre_open) + shift, _end(auction) + shift, number))
    for start, end, number in sorted(spans):
        yield f"auctions[{number}].pre_open", start
        yield f"the end of auctions[{number}]", end + 1


def _end(call: CallTable) -> int:
    return _seconds(call.open) + call.random_seconds


def _seconds(at: time | None) -> int:
    return 0 if at is None else at.hour * 3600 + at.minute * 60 + at.second
