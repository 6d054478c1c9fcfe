"""Rejects a request with a field that the venue can neither honour nor safely ignore."""

from collections.abc import Callable
from typing import Final, final

from exchange.config.schedule import date_of
from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import SECOND, shown
from exchange.fix.version import BEGIN_STRINGS, Version
from exchange.gateway import field_classes
from exchange.gateway.field_classes import FieldClass
from exchange.gateway.orders import decode_dark
from exchange.gateway.orders.decode import OrderRejected, whole
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.enums import Cause
from exchange.state.venue_state import VenueState

_DAY: Final = 86_400 * SECOND
_DAYS_TO_NEXT_WEEKDAY: Final = (1, 1, 1, 1, 3, 2, 1)  # from Monday on
_LONGEST_REGULAR: Final = 5  # days, over a weekend with two holidays
_LATE_SESSIONS: Final = (b"5", b"6", b"7")  # evening, after hours and holiday
_AUCTIONS_AND_LATER: Final = (b"2", b"4", b"5", b"6", b"8", b"9", b"10")

Condition = Callable[[bytes, Message, VenueState], bool]


def _is_future(value: bytes, message: Message, state: VenueState) -> bool:
    """The sender's clock counts too, since it may be a little ahead of the venue's."""
    sent = values.timestamp(message.get(tag.SENDING_TIME))
    return values.timestamp(value) > max(sent + SECOND, state.time)


def _is_later_day(value: bytes, message: Message, state: VenueState) -> bool:
    """The sender may have written the date in UTC, and not in the venue's time zone."""
    sent = values.timestamp(message.get(tag.SENDING_TIME))
    return values.epoch_day(value) > max(sent // _DAY, state.day)


def _hides_quantity(value: bytes, message: Message, state: VenueState) -> bool:
    displayed = whole(message.get(tag.MAX_FLOOR) or message.get(tag.DISPLAY_QTY) or b"0")
    return whole(value) < (displayed or whole(message.get(tag.ORDER_QTY) or b"0"))


def _is_no_stop(value: bytes, message: Message, state: VenueState) -> bool:
    """A stop at market is rejected for its OrdType."""
    return message.get(tag.ORD_TYPE) not in (b"3", b"4") and values.millionths(value) != 0


def _is_no_peg(value: bytes, message: Message, state: VenueState) -> bool:
    return not decode_dark.is_pegged(message) and values.millionths(value) != 0


def _is_special_date(value: bytes, message: Message, state: VenueState) -> bool:
    """Regular settlement is on the next business day, which a holiday may put off."""
    days = values.epoch_day(value) - state.day
    if message.get(tag.SETTL_TYPE) == b"0":
        return not 1 <= days <= _LONGEST_REGULAR
    return days != _DAYS_TO_NEXT_WEEKDAY[date_of(state.day).weekday()]


def _asks_to_locate(value: bytes, message: Message, state: VenueState) -> bool:
    return value == b"Y" and message.get(tag.SIDE) not in (b"1", b"2")


def _is_other_session(value: bytes, message: Message, state: VenueState) -> bool:
    """Only 5.0SP2 gives these values a meaning. Any other is for the parties to agree on."""
    entries = message.entries(tag.NO_TRADING_SESSIONS)
    return (
        message.get(tag.BEGIN_STRING) == BEGIN_STRINGS[Version.FIX50SP2]
        and bool(entries)
        and all(
            each.get(tag.TRADING_SESSION_ID) in _LATE_SESSIONS
            or each.get(tag.TRADING_SESSION_SUB_ID) in _AUCTIONS_AND_LATER
            for each in entries
        )
    )


_CONDITIONS: Final[dict[str, Condition]] = {
    "future": _is_future,
    "later_day": _is_later_day,
    "hides_quantity": _hides_quantity,
    "no_stop": _is_no_stop,
    "no_peg": _is_no_peg,
    "special_date": _is_special_date,
    "short_sale": _asks_to_locate,
    "other_session": _is_other_session,
}


@final
class _Rule:
    def __init__(self, entry: FieldClass) -> None:
        self.why = entry.why
        self._condition = _CONDITIONS[entry.when] if entry.when else None
        self._refused = {each.encode() for each in entry.only}
        self._accepted = {each.encode() for each in entry.unless}
        with_cancels = {each.encode() for each in entry.unless_cancel_on_disconnect}
        self._accepted_with_cancels = self._accepted | with_cancels

    def refuses(
        self, value: bytes, session: MemberSession, message: Message, state: VenueState
    ) -> bool:
        if self._condition is not None:
            return self._condition(value, message, state)
        if self._refused:
            return not self._refused.isdisjoint(value.split(b" "))
        if value in self._accepted:
            return False
        if values.is_decimal(value):  # 0.00 is 0
            return b"%d" % whole(value) not in self._accepted
        cancels = session.settings.cancel_on_disconnect
        accepted = self._accepted_with_cancels if cancels else self._accepted
        return not accepted.issuperset(value.split(b" "))


def _rules() -> dict[bytes, dict[int, list[_Rule]]]:
    rules: dict[bytes, dict[int, list[_Rule]]] = {}
    for entry in field_classes.load():
        for msg_type in entry.messages if entry.kind == "refused" else []:
            by_tag = rules.setdefault(msg_type.encode(), {})
            for number in entry.fields:
                by_tag.setdefault(number, []).append(_Rule(entry))
    return rules


_RULES: Final = _rules()
_NO_RULES: Final[list[_Rule]] = []


def check_fields(
    state: VenueState, session: MemberSession, message: Message, fields: Fields
) -> None:
    """Checks `fields`, which are those of the message itself or of one entry of its groups."""
    if fields.is_plain():
        return
    rules = _RULES[message.type]
    for number, value in fields.unusual():
        for rule in rules.get(number, _NO_RULES):
            if rule.refuses(value, session, message, state):
                field = f"{session.dictionary.label(number)} is {shown(value)}"
                raise OrderRejected(Cause.UNSUPPORTED, f"{field}; {rule.why}")
