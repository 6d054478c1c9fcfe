"""What the subcommands that call a venue's HTTP API share."""

from typing import Annotated

from typer import Option

from exchange.cli.common.secrets import token_option
from exchange.client.api import Api
from exchange.config.files.text import ConfigError

_USUAL_URL = "http://127.0.0.1:8080"

Url = Annotated[str, Option(envvar="EXCHANGE_URL", help=f"[default: {_USUAL_URL}]")]
Token = Annotated[str, token_option()]


def api_at(url: str, token: str) -> Api:
    if url and not url.startswith(("http://", "https://")):
        raise ConfigError(f"--url is {url!r}; it must look like {_USUAL_URL}")
    return Api((url or _USUAL_URL).rstrip("/"), token)
