"""A deployment is a running venue that is to be certified."""

import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from exchange.certify.brokers.identity import Identity
from exchange.certify.wire.address import Address
from exchange.client.api import WRONG_TOKEN, Api, path
from exchange.client.replies import VenueError
from exchange.scenario.steps import Scenario

_RETRY_SECONDS = 0.25


@dataclass(frozen=True)
class Deployment:
    address: Address
    broker: Identity
    other: Identity  # the counterparty's
    api: Api | None

    def wait_until_up(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while problem := self._why_down():
            if time.monotonic() > deadline:
                raise VenueError(f"after {seconds:g} s, {problem}")
            time.sleep(_RETRY_SECONDS)

    def _why_down(self) -> str:
        try:
            if self.api is not None:
                self.api.call("GET", "/clock")  # a port is open before the venue has recovered
            self.address.connect().close()
        except VenueError as error:
            if str(error) == WRONG_TOKEN:  # waiting will not mend that
                raise
            return str(error)
        except OSError as error:
            return f"no venue takes FIX at {self.address}: {error}"
        return ""


@contextmanager
def own_symbol(api: Api, scenarios: list[Scenario]) -> Iterator[None]:
    """Lists a new symbol for the scenarios to play on, and delists it afterwards."""
    variables = {name: value for each in scenarios for name, value in each.variables.items()}
    known = {row["book"] for row in api.call("GET", "/instruments")}
    others = [variables.get(name) for name in ("host", "smart", "dark", "atx")]
    books = list(dict.fromkeys([variables["book"], *(each for each in others if each in known)]))
    symbol = f"CERT.{secrets.token_hex(3).upper()}"
    api.call("POST", "/instruments", symbol=symbol, books=books, previous_close=variables["price"])
    for scenario in scenarios:
        scenario.variables["symbol"] = symbol
    try:
        yield
    finally:
        api.call("DELETE", path("instruments", symbol))
