"""A blocking FIX client that plays the other side in a test."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple, TypedDict, Unpack

from exchange.client.blocking_session import TIMEOUT_SECONDS, BlockingSession
from exchange.client.initiator import Fields
from exchange.client.order_params import OrderParams
from exchange.client.replies import Reply, VenueError
from exchange.fix import tag
from exchange.fix.version import Version

Price = str | Decimal | float | None  # None is the market

_STATUSES = {"1": "partly_filled", "2": "filled", "4": "cancelled", "8": "rejected", "C": "expired"}


class Rejected(VenueError):
    """The venue turned a request down. The message is its Text (58)."""


class Fill(NamedTuple):
    size: int
    price: str  # as the venue writes it, with at least two decimals


class _How(TypedDict, total=False):
    book: str
    duration: str
    post_only: bool
    display: int
    tags: Mapping[int, object]


class Client:
    """Each request returns once the book has answered it, and raises `Rejected` for a no."""

    def __init__(
        self,
        address: tuple[str, int],
        comp_id: str,
        target_comp_id: str = "EXCHANGE",
        fix: str = "4.4",
        password: str | None = None,
    ) -> None:
        # Imported here, since every pytest run loads this module.
        from exchange.config.passwords import from_environment

        self._messages: list[Reply] = []
        version, password = Version(fix), password and from_environment(password)
        self._session = BlockingSession(
            address, comp_id, target_comp_id, self._messages.append, version, password
        )

    def buy(self, size: int, symbol: str, price: Price = None, **how: Unpack[_How]) -> "Order":
        return self._enter(OrderParams(symbol, "buy", size, _text(price), **how))

    def sell(self, size: int, symbol: str, price: Price = None, **how: Unpack[_How]) -> "Order":
        return self._enter(OrderParams(symbol, "sell", size, _text(price), **how))

    def send(self, msg_type: str, fields: Mapping[int, object] | Fields = ()) -> None:
        """Any message, without waiting for an answer. Give pairs where a tag repeats."""
        self._session.send(msg_type, fields.items() if isinstance(fields, Mapping) else fields)
        self._session.poll(0)

    def messages(self) -> list[Reply]:
        """All that the venue has sent up to now, but for Logons, Heartbeats and Logouts."""
        self._session.catch_up()
        return list(self._messages)

    def wait_for(self, fields: Mapping[int, object], seconds: float = 10) -> Reply:
        """The first message with these values, whether it has come already or is yet to."""

        def matches(reply: Reply) -> bool:
            return all(reply.get(number) == str(value) for number, value in fields.items())

        return self._first(matches, 0, f"a message with {dict(fields)}", seconds)

    def log_out(self) -> None:
        self._session.log_out()

    def drop(self) -> None:
        """Closes the socket with no Logout, as cancel-on-disconnect needs."""
        self._session.drop()

    def _enter(self, params: OrderParams) -> "Order":
        cl_ord_id = str(params.tags.get(tag.CL_ORD_ID) or self._session.new_id())
        answer = self._ask("D", params.as_order(cl_ord_id))
        return Order(self, params, cl_ord_id, answer[tag.ORDER_ID])

    def _ask(self, msg_type: str, fields: Fields) -> Reply:
        cl_ord_id, since = dict(fields)[tag.CL_ORD_ID], len(self.messages())
        seq = str(self._session.send(msg_type, fields))

        def answers(reply: Reply) -> bool:
            return reply.get(tag.CL_ORD_ID) == cl_ord_id or reply.get(tag.REF_SEQ_NUM) == seq

        answer = self._first(answers, since, "an answer", TIMEOUT_SECONDS)
        if answer.type != "8" or answer[tag.EXEC_TYPE] == "8":
            raise Rejected(answer.get(tag.TEXT))
        return answer

    def _first(self, test: Callable[[Reply], bool], since: int, what: str, seconds: float) -> Reply:
        self._session.until(lambda: any(map(test, self._messages[since:])), what, seconds)
        return next(filter(test, self._messages[since:]))


class Order:
    """Each property asks the venue first, so it is never behind what a test has done."""

    def __init__(self, client: Client, params: OrderParams, cl_ord_id: str, order_id: str) -> None:
        self.id = order_id
        self._client = client
        self._params = params
        self._cl_ord_id = cl_ord_id

    @property
    def reports(self) -> list[Reply]:
        messages = self._client.messages()
        return [each for each in messages if each.type == "8" and each[tag.ORDER_ID] == self.id]

    @property
    def status(self) -> str:
        return _STATUSES.get(self.reports[-1][tag.ORD_STATUS], "new")

    @property
    def fills(self) -> list[Fill]:
        """As they stand after any correction or cancel by the operator."""
        fills: list[Fill | None] = []
        places: dict[str, int] = {}  # by each ExecID that has reported the fill
        for report in self.reports:
            if tag.LAST_PX in report and report.get(tag.MULTI_LEG_REPORTING_TYPE) != "2":
                at = places[report[tag.EXEC_ID]] = places.get(
                    report.get(tag.EXEC_REF_ID), len(fills)
                )
                busted = report[tag.EXEC_TYPE] == "H" or report.get(tag.EXEC_TRANS_TYPE) == "1"
                fill = Fill(int(report[tag.LAST_QTY]), report[tag.LAST_PX])
                fills[at : at + 1] = [None if busted else fill]
        return [fill for fill in fills if fill is not None]

    def cancel(self) -> None:
        cl_ord_id = self._client._session.new_id()
        self._client._ask("F", self._params.as_cancel(cl_ord_id, self._cl_ord_id))

    def replace(self, size: int | None = None, price: Price = None) -> None:
        """`size` includes what has filled. What is not given stays as it was sent."""
        old, cl_ord_id = self._params, self._client._session.new_id()
        tags = {number: value for number, value in old.tags.items() if number != tag.CL_ORD_ID}
        quantity = old.quantity if size is None else size
        new = replace(old, quantity=quantity, price=_text(price) or old.price, tags=tags)
        self._client._ask("G", new.as_replace(cl_ord_id, self._cl_ord_id))
        self._params, self._cl_ord_id = new, cl_ord_id


def _text(price: Price) -> str | None:
    return price if price is None or isinstance(price, str) else f"{Decimal(str(price)):f}"
