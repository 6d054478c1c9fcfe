"""Keeps passwords out of whatever is recorded."""

import re
from typing import Final

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary
from exchange.fix.framing import seal
from exchange.fix.parser import split

SECRET_TAGS: Final = (
    tag.SECURE_DATA,
    tag.RAW_DATA,
    tag.PASSWORD,
    tag.NEW_PASSWORD,
    tag.ENCRYPTED_PASSWORD,
    tag.ENCRYPTED_NEW_PASSWORD,
)
_SECRET: Final = re.compile(b"\x010*(?:%b)=" % b"|".join(b"%d" % each for each in SECRET_TAGS))
_MASK: Final = b"***"


def masked(frames: list[bytes], dictionary: Dictionary) -> bytes:
    """The frames in a row, each still well framed, with stars in place of any secret."""
    joined = b"".join(frames)
    if not _SECRET.search(joined):
        return joined
    return b"".join(
        _mask(frame, dictionary) if _SECRET.search(frame) else frame for frame in frames
    )


def _mask(frame: bytes, dictionary: Dictionary) -> bytes:
    pairs = split(frame, dictionary)
    lengths = {
        dictionary.fields[each].length_tag for each in SECRET_TAGS if each in dictionary.fields
    }
    hidden = dict.fromkeys(SECRET_TAGS, _MASK) | dict.fromkeys(lengths, b"%d" % len(_MASK))
    fields = [b"%d=%b\x01" % (number, hidden.get(number, value)) for number, value in pairs[2:-1]]
    return seal(pairs[0][1], b"".join(fields))
