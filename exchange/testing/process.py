"""A private venue on an empty folder, with the operator's controls."""

import os
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self

from exchange.client.api import Api, path
from exchange.client.replies import VenueError
from exchange.resources import VENUES
from exchange.subprocess_venue import SubprocessVenue
from exchange.testing.client import Client


class Venue:
    """Starts on free ports and an empty data folder. Use it in a `with`, or call `close`."""

    def __init__(self, config: str | os.PathLike[str] | None = None) -> None:
        # Imported here, since every pytest run loads this module.
        from exchange.config.load import load
        from exchange.config.quickfix import EVERYWHERE

        self._file = Path(config or VENUES / "testing.toml").resolve()
        self._config = load(self._file)
        self._folder = TemporaryDirectory(prefix="exchange-test-")
        self._clients: list[Client] = []
        self.data = Path(self._folder.name)
        self.comp_id = self._config.venue.comp_id
        self.host = EVERYWHERE.get(self._config.gateway.host, self._config.gateway.host)
        try:
            self._process = SubprocessVenue(self._file, self.data, self._config.admin.token, None)
        except BaseException:
            self._folder.cleanup()
            raise
        self._note_addresses()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def connect(self, comp_id: str, fix: str | None = None, password: str | None = None) -> Client:
        """Logs on from sequence number 1. `fix` defaults to the session's version, else 4.4."""
        configured = {each.comp_id: each.fix.value for each in self._config.sessions}
        version = fix or configured.get(comp_id, "4.4")
        client = Client((self.host, self.fix_port), comp_id, self.comp_id, version, password)
        self._clients.append(client)
        return client

    def api(self, method: str, route: str, /, **body: object) -> Any:
        """Calls a route under /api, and returns its JSON."""
        return Api(self.url, self.token).call(method, route, **body)

    def book(self, symbol: str, book: str | None = None) -> Any:
        return self.api("GET", self._book_path(symbol, book))

    def set_phase(self, symbol: str, phase: str, book: str | None = None) -> None:
        self.api("PUT", self._book_path(symbol, book) + "/phase", phase=phase)

    def set_quote(self, symbol: str, bid: str | None, ask: str | None) -> None:
        """The best prices on other markets."""
        self.api("PUT", path("quotes", symbol), bid=bid, ask=ask)

    def move_clock(self, to: str | datetime | timedelta) -> None:
        """Forward, to a time or by a span. A time with no offset is in the venue's zone."""
        if isinstance(to, timedelta):
            to = datetime.fromisoformat(self.api("GET", "/clock")["time"]) + to
        self.api("POST", "/clock", to=to if isinstance(to, str) else to.isoformat())

    def crash(self) -> None:
        """Kills the venue, and starts it again on the same ports and data."""
        self._kill()
        self._process.start()
        self._note_addresses()

    def close(self) -> None:
        died = self._kill()
        self._folder.cleanup()
        if died is not None:
            raise VenueError(f"the venue had stopped by itself, with status {died}; see its log")

    def _note_addresses(self) -> None:
        self.fix_port = self._process.fix_port
        self.url, self.token = self._process.api.url, self._process.api.token

    def _kill(self) -> int | None:
        died = self._process.kill()
        for client in self._clients:
            client.drop()
        self._clients.clear()
        return died

    def _book_path(self, symbol: str, book: str | None) -> str:
        if book is None:
            listed = (row for row in self.api("GET", "/instruments") if row["symbol"] == symbol)
            book = next(listed, {"book": "-"})["book"]
        return path("books", book, symbol)
