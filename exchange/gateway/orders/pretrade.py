"""The gateway's pre-trade checks: a request's ClOrdID, its session's limits and its route."""

from exchange.fix.values import shown
from exchange.gateway.orders.decode import OrderRejected, check_length
from exchange.gateway.sessions.member_session import MemberSession
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.enums import Cause
from exchange.market.prices import format_price
from exchange.sequencer.catalog import Instrument
from exchange.state.venue_state import VenueState


def check_cl_ord_id(cl_ord_id: bytes, earlier: int | None) -> None:
    if earlier is not None:
        text = f"ClOrdID (11) is {shown(cl_ord_id)!r}, a duplicate; each must be new for the day"
        raise OrderRejected(Cause.DUPLICATE, text)
    check_length(cl_ord_id, "ClOrdID (11)")


def check_may_enter(session: MemberSession) -> None:
    blocker = session.blocker()
    if blocker is not None:
        until = "it logs on" if blocker.settings.reopen == "logon" else "the operator reopens it"
        text = f"blocked by cancel-on-disconnect: {blocker.comp_id} was lost; wait until {until}"
        raise OrderRejected(Cause.BLOCKED, text)
    if len(session.ledger.gateway_orders) >= session.max_open_orders:
        text = f"this session is at its limit of {session.max_open_orders} open orders"
        raise OrderRejected(Cause.LIMIT, text)


def check_reachable(state: VenueState, listing: str) -> None:
    if obstacle := state.why_unreachable(listing):
        raise OrderRejected(Cause.UNREACHABLE, f"{obstacle}; this request was not sent on")


def check_counterparty(registry: SessionRegistry, member: int) -> None:
    if not registry.has_member(member):
        text = "CounterpartyMember (20120) must be the broker number of a member"
        raise OrderRejected(Cause.CROSS, text)


def check_risk(session: MemberSession, instrument: Instrument, quantity: int, price: int) -> None:
    multiplier = 1 if instrument.contract is None else instrument.contract.multiplier
    value = quantity * abs(price) * multiplier
    if session.max_quantity and quantity > session.max_quantity:
        text = f"OrderQty (38) is {quantity}; this session's limit is {session.max_quantity}"
        raise OrderRejected(Cause.LIMIT, text)
    if session.max_value and value > session.max_value:
        text = f"the order's value is {format_price(value)}; this session's limit is "
        raise OrderRejected(Cause.LIMIT, text + format_price(session.max_value))


def check_order_risk(
    state: VenueState,
    session: MemberSession,
    instrument: Instrument,
    quantity: int,
    price: int | None,
) -> None:
    """An order with no limit is valued at the previous close."""
    status = state.trading_statuses.get(instrument.key)  # none if this order is to list the symbol
    close = instrument.rules.previous_close if status is None else status.previous_close
    check_risk(session, instrument, quantity, close if price is None else price)


def gtc_days_for(instrument: Instrument, gtc_days: int) -> int:
    """How many days a GTC order lasts. It is 0 for a contract, whose orders last as long as it."""
    return gtc_days if instrument.contract is None else 0
