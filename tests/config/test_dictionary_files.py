"""What `exchange check` says about a member's dictionary."""

import pytest

from exchange.config.files.text import ConfigError
from exchange.config.load import load
from support.process import run
from support.small_dictionary import LAYOUTS, xml
from support.world import venue_toml

GOOD = xml()
USES_C = GOOD.replace('msgtype="D">', 'msgtype="D"><component name="C" required="N"/>')
CYCLE = '<components><component name="C"><component name="C"/></component>'
DECLARED = '<?xml version="1.0" encoding="{}"?>\n<!-- Montréal -->\n' + GOOD


def loaded(folder, content, name="own.xml"):
    (folder / "own.xml").write_bytes(content.encode() if isinstance(content, str) else content)
    (folder / "venue.toml").write_text(venue_toml(sessions={"A": {"dictionary": name}}))
    return load(folder / "venue.toml").sessions[0].dictionary


def report(old, new):
    return xml({"8": LAYOUTS["8"].replace(old, new)})


REFUSED = {
    "not well-formed XML: syntax error: line 1": "tag,name\n",
    "not well-formed XML: no element found": "",
    "not well-formed XML: not well-formed (invalid token): line 2": DECLARED.format("UTF-8").encode(
        "latin-1"
    ),
    "its top element is <repository>": "<repository/>",
    "<fix> has no major and minor": "<fix/>",
    "it has no <header>": '<fix major="4" minor="4"/>',
    "has the field Secret, which <fields> does not": GOOD.replace('3" name="Secret', '3" name="S'),
    "has the component C, which <components> does not": USES_C,
    "the component C contains itself": USES_C.replace("<components>", CYCLE),
    "the group NoNotes has no fields": xml({"D": "11 9010( )"}),
    "has the number 'x', which is no tag": GOOD.replace('"9003"', '"x"'),
    "it is the session layer's": GOOD.replace("<fix ", '<fix type="FIXT" '),
    "it is for FIX 4.3": xml(version="4.3"),
    "is for FIX 5.0SP2, but the session's `fix` is 4.4": xml(version="5.0"),
    "it lacks the message ResendRequest": xml({"2": None}),
    "it has MessageF, but not its answer OrderCancelReject": xml({"9": None}),
    "lacks ExecutionReport, which this session gets": xml(dict.fromkeys("DFGH89")),
    "its header or trailer lacks PossDupFlag (43)": xml({"header": "8 9 35 49 56 34 52 122"}),
    "its header or trailer requires SenderSubID (50)": xml({"header": LAYOUTS["header"] + " 50!"}),
    "Message8 lacks LastPx (31)": report(" 31", ""),
    "Message8 requires DeskCode (9001)": report("9001", "9001!"),
    "ExecType (150) does not allow G, H,": xml(fields="150 ExecType CHAR 0 4 5 8 D F I"),
    "ExecType (150) does not allow I,": xml(fields="150 ExecType CHAR 0 4 5 8 D F G H"),
    "Side (54) does not allow 1, 2": xml(fields="54 Side CHAR B S"),
    "ExecID (17) does not allow E1-1": xml(fields="17 ExecID INT"),
    "MsgType (35) does not allow 9": xml(fields="35 MsgType STRING 0 1 2 3 4 5 A D 8"),
    "the venue reads that tag as Anonymous": xml(fields="6761 Colour INT"),
    "NoMDEntries starts with Secret (9003)": xml({"W": "268( 9003 269 270 271 )"}),
}


@pytest.mark.parametrize("explanation", REFUSED)
def test_a_malformed_or_unsatisfiable_file_is_explained(tmp_path, explanation):
    with pytest.raises(ConfigError) as refusal:
        loaded(tmp_path, REFUSED[explanation])
    assert explanation in str(refusal.value)
    assert "own.xml" in str(refusal.value)


@pytest.mark.parametrize("name", ["none.xml", "folder"])
def test_a_path_that_is_no_file_is_explained(tmp_path, name):
    (tmp_path / "folder").mkdir()
    with pytest.raises(ConfigError, match=rf"dictionary: .*{name}"):
        loaded(tmp_path, GOOD, name)


ACCEPTED = {
    "bom": GOOD.encode("utf-8-sig"),
    "utf-16": DECLARED.format("UTF-16").encode("utf-16"),
    "utf-16 that still declares utf-8": DECLARED.format("UTF-8").encode("utf-16"),
    "latin-1": DECLARED.format("ISO-8859-1").encode("latin-1"),
    "crlf": GOOD.replace("\n", "\r\n"),
    "blank first line": "\n" + DECLARED.format("UTF-8"),
    "only orders": xml(dict.fromkeys("FGH9"), "150 ExecType CHAR 0 4 8 D F G H"),
    "no replaces": xml({"G": None}, "434 CxlRejResponseTo CHAR 1"),
}


@pytest.mark.parametrize("variant", ACCEPTED)
def test_a_trimmed_or_differently_encoded_file_is_read(tmp_path, variant):
    assert {each.field.tag for each in loaded(tmp_path, ACCEPTED[variant]).returned} == {
        9001,
        9002,
        9010,
    }


def test_the_command_explains_the_file(tmp_path):
    loaded(tmp_path, GOOD)
    (tmp_path / "own.xml").write_text(xml({"9": None}))
    status, _, said = run("check", "venue.toml", cwd=tmp_path)
    assert (status, "the venue cannot satisfy" in said) == (2, True)
