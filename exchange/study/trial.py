"""A trial sets a passive trader against an arbitrageur and investors, on a seeded away market.

The matching core is driven directly, in virtual time. The away market and the investors draw the
same numbers whatever the delay or the passive trader's order, so runs differ by those alone.
"""

from bisect import bisect_right
from dataclasses import dataclass
from functools import partial
from itertools import count
from random import Random

from exchange.config.listings import listings
from exchange.config.schema import Config
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.commands import (
    AwayQuote,
    Cancel,
    Command,
    DarkInstructions,
    Instructions,
    Order,
)
from exchange.market.enums import ExecType, Peg, SelfTrade, Side, TimeInForce
from exchange.market.events import Execution
from exchange.market.market import Market
from exchange.sim.agenda import Agenda, random_wait
from exchange.sim.away import AwayMarket

HORIZONS = (10 * MILLISECOND, 100 * MILLISECOND, SECOND)

_SIZE = 500
_MOVES_PER_MINUTE = 120
_INVESTORS_PER_MINUTE = 60
# The passive trader waits this long to requote after a fill, or after a Smart Limit has moved.
_REQUOTE_DELAY = 50 * MILLISECOND
_PASSIVE, _ARBITRAGEUR, _INVESTOR = 2, 3, 4  # member numbers
_SIDE = {1: Side.BUY, -1: Side.SELL}


@dataclass(frozen=True)
class Style:
    """The kind of order that the passive trader rests, and the model of the book."""

    name: str
    model: str
    post_only: bool = False
    instructions: Instructions | None = None


STYLES = (
    Style("limit", "alpha-x"),
    Style("post-only", "alpha-x", post_only=True),
    Style("Smart Limit", "alpha-x", instructions=Instructions(smart=True)),
    Style(
        "midpoint peg", "alpha-drk", instructions=Instructions(dark=DarkInstructions(Peg.MIDPOINT))
    ),
    Style("Smart Peg", "alpha-drk", instructions=Instructions(dark=DarkInstructions(Peg.SMART))),
)


@dataclass(frozen=True)
class Latencies:
    """The nanoseconds from a change on the away market until each party reaches the venue."""

    arbitrageur: int
    feed: int
    passive: int


@dataclass(frozen=True)
class Outcome:
    """How the passive trader fared in one trial."""

    fill_rate: float  # the share of the investors' orders that it got
    picked_off: float | None  # the share of its fills that were the arbitrageur's
    mark_outs: tuple[float, ...] | None  # in cents a share, at each horizon; None with no fill


class Trial:
    def __init__(self, style: Style, delay_ms: float, latencies: Latencies, seed: int) -> None:
        book = {"id": "B", "model": style.model, "delay_ms": delay_ms}
        instrument = {"symbol": "S", "books": ["B"], "previous_close": "20"}
        config = Config.model_validate({"books": [book], "instruments": [instrument]})
        (self._rules,) = listings(config)
        self._style = style
        self._latencies = latencies
        self._time = SECOND
        self._agenda = Agenda(lambda: self._time)
        self._market = Market(1)
        self._ids = count(1)
        self._rng = Random(f"{seed} investors")
        self._investors = 0
        self._resting: dict[int, Order] = {}  # the passive trader's, by side, as it knows them
        self._taker = 0  # the member whose fill came last
        self._fills: list[tuple[int, int, int, int]] = []  # time, sign, price, and the taker
        self._moves: list[tuple[int, int]] = []  # time and midpoint
        self._apply(self._rules)
        ticks, close = self._rules.ticks, self._rules.previous_close
        self._away = AwayMarket(self._agenda, Random(seed), ticks, close, _MOVES_PER_MINUTE, 1)
        self._quote = self._prices()
        self._away.on_quote.append(self._on_quote)
        self._away.on_thinning.append(self._snipe)
        self._away.on_move.append(self._on_move)
        self._agenda.after(0, self._on_move)
        self._schedule_investor()

    def run(self, seconds: int) -> Outcome:
        end = self._time + seconds * SECOND
        while self._time < end:
            self._apply(None)
            wait = self._agenda.run()
            self._time = min(self._time + wait, self._market.deadline)
        invested = sum(taker == _INVESTOR for *_, taker in self._fills)
        fill_rate = invested / max(1, self._investors)
        fills = [fill for fill in self._fills if fill[0] + HORIZONS[-1] < end]
        if not fills:
            return Outcome(fill_rate, None, None)
        picked_off = sum(taker == _ARBITRAGEUR for *_, taker in fills) / len(fills)
        return Outcome(fill_rate, picked_off, tuple(self._mark_out(fills, h) for h in HORIZONS))

    def _mark_out(self, fills: list[tuple[int, int, int, int]], horizon: int) -> float:
        """Measures the gain against the true midpoint, which the venue's feed may not yet have."""
        gain = 0
        for time, sign, price, _ in fills:
            at = bisect_right(self._moves, time + horizon, key=lambda move: move[0])
            gain += sign * (self._moves[at - 1][1] - price)
        return gain / len(fills) / 10_000

    # The away market

    def _prices(self) -> dict[int, int]:
        return {sign: self._away.price(sign) for sign in (1, -1)}

    def _on_quote(self) -> None:
        away = self._away
        quote = AwayQuote(
            "S", away.price(1), away.lots[1] * 100, away.price(-1), away.lots[-1] * 100
        )
        self._send(self._latencies.feed, quote)

    def _on_move(self) -> None:
        now = self._prices()
        self._moves.append((self._time, (now[1] + now[-1]) // 2))
        if now != self._quote:
            self._snipe(1 if now[1] < self._quote[1] else -1)
        self._quote = now
        self._rest()

    # The traders

    def _snipe(self, weak: int) -> None:
        """The arbitrageur hits a side that is thinning, or has just given way, at its old price."""
        self._take(_ARBITRAGEUR, -weak, self._latencies.arbitrageur)

    def _schedule_investor(self) -> None:
        self._agenda.after(random_wait(self._rng, _INVESTORS_PER_MINUTE), self._invest)

    def _invest(self) -> None:
        self._investors += 1
        self._take(_INVESTOR, self._rng.choice((1, -1)), self._latencies.passive)
        self._schedule_investor()

    def _take(self, member: int, sign: int, latency: int) -> None:
        values = (member, _SIDE[sign], _SIZE, self._quote[-sign], TimeInForce.IOC)
        self._send(latency, Order(self._rules.listing, next(self._ids), "T", b"", *values))

    def _rest(self) -> None:
        """Keeps the passive trader at the away bid and offer. A peg follows them by itself."""
        style, pegged = self._style, self._rules.dark is not None
        for sign, order in list(self._resting.items()):
            if not pegged and order.price != self._quote[sign]:
                self._cancel(self._resting.pop(sign))
        for sign in [sign for sign in (1, -1) if sign not in self._resting]:
            order = self._resting[sign] = Order(
                *(self._rules.listing, next(self._ids), "P", b"", _PASSIVE, _SIDE[sign], _SIZE),
                price=None if pegged else self._quote[sign],
                post_only=style.post_only,
                key=b"own",
                self_trade=SelfTrade.XM if pegged else SelfTrade.OM,
                instructions=style.instructions,
            )
            self._send(self._latencies.passive, order)

    def _cancel(self, order: Order) -> None:
        self._send(self._latencies.passive, Cancel(order.listing, order.order_id, order.session))

    def _requote(self, sign: int, order_id: int) -> None:
        if sign in self._resting and self._resting[sign].order_id == order_id:
            self._cancel(self._resting.pop(sign))
            self._rest()

    # The venue

    def _send(self, latency: int, command: Command) -> None:
        self._agenda.after(latency, partial(self._apply, command))

    def _apply(self, command: Command | None) -> None:
        for event in self._market.apply(self._time, command):
            if isinstance(event, Execution):
                order = event.order
                sign = 1 if order.side is Side.BUY else -1
                if order.member != _PASSIVE:
                    self._taker = order.member
                elif event.exec_type is not ExecType.NEW:
                    self._agenda.after(_REQUOTE_DELAY, partial(self._requote, sign, order.order_id))
                if order.member == _PASSIVE and event.exec_type is ExecType.FILL:
                    self._fills.append((event.time, sign, event.last_price, self._taker))
