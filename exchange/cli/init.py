from pathlib import Path
from typing import Annotated

import typer

from exchange.bundled import FIX_SPECS, VENUES
from exchange.config.client import quickfix_settings
from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.fix.version import DICTIONARY_FILES


def init(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write.")] = Path(),
) -> None:
    """Write a commented configuration, and a QuickFIX client's settings to match."""
    starter = VENUES / "starter.toml"
    config = load(starter)
    session = config.sessions[0]
    files = {
        folder / "exchange.toml": starter.read_text("utf-8"),
        folder / "client.cfg": quickfix_settings(config, session, folder.resolve()),
        **{folder / name: (FIX_SPECS / name).read_text() for name in DICTIONARY_FILES[session.fix]},
    }
    if taken := [str(path) for path in files if path.exists()]:
        raise ConfigError(f"{taken[0]} already exists; nothing was written")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path, text in files.items():
            path.write_text(text, "utf-8")
    except OSError as error:
        raise ConfigError(f"cannot write {error.filename}: {error.strerror}") from error
    print(f"Wrote {', '.join(map(str, files))}. Start the venue with:")
    print(f"  exchange serve --config {folder / 'exchange.toml'} --data {folder / 'data'}")
