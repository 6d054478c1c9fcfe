"""Carries a Parties group over to a session that may speak another version."""

from functools import lru_cache

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary, Layout
from exchange.fix.parser import split


@lru_cache(maxsize=4096)
def parties_for(dictionary: Dictionary, parties: bytes) -> bytes:
    """The group as it is, less any field or value that this version does not have."""
    slot = dictionary.messages[b"8"].slots.get(tag.NO_PARTY_IDS)
    if slot is None or slot.group is None:
        return b""
    tags = {tag.NO_PARTY_IDS} | _tags_of(slot.group)
    return b"".join(
        b"%d=%b\x01" % (number, value)
        for number, value in split(parties, dictionary)
        if number in tags and dictionary.fields[number].allows(value)
    )


def _tags_of(layout: Layout) -> set[int]:
    tags = set(layout.slots)
    for slot in layout.slots.values():
        if slot.group is not None:
            tags |= _tags_of(slot.group)
    return tags
