"""Keeps passwords out of whatever is recorded."""

from typing import Final

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary
from exchange.fix.framing import frame_of
from exchange.fix.message import LOGON, Message
from exchange.fix.parser import split

SECRET_TAGS: Final = (
    tag.SECURE_DATA,
    tag.RAW_DATA,
    tag.PASSWORD,
    tag.NEW_PASSWORD,
    tag.ENCRYPTED_PASSWORD,
    tag.ENCRYPTED_NEW_PASSWORD,
)
_MASK: Final = b"***"


def masked(message: Message, dictionary: Dictionary) -> bytes:
    """Returns the frame, still well formed, with stars in place of any secret."""
    if not message.may_hold_secret and message.type != LOGON:
        return message.frame
    pairs = split(message.frame, dictionary)
    masks = {number: _MASK for number, _ in pairs if number in SECRET_TAGS}
    if not masks:
        return message.frame
    for number in list(masks):
        field = dictionary.fields.get(number)
        if field is not None and field.length_tag:
            masks[field.length_tag] = b"%d" % len(_MASK)
    fields = [b"%d=%b\x01" % (number, masks.get(number, value)) for number, value in pairs[2:-1]]
    return frame_of(pairs[0][1], b"".join(fields))
