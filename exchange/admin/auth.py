"""Checks that a request carries the admin token."""

import hmac
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from fastapi.exception_handlers import http_exception_handler
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.types import ASGIApp, Receive, Scope, Send

_BEARER = HTTPBearer(
    auto_error=False,
    description="Send the admin token, which the venue prints or reads from `[admin]`.",
)
_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]


class TokenAuth:
    def __init__(self, token: str | None = None) -> None:
        self.token = token  # while it is None, no token is right

    def is_right(self, offered: str) -> bool:
        if self.token is None:
            return False
        return hmac.compare_digest(offered.encode(errors="replace"), self.token.encode())

    async def check(self, credentials: _Credentials) -> None:
        if not self.is_right(credentials.credentials if credentials else ""):
            text = "send the admin token as Authorization: Bearer TOKEN"
            raise HTTPException(401, text, {"WWW-Authenticate": "Bearer"})


class EarlyTokenCheck:
    """Middleware that rejects a request with a wrong token before its body is read.

    A dependency is not enough, because FastAPI reads and parses the whole body, however large,
    before it runs any dependency.
    """

    def __init__(self, app: ASGIApp, auth: TokenAuth, prefix: str) -> None:
        self._app = app
        self._auth = auth
        self._prefix = f"{prefix}/"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        handler = self._app
        if scope["type"] == "http" and scope["path"].startswith(self._prefix):
            request = Request(scope)
            try:
                await self._auth.check(await _BEARER(request))
            except HTTPException as error:
                handler = await http_exception_handler(request, error)
        await handler(scope, receive, send)
