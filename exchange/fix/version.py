"""The FIX versions that the venue speaks."""

from enum import Enum
from typing import Final


class Version(Enum):
    FIX42 = "4.2"
    FIX44 = "4.4"
    FIX50SP2 = "5.0SP2"


BEGIN_STRINGS: Final = {
    Version.FIX42: b"FIX.4.2",
    Version.FIX44: b"FIX.4.4",
    Version.FIX50SP2: b"FIXT.1.1",
}
BY_BEGIN_STRING: Final = {begin: version for version, begin in BEGIN_STRINGS.items()}

# The session layer's file comes first.
DICTIONARY_FILES: Final = {
    Version.FIX42: ("FIX42.xml",),
    Version.FIX44: ("FIX44.xml",),
    Version.FIX50SP2: ("FIXT11.xml", "FIX50SP2.xml"),
}

APPL_VER_50SP2: Final = b"9"
# FIX 5.0, its service packs and FIX Latest share their messages, so all are served as 5.0 SP2.
APPL_VERS_SERVED: Final = (b"7", b"8", APPL_VER_50SP2, b"10")
