import sys
from getpass import getpass

from exchange.config import passwords
from exchange.config.files.text import ConfigError


def hash_password() -> None:
    """Read a password, and print the hash to put in the configuration."""
    password = getpass() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
    if not password:
        raise ConfigError("the password is empty")
    print(passwords.hash_password(password))
