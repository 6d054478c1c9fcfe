"""Makes the dictionary that accepts all that the venue's does, and all that a member's does."""

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary, Field, Format, Layout, Slot

FIRST_CUSTOM_TAG = 5000
# The venue can do without these, if the member's dictionary does not require them.
_DISPENSABLE = {
    tag.HANDL_INST,
    tag.SYMBOL,
    tag.TRANSACT_TIME,
    tag.PREVIOUSLY_REPORTED,
    tag.TRADE_DATE,
}
# The venue only compares the values of such fields, so it can take any text in them.
_COMPARED = (Format.CHAR, Format.INTEGER)
# It reads these as numbers, and would take any other text for the default.
_NUMBERS = {
    tag.CROSS_PRIORITIZATION,
    tag.QUOTE_RESPONSE_LEVEL,
    tag.TRADE_REPORT_TRANS_TYPE,
    tag.TRADE_REPORT_TYPE,
    tag.TRD_TYPE,
}


def merge(venue: Dictionary, member: Dictionary) -> Dictionary:
    """It has only the member's message types, since no other could be answered."""
    fields = dict(venue.fields)
    for number, theirs in member.fields.items():
        fields[number] = _field(venue.fields.get(number), theirs)
    messages = {
        msg_type: _message(venue.messages[msg_type], theirs, fields)
        for msg_type, theirs in member.messages.items()
    }
    envelope = _message(venue.envelope, member.envelope, fields)
    session_tags = venue.session_tags | member.session_tags
    return Dictionary(venue.version, fields, session_tags, messages, envelope)


def _field(ours: Field | None, theirs: Field) -> Field:
    if ours is None:
        return theirs
    if ours.tag >= FIRST_CUSTOM_TAG or not (ours.choices or ours.form in _COMPARED):
        return ours  # a value of any other form, or of the venue's own tags, could not be read
    is_open = not (ours.choices and theirs.choices) and ours.tag != tag.MSG_TYPE
    is_text = ours.form in _COMPARED and theirs.form is not ours.form and ours.tag not in _NUMBERS
    choices = {} if is_open else theirs.choices | ours.choices
    merged = Field(ours.tag, ours.name, Format.TEXT if is_text else ours.form, choices)
    merged.agreed = ours.agreed
    return merged


def _message(ours: Layout, theirs: Layout, fields: dict[int, Field]) -> Layout:
    slots = [
        _slot(ours.slots.get(number), theirs.slots.get(number), theirs, fields)
        for number in {**ours.slots, **theirs.slots}
    ]
    return Layout(ours.name, slots)


def _slot(ours: Slot | None, theirs: Slot | None, outer: Layout, fields: dict[int, Field]) -> Slot:
    slot = theirs or ours
    assert slot is not None
    number = slot.field.tag
    is_waived = number in _DISPENSABLE and not (theirs is not None and theirs.required)
    required = ours is not None and ours.required and not is_waived
    group = slot.group
    if group is not None:
        group = _group((ours and ours.group) or group, group, outer, fields)
    return Slot(fields[number], slot.rank, required, group)


def _group(ours: Layout, theirs: Layout, outer: Layout, fields: dict[int, Field]) -> Layout:
    """An entry starts with the member's first field. Its other fields may come in any order."""
    only_ours = [number for number in ours.slots if number not in outer.slots]
    slots: list[Slot] = []
    for number in dict.fromkeys([*theirs.slots, *only_ours]):
        own = None if ours is theirs else ours.slots.get(number)
        slot = _slot(own, theirs.slots.get(number), theirs, fields)
        slot.rank, slot.routes = len(slots), False
        slots.append(slot)
    layout = Layout(theirs.name, slots)
    layout.is_ordered = False
    return layout
