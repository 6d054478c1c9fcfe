"""Sends a request to a running venue's HTTP API, and prints the response."""

import json
from dataclasses import dataclass
from typing import Any

from exchange.audit.text import printable
from exchange.cli.common.options import api_at
from exchange.config.files.text import ConfigError

NEGATIVE_PRICES = {"ignore_unknown_options": True}  # or -0.05 would be taken for an option


@dataclass(frozen=True)
class Remote:
    url: str
    token: str
    as_json: bool

    def call(self, method: str, route: str, part: str = "", /, **body: object) -> None:
        """Unless JSON is wanted, prints just the table under the key `part`, if one is given."""
        if not self.token:
            raise ConfigError("ctl needs the token: use --token, EXCHANGE_TOKEN or --config")
        answer = api_at(self.url, self.token).call(method, route, **body)
        if self.as_json:
            print(json.dumps(answer))
        elif answer is None:
            print("Done.")
        else:
            print(*_lines(answer[part] if part else answer), sep="\n")
            if part and answer.get("next"):
                print(f"{answer['total']} match. For the next page, add --after {answer['next']}.")
            if part and not answer.get("complete", True):
                print("This does not reach all the way back; `exchange export` does.")


def _lines(answer: Any) -> list[str]:
    if isinstance(answer, dict):
        width = max(10, *map(len, answer)) + 2
        return [f"{key:<{width}}{_cell(value)}" for key, value in answer.items()]
    if not answer:
        return ["None."]
    columns = [key for key, value in answer[0].items() if not isinstance(value, list)]
    rows = [columns, *([_cell(row[key]) for key in columns] for row in answer)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_cell, value)) or "-"
    if isinstance(value, dict) and value.keys() == {"size", "price"}:
        return " at ".join(str(each) for each in (value["size"], value["price"]) if each)
    if isinstance(value, dict):
        given = {key: each for key, each in value.items() if each is not None and each is not False}
        return " ".join(key if each is True else f"{key}={each}" for key, each in given.items())
    return "-" if value is None else printable(str(value))
