"""Runs the client's command, and speaks JSON lines with it if it is an adapter."""

import json
import os
import queue
import signal
import subprocess
import sys
import threading
from contextlib import suppress

from exchange.audit.text import printable
from exchange.certify.adapter.calls import Json

_STOP_SECONDS = 5


class Child:
    """A shell command in its own process group, so that its children are stopped with it."""

    def __init__(self, command: str, environment: dict[str, str], is_adapter: bool) -> None:
        self.option = "--adapter" if is_adapter else "--run"
        self._process = subprocess.Popen(
            command,
            shell=True,
            env=os.environ | environment,
            stdin=subprocess.PIPE if is_adapter else subprocess.DEVNULL,
            stdout=subprocess.PIPE if is_adapter else None,
            process_group=0,
        )
        self._awaited: object = ""  # the id of the call that is being made
        self._replies: queue.Queue[Json | None] = queue.Queue()
        if is_adapter:
            threading.Thread(target=self._read, daemon=True).start()

    def status(self) -> int | None:
        return self._process.poll()

    def answer(self, call: Json) -> Json:
        assert self._process.stdin is not None
        self._awaited = call["id"]
        with suppress(BrokenPipeError, ValueError):  # it has ended, which `_read` finds too
            self._process.stdin.write(json.dumps(call).encode() + b"\n")
            self._process.stdin.flush()
        if (reply := self._replies.get()) is None:
            self._replies.put(None)
            return {"error": "its standard output was closed"}
        return reply

    def stop(self) -> None:
        if self._process.stdin is not None:
            with suppress(BrokenPipeError, subprocess.TimeoutExpired):
                self._process.stdin.close()
                self._process.wait(1)
        for how in (signal.SIGTERM, signal.SIGKILL):
            with suppress(ProcessLookupError, subprocess.TimeoutExpired):  # it may have ended
                os.killpg(self._process.pid, how)
                self._process.wait(_STOP_SECONDS)

    def _read(self) -> None:
        """Any line but the awaited reply is the client's own log, and is passed on."""
        assert self._process.stdout is not None
        with self._process.stdout as lines:
            for line in lines:
                text = line.decode("utf-8-sig", "replace").strip()
                if (reply := _as_object(text)) and str(reply.get("id")) == str(self._awaited):
                    self._awaited = ""
                    self._replies.put(reply)
                elif text:
                    print(f"adapter: {printable(text)}", file=sys.stderr, flush=True)
        self._replies.put(None)


def _as_object(text: str) -> Json:
    try:
        value = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return value if isinstance(value, dict) else {}
