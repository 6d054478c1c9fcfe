"""What one console shows at a moment. The work is bounded, however deep or busy the book is."""

from itertools import islice

from pydantic import BaseModel

from exchange.admin.context import At
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes import derivatives
from exchange.admin.routes.bodies import new_router
from exchange.audit.text import effectiveness, iso_time, price_text
from exchange.market.commands import is_strategy
from exchange.market.events import Rung, Trade
from exchange.market.prices import band, format_price
from exchange.operations.base import present
from exchange.sequencer.catalog import Listed
from exchange.state.history import find_trade
from exchange.venue import Venue

Json = dict[str, object]

LISTINGS = 20
_LEVELS = 12
_TRADES = 240
_TRADES_A_FRAME = 60


class Wish(BaseModel):
    """What a page wants to see, and what it has had."""

    listing: str = ""
    filter: str = ""
    tape: str = ""
    told: dict[int, int] = {}  # where each trade of that tape stood in the journal when it was sent


router = new_router()


@router.post("/console/frame", response_model=None)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def take_frame(at: At, wish: Wish) -> Json:
    at.note_audience()
    async with at.pace.turn():
        with at.acting() as venue:
            shown = _Viewer(venue, wish).frame()
        notice = at.noticeboard.notice
        return shown | {"certification": notice and notice.model_dump()}


class _Viewer:
    def __init__(self, venue: Venue, wish: Wish) -> None:
        self._venue = venue
        self._wish = wish

    def frame(self) -> Json:
        venue, listing, words = self._venue, self._wish.listing, self._wish.filter
        now, has_book = present(venue), venue.ledger.has_book
        listings = {key: each for key, each in venue.catalog.by_key.items() if has_book(key)}
        found = [each for key, each in listings.items() if words.lower() in key.lower()]
        chosen = (listings.get(listing) or self._first_choice()) if listings else None
        return {
            "time": iso_time(venue.floor.time(now)),
            "position": venue.ledger.journal.position,
            "refusals": venue.roster.refusals.count,
            "listings": [self._heading(each) for each in found[:LISTINGS]],
            "more": max(0, len(found) - LISTINGS),
            "book": None if chosen is None else self._book(chosen),
        }

    def _first_choice(self) -> Listed | None:
        catalog, symbols = self._venue.catalog, self._venue.config.simulation.symbols
        lively = [each for symbol in symbols for each in catalog.by_symbol.get(symbol.encode(), [])]
        return next(iter(lively or catalog.by_key.values()), None)

    def _heading(self, listed: Listed) -> Json:
        standing = self._venue.ledger.standings[listed.key]
        return {
            "key": listed.key,
            "book": listed.book.decode(),
            "symbol": listed.symbol.decode(),
            "phase": standing.phase.name.lower(),
            "close": price_text(standing.previous_close),
            "last": price_text(self._venue.ledger.glance(listed.key, 0).statistics.last),
            "strategy": is_strategy(listed.rules),
            "simulated": listed.symbol.decode() in self._venue.config.simulation.symbols,
        }

    def _book(self, listed: Listed) -> Json:
        ledger, rules = self._venue.ledger, listed.rules
        picture, standing = ledger.glance(listed.key, _LEVELS), ledger.standings[listed.key]
        figures, away = picture.statistics, ledger.quotes.get(listed.symbol.decode())
        price, size = picture.indicative or (None, 0)
        return self._heading(listed) | {
            "model": rules.model,
            "delay_ms": [rules.min_delay / 1e6, rules.max_delay / 1e6],
            "lot": standing.lot,
            "tick": price_text(band(rules.ticks, figures.last or standing.previous_close)),
            "open": price_text(figures.open),
            "high": price_text(figures.high),
            "low": price_text(figures.low),
            "vwap": price_text(figures.average_price),
            "volume": figures.volume,
            "indicative": [price_text(price), size],
            "away": None if away is None else [price_text(away.bid), price_text(away.offer)],
            "signal": picture.score and effectiveness(picture.score),
            "host": rules.atx and rules.atx.host,
            "lit": listed.is_lit,
            "contract": None if listed.contract is None else self._contract(listed),
            "implied": [[price_text(price), size] for _, price, size in picture.implied],
            "bids": _levels(picture.bids),
            "asks": _levels(picture.offers),
            **self._trades(listed.key),
        }

    def _contract(self, listed: Listed) -> Json:
        venue, timetable = self._venue, listed.timetable
        coming = None if timetable is None else derivatives.next_auction(venue, timetable)
        auction = None if coming is None else coming.model_dump()
        return derivatives.contract(venue, listed).model_dump() | {"auction": auction}

    def _trades(self, key: str) -> Json:
        """Only those that this page has not had, newest first."""
        ledger, index = self._venue.ledger, self._venue.ledger.trades.get(key)
        recent = {} if index is None else {n: index.position(n) for n in index.numbers()[-_TRADES:]}
        told = self._wish.told if key == self._wish.tape else {}
        told = {number: at for number, at in told.items() if recent.get(number) == at}
        untold = (number for number in reversed(recent) if number not in told)
        trades = []
        for number in list(islice(untold, _TRADES_A_FRAME)):
            told[number] = recent[number]
            if found := find_trade(ledger, key, number):
                trades.append(_trade(found[0]))
        return {"trades": trades, "oldest_trade": min(recent, default=None), "told": told}


def _trade(trade: Trade) -> Json:
    return {
        "number": trade.number,
        "time": iso_time(trade.time),
        "price": price_text(trade.price),
        "size": trade.quantity,
        "buyer": trade.buyer,
        "seller": trade.seller,
        "aggressor": trade.aggressor and trade.aggressor.name.lower(),
        "kind": trade.kind.name.lower(),
        "amended": trade.ground is not None,
    }


def _levels(rungs: list[Rung]) -> list[tuple[str, int, int]]:
    return [(format_price(price), size, orders) for price, size, orders in rungs]
