"""The audit trail as rows. Bytes in a row are a member's own text."""

import re
from collections.abc import Callable, Iterator
from enum import Enum
from typing import NamedTuple

from exchange.audit.messages import messages_in
from exchange.audit.text import effectiveness, iso_time, price_text
from exchange.config.schedule import date_of
from exchange.journal.entries import Entry, Operated, Resent, Step
from exchange.market.commands import (
    Cancel,
    Marks,
    Order,
    Refusal,
    Replace,
    Request,
    book_and_symbol,
)
from exchange.market.enums import Cause, Side, is_reported
from exchange.market.events import (
    Declined,
    Execution,
    Signalled,
    Trade,
    exec_id,
    executions_of,
    trade_id,
)
from exchange.market.orders import conditions_of, hidden_of, is_leg

Value = str | bytes | int | float | bool | None
Row = dict[str, Value]

_TYPE = re.compile(rb"\x0135=([^\x01]*)")
_SEQ = re.compile(rb"\x0134=(\d{1,18})\x01")


class Table(NamedTuple):
    columns: list[str]
    rows: Callable[[list[Entry]], Iterator[Row]]


def _trades(batch: list[Entry]) -> Iterator[Row]:
    for step in _steps(batch):
        for index, trade in enumerate(step.facts):
            if isinstance(trade, Trade):
                row = _where(trade.time, trade.listing)
                row["trade_id"] = trade_id(trade.listing, trade.number)
                row |= {"price": price_text(trade.price), "quantity": trade.quantity}
                row |= {"aggressor": _word(trade.aggressor), "kind": _word(trade.kind)}
                amendment = "corrected" if trade.quantity else "cancelled"
                row |= {
                    "event": amendment if trade.ground else "trade",
                    "ground": _word(trade.ground),
                }
                row["strategy_trade_id"] = trade.linked[0] if trade.linked else None
                for fill in executions_of(step.facts, index):
                    sides = {Side.BUY: ["buy"], Side.CROSS: ["buy", "sell"]}
                    for side in sides.get(fill.order.side, ["sell"]):
                        row |= _party(side, fill)
                yield row


def _party(side: str, fill: Execution) -> Row:
    order = fill.order
    return {
        f"{side}_member": order.member,
        f"{side}_session": order.session.encode(),
        f"{side}_order_id": order.order_id if order.session else None,
        f"{side}_cl_ord_id": order.client_id,
        f"{side}_exec_id": exec_id(order, fill.number),
        f"{side}_account": order.marks.account if order.marks else b"",
    }


def _orders(batch: list[Entry]) -> Iterator[Row]:
    for step in _steps(batch):
        if isinstance(step.command, Order | Cancel | Replace):
            yield _where(step.time, step.command.listing) | _arrival(step.command)
        for fact in step.facts:
            if isinstance(fact, Execution):
                yield _where(fact.time, fact.listing) | _execution(fact)
            elif isinstance(fact, Declined):
                yield _where(fact.time, fact.listing) | _declined(fact)


def _arrival(request: Order | Cancel | Replace) -> Row:
    if isinstance(request, Order):
        return _terms(request) | {"event": "order_received"}
    row = _ids(request) | {"orig_cl_ord_id": request.previous_id}
    if isinstance(request, Cancel):
        return row | {"event": "cancel_received", "cause": _word(request.cause)}
    new: Row = {"quantity": request.quantity, "price": price_text(request.price)}
    return row | new | {"event": "replace_received"}


def _execution(execution: Execution) -> Row:
    order, request = execution.order, execution.request
    row = _terms(order) | {
        "event": _word(execution.change),
        "status": _word(execution.status),
        "exec_id": exec_id(order, execution.number) if is_reported(execution.change) else None,
        "filled": execution.filled,
        "average_price": price_text(execution.average_price if execution.filled else None),
        "cause": None if execution.cause is Cause.REQUESTED else _word(execution.cause),
        "text": execution.text.encode(),
    }
    if request is not None and request.client_id:
        row["cl_ord_id"] = request.client_id
        row["orig_cl_ord_id"] = execution.previous_id or order.client_id
    if not order.session:
        row["order_id"] = None
    if execution.trade:
        row["trade_id"] = trade_id(execution.listing, execution.trade)
        row["last_quantity"] = execution.last_quantity
        row["last_price"] = price_text(execution.last_price)
    return row


def _declined(declined: Declined) -> Row:
    request = declined.request
    row = _ids(request) | {"orig_cl_ord_id": request.previous_id, "event": "request_refused"}
    if isinstance(request, Refusal):
        row |= {"order_id": request.own_id or None, "book": None, "symbol": request.symbol}
        if request.is_order():
            row |= {
                "event": "rejected",
                "status": "rejected",
                "exec_id": f"E{request.own_id}-1",
            }
    return row | {"cause": _word(declined.cause), "text": declined.text.encode()}


def _ids(request: Request) -> Row:
    session = request.session.encode()
    return {"session": session, "order_id": request.order_id, "cl_ord_id": request.client_id}


def _terms(order: Order) -> Row:
    marks, conditions = order.marks or Marks(), conditions_of(order)
    hidden = hidden_of(conditions)
    last_day = date_of(conditions.last_day).isoformat() if conditions.last_day else None
    return _ids(order) | {
        "member": order.member,
        "side": _word(order.side),
        "quantity": order.quantity,
        "price": price_text(order.price),
        "duration": _word(order.duration),
        "expires": iso_time(conditions.expires) if conditions.expires else last_day,
        "display": conditions.display or None,
        "stop": price_text(conditions.stop),
        "bypass": conditions.bypass,
        "protection": _word(conditions.protection),
        "cross": _word(conditions.cross),
        "post_only": order.post_only,
        "anonymous": order.anonymous,
        "self_trade_key": order.key,
        "self_trade_mode": order.self_trade.name if order.key else None,
        "account": marks.account,
        "account_type": marks.account_type,
        "trader": marks.trader,
        "insider": marks.insider,
        "short_marking_exempt": marks.short_marking_exempt,
        "parties": marks.parties.replace(b"\x01", b"|"),
        "smart_limit": conditions.smart,
        "peg": _word(hidden.peg) if hidden.peg.value else None,
        "peg_offset": price_text(hidden.offset or None),
        "min_quantity": hidden.minimum or None,
        "min_interaction": hidden.interaction or None,
        "intent": _word(hidden.intent) if hidden.intent.value else None,
        "min_spread": price_text(hidden.min_spread or None),
        "min_quote_volume": hidden.min_quote or None,
        "priority_group": hidden.group or None,
        "session_only": conditions.session_only,
        "counterparty": conditions.counterparty or None,
        "quote_id": conditions.quote_id,
        "leg": is_leg(order),
    }


def _signals(batch: list[Entry]) -> Iterator[Row]:
    for fact in (fact for step in _steps(batch) for fact in step.facts):
        if isinstance(fact, Signalled):
            row = _where(fact.time, fact.listing) | effectiveness(fact.score)
            side = "bid" if fact.side is Side.BUY else "offer"
            yield row | {"side": side, "price": price_text(fact.price), "event": _word(fact.alert)}


def _actions(batch: list[Entry]) -> Iterator[Row]:
    for entry in batch:
        if isinstance(entry, Operated):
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


def _where(time: int, listing: str) -> Row:
    book, symbol = book_and_symbol(listing)
    return {"time": iso_time(time), "book": book.encode(), "symbol": symbol.encode()}


def _word(member: Enum | None) -> str | None:
    return None if member is None else member.name.lower()


_PARTY = "member session order_id cl_ord_id exec_id account".split()

TABLES = {
    "trades": Table(
        [
            *"time book symbol trade_id price quantity aggressor kind event ground".split(),
            *(f"{side}_{column}" for side in ("buy", "sell") for column in _PARTY),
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
