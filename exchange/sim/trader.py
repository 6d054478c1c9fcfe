"""A simulated member: its seat, and its orders that have not ended."""

from dataclasses import dataclass

from exchange.client.reply import Reply
from exchange.client.terms import ENDED, Terms, mass_cancel
from exchange.fix import tag
from exchange.sim.agenda import Action
from exchange.sim.seat import Seat
from exchange.venue import Venue

SIDE = {1: "buy", -1: "sell"}


@dataclass
class Held:
    client_id: str
    terms: Terms
    on_fill: Action | None
    ended: bool = False
    leaving: bool = False  # a cancel is on its way


class Trader:
    def __init__(self, venue: Venue, comp_id: str) -> None:
        self.seat = Seat(venue, comp_id, self._on_reply)
        self._orders: dict[str, Held] = {}

    def sit_down(self) -> None:
        """It has missed the reports sent while it was away, so it starts from no orders."""
        self.seat.take()
        if self._orders:
            self.seat.send("q", mass_cancel(self.seat.new_id()))
        for order in self._orders.values():
            order.ended = True
        self._orders.clear()

    def may_enter(self) -> bool:
        return self.seat.is_taken() and not self.seat.is_suspended()

    def enter(self, terms: Terms, on_fill: Action | None = None) -> Held:
        order = Held(self.seat.new_id(), terms, on_fill)
        self._orders[order.client_id] = order
        self.seat.send("D", terms.as_order(order.client_id))
        return order

    def cancel(self, order: Held) -> None:
        if self.seat.is_taken() and not (order.ended or order.leaving):
            order.leaving = True
            self.seat.send("F", order.terms.as_cancel(self.seat.new_id(), order.client_id))

    def _on_reply(self, reply: Reply) -> None:
        assert reply.type not in ("3", "j"), f"a simulated member broke the protocol: {reply}"
        order = self._orders.get(reply.get(tag.ORIG_CL_ORD_ID) or reply.get(tag.CL_ORD_ID))
        if order is None:
            return
        if reply.type == "9":
            order.leaving = False
        elif reply[tag.ORD_STATUS] in ENDED:
            order.ended = True
            del self._orders[order.client_id]
        if order.on_fill is not None and reply.get(tag.EXEC_TYPE) == "F":
            order.on_fill()
