"""Checks product groups, and the keys of an instrument that make it a derivative."""

from collections.abc import Iterator, Mapping

from exchange.config.fields import nearest
from exchange.config.schema import Config, InstrumentTable, ProductTable
from exchange.market.models import MODELS
from exchange.market.prices import MAX_CONTRACT_PRICE, UNIT, format_price

_CONTRACT_KEYS = ("product", "expiry", "multiplier", "right", "strike", "legs")


def product_problems(product: ProductTable, config: Config) -> Iterator[str]:
    known = [schedule.id for schedule in config.schedules]
    for key in ("schedule", "strategy_schedule"):
        if (name := getattr(product, key)) not in (None, *known):
            yield f"{key}: there is no schedule {name!r}; {nearest(name, known)}"
        for schedule in (each for each in config.schedules if each.id == name):
            for own in sorted({"closing_call", "after_close"} & schedule.model_fields_set):
                yield f"{key}: {name} has the key {own}, which is for equities"
    if (
        product.underlying
        and product.block_minimum
        and not _is_contract(product.underlying, config)
    ):
        yield "block_minimum: options and futures on a share have no block trades"
    if "settlement_size" in product.model_fields_set and not product.settlement_seconds:
        yield "settlement_size: it means nothing without settlement_seconds"
    has_reports = bool(product.block_minimum or product.basis_trades)
    for key, needs, has in (
        ("block_hours", "block_minimum", product.block_minimum),
        ("roll_days", "block_minimum", product.block_minimum),
        ("basis_hours", "basis_trades", product.basis_trades),
        ("report_minutes", "block_minimum or basis_trades", has_reports),
        (
            "validate_reports",
            "basis_trades or index_close_trades",
            product.basis_trades or product.index_close_trades,
        ),
        ("guarantee_percent", "market_makers", product.market_makers != ()),
    ):
        if getattr(product, key) and not has:
            yield f"{key}: it means nothing without {needs}"
    if product.index_close_trades and not product.block_minimum:
        yield "index_close_trades: they are block trades, so they need block_minimum"
    for member in product.market_makers or ():
        if all(each.id != member for each in config.members):
            yield f"market_makers: there is no [[members]] table with id = {member}"
    yield from _assignment_problems(product, config)


def _assignment_problems(product: ProductTable, config: Config) -> Iterator[str]:
    for number, assignment in enumerate(product.assignments):
        where, member = f"assignments[{number}]", assignment.member
        if all(each.id != member for each in config.members):
            yield f"{where}.member: there is no [[members]] table with id = {member}"
        if any(each.member == member for each in product.assignments[:number]):
            yield f"{where}.member: {product.id} is already assigned to member {member}"
        if not assignment.spread:
            yield f"{where}.spread: it needs at least one band"
        if assignment.presence_percent > UNIT:
            yield f"{where}.presence_percent: it cannot be above 100"


def warnings(config: Config) -> Iterator[str]:
    for product in config.products:
        takes_any = "committed_minimum" not in product.model_fields_set
        if product.cross_seconds and takes_any and "committed" not in product.without:
            yield (
                f"product {product.id} has cross_seconds but no committed_minimum, so committed "
                "orders of any size can get round that delay"
            )


def _is_contract(symbol: str, config: Config) -> bool:
    derivative_books = {book.id for book in config.books if MODELS[book.model].derivatives}
    return any(
        each.symbol == symbol and derivative_books & {*each.books} for each in config.instruments
    )


def contract_problems(instrument: InstrumentTable, config: Config) -> Iterator[str]:
    models = [book.model for book in config.books if book.id in instrument.books]
    close = instrument.previous_close
    if close <= 0 and not instrument.legs:
        yield f"previous_close: {format_price(close)} must be above zero"
    if not any(MODELS[model].derivatives for model in models):
        for key in _CONTRACT_KEYS:
            if getattr(instrument, key) and models:
                yield f"{key}: it means nothing on a book whose model is {models[0]}"
        return
    if len(instrument.books) > 1:
        yield "books: a derivative is listed on one book only"
    if max(abs(close), instrument.tick or 0) >= MAX_CONTRACT_PRICE:
        yield "previous_close: a derivative's prices must be below a billion"
    known = [product.id for product in config.products]
    if (name := instrument.product) is not None and name not in known:
        yield f"product: there is no product {name!r}; {nearest(name, known)}"
    for key, is_set in {
        "lot": instrument.lot not in (None, 1),
        "opening_auction": not instrument.opening_auction,
        "odd_lot_dealer": instrument.odd_lot_dealer,
        "freeze_percent": instrument.freeze_percent,
        "circuit_breaker": instrument.circuit_breaker,
    }.items():
        if is_set:
            yield f"{key}: it means nothing on a derivative"
    if (instrument.right is None) != (instrument.strike is None):
        yield f"{'strike' if instrument.right else 'right'}: an option needs right and strike"
    if instrument.legs:
        yield from _strategy_problems(instrument)


def leg_problems(
    instrument: InstrumentTable, known: Mapping[str, InstrumentTable]
) -> Iterator[str]:
    for leg in instrument.legs:
        other = known.get(leg.symbol)
        if other is None:
            yield f"legs: there is no instrument {leg.symbol!r}; {nearest(leg.symbol, list(known))}"
        elif other.legs:
            yield f"legs: {leg.symbol} is itself a strategy"
        elif other.books != instrument.books:
            yield f"legs: {leg.symbol} is not on {instrument.books[0]}"


def _strategy_problems(strategy: InstrumentTable) -> Iterator[str]:
    ratios = {leg.symbol: leg.ratio for leg in strategy.legs}
    if len(ratios) < max(2, len(strategy.legs)):
        yield "legs: a strategy has two or more, and each only once"
    if 0 in ratios.values() or max(ratios.values()) < 0:
        yield "legs: no ratio may be 0, and one at least must be positive"
    if strategy.right:
        yield "right: a strategy is no option itself"
