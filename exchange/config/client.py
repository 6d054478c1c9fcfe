"""The settings with which a QuickFIX initiator reaches a configured session."""

from pathlib import Path

from exchange.config.schema import Config, SessionTable
from exchange.fix.version import BEGIN_STRINGS, DICTIONARY_FILES, Version


def quickfix_settings(config: Config, session: SessionTable, folder: Path) -> str:
    """`folder` holds the dictionaries, and will hold the client's store and log."""
    files = [folder / name for name in DICTIONARY_FILES[session.fix]]
    if session.fix is Version.FIX50SP2:
        dictionaries = f"TransportDataDictionary={files[0]}\nAppDataDictionary={files[1]}\n"
        dictionaries += "DefaultApplVerID=FIX.5.0SP2"
    else:
        dictionaries = f"DataDictionary={files[0]}"
    return f"""\
[DEFAULT]
ConnectionType=initiator
SocketConnectHost={config.gateway.host}
SocketConnectPort={config.gateway.port}
SocketNodelay=Y
HeartBtInt=30
ReconnectInterval=2
# The venue keeps its sequence numbers until it is asked to reset them, so the client does too.
NonStopSession=Y
FileStorePath={folder / "client-store"}
FileLogPath={folder / "client-log"}

[SESSION]
BeginString={BEGIN_STRINGS[session.fix].decode()}
SenderCompID={session.comp_id}
TargetCompID={config.venue.comp_id}
UseDataDictionary=Y
{dictionaries}
"""
