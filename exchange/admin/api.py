"""The HTTP application. Each route is a coroutine, so it runs between two rounds, never in one."""

import hmac
from typing import Annotated

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from exchange import __version__
from exchange.admin import books, members
from exchange.admin.controls import Controls
from exchange.config.explain import describe
from exchange.journal.errors import DataError
from exchange.operations.base import Conflict, NotFound, Refused

_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def create_app(controls: Controls, token: str) -> FastAPI:
    async def authorized(credentials: _Credentials) -> None:
        offered = credentials.credentials if credentials else ""
        if not hmac.compare_digest(offered.encode(), token.encode()):
            text = "send the admin token as Authorization: Bearer TOKEN"
            raise HTTPException(401, text, {"WWW-Authenticate": "Bearer"})

    # The interactive pages would load their scripts from the internet.
    app = FastAPI(title="fix-exchange", version=__version__, docs_url=None, redoc_url=None)
    app.state.controls = controls
    app.add_exception_handler(Refused, _on_refusal)
    app.add_exception_handler(DataError, _on_refusal)
    app.add_exception_handler(RequestValidationError, _on_bad_request)

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        controls.check_running()
        return {"status": "ok"}

    api = APIRouter(prefix="/api", dependencies=[Depends(authorized)])
    api.include_router(books.router)
    api.include_router(members.router)
    app.include_router(api)
    return app


async def _on_refusal(_: Request, error: Exception) -> JSONResponse:
    status = (
        404
        if isinstance(error, NotFound)
        else 409
        if isinstance(error, Conflict | DataError)
        else 422
    )
    return JSONResponse({"detail": str(error)}, status)


async def _on_bad_request(_: Request, error: Exception) -> JSONResponse:
    assert isinstance(error, RequestValidationError)
    problems = [describe(each | {"loc": each["loc"][1:] or each["loc"]}) for each in error.errors()]
    return JSONResponse({"detail": " | ".join(problems)}, 422)
