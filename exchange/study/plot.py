"""Draws the results as SVG. A plotting library would outweigh the rest of the package."""

import math
from collections.abc import Callable, Iterator
from html import escape

from exchange.study.results import Result, Spread

_COLOURS = ("#6b7280", "#d97706", "#2563eb", "#9333ea", "#059669")
_WIDTH, _HEIGHT = 960, 400
_TOP, _BOTTOM, _PANEL = 96, 350, 250
_PANELS: dict[str, Callable[[Result], Spread | None]] = {
    "Fill rate, % of investors' orders": lambda result: result.fill_rate,
    "Fills to the arbitrageur, %": lambda result: result.picked_off,
    "Mark-out at 100 ms, cents a share": lambda result: result.mark_outs[1],
}


def plot(results: list[Result], caption: str) -> str:
    styles = dict(zip(dict.fromkeys(each.style for each in results), _COLOURS, strict=True))
    parts = [_text(16, 24, caption, "start")]
    for index, (style, colour) in enumerate(styles.items()):
        parts += [_dot(22 + 130 * index, 46, colour), _text(32 + 130 * index, 50, style, "start")]
    for index, (title, measure) in enumerate(_PANELS.items()):
        left = 56 + index * (_PANEL + 66)
        parts.append(_text(left + _PANEL / 2, _TOP - 16, title))
        parts += _panel(left, results, measure, styles)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" '
        'font-family="sans-serif" font-size="13">\n<rect width="100%" height="100%" fill="#fff"/>\n'
        + "\n".join(parts)
        + "\n</svg>\n"
    )


def _panel(
    left: int,
    results: list[Result],
    measure: Callable[[Result], Spread | None],
    styles: dict[str, str],
) -> Iterator[str]:
    spreads = [(result, spread) for result in results if (spread := measure(result))]
    axis_values = _axis_values([s.mean + way * s.deviation for _, s in spreads for way in (1, -1)])
    delays = list(dict.fromkeys(result.delay_ms for result in results))

    def x(delay: float) -> float:
        return left + _PANEL * (delays.index(delay) + 0.5) / len(delays)

    def y(value: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * (value - axis_values[0]) / (
            axis_values[-1] - axis_values[0]
        )

    for axis_value in axis_values:
        yield _line(
            [(left, y(axis_value)), (left + _PANEL, y(axis_value))],
            "#e5e7eb" if axis_value else "#9ca3af",
        )
        yield _text(left - 6, y(axis_value) + 4, f"{axis_value:g}", "end")
    yield from (_text(x(delay), _BOTTOM + 18, f"{delay:g}") for delay in delays)
    yield _text(left + _PANEL / 2, _BOTTOM + 38, "delay, ms")
    for index, (style, colour) in enumerate(styles.items()):
        offset = 4 * (index - len(styles) // 2)  # so that equal values do not hide each other
        points = [(x(r.delay_ms) + offset, s) for r, s in spreads if r.style == style]
        yield _line([(at, y(s.mean)) for at, s in points], colour)
        for at, s in points:
            yield _line([(at, y(s.mean - s.deviation)), (at, y(s.mean + s.deviation))], colour)
            yield _dot(at, y(s.mean), colour)


def _axis_values(values: list[float]) -> list[float]:
    """Returns round numbers that span the values and zero."""
    low, high = min([0, *values]), max([0, *values])
    span = high - low or 1
    scale = 10.0 ** math.floor(math.log10(span / 5))
    step = next(each * scale for each in (1, 2, 5, 10) if span / (each * scale) <= 6)
    first = math.floor(low / step)
    return [round(n * step, 9) for n in range(first, max(first + 1, math.ceil(high / step)) + 1)]


def _line(points: list[tuple[float, float]], colour: str) -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.5"/>'


def _dot(x: float, y: float, colour: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{colour}"/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(words)}</text>'
