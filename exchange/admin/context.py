"""Gives each route access to the venue, and to the state that the routes share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Protocol

from fastapi import Depends, HTTPException
from fastapi.requests import HTTPConnection

from exchange.admin.console_session import ConsoleSession
from exchange.admin.metrics import registry_for
from exchange.admin.prompts import CertificationPrompts
from exchange.admin.read_throttle import ReadThrottle
from exchange.audit.presence import PresenceMeter
from exchange.audit.reverse_reader import ReverseReader
from exchange.journal.errors import DataError
from exchange.operations.base import Failed, OperationRejected, atomically
from exchange.operations.reload import Reloaded
from exchange.venue import Venue


class Rounds(Protocol):
    """What the routes need from the driver that runs the venue's rounds."""

    venue: Venue

    def run(self) -> None: ...

    def fail(self, error: Exception) -> None: ...

    def is_running(self) -> bool: ...


# It returns the new venue, and the folder that has the old record unless that was temporary.
Reset = Callable[[], tuple[Venue, Path | None]]


class AdminContext:
    """It belongs to one `Venue`. Whatever exchanges the venue makes a new context too."""

    def __init__(
        self,
        rounds: Rounds,
        fix_port: int,
        note_viewer: Callable[[], None],
        reset: Reset | None = None,
        reload: Callable[[], Reloaded] | None = None,
    ) -> None:
        self.venue = rounds.venue
        self.fix_port = fix_port
        self.note_viewer = note_viewer  # wakes a simulation that has gone idle
        self.session = ConsoleSession(self.venue)
        self.journal_reader = ReverseReader(self.venue.state.journal)
        self.presence_meter = PresenceMeter()
        self.reset = reset  # a node of a cluster has none
        self.reload = reload  # nor this
        self.metrics = registry_for(self.venue)
        self.throttle = ReadThrottle(self._check_not_retired)
        self.prompts = CertificationPrompts()
        self._rounds = rounds
        self._why_retired = ""

    def retire(self, why: str) -> None:
        """Fails the requests that are under way, since the files that they read are about to go."""
        self._why_retired = why

    def _check_not_retired(self) -> None:
        if self._why_retired:
            raise HTTPException(503, self._why_retired)

    def check_running(self) -> None:
        self._check_not_retired()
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
