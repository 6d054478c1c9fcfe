"""Routes for what is listed."""

from pydantic import BaseModel

from exchange.admin.context import At
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.config.schema import InstrumentTable
from exchange.market.prices import format_price
from exchange.operations import listings
from exchange.operations.base import present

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
async def list_instruments(at: At) -> list[Instrument]:
    with at.acting() as venue:
        present(venue)
        return [
            Instrument(
                symbol=listed.symbol.decode(),
                book=listed.book.decode(),
                model=listed.rules.model,
                phase=venue.ledger.standings[key].phase.name.lower(),
                previous_close=format_price(venue.ledger.standings[key].previous_close),
                lot=venue.ledger.standings[key].lot,
            )
            for key, listed in venue.catalog.by_key.items()
        ]


@router.post("/instruments", status_code=204)
@sent_to(Nodes.SHARDS, Ask.NEW_SYMBOL)
async def list_symbol(at: At, body: InstrumentTable) -> None:
    with at.acting() as venue:
        listings.list_symbol(venue, body)


@router.delete("/instruments/{symbol:path}", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def delist_symbol(at: At, symbol: str) -> None:
    with at.acting() as venue:
        listings.delist_symbol(venue, symbol)
