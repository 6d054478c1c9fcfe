"""Routes that tell a member how to connect."""

from pathlib import Path
from typing import get_args

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse

from exchange.admin.choices import GroundName, PhaseName, StageName
from exchange.admin.context import Admin
from exchange.admin.destinations import Ask, Nodes, sent_to
from exchange.audit.text import identity_text
from exchange.bundled import FIX_SPECS
from exchange.config.fields import CompId, FixVersion
from exchange.config.internal_sessions import INTERNAL_SESSIONS
from exchange.config.quickfix import (
    ENGINES,
    LOOPBACK_FOR_WILDCARD,
    STOCK_REFUSALS,
    quickfix_settings,
)
from exchange.config.schema import SessionTable
from exchange.fix.version import DICTIONARY_FILES, Version
from exchange.gateway.sessions.registry import guest_dictionary
from exchange.operations.base import NotFound
from exchange.operations.fault_names import FaultName

router = APIRouter(prefix="/console")


@router.get("/venue")
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def describe_venue(admin: Admin, request: Request) -> dict[str, object]:
    config = admin.venue.config
    return {
        "comp_id": config.venue.comp_id,
        "identity": identity_text(admin.venue.state.first_start),
        "host": _host(admin, request),
        "port": admin.fix_port,
        "tls": config.gateway.tls is not None,
        "guests": config.gateway.admit_guests,
        "time_zone": str(config.venue.time_zone),
        "adjustable": config.venue.clock == "adjustable",
        "books": [book.id for book in config.books],
        "sessions": {each.comp_id: each.fix.value for each in config.sessions},
        "own_sessions": INTERNAL_SESSIONS,
        "phases": get_args(PhaseName),
        "stages": get_args(StageName),
        "grounds": get_args(GroundName),
        "faults": list(FaultName),
        "dictionaries": {version.value: files for version, files in DICTIONARY_FILES.items()},
        "session_dictionaries": {
            each.comp_id: each.dictionary.path.name for each in config.sessions if each.dictionary
        },
        "guest_dictionaries": {
            each.version.value: each.path.name for each in config.gateway.guest_dictionaries
        },
        "venue_tags": [each.comp_id for each in config.sessions if each.venue_tags],
        "stock_refusals": {
            version.value: {each: STOCK_REFUSALS.get((version, each)) for each in ENGINES}
            for version in Version
        },
    }


@router.get("/client.cfg", response_class=PlainTextResponse)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def client_settings(admin: Admin, request: Request, comp_id: CompId, fix: FixVersion) -> str:
    config = admin.venue.config
    session = next((each for each in config.sessions if each.comp_id == comp_id), None)
    if session is None:
        if comp_id in INTERNAL_SESSIONS or not config.gateway.admit_guests:
            raise NotFound(f"{comp_id} may not log on to this venue")
        # A guest resets at each logon, because its venue is often temporary and forgets the
        # sequence numbers.
        session = SessionTable.model_construct(
            comp_id=comp_id, fix=fix, reset_on_logon=True, dictionary=guest_dictionary(config, fix)
        )
    address = {"host": _host(admin, request), "port": admin.fix_port}
    gateway = config.gateway.model_copy(update=address)
    return quickfix_settings(config.model_copy(update={"gateway": gateway}), session, Path())


@router.get("/dictionaries/{name}", response_class=PlainTextResponse)
@sent_to(Nodes.GATEWAYS, Ask.FIRST)
async def dictionary(name: str) -> bytes:
    if all(name not in files for files in DICTIONARY_FILES.values()):
        raise NotFound(f"there is no dictionary {name}")
    return (FIX_SPECS / name).read_bytes()


def _host(admin: Admin, request: Request) -> str:
    host = admin.venue.config.gateway.host
    return (
        (request.url.hostname or LOOPBACK_FOR_WILDCARD[host])
        if host in LOOPBACK_FOR_WILDCARD
        else host
    )
