"""Calls a running venue's HTTP API, and prints the answer."""

import json
import urllib.error
import urllib.request
from dataclasses import dataclass
from http.client import HTTPException
from typing import Any
from urllib.parse import quote

import typer

from exchange.config.text import ConfigError

_TIMEOUT_SECONDS = 120


def path(*parts: object) -> str:
    return "".join(f"/{quote(str(part), safe='')}" for part in parts)


@dataclass(frozen=True)
class Remote:
    url: str
    token: str
    as_json: bool

    def call(self, method: str, route: str, **body: object) -> None:
        """Keys whose value is None are left out."""
        answer = self._request(method, route, {k: v for k, v in body.items() if v is not None})
        if self.as_json:
            print(json.dumps(answer))
        else:
            print("Done." if answer is None else "\n".join(_lines(answer)))

    def _request(self, method: str, route: str, body: dict[str, object]) -> Any:
        if not self.token:
            raise ConfigError("ctl needs the token: use --token, EXCHANGE_TOKEN or --config")
        if not self.url.startswith(("http://", "https://")):
            raise ConfigError(f"--url is {self.url!r}; it must look like http://127.0.0.1:8080")
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        data = None if method == "GET" else json.dumps(body).encode()
        try:
            request = urllib.request.Request(f"{self.url}/api{route}", data, headers, method=method)
            # A proxy from the environment must not be shown the token.
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with opener.open(request, timeout=_TIMEOUT_SECONDS) as response:
                return json.loads(response.read() or "null")
        except urllib.error.HTTPError as error:
            problem = "the token is wrong" if error.code == 401 else _detail(error)
        except (OSError, HTTPException, ValueError) as error:
            problem = f"no venue answers at {self.url}: {getattr(error, 'reason', error)}"
        typer.echo(f"exchange: {problem}", err=True)
        raise typer.Exit(1)


def _detail(error: urllib.error.HTTPError) -> str:
    is_json = error.headers.get_content_type() == "application/json"
    return str(json.load(error).get("detail") if is_json else error)


def _lines(answer: Any) -> list[str]:
    if isinstance(answer, dict):
        return [f"{key:<12}{_cell(value)}" for key, value in answer.items()]
    if not answer:
        return ["None."]
    rows = [list(answer[0]), *([_cell(value) for value in row.values()] for row in answer)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_cell, value)) or "-"
    if isinstance(value, dict):
        return f"{value['size']} at {value['price']}"
    return "-" if value is None else str(value)
