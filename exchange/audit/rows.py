"""Turns the journal into the rows of the exports. A value in bytes is a member's own text."""

import re
from collections.abc import Callable, Iterator
from enum import Enum
from typing import NamedTuple

from exchange.audit.messages import messages_in
from exchange.audit.text import effectiveness, iso_time, price_text
from exchange.config.schedule import date_of
from exchange.journal.entries import Entry, OperatorAction, Resent, Step
from exchange.market.commands import (
    Attribution,
    Cancel,
    GatewayReject,
    Order,
    Replace,
    Request,
    book_and_symbol,
)
from exchange.market.enums import Cause, Side, is_reported
from exchange.market.events import (
    Execution,
    RequestRejected,
    SignalEvent,
    Trade,
    exec_id,
    executions_of,
    trade_id,
)
from exchange.market.orders import dark_instructions_of, instructions_of, is_leg

Value = str | bytes | int | float | bool | None
Row = dict[str, Value]

_TYPE = re.compile(rb"\x0135=([^\x01]*)")
_SEQ = re.compile(rb"\x0134=(\d{1,18})\x01")


class Table(NamedTuple):
    columns: list[str]
    rows: Callable[[list[Entry]], Iterator[Row]]


def _trades(batch: list[Entry]) -> Iterator[Row]:
    for step in _steps(batch):
        for index, trade in enumerate(step.events):
            if isinstance(trade, Trade):
                row = listing_columns(trade.time, trade.listing)
                row["trade_id"] = trade_id(trade.listing, trade.number)
                row |= {"price": price_text(trade.price), "quantity": trade.quantity}
                row |= {"aggressor": _enum_name(trade.aggressor), "kind": _enum_name(trade.kind)}
                correction = "corrected" if trade.quantity else "cancelled"
                row["event"] = correction if trade.ground else "trade"
                row["ground"] = _enum_name(trade.ground)
                row["strategy_trade_id"] = trade.linked[0] if trade.linked else None
                for fill in executions_of(step.events, index):
                    sides = {Side.BUY: ["buy"], Side.CROSS: ["buy", "sell"]}
                    for side in sides.get(fill.order.side, ["sell"]):
                        row |= _side_columns(side, fill)
                yield row


def _side_columns(side: str, fill: Execution) -> Row:
    order = fill.order
    return {
        f"{side}_member": order.member,
        f"{side}_session": order.session.encode(),
        f"{side}_order_id": order.order_id if order.session else None,
        f"{side}_cl_ord_id": order.cl_ord_id,
        f"{side}_exec_id": exec_id(order, fill.number),
        f"{side}_account": order.attribution.account if order.attribution else b"",
    }


def _orders(batch: list[Entry]) -> Iterator[Row]:
    for step in _steps(batch):
        if isinstance(step.command, Order | Cancel | Replace):
            yield listing_columns(step.time, step.command.listing) | _arrival(step.command)
        for event in step.events:
            if isinstance(event, Execution):
                yield listing_columns(event.time, event.listing) | _execution(event)
            elif isinstance(event, RequestRejected):
                yield listing_columns(event.time, event.listing) | _rejected(event)


def _arrival(request: Order | Cancel | Replace) -> Row:
    if isinstance(request, Order):
        return _order_columns(request) | {"event": "order_received"}
    row = _ids(request) | {"orig_cl_ord_id": request.orig_cl_ord_id}
    if isinstance(request, Cancel):
        return row | {"event": "cancel_received", "cause": _enum_name(request.cause)}
    new: Row = {"quantity": request.quantity, "price": price_text(request.price)}
    return row | new | {"side": _enum_name(request.side), "event": "replace_received"}


def _execution(execution: Execution) -> Row:
    order, request = execution.order, execution.request
    row = _order_columns(order) | {
        "event": _enum_name(execution.exec_type),
        "status": _enum_name(execution.status),
        "exec_id": exec_id(order, execution.number) if is_reported(execution.exec_type) else None,
        "filled": execution.filled,
        "average_price": price_text(execution.average_price if execution.filled else None),
        "cause": None if execution.cause is Cause.REQUESTED else _enum_name(execution.cause),
        "text": execution.text.encode(),
    }
    if request is not None and request.cl_ord_id:
        row["cl_ord_id"] = request.cl_ord_id
        row["orig_cl_ord_id"] = execution.orig_cl_ord_id or order.cl_ord_id
    if not order.session:
        row["order_id"] = None
    if execution.trade:
        row["trade_id"] = trade_id(execution.listing, execution.trade)
        row["last_quantity"] = execution.last_quantity
        row["last_price"] = price_text(execution.last_price)
    return row


def _rejected(rejected: RequestRejected) -> Row:
    request = rejected.request
    row = _ids(request) | {"orig_cl_ord_id": request.orig_cl_ord_id, "event": "request_refused"}
    if isinstance(request, GatewayReject):
        row |= {"order_id": request.own_id or None, "book": None, "symbol": request.symbol}
        if request.is_order():
            row |= {
                "event": "rejected",
                "status": "rejected",
                "exec_id": f"E{request.own_id}-1",
            }
    return row | {"cause": _enum_name(rejected.cause), "text": rejected.text.encode()}


def _ids(request: Request) -> Row:
    session = request.session.encode()
    return {"session": session, "order_id": request.order_id, "cl_ord_id": request.cl_ord_id}


def _order_columns(order: Order) -> Row:
    attribution, instructions = order.attribution or Attribution(), instructions_of(order)
    dark = dark_instructions_of(instructions)
    last_day = date_of(instructions.last_day).isoformat() if instructions.last_day else None
    return _ids(order) | {
        "member": order.member,
        "side": _enum_name(order.side),
        "quantity": order.quantity,
        "price": price_text(order.price),
        "duration": _enum_name(order.time_in_force),
        "expires": iso_time(instructions.expires) if instructions.expires else last_day,
        "display": instructions.display or None,
        "stop": price_text(instructions.stop),
        "bypass": instructions.bypass,
        "protection": _enum_name(instructions.protection),
        "cross": _enum_name(instructions.arranged_kind),
        "post_only": order.post_only,
        "anonymous": order.anonymous,
        "self_trade_key": order.key,
        "self_trade_mode": order.self_trade.name if order.key else None,
        "account": attribution.account,
        "account_type": attribution.account_type,
        "trader": attribution.trader,
        "insider": attribution.insider,
        "short_marking_exempt": attribution.short_marking_exempt,
        "parties": attribution.parties.replace(b"\x01", b"|"),
        "smart_limit": instructions.smart,
        "peg": _enum_name(dark.peg) if dark.peg.value else None,
        "peg_offset": price_text(dark.offset or None),
        "min_quantity": dark.minimum or None,
        "min_interaction": dark.interaction or None,
        "intent": _enum_name(dark.intent) if dark.intent.value else None,
        "min_spread": price_text(dark.min_spread or None),
        "min_quote_volume": dark.min_quote or None,
        "priority_group": dark.group or None,
        "session_only": instructions.session_only,
        "counterparty": instructions.counterparty or None,
        "quote_id": instructions.quote_id,
        "leg": is_leg(order),
    }


def _signals(batch: list[Entry]) -> Iterator[Row]:
    for event in (event for step in _steps(batch) for event in step.events):
        if isinstance(event, SignalEvent):
            row = listing_columns(event.time, event.listing) | effectiveness(event.score)
            side = "bid" if event.side is Side.BUY else "offer"
            yield row | {
                "side": side,
                "price": price_text(event.price),
                "event": _enum_name(event.outcome),
            }


def _actions(batch: list[Entry]) -> Iterator[Row]:
    for entry in batch:
        if isinstance(entry, OperatorAction):
            yield {"time": iso_time(entry.time), "action": entry.action.encode()}


def _messages(batch: list[Entry]) -> Iterator[Row]:
    for message in messages_in(batch):
        kind, seq = _TYPE.search(message.frame), _SEQ.search(message.frame)
        yield {
            "time": iso_time(message.time),
            "session": message.session.encode(),
            "direction": message.direction,
            "seq": int(seq[1]) if seq else None,
            "type": kind[1] if kind else None,
            "message": message.frame.replace(b"\x01", b"|"),
        }
    for entry in batch:
        if isinstance(entry, Resent) and not entry.frames:
            yield {
                "time": iso_time(entry.time),
                "session": entry.session.encode(),
                "direction": "resent",
                "seq": entry.first,
                "message": f"{entry.first} to {entry.last}",
            }


def _steps(batch: list[Entry]) -> Iterator[Step]:
    return (entry for entry in batch if isinstance(entry, Step))


def listing_columns(time: int, listing: str) -> Row:
    book, symbol = book_and_symbol(listing)
    return {"time": iso_time(time), "book": book.encode(), "symbol": symbol.encode()}


def _enum_name(member: Enum | None) -> str | None:
    return None if member is None else member.name.lower()


_SIDE_COLUMNS = "member session order_id cl_ord_id exec_id account".split()

TABLES = {
    "trades": Table(
        [
            *"time book symbol trade_id price quantity aggressor kind event ground".split(),
            *(f"{side}_{column}" for side in ("buy", "sell") for column in _SIDE_COLUMNS),
            "strategy_trade_id",
        ],
        _trades,
    ),
    "orders": Table(
        """time book symbol session member order_id cl_ord_id orig_cl_ord_id event status exec_id
        side quantity price duration filled average_price last_quantity last_price trade_id cause
        text expires display stop bypass protection cross post_only anonymous self_trade_key
        self_trade_mode account account_type trader insider short_marking_exempt parties
        smart_limit peg peg_offset min_quantity min_interaction intent min_spread min_quote_volume
        priority_group session_only counterparty quote_id leg""".split(),
        _orders,
    ),
    "messages": Table("time session direction seq type message".split(), _messages),
    "signals": Table(
        "time book symbol side price event fired foreseen moves accuracy coverage".split(), _signals
    ),
    "actions": Table(["time", "action"], _actions),
}
