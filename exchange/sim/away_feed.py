"""Sends a simulated away quote to the venue."""

from exchange.fix import tag
from exchange.market.prices import format_price
from exchange.sim.away import AwayMarket
from exchange.sim.book_view import BookView
from exchange.sim.trader import Trader


def publish(trader: Trader, away: AwayMarket, views: list[BookView]) -> None:
    unit = max(view.unit() for view in views)
    if trader.may_enter() and any(view.is_listed() for view in views):
        session = trader.session
        fields = {
            tag.QUOTE_ID: session.new_id(),
            tag.SYMBOL: views[0].symbol,
            tag.BID_PX: format_price(away.price(1)),
            tag.OFFER_PX: format_price(away.price(-1)),
            tag.BID_SIZE: away.lots[1] * unit,
            tag.OFFER_SIZE: away.lots[-1] * unit,
        }
        session.send("S", fields.items())
