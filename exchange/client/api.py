"""Calls a running venue's HTTP API."""

import json
import urllib.error
import urllib.request
from dataclasses import dataclass, field
from http.client import HTTPException
from typing import Any
from urllib.parse import quote

from exchange.client.replies import VenueError

WRONG_TOKEN = "the token is wrong"

_TIMEOUT_SECONDS = 120


def path(*parts: object) -> str:
    """Joins the parts into a URL path, escaping each one, including any slash in it."""
    return "".join(f"/{quote(str(part), safe='')}" for part in parts)


@dataclass(frozen=True)
class Api:
    url: str
    token: str = field(repr=False)

    def call(self, method: str, route: str, **body: object) -> Any:
        """Calls a route under /api, and returns its JSON. Any failure raises `VenueError`.

        The keywords make the JSON body, except for those whose value is None.
        """
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        given = {key: value for key, value in body.items() if value is not None}
        data = None if method == "GET" else json.dumps(given).encode()
        try:
            request = urllib.request.Request(f"{self.url}/api{route}", data, headers, method=method)
            # Ignore any proxy that the environment names, so that it never sees the token.
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with opener.open(request, timeout=_TIMEOUT_SECONDS) as response:
                return json.loads(response.read() or "null")
        except urllib.error.HTTPError as error:
            with error:
                problem = WRONG_TOKEN if error.code == 401 else _detail(error)
        except (OSError, HTTPException, ValueError) as error:
            problem = f"no venue answers at {self.url}: {getattr(error, 'reason', error)}"
        raise VenueError(problem)


def _detail(error: urllib.error.HTTPError) -> str:
    is_json = error.headers.get_content_type() == "application/json"
    return str(json.load(error).get("detail") if is_json else error)
