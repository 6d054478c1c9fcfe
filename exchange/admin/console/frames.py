"""Builds a frame, which is one update of what a console shows.

The work for a frame is bounded, however deep or busy the book is.
"""

from itertools import islice

from pydantic import BaseModel

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes import derivatives
from exchange.admin.routes.bodies import new_router
from exchange.admin.trading_status import halts_and_close
from exchange.audit.text import effectiveness, iso_time, price_text
from exchange.market.commands import is_strategy
from exchange.market.events import PriceLevel, Trade
from exchange.market.prices import band, format_price
from exchange.operations.base import advance_to_now
from exchange.sequencer.catalog import Instrument
from exchange.state.history import find_trade, latest_trades
from exchange.venue import Venue

Json = dict[str, object]

LISTINGS = 40  # enough for all of the demo's
_LEVELS = 12
_TRADES = 240
_TRADES_PER_FRAME = 60


class FrameRequest(BaseModel):
    """What a page wants to see, and which trades it has already received."""

    listing: str = ""
    filter: str = ""
    tape: str = ""  # the key of the listing that `told` is about
    told: dict[int, int] = {}  # each trade's journal position when it was sent, by trade number


router = new_router()


@router.post("/console/frame", response_model=None)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def take_frame(admin: Admin, request: FrameRequest) -> Json:
    admin.note_viewer()
    async with admin.throttle.turn():
        with admin.transaction() as venue:
            shown = _FrameBuilder(venue, request).frame()
        prompt = admin.prompts.current
        return shown | {"certification": prompt and prompt.model_dump()}


class _FrameBuilder:
    def __init__(self, venue: Venue, request: FrameRequest) -> None:
        self._venue = venue
        self._request = request

    def frame(self) -> Json:
        venue, listing, words = self._venue, self._request.listing, self._request.filter
        now, has_book = advance_to_now(venue), venue.state.has_book
        listings = {key: each for key, each in venue.catalog.by_key.items() if has_book(key)}
        found = [each for key, each in listings.items() if words.lower() in key.lower()]
        chosen = (listings.get(listing) or self._first_choice()) if listings else None
        return {
            "time": iso_time(venue.sequencer.time(now)),
            "position": venue.state.journal.position,
            "refusals": venue.registry.rejected_logons.count,
            "listings": [self._heading(each) for each in found[:LISTINGS]],
            "more": max(0, len(found) - LISTINGS),
            "book": None if chosen is None else self._book(chosen),
        }

    def _first_choice(self) -> Instrument | None:
        """Chooses the listing for a page that has named none. It prefers a simulated one."""
        catalog, symbols = self._venue.catalog, self._venue.config.simulation.symbols
        simulated = [each for name in symbols for each in catalog.by_symbol.get(name.encode(), [])]
        return next(iter(simulated or catalog.by_key.values()), None)

    def _is_simulated(self, symbol: str) -> bool:
        config = self._venue.config
        is_any = config.gateway.any_symbol and symbol in self._venue.lister.listed_by_orders()
        return is_any or symbol in config.simulation.symbols

    def _heading(self, instrument: Instrument) -> Json:
        trading_status = self._venue.state.trading_statuses[instrument.key]
        return {
            "key": instrument.key,
            "book": instrument.book.decode(),
            "symbol": instrument.symbol.decode(),
            "phase": trading_status.phase.name.lower(),
            "close": price_text(trading_status.previous_close),
            "last": price_text(self._venue.state.query_depth(instrument.key, 0).statistics.last),
            "strategy": is_strategy(instrument.rules),
            "simulated": self._is_simulated(instrument.symbol.decode()),
        }

    def _book(self, instrument: Instrument) -> Json:
        state, rules = self._venue.state, instrument.rules
        depth = state.query_depth(instrument.key, _LEVELS)
        trading_status = state.trading_statuses[instrument.key]
        daily, away = depth.statistics, state.away_quotes.get(instrument.symbol.decode())
        price, size = depth.indicative or (None, 0)
        return self._heading(instrument) | {
            "model": rules.model,
            "delay_ms": [rules.min_delay / 1e6, rules.max_delay / 1e6],
            "lot": trading_status.lot,
            "tick": price_text(band(rules.ticks, daily.last or trading_status.previous_close)),
            "open": price_text(daily.open),
            "high": price_text(daily.high),
            "low": price_text(daily.low),
            "vwap": price_text(daily.average_price),
            "volume": daily.volume,
            "indicative": [price_text(price), size],
            "away": None if away is None else [price_text(away.bid), price_text(away.offer)],
            "signal": depth.score and effectiveness(depth.score),
            "host": rules.atx and rules.atx.host,
            "lit": instrument.is_lit,
            "contract": None if instrument.contract is None else self._contract(instrument),
            "implied": [[price_text(price), size] for _, price, size in depth.implied],
            "bids": _levels(depth.bids),
            "asks": _levels(depth.offers),
            "on_open_orders": rules.on_open_orders,
            **halts_and_close(trading_status, rules).model_dump(),
            **self._trades(instrument.key),
        }

    def _contract(self, instrument: Instrument) -> Json:
        venue, schedule = self._venue, instrument.schedule
        coming = None if schedule is None else derivatives.next_auction(venue, schedule)
        auction = None if coming is None else coming.model_dump()
        return derivatives.contract(venue, instrument).model_dump() | {"auction": auction}

    def _trades(self, key: str) -> Json:
        """Returns the recent trades that are new to this page or have changed, newest first.

        `tape` has the numbers of all the recent trades in order, since EM trades count apart.
        """
        state = self._venue.state
        recent = latest_trades(state, key, _TRADES)
        sent = self._request.told if key == self._request.tape else {}
        sent = {n: position for n, position in sent.items() if recent.get(n) == position}
        unsent = (number for number in recent if number not in sent)
        trades = []
        for number in list(islice(unsent, _TRADES_PER_FRAME)):
            sent[number] = recent[number]
            if found := find_trade(state, key, number):
                trades.append(_trade(found[0]))
        return {"trades": trades, "tape": list(recent), "told": sent}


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


def _levels(levels: list[PriceLevel]) -> list[tuple[str, int, int]]:
    return [(format_price(price), size, orders) for price, size, orders in levels]
