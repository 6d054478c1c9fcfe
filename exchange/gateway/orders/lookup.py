"""Finds what a request names: a contract, or one of the asking session's own orders."""

import structlog

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import shown
from exchange.gateway import instruments
from exchange.gateway.instruments import NotListed
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.errors import DataError
from exchange.market.commands import GatewayReject
from exchange.market.enums import Cause
from exchange.market.events import Execution
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.state.history import last_event
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

log = structlog.get_logger()


def named_contract(catalog: Catalog, fields: Fields, wanted_for: str) -> Instrument:
    try:
        instrument = instruments.for_query(catalog, fields)
    except NotListed as error:
        raise OrderRejected(Cause.UNKNOWN_SYMBOL, str(error)) from error
    if instrument.contract is None:
        text = f"Symbol (55) is {shown(instrument.symbol)!r}; only derivatives take {wanted_for}"
        raise OrderRejected(Cause.UNKNOWN_SYMBOL, text)
    return instrument


def named_order(state: VenueState, session: MemberSession, message: Message, id_tag: int) -> int:
    """Returns the id of the order named by ClOrdID, or else by OrderID; 0 if there is none."""
    cl_ord_id = message.get(id_tag)
    if len(cl_ord_id):
        return session.order_id_of(cl_ord_id) or 0
    order_id = values.count(message.get(tag.ORDER_ID))
    try:
        return order_id if is_own_order(state, session, order_id) else 0
    except DataError as error:
        log.error("an order's record cannot be read", comp_id=session.comp_id, reason=str(error))
        return 0


def is_own_order(state: VenueState, session: MemberSession, order_id: int) -> bool:
    """Whether this is an order of the session that is open, or that ended today."""
    if order_id in session.ledger.gateway_orders:
        return True
    ending = last_event(state, order_id)
    owner = None if ending is None else ending.order if isinstance(ending, Execution) else ending
    return owner is not None and owner.session == session.comp_id


def unknown_order(session: MemberSession, message: Message, id_tag: int) -> str:
    named_by = id_tag if message.has(id_tag) else tag.ORDER_ID
    field = f"{session.dictionary.label(named_by)} is {shown(message.get(named_by))!r}"
    return f"{field}, which names no order of this session"


def look_up(
    state: VenueState, session: MemberSession, order_id: int
) -> GatewayOrder | GatewayReject | None:
    """Finds an order in the blotter, or in the journal if it has ended.

    The caller must have checked that `order_id` is this session's.
    """
    gateway_order = session.gateway_order(order_id)
    if gateway_order is not None and gateway_order.is_open():
        return gateway_order
    ending = last_event(state, order_id)
    if not isinstance(ending, Execution):
        return ending
    gateway_order = GatewayOrder(ending.order)
    gateway_order.follow(ending)
    return gateway_order
