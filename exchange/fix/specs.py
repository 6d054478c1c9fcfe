"""Loads dictionaries from QuickFIX's XML format."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element, parse

from exchange.fix.dictionary import Dictionary, Field, Format, Layout, Slot
from exchange.fix.version import DICTIONARY_FILES, Version

_TYPES = {
    Format.DATA: "DATA XMLDATA",
    Format.LIST: "MULTIPLEVALUESTRING MULTIPLESTRINGVALUE MULTIPLECHARVALUE",
    Format.CHAR: "CHAR",
    Format.FLAG: "BOOLEAN",
    Format.COUNT: "LENGTH SEQNUM NUMINGROUP DAYOFMONTH TAGNUM",
    Format.INTEGER: "INT",
    Format.DECIMAL: "FLOAT QTY PRICE PRICEOFFSET AMT PERCENTAGE",
    Format.TIMESTAMP: "UTCTIMESTAMP",
    Format.DATE: "LOCALMKTDATE UTCDATE UTCDATEONLY",
    Format.MONTH: "MONTHYEAR",
    Format.TIME: "UTCTIMEONLY",
}
_FORMATS = {name: form for form, names in _TYPES.items() for name in names.split()}
_HEADER, _BODY, _TRAILER = range(3)


@cache
def load(folder: Path, version: Version) -> Dictionary:
    files = [_File(parse(folder / name).getroot()) for name in DICTIONARY_FILES[version]]
    session = files[0]
    header = list(session.slots(session.root.findall("header/*"), _HEADER))
    trailer = list(session.slots(session.root.findall("trailer/*"), _TRAILER))
    messages = {
        node.attrib["msgtype"].encode(): Layout(
            node.attrib["name"], [*header, *file.slots(list(node), _BODY), *trailer]
        )
        for file in files
        for node in file.root.iterfind("messages/message")
    }
    # Where both files of FIXT define a field, the one that lists its values wins.
    defined = [field for file in files for field in file.fields.values()]
    fields = {field.tag: field for field in sorted(defined, key=lambda each: len(each.choices))}
    session_tags = {field.tag for field in session.fields.values()}
    return Dictionary(version, fields, session_tags, messages, Layout("", header + trailer))


class _File:
    def __init__(self, root: Element) -> None:
        self.root = root
        self.fields = {node.attrib["name"]: _field(node) for node in root.iterfind("fields/*")}
        self._components = {node.attrib["name"]: node for node in root.iterfind("components/*")}
        self._groups: dict[Element, Layout] = {}
        for name, field in self.fields.items():
            length = self.fields.get(f"{name}Len") or self.fields.get(f"{name}Length")
            if field.form is Format.DATA and length:
                field.length_tag = length.tag

    def slots(self, nodes: list[Element], rank: int, needed: bool = True) -> Iterator[Slot]:
        """Flattens components: a field is required only if all that encloses it is."""
        for node in nodes:
            name = node.attrib["name"]
            required = needed and node.get("required") == "Y"
            if node.tag == "component":
                yield from self.slots(list(self._components[name]), rank, required)
            else:
                group = self._group(node) if node.tag == "group" else None
                yield Slot(self.fields[name], rank, required, group)

    def _group(self, node: Element) -> Layout:
        if node not in self._groups:
            slots = list(self.slots(list(node), 0))
            for rank, slot in enumerate(slots):
                slot.rank = rank
            self._groups[node] = Layout(node.attrib["name"], slots)
        return self._groups[node]


def _field(node: Element) -> Field:
    choices = {value.attrib["enum"].encode(): value.attrib["description"] for value in node}
    form = _FORMATS.get(node.attrib["type"], Format.TEXT)
    return Field(int(node.attrib["number"]), node.attrib["name"], form, choices)
