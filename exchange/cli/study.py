"""`exchange study`: runs the experiment on speed bumps, and prints and plots its results."""

from itertools import count
from pathlib import Path
from typing import Annotated

from typer import Option

from exchange.cli.common.reading import progress_bar
from exchange.config.files.text import ConfigError
from exchange.fix.values import MILLISECOND
from exchange.study.plot import plot
from exchange.study.results import Result, Spread, run_all
from exchange.study.trial import HORIZONS, STYLES, Latencies

_LONGEST_MS = 1000
_DEFAULT_PLOT = Path("study.svg")


def study(
    delays: Annotated[
        str, Option(help="The speed bumps to try, in ms, with commas between.")
    ] = "0,0.5,1,3,10",
    seeds: Annotated[int, Option(min=2, help="How many markets each case is run in.")] = 10,
    seconds: Annotated[int, Option(min=5, help="Seconds of virtual time in each market.")] = 300,
    arbitrageur_ms: Annotated[
        float, Option(help="The arbitrageur's latency from the away market.")
    ] = 0.2,
    feed_ms: Annotated[float, Option(help="The latency of the venue's own quote feed.")] = 0.8,
    passive_ms: Annotated[float, Option(help="The passive trader's latency.")] = 2,
    file: Annotated[
        Path, Option("--plot", metavar="FILE", help="Write the plot to this SVG file.")
    ] = _DEFAULT_PLOT,
) -> None:
    """Simulate what speed bumps and Smart orders do for a passive trader facing an arbitrageur."""
    lengths = sorted({_milliseconds("--delays", each) for each in delays.split(",")})
    given = {"--arbitrageur-ms": arbitrageur_ms, "--feed-ms": feed_ms, "--passive-ms": passive_ms}
    latencies = Latencies(*(round(_milliseconds(*each) * MILLISECOND) for each in given.items()))
    if file.suffix.lower() != ".svg" or not file.parent.is_dir():
        raise ConfigError(f"--plot is {file}; it must be an .svg file in a folder that exists")
    runs = count(1)
    with progress_bar("Simulating", len(STYLES) * len(lengths) * seeds) as reached:
        results = list(run_all(lengths, latencies, seeds, seconds, lambda: reached(next(runs))))
    caption = (
        f"A simulation, not market data: mean and standard deviation over {seeds} seeds "
        f"of {seconds} s."
    )
    print(caption)
    print(
        f"Latency from the away market: arbitrageur {arbitrageur_ms:g} ms, "
        f"the venue's feed {feed_ms:g} ms, passive trader {passive_ms:g} ms."
    )
    print("The fill rate is of investors' orders. Mark-outs are in cents a share.\n")
    _print_table(results)
    try:
        file.write_text(plot(results, caption), "utf-8")
    except OSError as error:
        raise ConfigError(f"cannot write {file}: {error.strerror}") from error
    print(f"\nPlotted in {file}.")


def _milliseconds(option: str, given: str | float) -> float:
    try:
        if 0 <= float(given) <= _LONGEST_MS:
            return float(given)
    except ValueError as error:
        raise ConfigError(f"{option}: {given!r} is not a number") from error
    raise ConfigError(f"{option}: {given} is not from 0 to {_LONGEST_MS} ms")


def _print_table(results: list[Result]) -> None:
    marks = [f"at {horizon // MILLISECOND} ms" for horizon in HORIZONS]
    rows = [["passive order", "delay", "fill rate %", "picked off %", *marks]]
    for each in results:
        shares = [_cell(each.fill_rate, ".1f"), _cell(each.picked_off, ".1f")]
        gains = [_cell(mark_out, "+.2f") for mark_out in each.mark_outs]
        rows.append([each.style, f"{each.delay_ms:g} ms", *shares, *gains])
    for style, delay, *cells in rows:
        print(f"{style:<14}{delay:>7}" + "".join(f"{cell:>15}" for cell in cells))


def _cell(spread: Spread | None, form: str) -> str:
    return "-" if spread is None else f"{spread.mean:{form}} +/- {spread.deviation:{form[-3:]}}"
