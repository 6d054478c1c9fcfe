"""Enters the operator's own orders, through a FIX session like any member's."""

import asyncio

from exchange.client.order_params import Terms
from exchange.client.replies import Reply
from exchange.config.internal_sessions import CONSOLE
from exchange.fix import tag
from exchange.sim.in_process import Seat
from exchange.venue import Venue


class OwnSession:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._seat = Seat(venue, CONSOLE, self._on_reply)
        self._asked: dict[str, asyncio.Future[Reply]] = {}  # by ClOrdID, and by MsgSeqNum

    def enter(self, terms: Terms) -> tuple[str, asyncio.Future[Reply]]:
        """Returns the ClOrdID, and the first answer to come."""
        if not self._seat.is_taken():
            self._seat.take()
        client_id, answer = self._seat.new_id(), asyncio.get_running_loop().create_future()
        seq = self._seat.send("D", terms.as_order(client_id))
        for key in (client_id, str(seq)):
            self._asked[key] = answer
        answer.add_done_callback(lambda _: self._forget(answer))
        return client_id, answer

    def order_id(self, client_id: str) -> int | None:
        account = self._venue.ledger.accounts().get(CONSOLE)
        return None if account is None else account.client_ids.find(client_id.encode())

    def _forget(self, answer: asyncio.Future[Reply]) -> None:
        self._asked = {key: each for key, each in self._asked.items() if each is not answer}

    def _on_reply(self, reply: Reply) -> None:
        answer = self._asked.get(reply.get(tag.CL_ORD_ID) or reply.get(tag.REF_SEQ_NUM))
        if answer is not None and not answer.done():
            answer.set_result(reply)
