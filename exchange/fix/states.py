"""The states of a FIX session, and the transitions between them."""

from enum import Enum
from typing import Final


class State(Enum):
    OFFLINE = "offline"
    ACTIVE = "active"
    RECOVERING = "recovering"  # waiting for the peer to fill a gap
    LEAVING = "leaving"  # we sent Logout and wait for the answer
    LOGGED_OUT = "logged out"  # ended in good order; the connection is to be closed
    FAILED = "failed"  # ended on an error or a timeout; the connection is to be closed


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
        Trigger.FAULT: State.LOGGED_OUT,  # we had already asked to end it
        Trigger.DISCONNECT: State.OFFLINE,
    },
    State.LOGGED_OUT: {Trigger.DISCONNECT: State.OFFLINE},
    State.FAILED: {Trigger.DISCONNECT: State.OFFLINE},
}
