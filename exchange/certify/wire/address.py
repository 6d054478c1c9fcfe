"""Connects to a venue, with or without TLS, and reads from sockets without blocking."""

import socket
import ssl
from dataclasses import dataclass

_TIMEOUT_SECONDS = 10


@dataclass(frozen=True)
class Address:
    host: str
    port: int
    tls: ssl.SSLContext | None = None

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def connect(self) -> socket.socket:
        plain = prepared(socket.create_connection((self.host, self.port), _TIMEOUT_SECONDS))
        return plain if self.tls is None else self.tls.wrap_socket(plain, server_hostname=self.host)


def prepared(connection: socket.socket) -> socket.socket:
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connection.settimeout(_TIMEOUT_SECONDS)
    return connection


def read(connection: socket.socket) -> bytes | None:
    """Returns the bytes that have arrived, if any, or None once the connection has ended."""
    data = b""
    connection.setblocking(False)
    try:
        while more := connection.recv(1 << 16):
            data += more
    except (BlockingIOError, ssl.SSLWantReadError):
        return data
    except OSError:
        return data or None
    finally:
        connection.settimeout(_TIMEOUT_SECONDS)
    return data or None
