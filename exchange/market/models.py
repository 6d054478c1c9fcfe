"""The market models: each is a set of defaults for the policies of the one book."""

from dataclasses import dataclass

from exchange.market.prices import Bands, to_price

_EQUITY_TICKS = ((0, to_price("0.005")), (to_price("0.50"), to_price("0.01")))
_EQUITY_LOTS = ((0, 1000), (to_price("0.10"), 500), (to_price("1.00"), 100))


@dataclass(frozen=True)
class Model:
    delay_ms: int
    member_priority: bool
    ticks: Bands  # by the order's price
    lots: Bands  # by the previous close


MODELS = {
    "price-time": Model(0, False, ((0, to_price("0.01")),), ((0, 1),)),
    "alpha": Model(1, True, _EQUITY_TICKS, _EQUITY_LOTS),
}
