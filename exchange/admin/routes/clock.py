"""Routes for the trading clock."""

from datetime import UTC, datetime, timedelta

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import ResponseBody, new_router
from exchange.config.schema import Table
from exchange.operations import market
from exchange.venue import Venue

router = new_router()

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Time(ResponseBody):
    """A reading of the trading clock."""

    time: datetime
    """The time on the trading clock, in the venue's time zone."""


class NewTime(Table):
    """The time to which the operator moves the trading clock."""

    to: datetime
    """The new time, in ISO 8601. If it has no offset, it is in the venue's time zone."""


@router.get("/clock")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def read_clock(admin: Admin) -> Time:
    """Returns the time on the trading clock."""
    with admin.transaction() as venue:
        return _time(venue)


@router.post("/clock")
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def set_clock(admin: Admin, body: NewTime) -> Time:
    """Moves the trading clock forward, and returns its new time.

    The venue carries out whatever falls due on the way, such as auctions and expiries. It needs
    `clock = "adjustable"` in `[venue]`, except to catch up after the wall clock has jumped.
    """
    with admin.transaction() as venue:
        time = body.to if body.to.tzinfo else body.to.replace(tzinfo=venue.config.venue.time_zone)
        market.set_clock(venue, (time - _EPOCH) // timedelta(microseconds=1) * 1000)
        return _time(venue)


def _time(venue: Venue) -> Time:
    time = _EPOCH + timedelta(microseconds=venue.trading_time() // 1000)
    return Time(time=time.astimezone(venue.config.venue.time_zone))
