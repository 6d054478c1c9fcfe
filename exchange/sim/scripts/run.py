"""Plays the script of one order, from where it has got to until it must wait."""

from collections import defaultdict
from decimal import Decimal

from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.fix.values import MILLISECOND, SECOND, readable
from exchange.journal.entries import ScriptProgress
from exchange.market.commands import Cancel, Order, ScriptedFill, book_and_symbol
from exchange.market.enums import Cause, CorrectionReason, Phase, Status, TimeInForce
from exchange.market.orders import dark_instructions_of, instructions_of, is_immediate, sign_of
from exchange.market.prices import (
    MAX_CONTRACT_PRICE,
    band,
    format_price,
    round_signed,
    to_price,
)
from exchange.operations import faults, orders, trades
from exchange.operations.base import OperationRejected
from exchange.operations.fault_names import FaultName
from exchange.scenario.patterns import fill_in, is_number
from exchange.scenario.steps import Step, Verb
from exchange.sim.scripts.loading import CANCEL_ORDER, CANCEL_TRADE, LONGEST_WAIT_MS, Script
from exchange.state.session_ledger import GatewayOrder
from exchange.venue import Venue

_RETRY = 100 * MILLISECOND  # while the book is not open
_FILLS_AT_ONCE = 100  # so that a script cannot starve the members
_BETWEEN_BURSTS = 2 * MILLISECOND


def variables_of(venue: Venue, order: Order, filled: int, script: Script) -> dict[str, str]:
    """Returns the variables that come from the order as it now stands."""
    book, symbol = book_and_symbol(order.listing)
    close = venue.state.trading_statuses[order.listing].previous_close
    price = close if order.price is None else order.price
    own_tick = format_price(band(venue.state.listings[order.listing].ticks, price))
    tick, buys = script.variables.get("tick", own_tick), sign_of(order) > 0
    return {
        "id": readable(order.cl_ord_id),
        "order": str(order.order_id),
        "session": order.session,
        "book": book,
        "symbol": symbol,
        "side": str(order.side.value),
        "opposite": "2" if buys else "1",
        "qty": str(order.quantity),
        "open": str(order.quantity - filled),
        "price": format_price(price),
        "tick": tick,
        "step": tick if buys else f"-{tick}",
    }


def duration(step: Step, variables: dict[str, str]) -> int:
    milliseconds = _number(step.milliseconds, variables)
    return min(max(int(milliseconds * MILLISECOND), 0), LONGEST_WAIT_MS * MILLISECOND)


def reject_text(step: Step, variables: dict[str, str]) -> str:
    return printable(fill_in(step.words[0], defaultdict(str, variables)))


def printable(text: str) -> str:
    """A script's text, or a data field that it quotes, may hold a FIX delimiter."""
    return "".join(each if each.isprintable() else " " for each in text)


class ScriptRun:
    """Its methods raise OperationRejected for a step that cannot be done."""

    def __init__(self, venue: Venue, script: Script, progress: ScriptProgress, now: int) -> None:
        self.index = progress.step
        self.due = progress.due
        self.wake_at = 0  # when to go on; 0 if that is up to the member or the delay line
        self._venue = venue
        self._script = script
        self._progress = progress
        self._now = now
        self._time = venue.sequencer.time(now)
        self._variables = script.variables | dict(progress.variables)
        self._has_traded = False  # in this pass, so the trade is not in the journal yet
        self._refresh()

    def progress(self) -> ScriptProgress:
        old = self._progress
        if self._step() is None and not self._is_in_delay_line():
            return ScriptProgress(old.order_id, old.session, "")
        variables = tuple(self._variables.items())
        return ScriptProgress(
            old.order_id, old.session, old.script, self.index, self.due, variables
        )

    def line(self) -> str:
        """Leaves out the file's path, which is no business of the member's."""
        place = self._script.steps[min(self.index, len(self._script.steps) - 1)].place
        return place.rpartition(": ")[2]

    def go_on(self, may_operate: bool) -> None:
        """Plays the steps that are due. In the middle of a request, only fills can be made."""
        if self._is_in_delay_line():
            return
        while (step := self._step()) is not None and step.verb not in (Verb.SENDS, Verb.EITHER):
            if self.due > self._time:
                self.wake_at = self.due
                return
            if step.verb in (Verb.OPERATOR, Verb.FAULT) and (self._has_traded or not may_operate):
                self.wake_at = self._time + 1
                return
            if not self._do(step, self._open_order()):
                return
            self.index += 1
        self._finish_immediate_order()
        if self._open_order() is None:  # so no request can come
            self.index = len(self._script.steps)

    def take_request(self, request: Reply) -> str | None:
        """Moves on if the script waits for such a request. Returns the text of any reject."""
        steps = self._script.steps
        if (step := self._step()) is None or self.due > self._time:
            return None
        marks = [n + 1 for n, each in enumerate(steps) if each.verb in (Verb.EITHER, Verb.OR)]
        for index in marks if step.verb is Verb.EITHER else [self.index]:
            pattern = steps[index].pattern
            if steps[index].verb is Verb.SENDS and pattern.fits(request, self._variables):
                pattern.capture(request, self._variables)
                self.index, self.due = index + 1, self._time
                if (answer := self._step()) is not None and answer.verb is Verb.REJECT:
                    self.index += 1
                    return reject_text(answer, self._variables)
                break
        return None

    def _step(self) -> Step | None:
        steps = self._script.steps
        has_ended = self.index >= len(steps) or steps[self.index].verb is Verb.OR
        return None if has_ended else steps[self.index]

    def _open_order(self) -> GatewayOrder | None:
        ledger = self._venue.state.ledger_of(self._progress.session)
        found = ledger.gateway_orders.get(self._progress.order_id)
        return found if found is not None and found.is_open() else None

    def _is_in_delay_line(self) -> bool:
        found = self._open_order()
        return found is not None and found.status is Status.PENDING

    def _refresh(self) -> None:
        if (found := self._open_order()) is not None:
            self._variables |= variables_of(self._venue, found.order, found.filled, self._script)

    def _do(self, step: Step, found: GatewayOrder | None) -> bool:
        """Returns False if the step is not finished yet."""
        if step.verb is Verb.WAIT:
            self.due = self._time + duration(step, self._variables)
        elif step.verb is Verb.OTHER_SENDS and found is not None:
            return self._fill_as_due(step, found)
        elif step.verb is Verb.OPERATOR:
            self._operate(step, found)
        elif step.verb is Verb.FAULT:
            self._inject(step)
        return True

    def _fill_as_due(self, step: Step, found: GatewayOrder) -> bool:
        if self._venue.state.trading_statuses[found.order.listing].phase is not Phase.OPEN:
            self.wake_at = self._time + _RETRY
            return False
        if not step.milliseconds:
            self._fill(step, found)
            return True
        if self._time - self.due > SECOND:  # what was missed in a pause is not made up
            self.due = self._time
        interval = duration(step, self._variables)
        for _ in range(_FILLS_AT_ONCE):
            self._fill(step, found)
            if not found.is_open():
                return True
            self.due += interval
            if self.due > self._time:
                self.wake_at = max(self.due, self._time + _BETWEEN_BURSTS)
                return False
        self.wake_at = self._time + 1
        return False

    def _fill(self, step: Step, found: GatewayOrder) -> None:
        order, variables = found.order, self._variables
        texts = {each.tag: each.text for each in step.pattern.own}
        before = found.filled
        variables["open"] = str(order.quantity - before)
        least = dark_instructions_of(instructions_of(order)).minimum or 1
        if order.time_in_force is TimeInForce.FOK:
            least = order.quantity
        wanted = max(int(_number(texts.get(tag.ORDER_QTY, "$open"), variables)), least)
        sign, ticks = sign_of(order), self._venue.state.listings[order.listing].ticks
        price = round_signed(ticks, self._price(texts.get(tag.PRICE, "$price")), sign)
        self._check_price(price)
        fill = ScriptedFill(order.listing, order.order_id, min(wanted, order.quantity), price)
        self._venue.sequencer.submit(fill, self._now)
        if found.filled > before:
            variables["open"] = str(order.quantity - found.filled)
            variables["trade"] = str(self._venue.state.trades[order.listing].numbers()[-1])
            self._has_traded = True

    def _operate(self, step: Step, found: GatewayOrder | None) -> None:
        venue, variables, call = self._venue, self._variables, tuple(step.words[:2])
        if call == CANCEL_ORDER:
            if found is not None:
                orders.cancel(venue, self._progress.order_id)
            return
        if "trade" not in variables:  # the member cancelled the order before it could fill
            return
        keys = dict(pair.split("=", 1) for pair in step.words[2:])
        trade = (variables["book"], variables["symbol"], int(variables["trade"]))
        ground = CorrectionReason[keys["ground"].upper()]
        self._has_traded = True  # the next call must find this one in the journal
        if call == CANCEL_TRADE:
            trades.cancel(venue, *trade, ground)
            return
        price = self._price(keys["price"]) if "price" in keys else None
        size = max(int(_number(keys["size"], variables)), 1) if "size" in keys else None
        self._check_price(1 if price is None else price)
        if size is not None and size > int(variables["qty"]):
            raise OperationRejected(f"{size} is more than the order's quantity")
        trades.correct(venue, *trade, ground, price, size)

    def _inject(self, step: Step) -> None:
        name, *rest = step.words
        is_damage = len(rest) == 2
        count = int(rest[0]) if len(rest) == 1 else 1
        how = (is_damage and rest[0] == "in", rest[1] if is_damage else "", count)
        faults.inject(self._venue, self._progress.session, FaultName(name), *how)

    def _finish_immediate_order(self) -> None:
        """An IOC or FOK order lasts only for as long as its script has something to do at once."""
        found = self._open_order()
        if found is not None and is_immediate(order := found.order) and not found.pending:
            cause = Cause.IOC if order.time_in_force is TimeInForce.IOC else Cause.FOK
            cancel = Cancel(order.listing, order.order_id, order.session, cause=cause)
            self._venue.sequencer.submit(cancel, self._now)

    def _price(self, text: str) -> int:
        return to_price(_number(text, self._variables))

    def _check_price(self, price: int) -> None:
        if not 0 < price <= MAX_CONTRACT_PRICE:
            raise OperationRejected(f"{format_price(price)} cannot be a trade's price")


def _number(text: str, variables: dict[str, str]) -> Decimal:
    """A variable may hold any text that the member sent, or be missing in this ending."""
    value = fill_in(text, defaultdict(str, variables))
    if not is_number(value):
        raise OperationRejected(f"{text} is {value!r}, which is not a number")
    return Decimal(value)
