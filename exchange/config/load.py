"""Reads a configuration file."""

import re
import sys
import tomllib
from decimal import Decimal, InvalidOperation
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
        config = Config.model_validate(_tables(text, path), context={"folder": path.parent})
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


def _tables(text: str, path: Path) -> dict[str, object]:
    try:
        return tomllib.loads(text, parse_float=_fraction)
    except tomllib.TOMLDecodeError as error:
        raise ConfigError(f"{path}: not valid TOML: {error}{_typography(text)}") from error
    except ValueError as error:
        where = _line_with(rf"(?<![\d_])[\d_]{{{sys.get_int_max_str_digits()}}}", text)
        raise ConfigError(f"{path}: {where}the number is too large") from error
    except RecursionError as error:
        where = _line_with(r"(?:[\[{][^\[\]{}]*){50}", text)
        raise ConfigError(f"{path}: {where}the value is nested too deeply") from error


def _fraction(text: str) -> Decimal | str:
    """A number that no Decimal can hold stays text, so that its error can name its key."""
    try:
        return Decimal(text)
    except InvalidOperation:
        return text


def _line_with(pattern: str, text: str) -> str:
    """Returns the line number and key of a match, which tomllib gives only for a syntax error."""
    if (found := re.search(pattern, text)) is None:
        return ""
    lines = text[: found.start()].split("\n")
    key = re.match(r"\s*([\w.-]+)\s*=", lines[-1])
    return f"line {len(lines)}: " + (f"{key[1]}: " if key else "")


def _typography(text: str) -> str:
    if any(quote in text for quote in "\u201c\u201d\u2018\u2019"):
        return "; the file has curly quotes, and TOML needs straight ones"
    return "; the file has no-break spaces, and TOML needs plain ones" if "\xa0" in text else ""
