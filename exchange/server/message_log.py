"""The optional log of a session's messages, one to a line, as QuickFIX writes it."""

import re
from pathlib import Path
from urllib.parse import quote

import structlog

from exchange.audit.messages import messages_in
from exchange.audit.text import printable
from exchange.containment import LOSSES, note_fault
from exchange.fix.writer import Writer
from exchange.journal.entries import Entry

log = structlog.get_logger()

_UNUSUAL = re.compile(rb"[^\x01 -~]")
_KEPT = "\x01" + bytes(range(0xA0, 0x100)).decode("ascii", "surrogateescape")  # Latin-1 letters


class MessageLog:
    def __init__(self, folder: Path, comp_ids: list[str]) -> None:
        self._folder = folder
        self._paths = {comp_id: folder / f"{quote(comp_id, safe='')}.log" for comp_id in comp_ids}
        self._stamps = Writer(9)
        self._failing: set[str] = set()

    def write(self, batch: list[Entry]) -> None:
        try:
            self._write(batch)
        except Exception as error:
            note_fault("report", error)

    def _write(self, batch: list[Entry]) -> None:
        lines: dict[str, list[bytes]] = {}
        for message in messages_in(batch, self._paths):
            self._stamps.time(0, message.time)
            stamp = self._stamps.take()[len(b"0=") : -1]
            frame = _as_text(message.frame)
            lines.setdefault(message.session, []).append(b"%b : %b\n" % (stamp, frame))
        for comp_id, written in lines.items():
            try:
                self._folder.mkdir(exist_ok=True)
                # Opened anew each time, so that the file can be rotated or removed at will.
                with self._paths[comp_id].open("ab") as file:
                    file.writelines(written)
            except OSError as error:
                # The journal has these messages too, so trading need not stop.
                LOSSES["message_log_lines"] += len(written)
                if comp_id not in self._failing:
                    file_name = str(self._paths[comp_id])
                    log.error("cannot write a message log", file=file_name, reason=error.strerror)
                self._failing.add(comp_id)
            else:
                self._failing.discard(comp_id)


def _as_text(frame: bytes) -> bytes:
    """Escapes the bytes that cannot be printed. `exchange decode` undoes these escapes."""
    if not _UNUSUAL.search(frame):
        return frame
    text = frame.replace(b"\n", b"\\n").replace(b"\r", b"\\r").decode(errors="surrogateescape")
    return printable(text, _KEPT, _byte_codes).encode(errors="surrogateescape")


def _byte_codes(character: str) -> str:
    return "".join(f"\\x{byte:02x}" for byte in character.encode(errors="surrogateescape"))
