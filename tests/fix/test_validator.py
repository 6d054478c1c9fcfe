"""The independent validator must be able to fail."""

import pytest

from support.small_dictionary import xml
from support.validator import Validator
from support.wire import frame

HEADER = "35=8|34=1|49=V|56=A|52=20260302-15:00:00.000|"
BODY = "55=ABC|54=1|9010=2|9011=a|9012=b|9011=c|37=1|17=E|150=0|39=0|151=1|14=0|6=0|"


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("", "", None),
        ("35=8", "35=W", "message type W is unknown"),
        ("6=0|", "6=0|779=x|", "779 is not allowed"),
        ("6=0|", "6=0|112=x|", "112 is not allowed"),
        ("6=0|", "6=0|43=Y|", "43 is out of place"),
        ("17=E|", "", "17 is missing"),
        ("49=V|", "", "49 is missing"),
        ("17=E|", "17=E|17=E|", "17 is repeated"),
        ("17=E", "17=", "17= is no STRING"),
        ("54=1", "54=5", "54=5 is not listed"),
        ("151=1", "151=1e3", "151=1e3 is no QTY"),
        ("9010=2", "9010=1", "group 9010 has 2 entries"),
        ("9011=a|9012=b", "9012=b|9011=a", "group 9010 must start with 9011"),
        ("37=1", "453=1|452=1|447=D|448=x|37=1", "448 must come before 447"),
        ("55=ABC|54=1", "54=1|55=ABC", "55 must come before 54"),
    ],
)
def test_it_names_what_is_wrong(tmp_path, old, new, problem):
    (tmp_path / "own.xml").write_text(xml())
    message = frame((HEADER + BODY).replace(old, new))
    assert Validator(tmp_path / "own.xml").problem(message, in_order=True) == problem


@pytest.mark.parametrize(("required", "problem"), [("Y", "9003 is missing"), ("N", None)])
def test_a_components_field_is_required_only_if_the_component_is(tmp_path, required, problem):
    component = '<component name="C"><field name="Secret" required="Y"/></component>'
    text = xml().replace("<components>", f"<components>{component}")
    text = text.replace('msgtype="8">', f'msgtype="8"><component name="C" required="{required}"/>')
    (tmp_path / "own.xml").write_text(text)
    validator = Validator(tmp_path / "own.xml")
    assert validator.problem(frame(HEADER + BODY)) == problem
    assert validator.problem(frame(HEADER + BODY).replace(b"ABC", b"ABD")) == "the frame is wrong"
