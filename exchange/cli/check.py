from pathlib import Path
from typing import Annotated

import typer

from exchange.cli.common.notice import summary
from exchange.config.load import load
from exchange.server.listen import tls_context


def check(file: Annotated[Path, typer.Argument(help="The venue's TOML file.")]) -> None:
    """Validate a configuration, and show the venue that it describes."""
    config = load(file)
    tls_context(config.gateway.tls)
    print("The configuration is valid.", summary(config, config.gateway.port), sep="\n")
