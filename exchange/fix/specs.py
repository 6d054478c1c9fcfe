"""Loads dictionaries from QuickFIX's XML format."""

import re
from collections.abc import Container, Iterator
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element, parse

from exchange.fix import agreed_values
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


class SpecError(Exception):
    """A dictionary file is malformed. The message says where, and how."""


@cache
def load(folder: Path, version: Version) -> Dictionary:
    """Loads the venue's own dictionary of this version."""
    roots = [parse(folder / name).getroot() for name in DICTIONARY_FILES[version]]
    return build(version, roots)


def build(
    version: Version, roots: list[Element], wanted: Container[bytes] | None = None
) -> Dictionary:
    """Makes one dictionary of a version's files, with the `wanted` message types or else all."""
    files = [_File(root, version) for root in roots]
    session = files[0]
    header = list(session.slots(session.root.findall("header/*"), _HEADER, "the header"))
    trailer = list(session.slots(session.root.findall("trailer/*"), _TRAILER, "the trailer"))
    if not header or not trailer:
        raise SpecError(f"it has no <{'trailer' if header else 'header'}> with fields in it")
    messages: dict[bytes, Layout] = {}
    for file in files:
        for node in file.root.iterfind("messages/message"):
            name, msg_type = _attribute(node, "name"), _attribute(node, "msgtype").encode()
            if msg_type not in messages and (wanted is None or msg_type in wanted):
                body = file.slots(list(node), _BODY, f"message {name}")
                messages[msg_type] = Layout(name, [*header, *body, *trailer])
    # Where both files of FIXT define a field, the one that lists its values wins.
    defined = [field for file in files for field in file.fields.values()]
    fields = {field.tag: field for field in sorted(defined, key=lambda each: len(each.choices))}
    session_tags = {field.tag for field in session.fields.values()}
    return Dictionary(version, fields, session_tags, messages, Layout("", header + trailer))


class _File:
    def __init__(self, root: Element, version: Version) -> None:
        self.root = root
        self.fields = _fields(root)
        nodes = root.iterfind("components/component")
        self._components = {_attribute(node, "name"): node for node in nodes}
        self._groups: dict[Element, Layout] = {}
        self._enclosing: list[str] = []  # the components that are being flattened
        for name, field in self.fields.items():
            field.agreed = agreed_values.pattern_for(field, version)
            length = self.fields.get(f"{name}Len") or self.fields.get(f"{name}Length")
            if field.form is Format.DATA and length:
                field.length_tag = length.tag

    def slots(
        self, nodes: list[Element], rank: int, where: str, needed: bool = True
    ) -> Iterator[Slot]:
        """Flattens components: a field is required only if all that encloses it is."""
        for node in nodes:
            name = _attribute(node, "name")
            required = needed and node.get("required", "").upper() == "Y"
            if node.tag == "component":
                yield from self._component(name, rank, where, required)
            elif node.tag not in ("field", "group"):
                raise SpecError(
                    f"{where} has a <{node.tag}>, which is no field, group or component"
                )
            elif name not in self.fields:
                raise SpecError(f"{where} has the field {name}, which <fields> does not define")
            else:
                group = self._group(node, name) if node.tag == "group" else None
                yield Slot(self.fields[name], rank, required, group)

    def _component(self, name: str, rank: int, where: str, required: bool) -> list[Slot]:
        if name not in self._components:
            raise SpecError(f"{where} has the component {name}, which <components> does not define")
        if name in self._enclosing:
            raise SpecError(f"the component {name} contains itself")
        self._enclosing.append(name)
        slots = list(self.slots(list(self._components[name]), rank, f"component {name}", required))
        self._enclosing.pop()
        return slots

    def _group(self, node: Element, name: str) -> Layout:
        if node not in self._groups:
            slots = list(self.slots(list(node), 0, f"group {name}"))
            if not slots:
                raise SpecError(f"the group {name} has no fields")
            for rank, slot in enumerate(slots):
                slot.rank = rank
            self._groups[node] = Layout(name, slots)
        return self._groups[node]


def _fields(root: Element) -> dict[str, Field]:
    by_name: dict[str, Field] = {}
    for node in root.iterfind("fields/field"):
        field = _field(node)
        if by_name.setdefault(field.name, field).tag != field.tag:
            raise SpecError(f"{field.name} is both tag {by_name[field.name].tag} and {field.tag}")
        by_name[field.name] = field
    return by_name


def _field(node: Element) -> Field:
    name, number = _attribute(node, "name"), _attribute(node, "number")
    if not re.fullmatch("0*[1-9][0-9]{0,8}", number):
        raise SpecError(f"the field {name} has the number {number!r}, which is no tag")
    values = [] if node.get("allowOtherValues") == "true" else node.findall("value")
    choices = {_attribute(each, "enum").encode(): each.get("description", "") for each in values}
    form = _FORMATS.get(_attribute(node, "type").upper(), Format.TEXT)
    return Field(int(number), name, form, choices)


def _attribute(node: Element, name: str) -> str:
    if not (value := node.get(name, "").strip()):
        others = "".join(f' {key}="{text}"' for key, text in node.attrib.items())
        raise SpecError(f"<{node.tag}{others}> has no {name}")
    return value
