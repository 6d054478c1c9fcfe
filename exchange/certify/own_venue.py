"""Runs the harness's private venue."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import tomli_w

from exchange.certify.venue_plan import VenuePlan
from exchange.subprocess_venue import SubprocessVenue


@contextmanager
def own_venue(folder: Path, plan: VenuePlan) -> Iterator[SubprocessVenue]:
    """Runs a venue with its data in `folder`, so that a resumed run keeps its sequence numbers."""
    token, file = secrets.token_urlsafe(18), folder / "venue.toml"
    file.write_text(tomli_w.dumps(plan.tables | {"admin": {"token": token}}), encoding="utf-8")
    with (folder / "venue.log").open("ab") as log:
        venue = SubprocessVenue(file, folder / "data", token, log)
        try:
            yield venue
        finally:
            venue.kill()


def restart(venue: SubprocessVenue) -> None:
    venue.kill()
    venue.start()
