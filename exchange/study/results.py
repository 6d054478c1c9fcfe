"""Runs a trial for every style, delay and seed, and averages over the seeds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from statistics import fmean, stdev

from exchange.study.trial import HORIZONS, STYLES, Latencies, Trial


@dataclass(frozen=True)
class Spread:
    """A measure's mean over the seeds, and its standard deviation. It is not a price spread."""

    mean: float
    deviation: float


@dataclass(frozen=True)
class Result:
    """What one style achieved at one delay, over all the seeds."""

    style: str
    delay_ms: float
    fill_rate: Spread | None
    picked_off: Spread | None
    mark_outs: list[Spread | None]  # one for each horizon


def run_all(
    delays: list[float], latencies: Latencies, seeds: int, seconds: int, done: Callable[[], None]
) -> Iterator[Result]:
    for style in STYLES:
        for delay in delays:
            outcomes = []
            for seed in range(seeds):
                outcomes.append(Trial(style, delay, latencies, seed).run(seconds))
                done()
            marked = [each.mark_outs for each in outcomes if each.mark_outs is not None]
            yield Result(
                style.name,
                delay,
                _spread([100 * each.fill_rate for each in outcomes]),
                _spread([100 * e.picked_off for e in outcomes if e.picked_off is not None]),
                [_spread([each[at] for each in marked]) for at in range(len(HORIZONS))],
            )


def _spread(values: list[float]) -> Spread | None:
    return Spread(fmean(values), stdev(values) if len(values) > 1 else 0) if values else None
