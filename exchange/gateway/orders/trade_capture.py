"""Turns a TradeCaptureReport (AE) into a command. Each side's report is kept like an order."""

from typing import Final, final

from msgspec.structs import replace

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import MAX_ID, shown
from exchange.gateway import codes
from exchange.gateway.orders import decode, decode_attribution, report_times, trade_capture_reports
from exchange.gateway.orders.decode import OrderRejected, unsupported
from exchange.gateway.orders.lookup import named_contract
from exchange.gateway.orders.pretrade import (
    check_counterparty,
    check_may_enter,
    check_reachable,
    check_risk,
)
from exchange.gateway.orders.refused_fields import check_fields
from exchange.gateway.orders.required_marks import check_has_account_type
from exchange.gateway.orders.supported import check_account_type
from exchange.gateway.security_fields import currency_problem
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.commands import Cancel, Instructions, Order
from exchange.market.enums import Cause, Side, TradeKind, is_off_book
from exchange.market.orders import instructions_of, sign_of
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState

_SUBMIT: Final = 0  # TradeReportType (856)
_ACCEPT: Final = 2
_DECLINE: Final = 3
_CANCEL: Final = 6
_EXECUTING_FIRM: Final = b"1"  # PartyRole (452)
_CONTRA_FIRM: Final = b"17"
_KINDS: Final = {code: kind for kind, code in codes.OFF_BOOK_KIND.items()}


@final
class TradeCapture:
    def __init__(
        self, state: VenueState, catalog: Catalog, registry: SessionRegistry, sequencer: Sequencer
    ) -> None:
        self._state = state
        self._catalog = catalog
        self._registry = registry
        self._sequencer = sequencer

    def report(self, session: MemberSession, message: Message, now: int) -> None:
        earlier = session.order_id_of(message.get(tag.TRADE_REPORT_ID))
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        try:
            _check_id(message.get(tag.TRADE_REPORT_ID), earlier)
            decode.check_length(message.get(tag.TRADE_REPORT_REF_ID), "TradeReportRefID (572)")
            action = _action(message)
            if action == _DECLINE:
                self._decline(session, message, now)
            elif action == _CANCEL:
                self._sequencer.submit(self._withdrawal(session, message), now)
            else:
                order = self._order(session, message, now)
                if action == _ACCEPT:
                    order = _accepting(order, self._alleged(session, message))
                self._sequencer.submit(order, now)
        except OrderRejected as error:
            trade_capture_reports.acknowledge_message(session, message, error, now)

    def _order(self, session: MemberSession, message: Message, now: int) -> Order:
        instrument = named_contract(self._catalog, message, "trade reports")
        kind = _KINDS.get(message.get(tag.OFF_BOOK_KIND), TradeKind.BLOCK)
        if kind is TradeKind.INDEX_CLOSE and instrument.expiry() == self._state.day:
            text = "OffBookKind (20123) is C; there are none on a contract's last trading day"
            raise OrderRejected(Cause.EXPIRY, text)
        if message.count(tag.TRD_TYPE) > 1:
            raise unsupported("TrdType (828)", message.get(tag.TRD_TYPE), "it must be 1, a block")
        own, side, counterparty = _sides(session, message)
        check_fields(self._state, session, message, own)
        if problem := currency_problem(own, instrument):
            raise OrderRejected(Cause.UNKNOWN_SYMBOL, problem)
        check_counterparty(self._registry, counterparty)
        quantity = decode.size(message, tag.LAST_QTY, "LastQty (32)", 0)
        if not quantity:
            raise OrderRejected(Cause.QUANTITY, "LastQty (32) must be above zero")
        price = decode.decimal(message, tag.LAST_PX, "LastPx (31)", "a trade report")
        attribution = decode_attribution.of_order(session, own, self._catalog, instrument)
        decode_attribution.check_size(attribution)
        check_account_type(attribution)
        check_has_account_type(session, instrument, attribution)
        time, stated = self._sequencer.time(now), message.get(tag.TRANSACT_TIME)
        agreed = values.timestamp(stated) if len(stated) else time
        report_times.check_hours(instrument, kind, agreed, time, self._catalog.zone)
        report_times.check_no_roll(self._catalog, instrument, self._state.day)
        check_may_enter(session)
        check_reachable(self._state, instrument.key)
        close = self._state.trading_statuses[instrument.key].previous_close
        check_risk(session, instrument, quantity, close if kind is TradeKind.INDEX_CLOSE else price)
        instructions = Instructions(
            arranged_kind=kind,
            counterparty=counterparty,
            is_late=report_times.is_late(instrument, agreed, time),
            needs_approval=instrument.product.validate_reports and kind is not TradeKind.BLOCK,
        )
        return Order(
            instrument.key,
            self._state.next_order_id(),
            session.comp_id,
            message.get(tag.TRADE_REPORT_ID),
            session.member,
            side,
            quantity,
            price,
            attribution=attribution,
            instructions=instructions,
        )

    def _withdrawal(self, session: MemberSession, message: Message) -> Cancel:
        named = message.get(tag.TRADE_REPORT_REF_ID)
        gateway_order = session.gateway_order(session.order_id_of(named) or 0)
        order = None if gateway_order is None else gateway_order.order
        if order is None or not is_off_book(instructions_of(order).arranged_kind):
            raise _unknown(named, "no report of this session that is still open")
        check_reachable(self._state, order.listing)
        ids = (order.listing, order.order_id, session.comp_id)
        own_id, routing = message.get(tag.TRADE_REPORT_ID), message.return_route()
        return Cancel(*ids, own_id, b"", Cause.WITHDRAWN, routing)

    def _decline(self, session: MemberSession, message: Message, now: int) -> None:
        order = self._alleged(session, message)
        check_reachable(self._state, order.listing)
        trade_capture_reports.acknowledge_message(session, message, None, now)
        cancel = Cancel(order.listing, order.order_id, order.session, cause=Cause.DECLINED)
        self._sequencer.submit(cancel, now)

    def _alleged(self, session: MemberSession, message: Message) -> Order:
        """Finds the other member's report that this message answers."""
        named = message.get(tag.TRADE_REPORT_REF_ID)
        order_id = values.count(named[1:]) if named.startswith(trade_capture_reports.ALLEGED) else 0
        order = self._state.blotter.find_order(order_id)
        if order is not None:
            instructions = instructions_of(order)
            if (
                is_off_book(instructions.arranged_kind)
                and instructions.counterparty == session.member
            ):
                if not instructions.cross_id:  # a report gets one once it is confirmed
                    return order
        raise _unknown(named, "no report that awaits this member")


def _check_id(report_id: bytes, earlier: int | None) -> None:
    if earlier is not None:
        text = f"TradeReportID (571) is {shown(report_id)!r}; like a ClOrdID, it must be new"
        raise OrderRejected(Cause.DUPLICATE, text)
    if not 0 < len(report_id) <= MAX_ID:
        raise OrderRejected(Cause.LIMIT, f"TradeReportID (571) needs 1 to {MAX_ID} bytes")


def _action(message: Message) -> int:
    trans_type = message.count(tag.TRADE_REPORT_TRANS_TYPE)
    if trans_type > 1:
        rule = "it must be 0 new or 1 cancel"
        raise unsupported("TradeReportTransType (487)", b"%d" % trans_type, rule)
    action = _CANCEL if trans_type == 1 else max(_SUBMIT, message.count(tag.TRADE_REPORT_TYPE))
    if action not in (_SUBMIT, _ACCEPT, _DECLINE, _CANCEL):
        rule = "it must be 0 submit, 2 accept, 3 decline or 6 cancel"
        raise unsupported("TradeReportType (856)", b"%d" % action, rule)
    return action


def _sides(session: MemberSession, message: Message) -> tuple[Message, Side, int]:
    """Returns the fields of the sender's own side, its Side, and its counterparty's number."""
    entries = message.entries(tag.NO_SIDES)
    firms = [_party(entry, _EXECUTING_FIRM) or session.member for entry in entries]
    own = [
        message.merged_with(entry)
        for entry, firm in zip(entries, firms, strict=True)
        if firm == session.member
    ]
    sides = [decode.side(message.merged_with(entry)) for entry in entries]
    if not own or Side.CROSS in sides or (len(sides) > 1 and sides.count(Side.BUY) != 1):
        text = "NoSides (552) must hold the sender's buy or sell, and at most its opposite too"
        raise OrderRejected(Cause.CROSS, text)
    stated = max(message.count(tag.COUNTERPARTY_MEMBER), 0) or _party(own[0], _CONTRA_FIRM)
    if len(own) > 1 and stated in (0, session.member):
        return own[0], Side.CROSS, session.member
    others = [firm for firm in firms if firm != session.member]
    return own[0], decode.side(own[0]), stated or (others[0] if others else 0)


def _party(side: Fields, role: bytes) -> int:
    """Returns the broker number of the party in that role: 0 if none, -1 if not a number."""
    for party in side.entries(tag.NO_PARTY_IDS):
        if party.get(tag.PARTY_ROLE) == role:
            return party.count(tag.PARTY_ID)
    return 0


def _accepting(order: Order, alleged: Order) -> Order:
    instructions = instructions_of(order)
    own = (order.listing, -sign_of(order), order.quantity, order.price, instructions.arranged_kind)
    other = (alleged.listing, sign_of(alleged), alleged.quantity, alleged.price)
    if (
        own != (*other, instructions_of(alleged).arranged_kind)
        or instructions.counterparty != alleged.member
    ):
        text = (
            "to accept a report, repeat its terms with your own side and its sender as counterparty"
        )
        raise OrderRejected(Cause.CROSS, text)
    return replace(order, instructions=replace(instructions, accepts=alleged.order_id))


def _unknown(named: bytes, what: str) -> OrderRejected:
    text = f"TradeReportRefID (572) is {shown(named)!r}, which names {what}"
    return OrderRejected(Cause.UNKNOWN_ORDER, text)
