"""Opens the venue's ports, before anything is written to the data folder."""

import errno
import resource
import secrets
import socket
import ssl
from contextlib import ExitStack
from dataclasses import dataclass

from exchange.config.files.text import ConfigError
from exchange.config.schema import Config, TlsTable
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


def tls_context(settings: TlsTable | None) -> ssl.SSLContext | None:
    if settings is None:
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    try:
        context.load_cert_chain(settings.certificate, settings.key, password="")
    except OSError as error:
        files = f"{settings.certificate} and {settings.key}"
        problem = f"{files} are not a PEM certificate and its unencrypted key ({error})"
        raise ConfigError(f"gateway.tls: {problem}") from error
    if settings.client_ca:
        context.verify_mode = ssl.CERT_REQUIRED
        try:
            context.load_verify_locations(settings.client_ca)
        except OSError as error:
            problem = f"{settings.client_ca} holds no PEM certificate ({error})"
            raise ConfigError(f"gateway.tls.client_ca: {problem}") from error
    return context


def _raise_file_limit() -> int:
    """Raises the limit on open files as far as is allowed and useful, and returns it."""
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    soft, hard = (_MOST_FILES if each == resource.RLIM_INFINITY else each for each in limits)
    if soft < (wanted := min(hard, _WANTED_FILES)):
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, limits[1]))
    return min(max(soft, wanted), _MOST_FILES)
