"""`exchange decode` on logs as people paste and ship them."""

import gzip
import json
import textwrap

import pytest

from exchange.audit.fix_decode import format_message
from exchange.audit.logs import messages_in_log
from support.process import run
from support.wire import checksummed, frame

HEAD = "34=2|49=A|56=EXCHANGE|52=20260302-15:00:00|"
FIELDS = "11=a|21=1|55=ABC|54=1|60=20260302-15:00:00|38=100|40=2|44=10|110=100|"
ORDER = frame(f'35=D|{HEAD}{FIELDS}58=FIX it, "now"; or a^b|')
SEPARATORS = ["\x01", "|", " | ", "| ", "<SOH>", "[SOH]", "^A", "^", "\\x01", "\\u0001", "\\001"]
SEPARATORS += ["#001", "\u2401", ";", "; ", ",", ", ", "\t", " ", "~", "<1>", "\xa6", "_x0001_"]
every_separator = pytest.mark.parametrize("separator", [each.encode() for each in SEPARATORS])


def logon(secret, tag=554):
    length = {96: 95, 91: 90, 1402: 1401, 1404: 1403}.get(tag)
    fields = b"%d=%d\x01" % (length, len(secret)) if length else b""
    body = f"35=A|{HEAD}98=0|108=30|".replace("|", "\x01").encode()
    body += fields + b"%d=%b\x01141=Y\x01" % (tag, secret)
    return checksummed(b"8=FIX.4.4\x019=%d\x01%b" % (len(body), body))


LOGON = logon(b"s3cret")


def found(log):
    return list(messages_in_log(log.splitlines()))


def said(log):
    return "\n".join(line for message in found(log) for line in format_message(message))


@every_separator
@pytest.mark.parametrize(
    "form",
    [
        b"%b\n%b",
        b"%b%b",
        b"12:00:00,1 | INFO ^A; pid=7 | %b | took=3, 8=9\r\nnoise\r\n12:00:01%b (sent)",
        b"in: \"%b\", out: '%b'",
    ],
)
def test_the_messages_are_restored(separator, form):
    for end in (None, -1):  # with and without the last separator
        shown = tuple(each[:end].replace(b"\x01", separator) for each in (LOGON, ORDER))
        assert found(form % shown) == [LOGON, ORDER]


@every_separator
def test_a_message_may_take_several_lines(separator):
    text = (LOGON + ORDER).replace(b"\x01", separator)
    for width in range(20, 130):
        lines = [text[at : at + width] for at in range(0, len(text), width)]
        assert found(b"\n".join(lines)) == [LOGON, ORDER], width
    assert found((LOGON + ORDER).replace(b"\x01", separator + b"\n")) == [LOGON, ORDER]


def test_a_field_to_a_line_and_wrapping_at_spaces():
    for separator in (b"\n", b"\r\n    ", b"\n12:00:00 INFO "):
        assert found((LOGON + ORDER).replace(b"\x01", separator)) == [LOGON, ORDER]
    for separator in (" ", " | "):
        text = ORDER.decode().replace("\x01", separator)
        wrapped = textwrap.fill(text, 60, subsequent_indent="  ", break_on_hyphens=False)
        assert found(wrapped.encode()) == [ORDER]


def test_escapes_are_undone():
    message = frame(f'35=D|{HEAD}{FIELDS}58=caf\xe9 "a\\b"\n|')
    line = json.dumps({"message": message.decode("latin-1"), "level": "a|b"})
    for log in (line, json.dumps(line), repr(message)):
        assert found(log.encode()) == [message]
    assert found(message) == [message]


def test_xml_entities_are_undone_whatever_their_size():
    message = frame(f"35=D|{HEAD}{FIELDS}58=a<b &#{'9' * 5000};|")
    assert found(message.replace(b"<", b"&lt;").replace(b"\x01", b"&#1;")) == [message]


def test_a_log_that_was_saved_in_another_encoding():
    message = frame(f"35=D|{HEAD}{FIELDS}58=caf\xc3\xa9|")
    assert found(message.decode().encode("cp1252")) == [message]


@every_separator
def test_real_faults_are_reported(separator):
    faults = {
        ORDER[:-4] + b"000\x01": f"CheckSum (10) should be {ORDER[-4:-1].decode()}",
        ORDER.replace(b"38=100", b"38=1000"): "but CheckSum (10) is not there",
        ORDER[:60]: "shorter than its BodyLength",
        frame(f"35=D|{HEAD}{FIELDS}99=x|"): "StopPx (99) is 'x'",
    }
    for message, problem in faults.items():
        text = said((message + b"\nnoise\n" + ORDER).replace(b"\x01", separator))
        (reported,) = [line for line in text.splitlines() if line.startswith("  !")]
        assert (problem in reported, text.count("NewOrderSingle")) == (True, 2)


@pytest.mark.parametrize("separator", [*(each.encode() for each in SEPARATORS), b"", b"=", b"\n"])
@pytest.mark.parametrize("tag", [554, 925, 96, 91, 1402, 1404])
def test_passwords_are_masked(separator, tag):
    inner = separator.replace(b"\x01", b"|").replace(b"\n", b" ")
    for secret in (b"QQ", b"QQ ZZ", b"QQ%bZZ" % inner, b"QQ%b44=ZZ" % inner):
        message = logon(secret, tag)
        for form in (message, message[:-4] + b"000\x01", message[:-8], message[15:]):
            text = said(form.replace(b"\x01", separator))
            assert "QQ" not in text and "ZZ" not in text, text


def test_a_password_among_other_separators_is_masked():
    text = said(frame(f"35=A|{HEAD}98=0|108=30 554=s3cret|"))
    assert ("s3cret" in text, text.count("554=***")) == (False, 2)


def test_a_password_that_the_log_has_masked_is_no_fault():
    for tag in (554, 96):
        assert "!" not in said(logon(b"s3cret", tag).replace(b"s3cret", b"***"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_command_reads_any_encoding_and_gzip(tmp_path, encoding, pack):
    log = (LOGON + b"\r\n" + ORDER).decode().replace("\x01", " | ").encode(encoding)
    assert run("decode", cwd=tmp_path, stdin=pack(log)) == (
        0,
        f"{said(LOGON)}\n\n{said(ORDER)}\n\n",
        "",
    )


def test_gzip_that_is_cut_short(tmp_path):
    status, _, errors = run("decode", cwd=tmp_path, stdin=gzip.compress(ORDER)[:-9])
    assert (status, "standard input: the gzip data is damaged" in errors) == (2, True)
