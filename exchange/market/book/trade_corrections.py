"""The operator cancels or corrects a trade. What an order has left never changes by it."""

from typing import Final

from msgspec.structs import replace

from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.commands import Amend, Party
from exchange.market.enums import ANONYMOUS_BROKER, Cause, Change, Ground, Status, TradeKind
from exchange.market.events import Execution, Trade
from exchange.market.orders import is_leg
from exchange.market.prices import average

_GROUNDS: Final = {
    Ground.CONSENT: "with both parties' consent",
    Ground.REGULATOR: "at the regulator's direction",
    Ground.VENUE_ERROR: "for an error of the venue",
}


def amend(shelf: Shelf, shelves: list[Shelf], command: Amend) -> None:
    """The dealer, if a party, comes last. An intent is on another of the symbol's `shelves`."""
    tape = shelf.tape
    executions: list[Execution] = []
    brokers: dict[int, int] = {}
    for party in command.parties:
        if is_leg(party.order):
            seen = _recalled(party)  # its figures are its strategy order's, amended already
            seen.executions += 1
            executions.append(_execution(seen, party.status, party, command, tape.time))
            brokers[seen.sign] = seen.broker()
            continue
        working = _find(shelves, party.order.order_id) if party.order.session else None
        is_open = working is not None
        working = working or _recalled(party)
        if executions and not party.order.session:
            working.executions = executions[0].number - 1
        status = _adjust(working, is_open, party.status, command)
        executions.append(_execution(working, status, party, command, tape.time))
        brokers[working.sign] = working.broker()
    absent = ANONYMOUS_BROKER if command.kind is TradeKind.IMPLIED else max(brokers.values())
    buyer, seller = brokers.get(1, absent), brokers.get(-1, absent)
    terms = (command.trade, command.price, command.quantity, buyer, seller)
    tape.events.append(
        Trade(tape.time, tape.listing, *terms, None, command.kind, command.ground, command.linked)
    )
    tape.events.extend(executions)
    if command.kind is not TradeKind.UNSEEN:
        old = (command.old_price, command.old_quantity)
        tape.trading.amend(command.trade, old, command.price, command.quantity)
        tape.show_statistics()


def _find(shelves: list[Shelf], order_id: int) -> Working | None:
    for shelf in shelves:
        if order_id in shelf.orders:
            shelf.pool.disturb()  # its quantity, by which it may count as large, is to change
            return shelf.orders[order_id]
    return None


def _recalled(party: Party) -> Working:
    working = Working(party.order)
    working.executions, working.filled = party.executions, party.filled
    working.value = int(party.value)
    return working


def _adjust(working: Working, is_open: bool, ended: Status, command: Amend) -> Status:
    difference = command.quantity - command.old_quantity
    working.filled += difference
    working.value += command.price * command.quantity - command.old_price * command.old_quantity
    working.executions += 1
    quantity = working.order.quantity
    quantity = quantity + difference if is_open else max(quantity, working.filled)
    working.amend(replace(working.order, quantity=quantity))
    if is_open:
        return working.status()
    if working.filled == quantity:
        return Status.FILLED
    return Status.CANCELLED if ended is Status.FILLED else ended


def _execution(
    working: Working, status: Status, party: Party, command: Amend, time: int
) -> Execution:
    cancelled = not command.quantity
    mean = average(working.value, working.filled)
    return Execution(
        time,
        command.listing,
        Change.TRADE_CANCELLED if cancelled else Change.TRADE_CORRECTED,
        status,
        working.order,
        working.executions,
        working.filled,
        mean,
        working.value - mean * working.filled,
        last_quantity=command.old_quantity if cancelled else command.quantity,
        last_price=command.price,
        trade=command.trade,
        cause=Cause.OPERATOR,
        text=f"trade {'cancelled' if cancelled else 'corrected'} {_GROUNDS[command.ground]}",
        amends=party.fill,
    )
