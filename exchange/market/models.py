"""The market models. Each is a set of defaults for a listing's rules."""

from dataclasses import dataclass, replace

from exchange.market.prices import Bands, to_price


def _prices(*rows: tuple[str, str]) -> Bands:
    return tuple((to_price(floor), to_price(value)) for floor, value in rows)


@dataclass(frozen=True)
class Model:
    delay_ms: int
    member_priority: bool
    protected: bool
    ticks: Bands  # by the order's price
    lots: Bands  # by the previous close
    bid_ask_limits: Bands  # by the opposite best price
    late_seconds: int = 0
    signal: bool = False  # whether it has Smart orders
    dark: bool = False
    intents: bool = False
    derivatives: bool = False
    on_open_orders: bool = False
    closing_call: bool = False
    closing_call_if_scheduled: bool = False
    whole_reserve: bool = False
    cross_interference: bool = False
    thresholds: bool = False

    @property
    def is_lit_equity(self) -> bool:
        return not (self.dark or self.intents or self.derivatives)


# The marketplace thresholds, in millionths of the reference price.
THRESHOLDS = _prices(
    ("0", "3"), ("0.50", "0.5"), ("1", "0.3"), ("5", "0.2"), ("10", "0.15"), ("30", "0.1")
)

_ALPHA = Model(
    delay_ms=1,
    member_priority=True,
    protected=False,
    ticks=_prices(("0", "0.005"), ("0.50", "0.01")),
    lots=((0, 1000), (to_price("0.10"), 500), (to_price("1.00"), 100)),
    bid_ask_limits=_prices(("0", "0.10"), ("1", "0.25"), ("5", "0.50"), ("50", "1"), ("100", "5")),
)

_TORONTO = replace(_ALPHA, delay_ms=0, protected=True, on_open_orders=True)

_PRICE_TIME = Model(
    delay_ms=0,
    member_priority=False,
    protected=True,
    ticks=_prices(("0", "0.01")),
    lots=((0, 1),),
    bid_ask_limits=(),
)

MODELS = {
    "price-time": _PRICE_TIME,
    "alpha": _ALPHA,
    "alpha-x": replace(_ALPHA, delay_ms=3, signal=True),
    "alpha-drk": replace(_ALPHA, delay_ms=3, bid_ask_limits=(), signal=True, dark=True),
    "atx": replace(_ALPHA, delay_ms=0, bid_ask_limits=(), intents=True),
    "tsxv": replace(_TORONTO, late_seconds=120, closing_call_if_scheduled=True),
    "tsx": replace(
        _TORONTO, closing_call=True, whole_reserve=True, cross_interference=True, thresholds=True
    ),
    "mx": replace(_PRICE_TIME, protected=False, derivatives=True),
}
