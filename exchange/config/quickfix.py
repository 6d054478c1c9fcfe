"""The settings with which a QuickFIX initiator reaches a configured session."""

from pathlib import Path

from exchange.config.schema import Config, SessionTable
from exchange.fix.version import BEGIN_STRINGS, DICTIONARY_FILES, Version

# A venue that listens on every address is reached at this one.
LOOPBACK_FOR_WILDCARD = {"0.0.0.0": "127.0.0.1", "::": "::1"}

ENGINES = ("QuickFIX", "QuickFIX/J", "QuickFIX/n", "QuickFIX/Go")
# What each engine's stock dictionary refuses from a session that has no `dictionary`.
STOCK_REFUSALS = {
    (Version.FIX44, "QuickFIX/J"): "a mass quote's acknowledgement with 368=99",
    (Version.FIX44, "QuickFIX/n"): "most symbol suffixes (65), and the reasons 368=99 and 751=99",
    (Version.FIX44, "QuickFIX/Go"): (
        "most symbol suffixes (65), PutOrCall (201), and a trade report's drop copy (797)"
    ),
    (Version.FIX50SP2, "QuickFIX/J"): "every snapshot (779)",
    (Version.FIX50SP2, "QuickFIX/n"): "every snapshot (779), and the order of a contract's fields",
    (Version.FIX50SP2, "QuickFIX/Go"): "every snapshot (779), and the order of a contract's fields",
}


def address(host: str, port: int) -> str:
    """Returns the address at which a client reaches a listener on `host`."""
    return host_and_port(LOOPBACK_FOR_WILDCARD.get(host, host), port)


def host_and_port(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def dictionary_settings(version: Version, folder: Path, own: str = "") -> str:
    """`own` is the name of a member's own dictionary, which takes the application's place."""
    files = [folder / name for name in DICTIONARY_FILES[version]]
    if own:
        files[-1] = folder / own
    if version is not Version.FIX50SP2:
        return f"DataDictionary={files[0]}"
    named = f"TransportDataDictionary={files[0]}\nAppDataDictionary={files[1]}"
    return f"{named}\nDefaultApplVerID=FIX.5.0SP2"


def quickfix_settings(config: Config, session: SessionTable, folder: Path) -> str:
    """`folder` holds the dictionaries, and will hold the client's store and log."""
    own = "" if session.dictionary is None else session.dictionary.path.name
    needs = {
        f"# {own} is your own dictionary. It must be the same as the venue's copy.": own,
        "ResetOnLogon=Y": session.reset_on_logon,
        "# Set Password (554) on the Logon in toAdmin; in FIX 4.2, RawData (96).": session.password,
        "# This port speaks TLS: use an SSL initiator.": config.gateway.tls,
    }
    more = "".join(f"{line}\n" for line, needed in needs.items() if needed)
    return f"""\
[DEFAULT]
ConnectionType=initiator
SocketConnectHost={config.gateway.host}
SocketConnectPort={config.gateway.port}
SocketNodelay=Y
HeartBtInt=30
ReconnectInterval=2
# The venue resets no sequence numbers by the time of day, unless it is configured to.
NonStopSession=Y
# The store keeps the sequence numbers. If you delete the venue's data folder, delete this too.
FileStorePath={folder / "client-store"}
FileLogPath={folder / "client-log"}

[SESSION]
BeginString={BEGIN_STRINGS[session.fix].decode()}
SenderCompID={session.comp_id}
TargetCompID={config.venue.comp_id}
UseDataDictionary=Y
{dictionary_settings(session.fix, folder, own)}
{more}"""
