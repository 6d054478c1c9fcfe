"""Holds requests to the admin token."""

import hmac
from typing import Annotated

from fastapi import Depends, HTTPException
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


class Guard:
    def __init__(self, token: str) -> None:
        self._token = token.encode()

    def is_right(self, offered: str) -> bool:
        return hmac.compare_digest(offered.encode(errors="replace"), self._token)

    async def check(self, credentials: _Credentials) -> None:
        if not self.is_right(credentials.credentials if credentials else ""):
            text = "send the admin token as Authorization: Bearer TOKEN"
            raise HTTPException(401, text, {"WWW-Authenticate": "Bearer"})
