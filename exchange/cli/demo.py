from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from exchange.bundled import VENUES
from exchange.cli.options import AdminPort, FixPort
from exchange.cli.running import run
from exchange.config.load import load


def demo(
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
    data: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the data there; else it is temporary.")
    ] = None,
) -> None:
    """Run a ready venue that admits any SenderCompID on loopback."""
    with TemporaryDirectory(prefix="exchange-demo-") as temporary:
        run(load(VENUES / "demo.toml"), data or Path(temporary), fix_port, admin_port)
