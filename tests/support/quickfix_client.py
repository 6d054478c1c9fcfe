"""A real QuickFIX initiator with all its validation on."""

import os
import queue
from pathlib import Path

import quickfix as fix

from exchange.bundled import FIX_SPECS
from exchange.config.quickfix import quickfix_settings
from support.wire import BEGIN, Msg, frame

# Set this to a folder of QuickFIX's own dictionaries to validate against those instead.
DICTIONARIES = Path(os.environ.get("QUICKFIX_SPECS", FIX_SPECS))


class Initiator(fix.Application):
    def __init__(self, folder, config, comp_id, port, password=None, threaded=False, logged=False):
        super().__init__()
        session = next(each for each in config.sessions if each.comp_id == comp_id)
        self.version, self.password = session.fix.value, password
        self.rejects, self.heard = [], set()
        self._inbox, self._events = queue.Queue(), queue.Queue()
        self._dictionaries = []
        text = quickfix_settings(config, session, folder)
        text = text.replace("Port=9878", f"Port={port}").replace("Interval=2", "Interval=1")
        text = text.replace(f"Dictionary={folder}", f"Dictionary={DICTIONARIES}")
        (folder / f"{comp_id}.cfg").write_text(text)
        self._settings = fix.SessionSettings(str(folder / f"{comp_id}.cfg"))
        self._store = fix.FileStoreFactory(self._settings)
        # In QuickFIX 1.16, only the threaded one connects again after a Logout.
        kind = fix.ThreadedSocketInitiator if threaded else fix.SocketInitiator
        self._log = [fix.FileLogFactory(self._settings)] if logged else []
        self._initiator = kind(self, self._store, self._settings, *self._log)

    def __enter__(self):
        self._initiator.start()
        return self

    def __exit__(self, *_):
        self._initiator.stop()
        del self._initiator  # its session must be gone before the same one is made again

    def wait_for(self, event):
        while self._events.get(timeout=30) != event:
            pass

    def send(self, kind, body):
        """QuickFIX parses the body with the venue's dictionary, and writes it out its own way."""
        text = frame(
            f"35={kind}|{body}|".replace("<now>", "20260302-15:00:00"), BEGIN[self.version]
        )
        if not self._dictionaries:
            names = {"4.2": ["FIX42"], "4.4": ["FIX44"], "5.0SP2": ["FIXT11", "FIX50SP2"]}
            paths = [str(FIX_SPECS / f"{name}.xml") for name in names[self.version]]
            self._dictionaries = [fix.DataDictionary(path) for path in paths]
        message = fix.Message(text.decode(), *self._dictionaries, False)
        fix.Session.sendToTarget(message, self.session)

    def take(self, number=1):
        return [self._inbox.get(timeout=30) for _ in range(number)]

    def ask(self, kind, body, answers=1):
        self.send(kind, body)
        return self.take(answers)

    def onCreate(self, session):
        self.session = fix.SessionID(*(each.getValue() for each in _parts(session)))

    def onLogon(self, session):
        self._events.put("logon")

    def onLogout(self, session):
        self._events.put("logout")

    def toAdmin(self, message, session):
        kind = message.getHeader().getField(35)
        if kind == "A" and self.password:
            message.setField(554, self.password)
        self.toApp(message, session)

    def toApp(self, message, session):
        if message.getHeader().getField(35) in "3j":
            self.rejects.append(message.toString())

    def fromAdmin(self, message, session):
        heard = Msg(message.toString().encode())
        self.heard.add(heard.type)
        if heard.type == "3" or 112 in heard:
            self._inbox.put(heard)

    def fromApp(self, message, session):
        heard = Msg(message.toString().encode())
        self.heard.add(heard.type)
        self._inbox.put(heard)


def _parts(session):
    return session.getBeginString(), session.getSenderCompID(), session.getTargetCompID()
