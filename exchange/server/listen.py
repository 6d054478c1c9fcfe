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

_BACKLOG = 1024
_WANTED_FILES = 10_240


@dataclass(frozen=True)
class Doors:
    """How the venue is reached."""

    fix: socket.socket
    admin: socket.socket
    tls: ssl.SSLContext | None
    token: str


def open_doors(config: Config, stack: ExitStack) -> Doors:
    _raise_file_limit()
    gateway, admin = config.gateway, config.admin
    return Doors(
        stack.enter_context(listen(gateway.host, gateway.port, "FIX", "--fix-port")),
        stack.enter_context(listen(admin.host, admin.port, "HTTP", "--admin-port")),
        tls_context(gateway.tls),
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


def _raise_file_limit() -> None:
    """The usual 256 or 1,024 would run out before the gateway's own limits do."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _WANTED_FILES if hard == resource.RLIM_INFINITY else min(hard, _WANTED_FILES)
    if 0 <= soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
