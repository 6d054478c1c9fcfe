"""What a client of the harness needs in order to log on, and what the harness needs of it."""

from dataclasses import dataclass, field
from typing import Protocol

from exchange.fix import specs, tag
from exchange.fix.version import Version
from exchange.resources import FIX_SPECS

Fields = list[tuple[int, str]]


@dataclass(frozen=True)
class Identity:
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
    """It keeps its session alive by itself, and logs on again whenever that ends."""

    def send(self, msg_type: str, fields: Fields) -> None: ...

    def stop(self) -> None: ...
