"""A contract's price limits, which lie around its previous settlement."""

from exchange.market.commands import ContractRules
from exchange.market.enums import TradingSession
from exchange.market.events import ContractDay
from exchange.market.prices import MAX_CONTRACT_PRICE, UNIT, Bands, round_signed

Range = tuple[int, int]  # the lowest price and the highest


def daily_limits(rules: ContractRules, ticks: Bands, settlement: int) -> Range | None:
    return _around(settlement, rules.daily_limit, rules, ticks)


def widest(rules: ContractRules, ticks: Bands, settlement: int) -> Range:
    """Returns the range of prices that a contract may have today, whatever the operator does."""
    low, high = daily_limits(rules, ticks, settlement) or (rules.lowest, MAX_CONTRACT_PRICE)
    return max(low, rules.lowest), high


def trading_limits(
    rules: ContractRules, ticks: Bands, settlement: int, day: ContractDay
) -> Range | None:
    """Returns the limits in force, which are never wider than the daily limits."""
    if day.trading_session is TradingSession.EARLY:
        inner = _around(settlement, rules.early_limit, rules, ticks)
    else:
        inner = day.moved or _around(settlement, rules.trading_limit, rules, ticks)
    outer = daily_limits(rules, ticks, settlement)
    if inner is None or outer is None:
        return inner or outer
    return min(max(inner[0], outer[0]), outer[1]), max(min(inner[1], outer[1]), outer[0])


def _around(settlement: int, limit: int, rules: ContractRules, ticks: Bands) -> Range | None:
    if not limit:
        return None
    width = limit if rules.legs else abs(settlement) * limit // UNIT
    lowest = settlement - width if rules.legs else max(settlement - width, 1)
    low, high = round_signed(ticks, lowest, -1), round_signed(ticks, settlement + width, 1)
    return low, max(low, high)
