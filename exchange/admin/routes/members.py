"""Routes for members, traders, sessions and bundles."""

from typing import Annotated

from fastapi import Path, Query

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.admin.routes.parameters import CompIdParam
from exchange.audit.text import iso_time
from exchange.config.fields import Count
from exchange.config.schema import Table
from exchange.operations import members

router = new_router()

_MemberParam = Annotated[int, Path(description="The member's id, which is its broker number.")]
_BundleParam = Annotated[
    str, Path(description="The name that the sessions have as their `bundle`.")
]
_TraderParam = Annotated[
    str,
    Query(description="If you give it, the call applies only to orders with this TraderID (6751)."),
]


class Session(ResponseBody):
    """One FIX session of a member."""

    comp_id: str
    """The SenderCompID that the session logs on with."""
    member: int
    """The id of the member that the session belongs to."""
    fix: str
    """The FIX version: `4.2`, `4.4` or `5.0SP2`."""
    role: str
    """What the session is for: `trading`, `drop-copy`, `market-data` or `quote-feed`."""
    state: str
    """This is `offline`, `active`, `recovering` (from a sequence gap) or `leaving` (logging out).
    """
    next_in: int
    """The MsgSeqNum (34) that the venue expects to receive next."""
    next_out: int
    """The MsgSeqNum (34) that the venue will send next."""
    open_orders: int
    """How many orders the session has open."""
    blocked: bool
    """Whether cancel-on-disconnect is blocking the session's new orders."""


class Suspension(ResponseBody):
    """A suspension of a member, or of one of its sessions or traders."""

    member: int
    """The id of the member."""
    session: str | None
    """The CompID of the suspended session. It is null unless only one session is suspended."""
    trader: str | None
    """The TraderID (6751) of the suspended trader. It is null unless only one is suspended."""


class LogonReject(ResponseBody):
    """A logon that the venue rejected."""

    time: str
    """When the venue rejected it, in ISO 8601 and UTC."""
    comp_id: str | None
    """The SenderCompID that the client gave. It is null if the venue could not read one."""
    peer: str
    """The network address that the client connected from."""
    reason: str
    """Why the venue rejected the logon."""


class SuspendRequest(Table):
    """What a suspension does to the orders that are already open."""

    cancel_orders: bool = False
    """If true, the venue also cancels the open orders that the suspension covers."""


class SeqNums(Table):
    """A session's new sequence numbers. A number that you leave out stays as it is."""

    next_in: Count | None = None
    """The MsgSeqNum (34) that the venue is to expect next."""
    next_out: Count | None = None
    """The MsgSeqNum (34) that the venue is to send next.

    If you lower it, the venue can no longer resend the messages that it has sent so far.
    """


_KEEP_ORDERS = SuspendRequest()


@router.get("/sessions")
@sent_to(Nodes.GATEWAYS, Ask.JOINED)
async def list_sessions(admin: Admin) -> list[Session]:
    """Returns every session, with its state and its sequence numbers."""
    with admin.transaction() as venue:
        return [
            Session(
                comp_id=session.comp_id,
                member=session.member,
                fix=session.version.value,
                role=session.role.value,
                state=session.fix.state.value,
                next_in=session.fix.next_in,
                next_out=session.fix.outbound.next_seq,
                open_orders=len(session.ledger.gateway_orders),
                blocked=session.blocker() is not None,
            )
            for session in venue.registry.sessions.values()
        ]


@router.get("/refusals")
@sent_to(Nodes.GATEWAYS, Ask.JOINED)
async def list_refusals(admin: Admin) -> list[LogonReject]:
    """Returns the last rejected logon of each CompID since the venue started, newest first."""
    with admin.transaction() as venue:
        return [
            LogonReject(
                time=iso_time(logon.time),
                comp_id=logon.comp_id or None,
                peer=logon.peer,
                reason=logon.reason,
            )
            for logon in reversed(venue.registry.rejected_logons.latest.values())
        ]


@router.put("/sessions/{comp_id:path}/sequence", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def renumber(admin: Admin, comp_id: CompIdParam, body: SeqNums) -> None:
    """Sets a session's sequence numbers. The session must not be logged on."""
    with admin.transaction() as venue:
        members.renumber(venue, comp_id, body.next_in, body.next_out)


@router.post("/sessions/{comp_id:path}/logout", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def log_out(admin: Admin, comp_id: CompIdParam) -> None:
    """Logs a session out. The venue answers 409 if it is not logged on."""
    with admin.transaction() as venue:
        members.log_out(venue, comp_id)


@router.get("/suspensions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_suspensions(admin: Admin) -> list[Suspension]:
    """Returns the suspensions that are in force."""
    with admin.transaction() as venue:
        return [
            Suspension(member=s.member, session=s.session or None, trader=s.trader.decode() or None)
            for s in venue.state.suspensions.in_force
        ]


@router.post("/members/{member}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def suspend_member(
    admin: Admin,
    member: _MemberParam,
    trader: _TraderParam = "",
    body: SuspendRequest = _KEEP_ORDERS,
) -> None:
    """Suspends a member or one of its traders, who may then cancel but not enter or replace."""
    with admin.transaction() as venue:
        members.suspend(venue, members.member(venue, member, trader), body.cancel_orders)


@router.post("/members/{member}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def reopen_member(admin: Admin, member: _MemberParam, trader: _TraderParam = "") -> None:
    """Lifts the suspension of a member, or of one of its traders.

    Any separate suspension of a session or a trader stays in force. Reopening a member also lifts
    any block by cancel-on-disconnect, but reopening a trader does not.
    """
    with admin.transaction() as venue:
        members.reopen(venue, members.member(venue, member, trader))


@router.post("/sessions/{comp_id:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_session(
    admin: Admin, comp_id: CompIdParam, body: SuspendRequest = _KEEP_ORDERS
) -> None:
    """Suspends one session, which may then cancel orders but not enter or replace them."""
    with admin.transaction() as venue:
        members.suspend(venue, members.session(venue, comp_id), body.cancel_orders)


@router.post("/sessions/{comp_id:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_session(admin: Admin, comp_id: CompIdParam) -> None:
    """Lifts a session's own suspension, and any block by cancel-on-disconnect."""
    with admin.transaction() as venue:
        members.reopen(venue, members.session(venue, comp_id))


@router.post("/bundles/{name:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_bundle(
    admin: Admin, name: _BundleParam, body: SuspendRequest = _KEEP_ORDERS
) -> None:
    """Suspends every session of a bundle. They may then cancel orders but not enter or replace."""
    with admin.transaction() as venue:
        members.suspend(venue, members.bundle(venue, name), body.cancel_orders)


@router.post("/bundles/{name:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_bundle(admin: Admin, name: _BundleParam) -> None:
    """Lifts the suspension of every session of a bundle, and any block by cancel-on-disconnect."""
    with admin.transaction() as venue:
        members.reopen(venue, members.bundle(venue, name))
