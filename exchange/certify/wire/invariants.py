"""Checks the rules of FIX that hold in every scenario."""

import re

from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.fix.message import SESSION_TYPES
from exchange.fix.parser import Parser, problem_with

_TO_SECONDS = len("YYYYMMDD-HH:MM:SS")
_BODY_LENGTH = 9
_LAST_MSG_SEQ_NUM_PROCESSED = 369
_RENEWED = {_BODY_LENGTH, tag.POSS_DUP_FLAG, tag.SENDING_TIME, tag.ORIG_SENDING_TIME, tag.CHECK_SUM}
_RENEWED.add(_LAST_MSG_SEQ_NUM_PROCESSED)  # engines stamp it on whatever they send
_UNKNOWN_TAG = re.compile("is not defined in|has no place here")
_OWN_TAG_ADVICE = " For tags of your own, give --dictionary or --ignore-unknown-tags."


class Invariants:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._sent: dict[str, dict[int, Reply]] = {"broker": {}, "venue": {}}
        self._highest = {"broker": 0, "venue": 0}
        self._cl_ord_ids: set[str] = set()

    def reset(self, sender: str) -> None:
        """Notes that the sender's numbers start again."""
        self._sent[sender].clear()
        self._highest[sender] = 0

    def check(self, sender: str, frame: bytes, message: Reply | None) -> str:
        """Returns the rule that the message breaks and what to fix, or "" if it breaks none."""
        if (fault := problem_with(frame, self._parser)) or message is None:
            problem = f"The {sender} sent a message that is not valid FIX: {fault}."
            return problem + _OWN_TAG_ADVICE * bool(_UNKNOWN_TAG.search(fault))
        if message.type == "3":
            refused, why = message.get(tag.REF_SEQ_NUM), message.get(tag.TEXT, "no reason given")
            advice = " It is valid: check the client's dictionary." if sender == "broker" else ""
            return f"The {sender} rejected message {refused}: {why}.{advice}"
        return self._check_seq_num(sender, message) or self._check_cl_ord_id(sender, message)

    def _check_seq_num(self, sender: str, message: Reply) -> str:
        seq, sent = int(message[tag.MSG_SEQ_NUM]), self._sent[sender]
        highest, first = self._highest[sender], sent.setdefault(seq, message)
        self._highest[sender] = max(highest, seq)
        is_reset = message.type == "4" and message.get(tag.GAP_FILL_FLAG) != "Y"
        if seq > highest or is_reset or message.type == "5":
            return ""
        if message.type == "A":
            return (
                f"The {sender} logged on with MsgSeqNum (34) {seq}, after it had used {highest}. "
                "Keep the sequence numbers from one connection to the next."
            )
        if message.get(tag.POSS_DUP_FLAG) != "Y":
            return (
                f"The {sender} sent MsgSeqNum (34) {seq} again without PossDupFlag (43)=Y. "
                "Set that, and OrigSendingTime (122), on every message that is resent."
            )
        if message.type.encode() in SESSION_TYPES or message is first:
            return ""
        if _body(message) != _body(first):
            return f"The {sender} changed message {seq} in resending it. Resend it as it was."
        first_sent = first.get(tag.ORIG_SENDING_TIME) or first.get(tag.SENDING_TIME)
        if not message.get(tag.ORIG_SENDING_TIME, first_sent).startswith(first_sent[:_TO_SECONDS]):
            return (
                f"The {sender} resent message {seq} with the wrong OrigSendingTime (122). It is "
                f"the SendingTime (52) of the first sending, {first_sent}."
            )
        return ""

    def _check_cl_ord_id(self, sender: str, message: Reply) -> str:
        again = "Y" in (message.get(tag.POSS_DUP_FLAG), message.get(tag.POSS_RESEND))
        if sender == "venue" or message.type not in ("D", "F", "G", "q") or again:
            return ""
        cl_ord_id = message.get(tag.CL_ORD_ID)
        if cl_ord_id in self._cl_ord_ids:
            return (
                f"The broker used ClOrdID (11) {cl_ord_id!r} again. Give every order, cancel and "
                "replace a new one, also after a reject."
            )
        self._cl_ord_ids.add(cl_ord_id)
        return ""


def _body(message: Reply) -> list[tuple[int, str]]:
    return sorted(pair for pair in message.fields if pair[0] not in _RENEWED)
