"""A contract's price limits, which lie around its previous settlement."""

from exchange.market.commands import ContractRules
from exchange.market.enums import TradingSession
from exchange.market.events import ContractDay
from exchange.market.prices import MAX_CONTRACT_PRICE, UNIT, Bands, round_signed

Range = tuple[int, int]  # the lowest price and the highest


def daily_limits(contract_rules: ContractRules, ticks: Bands, settlement: int) -> Range | None:
    return _around(settlement, contract_rules.daily_limit, contract_rules, ticks)


def widest(contract_rules: ContractRules, ticks: Bands, settlement: int) -> Range:
    """The prices that it may have today, whatever the operator does."""
    low, high = daily_limits(contract_rules, ticks, settlement) or (
        contract_rules.lowest,
        MAX_CONTRACT_PRICE,
    )
    return max(low, contract_rules.lowest), high


def trading_limits(
    contract_rules: ContractRules, ticks: Bands, settlement: int, day: ContractDay
) -> Range | None:
    """Those in force: never wider than the daily limits."""
    if day.trading_session is TradingSession.EARLY:
        inner = _around(settlement, contract_rules.early_limit, contract_rules, ticks)
    else:
        inner = day.moved or _around(
            settlement, contract_rules.trading_limit, contract_rules, ticks
        )
    outer = daily_limits(contract_rules, ticks, settlement)
    if inner is None or outer is None:
        return inner or outer
    return min(max(inner[0], outer[0]), outer[1]), max(min(inner[1], outer[1]), outer[0])


def _around(
    settlement: int, limit: int, contract_rules: ContractRules, ticks: Bands
) -> Range | None:
    if not limit:
        return None
    width = limit if contract_rules.legs else abs(settlement) * limit // UNIT
    lowest = settlement - width if contract_rules.legs else max(settlement - width, 1)
    low, high = round_signed(ticks, lowest, -1), round_signed(ticks, settlement + width, 1)
    return low, max(low, high)
