"""Runs uvicorn on the venue's own event loop."""

import asyncio
import socket
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn
from fastapi import FastAPI


class AdminServer(uvicorn.Server):
    def __init__(self, app: FastAPI) -> None:
        super().__init__(
            uvicorn.Config(
                app,
                log_config=None,
                access_log=False,
                lifespan="off",
                timeout_graceful_shutdown=1,
                ws_max_size=4096,
                ws_per_message_deflate=False,  # it would run on the thread that matches
            )
        )
        self._task: asyncio.Task[None] | None = None

    async def start(self, listener: socket.socket) -> None:
        self.config.load()
        self._task = asyncio.create_task(self.serve([listener]))

    async def stop(self) -> None:
        if self._task is not None:
            self.should_exit = True
            await self._task

    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """The venue handles them, since its sessions must be logged out first."""
        yield
