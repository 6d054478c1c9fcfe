"""Reads a request's JSON so that whatever is wrong with it is a 422 with a cause."""

import json
from collections.abc import Callable, Coroutine
from decimal import Decimal
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict

_LONGEST_WHOLE = 100  # digits


class ResponseBody(BaseModel):
    """The base of the API's answers. A field's docstring becomes its OpenAPI description."""

    model_config = ConfigDict(use_attribute_docstrings=True)


def new_router() -> APIRouter:
    return APIRouter(route_class=_Route)


class _Route(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_with_care(request: Request) -> Response:
            return await handle(_Request(request.scope, request.receive))

        return handle_with_care


class _Request(Request):
    async def json(self) -> Any:
        try:
            return json.loads(await self.body(), parse_int=_whole)
        except UnicodeDecodeError as error:
            raise HTTPException(422, "the body is not valid UTF-8") from error
        except RecursionError as error:
            raise HTTPException(422, "the body is nested too deeply") from error


def _whole(digits: str) -> int | Decimal:
    """`int` refuses thousands of digits, before it is known which key has them."""
    return int(digits) if len(digits) <= _LONGEST_WHOLE else Decimal(digits)
