"""Routes for the trading clock."""

from datetime import UTC, datetime, timedelta

from pydantic import BaseModel

from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.admin.routes.bodies import new_router
from exchange.config.schema import Table
from exchange.operations import market
from exchange.venue import Venue

router = new_router()

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Time(BaseModel):
    time: datetime


class NewTime(Table):
    to: datetime


@router.get("/clock")
@sent_to(Nodes.SHARDS, Ask.FIRST)
async def read_clock(admin: Admin) -> Time:
    with admin.acting() as venue:
        return _time(venue)


@router.post("/clock")
@sent_to(Nodes.SHARDS, Ask.EVERY)
async def set_clock(admin: Admin, body: NewTime) -> Time:
    """A time with no offset is in the venue's time zone."""
    with admin.acting() as venue:
        moment = body.to if body.to.tzinfo else body.to.replace(tzinfo=venue.config.venue.time_zone)
        market.set_clock(venue, (moment - _EPOCH) // timedelta(microseconds=1) * 1000)
        return _time(venue)


def _time(venue: Venue) -> Time:
    moment = _EPOCH + timedelta(microseconds=venue.trading_time() // 1000)
    return Time(time=moment.astimezone(venue.config.venue.time_zone))
