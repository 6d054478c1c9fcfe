"""The routes' way to the venue."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, HTTPException, Request

from exchange.journal.errors import DataError
from exchange.operations.base import Refused
from exchange.venue import Venue


@dataclass(frozen=True)
class Controls:
    venue: Venue
    commit: Callable[[], None]
    fail: Callable[[Exception], None]
    is_running: Callable[[], bool]

    def check_running(self) -> None:
        if not self.is_running():
            raise HTTPException(503, "the venue has stopped")

    @contextmanager
    def acting(self) -> Iterator[Venue]:
        """Whatever is done within has been journalled by the time that it ends."""
        self.check_running()
        try:
            yield self.venue
        except (Refused, DataError):
            raise  # these come before any change
        except Exception as error:
            self.fail(error)
            raise
        finally:
            self.commit()
        self.check_running()


async def _controls(request: Request) -> Controls:
    controls: Controls = request.app.state.controls
    return controls


At = Annotated[Controls, Depends(_controls)]
