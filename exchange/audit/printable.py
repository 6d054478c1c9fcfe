"""Keeps a member's text from acting on the terminal that shows it."""

import json
from collections.abc import Callable


def _code(character: str) -> str:
    return f"\\x{ord(character):02x}" if character <= "\xff" else ascii(character)[1:-1]


def printable(text: str, keep: str = "", escape: Callable[[str], str] = _code) -> str:
    """With an escape such as \\x1b for each control, or other character that does not show."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in keep else escape(c) for c in text)


def printable_json(value: object) -> str:
    """It decodes to `value` unchanged. By itself, `json` leaves DEL, C1 and overrides raw."""
    return printable(json.dumps(value, ensure_ascii=False), escape=lambda c: json.dumps(c)[1:-1])
