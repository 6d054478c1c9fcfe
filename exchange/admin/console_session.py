"""Enters the operator's orders through `@console`, a FIX session like any member's."""

import asyncio

from exchange.audit.text import price_text
from exchange.client.initiator import Fields
from exchange.client.order_params import OrderParams
from exchange.client.replies import Reply
from exchange.config.internal_sessions import CONSOLE
from exchange.fix import tag
from exchange.market.commands import Order, book_and_symbol
from exchange.market.enums import Peg
from exchange.market.orders import dark_instructions_of, instructions_of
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
        cl_ord_id = self._session.new_id()
        return cl_ord_id, self._ask("D", cl_ord_id, params.as_order(cl_ord_id))

    def replace(self, order: Order, size: int | None, price: int | None) -> asyncio.Future[Reply]:
        """Asks for a new size or price, and keeps all else. Returns a future for the answer."""
        cl_ord_id, instructions = self._session.new_id(), instructions_of(order)
        limit = price_text(order.price if price is None else price)
        # The venue keeps what a replace omits, but for the type, the stop price and post-only.
        tags: dict[int, object] = {tag.HANDL_INST: None, tag.TIME_IN_FORCE: None}
        if instructions.stop is not None:
            # An equity's stop price must equal its limit, so the two move together.
            stop = limit if instructions.stop == order.price else price_text(instructions.stop)
            tags |= {tag.ORD_TYPE: 4, tag.STOP_PX: stop}
        elif dark_instructions_of(instructions).peg is not Peg.NONE:
            tags[tag.ORD_TYPE] = "P"
        book, symbol = book_and_symbol(order.listing)
        side, quantity = order.side.name.lower(), size or order.quantity
        params = OrderParams(
            symbol, side, quantity, limit, book, post_only=order.post_only, tags=tags
        )
        return self._ask("G", cl_ord_id, params.as_replace(cl_ord_id, order.cl_ord_id.decode()))

    def _ask(self, msg_type: str, cl_ord_id: str, fields: Fields) -> asyncio.Future[Reply]:
        if not self._session.is_connected():
            self._session.log_on()
        answer: asyncio.Future[Reply] = asyncio.get_running_loop().create_future()
        seq = self._session.send(msg_type, fields)
        for key in (cl_ord_id, str(seq)):
            self._pending[key] = answer
        answer.add_done_callback(lambda _: self._forget(answer))
        return answer

    def order_id(self, cl_ord_id: str) -> int | None:
        ledger = self._venue.state.ledgers().get(CONSOLE)
        return None if ledger is None else ledger.cl_ord_ids.find(cl_ord_id.encode())

    def _forget(self, answer: asyncio.Future[Reply]) -> None:
        self._pending = {key: each for key, each in self._pending.items() if each is not answer}

    def _on_reply(self, reply: Reply) -> None:
        answer = self._pending.get(reply.get(tag.CL_ORD_ID) or reply.get(tag.REF_SEQ_NUM))
        if answer is not None and not answer.done():
            answer.set_result(reply)
