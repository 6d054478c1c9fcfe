"""Reads instruments from a CSV file, whose columns are the keys of an [[instruments]] table."""

import re
from pathlib import Path

from pydantic import ValidationError

from exchange.config.checks import coherence
from exchange.config.checks.names import InstrumentNames
from exchange.config.checks.products import leg_problems
from exchange.config.files.explain import explain
from exchange.config.files.sheet import Row, Sheet
from exchange.config.schema import Config, InstrumentTable

_WHOLE = ["lot", "odd_lot_dealer", "multiplier"]
_DECIMAL = ["previous_close", "tick", "freeze_percent", "strike"]
_RIGHTS = {"c": "call", "p": "put"}
_FLAGS = {"vrai": "true", "oui": "true", "faux": "false", "non": "false"}


def read_instruments(path: Path, config: Config) -> list[InstrumentTable]:
    sheet = Sheet(path, list(InstrumentTable.model_fields), "symbol")
    sheet.read_numbers(_WHOLE, _DECIMAL)
    known = {each.symbol: each for each in config.instruments}
    names = InstrumentNames(config.instruments)
    instruments = []
    for row in sheet.rows:
        try:
            instrument = InstrumentTable.model_validate(_values(row))
        except ValidationError as error:
            raise sheet.error(row.line, explain(error, InstrumentTable)) from error
        if instrument.symbol in known:
            raise sheet.error(row.line, f"symbol: {instrument.symbol!r} appears twice")
        for problem in coherence.instrument_problems(instrument, config):
            raise sheet.error(row.line, problem)
        if problem := names.add(instrument):
            raise sheet.error(row.line, problem)
        known[instrument.symbol] = instrument
        instruments.append(instrument)
    if not instruments:
        raise sheet.error(1, "there is a header, but no instrument under it")
    for row, instrument in zip(sheet.rows, instruments, strict=True):
        for problem in leg_problems(instrument, known):
            raise sheet.error(row.line, problem)
    return instruments


def _values(row: Row) -> dict[str, object]:
    values: dict[str, object] = dict(row.cells)
    for name, cell in row.cells.items():
        if name == "books":
            values[name] = re.findall(r"[^\s,;|]+", cell)
        elif name == "aliases":  # an alias may have a space in it, such as "RY CN"
            values[name] = [each.strip() for each in re.split(r"[,;|\n]", cell) if each.strip()]
        elif name in ("isin", "cusip", "currency"):
            values[name] = cell.upper()
        elif name in ("opening_auction", "circuit_breaker"):
            values[name] = _FLAGS.get(cell.lower(), cell)
        elif name == "right":
            values[name] = _RIGHTS.get(cell.lower(), cell.lower())
        elif name == "legs":
            values[name] = [read_leg(each) for each in re.findall(r"[^\s,;|]+", cell)]
        elif name in _WHOLE and re.fullmatch(r"[0-9]{1,18}", cell):
            values[name] = int(cell)
    return values


def read_leg(text: str) -> dict[str, object]:
    """Reads a leg that is written as its symbol and ratio, such as F2:-1."""
    found = re.fullmatch(r"(.+):([+-]?[0-9]{1,3})", text)
    return {"symbol": found[1], "ratio": int(found[2])} if found else {"symbol": text}
