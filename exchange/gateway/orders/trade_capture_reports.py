"""Writes the acknowledgements (AR) and reports (AE) that tell members of off-book trades."""

from typing import Final, final

from exchange.config.schedule import date_of
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import codes
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.report_fields import naming_of, write_names, write_own_tags
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.commands import Cancel, Order
from exchange.market.enums import Cause, ExecType, Side, TradeKind
from exchange.market.events import Execution, RequestRejected, exec_id, trade_id
from exchange.market.orders import instructions_of, is_leg
from exchange.sequencer.catalog import Catalog
from exchange.state.venue_state import VenueState

ALLEGED: Final = b"A"  # this and an order id make the TradeReportID that the counterparty sees

_TRANS_TYPES: Final = {ExecType.TRADE_CANCELLED: 1, ExecType.TRADE_CORRECTED: 2}
_REJECT_REASONS: Final = {
    Cause.CROSS: 1,
    Cause.UNKNOWN_SYMBOL: 2,
    Cause.SUSPENDED: 3,
    Cause.UNSUPPORTED: 4,
}


@final
class TradeCaptureReports:
    def __init__(self, state: VenueState, catalog: Catalog, registry: SessionRegistry) -> None:
        self._state = state
        self._catalog = catalog
        self._registry = registry

    def send(self, session: MemberSession, event: Execution, now: int) -> None:
        """Sends a report or an acknowledgement, after any header fields in the session's `body`."""
        if event.order.attribution is not None:
            write_own_tags(session, event.order.attribution.own_tags)
        if event.trade:
            self._trade(session, event, now)
            return
        order, request = event.order, event.request
        own_id = order.cl_ord_id
        if request is not None and request.cl_ord_id:
            own_id = request.cl_ord_id
            session.body.text(tag.TRADE_REPORT_REF_ID, order.cl_ord_id)
        symbol = self._catalog.names(order.listing)[1]
        cause = event.cause if event.exec_type is ExecType.REJECTED else None
        naming = naming_of(order)
        _acknowledge(session, own_id, symbol, event.exec_type, cause, event.text, now, naming)

    def send_to_counterparty(self, event: Execution, now: int) -> None:
        """Tells the counterparty of a report that awaits it, and again if that ends unconfirmed."""
        order, instructions = event.order, instructions_of(event.order)
        awaits = event.exec_type is ExecType.NEW and event.cause is Cause.CROSS
        is_over = event.exec_type in (ExecType.CANCELLED, ExecType.EXPIRED)
        ends = is_over and not instructions.cross_id
        if not (awaits or ends):
            return
        name = b"%b%d" % (ALLEGED, order.order_id)
        for session in self._registry.trading_sessions(instructions.counterparty):
            if session.takes_trade_reports:
                session.body.text(tag.TRADE_REPORT_ID, name if awaits else name + b"-X")
                session.body.optional(tag.TRADE_REPORT_REF_ID, b"" if awaits else name)
                session.body.number(tag.TRADE_REPORT_TRANS_TYPE, 0 if awaits else 1)
                session.body.number(tag.TRADE_REPORT_TYPE, 1)  # alleged
                self._write_trade(session, event, order.quantity, order.price or 0, False)
                side = Side.SELL if order.side is Side.BUY else Side.BUY
                _sides(session, [side], None, order.member, instructions.arranged_kind)
                session.send(b"AE", now)

    def rejected(
        self, session: MemberSession, event: RequestRejected, request: Cancel, now: int
    ) -> None:
        session.body.raw(request.routing)
        symbol = self._catalog.names(request.listing)[1]
        _acknowledge(
            session, request.cl_ord_id, symbol, ExecType.REJECTED, event.cause, event.text, now
        )

    def _trade(self, session: MemberSession, event: Execution, now: int) -> None:
        order, body, instructions = event.order, session.body, instructions_of(event.order)
        name = exec_id(order, event.number).encode()
        body.text(tag.TRADE_REPORT_ID, name)
        earlier = exec_id(order, event.corrects).encode() if event.corrects else order.cl_ord_id
        body.text(tag.TRADE_REPORT_REF_ID, earlier)
        body.number(tag.TRADE_REPORT_TRANS_TYPE, _TRANS_TYPES.get(event.exec_type, 0))
        body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[event.exec_type])
        body.text(tag.EXEC_ID, name)
        body.text(tag.SECONDARY_EXEC_ID, trade_id(event.listing, event.trade).encode())
        if instructions.is_late:
            body.text(tag.SECONDARY_TRD_TYPE, b"4")
        if is_leg(order) or order.listing in self._catalog.strategies:
            body.text(tag.MULTI_LEG_REPORTING_TYPE, b"2" if is_leg(order) else b"3")
        self._write_trade(session, event, event.last_quantity, event.last_price, True)
        sides: list[Side] = [Side.BUY, Side.SELL] if order.side is Side.CROSS else [order.side]
        _sides(session, sides, order, instructions.counterparty, instructions.arranged_kind)
        session.send(b"AE", now)

    def _write_trade(
        self, session: MemberSession, event: Execution, size: int, price: int, matched: bool
    ) -> None:
        body = session.body
        book, symbol = self._catalog.names(event.listing)
        body.number(tag.TRD_TYPE, 1)
        body.text(tag.PREVIOUSLY_REPORTED, b"N")
        # The counterparty of an alleged trade has its own names for instruments.
        naming = naming_of(event.order) if matched else b""
        attribution = event.order.attribution
        if matched and attribution is not None and not is_leg(event.order):
            book = attribution.book_alias or book
        names = (naming or b"55=%b\x01" % symbol) + b"207=%b\x01" % book
        write_names(session, b"AE", names, symbol)
        body.number(tag.LAST_QTY, size)
        body.price(tag.LAST_PX, price)
        body.text(tag.TRADE_DATE, f"{date_of(self._state.day):%Y%m%d}".encode())
        body.time(tag.TRANSACT_TIME, event.time)
        body.number(tag.MATCH_STATUS, 0 if matched else 1)


def acknowledge_message(
    session: MemberSession, message: Message, error: OrderRejected | None, now: int
) -> None:
    """Acknowledges a decline or a rejected message, neither of which is kept as an order."""
    session.body.raw(message.return_route())
    own_id, symbol = message.get(tag.TRADE_REPORT_ID), message.get(tag.SYMBOL) or codes.NO_SYMBOL
    if error is None:
        _acknowledge(session, own_id, symbol, ExecType.CANCELLED, None, "", now)
    else:
        _acknowledge(session, own_id, symbol, ExecType.REJECTED, error.cause, error.text, now)


def _acknowledge(
    session: MemberSession,
    own_id: bytes,
    symbol: bytes,
    exec_type: ExecType,
    reject_cause: Cause | None,
    text: str,
    now: int,
    naming: bytes = b"",
) -> None:
    body = session.body
    body.optional(tag.TRADE_REPORT_ID, own_id)
    body.text(tag.EXEC_TYPE, codes.EXEC_TYPE[exec_type])
    body.number(tag.TRD_RPT_STATUS, 0 if reject_cause is None else 1)
    if reject_cause is not None:
        body.number(tag.TRADE_REPORT_REJECT_REASON, _REJECT_REASONS.get(reject_cause, 99))
    write_names(session, b"AR", naming, symbol)
    body.optional(tag.TEXT, text.encode())
    session.send(b"AR", now)


def _sides(
    session: MemberSession,
    sides: list[Side],
    own: Order | None,
    contra: int,
    kind: TradeKind | None,
) -> None:
    assert kind is not None
    body = session.body
    if session.venue_tags:
        body.text(tag.OFF_BOOK_KIND, codes.OFF_BOOK_KIND[kind])
    body.number(tag.NO_SIDES, len(sides))
    for side in sides:
        body.text(tag.SIDE, codes.SIDE[side])
        if session.version is Version.FIX44:
            body.text(tag.ORDER_ID, codes.NO_ORDER if own is None else b"%d" % own.order_id)
        body.number(tag.NO_PARTY_IDS, 1)
        body.number(tag.PARTY_ID, contra)
        body.text(tag.PARTY_ID_SOURCE, b"D")
        body.number(tag.PARTY_ROLE, 17)  # the contra firm
        if own is not None and own.attribution is not None:
            body.optional(tag.ACCOUNT, own.attribution.account)
        body.text(tag.TEXT, kind.name.lower().replace("_", " ").encode())
