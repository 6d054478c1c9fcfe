"""Routes for closing-only series, open interest, and reported trades that wait for validation."""

from typing import Annotated

from pydantic import Field

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.books import BOOK
from exchange.admin.routes.parameters import BookParam, OrderIdParam, ProductParam, SymbolParam
from exchange.config.fields import Whole
from exchange.config.schema import Table
from exchange.market.commands import Order, book_and_symbol
from exchange.market.enums import TradeKind
from exchange.market.orders import instructions_of
from exchange.market.prices import format_price
from exchange.operations import series

router = new_router()


class Restriction(Table):
    """Whether a series may be bought only to close a position."""

    closing_only: bool
    """If true, the venue cancels the resting opening buys, and rejects new ones."""


class OpenInterest(Table):
    """A series' open interest, as the clearing house gives it."""

    contracts: Annotated[Whole, Field(ge=0, lt=1 << 60)]
    """The number of contracts that are open."""


class Validation(Table):
    """The operator's decision on a reported trade."""

    approve: bool
    """If true, the venue publishes the trade. Otherwise it cancels both sides' reports."""


class Report(ResponseBody):
    """A reported trade that both sides have confirmed, as its first side reported it."""

    id: int
    """The order id of that side's report."""
    book: str
    """The id of the book."""
    symbol: str
    """The contract's symbol."""
    kind: str
    """This is `riskless_basis` or `index_close`."""
    member: int
    """The member that reported it first."""
    side: str
    """That member's side: `buy`, `sell`, or `cross` if it has both."""
    counterparty: int
    """The other member."""
    size: int
    """The number of contracts."""
    price: str
    """The price, or the basis of a block at the index close."""
    late: bool
    """Whether that report missed its deadline."""


@router.put(BOOK + "/closing-only", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def restrict_series(
    admin: Admin, book: BookParam, symbol: SymbolParam, body: Restriction
) -> None:
    """Makes a future or an option closing-only, or lifts that."""
    with admin.transaction() as venue:
        series.restrict(venue, book, symbol, body.closing_only)


@router.put("/products/{product}/closing-only", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def restrict_product(admin: Admin, product: ProductParam, body: Restriction) -> None:
    """Makes all of a product's series closing-only, or lifts that from them all."""
    with admin.transaction() as venue:
        series.restrict_product(venue, product, body.closing_only)


@router.put(BOOK + "/open-interest", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def enter_open_interest(
    admin: Admin, book: BookParam, symbol: SymbolParam, body: OpenInterest
) -> None:
    """Enters a series' open interest. Delisting a series that has any needs force."""
    with admin.transaction() as venue:
        series.enter_open_interest(venue, book, symbol, body.contracts)


@router.get("/reports")
@sent_to(Nodes.SHARDS, Ask.JOINED)
async def list_reports(admin: Admin) -> list[Report]:
    """Returns the reported trades that wait for the operator's validation."""
    with admin.transaction() as venue:
        return [_report(order) for order in series.awaiting_validation(venue)]


@router.put("/reports/{order_id}", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def validate_report(admin: Admin, order_id: OrderIdParam, body: Validation) -> None:
    """Approves or refuses a reported trade, which you name by the order id of either side."""
    with admin.transaction() as venue:
        series.validate_report(venue, order_id, body.approve)


def _report(order: Order) -> Report:
    (book, symbol), instructions = book_and_symbol(order.listing), instructions_of(order)
    return Report(
        id=order.order_id,
        book=book,
        symbol=symbol,
        kind=(instructions.arranged_kind or TradeKind.BLOCK).name.lower(),
        member=order.member,
        side=order.side.name.lower(),
        counterparty=instructions.counterparty,
        size=order.quantity,
        price=format_price(order.price or 0),
        late=instructions.is_late,
    )
