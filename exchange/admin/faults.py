"""Contains an exception in a route, so that only that one request fails."""

from fastapi.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from exchange.containment import note_fault
from exchange.operations.base import Failed


class ContainFaults:
    """Middleware that logs an unexpected exception and answers 500 in JSON.

    Starlette's own handler would answer in plain text, and then raise the exception again.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        has_answered = False

        async def note_answer(message: Message) -> None:
            nonlocal has_answered
            has_answered = True
            await send(message)

        try:
            await self._app(scope, receive, note_answer)
        except Exception as error:
            detail = str(error)
            if not isinstance(error, Failed):  # a `Failed` is already logged and rolled back
                note_fault("http", error, path=scope["path"])
                detail = "internal error; see the venue's log"
            if scope["type"] == "http" and not has_answered:
                await JSONResponse({"detail": detail}, 500)(scope, receive, send)
