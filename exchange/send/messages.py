"""Tells requests from answers, says which request an answer is for, and names its kind.

A key is a field that both have, such as "11=A7".
"""

from dataclasses import dataclass

from exchange.client.initiator import Pairs
from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.fix.values import readable

# Types that are in neither set, such as TradeCaptureReport, may go either way.
CLIENT_TYPES = frozenset("D E F G H K L M Q V Z a c e g i q s t u v x z AB AC AD AF AN BE".split())
VENUE_TYPES = frozenset("8 9 N X Y b d f h r w y AA AI AO AP AQ BF".split())

NEW = "New"
PARTLY_FILLED = "Partly filled"
FILLED = "Filled"
REJECTED = "Rejected"
SESSION_REJECT = "Reject"
BUSINESS_REJECT = "BusinessMessageReject"
CANCEL_REJECT = "OrderCancelReject"
STATUS = "Status"
FILLS = (PARTLY_FILLED, FILLED)
REJECTIONS = (REJECTED, SESSION_REJECT, BUSINESS_REJECT, CANCEL_REJECT)

_TRAD_SES_REQ_ID = 335
_ID_TAGS = {
    msg_type: number
    for number, types in {
        tag.CL_ORD_ID: "D E F G q s t u AB AC 8 9 r",
        tag.MASS_STATUS_REQ_ID: "AF",
        tag.MD_REQ_ID: "V W Y",
        tag.SECURITY_REQ_ID: "c x d y",
        tag.SECURITY_STATUS_REQ_ID: "e f",
        _TRAD_SES_REQ_ID: "g h",
        tag.QUOTE_ID: "i Z b",
        tag.TRADE_REPORT_ID: "AE AR",
    }.items()
    for msg_type in types.split()
}
# By ExecType, and by OrdStatus for the values that they share.
_REPORTS = {
    "0": NEW,
    "1": PARTLY_FILLED,
    "2": FILLED,
    "4": "Canceled",
    "5": "Replaced",
    "7": "Stopped",
    "8": REJECTED,
    "9": "Suspended",
    "C": "Expired",
    "D": "Restated",
    "G": "Trade correction",
    "H": "Trade cancel",
}
_EXEC_TYPES_BY_TRANS_TYPE = {"1": "H", "2": "G", "3": "I"}
_OTHER_ANSWERS = {
    "3": SESSION_REJECT,
    "9": CANCEL_REJECT,
    "j": BUSINESS_REJECT,
    "r": "OrderMassCancelReport",
    "W": "Snapshot",
    "Y": REJECTED,
    "b": "Acknowledged",
    "AR": "Acknowledged",
    "d": "Security list",
    "y": "Security list",
    "f": "SecurityStatus",
    "h": "TradingSessionStatus",
}
_REJECTS_IF = {
    "r": (tag.MASS_CANCEL_RESPONSE, ("0",)),
    "b": (tag.QUOTE_STATUS, ("5",)),
    "AR": (tag.TRD_RPT_STATUS, ("1",)),
    "d": (tag.SECURITY_RESPONSE_TYPE, ("5", "6")),
    "y": (tag.SECURITY_REQUEST_RESULT, ("1", "2", "3", "4", "5")),
}


@dataclass(frozen=True)
class Answer:
    kind: str
    keys: list[str]  # the likeliest first
    order_id: str
    exec_id: str
    text: str


def key_of(number: int, value: bytes | str) -> str:
    return f"{number}={value if isinstance(value, str) else readable(value)}"


def request_keys(msg_type: str, fields: Pairs) -> list[str]:
    """Returns the keys by which answers other than a Reject name this request."""
    if msg_type == "H":
        return [STATUS + key_of(n, v) for n, v in fields if n in (tag.CL_ORD_ID, tag.ORDER_ID)]
    id_tag = _ID_TAGS.get(msg_type)
    return [key_of(number, value) for number, value in fields if number == id_tag]


def unique_tag(msg_type: str, fields: Pairs) -> int:
    """Returns the tag of the request's own id if no other request may have that id, or else 0."""
    number = _ID_TAGS.get(msg_type, 0)
    if msg_type == "V" and (tag.SUBSCRIPTION_REQUEST_TYPE, b"1") in fields:
        return number
    return number if number in (tag.CL_ORD_ID, tag.TRADE_REPORT_ID) else 0


def is_always_answered(msg_type: str, fields: Pairs) -> bool:
    if (tag.SUBSCRIPTION_REQUEST_TYPE, b"2") in fields:
        return False
    return msg_type == "H" or (msg_type in _ID_TAGS and msg_type not in ("i", "Z", "W", "AR"))


def answer_in(message: Reply) -> Answer | None:
    """Returns None for what settles nothing, such as a pending report or a market data update."""
    kind = _report_kind(message) if message.type == "8" else _OTHER_ANSWERS.get(message.type)
    if kind is None:
        return None
    number, values = _REJECTS_IF.get(message.type, (0, ()))
    if message.get(number) in values:
        kind = REJECTED
    ids = message.get(tag.ORDER_ID), message.get(tag.EXEC_ID)
    return Answer(kind, _answer_keys(message, kind), *ids, message.get(tag.TEXT))


def _report_kind(report: Reply) -> str | None:
    status = report.get(tag.ORD_STATUS)
    exec_type = _EXEC_TYPES_BY_TRANS_TYPE.get(report.get(tag.EXEC_TRANS_TYPE))
    exec_type = exec_type or report.get(tag.EXEC_TYPE, status)  # FIX 4.0 has no ExecType
    if tag.MASS_STATUS_REQ_ID in report:
        return STATUS
    if exec_type == "I":
        return f"{STATUS}: {_REPORTS.get(status, 'other').lower()}"
    if exec_type == "F":
        return FILLED if status == "2" or report.get(tag.LEAVES_QTY) == "0" else PARTLY_FILLED
    return _REPORTS.get(exec_type)


def _answer_keys(message: Reply, kind: str) -> list[str]:
    if message.type in ("3", "j"):
        return [key_of(tag.MSG_SEQ_NUM, message.get(tag.REF_SEQ_NUM).lstrip("0"))]
    if kind.startswith(f"{STATUS}:"):
        names = [(tag.CL_ORD_ID, tag.ORIG_CL_ORD_ID), (tag.CL_ORD_ID,) * 2, (tag.ORDER_ID,) * 2]
        return [STATUS + key_of(asked, message[n]) for asked, n in names if n in message]
    number = tag.MASS_STATUS_REQ_ID if kind == STATUS else _ID_TAGS[message.type]
    return [key_of(number, message.get(number))]
