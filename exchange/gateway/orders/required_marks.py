"""The marks that a book or a session requires on each order: an account type, and a client."""

from exchange.config.internal_sessions import INTERNAL_SESSIONS
from exchange.fix.values import shown
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import Attribution
from exchange.market.enums import Cause
from exchange.sequencer.catalog import Instrument

_NAMED_BY = "a party with PartyRole (452)=3, or ClientID (109) in FIX 4.2"


def check_has_account_type(
    session: MemberSession, instrument: Instrument, attribution: Attribution | None
) -> None:
    if instrument.rules.requires_account_type and session.comp_id not in INTERNAL_SESSIONS:
        if attribution is None or not len(attribution.account_type):
            text = "TradingAccountType (6750) is missing; this book requires it"
            raise OrderRejected(Cause.UNSUPPORTED, text)


def check_client(session: MemberSession, attribution: Attribution | None) -> None:
    clients = _clients(attribution)
    if len(clients) != 1:
        text = f"this session's orders must each name one client, as {_NAMED_BY}"
        raise OrderRejected(Cause.BLOCKED, text)
    if clients[0] not in session.client_ids:
        text = f"the client is {shown(clients[0])!r}, which is not one of this session's"
        raise OrderRejected(Cause.BLOCKED, text)


def check_same_client(old: Attribution | None, new: Attribution | None) -> None:
    if _clients(old) and _clients(new) != _clients(old):
        raise OrderRejected(Cause.UNSUPPORTED, f"a replace cannot change the client, {_NAMED_BY}")


def _clients(attribution: Attribution | None) -> list[bytes]:
    """Each entry of the encoded parties begins with its PartyID (448)."""
    entries = [] if attribution is None else attribution.parties.split(b"\x01448=")[1:]
    return [entry.partition(b"\x01")[0] for entry in entries if b"\x01452=3\x01" in entry + b"\x01"]
