"""Names the faults. `exchange ctl` imports this module, so it must not import the venue."""

from enum import StrEnum
from typing import Final

from exchange.fix.faults import Damage


class FaultName(StrEnum):
    """A fault that the operator can inject into a session.

    `lose` drops messages, `garble` gives them a wrong checksum, `duplicate` sends them again with
    PossDupFlag, `repeat` sends them again without it, and `split` cuts them into several packets.
    `disconnect` cuts the connection with no Logout, `test-request` sends TestRequests,
    `sequence-reset` skips sequence numbers, and `throttle` rejects requests as throttled.
    """

    LOSE = Damage.LOSE.value
    GARBLE = Damage.GARBLE.value
    DUPLICATE = Damage.DUPLICATE.value
    SPLIT = Damage.SPLIT.value
    REPEAT = Damage.REPEAT.value
    DISCONNECT = "disconnect"
    TEST_REQUEST = "test-request"
    SEQUENCE_RESET = "sequence-reset"
    THROTTLE = "throttle"


WIRE_FAULTS: Final = [damage.value for damage in Damage]
