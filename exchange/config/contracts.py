"""Works out a contract's rules from its instrument, its product group and its legs."""

from collections.abc import Mapping

from exchange.config.schedule import day_number
from exchange.config.schema import Config, InstrumentTable, ProductTable
from exchange.fix.values import MILLISECOND, SECOND
from exchange.market.commands import ContractRules, Leg, ListingRules, QuoteLimits
from exchange.market.enums import OptionRight
from exchange.market.prices import MAX_CONTRACT_PRICE, UNIT, Bands, round_signed

# For a contract in no product group: it has no limits, and anyone may quote it.
_UNGROUPED = ProductTable.model_construct(id="", market_makers=None)


def product_named(name: str | None, config: Config) -> ProductTable:
    return next((each for each in config.products if each.id == name), _UNGROUPED)


def product_of(
    instrument: InstrumentTable, config: Config, listed: Mapping[str, ListingRules]
) -> ProductTable:
    """A strategy is in its first leg's product group, unless it names its own."""
    first = _contract_of(listed[instrument.legs[0].symbol]).product if instrument.legs else None
    return product_named(instrument.product or first, config)


def contract_rules(
    instrument: InstrumentTable,
    product: ProductTable,
    ticks: Bands,
    listed: Mapping[str, ListingRules],
) -> ContractRules:
    legs = [(listed[leg.symbol], leg.ratio) for leg in instrument.legs]
    expiries = [_contract_of(leg).expiry for leg, _ in legs if _contract_of(leg).expiry]
    expiries += [day_number(instrument.expiry)] if instrument.expiry else []
    usual = _contract_of(legs[0][0]).multiplier if legs else product.multiplier
    trading = product.strategy_trading_limit if legs else product.trading_limit_percent
    daily = product.strategy_daily_limit if legs else product.daily_limit_percent
    extended = product.extended_limit_percent or 0
    seconds = 0 if legs else product.settlement_seconds or 0
    return ContractRules(
        lowest=_lowest(ticks, legs),
        product=product.id,
        multiplier=instrument.multiplier or usual,
        expiry=min(expiries, default=0),
        right=OptionRight[instrument.right.upper()] if instrument.right else None,
        strike=instrument.strike,
        legs=tuple(Leg(leg.listing, ratio) for leg, ratio in legs),
        trading_limit=trading or 0,
        daily_limit=daily or 0,
        early_limit=(trading or 0) if legs else product.early_limit_percent,
        trading_amount=0 if legs else product.trading_limit_amount or 0,
        daily_amount=0 if legs else product.daily_limit_amount or 0,
        extended_limit=(trading or 0) if legs and extended else extended,
        settlement_seconds=seconds,
        settlement_size=product.settlement_size if seconds else 0,
        market_makers=product.market_makers,
        guarantee=product.guarantee_percent * UNIT // 100,
        guarantee_minimum=product.guarantee_minimum if product.guarantee_percent else 0,
        report_window=(product.report_minutes or 0) * 60 * SECOND,
        cross_minimum=product.cross_minimum,
        exposure=product.cross_seconds * SECOND,
        committed_minimum=product.committed_minimum,
        block_minimum=_block_minimum(legs) if legs else product.block_minimum or 0,
        basis_trades=product.basis_trades and not legs,
        index_close_trades=product.index_close_trades and not legs,
        quote_limits=QuoteLimits(
            product.quote_interval_ms * MILLISECOND,
            product.quote_trades or 0,
            product.quote_trade_size if product.quote_trades else 0,
            product.quote_volume or 0,
            product.quote_value or 0,
            product.quote_net_volume or 0,
            product.quote_net_value or 0,
        ),
    )


def _lowest(ticks: Bands, legs: list[tuple[ListingRules, int]]) -> int:
    if any(ratio < 0 for _, ratio in legs):
        return round_signed(ticks, -MAX_CONTRACT_PRICE, -1)
    total = sum(_contract_of(leg).lowest * ratio for leg, ratio in legs)
    # Legs with a huge tick could add up to more than the journal can store.
    return round_signed(ticks, min(total, MAX_CONTRACT_PRICE) or 1, -1)


def _block_minimum(legs: list[tuple[ListingRules, int]]) -> int:
    """Returns the fewest strategies at which every leg reaches the lowest of their minimums."""
    least = min(_contract_of(leg).block_minimum for leg, _ in legs)
    return -(-least // min(abs(ratio) for _, ratio in legs))


def _contract_of(rules: ListingRules) -> ContractRules:
    assert rules.contract is not None
    return rules.contract
