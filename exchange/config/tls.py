"""Loads the certificates with which a FIX port speaks TLS."""

import ssl

from exchange.config.files.text import ConfigError
from exchange.config.schema import TlsTable


def tls_context(settings: TlsTable | None, where: str = "gateway.tls") -> ssl.SSLContext | None:
    """`where` says, for an error, where the user named the files."""
    if settings is None:
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    try:
        context.load_cert_chain(settings.certificate, settings.key, password="")
    except OSError as error:
        files = f"{settings.certificate} and {settings.key}"
        problem = f"{files} are not a PEM certificate and its unencrypted key ({error})"
        raise ConfigError(f"{where}: {problem}") from error
    if settings.client_ca:
        context.verify_mode = ssl.CERT_REQUIRED
        try:
            context.load_verify_locations(settings.client_ca)
        except OSError as error:
            problem = f"{settings.client_ca} holds no PEM certificate ({error})"
            raise ConfigError(f"{where}.client_ca: {problem}") from error
    return context
