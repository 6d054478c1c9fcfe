"""Configures and starts the harness's private venue."""

import json
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from exchange.certify.brokers.identity import Identity
from exchange.resources import VENUES
from exchange.subprocess_venue import SubprocessVenue

OTHER_SIDE = "CERTIFY-OTHER"
MEMBER, COUNTERPARTY = 7, 8


def drop_copy_of(comp_id: str) -> str:
    return f"{comp_id}-COPY"


@contextmanager
def own_venue(folder: Path, broker: Identity) -> Iterator[SubprocessVenue]:
    """Runs a venue with its data in `folder`, so that a resumed run keeps its sequence numbers."""
    token, version = secrets.token_urlsafe(18), broker.version.value
    sessions = [
        {"comp_id": broker.comp_id, "member": MEMBER, "cancel_on_disconnect": True},
        {"comp_id": drop_copy_of(broker.comp_id), "member": MEMBER, "role": "drop-copy"},
        {"comp_id": OTHER_SIDE, "member": COUNTERPARTY},
    ]
    text = (VENUES / "certify.toml").read_text(encoding="utf-8")
    text = text.replace("[venue]\n", f"[venue]\ncomp_id = {json.dumps(broker.target)}\n")
    text += f'\n[admin]\ntoken = "{token}"\n'
    for session in sessions:
        keys = (f"{key} = {json.dumps(value)}\n" for key, value in session.items())
        text += f'\n[[sessions]]\nfix = "{version}"\n{"".join(keys)}'
    (folder / "venue.toml").write_text(text, encoding="utf-8")
    with (folder / "venue.log").open("ab") as log:
        venue = SubprocessVenue(folder / "venue.toml", folder / "data", token, log)
        try:
            yield venue
        finally:
            venue.kill()


def restart(venue: SubprocessVenue) -> None:
    venue.kill()
    venue.start()
