"""Defines who a scripted client logs on as, and what the harness can ask it to do."""

from dataclasses import dataclass, field
from typing import Protocol

from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.version import Version

Fields = list[tuple[int, str]]


@dataclass(frozen=True)
class Identity:
    """The CompIDs, FIX version and password with which a client logs on."""

    comp_id: str
    target: str
    version: Version
    password: str | None = field(default=None, repr=False)

    def credentials(self) -> Fields:
        if not self.password:
            return []
        if self.version is not Version.FIX42:
            return [(tag.PASSWORD, self.password)]
        length = specs.load(FIX_SPECS, self.version).fields[tag.RAW_DATA].length_tag
        return [(length, str(len(self.password.encode()))), (tag.RAW_DATA, self.password)]


class ScriptedClient(Protocol):
    """A client that the harness drives. It keeps its session alive, and logs on again by itself."""

    def send(self, msg_type: str, fields: Fields) -> None: ...

    def stop(self) -> None: ...
