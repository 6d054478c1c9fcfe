"""The states of a session, and every way between them."""

from enum import Enum
from typing import Final


class State(Enum):
    OFFLINE = "offline"
    ACTIVE = "active"
    RECOVERING = "recovering"  # waiting for the peer to fill a gap
    LEAVING = "leaving"  # we sent Logout and wait for the answer
    LOGGED_OUT = "logged out"  # over, in good order; the connection is to be closed
    FAILED = "failed"  # over, on an error or a timeout; likewise


class Trigger(Enum):
    LOGON = "logon"
    GAP_FOUND = "gap found"
    GAP_FILLED = "gap filled"
    LOGOUT_SENT = "logout sent"
    LOGOUT_DONE = "logout done"
    FAULT = "fault"
    DISCONNECT = "disconnect"


TRANSITIONS: Final = {
    State.OFFLINE: {
        Trigger.LOGON: State.ACTIVE,
        Trigger.FAULT: State.FAILED,
    },
    State.ACTIVE: {
        Trigger.LOGON: State.ACTIVE,
        Trigger.GAP_FOUND: State.RECOVERING,
        Trigger.LOGOUT_SENT: State.LEAVING,
        Trigger.LOGOUT_DONE: State.LOGGED_OUT,
        Trigger.FAULT: State.FAILED,
        Trigger.DISCONNECT: State.OFFLINE,
    },
    State.RECOVERING: {
        Trigger.LOGON: State.ACTIVE,
        Trigger.GAP_FILLED: State.ACTIVE,
        Trigger.LOGOUT_SENT: State.LEAVING,
        Trigger.LOGOUT_DONE: State.LOGGED_OUT,
        Trigger.FAULT: State.FAILED,
        Trigger.DISCONNECT: State.OFFLINE,
    },
    State.LEAVING: {
        Trigger.LOGOUT_DONE: State.LOGGED_OUT,
        Trigger.FAULT: State.LOGGED_OUT,  # it was ending anyway, at our wish
        Trigger.DISCONNECT: State.OFFLINE,
    },
    State.LOGGED_OUT: {Trigger.DISCONNECT: State.OFFLINE},
    State.FAILED: {Trigger.DISCONNECT: State.OFFLINE},
}
