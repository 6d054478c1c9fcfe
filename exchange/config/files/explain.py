"""Rewrites pydantic's validation errors in the words of the configuration file."""

from typing import get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from exchange.config.fields import nearest, shown
from exchange.config.schema import Config, Table

MOST_PROBLEMS = 5
_LONGEST_KEY = 80
_SECRET_KEYS = ("password", "token")


def explain(error: ValidationError, root: type[Table]) -> str:
    # A misspelt key also shows up as a missing one; the misspelling is the cause.
    errors = sorted(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    return " | ".join(describe(each, root) for each in errors[:MOST_PROBLEMS])


def describe(error: ErrorDetails, root: type[Table] | None = None) -> str:
    place = error["loc"]
    key = "".join(
        f"[{part + 1}]" if isinstance(part, int) else f".{_key(part)}" for part in place
    ).lstrip(".")
    match error["type"]:
        case "extra_forbidden" if root is None:
            return f"{key}: unknown key"
        case "json_invalid":
            return "the body is not valid JSON"
        case "extra_forbidden" if root:
            return f"{key}: unknown key; {nearest(str(place[-1]), _keys_beside(place, root))}"
        case "missing":
            return f"{key}: this key is required"
        case "value_error":
            return f"{key}: {error['ctx']['error']}"
        case "list_type" if len(place) == 1 and root is Config:
            return f"{key}: write each as a [[{key}]] table, with double brackets"
        case "model_type":
            return f"{key}: it must be a table"
    rule = error["msg"].replace("Input should", "it must").replace("List should", "it must")
    is_secret = any(part in _SECRET_KEYS for part in place)
    return f"{key}: {rule}" + ("" if is_secret else f", not {shown(error['input'])}")


def _key(name: str) -> str:
    return name if name.isprintable() and len(name) < _LONGEST_KEY else shown(name)


def _keys_beside(place: tuple[int | str, ...], table: type[Table]) -> list[str]:
    for part in place[:-1]:
        if isinstance(part, str):
            kind = table.model_fields[part].annotation
            table = (get_args(kind) or (kind,))[0]
    return list(table.model_fields)
