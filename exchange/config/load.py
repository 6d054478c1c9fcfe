"""Reads a configuration file."""

import tomllib
from decimal import Decimal
from itertools import islice
from pathlib import Path

from pydantic import ValidationError

from exchange.config.checks import coherence
from exchange.config.files.explain import MOST_PROBLEMS, explain
from exchange.config.files.text import ConfigError, read_text
from exchange.config.instruments import read_instruments
from exchange.config.schema import Config


def load(path: Path) -> Config:
    return parse(read_text(path), path)


def parse(text: str, path: Path) -> Config:
    try:
        config = Config.model_validate(
            tomllib.loads(text, parse_float=Decimal), context={"folder": path.parent}
        )
    except tomllib.TOMLDecodeError as error:
        raise ConfigError(f"{path}: not valid TOML: {error}{_typography(text)}") from error
    except ValidationError as error:
        raise ConfigError(f"{path}: {explain(error, Config)}") from error
    if found := list(islice(coherence.problems(config), MOST_PROBLEMS)):
        raise ConfigError(f"{path}: {' | '.join(found)}")
    if config.venue.instruments_file is not None:
        more = read_instruments(config.venue.instruments_file, config)
        config = config.model_copy(update={"instruments": config.instruments + more})
    for problem in coherence.reference_problems(config):
        raise ConfigError(f"{path}: {problem}")
    return config


def _typography(text: str) -> str:
    if any(quote in text for quote in "\u201c\u201d\u2018\u2019"):
        return "; the file has curly quotes, and TOML needs straight ones"
    return "; the file has no-break spaces, and TOML needs plain ones" if "\xa0" in text else ""
