"""The routes. Each is a coroutine, so it runs between two rounds and never beside one."""

import hmac
from collections.abc import Callable
from typing import Annotated

from fastapi import APIRouter, Depends, FastAPI, HTTPException
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel

from exchange import __version__
from exchange.gateway.feed.depth import HalfDepth
from exchange.market.commands import listing_key
from exchange.market.prices import format_price
from exchange.venue import Venue

_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


class Level(BaseModel):
    price: str
    size: int


class Book(BaseModel):
    phase: str
    last: str | None
    bids: list[Level]
    asks: list[Level]
    indicative: Level | None


def create_app(
    venue: Venue, commit: Callable[[], None], failed: Callable[[], bool], token: str
) -> FastAPI:
    async def alive() -> None:
        if failed():
            raise HTTPException(503, "the venue has stopped on an error")

    async def authorized(credentials: _Credentials) -> None:
        offered = credentials.credentials if credentials else ""
        if not hmac.compare_digest(offered.encode(), token.encode()):
            text = "send the admin token as Authorization: Bearer TOKEN"
            raise HTTPException(401, text, {"WWW-Authenticate": "Bearer"})

    # The interactive pages would load their scripts from the internet.
    app = FastAPI(title="fix-exchange", version=__version__, docs_url=None, redoc_url=None)
    api = APIRouter(prefix="/api", dependencies=[Depends(authorized), Depends(alive)])

    @app.get("/healthz", dependencies=[Depends(alive)])
    async def health() -> dict[str, str]:
        return {"status": "ok"}

    @api.get("/books/{book}/{symbol:path}")
    async def read_book(book: str, symbol: str) -> Book:
        key = listing_key(book, symbol)
        if key not in venue.catalog.by_key:
            raise HTTPException(404, f"{symbol} is not listed on {book}")
        depth = venue.application.publisher.depth(key)
        last = depth.statistics.last
        return Book(
            phase="open",
            last=None if last is None else format_price(last),
            bids=_levels(depth.bids),
            asks=_levels(depth.offers),
            indicative=None,
        )

    @api.post("/sessions/{comp_id:path}/reopen", status_code=204)
    async def reopen(comp_id: str) -> None:
        client = venue.roster.clients.get(comp_id)
        if client is None:
            raise HTTPException(404, f"there is no session {comp_id}")
        venue.application.disconnects.reopen(client, venue.clock())
        commit()
        await alive()

    app.include_router(api)
    return app


def _levels(half: HalfDepth) -> list[Level]:
    return [Level(price=format_price(price), size=half.rungs[price].size) for price in half.best(0)]
