"""Writes a BusinessMessageReject (j), for a request that has no reject message of its own."""

from enum import Enum

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import MAX_ID
from exchange.gateway.sessions.member_session import MemberSession


class BusinessReason(Enum):
    OTHER = b"0"
    UNKNOWN_ID = b"1"
    UNKNOWN_SECURITY = b"2"
    UNSUPPORTED_MESSAGE = b"3"
    UNAVAILABLE = b"4"
    NOT_AUTHORIZED = b"6"


def reject(
    session: MemberSession, message: Message, reason: BusinessReason, text: str, now: int
) -> None:
    session.business_rejects[reason.name] = session.business_rejects.get(reason.name, 0) + 1
    known = session.dictionary.fields[tag.BUSINESS_REJECT_REASON].allows(reason.value)
    body = session.body
    body.raw(message.return_route())
    body.number(tag.REF_SEQ_NUM, message.seq)
    body.text(tag.REF_MSG_TYPE, message.type)
    body.optional(tag.BUSINESS_REJECT_REF_ID, _reference(message))
    body.text(tag.BUSINESS_REJECT_REASON, (reason if known else BusinessReason.OTHER).value)
    body.text(tag.TEXT, text.encode())
    session.send(b"j", now)


def rejects_long_id(session: MemberSession, message: Message, number: int, now: int) -> bool:
    """Rejects the message if the field is too long, and returns whether it did.

    This is for a query, whose own answer would repeat the id and has no code for this error.
    """
    if len(message.get(number)) <= MAX_ID:
        return False
    text = f"{session.dictionary.label(number)} is longer than {MAX_ID} bytes"
    reject(session, message, BusinessReason.OTHER, text, now)
    return True


def _reference(message: Message) -> bytes:
    ids = (
        tag.CL_ORD_ID,
        tag.CROSS_ID,
        tag.QUOTE_ID,
        tag.TRADE_REPORT_ID,
        tag.MD_REQ_ID,
        tag.MASS_STATUS_REQ_ID,
        tag.SECURITY_REQ_ID,
        tag.SECURITY_STATUS_REQ_ID,
        tag.TRAD_SES_REQ_ID,
        tag.EXEC_ID,
    )
    found = next((message.get(each) for each in ids if message.get(each)), b"")
    return found if len(found) <= MAX_ID else b""
