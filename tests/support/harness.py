"""Runs `exchange certify client` in a process of its own."""

import re
import subprocess
from contextlib import contextmanager

import pytest

from exchange.certify.brokers.identity import Identity
from exchange.certify.wire.address import Address
from exchange.fix.version import Version
from support.process import COMMAND, ENVIRONMENT


@contextmanager
def harness(folder, kind, *arguments):
    """Yields the command's process, and a client that is logging on to it."""
    command = [*COMMAND, "certify", "client", "--fix-port", "0", *arguments]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=folder, env=ENVIRONMENT, **pipes) as process:
        port = int(read_until(process, r"FIX +127.0.0.1:(\d+)")[1])
        url, token = read_until(process, r"Console +(\S+)/#token=(\S+)").groups()
        identity = Identity("BROKER1", "EXCHANGE", Version.FIX44)
        client = kind(Address("127.0.0.1", port), identity, url, token)
        try:
            yield process, client
        finally:
            process.terminate()
            client.stop()


def read_until(process, pattern):
    said = []
    for line in process.stdout:
        said.append(line)
        if found := re.search(pattern, line):
            return found
    pytest.fail(f"{pattern!r} never came, only {said}")


def type_in(process, text):
    print(text, file=process.stdin, flush=True)
