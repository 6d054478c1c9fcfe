import pytest

from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.dictionary import Format
from exchange.fix.parser import Parser
from exchange.fix.version import Version
from support.wire import frame

SAMPLES = {
    Format.CHAR: "A",
    Format.FLAG: "N",
    Format.TIMESTAMP: "20260302-15:00:00",
    Format.DATE: "20260302",
    Format.MONTH: "202603",
    Format.TIME: "15:00:00",
}


def everything(layout):
    """Every field once, and one entry of every group. A 1 also serves as each data length."""
    fields = ""
    for number, slot in layout.slots.items():
        choices = [choice.decode() for choice in slot.field.choices]
        value = "1" if slot.group else choices[0] if choices else SAMPLES.get(slot.field.form, "1")
        if number not in (8, 9, 35, 10):
            fields += f"{number}={value}|" + (everything(slot.group) if slot.group else "")
    return fields


@pytest.mark.parametrize("version", Version)
def test_every_field_and_group_of_every_message_is_accepted(version):
    dictionary = specs.load(FIX_SPECS, version)
    for kind, layout in dictionary.messages.items():
        message = frame(
            f"35={kind.decode()}|{everything(layout)}", dictionary.begin_string.decode()
        )
        assert Parser(dictionary, 10).parse(message).fault is None, layout.name


def test_the_tag_constants_are_the_dictionaries():
    known = {
        (field.name.upper(), number)
        for version in Version
        for number, field in specs.load(FIX_SPECS, version).fields.items()
    }
    constants = {(n.replace("_", ""), v) for n, v in vars(tag).items() if isinstance(v, int)}
    assert len(constants) > 100
    assert constants <= known
