"""Reads a member's own QuickFIX dictionary, and checks that the venue can satisfy it."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring, parse

from exchange.bundled import FIX_SPECS
from exchange.config.checks.dictionaries import problems, returned_slots
from exchange.fix import specs
from exchange.fix.dictionary import Dictionary, Slot
from exchange.fix.merging import merge
from exchange.fix.specs import SpecError
from exchange.fix.version import DICTIONARY_FILES, Version

_VERSIONS = {("4", "2"): Version.FIX42, ("4", "4"): Version.FIX44, ("5", "0"): Version.FIX50SP2}
_MOST_PROBLEMS = 5


@dataclass(frozen=True, repr=False)
class MemberDictionary:
    """Two are equal if they were read from the same file with the same contents."""

    path: Path
    data: bytes
    version: Version
    # The file's own: the venue sends nothing that this does not allow.
    outgoing: Dictionary = field(compare=False)
    incoming: Dictionary = field(compare=False)  # the file's and the venue's together
    # The fields of the member's requests that its reports repeat.
    returned: list[Slot] = field(compare=False)


def read(path: Path) -> MemberDictionary:
    """Raises ValueError, with the file and the cause, if it is malformed or cannot be satisfied."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ValueError(f"{path} cannot be read: {error.strerror}") from error
    return _parse(path, data)


@lru_cache(maxsize=16)
def _parse(path: Path, data: bytes) -> MemberDictionary:
    """Many sessions may name one file, and a large one takes a third of a second to parse."""
    try:
        root = _root(data)
        version = _version(root)
        venue = specs.load(FIX_SPECS, version)
        # With FIXT the file is the application's, and the session layer stays the venue's.
        session_layer = [
            parse(FIX_SPECS / name).getroot() for name in DICTIONARY_FILES[version][:-1]
        ]
        own = specs.build(version, [*session_layer, root], venue.messages)
    except SpecError as error:
        raise ValueError(f"{path} is not a usable dictionary: {error}") from error
    except RecursionError as error:
        raise ValueError(f"{path} is not a usable dictionary: it is nested too deeply") from error
    if found := list(dict.fromkeys(problems(venue, own))):
        more = f"; and {len(found) - _MOST_PROBLEMS} more" if len(found) > _MOST_PROBLEMS else ""
        raise ValueError(
            f"the venue cannot satisfy {path}: {'; '.join(found[:_MOST_PROBLEMS])}{more}"
        )
    incoming = merge(venue, own)
    return MemberDictionary(
        path, data, version, own, incoming, returned_slots(venue, own, incoming)
    )


def _root(data: bytes) -> Element:
    try:
        # An editor that saves as UTF-16 leaves the declaration as it was, so the mark decides.
        text = data.decode("utf-16") if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else data
        # XML allows nothing before its declaration, but QuickFIX does not mind a blank line.
        root = fromstring(text.lstrip())
    except (ParseError, ValueError, LookupError) as error:
        raise SpecError(f"it is not well-formed XML: {error}") from error
    if root.tag != "fix":
        name = root.tag.rpartition("}")[2]
        raise SpecError(f"its top element is <{name}>; that of a QuickFIX dictionary is <fix>")
    return root


def _version(root: Element) -> Version:
    major, minor = root.get("major", ""), root.get("minor", "")
    if root.get("type") == "FIXT":
        raise SpecError("it is the session layer's; name the application's, such as FIX50SP2.xml")
    if major == "Latest":
        return Version.FIX50SP2
    if (major, minor) not in _VERSIONS:
        found = f"it is for FIX {major}.{minor}" if major else "<fix> has no major and minor"
        raise SpecError(f"{found}; the venue speaks 4.2, 4.4 and 5.0SP2")
    return _VERSIONS[major, minor]
