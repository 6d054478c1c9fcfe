"""Checks that a member's dictionary allows what the venue must send, and requires no more."""

from collections.abc import Iterator

from exchange.fix import tag
from exchange.fix.dictionary import Dictionary, Field, Format, Layout, Slot
from exchange.fix.merging import FIRST_CUSTOM_TAG
from exchange.fix.message import SESSION_TYPES
from exchange.fix.version import Version

# The messages that answer each request.
_ANSWERS = {
    "D": "8",
    "s": "8",
    "F": "8 9",
    "G": "8 9",
    "H": "8",
    "AF": "8",
    "q": "r 8 9",
    "i": "b 8",
    "Z": "b",
    "AE": "AR",
    "V": "W Y",
    "c": "d",
    "x": "y",
    "e": "f",
}
_HEADER = "8 9 10 34 35 49 52 56"
# For each message that the venue sends: the fields without which it would be useless, and then the
# others that a dictionary may require. The venue has those, or a placeholder does no harm.
_SENT = {
    "0": ("112", ""),
    "1": ("112", ""),
    "2": ("7 16", ""),
    "3": ("45", "58 371 372 373"),
    "4": ("36 123", ""),
    "5": ("58", ""),
    "A": ("98 108", "1137"),
    "j": ("372 380", "45 58 379"),
    "8": ("11 14 31 32 39", "6 17 20 30 37 38 54 55 59 60 150 151 447 448 452"),
    "9": ("11", "37 39 41 58 60 102 434"),
    "r": ("531", "11 37 60 530 1369"),
    "b": ("297", "117 295 296 299 302"),
    "AR": ("571", "55 150 939"),
    "AE": ("31 32 54", "17 37 55 60 75 207 447 448 452 487 552 570 571 573 828"),
    "W": ("268 269 270 271", "55 207 262 387 779"),
    "X": ("268 269 270 271 279", "55 207 262"),
    "Y": ("262", "58"),
    "d": ("55", "207 311 320 322 323 393"),
    "y": ("55 146", "207 311 320 322 393 560 561 600 623 624 893"),
    "f": ("326", "55 324 325"),
}
# Values that the venue cannot do without. For any other, it sends the nearest or omits the field.
_VALUES = {
    "8": {
        tag.ORD_STATUS: "0 1 2 4 8",
        tag.EXEC_TYPE: "0 4 8 D F G H",
        tag.SIDE: "1 2",
        tag.LAST_PX: "10.25",
        tag.EXEC_ID: "E1-1",
        tag.ORDER_ID: "NONE",
    },
    "j": {tag.BUSINESS_REJECT_REASON: "0"},
    "y": {tag.SECURITY_REQUEST_RESULT: "0 1 2"},
    "b": {tag.QUOTE_STATUS: "0 5"},
    "f": {tag.SECURITY_TRADING_STATUS: "2 17 18"},
    "X": {tag.MD_UPDATE_ACTION: "0 1 2", tag.MD_ENTRY_PX: "10.25"},
}
_REPORT_VALUES_IN_42 = {tag.EXEC_TYPE: "0 1 2 4 8 D", tag.EXEC_TRANS_TYPE: "0 1 2"}
# Values that it needs only if the dictionary has a request: the request, its answer, tag and value.
_ANSWER_VALUES = (
    (b"F", "9", tag.CXL_REJ_RESPONSE_TO, "1"),
    (b"G", "9", tag.CXL_REJ_RESPONSE_TO, "2"),
    (b"G", "8", tag.EXEC_TYPE, "5"),
    (b"H", "8", tag.EXEC_TYPE, "I"),
    (b"AF", "8", tag.EXEC_TYPE, "I"),
    (b"q", "9", tag.CXL_REJ_RESPONSE_TO, "1"),
    (b"q", "r", tag.MASS_CANCEL_RESPONSE, "0"),
)
# The values of ExecType and OrdStatus that these keys of a session need.
_INTERIM_VALUES = {"pending_reports": "A 6 E", "done_for_day": "3"}
_GROUPS_SENT = {
    tag.NO_MD_ENTRIES,
    tag.NO_RELATED_SYM,
    tag.NO_SIDES,
    tag.NO_QUOTE_SETS,
    tag.NO_QUOTE_ENTRIES,
    tag.NO_LEGS,
    tag.NO_UNDERLYINGS,
}
_REQUESTS = (b"D", b"s", b"G", b"F", b"i", b"AE")
_REPORTS = (b"8", b"9", b"AE", b"AR")


def problems(venue: Dictionary, member: Dictionary) -> Iterator[str]:
    yield from _missing_messages(venue, member)
    for number in (*_tags(_HEADER), tag.POSS_DUP_FLAG, tag.ORIG_SENDING_TIME):
        if number not in member.envelope.slots:
            yield f"its header or trailer lacks {venue.label(number)}"
    for field in member.envelope.required:
        if field.tag not in _tags(_HEADER):
            yield f"its header or trailer requires {field.label()}, which the venue does not send"
    for number, ours in venue.fields.items():
        theirs = member.fields.get(number)
        if number >= FIRST_CUSTOM_TAG and theirs is not None and _differ(ours, theirs):
            yield f"it defines {theirs.label()}, but the venue reads that tag as {ours.name}"
    for msg_type, (essential, others) in _SENT.items():
        layout = member.messages.get(msg_type.encode())
        if layout is None or tag.MSG_TYPE not in member.fields:
            continue
        for number in _tags(essential):
            if number not in layout.tags:
                yield f"{layout.name} lacks {venue.label(number)}, which the venue must send"
        known = {*_tags(f"{_HEADER} {essential} {others}"), *_echoed(member, msg_type)}
        yield from _unmet(layout, layout.name, known | member.envelope.slots.keys())
        if not member.fields[tag.MSG_TYPE].allows(msg_type.encode()):
            yield f"it has {layout.name}, but MsgType (35) does not allow {msg_type}"
        yield from _missing_values(member, msg_type, layout)


def missing_for_reports(member: Dictionary, key: str) -> Iterator[str]:
    """No other value is near enough: Pending New sent as New would acknowledge an order twice."""
    report = member.messages.get(b"8")
    for number in (tag.EXEC_TYPE, tag.ORD_STATUS):
        if report is not None and number in report.tags:
            field = member.fields[number]
            lacking = [
                each for each in _INTERIM_VALUES[key].split() if not field.allows(each.encode())
            ]
            if lacking:
                yield f"does not allow {', '.join(lacking)} in {field.label()}"


def returned_slots(venue: Dictionary, member: Dictionary, incoming: Dictionary) -> list[Slot]:
    """Finds the fields of the member's requests that its reports must repeat.

    They are the custom and other non-standard fields of its reports, and those that it requires.
    """
    wanted = set(_echoed(member, "8")) - set(_tags(" ".join([_HEADER, *_SENT["8"]])))
    for msg_type in _REPORTS:
        if msg_type in member.messages:
            standard = {each for each in venue.messages[msg_type].tags if each < FIRST_CUSTOM_TAG}
            wanted |= dict(_slots_of(member.messages[msg_type])).keys() - standard
    report = member.messages.get(b"8")
    if report is not None and any(each.tag == tag.TIME_IN_FORCE for each in report.required):
        wanted.add(tag.TIME_IN_FORCE)  # the report of a rejected order would not have it
    requests = [incoming.messages[each] for each in _REQUESTS if each in incoming.messages]
    slots = {number: slot for layout in requests for number, slot in _slots_of(layout)}
    return [slot for number, slot in slots.items() if number in wanted]


def _slots_of(layout: Layout) -> Iterator[tuple[int, Slot]]:
    """The fields of one side of a cross or of a trade count as the message's own."""
    yield from layout.slots.items()
    sides = layout.slots.get(tag.NO_SIDES)
    if sides is not None and sides.group is not None:
        yield from sides.group.slots.items()


def _missing_messages(venue: Dictionary, member: Dictionary) -> Iterator[str]:
    for msg_type in sorted(SESSION_TYPES - member.messages.keys()):
        yield f"it lacks the message {venue.messages[msg_type].name}"
    for request, answers in _ANSWERS.items():
        if (asked := member.messages.get(request.encode())) is not None:
            for answer in answers.encode().split():
                if answer not in member.messages:
                    yield f"it has {asked.name}, but not its answer {venue.messages[answer].name}"


def _differ(ours: Field, theirs: Field) -> bool:
    """Another name alone is no conflict: dictionaries name the Canadian tags in many ways."""
    if ours.name == theirs.name:
        return False
    if ours.choices and theirs.choices:
        return ours.choices.keys().isdisjoint(theirs.choices)
    if ours.form is Format.FLAG:
        return theirs.form is not Format.FLAG and theirs.choices.keys() != {b"Y", b"N"}
    numbers = (Format.COUNT, Format.INTEGER, Format.DECIMAL)
    return (ours.form in numbers) != (theirs.form in numbers) and not ours.choices


def _echoed(member: Dictionary, msg_type: str) -> Iterator[int]:
    """A report can have a field that every order must have, since the venue returns it."""
    order, report = member.messages.get(b"D"), member.messages.get(b"8")
    if msg_type == "8" and order is not None and report is not None:
        both = {each.tag for each in order.required} & {each.tag for each in report.required}
        yield from sorted(both)


def _unmet(layout: Layout, name: str, known: set[int]) -> Iterator[str]:
    for number, slot in layout.slots.items():
        if slot.required and number not in known:
            yield f"{name} requires {slot.field.label()}, which the venue does not always have"
        elif slot.group is not None and slot.group.tags & known and number in _GROUPS_SENT:
            if slot.group.first.tag not in known:
                first = slot.group.first.label()
                yield f"in {name}, {slot.field.name} starts with {first}, which the venue lacks"
            yield from _unmet(slot.group, name, known)


def _missing_values(member: Dictionary, msg_type: str, layout: Layout) -> Iterator[str]:
    needed = dict(_VALUES.get(msg_type, {}))
    is_fix42 = member.version is Version.FIX42
    if msg_type == "8" and is_fix42:
        needed |= _REPORT_VALUES_IN_42
    for request, answer, number, value in _ANSWER_VALUES:
        if is_fix42 and request == b"H":
            number, value = tag.EXEC_TRANS_TYPE, "3"
        if answer == msg_type and request in member.messages:
            needed[number] = f"{needed.get(number, '')} {value}"
    for number, samples in needed.items():
        if number in layout.tags:
            field = member.fields[number]
            values = dict.fromkeys(samples.encode().split())
            lacking = [each for each in values if not (field.fits(each) and field.allows(each))]
            if lacking:
                text = b", ".join(lacking).decode()
                yield f"{field.label()} does not allow {text}, which the venue sends"


def _tags(text: str) -> list[int]:
    return [int(each) for each in text.split()]
