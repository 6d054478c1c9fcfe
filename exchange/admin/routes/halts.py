"""Routes that halt and resume a symbol on all its books, or the whole venue."""

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.admin.routes.parameters import SymbolParam
from exchange.config.schema import Table
from exchange.operations import market

router = new_router()


class HaltKind(Table):
    """What members may do during a halt. Resuming lifts a halt of either kind."""

    full: bool = False
    """If true, the books take only cancels. Otherwise they take orders for a reopening auction."""


@router.post("/symbols/{symbol:path}/halt", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def halt_symbol(admin: Admin, symbol: SymbolParam, body: HaltKind | None = None) -> None:
    """Halts the symbol on all its books in one step, until you resume it.

    Halt it again to make the halt full, or no longer full.
    """
    with admin.transaction() as venue:
        market.halt_symbol(venue, symbol, body is not None and body.full)


@router.post("/symbols/{symbol:path}/resume", status_code=204)
@sent_to(Nodes.SHARDS, Ask.OWNER)
async def resume_symbol(admin: Admin, symbol: SymbolParam, body: HaltKind | None = None) -> None:
    """Lifts the symbol's halt, its circuit breaker, and a halt of any one of its books.

    The venue answers 409 if the symbol is not halted, or is halted only with the whole venue.
    """
    with admin.transaction() as venue:
        market.resume_symbol(venue, symbol)


@router.post("/venue/halt", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def halt_venue(admin: Admin, body: HaltKind | None = None) -> None:
    """Halts every symbol, and any that is listed meanwhile, until you resume the venue."""
    with admin.transaction() as venue:
        market.halt_venue(venue, body is not None and body.full)


@router.post("/venue/resume", status_code=204)
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def resume_venue(admin: Admin, body: HaltKind | None = None) -> None:
    """Lifts the venue's halt. A symbol or a book that was also halted on its own stays halted."""
    with admin.transaction() as venue:
        market.resume_venue(venue)
