"""Routes for what is listed."""

from pydantic import BaseModel

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.config.schema import InstrumentTable
from exchange.market.prices import format_price
from exchange.operations import listings
from exchange.operations.base import advance_to_now

router = new_router()


class Instrument(BaseModel):
    symbol: str
    book: str
    model: str
    phase: str
    previous_close: str
    lot: int


@router.get("/instruments")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_instruments(admin: Admin) -> list[Instrument]:
    with admin.acting() as venue:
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
    with admin.acting() as venue:
        listings.list_symbol(venue, body)


@router.delete("/instruments/{symbol:path}", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def delist_symbol(admin: Admin, symbol: str) -> None:
    with admin.acting() as venue:
        listings.delist_symbol(venue, symbol)
