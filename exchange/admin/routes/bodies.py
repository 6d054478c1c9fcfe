"""What the routes share for reading and describing JSON bodies."""

import json
from collections.abc import Callable, Coroutine
from decimal import Decimal
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict

_MAX_DIGITS = 100


class ResponseBody(BaseModel):
    """The base of the API's answers. A field's docstring becomes its OpenAPI description."""

    model_config = ConfigDict(use_attribute_docstrings=True)


def new_router() -> APIRouter:
    """Returns a router that answers any unreadable JSON body with a 422 that names the cause."""
    return APIRouter(route_class=_Route)


class _Route(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_json_errors(request: Request) -> Response:
            return await handle(_Request(request.scope, request.receive))

        return handle_json_errors


class _Request(Request):
    async def json(self) -> Any:
        try:
            return json.loads(await self.body(), parse_int=_parse_integer)
        except UnicodeDecodeError as error:
            raise HTTPException(422, "the body is not valid UTF-8") from error
        except RecursionError as error:
            raise HTTPException(422, "the body is nested too deeply") from error


def _parse_integer(digits: str) -> int | Decimal:
    """Parses a JSON integer, but leaves a very long one as a `Decimal` for validation to reject.

    `int` would raise on thousands of digits, and that error could not name the key.
    """
    return int(digits) if len(digits) <= _MAX_DIGITS else Decimal(digits)
