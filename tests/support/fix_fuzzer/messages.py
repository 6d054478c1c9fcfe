"""Writes a message from its dictionary's layout, keeping more or less of a sensible draft."""

from functools import cache

from exchange.fix import tag
from exchange.fix.message import ROUTING_TAGS

_READ = {number for name, number in vars(tag).items() if name.isupper()}
_HEADER = ROUTING_TAGS | {tag.POSS_RESEND}  # the rest of it belongs to the session


def compose(layout, draft, values, wildness):
    """A draft maps tags to values, and a group's tag to its entries' drafts.

    `wildness` is the chance that a field is changed or left out. Returns the text and its fields.
    """
    fields = _fields(layout, draft, values, wildness, 0)
    return "|".join(_flatten(fields)), fields


@cache
def _slots(layout, is_entry):
    """Returns each tag's place, and the tags that are required, read and unread by the gateway."""
    slots = [
        each
        for each in layout.slots.values()
        if is_entry or each.rank == 1 or each.field.tag in _HEADER
    ]
    lengths = {each.field.length_tag for each in slots}
    tags = [each.field.tag for each in slots if each.field.tag not in lengths]
    needed = [n for n in tags if layout.slots[n].required or (is_entry and n == layout.first.tag)]
    places = {number: place for place, number in enumerate(tags)}
    return places, needed, [n for n in tags if n in _READ], [n for n in tags if n not in _READ]


def _fields(layout, draft, values, wildness, depth):
    rng = values.rng
    places, needed, read, unread = _slots(layout, depth > 0)
    chosen = {n for n in draft if n in places and rng.random() >= wildness / 3} | set(needed)
    for optional in (read, unread):
        while optional and rng.random() < min(wildness * 4, 0.8) / (1 + depth):
            chosen.add(rng.choice(optional))
    fields = {}
    for number in sorted(chosen, key=places.get):
        slot = layout.slots[number]
        kept = number in draft and rng.random() >= wildness
        if slot.group is not None:
            entries = draft[number] if kept else _entries(slot, draft.get(number), rng)
            fields[number] = [_fields(slot.group, e, values, wildness, depth + 1) for e in entries]
            continue
        field = slot.field
        value = str(draft[number]) if kept else None
        if value is None or not field.allows(value.encode("latin-1")):
            value = values.of(field)
        if field.length_tag:
            fields[field.length_tag] = str(len(value))
        fields[number] = value
    return fields


def _entries(slot, drafts, rng):
    counts = [int(each) for each in slot.field.choices] or [0, 0, 1, 1, 2, 3]
    return rng.choices(drafts or [{}], k=rng.choice(counts))


def _flatten(fields):
    for number, value in fields.items():
        if isinstance(value, list):
            yield f"{number}={len(value)}"
            for entry in value:
                yield from _flatten(entry)
        else:
            yield f"{number}={value}"
