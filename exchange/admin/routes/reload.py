"""The route that reads the configuration file again."""

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.config.schema import Table
from exchange.operations.base import Conflict

router = new_router()


class ReloadResult(ResponseBody):
    """What a reload did."""

    changes: list[str]
    """Each difference that it applied, such as `sessions[BROKER1].password changed`."""
    logged_out: list[str]
    """The CompIDs of the sessions that it logged out."""


class ReloadRequest(Table):
    """A reload takes no keys, so you may leave the body out."""


_NO_KEYS = ReloadRequest()


@router.post("/reload")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def reload(admin: Admin, body: ReloadRequest = _NO_KEYS) -> ReloadResult:
    """Reads the configuration file again, and applies all of it or none of it.

    It answers 409 if the file is wrong, if a change needs a restart or would strand open orders,
    and in the demo or a cluster.
    """
    admin.check_running()
    if admin.reload is None:
        raise Conflict("a cluster cannot reload; restart its processes with the changed file")
    done = admin.reload()
    admin.check_running()
    return ReloadResult(changes=done.changes, logged_out=done.logged_out)
