"""Writes the entries of a market data message, in each version's order of fields."""

from typing import Final, final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.fix.writer import Writer
from exchange.gateway.catalog import Listed
from exchange.gateway.feed.depth import Action, Rung
from exchange.market.events import Shown, Trade
from exchange.market.terms import Side

# MDEntryType (269)
BID: Final = b"0"
OFFER: Final = b"1"
TRADE: Final = b"2"
OPEN: Final = b"4"
PREVIOUS_CLOSE: Final = b"5"
HIGH: Final = b"7"
LOW: Final = b"8"
VWAP: Final = b"9"
VOLUME: Final = b"B"
ENTRY_TYPES: Final = (BID, OFFER, TRADE, OPEN, PREVIOUS_CLOSE, HIGH, LOW, VWAP, VOLUME)


def entry_type(side: Side) -> bytes:
    return BID if side is Side.BUY else OFFER


@final
class Entries:
    """An entry with an action belongs in an incremental refresh; one without, in a snapshot."""

    def __init__(self, listed: Listed, version: Version) -> None:
        self.count = 0
        self._listed = listed
        self._version = version
        self._out = Writer()

    def take(self) -> bytes:
        group = b"268=%d\x01%b" % (self.count, self._out.take())
        self.count = 0
        return group

    def level(self, action: Action | None, side: Side, price: int, rung: Rung | None) -> None:
        self._begin(action, entry_type(side))
        self._out.price(tag.MD_ENTRY_PX, price)
        self._out.number(tag.MD_ENTRY_SIZE, 0 if rung is None else rung.size)
        self._out.number(tag.NUMBER_OF_ORDERS, 0 if rung is None else len(rung.orders))

    def order(self, action: Action | None, shown: Shown) -> None:
        self._begin(action, entry_type(shown.side), shown.order_id)
        self._out.price(tag.MD_ENTRY_PX, shown.price)
        self._out.number(tag.MD_ENTRY_SIZE, 0 if action is Action.DELETE else shown.size)
        self._out.number(tag.ORDER_ID, shown.order_id)
        self._broker(
            tag.MD_ENTRY_BUYER if shown.side is Side.BUY else tag.MD_ENTRY_SELLER, shown.broker
        )

    def trade(self, trade: Trade, volume: int) -> None:
        self._begin(Action.NEW, TRADE)
        self._out.price(tag.MD_ENTRY_PX, trade.price)
        self._out.number(tag.MD_ENTRY_SIZE, trade.quantity)
        self._broker(tag.MD_ENTRY_BUYER, trade.buyer)
        self._broker(tag.MD_ENTRY_SELLER, trade.seller)
        if self._version is Version.FIX42:
            self._out.number(tag.TOTAL_VOLUME_TRADED, volume)

    def figure(self, action: Action | None, kind: bytes, price: int | None, size: int = 0) -> None:
        self._begin(action, kind)
        if price is not None:
            self._out.price(tag.MD_ENTRY_PX, price)
        if size or price is None:
            self._out.number(tag.MD_ENTRY_SIZE, size)

    def _begin(self, action: Action | None, kind: bytes, entry_id: int = 0) -> None:
        out = self._out
        self.count += 1
        if action is not None:
            out.text(tag.MD_UPDATE_ACTION, action.value)
        out.text(tag.MD_ENTRY_TYPE, kind)
        if entry_id and (action is not None or self._version is Version.FIX50SP2):
            out.number(tag.MD_ENTRY_ID, entry_id)
        if action is not None:
            out.text(tag.SYMBOL, self._listed.symbol)
            out.text(tag.SECURITY_EXCHANGE, self._listed.book)

    def _broker(self, number: int, broker: int) -> None:
        self._out.text(number, b"%03d" % broker)
