"""Routes for the day's trades."""

from typing import Annotated

from fastapi import Path, Query
from pydantic import Field

from exchange.admin.choices import GroundName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.books import BOOK, Size
from exchange.admin.routes.parameters import BookParam, SymbolParam
from exchange.config.fields import Moment, SignedPrice
from exchange.config.schema import Table
from exchange.market.enums import CorrectionReason
from exchange.market.events import trade_id
from exchange.market.prices import format_price
from exchange.operations import trades

router = new_router()

_NumberParam = Annotated[
    int, Path(description="The trade's number, which is the last part of its id: 7 in ALPHA/ABC/7.")
]
_Limit = Annotated[
    int, Query(ge=1, le=1000, description="The venue returns at most this many trades.")
]


class Print(ResponseBody):
    """One of today's trades, as it stands after any cancel or correction."""

    number: int
    """The trade's number among those of its symbol on its book."""
    id: str
    """The trade's id, which joins its book, symbol and number, as in `ALPHA/ABC/7`."""
    price: str
    """The price, as a decimal string."""
    size: int
    """The number of shares or contracts. It is 0 if the operator has cancelled the trade."""
    buyer: int
    """The buyer's broker number. It is 1 for an anonymous order."""
    seller: int
    """The seller's broker number. It is 1 for an anonymous order."""
    kind: str
    """How the trade came about, such as `continuous`, `opening`, `odd_lot`, `dark` or `block`.

    An `unseen` trade is a self-trade that market data does not show. Its number is above
    9000000000.
    """
    amended: str | None
    """The ground on which the operator cancelled or corrected the trade. Otherwise it is null."""


class _WithReason(Table):
    """What a trade cancel and a trade correction have in common."""

    ground: GroundName
    """Why the trade changes: both parties consent, the regulator orders it, or the venue erred."""


class Cancellation(_WithReason):
    """The operator's request to cancel (bust) a trade."""

    reference: SignedPrice | None = None
    """For a derivative, the price around which the no-cancel range lies.

    By default it is the last sale before the trade, or else the previous settlement price.
    """
    requested_at: Moment | None = None
    """When the parties to a derivative's trade asked to cancel it by consent. By default it is now.

    It is today's time, such as "10:14", or a date and time in ISO 8601. If it has no offset, it is
    in the venue's time zone.
    """


class Correction(_WithReason):
    """The operator's request to correct a trade. What you leave out stays as it is."""

    price: SignedPrice | None = None
    """The new price, as a decimal string."""
    size: Annotated[Size, Field(gt=0)] | None = None
    """The new number of shares or contracts."""


@router.get(BOOK + "/trades")
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def list_trades(
    admin: Admin, book: BookParam, symbol: SymbolParam, limit: _Limit = 50
) -> list[Print]:
    """Returns the symbol's trades of today on this book, newest first.

    The list includes cancelled trades, and the self-trades that market data does not show.
    """
    with admin.transaction() as venue:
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
    admin: Admin, book: BookParam, symbol: SymbolParam, number: _NumberParam, body: Cancellation
) -> None:
    """Cancels (busts) one of today's trades.

    The venue cancels a strategy's trade and the trades in its legs together. It cancels a
    derivative's trade by consent only if that was requested within the product's
    `consent_minutes`, at most `decision_minutes` ago, and if the price is not inside the no-cancel
    range.
    """
    with admin.transaction() as venue:
        ground = CorrectionReason[body.ground.upper()]
        trades.cancel(venue, book, symbol, number, ground, body.reference, body.requested_at)


@router.post(BOOK + "/trades/{number}/correct", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def correct_trade(
    admin: Admin, book: BookParam, symbol: SymbolParam, number: _NumberParam, body: Correction
) -> None:
    """Corrects the price or the size of one of today's trades.

    For an equity, a new price or a larger size needs the ground `regulator` or `venue_error`. A
    derivative's trade cannot be corrected by consent.
    """
    with admin.transaction() as venue:
        ground = CorrectionReason[body.ground.upper()]
        trades.correct(venue, book, symbol, number, ground, body.price, body.size)
