"""Runs a venue for a test, and lets the test act as its operator."""

import os
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self

from exchange.bundled import VENUES
from exchange.client.api import Api, path
from exchange.client.replies import VenueError
from exchange.testing.child import Children
from exchange.testing.client import Client


class Venue:
    """A venue that runs in a child process, on free ports and with an empty data folder.

    Use it in a `with` block, or call `close` when you have finished. A method raises `VenueError`
    if the venue rejects the call or cannot be reached.

    Attributes:
        host: The address to which a FIX client connects.
        fix_port: The port to which a FIX client connects.
        comp_id: The venue's own CompID, which a client sends as TargetCompID (56).
        url: The address of the HTTP API and the console, such as "http://127.0.0.1:41234".
        token: The admin token that the HTTP API requires. It may change after `crash`.
        data: The path of the venue's data folder, which `close` deletes.
    """

    def __init__(
        self, config: str | os.PathLike[str] | None = None, *, _children: Children | None = None
    ) -> None:
        """Starts the venue, and waits until it accepts logons.

        Args:
            config: The path of a TOML configuration file. The default venue admits any CompID, has
                an adjustable clock, and lists ABC, which is always open, and VEN, which keeps
                Toronto's market hours.
        """
        # These imports are slow, and a conftest may load this module for tests that need no venue.
        from exchange.config.load import load
        from exchange.config.quickfix import LOOPBACK_FOR_WILDCARD

        self._file = Path(config or VENUES / "testing.toml").resolve()
        self._config = load(self._file)
        self._folder = TemporaryDirectory(prefix="exchange-test-")
        self._children = _children or Children(most_spare=0)  # the fixture's are shared
        self._clients: list[Client] = []
        self.data = Path(self._folder.name)
        self.comp_id = self._config.venue.comp_id
        self.host = LOOPBACK_FOR_WILDCARD.get(self._config.gateway.host, self._config.gateway.host)
        try:
            self._start((0, 0))
        except BaseException:
            self._folder.cleanup()
            raise
        self._is_closed = False

    def __enter__(self) -> Self:
        """Returns the venue, which is already running."""
        return self

    def __exit__(self, *_: object) -> None:
        """Closes the venue."""
        self.close()

    def connect(self, comp_id: str, fix: str | None = None, password: str | None = None) -> Client:
        """Logs a session on, starting from sequence number 1, and returns its `Client`.

        Args:
            comp_id: The SenderCompID to log on with.
            fix: The FIX version: "4.2", "4.4" or "5.0SP2". By default it is the session's
                configured version, or 4.4 if the session is not in the configuration.
            password: The session's password, or "env:NAME" to read it from the environment.
        """
        configured = {each.comp_id: each.fix.value for each in self._config.sessions}
        version = fix or configured.get(comp_id, "4.4")
        client = Client((self.host, self.fix_port), comp_id, self.comp_id, version, password)
        self._clients.append(client)
        return client

    def api(self, method: str, route: str, /, **body: object) -> Any:
        """Calls any HTTP route under /api, and returns its JSON answer, or None if it has none.

        Args:
            method: The HTTP method, such as "POST".
            route: The path after /api with any query, such as "/orders?limit=5".
            **body: The keys of the JSON body. A key whose value is None is left out.
        """
        return Api(self.url, self.token).call(method, route, **body)

    def book(self, symbol: str, book: str | None = None) -> Any:
        """Returns the public view of a symbol's book, as the HTTP API gives it.

        The result is a dict with the keys "phase", "last", "bids", "asks" and "indicative". The
        bids and asks are lists of levels such as {"price": "50.02", "size": 400}, best first.

        Args:
            symbol: The symbol, such as "ABC".
            book: The id of the book. By default it is the symbol's first book.
        """
        return self.api("GET", self._book_path(symbol, book))

    def set_phase(self, symbol: str, phase: str, book: str | None = None) -> None:
        """Puts a symbol into a trading phase on one book.

        Args:
            symbol: The symbol, such as "ABC".
            phase: "pre_open", "no_cancel", "open", "halted", "closed" or, for a derivative,
                "pre_close". In a call phase, "open" runs the auction.
            book: The id of the book. By default it is the symbol's first book.
        """
        self.api("PUT", self._book_path(symbol, book) + "/phase", phase=phase)

    def set_quote(self, symbol: str, bid: str | None, ask: str | None) -> None:
        """Sets the away quote, which is the symbol's best bid and offer on other markets.

        Args:
            symbol: The symbol, such as "ABC".
            bid: The best bid, such as "49.99", or None if there is no bid.
            ask: The best offer, or None if there is no offer.
        """
        self.api("PUT", path("quotes", symbol), bid=bid, ask=ask)

    def move_clock(self, to: str | datetime | timedelta) -> None:
        """Moves the trading clock forward. The configuration must set `clock = "adjustable"`.

        Args:
            to: The new time as an ISO 8601 string or a `datetime`, or the amount to move as a
                `timedelta`. A time with no offset is in the venue's time zone.
        """
        if isinstance(to, timedelta):
            to = datetime.fromisoformat(self.api("GET", "/clock")["time"]) + to
        self.api("POST", "/clock", to=to if isinstance(to, str) else to.isoformat())

    def reset(self) -> None:
        """Returns the venue to a first start, on the same ports and with the same token.

        It logs every session out, so call `connect` again. The old record is deleted.
        """
        self.api("POST", "/reset")
        self._drop_clients()

    def crash(self) -> None:
        """Kills the venue's process, and starts it again on the same ports and with the same data.

        Every `Client` loses its connection, so call `connect` again.
        """
        if self._is_closed:
            raise VenueError("the venue has been closed")
        self._child.kill()
        self._drop_clients()
        self._start((self.fix_port, self._admin_port))

    def close(self) -> None:
        """Ends the venue as a kill would, disconnects its clients and deletes its data folder.

        A second call does nothing.

        Raises:
            VenueError: The venue had already stopped by itself.
        """
        if self._is_closed:
            return
        self._is_closed = True
        self._children.end_venue(self._child)
        self._drop_clients()
        self._folder.cleanup()
        if (died := self._child.own_status) is not None:
            raise VenueError(f"the venue had stopped by itself, with status {died}; see its log")

    def _start(self, ports: tuple[int, int]) -> None:
        self._child, addresses = self._children.start_venue(self._file, self.data, ports)
        self.fix_port, self._admin_port, self.url, self.token = addresses

    def _drop_clients(self) -> None:
        for client in self._clients:
            client.drop()
        self._clients.clear()

    def _book_path(self, symbol: str, book: str | None) -> str:
        if book is None:
            listed = (row for row in self.api("GET", "/instruments") if row["symbol"] == symbol)
            book = next(listed, {"book": "-"})["book"]
        return path("books", book, symbol)
