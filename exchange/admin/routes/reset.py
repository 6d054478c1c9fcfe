"""Routes that reset the venue, and that tell one first start from another."""

from pathlib import Path

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.audit.text import identity_text
from exchange.config.schema import Table
from exchange.operations.base import Conflict

router = new_router()


class Identity(ResponseBody):
    """What tells the venue's data from any that it had before."""

    identity: str
    """It stays the same after a restart, and changes after a reset or a start on empty data."""


class ResetResult(Identity):
    """The venue after a reset."""

    old_record: Path | None
    """The folder to which the old record was moved. It is null if the data was temporary."""


class ResetRequest(Table):
    """A reset takes no keys, so you may leave the body out."""


_NO_KEYS = ResetRequest()


@router.get("/identity")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def read_identity(admin: Admin) -> Identity:
    """Returns the identity that the venue took at its first start."""
    with admin.transaction() as venue:
        return Identity(identity=identity_text(venue.state.first_start))


@router.post("/reset")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def reset(admin: Admin, body: ResetRequest = _NO_KEYS) -> ResetResult:
    """Logs every session out, sets the record aside, and returns the venue to a first start.

    The ports and the token stay. It needs `resettable = true` in `[venue]`, and a cluster always
    answers 409.
    """
    admin.check_running()
    if admin.reset is None:
        raise Conflict("a cluster cannot be reset, since its record is in the NATS streams")
    venue, record = admin.reset()
    return ResetResult(identity=identity_text(venue.state.first_start), old_record=record)
