"""Turns a TradeCaptureReport (AE) into a command. Each side's report is kept like an order."""

from typing import Final, final

from msgspec.structs import replace

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import MAX_ID, shown
from exchange.gateway import codes
from exchange.gateway.orders import decode, trade_capture_reports
from exchange.gateway.orders.decode import Unacceptable, unsupported
from exchange.gateway.orders.lookup import named_contract
from exchange.gateway.orders.pretrade import (
    check_counterparty,
    check_may_enter,
    check_reachable,
    check_risk,
)
from exchange.gateway.orders.supported import check_account_type
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.commands import Cancel, Conditions, Order
from exchange.market.enums import Cause, Side, TradeKind, is_off_book
from exchange.market.orders import conditions_of, sign_of
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Floor
from exchange.state.venue_state import Ledger

_SUBMIT: Final = 0  # TradeReportType (856)
_ACCEPT: Final = 2
_DECLINE: Final = 3
_CANCEL: Final = 6
_EXECUTING_FIRM: Final = b"1"  # PartyRole (452)
_CONTRA_FIRM: Final = b"17"
_KINDS: Final = {code: kind for kind, code in codes.OFF_BOOK_KIND.items()}


@final
class TradeReports:
    def __init__(self, ledger: Ledger, catalog: Catalog, roster: Roster, floor: Floor) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._roster = roster
        self._floor = floor

    def report(self, client: Client, message: Message, now: int) -> None:
        earlier = client.order_id_of(message.get(tag.TRADE_REPORT_ID))
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        try:
            _check_id(message.get(tag.TRADE_REPORT_ID), earlier)
            decode.check_length(message.get(tag.TRADE_REPORT_REF_ID), "TradeReportRefID (572)")
            action = _action(message)
            if action == _DECLINE:
                self._decline(client, message, now)
            elif action == _CANCEL:
                self._floor.submit(self._withdrawal(client, message), now)
            else:
                order = self._order(client, message)
                if action == _ACCEPT:
                    order = _accepting(order, self._alleged(client, message))
                self._floor.submit(order, now)
        except Unacceptable as error:
            trade_capture_reports.acknowledge_message(client, message, error, now)

    def _order(self, client: Client, message: Message) -> Order:
        listed = named_contract(self._catalog, message, "trade reports")
        kind = _KINDS.get(message.get(tag.OFF_BOOK_KIND), TradeKind.BLOCK)
        if kind is TradeKind.INDEX_CLOSE and listed.expiry() == self._ledger.day:
            text = "OffBookKind (20123) is C; there are none on a contract's last trading day"
            raise Unacceptable(Cause.EXPIRY, text)
        if message.count(tag.TRD_TYPE) > 1:
            raise unsupported("TrdType (828)", message.get(tag.TRD_TYPE), "it must be 1, a block")
        own, side, counterparty = _sides(client, message)
        check_counterparty(self._roster, counterparty)
        quantity = decode.size(message, tag.LAST_QTY, "LastQty (32)", 0)
        if not quantity:
            raise Unacceptable(Cause.QUANTITY, "LastQty (32) must be above zero")
        price = decode.decimal(message, tag.LAST_PX, "LastPx (31)", "a trade report")
        marks = decode.marks(own)
        decode.check_size(marks)
        check_account_type(marks)
        check_may_enter(client)
        check_reachable(self._ledger, listed.key)
        close = self._ledger.standings[listed.key].previous_close
        check_risk(client, listed, quantity, close if kind is TradeKind.INDEX_CLOSE else price)
        ids = (
            self._ledger.next_order_id(),
            client.comp_id,
            message.get(tag.TRADE_REPORT_ID),
        )
        terms = Conditions(cross=kind, counterparty=counterparty)
        return Order(
            listed.key, *ids, client.member, side, quantity, price, marks=marks, conditions=terms
        )

    def _withdrawal(self, client: Client, message: Message) -> Cancel:
        named = message.get(tag.TRADE_REPORT_REF_ID)
        ticket = client.ticket(client.order_id_of(named) or 0)
        if ticket is None or not is_off_book(conditions_of(ticket.order).cross):
            raise _unknown(named, "no report of this session that is still open")
        check_reachable(self._ledger, ticket.order.listing)
        ids = (ticket.order.listing, ticket.order.order_id, client.comp_id)
        own_id, route = message.get(tag.TRADE_REPORT_ID), message.return_route()
        return Cancel(*ids, own_id, b"", Cause.WITHDRAWN, route)

    def _decline(self, client: Client, message: Message, now: int) -> None:
        order = self._alleged(client, message)
        check_reachable(self._ledger, order.listing)
        trade_capture_reports.acknowledge_message(client, message, None, now)
        cancel = Cancel(order.listing, order.order_id, order.session, cause=Cause.DECLINED)
        self._floor.submit(cancel, now)

    def _alleged(self, client: Client, message: Message) -> Order:
        """The other member's report that this one answers."""
        named = message.get(tag.TRADE_REPORT_REF_ID)
        order_id = values.count(named[1:]) if named.startswith(trade_capture_reports.ALLEGED) else 0
        order = self._ledger.blotter.find_order(order_id)
        if order is not None:
            terms = conditions_of(order)
            if is_off_book(terms.cross) and terms.counterparty == client.member:
                if not terms.cross_id:  # which it gets once confirmed
                    return order
        raise _unknown(named, "no report that awaits this member")


def _check_id(report_id: bytes, earlier: int | None) -> None:
    if earlier is not None:
        text = f"TradeReportID (571) is {shown(report_id)!r}; like a ClOrdID, it must be new"
        raise Unacceptable(Cause.DUPLICATE, text)
    if not 0 < len(report_id) <= MAX_ID:
        raise Unacceptable(Cause.LIMIT, f"TradeReportID (571) needs 1 to {MAX_ID} bytes")


def _action(message: Message) -> int:
    change = message.count(tag.TRADE_REPORT_TRANS_TYPE)
    if change > 1:
        rule = "it must be 0 new or 1 cancel"
        raise unsupported("TradeReportTransType (487)", b"%d" % change, rule)
    action = _CANCEL if change == 1 else max(_SUBMIT, message.count(tag.TRADE_REPORT_TYPE))
    if action not in (_SUBMIT, _ACCEPT, _DECLINE, _CANCEL):
        rule = "it must be 0 submit, 2 accept, 3 decline or 6 cancel"
        raise unsupported("TradeReportType (856)", b"%d" % action, rule)
    return action


def _sides(client: Client, message: Message) -> tuple[Message, Side, int]:
    """The sender's own side with its fields, and its counterparty."""
    entries = message.entries(tag.NO_SIDES)
    firms = [_party(entry, _EXECUTING_FIRM) or client.member for entry in entries]
    own = [
        message.merged_with(e)
        for e, firm in zip(entries, firms, strict=True)
        if firm == client.member
    ]
    sides = [decode.side(message.merged_with(entry)) for entry in entries]
    if not own or Side.CROSS in sides or (len(sides) > 1 and sides.count(Side.BUY) != 1):
        text = "NoSides (552) must hold the sender's buy or sell, and at most its opposite too"
        raise Unacceptable(Cause.CROSS, text)
    stated = max(message.count(tag.COUNTERPARTY_MEMBER), 0) or _party(own[0], _CONTRA_FIRM)
    if len(own) > 1 and stated in (0, client.member):
        return own[0], Side.CROSS, client.member
    others = [firm for firm in firms if firm != client.member]
    return own[0], decode.side(own[0]), stated or (others[0] if others else 0)


def _party(side: Fields, role: bytes) -> int:
    """The broker number of the party in that role; 0 for none, and -1 if it is no number."""
    for party in side.entries(tag.NO_PARTY_IDS):
        if party.get(tag.PARTY_ROLE) == role:
            return party.count(tag.PARTY_ID)
    return 0


def _accepting(order: Order, alleged: Order) -> Order:
    terms = conditions_of(order)
    own = (order.listing, -sign_of(order), order.quantity, order.price, terms.cross)
    other = (alleged.listing, sign_of(alleged), alleged.quantity, alleged.price)
    if own != (*other, conditions_of(alleged).cross) or terms.counterparty != alleged.member:
        text = (
            "to accept a report, repeat its terms with your own side and its sender as counterparty"
        )
        raise Unacceptable(Cause.CROSS, text)
    return replace(order, conditions=replace(terms, accepts=alleged.order_id))


def _unknown(named: bytes, what: str) -> Unacceptable:
    text = f"TradeReportRefID (572) is {shown(named)!r}, which names {what}"
    return Unacceptable(Cause.UNKNOWN_ORDER, text)
