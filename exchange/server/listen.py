"""Opens the venue's ports, before anything is written to the data folder."""

import errno
import resource
import secrets
import socket
from contextlib import ExitStack
from dataclasses import dataclass

from exchange.config.files.text import ConfigError
from exchange.config.schema import Config
from exchange.config.tls import tls_context
from exchange.server.acceptor import Port

_BACKLOG = 1024
_WANTED_FILES = 10_240
_MOST_FILES = 1 << 16
_OWN_FILES = 48  # kept free for the journal, the event loop and the like
_NODE_FILES = 6
_FEWEST_SOCKETS = 16
_MOST_HTTP = 512
_HTTP_IDLE_SECONDS = 10


@dataclass(frozen=True)
class Listeners:
    """The venue's two listening ports, and the token for its HTTP API."""

    fix: Port
    admin: Port
    token: str


def open_listeners(config: Config, stack: ExitStack, nodes: int = 0) -> Listeners:
    """A cluster's process passes its number of `nodes`.

    It needs files for each node, and more sockets for relayed sessions.
    """
    gateway, admin, limit = config.gateway, config.admin, _raise_file_limit()
    spare = limit - _OWN_FILES - nodes * _NODE_FILES
    if spare < _FEWEST_SOCKETS:
        needed = limit - spare + _FEWEST_SOCKETS
        raise ConfigError(f"the limit on open files is {limit}; raise it with ulimit -n {needed}")
    most_http = min(_MOST_HTTP, spare // 4)
    most_fix = (spare - most_http) // (3 if nodes else 1)
    fix = stack.enter_context(listen(gateway.host, gateway.port, "FIX", "--fix-port"))
    http = stack.enter_context(listen(admin.host, admin.port, "HTTP", "--admin-port"))
    # The gateway times a Logon itself, and says why it rejects one. The acceptor's timeouts are for
    # connections that the gateway never sees.
    timeout = gateway.logon_timeout_seconds
    return Listeners(
        Port("FIX", fix, most_fix, 2 * timeout + 2, tls_context(gateway.tls), timeout),
        Port("HTTP", http, most_http, _HTTP_IDLE_SECONDS),
        admin.token or secrets.token_urlsafe(18),
    )


def listen(host: str, port: int, purpose: str, flag: str) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            cause = f"the port is already in use; stop what holds it, or choose another with {flag}"
        else:
            cause = str(error.strerror).partition(" (while")[0]
        raise ConfigError(f"cannot listen for {purpose} on {host}:{port}: {cause}") from error


def _raise_file_limit() -> int:
    """Raises the limit on open files as far as is allowed and useful, and returns it."""
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    soft, hard = (_MOST_FILES if each == resource.RLIM_INFINITY else each for each in limits)
    if soft < (wanted := min(hard, _WANTED_FILES)):
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, limits[1]))
    return min(max(soft, wanted), _MOST_FILES)
