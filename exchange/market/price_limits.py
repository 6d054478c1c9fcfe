"""A contract's price limits, which lie around its previous settlement."""

from exchange.market.commands import ContractRules
from exchange.market.enums import TradingSession
from exchange.market.events import ContractDay
from exchange.market.prices import MAX_CONTRACT_PRICE, UNIT, Bands, round_signed

Range = tuple[int, int]  # the lowest price and the highest


def daily_limits(rules: ContractRules, ticks: Bands, settlement: int) -> Range | None:
    return _around(settlement, rules.daily_limit, rules.daily_amount, rules, ticks)


def widest(rules: ContractRules, ticks: Bands, settlement: int) -> Range:
    """Returns the range of prices that a contract may have today, whatever the operator does."""
    low, high = daily_limits(rules, ticks, settlement) or (rules.lowest, MAX_CONTRACT_PRICE)
    return max(low, rules.lowest), high


def trading_limits(
    rules: ContractRules, ticks: Bands, settlement: int, day: ContractDay
) -> Range | None:
    """Returns the limits in force, which are never wider than the daily limits."""
    if has_fixed_band(rules, day.trading_session):
        is_early = day.trading_session is TradingSession.EARLY
        inner = _around(
            settlement, rules.early_limit if is_early else rules.extended_limit, 0, rules, ticks
        )
    else:
        usual = _around(settlement, rules.trading_limit, rules.trading_amount, rules, ticks)
        inner = day.moved or usual
    outer = daily_limits(rules, ticks, settlement)
    if inner is None or outer is None:
        return inner or outer
    return min(max(inner[0], outer[0]), outer[1]), max(min(inner[1], outer[1]), outer[0])


def has_fixed_band(rules: ContractRules, session: TradingSession) -> bool:
    """Whether this session has a band of its own, which the operator cannot move."""
    is_extended = session is TradingSession.EXTENDED and rules.extended_limit > 0
    return is_extended or session is TradingSession.EARLY


def _around(
    settlement: int, limit: int, amount: int, rules: ContractRules, ticks: Bands
) -> Range | None:
    if not (limit or amount):
        return None
    width = limit if rules.legs else max(abs(settlement) * limit // UNIT, amount)
    lowest = settlement - width if rules.legs else max(settlement - width, 1)
    low, high = round_signed(ticks, lowest, -1), round_signed(ticks, settlement + width, 1)
    return low, max(low, high)
