"""Routes for members, traders, sessions and bundles."""

from pydantic import BaseModel

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.audit.text import iso_time
from exchange.config.fields import Count
from exchange.config.schema import Table
from exchange.operations import members

router = new_router()


class Session(BaseModel):
    comp_id: str
    member: int
    fix: str
    role: str
    state: str
    next_in: int
    next_out: int
    open_orders: int
    blocked: bool


class Suspension(BaseModel):
    member: int
    session: str | None
    trader: str | None


class LogonReject(BaseModel):
    time: str
    comp_id: str | None
    peer: str
    reason: str


class SuspendRequest(Table):
    cancel_orders: bool = False


class SeqNums(Table):
    next_in: Count | None = None
    next_out: Count | None = None


_LEAVE_ORDERS = SuspendRequest()


@router.get("/sessions")
@sent_to(Nodes.GATEWAYS, Ask.JOINED)
async def list_sessions(admin: Admin) -> list[Session]:
    with admin.acting() as venue:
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
    """The last refused logon of each CompID since the start, newest first."""
    with admin.acting() as venue:
        return [
            LogonReject(
                time=iso_time(r.time), comp_id=r.comp_id or None, peer=r.peer, reason=r.reason
            )
            for r in reversed(venue.registry.rejected_logons.latest.values())
        ]


@router.put("/sessions/{comp_id:path}/sequence", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def renumber(admin: Admin, comp_id: str, body: SeqNums) -> None:
    with admin.acting() as venue:
        members.renumber(venue, comp_id, body.next_in, body.next_out)


@router.post("/sessions/{comp_id:path}/logout", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def log_out(admin: Admin, comp_id: str) -> None:
    with admin.acting() as venue:
        members.log_out(venue, comp_id)


@router.get("/suspensions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_suspensions(admin: Admin) -> list[Suspension]:
    with admin.acting() as venue:
        return [
            Suspension(member=s.member, session=s.session or None, trader=s.trader.decode() or None)
            for s in venue.state.suspensions.in_force
        ]


@router.post("/members/{member}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def suspend_member(
    admin: Admin, member: int, trader: str = "", body: SuspendRequest = _LEAVE_ORDERS
) -> None:
    """With `trader`, only the orders that name it in TraderID (6751)."""
    with admin.acting() as venue:
        members.suspend(venue, members.member(venue, member, trader), body.cancel_orders)


@router.post("/members/{member}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def reopen_member(admin: Admin, member: int, trader: str = "") -> None:
    with admin.acting() as venue:
        members.reopen(venue, members.member(venue, member, trader))


@router.post("/sessions/{comp_id:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_session(admin: Admin, comp_id: str, body: SuspendRequest = _LEAVE_ORDERS) -> None:
    with admin.acting() as venue:
        members.suspend(venue, members.session(venue, comp_id), body.cancel_orders)


@router.post("/sessions/{comp_id:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_session(admin: Admin, comp_id: str) -> None:
    with admin.acting() as venue:
        members.reopen(venue, members.session(venue, comp_id))


@router.post("/bundles/{name:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_bundle(admin: Admin, name: str, body: SuspendRequest = _LEAVE_ORDERS) -> None:
    with admin.acting() as venue:
        members.suspend(venue, members.bundle(venue, name), body.cancel_orders)


@router.post("/bundles/{name:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_bundle(admin: Admin, name: str) -> None:
    with admin.acting() as venue:
        members.reopen(venue, members.bundle(venue, name))
