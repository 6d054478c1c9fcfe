"""Turns new orders, crosses, cancels and replaces into commands.

The gateway judges what it alone knows: names, ClOrdIDs and a session's limits. The book
judges the rest, when the request reaches it.
"""

from typing import final

from msgspec.structs import replace

from exchange.fix import tag
from exchange.fix.message import Fields, Message
from exchange.fix.values import shown
from exchange.gateway.orders import decode, decode_dark, decode_instructions
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.orders.lookup import named_order, unknown_order
from exchange.gateway.orders.pretrade import (
    check_client_id,
    check_counterparty,
    check_may_enter,
    check_reachable,
    check_risk,
)
from exchange.gateway.orders.supported import check_cross_duration, check_offered
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import Client
from exchange.gateway.sessions.registry import Roster
from exchange.market.commands import (
    Cancel,
    Conditions,
    Order,
    Refusal,
    Replace,
    Request,
)
from exchange.market.enums import (
    NO_LONGER_OPEN,
    Cause,
    Duration,
    Intent,
    RequestKind,
    SelfTrade,
    Side,
    TradeKind,
)
from exchange.market.orders import amended, conditions_of, hidden_of, is_immediate
from exchange.sequencer.catalog import Catalog, Listed, NotListed
from exchange.sequencer.sequencer import Floor
from exchange.state.venue_state import Ledger


@final
class OrderEntry:
    def __init__(
        self, ledger: Ledger, catalog: Catalog, roster: Roster, floor: Floor, gtc_days: int
    ) -> None:
        self._roster = roster
        self._ledger = ledger
        self._catalog = catalog
        self._floor = floor
        self._gtc_days = gtc_days

    def new_order(self, client: Client, message: Message, now: int) -> None:
        self._floor.meters.orders += 1
        self._submit(RequestKind.ORDER, client, message, now)

    def cancel(self, client: Client, message: Message, now: int) -> None:
        self._floor.meters.cancels += 1
        self._submit(RequestKind.CANCEL, client, message, now)

    def replace(self, client: Client, message: Message, now: int) -> None:
        self._floor.meters.replaces += 1
        self._submit(RequestKind.REPLACE, client, message, now)

    def new_cross(self, client: Client, message: Message, now: int) -> None:
        """NewOrderCross (s): two orders, which are accepted or rejected together."""
        sides = [message.merged_with(entry) for entry in message.entries(tag.NO_SIDES)]
        if not sides:  # so there is no ClOrdID to report on
            text = "NoSides (552) must be 2, with a buy and a sell; this cross has no sides"
            reject(client, message, BusinessReason.OTHER, text, now)
            return
        self._floor.meters.orders += len(sides)
        taken = client.account.client_ids
        earlier = [taken.find(side.get(tag.CL_ORD_ID)) for side in sides]
        if message.flag(tag.POSS_RESEND) and None not in earlier:
            return
        try:
            for side, order_id in zip(sides, earlier, strict=True):
                check_client_id(side.get(tag.CL_ORD_ID), order_id)
            order = self._cross(client, sides)
        except Unacceptable as error:
            for side in sides:
                self.refuse(RequestKind.ORDER, client, side, error, now)
        else:
            self._floor.submit(order, now)

    def refuse(
        self, kind: RequestKind, client: Client, message: Message, error: Unacceptable, now: int
    ) -> None:
        earlier = client.order_id_of(message.get(tag.CL_ORD_ID))
        self._floor.submit(self._refusal(kind, client, message, earlier, error), now)

    def _submit(self, kind: RequestKind, client: Client, message: Message, now: int) -> None:
        client_id = message.get(tag.CL_ORD_ID)
        earlier = client.order_id_of(client_id)
        if earlier is not None and message.flag(tag.POSS_RESEND):
            return
        request: Request
        try:
            check_client_id(client_id, earlier)
            if kind is RequestKind.ORDER:
                request = self._order(client, message, client_id, False)
            elif kind is RequestKind.CANCEL:
                request = self._cancel(client, message, client_id)
            else:
                request = self._replace(client, message, client_id)
        except Unacceptable as error:
            request = self._refusal(kind, client, message, earlier, error)
        self._floor.submit(request, now)

    def _order(self, client: Client, message: Message, client_id: bytes, crossing: bool) -> Order:
        listed = self._listed(message)
        side = decode.side(message)
        duration = decode.duration(message) or Duration.DAY
        rarer: Conditions | None
        if crossing or side is Side.CROSS:
            check_cross_duration(duration, listed.rules)
            duration, rarer = Duration.DAY, decode_instructions.of_cross(message)
        else:
            rarer = decode_instructions.of_order(
                message, duration, self._ledger.day, self._life(listed)
            )
            if rarer is not None and rarer.bypass and duration is not Duration.FOK:
                duration = Duration.IOC
        order = Order(
            listed.key,
            self._ledger.next_order_id(),
            client.comp_id,
            client_id,
            client.member,
            side,
            decode.quantity(message),
            decode.price(message),
            duration,
            decode.post_only(message),
            message.flag(tag.ANONYMOUS),
            decode.key(message),
            decode.self_trade(message) or SelfTrade.NM,
            decode.marks(message),
            rarer,
        )
        unusual = duration is Duration.ON_OPEN or duration is Duration.ON_CLOSE
        if rarer is not None or not listed.is_plain or unusual or order.self_trade is SelfTrade.XM:
            check_offered(order, listed.rules)
            if rarer is not None and rarer.cross is TradeKind.COMMITTED:
                check_counterparty(self._roster, rarer.counterparty)
        decode.check_size(order.marks)
        check_may_enter(client)
        check_reachable(self._ledger, listed.key)
        if client.max_quantity or client.max_value:
            self._check_risk(client, listed, order.quantity, order.price)
        return order

    def _cross(self, client: Client, sides: list[Message]) -> Order:
        orders = [self._order(client, side, side.get(tag.CL_ORD_ID), True) for side in sides]
        first, second = orders[0], orders[-1]
        buyers = [order for order in orders if order.side is Side.BUY]
        if len(orders) != 2 or len(buyers) != 1 or Side.CROSS in (first.side, second.side):
            raise Unacceptable(Cause.CROSS, "NoSides (552) must be 2, with a buy and a sell")
        if first.quantity != second.quantity or first.client_id == second.client_id:
            text = "the sides of a cross need the same OrderQty (38), and each its own ClOrdID (11)"
            raise Unacceptable(Cause.CROSS, text)
        if self._catalog.by_key[first.listing].contract is not None:
            exposed = sides[0].get(tag.CROSS_PRIORITIZATION)
            if exposed == (b"2" if first.side is Side.BUY else b"1"):
                first, second = second, first
        contra = replace(second, order_id=first.order_id + 1)
        return replace(first, conditions=replace(conditions_of(first), contra=contra))

    def _cancel(self, client: Client, message: Message, client_id: bytes) -> Cancel:
        order = self._target(client, message)
        if (decode.side(message) is Side.BUY) != (order.side is Side.BUY):
            raise _mismatch(client, message, tag.SIDE)
        return Cancel(
            order.listing,
            order.order_id,
            client.comp_id,
            client_id,
            message.get(tag.ORIG_CL_ORD_ID),
            Cause.REQUESTED,
            message.return_route(),
        )

    def _replace(self, client: Client, message: Message, client_id: bytes) -> Replace:
        order = self._target(client, message)
        _check_same_order(client, message, order)
        duration = decode.duration(message)
        if duration is None and (message.has(tag.EXPIRE_DATE) or message.has(tag.EXPIRE_TIME)):
            duration = order.duration
        listed, today = self._catalog.by_key[order.listing], self._ledger.day
        expiry = decode_instructions.expiry(
            message, duration or Duration.DAY, today, self._life(listed)
        )
        old = hidden_of(conditions_of(order))
        is_unseen = not listed.is_lit
        request = Replace(
            order.listing,
            order.order_id,
            client.comp_id,
            client_id,
            message.get(tag.ORIG_CL_ORD_ID),
            decode.quantity(message),
            decode.price(message),
            decode.post_only(message),
            decode_instructions.stop(message),
            decode.key(message) or None,
            decode.self_trade(message),
            decode.marks(message, order.marks),
            decode_instructions.display(message),
            decode_instructions.protection(message),
            duration,
            *expiry,
            decode_dark.read(message, old)
            if is_unseen or decode_dark.is_mentioned(message)
            else None,
            decode_dark.unstated(message) if is_unseen else (),
            decode_instructions.session_only(message),
        )
        if (old.intent is Intent.NONE) != ((request.hidden or old).intent is Intent.NONE):
            raise _mismatch(client, message, tag.INTENT_TYPE)
        check_offered(amended(order, request), listed.rules)
        decode.check_size(request.marks)
        self._check_risk(client, listed, request.quantity, request.price)
        return request

    def _check_risk(self, client: Client, listed: Listed, quantity: int, price: int | None) -> None:
        close = self._ledger.standings[listed.key].previous_close
        check_risk(client, listed, quantity, close if price is None else price)

    def _life(self, listed: Listed) -> int:
        """Of a GTC order, in days. A derivative's lasts as long as its contract."""
        return self._gtc_days if listed.contract is None else 0

    def _listed(self, message: Fields) -> Listed:
        try:
            book = message.get(tag.EX_DESTINATION)
            return self._catalog.find(message.get(tag.SYMBOL), book, "ExDestination (100)")
        except NotListed as error:
            raise Unacceptable(Cause.UNKNOWN_SYMBOL, str(error)) from error

    def _target(self, client: Client, message: Message) -> Order:
        """The order that a cancel or replace names, as far as the gateway knows it."""
        order_id = named_order(self._ledger, client, message, tag.ORIG_CL_ORD_ID)
        ticket = client.ticket(order_id)
        if ticket is None:
            if self._ledger.final_status(order_id) is not None:
                raise Unacceptable(Cause.TOO_LATE, NO_LONGER_OPEN)
            decode.check_length(message.get(tag.ORIG_CL_ORD_ID), "OrigClOrdID (41)")
            text = unknown_order(client, message, tag.ORIG_CL_ORD_ID)
            raise Unacceptable(Cause.UNKNOWN_ORDER, text)
        listed = self._catalog.by_key.get(ticket.order.listing)
        if listed is None:
            raise Unacceptable(Cause.TOO_LATE, "too late: the symbol is no longer listed")
        check_reachable(self._ledger, listed.key)
        if message.has(tag.SYMBOL) and message.get(tag.SYMBOL) != listed.symbol:
            raise _mismatch(client, message, tag.SYMBOL)
        if message.has(tag.EX_DESTINATION) and message.get(tag.EX_DESTINATION) != listed.book:
            if not self._catalog.routes(message.get(tag.EX_DESTINATION), listed):
                raise _mismatch(client, message, tag.EX_DESTINATION)
        return ticket.order

    def _refusal(
        self,
        kind: RequestKind,
        client: Client,
        message: Message,
        earlier: int | None,
        error: Unacceptable,
    ) -> Refusal:
        is_order = kind is RequestKind.ORDER
        named = 0 if is_order else named_order(self._ledger, client, message, tag.ORIG_CL_ORD_ID)
        tickets = client.account.tickets
        ahead = tickets.get(earlier or 0)
        if ahead is None or not ahead.pending:
            ahead = tickets.get(named)
        if ahead is not None and self._ledger.obstacle(ahead.order.listing):
            ahead = None
        marks = decode.marks(message)
        return Refusal(
            listing="" if ahead is None else ahead.order.listing,
            order_id=0 if ahead is None else ahead.order.order_id,
            session=client.comp_id,
            client_id=message.get(tag.CL_ORD_ID),
            kind=kind,
            cause=error.cause,
            text=error.text,
            own_id=self._ledger.next_order_id() if is_order else named,
            previous_id=message.get(tag.ORIG_CL_ORD_ID),
            symbol=message.get(tag.SYMBOL),
            side=message.get(tag.SIDE),
            quantity=message.get(tag.ORDER_QTY),
            price=message.get(tag.PRICE),
            marks=None if decode.is_oversized(marks) else marks,
        )


def _check_same_order(client: Client, message: Message, order: Order) -> None:
    if decode.side(message) is not order.side:
        raise _mismatch(client, message, tag.SIDE)
    duration = decode.duration(message) or order.duration
    if duration is not order.duration:
        if is_immediate(order) or duration is Duration.IOC or duration is Duration.FOK:
            raise _mismatch(client, message, tag.TIME_IN_FORCE)
    if message.has(tag.ANONYMOUS) and message.flag(tag.ANONYMOUS) != order.anonymous:
        raise _mismatch(client, message, tag.ANONYMOUS)
    if message.has(tag.SMART_LIMIT) and message.flag(tag.SMART_LIMIT) != conditions_of(order).smart:
        raise _mismatch(client, message, tag.SMART_LIMIT)
    if message.flag(tag.BYPASS):
        raise decode.unsupported("Bypass (6791)", b"Y", "a replace cannot bypass")


def _mismatch(client: Client, message: Message, number: int) -> Unacceptable:
    field = f"{client.dictionary.label(number)} is {shown(message.get(number))!r}"
    return Unacceptable(Cause.UNSUPPORTED, f"{field}; it must be the same as on the order")
