"""Spells out a FIX message, with its fields' and values' names and without its passwords."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import ConfigDict, with_config

from exchange.audit.text import printable
from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.dictionary import Dictionary, Field, Format
from exchange.fix.framing import frame_of
from exchange.fix.parser import UNLIMITED, Parser, problem_with, split
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.values import count, readable
from exchange.fix.version import BY_BEGIN_STRING, Version

# This matches a secret anywhere, since a separator that was not recognised leaves it within another
# field's value.
_SECRET_WITHIN = re.compile(f"({'|'.join(map(str, SECRET_TAGS))})=.*", re.DOTALL)
_MASKED_BY_LOG = re.compile(rb"\*+|[xX#]{3,}|(?i:\W*(redacted|masked|hidden|filtered)\W*)")
_RUN_TOGETHER = re.compile(rb"8=FIXT?\.\d\.\d9=\d+35=")
_FRAMED = re.compile(rb"8=[^\x01]*\x019=\d+\x01.*\x0110=\d{3}\x01", re.DOTALL)


@with_config(ConfigDict(use_attribute_docstrings=True))
@dataclass(frozen=True)
class NamedField:
    """One field of a FIX message."""

    tag: int
    """The field's tag number."""
    name: str
    """The field's name in the FIX dictionary, or `(unknown)`."""
    value: str
    """The field's value. The venue shows a password as `***`."""
    meaning: str
    """The dictionary's name for the value, such as `BUY`. It is empty if there is none."""


def named_fields(message: bytes) -> list[NamedField]:
    dictionary = dictionary_for(message)
    named = []
    for number, value in split(message, dictionary):
        field = dictionary.fields.get(number)
        text = "***" if number in SECRET_TAGS else safe_text(readable(value))
        meaning = _meaning(field, value) if field else ""
        named.append(NamedField(number, field.name if field else "(unknown)", text, meaning))
    return named


def name_of(message: bytes, kind: bytes) -> str:
    dictionary = dictionary_for(message)
    layout = dictionary.messages.get(kind)
    name = layout.name if layout else _meaning(dictionary.fields[tag.MSG_TYPE], kind)
    return name or "Unknown message"


def format_message(message: bytes) -> Iterator[str]:
    dictionary = dictionary_for(message)
    yield _heading(message, dict(reversed(split(message, dictionary))))
    for each in named_fields(message):
        meaning = f"  ({each.meaning})" if each.meaning else ""
        yield f"  {each.tag:>5}  {each.name:<26} {each.value}{meaning}"
    if _RUN_TOGETHER.match(message):
        yield "  ! the log has lost the separators between the fields"
    elif message.startswith(b"8=") and (problem := _problem_in_log(message, dictionary)):
        yield f"  ! {safe_text(problem)}"


def holds_secret(field: bytes) -> bool:
    number, _, value = field.partition(b"=")
    return count(number) in SECRET_TAGS or _SECRET_WITHIN.search(readable(value)) is not None


def dictionary_for(message: bytes) -> Dictionary:
    begin_string = message[len(b"8=") :].partition(b"\x01")[0]
    return specs.load(FIX_SPECS, BY_BEGIN_STRING.get(begin_string, Version.FIX44))


def _heading(message: bytes, fields: dict[int, bytes]) -> str:
    sender, target, seq = (
        safe_text(readable(fields.get(each, b"?")))
        for each in (tag.SENDER_COMP_ID, tag.TARGET_COMP_ID, tag.MSG_SEQ_NUM)
    )
    return f"{name_of(message, fields.get(tag.MSG_TYPE, b''))}  {sender} -> {target}  #{seq}"


def _meaning(field: Field, value: bytes) -> str:
    parts = value.split(b" ") if field.form is Format.LIST else [value]
    return ", ".join(field.choices[part] for part in parts if part in field.choices)


def _problem_in_log(message: bytes, dictionary: Dictionary) -> str:
    """If the log has masked a password, BodyLength and CheckSum are worked out anew first."""
    pairs = split(message, dictionary)
    masked = {
        n: value for n, value in pairs if n in SECRET_TAGS and _MASKED_BY_LOG.fullmatch(value)
    }
    if masked and _FRAMED.fullmatch(message):
        known = [dictionary.fields[number] for number in masked if number in dictionary.fields]
        lengths = {field.length_tag: b"%d" % len(masked[field.tag]) for field in known}
        fields = (b"%d=%b\x01" % (n, lengths.get(n, value)) for n, value in pairs[2:-1])
        message = frame_of(pairs[0][1], b"".join(fields))
    return problem_with(message, Parser(dictionary, UNLIMITED))


def safe_text(text: str) -> str:
    """Masks any password within the text, and escapes what cannot be printed."""
    return printable(_SECRET_WITHIN.sub(r"\1=***", text))
