"""Supplies the ids and required fields of the requests that the harness sends."""

import secrets
from itertools import count

from exchange.bundled import FIX_SPECS
from exchange.certify.brokers.engine import timestamp
from exchange.certify.brokers.identity import Fields
from exchange.fix import specs, tag
from exchange.fix.version import Version

_RUN = secrets.token_hex(3)
_NUMBERS = count(1)


def new_id() -> str:
    """Returns a request id that neither this run nor an earlier one has used."""
    return f"cert-{_RUN}-{next(_NUMBERS)}"


def completed(msg_type: str, fields: Fields, version: Version) -> Fields:
    """Adds TransactTime where it is required, and drops the fields that this FIX version lacks."""
    dictionary = specs.load(FIX_SPECS, version)
    layout = dictionary.messages.get(msg_type.encode())
    slot = None if layout is None else layout.slot(tag.TRANSACT_TIME)
    timed = [(tag.TRANSACT_TIME, timestamp())] if slot is not None and slot.required else []
    return [pair for pair in fields if pair[0] in dictionary.fields] + timed
