"""Turns one scenario's steps into calls of the client's adapter."""

import math
import time
from collections.abc import Callable
from concurrent.futures import Future
from decimal import Decimal
from functools import partial
from itertools import count

from exchange.certify.adapter.calls import AdapterCalls, Json
from exchange.certify.brokers.requests import completed
from exchange.certify.results import Outcome
from exchange.certify.runner.context import Context
from exchange.certify.runner.expectations import Expectations
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.runner.traffic import ScenarioEnded, ScenarioTraffic
from exchange.certify.wire.channel import LoggedMessage
from exchange.client.order_params import SIDES
from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.scenario.patterns import ABSENT, Pattern, is_number
from exchange.scenario.questions import form_of, understood

_SIDE_NAMES = {code: name for name, code in SIDES.items()} | {"8": "cross"}
_SETTLING_SECONDS = 1  # a client may update its records a little after its engine has read a report
_RETRY_SECONDS = 0.05
_ORDER_NUMBERS = count(1)


class Driving:
    def __init__(
        self,
        fixtures: Fixtures,
        adapter: AdapterCalls,
        traffic: ScenarioTraffic,
        context: Context,
        expectations: Expectations,
    ) -> None:
        self.has_answered = False  # whether the last call for an order's state was answered
        self._fixtures = fixtures
        self._adapter = adapter
        self._traffic = traffic
        self._context = context
        self._expectations = expectations
        self._orders: dict[
            str, str
        ] = {}  # the adapter's name for an order, by each of its ClOrdIDs
        self._latest = ""  # the name of the order that the last request was about

    def prepare(self, pattern: Pattern) -> None:
        """Lets the client take in the reports on which its next request depends."""
        if not self._latest:
            return
        self._expectations.catch_up()
        if pattern.type in ("F", "G"):
            self._settled(self._latest, "status", lambda status: status != "pending")
        if any("$client_filled" in each.text for each in pattern.own):
            self._context["client_filled"] = (
                self.answer("filled", lambda filled: filled != "0") or ""
            )

    def send(self, pattern: Pattern) -> Future[Json]:
        fields = pattern.fields(self._context)
        values = dict(fields)
        self._check_own_values(pattern, fields)
        if pattern.type == "D":
            self._latest = f"order-{next(_ORDER_NUMBERS)}"
            return self._adapter.call("send_order", order=self._latest, **_order(pattern, values))
        if pattern.type in ("F", "G"):
            self._latest = self._orders.get(values.get(tag.ORIG_CL_ORD_ID, ""), self._latest)
        if pattern.type == "F" and self._latest:
            return self._adapter.call("cancel", order=self._latest)
        if pattern.type == "G" and self._latest:
            quantity, price = values.get(tag.ORDER_QTY), values.get(tag.PRICE)
            quantity = None if quantity == self._context["qty"] else quantity
            price = None if price == self._context["price"] else price
            terms = {"quantity": quantity and _whole(quantity), "price": price}
            return self._adapter.call("replace", order=self._latest, **terms)
        if pattern.type == "5":
            return self._adapter.call("log_out")
        fields = completed(pattern.type, fields, self._fixtures.version)
        return self._adapter.call("send_message", type=pattern.type, fields=fields)

    def _check_own_values(self, pattern: Pattern, fields: list[tuple[int, str]]) -> None:
        """The client is not to blame if what the user has set does not fit the scenario."""
        request = Reply(
            [(tag.MSG_TYPE, pattern.type.encode()), *((n, v.encode()) for n, v in fields)]
        )
        given = tuple(each for each in pattern.own + pattern.usual if each.tag in request)
        if differences := Pattern(own=given).differences(request, self._context):
            reason = f"The values of --set do not fit it: {'; '.join(differences)}."
            raise ScenarioEnded(Outcome.NOT_VERIFIED, reason)

    def note_sent(self, request: LoggedMessage) -> None:
        if request.type in ("D", "F", "G"):
            self._orders[request.get(tag.CL_ORD_ID)] = self._latest

    def reply_to(self, call: Future[Json]) -> Json | None:
        """Returns the adapter's reply, if it has come. A refusal or an error ends the scenario."""
        if not call.done():
            return None
        reply = call.result()
        if reply.get("error"):
            raise ScenarioEnded(Outcome.FAILED, f"The adapter failed: {reply['error']}")
        if why := reply.get("unsupported"):
            what = "it" if why is True else why
            raise ScenarioEnded(Outcome.NOT_VERIFIED, f"The adapter does not support {what}.")
        return reply

    def answer(self, about: str, is_right: Callable[[str], bool]) -> str | None:
        """Returns what the client's records say of the scenario's first order."""
        order = self._orders.get(self._context.first_order)
        return None if order is None else self._settled(order, about, is_right)

    def _settled(self, order: str, about: str, is_final: Callable[[str], bool]) -> str | None:
        """Asks again for a moment, while the answer is not the one that is looked for."""
        deadline = time.monotonic() + _SETTLING_SECONDS
        while (answer := self._ask(order, about)) is not None:
            if is_final(answer) or time.monotonic() > deadline:
                break
            self._traffic.wait(lambda: None, _RETRY_SECONDS)
        return answer

    def _ask(self, order: str, about: str) -> str | None:
        assert self._fixtures.prompter is not None
        call = self._adapter.call("state", order=order)
        reply = self._traffic.wait(
            partial(self.reply_to, call), self._fixtures.prompter.answer_timeout
        )
        self.has_answered = reply is not None
        if reply is None or (value := reply.get(about)) is None:
            return None
        is_float = isinstance(value, float) and math.isfinite(value)
        if (answer := understood(about, f"{value:.10f}" if is_float else str(value))) is None:
            problem = f"The adapter gave {value!r} as {about}, which must be {form_of(about)}."
            raise ScenarioEnded(Outcome.FAILED, problem)
        return answer


def _order(pattern: Pattern, values: dict[int, str]) -> Json:
    """Describes an order. `tags` has only the fields that a plain day order would not have."""
    optional = {each.tag for each in pattern.usual if ABSENT in each.text.split(",")}
    own = {each.tag for each in pattern.own}
    price, side = values.get(tag.PRICE), values.get(tag.SIDE, "")
    is_plain_type = values.get(tag.ORD_TYPE) == ("1" if price is None else "2")
    left_out = {
        tag.CL_ORD_ID,
        tag.SYMBOL,
        tag.ORDER_QTY,
        tag.PRICE,
        *({tag.HANDL_INST, *optional} - own),
    }
    left_out |= {tag.ORD_TYPE} if is_plain_type else set()
    left_out |= {tag.SIDE} if side in _SIDE_NAMES else set()
    return {
        "symbol": values.get(tag.SYMBOL),
        "side": _SIDE_NAMES.get(side, "sell"),
        "quantity": _whole(values.get(tag.ORDER_QTY, "")),
        "price": price,
        "tags": {str(number): value for number, value in values.items() if number not in left_out},
    }


def _whole(quantity: str) -> int:
    if not is_number(quantity):
        raise ScenarioEnded(Outcome.NOT_VERIFIED, "There is no quantity to give the adapter.")
    return int(Decimal(quantity))
