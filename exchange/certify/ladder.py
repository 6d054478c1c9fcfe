"""Turns what passed in a scenario into the rows that its report keeps."""

from exchange.certify.results import Rung
from exchange.certify.wire.channel import Passage
from exchange.fix.secrets import SECRET_TAGS
from exchange.fix.values import readable

_LONGEST = 8192


def ladder_of(passages: list[Passage]) -> list[Rung]:
    return [_rung(each, passages[0].time) for each in passages]


def _rung(passage: Passage, began: float) -> Rung:
    text = readable(passage.frame).replace("\x01", "|")
    if passage.message is not None:
        fields = passage.message.fields
        text = "".join(f"{n}={'***' if n in SECRET_TAGS else value}|" for n, value in fields)
    sender = passage.sender if passage.frame else ""
    at = round(passage.time - began, 6)
    return Rung(at, sender, text[:_LONGEST], passage.expected, passage.remark, passage.wrong)
