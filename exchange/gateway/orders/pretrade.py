"""What the gateway checks of any request: its ClOrdID, and the session's limits."""

from exchange.fix.values import shown
from exchange.gateway.orders.decode import Unacceptable, check_length
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.enums import Cause
from exchange.market.prices import format_price
from exchange.sequencer.catalog import Listed
from exchange.state.venue_state import Ledger


def check_client_id(client_id: bytes, earlier: int | None) -> None:
    if earlier is not None:
        text = f"ClOrdID (11) is {shown(client_id)!r}, a duplicate; each must be new for the day"
        raise Unacceptable(Cause.DUPLICATE, text)
    check_length(client_id, "ClOrdID (11)")


def check_may_enter(client: Client) -> None:
    blocker = client.blocker()
    if blocker is not None:
        until = "it logs on" if blocker.settings.reopen == "logon" else "the operator reopens it"
        text = f"blocked by cancel-on-disconnect: {blocker.comp_id} was lost; wait until {until}"
        raise Unacceptable(Cause.BLOCKED, text)
    if len(client.account.tickets) >= client.max_open_orders:
        text = f"this session is at its limit of {client.max_open_orders} open orders"
        raise Unacceptable(Cause.LIMIT, text)


def check_reachable(ledger: Ledger, listing: str) -> None:
    if obstacle := ledger.obstacle(listing):
        raise Unacceptable(Cause.UNREACHABLE, f"{obstacle}; this request was not sent on")


def check_counterparty(roster: Roster, member: int) -> None:
    if not roster.has_member(member):
        text = "CounterpartyMember (20120) must be the broker number of a member"
        raise Unacceptable(Cause.CROSS, text)


def check_risk(client: Client, listed: Listed, quantity: int, price: int) -> None:
    value = quantity * abs(price) * (1 if listed.contract is None else listed.contract.multiplier)
    if client.max_quantity and quantity > client.max_quantity:
        text = f"OrderQty (38) is {quantity}; this session's limit is {client.max_quantity}"
        raise Unacceptable(Cause.LIMIT, text)
    if client.max_value and value > client.max_value:
        text = f"the order's value is {format_price(value)}; this session's limit is "
        raise Unacceptable(Cause.LIMIT, text + format_price(client.max_value))
