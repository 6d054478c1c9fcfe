"""Recognises the separator that a log shows in place of SOH."""

import re
from functools import lru_cache

# These marks are seldom anything but a separator. The punctuation below often is.
_MARKS = (
    rb"\x01|\^A|\\+(?:x01|u0001|001)|#001|(?i:[<\[{]SOH[>\]}]|<0x01>)|%01|&#x?0*1;"
    + "|\N{SYMBOL FOR START OF HEADING}".encode()
    + rb"|\|"
)
_PUNCTUATION = rb"[;,^]|\\+t|#011"
_KNOWN = re.compile(rb"[ \t]*(?:%b|%b)[ \t]*(?=\d|$)|[ \t]+(?=\d)" % (_MARKS, _PUNCTUATION))
_BEGIN_STRING = re.compile(rb"8=FIXT?\.\d\.\d(?:SP\d)?")
_BEFORE_LENGTH = re.compile(rb"([^=]{0,24}?)9=\d")
_IN_FRAGMENT = [
    re.compile(rb"=[^=]*?( {0,8}(?:%b) *)\d+=" % marks) for marks in (rb"\x01", _MARKS)
] + [re.compile(rb"(?<!\d)35=\w{1,2}( *(?:%b) *|[ \t]+)\d+=" % _PUNCTUATION)]


def after_begin_string(text: bytes) -> bytes:
    """Returns the separator of the message that starts `text`, or b"" if the log has lost it."""
    if begin := _BEGIN_STRING.match(text):
        if known := _KNOWN.match(text, begin.end()):
            return known[0]
        if unknown := _BEFORE_LENGTH.match(text, begin.end()):
            return unknown[1]
    return in_fragment(text) or b"\x01"


def in_fragment(text: bytes) -> bytes:
    """Returns the separator of fields with no BeginString.

    Punctuation counts only after MsgType.
    """
    return next((found[1] for form in _IN_FRAGMENT if (found := form.search(text))), b"")


@lru_cache(maxsize=64)
def pattern_of(separator: bytes) -> bytes:
    """Returns a pattern for the separator, which leaves a value its own trailing spaces."""
    mark = separator.strip()
    if not mark:
        return rb"(?:[ \t]{1,40})" if len(separator) > 1 else re.escape(separator)
    before, _, after = separator.partition(mark)
    return rb"(?:[ \t]{0,%d}%b[ \t]{0,%d})" % (len(before), re.escape(mark), 40 * len(after))
