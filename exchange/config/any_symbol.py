"""Describes the instrument that `gateway.any_symbol` lists for an unknown symbol."""

from pydantic import ValidationError

from exchange.config.schema import Config, InstrumentTable
from exchange.market.models import MODELS
from exchange.market.prices import UNIT, format_price

NOMINAL_PRICE = 100 * UNIT  # for a first order that has no price

_USUAL_TICK = UNIT // 10_000
_FEWEST_TICKS = 10  # in the price, so that there is room for bids below it


def equity_books(config: Config) -> list[str]:
    """Returns the lit books first, because the first book gets the orders that name none."""
    models = {book.id: MODELS[book.model] for book in config.books}
    books = [name for name, model in models.items() if not model.derivatives]
    return sorted(books, key=lambda name: models[name].dark or models[name].intents)


def instrument_at(config: Config, symbol: str, price: int) -> InstrumentTable:
    """Raises ValueError if no instrument can have that symbol or price.

    The venue does not know the real tick and board lot, so it chooses ones that any order fits.
    """
    tick = _USUAL_TICK
    while tick > 1 and (price % tick or price < _FEWEST_TICKS * tick):
        tick //= 10
    keys = {"symbol": symbol, "books": equity_books(config), "lot": 1}
    prices = {"previous_close": format_price(price), "tick": format_price(tick)}
    try:
        return InstrumentTable.model_validate(keys | prices)
    except ValidationError as error:
        first = error.errors()[0]
        what = "symbol" if first["loc"] == ("symbol",) else "price"
        raise ValueError(f"its {what} is not valid") from error
