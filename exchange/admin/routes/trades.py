"""Routes for the day's trades."""

from typing import Annotated

from fastapi import Query
from pydantic import BaseModel, Field

from exchange.admin.choices import GroundName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.books import BOOK, Size
from exchange.config.fields import SignedPrice
from exchange.config.schema import Table
from exchange.market.enums import CorrectionReason
from exchange.market.events import trade_id
from exchange.market.prices import format_price
from exchange.operations import trades

router = new_router()


class Print(BaseModel):
    number: int
    id: str
    price: str
    size: int
    buyer: int
    seller: int
    kind: str
    amended: str | None


class _WithReason(Table):
    ground: GroundName


class Cancellation(_WithReason):
    reference: SignedPrice | None = None


class Correction(_WithReason):
    price: SignedPrice | None = None
    size: Annotated[Size, Field(gt=0)] | None = None


@router.get(BOOK + "/trades")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def list_trades(
    admin: Admin, book: str, symbol: str, limit: Annotated[int, Query(ge=1, le=1000)] = 50
) -> list[Print]:
    """Today's, newest first, unseen self-trades too. A cancelled one has the size 0."""
    with admin.acting() as venue:
        return [
            Print(
                number=trade.number,
                id=trade_id(trade.listing, trade.number),
                price=format_price(trade.price),
                size=trade.quantity,
                buyer=trade.buyer,
                seller=trade.seller,
                kind=trade.kind.name.lower(),
                amended=trade.ground and trade.ground.name.lower(),
            )
            for trade in trades.latest(venue, book, symbol, limit)
        ]


@router.post(BOOK + "/trades/{number}/cancel", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def cancel_trade(
    admin: Admin, book: str, symbol: str, number: int, body: Cancellation
) -> None:
    with admin.acting() as venue:
        trades.cancel(
            venue, book, symbol, number, CorrectionReason[body.ground.upper()], body.reference
        )


@router.post(BOOK + "/trades/{number}/correct", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def correct_trade(
    admin: Admin, book: str, symbol: str, number: int, body: Correction
) -> None:
    with admin.acting() as venue:
        ground = CorrectionReason[body.ground.upper()]
        trades.correct(venue, book, symbol, number, ground, body.price, body.size)
