"""A blocking FIX client for tests, and the orders that it enters."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from exchange.client.blocking_session import TIMEOUT_SECONDS, BlockingSession
from exchange.client.initiator import Fields
from exchange.client.order_params import OrderParams
from exchange.client.replies import INTERIM, Reply, VenueError
from exchange.fix import tag
from exchange.fix.version import Version

Price = str | Decimal | float | None  # None makes a market order

_STATUSES = {"1": "partly_filled", "2": "filled", "4": "cancelled", "8": "rejected", "C": "expired"}


class Rejected(VenueError):
    """The venue rejected an order, a cancel or a replace. The message is the venue's Text (58)."""


class Fill(NamedTuple):
    """One fill of an order. It equals a plain tuple, such as `(100, "50.00")`."""

    size: int
    price: str


# Without these, `help` would describe each field only by its position.
Fill.size.__doc__ = "The number of shares or contracts that traded."
Fill.price.__doc__ = "The price as the venue writes it, with at least two decimals."


class Client:
    """One FIX session with the venue. `Venue.connect` gives you one that is logged on.

    `buy` and `sell` wait until the book has answered, and raise `Rejected` if the venue rejects the
    order. A timeout, or the use of a session that has ended, raises `VenueError`.
    """

    def __init__(
        self,
        address: tuple[str, int],
        comp_id: str,
        target_comp_id: str = "EXCHANGE",
        fix: str = "4.4",
        password: str | None = None,
    ) -> None:
        """Connects to a venue and logs on, starting from sequence number 1.

        Args:
            address: The venue's host and FIX port.
            comp_id: The SenderCompID to log on with.
            target_comp_id: The venue's own CompID.
            fix: The FIX version: "4.2", "4.4" or "5.0SP2".
            password: The session's password, or "env:NAME" to read it from the environment.
        """
        # Every pytest run loads this module, so slow imports wait until they are needed.
        from exchange.config.passwords import from_environment

        self._messages: list[Reply] = []
        version, password = Version(fix), password and from_environment(password)
        self._session = BlockingSession(
            address, comp_id, target_comp_id, self._messages.append, version, password
        )

    def buy(
        self,
        size: int,
        symbol: str,
        price: Price = None,
        *,
        book: str | None = None,
        duration: str = "day",
        post_only: bool = False,
        display: int | None = None,
        tags: Mapping[int, object] | None = None,
    ) -> "Order":
        """Sends an order to buy, waits until the book has answered it, and returns the `Order`.

        Args:
            size: The number of shares or contracts.
            symbol: The symbol to buy, such as "ABC".
            price: The limit price, such as "50.25". With no price, the order is a market order.
            book: The book to send the order to, such as "MAIN". By default the order goes to the
                symbol's first book.
            duration: The time in force: "day", "gtc", "ioc", "fok", "gtd", "on_open" or
                "on_close". For "gtd", put
                ExpireDate (432) or ExpireTime (126) in `tags`.
            post_only: If true, the order may rest in the book but never takes liquidity.
            display: Makes the order an iceberg that displays this quantity.
            tags: Any other FIX fields by tag number, such as {7714: "K"}. They override the fields
                that the other arguments set.

        Raises:
            Rejected: The venue rejected the order.
        """
        params = OrderParams(
            symbol, "buy", size, _text(price), book, duration, post_only, display, tags or {}
        )
        return self._enter(params)

    def sell(
        self,
        size: int,
        symbol: str,
        price: Price = None,
        *,
        book: str | None = None,
        duration: str = "day",
        post_only: bool = False,
        display: int | None = None,
        tags: Mapping[int, object] | None = None,
    ) -> "Order":
        """Sends an order to sell, waits until the book has answered it, and returns the `Order`.

        Args:
            size: The number of shares or contracts.
            symbol: The symbol to sell, such as "ABC".
            price: The limit price, such as "50.25". With no price, the order is a market order.
            book: The book to send the order to, such as "MAIN". By default the order goes to the
                symbol's first book.
            duration: The time in force: "day", "gtc", "ioc", "fok", "gtd", "on_open" or
                "on_close". For "gtd", put
                ExpireDate (432) or ExpireTime (126) in `tags`.
            post_only: If true, the order may rest in the book but never takes liquidity.
            display: Makes the order an iceberg that displays this quantity.
            tags: Any other FIX fields by tag number, such as {7714: "K"}. They override the fields
                that the other arguments set.

        Raises:
            Rejected: The venue rejected the order.
        """
        params = OrderParams(
            symbol, "sell", size, _text(price), book, duration, post_only, display, tags or {}
        )
        return self._enter(params)

    def send(self, msg_type: str, fields: Mapping[int, object] | Fields = ()) -> None:
        """Sends any FIX message, and does not wait for an answer.

        Args:
            msg_type: The MsgType (35), such as "V".
            fields: The body's fields by tag number. If a tag repeats, give a list of (tag, value)
                pairs instead. The client adds the header, the trailer and any required TransactTime
                (60), and leaves out a field whose value is None.
        """
        self._session.send(msg_type, fields.items() if isinstance(fields, Mapping) else fields)
        self._session.poll(0)

    def messages(self) -> list[Reply]:
        """Returns all that the venue has sent so far, except Logons, Heartbeats and Logouts.

        The oldest message comes first. The client catches up with the venue before it returns.
        """
        self._session.catch_up()
        return list(self._messages)

    def wait_for(self, fields: Mapping[int, object], seconds: float = 10) -> Reply:
        """Returns the first message that has all these values, and waits if none has come yet.

        Args:
            fields: The values by tag number, such as {35: "9"}. They are compared as text.
            seconds: How long to wait before raising `VenueError`.
        """

        def matches(reply: Reply) -> bool:
            return all(reply.get(number) == str(value) for number, value in fields.items())

        return self._first(matches, 0, f"a message with {dict(fields)}", seconds)

    def log_out(self) -> None:
        """Sends a Logout, waits for the venue's Logout, and closes the connection."""
        self._session.log_out()

    def drop(self) -> None:
        """Closes the connection without a Logout, as a network failure would.

        Use it to test cancel-on-disconnect.
        """
        self._session.drop()

    def _enter(self, params: OrderParams) -> "Order":
        cl_ord_id = str(params.tags.get(tag.CL_ORD_ID) or self._session.new_id())
        answer = self._ask("D", params.as_order(cl_ord_id))
        return Order(self, params, cl_ord_id, answer[tag.ORDER_ID])

    def _ask(self, msg_type: str, fields: Fields) -> Reply:
        """Sends a request and returns its ExecutionReport. Any other answer raises `Rejected`."""
        cl_ord_id, since = dict(fields)[tag.CL_ORD_ID], len(self.messages())
        seq = str(self._session.send(msg_type, fields))

        def answers(reply: Reply) -> bool:
            if reply.get(tag.EXEC_TYPE) in INTERIM:
                return False
            return reply.get(tag.CL_ORD_ID) == cl_ord_id or reply.get(tag.REF_SEQ_NUM) == seq

        answer = self._first(answers, since, "an answer", TIMEOUT_SECONDS)
        if answer.type != "8" or answer[tag.EXEC_TYPE] == "8":
            raise Rejected(answer.get(tag.TEXT))
        return answer

    def _first(self, test: Callable[[Reply], bool], since: int, what: str, seconds: float) -> Reply:
        self._session.until(lambda: any(map(test, self._messages[since:])), what, seconds)
        return next(filter(test, self._messages[since:]))


class Order:
    """An order that `Client.buy` or `Client.sell` has entered.

    Each property first receives all that the venue has sent so far, so a test never needs to sleep.
    Once the client's session has ended, the properties raise `VenueError`.

    Attributes:
        id: The OrderID (37) that the venue gave the order.
    """

    def __init__(self, client: Client, params: OrderParams, cl_ord_id: str, order_id: str) -> None:
        """The client creates each order. A test does not call this."""
        self.id = order_id
        self._client = client
        self._params = params
        self._cl_ord_id = cl_ord_id

    @property
    def reports(self) -> list[Reply]:
        """The order's ExecutionReports, oldest first."""
        messages = self._client.messages()
        return [each for each in messages if each.type == "8" and each[tag.ORDER_ID] == self.id]

    @property
    def status(self) -> str:
        """One of "new", "partly_filled", "filled", "cancelled", "rejected" or "expired"."""
        last = self.reports[-1]
        if last[tag.ORD_STATUS] in INTERIM and last[tag.CUM_QTY] != "0":
            return "filled" if last[tag.LEAVES_QTY] == "0" else "partly_filled"
        return _STATUSES.get(last[tag.ORD_STATUS], "new")

    @property
    def fills(self) -> list[Fill]:
        """The order's fills, oldest first, after any trade cancel or correction by the operator.

        For a strategy, the list leaves out the fills of the legs.
        """
        fills: list[Fill | None] = []
        places: dict[str, int] = {}  # each fill's index, by every ExecID that has reported it
        for report in self.reports:
            # In FIX 4.2, a report that is about no trade has a LastQty of 0.
            is_trade = report.get(tag.LAST_QTY) not in ("", "0") or tag.EXEC_REF_ID in report
            if is_trade and report.get(tag.MULTI_LEG_REPORTING_TYPE) != "2":
                at = places.get(report.get(tag.EXEC_REF_ID), len(fills))
                places[report[tag.EXEC_ID]] = at
                busted = report[tag.EXEC_TYPE] == "H" or report.get(tag.EXEC_TRANS_TYPE) == "1"
                fill = Fill(int(report[tag.LAST_QTY]), report[tag.LAST_PX])
                fills[at : at + 1] = [None if busted else fill]
        return [fill for fill in fills if fill is not None]

    def cancel(self) -> None:
        """Cancels the order, and waits for the venue's answer.

        Raises:
            Rejected: The venue rejected the cancel, for example because the order has filled.
        """
        cl_ord_id = self._client._session.new_id()
        self._client._ask("F", self._params.as_cancel(cl_ord_id, self._cl_ord_id))

    def replace(self, size: int | None = None, price: Price = None) -> None:
        """Replaces the order, and waits for the venue's answer.

        Whatever you leave out stays as the client last sent it.

        Args:
            size: The new total quantity, including what has filled.
            price: The new limit price.

        Raises:
            Rejected: The venue rejected the replace, and the order is unchanged.
        """
        old, cl_ord_id = self._params, self._client._session.new_id()
        tags = {number: value for number, value in old.tags.items() if number != tag.CL_ORD_ID}
        quantity = old.quantity if size is None else size
        new = replace(old, quantity=quantity, price=_text(price) or old.price, tags=tags)
        self._client._ask("G", new.as_replace(cl_ord_id, self._cl_ord_id))
        self._params, self._cl_ord_id = new, cl_ord_id


def _text(price: Price) -> str | None:
    return price if price is None or isinstance(price, str) else f"{Decimal(str(price)):f}"
