"""Runs uvicorn on the venue's own event loop, behind an acceptor that limits its connections."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

import uvicorn
from fastapi import FastAPI
from starlette.types import Receive, Scope, Send

from exchange.server.acceptor import IN_USE, Acceptor, LastUse, Port

_REQUEST_SECONDS = 60  # after which a request, or the reading of its answer, counts as stalled


class _Use:
    """Tracks when one connection was last used. Sending half a request's headers is not a use."""

    def __init__(self) -> None:
        self.busy_until = 0.0
        self.ended_at = 0.0

    def last(self) -> float:
        return IN_USE if monotonic() < self.busy_until else self.ended_at


class AdminServer(uvicorn.Server):
    def __init__(self, app: FastAPI) -> None:
        super().__init__(
            uvicorn.Config(
                self._note_use,
                interface="asgi3",
                log_config=None,
                access_log=False,
                lifespan="off",
                timeout_graceful_shutdown=1,
                ws_max_size=4096,
                ws_per_message_deflate=False,  # it would run on the thread that matches
            )
        )
        self.app = app
        self._serving: asyncio.Task[None] | None = None
        self._acceptor: Acceptor | None = None

    async def start(self, port: Port) -> None:
        """After `close_port`, it can be started again on another port."""
        if self._serving is None:
            self.config.load()
            self._serving = asyncio.create_task(self.serve([]))
        self._acceptor = Acceptor(port, self._new_connection)

    async def close_port(self) -> None:
        """Stops listening, and cuts off every connection."""
        if self._acceptor is not None:
            await self._acceptor.close()
            self._acceptor.abort_all()

    async def stop(self) -> None:
        if self._serving is not None and self._acceptor is not None:
            await self._acceptor.close()
            self.should_exit = True
            await self._serving

    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """Leaves signals to the venue, since it must log its sessions out first."""
        yield

    def _new_connection(self) -> tuple[asyncio.Protocol, LastUse]:
        use = _Use()
        protocol = self.config.http_protocol_class(  # type: ignore[call-arg]
            config=self.config, server_state=self.server_state, app_state={"use": use}
        )
        return protocol, use.last

    async def _note_use(self, scope: Scope, receive: Receive, send: Send) -> None:
        use: _Use = scope["state"]["use"]
        # A WebSocket has timeouts of its own: for its token, and for pings.
        use.busy_until = IN_USE if scope["type"] == "websocket" else monotonic() + _REQUEST_SECONDS
        try:
            await self.app(scope, receive, send)
        finally:
            use.busy_until, use.ended_at = 0, monotonic()
