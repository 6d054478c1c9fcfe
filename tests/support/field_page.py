"""Writes docs/fields.md from the classes of the fields. `make format` runs it."""

import textwrap
from pathlib import Path

from exchange.gateway import field_classes

PAGE = Path(__file__).parents[2] / "docs" / "fields.md"

_OPENING = """# What the venue does with each field

You may send any standard field of a [supported message](fix.md#messages). The venue does one of
three things with it:

- It **refuses** a field if ignoring it would trade something, somewhere or at some time that you
  did not mean. It rejects the request, or the one entry of a mass quote, and says why in Text (58).
- It **honours** a field, as the [rules of engagement](fix.md) describe. It rejects a value that it
  cannot honour.
- It ignores a field that is **harmless**.

For example, the venue rejects an order with SettlType 63=1 (cash), and accepts 63=0 (regular).

The Messages column gives values of MsgType (35), such as D for a NewOrderSingle. A row applies to
those of its messages that have the field, in any FIX version. The fields inside a repeating group
have the class of the group, unless they are listed themselves. This page is generated from
`fix_specs/field_classes.toml`, which the venue itself reads.
"""
_CONDITIONS = {
    "future": "It is not in the future.",
    "later_day": "It is not a later day.",
    "hides_quantity": "It is no less than the order displays anyway.",
    "special_date": "It is the next weekday or, with SettlType 63=0, up to five days ahead.",
    "short_sale": "It is N, or the order is no short sale.",
    "other_session": "Always, unless each entry has one of 5.0SP2's standard values for an "
    "auction, post-trading, the evening, after hours or a holiday.",
    "no_stop": "The order is a stop, or the value is 0.",
    "no_peg": "The order is a peg, or the value is 0.",
}


def _fields(entry):
    return ", ".join(f"{name} ({number})" for number, name in entry.fields.items())


def _accepted(entry):
    if entry.only:
        return f"It has none of the values {' '.join(entry.only)}."
    if entry.when:
        return _CONDITIONS[entry.when]
    text = f"Its value is {' or '.join(entry.unless)}." if entry.unless else "Never."
    if len(entry.unless) > 5:
        text = f"Each of its values is one of {' '.join(entry.unless)}."
    if more := entry.unless_cancel_on_disconnect:
        text += f" A session with `cancel_on_disconnect` may also send {' and '.join(more)}."
    return text


def _table(heading, columns, rows):
    lines = [f"## {heading}", "", f"| {' | '.join(columns)} |", "|---" * len(columns) + "|"]
    return "\n".join([*lines, *(f"| {' | '.join(row)} |" for row in rows), ""])


def text():
    entries = {kind: [] for kind in field_classes.KINDS}
    for entry in field_classes.load():
        entries[entry.kind].append(entry)
    refused = [
        (
            _fields(each),
            " ".join(each.messages),
            _accepted(each),
            f"{each.why[0].upper()}{each.why[1:]}.",
        )
        for each in entries["refused"]
    ]
    honoured = [(_fields(each), " ".join(each.messages), each.why) for each in entries["honoured"]]
    harmless = [
        textwrap.fill(f"**In {' '.join(each.messages)}.** {each.why}", 100)
        + f"\n\n{textwrap.fill(_fields(each), 100)}\n"
        for each in entries["harmless"]
    ]
    return "\n".join(
        [
            _OPENING,
            _table("Refused", ["Fields", "Messages", "When it is accepted", "Why not"], refused),
            _table("Honoured", ["Fields", "Messages", "Use"], honoured),
            "## Harmless\n",
            *harmless,
        ]
    )


if __name__ == "__main__":
    PAGE.write_text(text())
