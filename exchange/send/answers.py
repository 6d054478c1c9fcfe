"""The answers that each request got from one venue: the log's, or the one that it is sent to.

They are in a temporary database, since a log may be larger than memory.
"""

import sqlite3
from collections.abc import Iterable
from typing import NamedTuple

from exchange.send.messages import FILLED, FILLS, NEW, PARTLY_FILLED, REJECTIONS, Answer

_SCHEMA = """
CREATE TABLE keys (
    session, key, request, run, PRIMARY KEY (session, key, request)
) WITHOUT ROWID;
CREATE TABLE answers (request, session, key, kind, order_id, exec_id, text, line, time);
CREATE INDEX by_request ON answers (request);
"""
_MOST_REPEATS = 16  # of one key, among which an answer's request is looked for
_ACCEPTED = f"kind NOT IN {REJECTIONS}"


def temporary_database(schema: str) -> sqlite3.Connection:
    """SQLite keeps 2 MB of it in memory, and the rest in a file that it has already unlinked."""
    database = sqlite3.connect("", isolation_level=None)
    database.executescript(f"PRAGMA temp_store = FILE; PRAGMA journal_mode = OFF; {schema} BEGIN;")
    return database


class Outcome(NamedTuple):
    """All the answers to one request."""

    kinds: tuple[str, ...] = ()  # each once, in the order in which they first came
    text: str = ""  # the last Text
    first_line: int = 0
    last_time: int = 0

    def is_rejected(self) -> bool:
        return bool(self.kinds) and self.kinds[0] in REJECTIONS

    def is_accepted(self) -> bool:
        return bool(self.kinds) and self.kinds[0] not in REJECTIONS

    def is_like(self, other: "Outcome") -> bool:
        """Some venues send no New for an order that trades or is cancelled at once."""
        return (set(self.kinds) - {NEW} or set(self.kinds)) == (
            set(other.kinds) - {NEW} or set(other.kinds)
        )


class Execution(NamedTuple):
    """Describes a report without its ExecID, such as the second fill of an order."""

    key: str
    kinds: tuple[str, ...]
    position: int


class Answers:
    def __init__(self) -> None:
        self._db = temporary_database(_SCHEMA)

    def close(self) -> None:
        self._db.close()

    def expect(self, request: int, session: int, keys: Iterable[str], run: int = 0) -> None:
        """`run` counts the session's resets, after each of which a key may be used again."""
        rows = [(session, key, request, run) for key in keys]
        self._db.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?, ?, ?)", rows)

    def forget(self, request: int, session: int, keys: Iterable[str]) -> None:
        rows = [(session, key, request) for key in keys]
        self._db.executemany("DELETE FROM keys WHERE session = ? AND key = ? AND request = ?", rows)
        self._db.execute("DELETE FROM answers WHERE request = ?", (request,))

    def add(self, session: int, answer: Answer, line: int = 0, time: int = 0) -> int | None:
        """Notes the answer, and returns its request. An answer to no known request is left out."""
        found = [(each, key) for key in answer.keys for each in self.requests_with(session, key)]
        if not found:
            return None
        request, key = found[0] if len(found) == 1 else self._likeliest(found, answer)
        text = answer.text if answer.kind != NEW else ""
        row = (
            request,
            session,
            key,
            answer.kind,
            answer.order_id,
            answer.exec_id,
            text,
            line,
            time,
        )
        self._db.execute("INSERT INTO answers VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", row)
        return request

    def requests_with(self, session: int, key: str) -> list[int]:
        """Returns the latest request with this key, and then those before it in its run."""
        query = """SELECT request, run FROM keys WHERE session = ? AND key = ?
            ORDER BY request DESC LIMIT ?"""
        rows = self._db.execute(query, (session, key, _MOST_REPEATS)).fetchall()
        return [request for request, run in rows if run == rows[0][1]]

    def outcome(self, request: int) -> Outcome:
        kinds: dict[str, None] = {}
        last_text, first_line, last_time = "", 0, 0
        query = "SELECT kind, text, line, time FROM answers WHERE request = ? ORDER BY rowid"
        for kind, text, line, time in self._db.execute(query, (request,)):
            kinds[kind] = None
            last_text, first_line, last_time = text or last_text, first_line or line, time
        if FILLED in kinds:
            kinds.pop(PARTLY_FILLED, None)
        return Outcome(tuple(kinds), last_text, first_line, last_time)

    def order_id(self, request: int, key: str) -> str:
        """Returns the OrderID in the answers to a request, or "" if they have none."""
        query = "SELECT order_id FROM answers WHERE request = ? AND key = ? AND order_id != ''"
        row = self._db.execute(query, (request, key)).fetchone()
        return row[0] if row else ""

    def key_for_order(self, session: int, order_id: str, line: int) -> str:
        """Returns the key of the ClOrdID that an order had at this line, or "" if it is unknown."""
        row = self._nearest("order_id", order_id, session, line, _ACCEPTED)
        return row[2] if row else ""

    def execution(self, session: int, exec_id: str, line: int) -> Execution | None:
        if (row := self._nearest("exec_id", exec_id, session, line, "1")) is None:
            return None
        rowid, request, key, kind = row
        kinds = FILLS if kind in FILLS else (kind, kind)
        query = """SELECT count(*) FROM answers
            WHERE request = ? AND key = ? AND kind IN (?, ?) AND rowid < ?"""
        (position,) = self._db.execute(query, (request, key, *kinds, rowid)).fetchone()
        return Execution(key, kinds, position)

    def exec_id(self, request: int, execution: Execution) -> str:
        query = """SELECT exec_id FROM answers WHERE request = ? AND key = ? AND kind IN (?, ?)
            ORDER BY rowid LIMIT 1 OFFSET ?"""
        values = (request, execution.key, *execution.kinds, execution.position)
        row = self._db.execute(query, values).fetchone()
        return row[0] if row else ""

    def _nearest(
        self, column: str, value: str, session: int, line: int, condition: str
    ) -> tuple[int, int, str, str] | None:
        """Finds the last such answer before the line or, failing that, the first one after it."""
        # Most logs never need these indexes.
        self._db.execute(f"CREATE INDEX IF NOT EXISTS by_{column} ON answers ({column}, line)")
        select = f"""SELECT rowid, request, key, kind FROM answers
            WHERE {column} = ? AND session = ? AND key LIKE '11=%' AND {condition}"""
        for side in ("line <= ? ORDER BY line DESC", "line > ? ORDER BY line"):
            query = f"{select} AND {side} LIMIT 1"
            if row := self._db.execute(query, (value, session, line)).fetchone():
                return row[0], row[1], row[2], row[3]
        return None

    def _likeliest(self, found: list[tuple[int, str]], answer: Answer) -> tuple[int, str]:
        """A first answer is for the oldest that has none, and a later one for the last accepted."""
        outcomes = {each: self.outcome(each[0]) for each in found}
        waiting = sorted(each for each in found if not outcomes[each].kinds)
        accepted = [each for each in found if outcomes[each].is_accepted()]
        return [*(accepted + waiting if answer.kind in FILLS else waiting + accepted), *found][0]
