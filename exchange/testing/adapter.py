"""The class through which the certification harness drives your own FIX client."""

import json
import os
import sys
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any, Generic, TypeVar

Handle = TypeVar("Handle")
_Json = dict[str, Any]
_Path = str | os.PathLike[str]


class Unsupported(Exception):
    """An adapter raises this for what its client cannot do. The scenario is then not verified."""


@dataclass(frozen=True)
class SessionDetails:
    """Where your client must connect, and as whom.

    Attributes:
        host: The address to connect to.
        port: The port to connect to.
        fix: The FIX version: "4.2", "4.4" or "5.0SP2".
        sender_comp_id: The client's own CompID.
        target_comp_id: The venue's CompID.
        drop_copy_comp_id: The SenderCompID for a drop-copy session, if the client has one.
        password: The password that the harness was given, or None.
        tls: Whether the port speaks TLS.
    """

    host: str
    port: int
    fix: str
    sender_comp_id: str
    target_comp_id: str
    drop_copy_comp_id: str
    password: str | None = field(repr=False)
    tls: bool


@dataclass(frozen=True)
class NewOrder:
    """An order that your client must send, under a ClOrdID of its own choosing.

    Attributes:
        symbol: The symbol, such as "ABC".
        side: "buy", "sell", "sell_short" or "cross".
        quantity: The number of shares or contracts.
        price: The limit, such as "50.00", or None for an order that has none.
        tags: Any further FIX fields, such as {59: "3"}. A day limit or market order has none.
    """

    symbol: str
    side: str
    quantity: int
    price: str | None
    tags: dict[int, str]


@dataclass(frozen=True)
class OrderState:
    """What your client's own records say of an order. Leave out what it does not keep.

    Attributes:
        filled: How much has filled.
        open: How much can still fill. It is 0 once the order has ended.
        average_price: The average price of its fills.
        status: "pending", "new", "partly_filled", "filled", "cancelled", "expired" or "rejected",
            or the same as an OrdStatus (39).
    """

    filled: int | None = None
    open: int | None = None
    average_price: Decimal | float | str | None = None
    status: str | None = None


class Adapter(ABC, Generic[Handle]):
    """Subclass this for your client, and then use `pytest_cases` or `serve`.

    The harness calls one method at a time, on a thread of its own. A method that sends something
    must return without waiting for the venue's answer, because some requests never get one.
    """

    @abstractmethod
    def connect(self, session: SessionDetails) -> None:
        """Starts the client. It must log on, and do so again whenever its session ends."""

    @abstractmethod
    def send_order(self, order: NewOrder) -> Handle:
        """Sends the order. Whatever this returns is given back to the next three methods."""

    @abstractmethod
    def cancel(self, order: Handle) -> None:
        """Sends a cancel for the order."""

    @abstractmethod
    def replace(self, order: Handle, quantity: int | None, price: str | None) -> None:
        """Sends a replace. `quantity` is the new total, and None means no change."""

    @abstractmethod
    def state(self, order: Handle) -> OrderState:
        """Says what the client's own records hold for the order."""

    def send_message(self, msg_type: str, fields: list[tuple[int, str]]) -> None:
        """Sends any other request, such as for market data. The fields are its body, in order."""
        raise Unsupported(f"35={msg_type}")

    def log_out(self) -> None:
        """Sends a Logout. The client must then log on again."""
        raise Unsupported("logging out")

    def close(self) -> None:
        """Stops the client, at the end of the run."""

    @classmethod
    def pytest_cases(
        cls,
        *,
        only: Sequence[str] = (),
        skip: Sequence[str] = (),
        strict: bool = True,
        scenarios: Sequence[_Path] = (),
        variables: Mapping[str, object] | None = None,
        config: _Path | None = None,
        dictionary: _Path | None = None,
        ignore_unknown_tags: bool = False,
        comp_id: str | None = None,
        target_comp_id: str | None = None,
        fix: str | None = None,
        password: str | None = None,
        tls_certificate: _Path | None = None,
        tls_key: _Path | None = None,
        tls_client_ca: _Path | None = None,
        fix_port: int = 0,
        timeout: float = 10,
        answer_timeout: float = 5,
        logon_timeout: float = 60,
    ) -> Callable[..., None]:
        """Returns a test with one case for each scenario. Give it a name that begins with `test`.

        The arguments are the options of `exchange certify client`, with these differences:

        Args:
            strict: Whether a scenario that is not verified fails. Otherwise pytest skips it.
            variables: The values for `--set`, such as {"symbol": "RY"}.
            fix_port: By default, a free port is picked.
        """
        from exchange.testing import cases  # it needs pytest, and is slow to import

        selected, values = cases.select(scenarios, only, skip, variables or {})
        setup = cases.broker_setup(
            comp_id, target_comp_id, fix, password, config, dictionary, ignore_unknown_tags, values
        )
        tls = (tls_certificate, tls_key, tls_client_ca)
        harness = cases.Harness(setup, tls, fix_port, timeout, answer_timeout, logon_timeout)
        return cases.as_test(selected, harness, lambda: _Dispatcher(cls()).answer, strict)

    @classmethod
    def serve(cls) -> None:
        """Answers `exchange certify client --adapter` on standard input and output."""
        with open(os.dup(sys.stdout.fileno()), "w", buffering=1, encoding="utf-8") as replies:
            # Whatever the client prints now goes to standard error, and cannot break into a reply.
            os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
            dispatcher = _Dispatcher(cls())
            for line in sys.stdin:
                print(json.dumps(dispatcher.answer(json.loads(line)), default=str), file=replies)


class _Dispatcher(Generic[Handle]):
    """Turns each of the harness's calls into a call of an adapter's method."""

    def __init__(self, adapter: Adapter[Handle]) -> None:
        self._adapter = adapter
        self._orders: dict[str, Handle] = {}

    def answer(self, call: _Json) -> _Json:
        arguments = {key: value for key, value in call.items() if key not in ("id", "call")}
        try:
            reply = self._dispatch(call["call"], arguments)
        except Unsupported as error:
            reply = {"unsupported": str(error) or True}
        except Exception as error:
            traceback.print_exc()
            reply = {"error": f"{call['call']} raised {error!r}"}
        return {"id": call["id"], **reply}

    def _dispatch(self, name: str, arguments: _Json) -> _Json:
        adapter, order = self._adapter, arguments.pop("order", "")
        match name:
            case "connect":
                adapter.connect(SessionDetails(**arguments))
            case "send_order":
                tags = {int(number): value for number, value in arguments.pop("tags").items()}
                self._orders[order] = adapter.send_order(NewOrder(**arguments, tags=tags))
            case "cancel":
                adapter.cancel(self._orders[order])
            case "replace":
                adapter.replace(self._orders[order], arguments["quantity"], arguments["price"])
            case "state":
                return asdict(adapter.state(self._orders[order]))
            case "send_message":
                adapter.send_message(arguments["type"], [(n, v) for n, v in arguments["fields"]])
            case "log_out":
                adapter.log_out()
            case "close":
                adapter.close()
            case _:
                raise Unsupported(name)
        return {}
