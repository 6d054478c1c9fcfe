"""Sends the FIX fields that you type, and prints the whole messages in both directions.

Run: python examples/talk.py BROKER1 [--fix 4.2] [--port 9878]

Type one message a line, such as 35=A|98=0|108=0|141=Y. The script adds the header and the
checksum, and writes the current time in place of the value `now`. It is not a FIX engine: it
sends nothing that you did not type, not even a Heartbeat. docs/tutorial.md uses it.
"""

import argparse
import re
import socket
import sys
import threading
from contextlib import suppress
from datetime import UTC, datetime

SOH = "\x01"
TYPED = re.compile(r"35=\w+(\|\d+=[^|]*)*")
WHOLE_MESSAGE = re.compile(rb".*?\x0110=\d{3}\x01", re.S)


def build(typed: str, version: str, sender: str, target: str, number: int) -> bytes:
    now = f"{datetime.now(UTC):%Y%m%d-%H:%M:%S.%f}"[:-3]
    msg_type, *fields = (re.sub("=now$", f"={now}", field) for field in typed.split("|"))
    header = [msg_type, f"49={sender}", f"56={target}", f"34={number}", f"52={now}"]
    body = "".join(field + SOH for field in header + fields).encode()
    message = f"8=FIX.{version}{SOH}9={len(body)}{SOH}".encode() + body
    return message + f"10={sum(message) % 256:03d}{SOH}".encode()


class Session:
    """Counts the messages that it sends, across as many connections as it makes."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.next_number = 1
        self.connection: socket.socket | None = None
        self.printing = threading.Lock()

    def send(self, typed: str) -> None:
        options = self.options
        # The venue allows 10 s for a Logon, so connect only once there is something to send.
        connection = self.connection or self.connect()
        if "141=Y" in typed.split("|"):
            self.next_number = 1
        message = build(typed, options.fix, options.comp_id, options.target, self.next_number)
        self.next_number += 1
        self.show("sent", message)
        connection.sendall(message)

    def connect(self) -> socket.socket:
        connection = socket.create_connection((self.options.host, self.options.port))
        self.connection = connection
        threading.Thread(target=self.listen, args=[connection], daemon=True).start()
        return connection

    def listen(self, connection: socket.socket) -> None:
        unread = b""
        with connection, suppress(ConnectionError):
            while data := connection.recv(65536):
                unread += data
                while message := WHOLE_MESSAGE.match(unread):
                    self.show("received", message[0])
                    unread = unread[message.end() :]
        self.connection = None
        self.show("disconnected")

    def show(self, what: str, message: bytes = b"") -> None:
        text = message.decode(errors="replace").replace(SOH, "|")
        with self.printing:
            print(f"{self.options.comp_id} {what:8} {text}".rstrip(), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Sends the FIX fields that you type.")
    parser.add_argument("comp_id", help="your SenderCompID")
    parser.add_argument("--fix", choices=["4.2", "4.4"], default="4.4")
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--port", type=int, default=9878)
    parser.add_argument("--target", default="EXCHANGE", help="the venue's CompID")
    options = parser.parse_args()
    session = Session(options)
    for line in sys.stdin:
        typed = line.strip().removesuffix("|")
        if TYPED.fullmatch(typed):
            try:
                session.send(typed)
            except OSError as error:
                print(f"Cannot reach {options.host}:{options.port}: {error}", file=sys.stderr)
        elif typed:
            print("Type tag=value fields with | between them, starting with 35.", file=sys.stderr)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        main()
