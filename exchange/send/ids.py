"""Puts this venue's ids in place of a logged request's."""

from collections.abc import Callable
from typing import NamedTuple

from exchange.client.initiator import Pairs
from exchange.fix import tag
from exchange.fix.values import MAX_ID, readable
from exchange.send.answers import Answers, temporary_database
from exchange.send.log import Request
from exchange.send.messages import BUSINESS_REJECT, SESSION_REJECT, key_of, unique_tag
from exchange.send.rewrite import day_of

# It stands for an id that has no counterpart here. The logged id might name another order.
UNKNOWN = b"NONE"

_SCHEMA = """
CREATE TABLE ids (session, key, request, id, day, PRIMARY KEY (session, key)) WITHOUT ROWID;
"""
# The tags that may name an earlier request, each with the tag of that request's own id.
_REFERENCES = {
    tag.ORIG_CL_ORD_ID: tag.CL_ORD_ID,
    tag.CL_ORD_ID: tag.CL_ORD_ID,
    tag.TRADE_REPORT_REF_ID: tag.TRADE_REPORT_ID,
    tag.MD_REQ_ID: tag.MD_REQ_ID,
}


class Sent(NamedTuple):
    """A request that has been sent, as a later one names it."""

    request: int
    id: bytes  # as it was sent
    day: int  # on which it was logged

    def key(self) -> str:
        return key_of(tag.CL_ORD_ID, self.id)


class Ids:
    def __init__(self, logged: Answers, here: Answers) -> None:
        self._logged = logged
        self._here = here
        self._db = temporary_database(_SCHEMA)

    def close(self) -> None:
        self._db.close()

    def named_by(self, request: Request, msg_type: str, fields: Pairs) -> dict[int, Sent]:
        """Returns the earlier requests that this one names, by the tag that names each."""
        own = unique_tag(msg_type, fields)
        named = {}
        for number, value in fields:
            if number == tag.ORDER_ID:
                session = request.session.number
                key = self._logged.key_for_order(session, readable(value), request.line)
            elif number == own or number in _REFERENCES:
                key = key_of(_REFERENCES.get(number, own), value)
            else:
                continue
            if sent := self._find(request, key):
                named[number] = sent
        return named

    def is_taken(self, earlier: Sent) -> bool:
        """A request that the venue turned away unread has not used up its id."""
        kinds = self._here.outcome(earlier.request).kinds
        return SESSION_REJECT not in kinds and BUSINESS_REJECT not in kinds

    def is_repeat(self, request: Request, earlier: Sent) -> bool:
        """Whether the client used an id again by mistake, rather than after it had become free."""
        if not self.is_taken(earlier):
            return False
        if earlier.day != day_of(request.time).toordinal():
            return request.logged.is_rejected()
        was_accepted = self._logged.outcome(earlier.request).is_accepted()
        return not (was_accepted and request.logged.is_accepted())

    def assign(
        self, request: Request, number: int, logged: bytes, new_id: Callable[[], str] | None
    ) -> bytes:
        """Returns the id to send in this tag: the logged one, or with `new_id` a longer one."""
        value = logged
        if new_id is not None and 0 < len(logged) <= MAX_ID:
            ending = f"-{new_id()}".encode()
            value = logged[: MAX_ID - len(ending)] + ending
        day = day_of(request.time).toordinal()
        row = (request.session.number, key_of(number, logged), request.number, value, day)
        self._db.execute("REPLACE INTO ids VALUES (?, ?, ?, ?, ?)", row)
        return value

    def as_sent(self, request: Request, number: int, logged: bytes) -> bytes:
        sent = self._find(request, key_of(_REFERENCES.get(number, number), logged))
        return logged if sent is None else sent.id

    def order_id(self, order: Sent) -> bytes:
        return self._here.order_id(order.request, order.key()).encode()

    def exec_id_finder(self, request: Request, logged: bytes) -> Callable[[], bytes] | None:
        """Returns a function that looks for this venue's like report, or None if none can come."""
        execution = self._logged.execution(request.session.number, readable(logged), request.line)
        if execution is None or (order := self._find(request, execution.key)) is None:
            return None
        like = execution._replace(key=order.key())
        return lambda: self._here.exec_id(order.request, like).encode()

    def _find(self, request: Request, key: str) -> Sent | None:
        query = "SELECT request, id, day FROM ids WHERE session = ? AND key = ?"
        row = self._db.execute(query, (request.session.number, key)).fetchone()
        return Sent(*row) if row else None
