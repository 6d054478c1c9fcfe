"""Enters new orders, crosses, cancels and replaces, or the gateway's reject of one.

The gateway judges what it alone knows: names, ClOrdIDs and a session's limits. The book
judges the rest, when the request reaches it.
"""

from typing import Protocol, final

from msgspec.structs import replace

from exchange.fix import tag
from exchange.fix.message import Fields, Message
from exchange.gateway import instruments
from exchange.gateway.instruments import NotListed, UnknownSymbol
from exchange.gateway.orders import decode, decode_attribution, decode_instructions
from exchange.gateway.orders.any_symbol import AnySymbol
from exchange.gateway.orders.cancel_replace import CancelReplace
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.lookup import named_order
from exchange.gateway.orders.pretrade import (
    check_cl_ord_id,
    check_counterparty,
    check_may_enter,
    check_order_risk,
    check_reachable,
    gtc_days_for,
)
from exchange.gateway.orders.refused_fields import check_fields
from exchange.gateway.orders.required_marks import check_client, check_has_account_type
from exchange.gateway.orders.supported import (
    check_cross_time_in_force,
    check_not_for_auction,
    check_offered,
    check_supported,
)
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.commands import GatewayReject, Instructions, Order, Request
from exchange.market.enums import (
    Cause,
    Intent,
    RequestKind,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
)
from exchange.market.orders import dark_instructions_of, instructions_of, with_pending_report
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState


class Scripts(Protocol):
    """What order entry needs of the venue's scripts. Either method may raise OrderRejected."""

    def on_order(self, message: Message, order: Order, now: int) -> Order:
        """Returns the order to submit, which is marked if a script takes charge of it."""

    def before_request(self, message: Message, order_id: int, now: int) -> None:
        """Does what the order's script has planned for just before this cancel or replace."""


@final
class OrderEntry:
    def __init__(
        self,
        state: VenueState,
        catalog: Catalog,
        registry: SessionRegistry,
        sequencer: Sequencer,
        gtc_days: int,
        any_symbol: AnySymbol | None,
    ) -> None:
        self.scripts: Scripts | None = None
        self._registry = registry
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer
        self._gtc_days = gtc_days
        self._cancel_replace = CancelReplace(state, catalog, gtc_days)
        self._any_symbol = any_symbol

    def new_order(self, session: MemberSession, message: Message, now: int) -> None:
        self._sequencer.metrics.orders += 1
        self._submit(RequestKind.ORDER, session, message, now)

    def cancel(self, session: MemberSession, message: Message, now: int) -> None:
        self._sequencer.metrics.cancels += 1
        self._submit(RequestKind.CANCEL, session, message, now)

    def replace(self, session: MemberSession, message: Message, now: int) -> None:
        self._sequencer.metrics.replaces += 1
        self._submit(RequestKind.REPLACE, session, message, now)

    def new_cross(self, session: MemberSession, message: Message, now: int) -> None:
        """Enters a NewOrderCross (s), whose two orders are accepted or rejected together."""
        sides = [message.merged_with(entry) for entry in message.entries(tag.NO_SIDES)]
        if not sides:  # so there is no ClOrdID to report on
            text = "NoSides (552) must be 2, with a buy and a sell; this cross has no sides"
            reject(session, message, BusinessReason.OTHER, text, now)
            return
        self._sequencer.metrics.orders += len(sides)
        earlier = [session.order_id_of(side.get(tag.CL_ORD_ID)) for side in sides]
        if message.flag(tag.POSS_RESEND) and None not in earlier:
            return
        try:
            for side, order_id in zip(sides, earlier, strict=True):
                check_cl_ord_id(side.get(tag.CL_ORD_ID), order_id)
            order = self._cross(session, sides)
        except OrderRejected as error:
            for side in sides:
                self.reject(RequestKind.ORDER, session, side, error, now)
        else:
            request = with_pending_report(order) if session.needs_pending_reports else order
            self._sequencer.submit(request, now)

    def reject(
        self,
        kind: RequestKind,
        session: MemberSession,
        message: Message,
        error: OrderRejected,
        now: int,
    ) -> None:
        earlier = session.order_id_of(message.get(tag.CL_ORD_ID))
        self._sequencer.submit(self._gateway_reject(kind, session, message, earlier, error), now)

    def _submit(
        self, kind: RequestKind, session: MemberSession, message: Message, now: int
    ) -> None:
        cl_ord_id = message.get(tag.CL_ORD_ID)
        earlier = session.order_id_of(cl_ord_id)
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        request: Request
        try:
            check_cl_ord_id(cl_ord_id, earlier)
            if kind is RequestKind.ORDER:
                order = self._single_order(session, message, cl_ord_id, now)
                request = (
                    order if self.scripts is None else self.scripts.on_order(message, order, now)
                )
            else:
                request = self._change(kind, session, message, cl_ord_id, now)
        except OrderRejected as error:
            request = self._gateway_reject(kind, session, message, earlier, error)
        if session.needs_pending_reports:
            request = with_pending_report(request)
        self._sequencer.submit(request, now)

    def _change(
        self,
        kind: RequestKind,
        session: MemberSession,
        message: Message,
        cl_ord_id: bytes,
        now: int,
    ) -> Request:
        request = self._decode_change(kind, session, message, cl_ord_id)
        if self.scripts is not None and request.order_id in self._state.scripts:
            self.scripts.before_request(message, request.order_id, now)
            return self._decode_change(kind, session, message, cl_ord_id)  # it may be too late now
        return request

    def _decode_change(
        self, kind: RequestKind, session: MemberSession, message: Message, cl_ord_id: bytes
    ) -> Request:
        if kind is RequestKind.CANCEL:
            return self._cancel_replace.cancel(session, message, cl_ord_id)
        return self._cancel_replace.replace(session, message, cl_ord_id)

    def _single_order(
        self, session: MemberSession, message: Message, cl_ord_id: bytes, now: int
    ) -> Order:
        try:
            instrument = instruments.for_order(self._catalog, message)
        except NotListed as error:
            any_symbol, unknown = self._any_symbol, str(error)
            if any_symbol is None or not isinstance(error, UnknownSymbol):
                raise OrderRejected(Cause.UNKNOWN_SYMBOL, unknown) from error
            proposal = any_symbol.propose(message, unknown)
            order = self._order(session, message, proposal.instrument, cl_ord_id, False)
            return any_symbol.list_for(order, proposal, unknown, now)
        return self._order(session, message, instrument, cl_ord_id, False)

    def _order(
        self,
        session: MemberSession,
        message: Message,
        instrument: Instrument,
        cl_ord_id: bytes,
        crossing: bool,
    ) -> Order:
        check_fields(self._state, session, message, message)
        side = decode.side(message)
        time_in_force = decode.time_in_force(message) or TimeInForce.DAY
        instructions: Instructions | None
        if crossing or side is Side.CROSS:
            check_cross_time_in_force(time_in_force, instrument.rules)
            time_in_force = TimeInForce.DAY
            instructions = decode_instructions.of_cross(message)
        else:
            gtc_days = gtc_days_for(instrument, self._gtc_days)
            today = self._state.day
            instructions = decode_instructions.of_order(message, time_in_force, today, gtc_days)
            if instructions is not None and instructions.bypass:
                check_not_for_auction(time_in_force, "a bypass order")
                if time_in_force is not TimeInForce.FOK:
                    time_in_force = TimeInForce.IOC
        order = Order(
            instrument.key,
            self._state.next_order_id(),
            session.comp_id,
            cl_ord_id,
            session.member,
            side,
            decode.quantity(message),
            decode.price(message),
            time_in_force,
            decode.post_only(message),
            decode.anonymous(message),
            decode.key(message),
            decode.self_trade(message) or SelfTrade.NM,
            decode_attribution.of_order(session, message, self._catalog, instrument),
            instructions,
        )
        for_auction = time_in_force is TimeInForce.ON_OPEN or time_in_force is TimeInForce.ON_CLOSE
        if for_auction:
            instrument = self._auction_listing(instrument, order)
            order = replace(order, listing=instrument.key)
        if (
            instructions is not None
            or not instrument.is_plain
            or for_auction
            or order.self_trade is SelfTrade.XM
        ):
            check_supported(order, instrument.rules)
            check_has_account_type(session, instrument, order.attribution)
            if instrument.withheld:
                check_offered(order, instrument.withheld)
            if instructions is not None and instructions.arranged_kind is TradeKind.COMMITTED:
                check_counterparty(self._registry, instructions.counterparty)
        decode_attribution.check_size(order.attribution)
        if session.client_ids:
            check_client(session, order.attribution)
        check_may_enter(session)
        check_reachable(self._state, instrument.key)
        if session.max_quantity or session.max_value:
            check_order_risk(self._state, session, instrument, order.quantity, order.price)
        return order

    def _auction_listing(self, instrument: Instrument, order: Order) -> Instrument:
        """An order for an auction must meet no intent, so it goes straight to ATX's host."""
        atx, intent = instrument.rules.atx, dark_instructions_of(instructions_of(order)).intent
        if atx is None or intent is not Intent.NONE:
            return instrument
        return self._catalog.by_key.get(atx.host, instrument)

    def _cross(self, session: MemberSession, sides: list[Message]) -> Order:
        orders = [
            self._order(session, side, self._instrument(side), side.get(tag.CL_ORD_ID), True)
            for side in sides
        ]
        first, second = orders[0], orders[-1]
        buyers = [order for order in orders if order.side is Side.BUY]
        if len(orders) != 2 or len(buyers) != 1 or Side.CROSS in (first.side, second.side):
            raise OrderRejected(Cause.CROSS, "NoSides (552) must be 2, with a buy and a sell")
        if first.quantity != second.quantity or first.cl_ord_id == second.cl_ord_id:
            text = "the sides of a cross need the same OrderQty (38), and each its own ClOrdID (11)"
            raise OrderRejected(Cause.CROSS, text)
        if self._catalog.by_key[first.listing].contract is not None:
            exposed = sides[0].get(tag.CROSS_PRIORITIZATION)
            if exposed == (b"2" if first.side is Side.BUY else b"1"):
                first, second = second, first
        contra = replace(second, order_id=first.order_id + 1)
        return replace(first, instructions=replace(instructions_of(first), contra=contra))

    def _instrument(self, message: Fields) -> Instrument:
        try:
            return instruments.for_order(self._catalog, message)
        except NotListed as error:
            raise OrderRejected(Cause.UNKNOWN_SYMBOL, str(error)) from error

    def _gateway_reject(
        self,
        kind: RequestKind,
        session: MemberSession,
        message: Message,
        earlier: int | None,
        error: OrderRejected,
    ) -> GatewayReject:
        is_order = kind is RequestKind.ORDER
        named = 0 if is_order else named_order(self._state, session, message, tag.ORIG_CL_ORD_ID)
        gateway_orders = session.ledger.gateway_orders
        ahead = gateway_orders.get(earlier or 0)
        if ahead is None or not ahead.pending:
            ahead = gateway_orders.get(named)
        if ahead is not None and self._state.why_unreachable(ahead.order.listing):
            ahead = None
        return GatewayReject(
            listing="" if ahead is None else ahead.order.listing,
            order_id=0 if ahead is None else ahead.order.order_id,
            session=session.comp_id,
            cl_ord_id=message.get(tag.CL_ORD_ID),
            kind=kind,
            cause=error.cause,
            text=error.text,
            own_id=self._state.next_order_id() if is_order else named,
            orig_cl_ord_id=message.get(tag.ORIG_CL_ORD_ID),
            symbol=message.get(tag.SYMBOL),
            side=message.get(tag.SIDE),
            quantity=message.get(tag.ORDER_QTY),
            price=message.get(tag.PRICE),
            attribution=decode_attribution.of_rejected(session, message),
            duplicate_of=(earlier or 0) if is_order else 0,
        )
