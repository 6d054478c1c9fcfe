"""Routes for members, traders, sessions and bundles."""

from pydantic import BaseModel

from exchange.admin.context import At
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


class Refusal(BaseModel):
    time: str
    comp_id: str | None
    peer: str
    reason: str


class Terms(Table):
    cancel_orders: bool = False


class Numbers(Table):
    next_in: Count | None = None
    next_out: Count | None = None


_LEAVE_ORDERS = Terms()


@router.get("/sessions")
@sent_to(Nodes.GATEWAYS, Ask.JOINED)
async def list_sessions(at: At) -> list[Session]:
    with at.acting() as venue:
        return [
            Session(
                comp_id=client.comp_id,
                member=client.member,
                fix=client.version.value,
                role=client.role.value,
                state=client.session.state.value,
                next_in=client.session.next_in,
                next_out=client.session.outbound.next_seq,
                open_orders=len(client.account.tickets),
                blocked=client.blocker() is not None,
            )
            for client in venue.roster.clients.values()
        ]


@router.get("/refusals")
@sent_to(Nodes.GATEWAYS, Ask.JOINED)
async def list_refusals(at: At) -> list[Refusal]:
    """The last refused logon of each CompID since the start, newest first."""
    with at.acting() as venue:
        return [
            Refusal(time=iso_time(r.time), comp_id=r.comp_id or None, peer=r.peer, reason=r.reason)
            for r in reversed(venue.roster.refusals.latest.values())
        ]


@router.put("/sessions/{comp_id:path}/sequence", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def renumber(at: At, comp_id: str, body: Numbers) -> None:
    with at.acting() as venue:
        members.renumber(venue, comp_id, body.next_in, body.next_out)


@router.post("/sessions/{comp_id:path}/logout", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def log_out(at: At, comp_id: str) -> None:
    with at.acting() as venue:
        members.log_out(venue, comp_id)


@router.get("/suspensions")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def list_suspensions(at: At) -> list[Suspension]:
    with at.acting() as venue:
        return [
            Suspension(member=s.member, session=s.session or None, trader=s.trader.decode() or None)
            for s in venue.ledger.suspensions.in_force
        ]


@router.post("/members/{member}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def suspend_member(
    at: At, member: int, trader: str = "", body: Terms = _LEAVE_ORDERS
) -> None:
    """With `trader`, only the orders that name it in TraderID (6751)."""
    with at.acting() as venue:
        members.suspend(venue, members.member(venue, member, trader), body.cancel_orders)


@router.post("/members/{member}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.EVERY)
async def reopen_member(at: At, member: int, trader: str = "") -> None:
    with at.acting() as venue:
        members.reopen(venue, members.member(venue, member, trader))


@router.post("/sessions/{comp_id:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_session(at: At, comp_id: str, body: Terms = _LEAVE_ORDERS) -> None:
    with at.acting() as venue:
        members.suspend(venue, members.session(venue, comp_id), body.cancel_orders)


@router.post("/sessions/{comp_id:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_session(at: At, comp_id: str) -> None:
    with at.acting() as venue:
        members.reopen(venue, members.session(venue, comp_id))


@router.post("/bundles/{name:path}/suspend", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def suspend_bundle(at: At, name: str, body: Terms = _LEAVE_ORDERS) -> None:
    with at.acting() as venue:
        members.suspend(venue, members.bundle(venue, name), body.cancel_orders)


@router.post("/bundles/{name:path}/reopen", status_code=204)
@sent_to(Nodes.GATEWAYS, Ask.OWNER)
async def reopen_bundle(at: At, name: str) -> None:
    with at.acting() as venue:
        members.reopen(venue, members.bundle(venue, name))
