"""Options that several subcommands share."""

from pathlib import Path
from typing import Annotated

import typer

FixPort = Annotated[
    int | None, typer.Option(min=0, max=65_535, help="The port for FIX; 0 picks a free one.")
]
AdminPort = Annotated[
    int | None, typer.Option(min=0, max=65_535, help="The port for HTTP; 0 picks a free one.")
]
ConfigFile = Annotated[Path, typer.Option(metavar="FILE", help="The venue's TOML file.")]
Data = Annotated[Path, typer.Option(metavar="DIR", help="The venue's data folder.")]
Archive = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Also read the segments archived there.")
]
