"""Options that take a secret, as it is or as env:NAME."""

from collections.abc import Callable
from typing import Any

from typer import CallbackParam, Option

from exchange.config.files.text import ConfigError
from exchange.config.passwords import from_environment, read_token


def token_option(meaning: str = "The admin token") -> Any:
    return _option("EXCHANGE_TOKEN", meaning, read_token)


def password_option(variable: str) -> Any:
    return _option(variable, "The password", from_environment)


def _option(variable: str, meaning: str, read: Callable[[str], str]) -> Any:
    def resolve(option: CallbackParam, setting: str | None) -> str | None:
        try:
            return setting and read(setting)
        except ValueError as error:
            raise ConfigError(f"{option.opts[0]}: {error}") from error

    return Option(envvar=variable, callback=resolve, help=f"{meaning}, or env:NAME.")
