"""Gives each route access to the venue, and to the state that the routes share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated, Protocol

from fastapi import Depends, HTTPException
from fastapi.requests import HTTPConnection

from exchange.admin.console_session import ConsoleSession
from exchange.admin.prompts import CertificationPrompts
from exchange.admin.read_throttle import ReadThrottle
from exchange.audit.reverse_reader import ReverseReader
from exchange.journal.errors import DataError
from exchange.operations.base import Failed, OperationRejected, atomically
from exchange.venue import Venue


class Rounds(Protocol):
    """What the routes need from the driver that runs the venue's rounds."""

    venue: Venue

    def run(self) -> None: ...

    def fail(self, error: Exception) -> None: ...

    def is_running(self) -> bool: ...


class AdminContext:
    def __init__(self, rounds: Rounds, fix_port: int, note_viewer: Callable[[], None]) -> None:
        self.venue = rounds.venue
        self.fix_port = fix_port
        self.note_viewer = note_viewer  # wakes a simulation that has gone idle
        self.session = ConsoleSession(self.venue)
        self.journal_reader = ReverseReader(self.venue.state.journal)
        self.throttle = ReadThrottle()
        self.prompts = CertificationPrompts()
        self._rounds = rounds

    def check_running(self) -> None:
        if not self._rounds.is_running():
            raise HTTPException(503, "the venue has stopped")

    @contextmanager
    def transaction(self) -> Iterator[Venue]:
        """Lets a route change the venue atomically.

        On the way out it runs a round, so the change is in the journal before the route answers.
        """
        self.check_running()
        try:
            with atomically(self.venue):
                yield self.venue
        except (OperationRejected, DataError, Failed):
            raise
        except Exception as error:  # the rollback failed, so the venue must stop
            self._rounds.fail(error)
            raise
        finally:
            self._rounds.run()
        self.check_running()


async def _context(request: HTTPConnection) -> AdminContext:
    context: AdminContext = request.app.state.context
    return context


Admin = Annotated[AdminContext, Depends(_context)]
