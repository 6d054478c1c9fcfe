"""Reads the class of each field: honoured, harmless to ignore, or refused."""

import tomllib
from functools import cache
from typing import Final, NamedTuple

from exchange.bundled import FIX_SPECS

KINDS: Final = ("refused", "honoured", "harmless")


class FieldClass(NamedTuple):
    """One entry of `field_classes.toml`, whose comments explain the keys."""

    kind: str
    messages: list[str]
    fields: dict[int, str]  # each name by its tag
    why: str
    only: list[str]
    unless: list[str]
    unless_cancel_on_disconnect: list[str]
    when: str


@cache
def load() -> list[FieldClass]:
    """Returns every entry, in the order in which they count."""
    tables = tomllib.loads((FIX_SPECS / "field_classes.toml").read_text("utf-8"))
    return [_entry(kind, table) for kind in KINDS for table in tables[kind]]


def _entry(kind: str, table: dict[str, str]) -> FieldClass:
    fields = [each.split() for each in table["fields"].split(",")]
    return FieldClass(
        kind,
        table["messages"].split(),
        {int(number): name for number, name in fields},
        " ".join(table["why"].split()),
        table.get("only", "").split(),
        table.get("unless", "").split(),
        table.get("unless_cancel_on_disconnect", "").split(),
        table.get("when", ""),
    )
