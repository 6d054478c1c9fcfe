"""Judges a message by a QuickFIX dictionary, as a strict engine does.

It reads the XML itself, and shares no code with the venue.
"""

import re
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import parse

_DATE = r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])"
_TIME = r"([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.(\d{3}){1,3})?"
_PATTERNS = {
    "INT": r"-?\d+",
    "LENGTH SEQNUM NUMINGROUP TAGNUM DAYOFMONTH": r"\d+",
    "FLOAT QTY PRICE PRICEOFFSET AMT PERCENTAGE": r"-?(\d+\.?\d*|\.\d+)",
    "CHAR": r".",
    "BOOLEAN": r"[YN]",
    "UTCTIMESTAMP": f"{_DATE}-{_TIME}",
    "UTCTIMEONLY": _TIME,
    "LOCALMKTDATE UTCDATE UTCDATEONLY": _DATE,
    "MONTHYEAR": r"\d{4}(0[1-9]|1[0-2])(\d\d|w[1-5])?",
}
_FORMATS = {name: pattern for names, pattern in _PATTERNS.items() for name in names.split()}


class Invalid(Exception):
    pass


class Place(NamedTuple):
    type: str
    values: frozenset
    required: bool
    group: dict | None  # the places of an entry, by tag and in order


class _File:
    def __init__(self, path):
        self.root = parse(path).getroot()
        self.fields = {each.get("name"): each for each in self.root.find("fields")}
        self.components = {each.get("name"): each for each in self.root.iterfind("components/*")}
        self.messages = {each.get("msgtype"): each for each in self.root.find("messages")}

    def places(self, parent, needed=True):
        found = {}
        for node in parent:
            required = needed and node.get("required") in ("Y", "y")
            if node.tag == "component":
                found |= self.places(self.components[node.get("name")], required)
                continue
            field = self.fields[node.get("name")]
            is_open = field.get("allowOtherValues") == "true"
            values = frozenset(() if is_open else (each.get("enum") for each in field))
            group = self.places(node) if node.tag == "group" else None
            found[int(field.get("number"))] = Place(field.get("type"), values, required, group)
        return found


class Validator:
    """With FIXT, give the session layer's file and then the application's."""

    def __init__(self, *paths):
        self._files = [_File(path) for path in paths]
        session = self._files[0]
        self._header = session.places(session.root.find("header"))
        self._trailer = session.places(session.root.find("trailer"))
        self.body = cache(self._body)

    def _body(self, kind):
        file = next((each for each in self._files if kind in each.messages), None)
        return None if file is None else file.places(file.messages[kind])

    def problem(self, raw, in_order=False):
        """Returns the first thing wrong, or None. `in_order` asks for the body in file order."""
        try:
            self._check(raw, in_order)
        except Invalid as error:
            return str(error)
        return None

    def _check(self, raw, in_order):
        framed = re.fullmatch(rb"8=[^\x01]+\x019=(\d+)\x01(35=.*\x01)10=(\d{3})\x01", raw, re.S)
        if not framed or (int(framed[1]), int(framed[3])) != (len(framed[2]), sum(raw[:-7]) % 256):
            raise Invalid("the frame is wrong")
        pairs = pairs_of(raw.decode("latin-1"), "\x01")
        body = self.body(pairs[2][1])
        if body is None:
            raise Invalid(f"message type {pairs[2][1]} is unknown")
        sections = [(self._header, False), (body, in_order), (self._trailer, True)]
        seen = [_section(pairs, places, ordered) for places, ordered in sections]
        if pairs:
            is_known = any(pairs[0][0] in places for places, _ in sections)
            raise Invalid(f"{pairs[0][0]} is {'out of place' if is_known else 'not allowed'}")
        for (places, _), tags in zip(sections, seen, strict=True):
            _check_required(places, tags)


def pairs_of(text, separator="|"):
    pieces = (piece.partition("=") for piece in text.split(separator) if piece)
    return [(int(tag), value) for tag, _, value in pieces]


def _section(pairs, places, ordered, delimiter=None):
    """Consumes the fields that belong to `places`, and returns their tags."""
    seen, order = [], list(places)
    while pairs and pairs[0][0] in places and not (seen and pairs[0][0] == delimiter):
        tag, value = pairs.pop(0)
        if tag in seen:
            raise Invalid(f"{tag} is repeated")
        if ordered and seen and order.index(tag) < order.index(seen[-1]):
            raise Invalid(f"{tag} must come before {seen[-1]}")
        seen.append(tag)
        _check_value(tag, value, places[tag])
        if places[tag].group is not None:
            _group(pairs, tag, int(value), places[tag].group)
    return seen


def _group(pairs, counter, announced, places):
    delimiter, count = next(iter(places)), 0
    while pairs and pairs[0][0] == delimiter:
        seen = _section(pairs, places, True, delimiter)
        count += 1
        if count < announced and pairs and pairs[0][0] != delimiter:
            raise Invalid(f"{pairs[0][0]} ends group {counter} early")
        _check_required(places, seen)
    if announced and not count:
        raise Invalid(f"group {counter} must start with {delimiter}")
    if count != announced:
        raise Invalid(f"group {counter} has {count} entries")


def _check_required(places, seen):
    for tag, place in places.items():
        if place.required and tag not in seen:
            raise Invalid(f"{tag} is missing")


def _check_value(tag, value, place):
    if not re.fullmatch(_FORMATS.get(place.type, ".+"), value, re.S):
        raise Invalid(f"{tag}={value} is no {place.type}")
    parts = value.split(" ") if place.type.startswith("MULTIPLE") else [value]
    if place.values and not place.values.issuperset(parts):
        raise Invalid(f"{tag}={value} is not listed")


def rearranged(body, written_for, wanted):
    """Rewrites a request's fields in another dictionary's order, as its engine would send them."""
    return _written(_tree(pairs_of(body), written_for, None), wanted)


def _tree(pairs, places, delimiter):
    fields = {}
    while pairs and (delimiter is None or (pairs[0][0] in places and pairs[0][0] not in fields)):
        tag, value = pairs.pop(0)
        group = places[tag].group if tag in places else None
        fields[tag] = [_tree(pairs, group, tag) for _ in range(int(value))] if group else value
    return fields


def _written(fields, places):
    text = ""
    for tag in [each for each in places if each in fields] + [t for t in fields if t not in places]:
        value = fields[tag]
        if isinstance(value, str):
            text += f"{tag}={value}|"
        else:
            group = places[tag].group if tag in places else {}
            text += f"{tag}={len(value)}|" + "".join(_written(each, group) for each in value)
    return text
