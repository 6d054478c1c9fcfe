from pathlib import Path
from typing import Annotated

import typer

from exchange.cli.options import AdminPort, Data, FixPort
from exchange.cli.running import run
from exchange.config.load import load


def serve(
    config: Annotated[Path, typer.Option(metavar="FILE", help="The venue's TOML file.")],
    data: Data,
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
) -> None:
    """Run a venue, carrying on from what its data folder holds."""
    run(load(config), data, fix_port, admin_port)
