from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from exchange.bundled import VENUES
from exchange.cli.common.options import AdminPort, FixPort
from exchange.cli.common.running import changed, run
from exchange.config.load import load

_TEMPORARY_BYTES = 64 << 20


def demo(
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
    data: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the data there; else it is temporary.")
    ] = None,
    host: Annotated[
        str | None,
        typer.Option(help="Listen there, as in a container. Whoever can reach it may trade."),
    ] = None,
    faults: Annotated[
        bool, typer.Option("--faults", help="Let the operator provoke a client's FIX engine.")
    ] = False,
) -> None:
    """Run a ready venue, with simulated traders, that admits any SenderCompID on loopback."""
    config = load(VENUES / "demo.toml")
    config = changed(changed(config, "gateway", host=host, faults=faults), "admin", host=host)
    if data is None:
        config = changed(config, "journal", keep_bytes=_TEMPORARY_BYTES)
    with TemporaryDirectory(prefix="exchange-demo-") as temporary:
        run(config, data or Path(temporary), fix_port, admin_port)
