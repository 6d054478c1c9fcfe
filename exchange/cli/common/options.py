"""The options that several subcommands share. One that takes a secret also takes env:NAME."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, CallbackParam, Option

from exchange.client.api import Api
from exchange.config.files.text import ConfigError
from exchange.config.passwords import from_environment, read_token

_DEFAULT_URL = "http://127.0.0.1:8080"

FixPort = Annotated[
    int | None, Option(min=0, max=65_535, help="The port for FIX; 0 picks a free one.")
]
AdminPort = Annotated[
    int | None, Option(min=0, max=65_535, help="The port for HTTP; 0 picks a free one.")
]
ConfigFile = Annotated[Path, Option(metavar="FILE", help="The venue's TOML file.")]
Data = Annotated[Path, Option(metavar="DIR", help="The venue's data folder.")]
Archive = Annotated[
    Path | None, Option(metavar="DIR", help="Also read the segments archived there.")
]
Url = Annotated[str, Option(envvar="EXCHANGE_URL", help=f"[default: {_DEFAULT_URL}]")]
LogFile = Annotated[Path | None, Argument(help="A FIX log. Without one, it reads standard input.")]
VenueHost = Annotated[str, Option(help="The venue's address.")]
VenuePort = Annotated[int, Option(min=1, max=65_535, help="The venue's port for FIX.")]
Speed = Annotated[str, Option(help="A multiple of real time, or max.")]

INTERRUPTED = 130  # the exit status after Ctrl-C


def token_option(meaning: str = "The admin token", variable: str = "EXCHANGE_TOKEN") -> Any:
    return _option(variable, meaning, read_token)


def password_option(variable: str) -> Any:
    return _option(variable, "The password", from_environment)


def _option(variable: str, meaning: str, read: Callable[[str], str]) -> Any:
    def resolve(option: CallbackParam, setting: str | None) -> str | None:
        try:
            return setting and read(setting)
        except ValueError as error:
            raise ConfigError(f"{option.opts[0]}: {error}") from error

    return Option(envvar=variable, callback=resolve, help=f"{meaning}, or env:NAME.")


Token = Annotated[str, token_option()]


def api_at(url: str, token: str) -> Api:
    if url and not url.startswith(("http://", "https://")):
        raise ConfigError(f"--url is {url!r}; it must look like {_DEFAULT_URL}")
    return Api((url or _DEFAULT_URL).rstrip("/"), token)


def speed_factor(text: str) -> float:
    try:
        factor = math.inf if text.lower() == "max" else float(text.lower().removesuffix("x"))
    except ValueError:
        factor = 0
    if not factor > 0:
        raise ConfigError(f"--speed is {text!r}; it must be a number above zero, or max")
    return factor


def check_field(value: str | None, shown: str) -> None:
    if value is not None and not (value and value.isprintable()):
        raise ConfigError(f"{shown} cannot go in a FIX field: it is empty, or not all printable")
