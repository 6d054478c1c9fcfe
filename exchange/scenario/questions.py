"""The questions that a scenario can ask about the client's own record of an order."""

import re
from decimal import Decimal

from exchange.scenario.patterns import is_number

# Each status, with the other spellings and the OrdStatus (39) that also mean it.
STATUSES = {
    "pending": "a 6 e pending_new pending_cancel pending_replace",
    "new": "0 5 replaced",
    "partly_filled": "1 partially_filled",
    "filled": "2",
    "cancelled": "4 canceled",
    "expired": "c",
    "rejected": "8",
}
QUESTIONS = {
    "filled": "How much of order {} has filled",
    "open": "How much of order {} is open",
    "average_price": "What is the average price of the fills of order {}",
    "status": "What is the status of order {}",
}
_PRICE_TOLERANCE = Decimal("0.00005")  # order systems round an average to four places or more


def understood(about: str, answer: str) -> str | None:
    """Returns the answer in the form that scenarios use, or None if it answers no such question."""
    if about != "status":
        return answer if is_number(answer) else None
    word = re.sub("[ -]", "_", answer.lower())
    return next((name for name, more in STATUSES.items() if word in (name, *more.split())), None)


def form_of(about: str) -> str:
    return f"one of {', '.join(STATUSES)}" if about == "status" else "a number"


def agrees(about: str, answer: str, right: str) -> bool:
    """`right` may list several statuses, with commas between them."""
    if about == "status":
        return answer in right.split(",")
    tolerance = _PRICE_TOLERANCE if about == "average_price" else 0
    return is_number(right) and abs(Decimal(answer) - Decimal(right)) <= tolerance
