"""Routes that show, list and delist symbols."""

from typing import Annotated

from fastapi import Query

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.parameters import SymbolParam
from exchange.config.schema import InstrumentTable
from exchange.market.prices import format_price
from exchange.operations import listings
from exchange.operations.base import advance_to_now

router = new_router()

_Force = Annotated[bool, Query(description="Delists a series even if it has open interest.")]


class Instrument(ResponseBody):
    """One symbol on one book."""

    symbol: str
    """The name that members put in Symbol (55)."""
    book: str
    """The id of the book."""
    model: str
    """The market model whose rules the book follows, such as `alpha`."""
    phase: str
    """The trading phase.

    It is `pre_open`, `no_cancel`, `delayed`, `open`, `halted`, `frozen`, `pre_close`, `closed`,
    `post_close` or `extended`.
    """
    previous_close: str
    """The previous closing price, or a derivative's previous settlement price."""
    lot: int
    """The board lot, which is the standard unit of trading."""


@router.get("/instruments")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_instruments(admin: Admin) -> list[Instrument]:
    """Returns each symbol on each of its books, with its phase."""
    with admin.transaction() as venue:
        advance_to_now(venue)
        return [
            Instrument(
                symbol=instrument.symbol.decode(),
                book=instrument.book.decode(),
                model=instrument.rules.model,
                phase=venue.state.trading_statuses[key].phase.name.lower(),
                previous_close=format_price(venue.state.trading_statuses[key].previous_close),
                lot=venue.state.trading_statuses[key].lot,
            )
            for key, instrument in venue.catalog.by_key.items()
        ]


@router.post("/instruments", status_code=204)
@sent_to(Nodes.SHARDS, Ask.NEW_SYMBOL)
async def list_symbol(admin: Admin, body: InstrumentTable) -> None:
    """Lists a new symbol. The body has the keys of the configuration's `[[instruments]]` table."""
    with admin.transaction() as venue:
        listings.list_symbol(venue, body)


@router.delete("/instruments/{symbol:path}", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def delist_symbol(admin: Admin, symbol: SymbolParam, force: _Force = False) -> None:
    """Delists a symbol from all its books, and cancels all its orders.

    If the symbol is a leg of a strategy, you must delist the strategy first.
    """
    with admin.transaction() as venue:
        listings.delist_symbol(venue, symbol, force)
