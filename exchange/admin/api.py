"""Builds the HTTP application.

Every route is a coroutine on the venue's own thread, so it runs between rounds, never during one.
"""

from functools import partial

from fastapi import APIRouter, Depends, FastAPI, Request, WebSocket
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.routing import APIRoute
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, generate_latest

from exchange import __version__
from exchange.admin.auth import EarlyTokenCheck, TokenAuth
from exchange.admin.console import connecting, frames, live, page
from exchange.admin.context import Admin, AdminContext
from exchange.admin.faults import ContainFaults
from exchange.admin.routes import (
    books,
    certification,
    clock,
    derivatives,
    halts,
    history,
    instruments,
    members,
    obligations,
    open_orders,
    orders,
    reload,
    reset,
    series,
    trades,
)
from exchange.admin.routes.bodies import ResponseBody
from exchange.config.files.explain import describe
from exchange.journal.errors import DataError
from exchange.operations.base import Conflict, NotFound, OperationRejected

# A symbol may contain a slash, so `/books/{book}/{symbol}` would also match the longer paths.
# The modules that have those paths must therefore come before `books`.
ROUTES = (
    derivatives,
    obligations,
    series,
    trades,
    books,
    halts,
    instruments,
    clock,
    certification,
    members,
    orders,
    open_orders,
    history,
    reload,
    reset,
)
_CONSOLE_ROUTES = (connecting, frames)
_DESCRIPTION = (
    "The operator runs the venue through this API. Prices are decimal strings, such as `50.25`. "
    "A call returns only after it has taken effect and is in the journal."
)


class Problem(ResponseBody):
    """The body of every answer that reports an error."""

    detail: str
    """The cause, in words for a person to read."""


# By default FastAPI would describe only 422, and would wrongly show its `detail` as a list.
_PROBLEMS = {
    401: "The token is missing or wrong.",
    404: "The call names something that does not exist.",
    409: "The venue cannot do it in its present state.",
    422: "The request itself is wrong.",
    503: "The venue has stopped.",
}


def api_routes() -> list[APIRoute]:
    """Returns the routes in the order in which they are matched, without the prefix /api."""
    routes = [route for part in ROUTES + _CONSOLE_ROUTES for route in part.router.routes]
    return [route for route in routes if isinstance(route, APIRoute)]


def attach(app: FastAPI, context: AdminContext, token: str) -> None:
    """Gives the application its venue. A request that has begun keeps the context that it had."""
    app.state.context, app.state.auth.token = context, token


def create_app() -> FastAPI:
    """Call `attach` before the first request."""
    auth = TokenAuth()

    async def note_viewer(admin: Admin) -> None:
        admin.note_viewer()

    # FastAPI's documentation pages are off, because they load their scripts from the internet.
    app = FastAPI(
        title="fix-exchange",
        description=_DESCRIPTION,
        version=__version__,
        docs_url=None,
        redoc_url=None,
    )
    app.state.auth = auth
    app.add_exception_handler(OperationRejected, _on_reject)
    app.add_exception_handler(DataError, _on_reject)
    app.add_exception_handler(RequestValidationError, _on_bad_request)

    @app.get("/healthz")
    async def health(admin: Admin) -> dict[str, str]:
        """Answers `{"status": "ok"}` once the venue accepts FIX logons. It needs no token."""
        admin.check_running()
        return {"status": "ok"}

    @app.get("/metrics", response_class=Response)
    async def metrics(admin: Admin) -> Response:
        """Returns the venue's metrics in Prometheus's text format. It needs no token."""
        async with admin.throttle.turn():
            return Response(generate_latest(admin.metrics), media_type=CONTENT_TYPE_PLAIN_0_0_4)

    @app.websocket("/live")
    async def console_feed(socket: WebSocket, admin: Admin) -> None:
        await live.serve(socket, partial(frames.take_frame, admin), auth.is_right)

    api = APIRouter(
        prefix="/api",
        dependencies=[Depends(auth.check), Depends(note_viewer)],
        responses={code: {"model": Problem, "description": why} for code, why in _PROBLEMS.items()},
    )
    for part in ROUTES:
        api.include_router(part.router)
    for part in _CONSOLE_ROUTES:
        api.include_router(part.router, include_in_schema=False)
    app.include_router(api)
    app.add_middleware(EarlyTokenCheck, auth=auth, prefix=api.prefix)
    app.add_middleware(ContainFaults)
    app.include_router(page.router, include_in_schema=False)
    return app


async def _on_reject(_: Request, error: Exception) -> JSONResponse:
    match error:
        case NotFound():
            status = 404
        case Conflict() | DataError():
            status = 409
        case _:
            status = 422
    return JSONResponse({"detail": str(error)}, status)


async def _on_bad_request(_: Request, error: Exception) -> JSONResponse:
    assert isinstance(error, RequestValidationError)
    problems = [describe(each | {"loc": each["loc"][1:] or each["loc"]}) for each in error.errors()]
    return JSONResponse({"detail": " | ".join(problems)}, 422)
