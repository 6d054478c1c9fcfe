"""Writes the entries of a market data message, in each version's order of fields."""

from typing import final

from exchange.fix import tag
from exchange.fix.version import Version
from exchange.fix.writer import Writer
from exchange.gateway import codes
from exchange.gateway.market_data.depth import Displayed
from exchange.gateway.market_data.statistics import Mark, StatisticValue
from exchange.market.enums import Side, TradeKind
from exchange.market.events import Trade, trade_id


@final
class Entries:
    """Gathers the entries of one message.

    An entry with an action belongs in an incremental refresh, and one without belongs in a
    snapshot.
    """

    def __init__(self, names: bytes, version: Version, is_equity: bool) -> None:
        self.count = 0
        self._names = names  # the fields that name the listing
        self._version = version
        self._has_conditions = is_equity and version is Version.FIX50SP2
        self._out = Writer()

    def take(self) -> bytes:
        group = b"268=%b\x01%b" % (str(self.count).encode(), self._out.take())
        self.count = 0
        return group

    def level(self, action: bytes, side: Side, price: int, size: int, orders: int) -> None:
        self._begin(action, codes.entry_type(side))
        self._out.price(tag.MD_ENTRY_PX, price)
        self._out.number(tag.MD_ENTRY_SIZE, size)
        self._out.number(tag.NUMBER_OF_ORDERS, orders)

    def order(self, action: bytes, side: Side, price: int, order: Displayed) -> None:
        implied = order.order_id < 0
        name = f"I{-order.order_id}" if implied else str(order.order_id)
        self._begin(action, codes.entry_type(side), name)
        self._out.price(tag.MD_ENTRY_PX, price)
        self._out.number(tag.MD_ENTRY_SIZE, 0 if action == codes.DELETE else order.size)
        if implied:
            self._out.text(tag.ORDER_ID, name.encode())
            self._out.text(tag.TEXT, b"implied")
            return
        self._out.number(tag.ORDER_ID, order.order_id)
        self._broker(tag.MD_ENTRY_BUYER if side is Side.BUY else tag.MD_ENTRY_SELLER, order.broker)

    def trade(self, trade: Trade, volume: int) -> None:
        correction = codes.CHANGE if trade.quantity else codes.DELETE
        action = codes.NEW if trade.ground is None else correction
        self._begin(action, codes.TRADE, trade_id(trade.listing, trade.number))
        self._out.price(tag.MD_ENTRY_PX, trade.price)
        self._out.number(tag.MD_ENTRY_SIZE, trade.quantity)
        if self._has_conditions:
            if trade.kind is TradeKind.CLOSING:
                self._out.text(tag.TRADE_CONDITION, codes.OFFICIAL_CLOSE)
            elif trade.kind is TradeKind.EXTENDED_SESSION:
                self._out.text(tag.TRADE_CONDITION, codes.AFTER_HOURS)
        self._broker(tag.MD_ENTRY_BUYER, trade.buyer)
        self._broker(tag.MD_ENTRY_SELLER, trade.seller)
        if self._version is Version.FIX42:
            self._out.number(tag.TOTAL_VOLUME_TRADED, volume)
        if trade.kind is not TradeKind.CONTINUOUS:
            self._out.text(tag.TEXT, trade.kind.name.lower().replace("_", " ").encode())

    def statistic(self, action: bytes, kind: bytes, value: StatisticValue) -> None:
        self._begin(action, kind)
        if value.price is not None:
            self._out.price(tag.MD_ENTRY_PX, value.price)
        if value.size is not None:
            self._out.number(tag.MD_ENTRY_SIZE, value.size)
        if value.mark is not Mark.NONE:
            self._mark(value.mark)

    def _mark(self, mark: Mark) -> None:
        out = self._out
        if mark is Mark.OFFICIAL_CLOSE:
            out.optional(tag.TRADE_CONDITION, codes.OFFICIAL_CLOSE if self._has_conditions else b"")
            out.text(tag.OPEN_CLOSE_SETTL_FLAG, b"0")  # the daily close
        elif mark is not Mark.INDICATIVE:
            more_buyers = mark is Mark.MORE_BUYERS
            out.text(tag.TRADE_CONDITION, codes.MORE_BUYERS if more_buyers else codes.MORE_SELLERS)
        elif self._version is not Version.FIX42:
            out.text(tag.OPEN_CLOSE_SETTL_FLAG, b"5")  # a theoretical price

    def _begin(self, action: bytes, kind: bytes, entry_id: str = "") -> None:
        out = self._out
        self.count += 1
        if len(action):
            out.text(tag.MD_UPDATE_ACTION, action)
        out.text(tag.MD_ENTRY_TYPE, kind)
        if entry_id and (len(action) or self._version is Version.FIX50SP2):
            out.text(tag.MD_ENTRY_ID, entry_id.encode())
        if len(action):
            out.raw(self._names)

    def _broker(self, number: int, broker: int) -> None:
        self._out.text(number, str(broker).zfill(3).encode())
