"""A trader is one simulated member's session, with its orders that have not ended."""

from dataclasses import dataclass

import structlog

from exchange.client.order_params import ENDED, OrderParams, mass_cancel
from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.sim.agenda import Action
from exchange.sim.in_process import InProcessSession
from exchange.venue import Venue

log = structlog.get_logger()

SIDE = {1: "buy", -1: "sell"}


@dataclass
class LiveOrder:
    cl_ord_id: str
    params: OrderParams
    on_fill: Action | None
    ended: bool = False
    repriced: bool = False  # the venue has moved it from the price in `params`
    cancel_pending: bool = False


class Trader:
    def __init__(self, venue: Venue, comp_id: str) -> None:
        self.session = InProcessSession(venue, comp_id, self._on_reply)
        self._orders: dict[str, LiveOrder] = {}

    def log_on(self) -> None:
        """Logs on and cancels any earlier orders, since it missed their reports while away."""
        self.session.log_on()
        if self._orders:
            self.session.send("q", mass_cancel(self.session.new_id()))
        for order in self._orders.values():
            order.ended = True
        self._orders.clear()

    def may_enter(self) -> bool:
        return self.session.is_connected() and not self.session.is_suspended()

    def enter(self, params: OrderParams, on_fill: Action | None = None) -> LiveOrder:
        order = LiveOrder(self.session.new_id(), params, on_fill)
        self._orders[order.cl_ord_id] = order
        self.session.send("D", params.as_order(order.cl_ord_id))
        return order

    def cancel(self, order: LiveOrder) -> None:
        if self.session.is_connected() and not (order.ended or order.cancel_pending):
            order.cancel_pending = True
            self.session.send("F", order.params.as_cancel(self.session.new_id(), order.cl_ord_id))

    def _on_reply(self, reply: Reply) -> None:
        if reply.type in ("3", "j"):
            # An operator can list a symbol at sizes or prices that no message may carry.
            log.warning(
                "simulated request rejected", comp_id=self.session.comp_id, reason=reply[tag.TEXT]
            )
        order = self._orders.get(reply.get(tag.ORIG_CL_ORD_ID) or reply.get(tag.CL_ORD_ID))
        if order is None:
            return
        if reply.type == "9":
            order.cancel_pending = False
        elif reply[tag.ORD_STATUS] in ENDED:
            order.ended = True
            del self._orders[order.cl_ord_id]
        order.repriced = order.repriced or reply.get(tag.EXEC_TYPE) == "D"
        if order.on_fill is not None and reply.get(tag.EXEC_TYPE) == "F":
            order.on_fill()
