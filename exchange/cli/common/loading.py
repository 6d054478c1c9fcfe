"""Loads a configuration with all that it names, so that a mistake is found before a start."""

from pathlib import Path

from exchange.config.files.text import ConfigError
from exchange.config.load import load
from exchange.config.schema import Config
from exchange.sim.scripts.loading import load_scripts

DEFAULT_CONFIG = Path("exchange.toml")
DEFAULT_DATA = Path("data")


def default_config() -> Path:
    if not DEFAULT_CONFIG.exists():
        raise ConfigError(f"there is no {DEFAULT_CONFIG} here; run `exchange init`, or name a file")
    return DEFAULT_CONFIG


def load_whole(file: Path) -> Config:
    config = load(file)
    try:
        load_scripts(config)
    except ConfigError as error:
        raise ConfigError(f"{file}: {error}") from error
    return config
