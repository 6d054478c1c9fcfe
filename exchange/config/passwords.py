"""Passwords and the admin token: plain, hashed, or held in the environment."""

import hashlib
import hmac
import os
import re
import secrets
from dataclasses import dataclass, field

_HASH = re.compile(r"scrypt:([0-9a-f]{32}):([0-9a-f]{64})")


@dataclass(frozen=True)
class Password:
    digest: bytes = field(repr=False)
    salt: bytes = field(default=b"", repr=False)

    @classmethod
    def parse(cls, setting: str) -> "Password":
        setting = from_environment(setting)
        if match := _HASH.fullmatch(setting):
            return cls(bytes.fromhex(match[2]), bytes.fromhex(match[1]))
        if setting.startswith("scrypt:"):
            raise ValueError("this is not a whole hash from `exchange hash-password`")
        if not setting:
            raise ValueError("it is empty; leave the key out for a session with no password")
        return cls(_digest(setting.encode(), b""))

    def is_slow(self) -> bool:
        """A hash takes tens of milliseconds to check, on purpose."""
        return bool(self.salt)

    def matches(self, offered: bytes) -> bool:
        return hmac.compare_digest(_digest(offered, self.salt), self.digest)


def from_environment(setting: str) -> str:
    """Returns the variable's value if the setting is env:NAME, and otherwise the setting itself."""
    name = setting.removeprefix("env:")
    if name == setting:
        return setting
    if not re.fullmatch(r"[!-<>-~]+", name):
        raise ValueError("env: must be followed by the name of an environment variable")
    if not (value := os.environ.get(name)):
        state = "not set" if value is None else "empty"
        raise ValueError(f"the environment variable {name} is {state}")
    if re.search("[\ud800-\udfff]", value):
        raise ValueError(f"the environment variable {name} is not valid UTF-8")
    return value


def read_token(setting: str) -> str:
    """The token goes in an HTTP header, so it must be printable ASCII with no spaces."""
    token = from_environment(setting)
    if not re.fullmatch(r"[!-~]+", token):
        what = "it" if token == setting else f"the value of {setting.removeprefix('env:')}"
        raise ValueError(f"{what} must be printable ASCII characters, with no spaces")
    return token


def hash_password(password: str) -> str:
    salt = secrets.token_bytes(16)
    return f"scrypt:{salt.hex()}:{_digest(password.encode(), salt).hex()}"


def _digest(password: bytes, salt: bytes) -> bytes:
    if not salt:
        return hashlib.sha256(password).digest()  # so that not even the length shows in the timing
    return hashlib.scrypt(password, salt=salt, n=1 << 14, r=8, p=1, dklen=32)
