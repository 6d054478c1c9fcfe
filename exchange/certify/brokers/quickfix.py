"""Drives QuickFIX as the scripted broker, with all its validation turned on."""

import threading
from pathlib import Path
from typing import Any

from exchange.bundled import FIX_SPECS
from exchange.certify.brokers.identity import Fields, Identity
from exchange.config.files.text import ConfigError
from exchange.config.quickfix import dictionary_settings
from exchange.fix import tag
from exchange.fix.framing import frame_of
from exchange.fix.version import BEGIN_STRINGS, DICTIONARY_FILES

_TIMEOUT_SECONDS = 10
_SETTINGS = """
[DEFAULT]
ReconnectInterval=1
[SESSION]
ConnectionType=initiator
BeginString={begin_string}
SenderCompID={identity.comp_id}
TargetCompID={identity.target}
SocketConnectHost=127.0.0.1
SocketConnectPort={port}
SocketNodelay=Y
HeartBtInt=30
# The tap accepts no connection while the venue restarts, which can be slow on a busy machine.
LogonTimeout=60
NonStopSession=Y
{dictionaries}
"""


def module() -> Any:
    try:
        import quickfix  # type: ignore[import-untyped, import-not-found, unused-ignore]
    except ImportError as error:
        raise ConfigError("--engine quickfix needs QuickFIX: pip install quickfix") from error
    return quickfix


class QuickFix:
    def __init__(self, port: int, identity: Identity, folder: Path) -> None:
        fix = self._fix = module()
        files = [str(FIX_SPECS / name) for name in DICTIONARY_FILES[identity.version]]
        self._begin_string = BEGIN_STRINGS[identity.version]
        self._dictionaries = [fix.DataDictionary(file) for file in files]
        named = dictionary_settings(identity.version, FIX_SPECS)
        begin_string = self._begin_string.decode()
        file = folder / "quickfix.cfg"
        text = _SETTINGS.format(
            begin_string=begin_string, identity=identity, port=port, dictionaries=named
        )
        file.write_text(text)
        self._session = fix.SessionID(begin_string, identity.comp_id, identity.target)
        self._logged_on = threading.Event()
        # QuickFIX keeps pointers to these, so they must outlive its initiator.
        self._parts = (
            _application(fix, identity, self._logged_on),
            fix.MemoryStoreFactory(),
            fix.SessionSettings(str(file)),
        )
        # In QuickFIX 1.16, the plain SocketInitiator never connects again after a Logout.
        self._initiator = fix.ThreadedSocketInitiator(*self._parts)
        self._initiator.start()

    def send(self, msg_type: str, fields: Fields) -> None:
        """QuickFIX parses the fields, groups and all, and writes them out its own way."""
        body = "".join(f"{n}={value}\x01" for n, value in [(tag.MSG_TYPE, msg_type), *fields])
        text = frame_of(self._begin_string, body.encode()).decode()
        self._logged_on.wait(_TIMEOUT_SECONDS)  # the tap knows of a Logon before QuickFIX does
        self._fix.Session.sendToTarget(
            self._fix.Message(text, *self._dictionaries, False), self._session
        )

    def stop(self) -> None:
        self._initiator.stop(True)
        del self._initiator


def _application(fix: Any, identity: Identity, logged_on: threading.Event) -> Any:
    class Application(fix.Application):  # type: ignore[misc]
        resets = True

        def toAdmin(self, message: Any, _: object) -> None:
            if message.getHeader().getField(tag.MSG_TYPE) == "A":
                for number, value in identity.credentials():
                    message.setField(number, value)
                if self.resets:
                    message.setField(tag.RESET_SEQ_NUM_FLAG, "Y")

        def onLogon(self, _: object) -> None:
            self.resets = False
            logged_on.set()

        def onLogout(self, _: object) -> None:
            logged_on.clear()

        def ignore(self, *_: object) -> None:
            """Does nothing, because the harness checks the messages at the tap."""

        onCreate = fromAdmin = toApp = fromApp = ignore

    return Application()
