"""Reads a configuration file, and explains what is wrong with it."""

import tomllib
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from exchange.config import coherence
from exchange.config.fields import nearest
from exchange.config.schema import Config, Table
from exchange.config.text import ConfigError, read_text

_MOST_PROBLEMS = 5
_SECRET_KEYS = ("password", "token")


def load(path: Path) -> Config:
    return parse(read_text(path), path)


def parse(text: str, path: Path) -> Config:
    try:
        config = Config.model_validate(
            tomllib.loads(text, parse_float=Decimal), context={"folder": path.parent}
        )
    except tomllib.TOMLDecodeError as error:
        raise ConfigError(f"{path}: not valid TOML: {error}{_typography(text)}") from error
    except ValidationError as error:
        # A misspelt key also shows up as a missing one; the misspelling is the cause.
        errors = sorted(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        found = [_explain(each) for each in errors[:_MOST_PROBLEMS]]
    else:
        found = list(islice(coherence.problems(config), _MOST_PROBLEMS))
    if found:
        raise ConfigError(f"{path}: {' | '.join(found)}")
    return config


def _typography(text: str) -> str:
    if any(quote in text for quote in "\u201c\u201d\u2018\u2019"):
        return "; the file has curly quotes, and TOML needs straight ones"
    return "; the file has no-break spaces, and TOML needs plain ones" if "\xa0" in text else ""


def _explain(error: ErrorDetails) -> str:
    place = error["loc"]
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in place)[1:]
    match error["type"]:
        case "extra_forbidden":
            return f"{key}: unknown key; {nearest(str(place[-1]), _keys_beside(place))}"
        case "missing":
            return f"{key}: this key is required"
        case "value_error":
            return f"{key}: {error['ctx']['error']}"
        case "list_type" if len(place) == 1:
            return f"{key}: write each as a [[{key}]] table, with double brackets"
        case "model_type":
            return f"{key}: it must be a table"
    rule = error["msg"].replace("Input should", "it must").replace("List should", "it must")
    return f"{key}: {rule}" + ("" if place[-1] in _SECRET_KEYS else f", not {_shown(error)}")


def _shown(error: ErrorDetails) -> str:
    value = error["input"]
    return str(value) if isinstance(value, Decimal) else repr(value)


def _keys_beside(place: tuple[int | str, ...]) -> list[str]:
    table: type[Table] = Config
    for part in place[:-1]:
        if isinstance(part, str):
            kind = table.model_fields[part].annotation
            table = (get_args(kind) or (kind,))[0]
    return list(table.model_fields)
