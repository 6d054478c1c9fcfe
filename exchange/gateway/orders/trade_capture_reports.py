"""What members hear of an off-book trade: acknowledgements (AR) and reports (AE)."""

from typing import Final, final

from exchange.config.schedule import date_of
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.commands import Cancel, Order
from exchange.market.enums import Cause, Change, Side, TradeKind
from exchange.market.events import Declined, Execution, exec_id, trade_id
from exchange.market.orders import conditions_of, is_leg
from exchange.sequencer.catalog import Catalog
from exchange.state.venue_state import Ledger

ALLEGED: Final = b"A"  # with its order id, names a report to its counterparty

_TRANS_TYPES: Final = {Change.TRADE_CANCELLED: 1, Change.TRADE_CORRECTED: 2}
_REJECT_REASONS: Final = {
    Cause.CROSS: 1,
    Cause.UNKNOWN_SYMBOL: 2,
    Cause.SUSPENDED: 3,
    Cause.UNSUPPORTED: 4,
}


@final
class Captures:
    def __init__(self, ledger: Ledger, catalog: Catalog, roster: Roster) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._roster = roster

    def tell(self, client: Client, event: Execution, now: int) -> None:
        """After any header fields that are already in the client's `body`."""
        if event.trade:
            self._trade(client, event, now)
            return
        order, request = event.order, event.request
        own_id = order.client_id
        if request is not None and request.client_id:
            own_id = request.client_id
            client.body.text(tag.TRADE_REPORT_REF_ID, order.client_id)
        symbol = self._catalog.names(order.listing)[1]
        cause = event.cause if event.change is Change.REJECTED else None
        _acknowledge(client, own_id, symbol, event.change, cause, event.text, now)

    def tell_counterparty(self, event: Execution, now: int) -> None:
        """Of a report that awaits it, and again if that ends unconfirmed."""
        order, terms = event.order, conditions_of(event.order)
        awaits = event.change is Change.NEW and event.cause is Cause.CROSS
        ends = event.change in (Change.CANCELLED, Change.EXPIRED) and not terms.cross_id
        name = b"%b%d" % (ALLEGED, order.order_id)
        for client in self._roster.trading_sessions(terms.counterparty) if awaits or ends else []:
            if client.version is not Version.FIX42:
                client.body.text(tag.TRADE_REPORT_ID, name if awaits else name + b"-X")
                client.body.optional(tag.TRADE_REPORT_REF_ID, b"" if awaits else name)
                client.body.number(tag.TRADE_REPORT_TRANS_TYPE, 0 if awaits else 1)
                client.body.number(tag.TRADE_REPORT_TYPE, 1)  # alleged
                self._terms(client, event, order.quantity, order.price or 0, False)
                side = Side.SELL if order.side is Side.BUY else Side.BUY
                _sides(client, [side], None, order.member, terms.cross)
                client.send(b"AE", now)

    def declined(self, client: Client, event: Declined, request: Cancel, now: int) -> None:
        client.body.raw(request.route)
        symbol = self._catalog.names(request.listing)[1]
        _acknowledge(
            client, request.client_id, symbol, Change.REJECTED, event.cause, event.text, now
        )

    def _trade(self, client: Client, event: Execution, now: int) -> None:
        order, body, terms = event.order, client.body, conditions_of(event.order)
        name = exec_id(order, event.number).encode()
        body.text(tag.TRADE_REPORT_ID, name)
        earlier = exec_id(order, event.amends).encode() if event.amends else order.client_id
        body.text(tag.TRADE_REPORT_REF_ID, earlier)
        body.number(tag.TRADE_REPORT_TRANS_TYPE, _TRANS_TYPES.get(event.change, 0))
        body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[event.change])
        body.text(tag.EXEC_ID, name)
        body.text(tag.SECONDARY_EXEC_ID, trade_id(event.listing, event.trade).encode())
        if is_leg(order) or order.listing in self._catalog.strategies:
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"2" if is_leg(order) else b"3")
        self._terms(client, event, event.last_quantity, event.last_price, True)
        sides: list[Side] = [Side.BUY, Side.SELL] if order.side is Side.CROSS else [order.side]
        _sides(client, sides, order, terms.counterparty, terms.cross)
        client.send(b"AE", now)

    def _terms(
        self, client: Client, event: Execution, size: int, price: int, matched: bool
    ) -> None:
        body, (book, symbol) = client.body, self._catalog.names(event.listing)
        body.number(tag.TRD_TYPE, 1)
        body.text(tag.PREVIOUSLY_REPORTED, b"N")
        body.text(tag.SYMBOL, symbol)
        body.text(tag.SECURITY_EXCHANGE, book)
        body.number(tag.LAST_QTY, size)
        body.price(tag.LAST_PX, price)
        body.text(tag.TRADE_DATE, f"{date_of(self._ledger.day):%Y%m%d}".encode())
        body.time(tag.TRANSACT_TIME, event.time)
        body.number(tag.MATCH_STATUS, 0 if matched else 1)


def acknowledge_message(
    client: Client, message: Message, error: Unacceptable | None, now: int
) -> None:
    """One that never reaches a book as a report of its own."""
    client.body.raw(message.return_route())
    own_id, symbol = message.get(tag.TRADE_REPORT_ID), message.get(tag.SYMBOL) or codes.NO_SYMBOL
    if error is None:
        _acknowledge(client, own_id, symbol, Change.CANCELLED, None, "", now)
    else:
        _acknowledge(client, own_id, symbol, Change.REJECTED, error.cause, error.text, now)


def _acknowledge(
    client: Client,
    own_id: bytes,
    symbol: bytes,
    change: Change,
    refusal: Cause | None,
    text: str,
    now: int,
) -> None:
    body = client.body
    body.optional(tag.TRADE_REPORT_ID, own_id)
    body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[change])
    body.number(tag.TRD_RPT_STATUS, 0 if refusal is None else 1)
    if refusal is not None:
        body.number(tag.TRADE_REPORT_REJECT_REASON, _REJECT_REASONS.get(refusal, 99))
    body.text(tag.SYMBOL, symbol)
    body.optional(tag.TEXT, text.encode())
    client.send(b"AR", now)


def _sides(
    client: Client, sides: list[Side], own: Order | None, contra: int, kind: TradeKind | None
) -> None:
    assert kind is not None
    body = client.body
    if client.venue_tags:
        body.text(tag.OFF_BOOK_KIND, codes.OFF_BOOK_KIND[kind])
    body.number(tag.NO_SIDES, len(sides))
    for side in sides:
        body.text(tag.SIDE, codes.SIDE[side])
        if client.version is Version.FIX44:
            body.text(tag.ORDER_ID, codes.NO_ORDER if own is None else b"%d" % own.order_id)
        body.number(tag.NO_PARTY_IDS, 1)
        body.number(tag.PARTY_ID, contra)
        body.text(tag.PARTY_ID_SOURCE, b"D")
        body.number(tag.PARTY_ROLE, 17)  # the contra firm
        if own is not None and own.marks is not None:
            body.optional(tag.ACCOUNT, own.marks.account)
        body.text(tag.TEXT, kind.name.lower().replace("_", " ").encode())
