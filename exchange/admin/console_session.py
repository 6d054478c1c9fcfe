"""Enters the operator's orders through `@console`, a FIX session like any member's."""

import asyncio

from exchange.client.order_params import OrderParams
from exchange.client.replies import Reply
from exchange.config.internal_sessions import CONSOLE
from exchange.fix import tag
from exchange.sim.in_process import InProcessSession
from exchange.venue import Venue


class ConsoleSession:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._session = InProcessSession(venue, CONSOLE, self._on_reply)
        # Each answer is kept by ClOrdID and by MsgSeqNum, because a Reject gives only the latter.
        self._pending: dict[str, asyncio.Future[Reply]] = {}

    def enter(self, params: OrderParams) -> tuple[str, asyncio.Future[Reply]]:
        """Sends an order. Returns its ClOrdID, and a future for the venue's first answer."""
        if not self._session.is_connected():
            self._session.log_on()
        cl_ord_id, answer = self._session.new_id(), asyncio.get_running_loop().create_future()
        seq = self._session.send("D", params.as_order(cl_ord_id))
        for key in (cl_ord_id, str(seq)):
            self._pending[key] = answer
        answer.add_done_callback(lambda _: self._forget(answer))
        return cl_ord_id, answer

    def order_id(self, cl_ord_id: str) -> int | None:
        ledger = self._venue.state.ledgers().get(CONSOLE)
        return None if ledger is None else ledger.cl_ord_ids.find(cl_ord_id.encode())

    def _forget(self, answer: asyncio.Future[Reply]) -> None:
        self._pending = {key: each for key, each in self._pending.items() if each is not answer}

    def _on_reply(self, reply: Reply) -> None:
        answer = self._pending.get(reply.get(tag.CL_ORD_ID) or reply.get(tag.REF_SEQ_NUM))
        if answer is not None and not answer.done():
            answer.set_result(reply)
