"""The counterparty takes the other side of the broker's trades. It bypasses the tap."""

import queue
from collections.abc import Iterable

from exchange.certify.brokers.engine import Engine
from exchange.certify.brokers.identity import Fields, Identity
from exchange.certify.brokers.requests import completed, new_id
from exchange.certify.wire.address import Address
from exchange.client.order_params import ENDED
from exchange.client.replies import Reply, VenueError
from exchange.fix import tag

_TIMEOUT_SECONDS = 10
_IDS = (tag.CL_ORD_ID, tag.QUOTE_ID, tag.TRADE_REPORT_ID, tag.MD_REQ_ID)


class Counterparty:
    def __init__(self, address: Address, identity: Identity) -> None:
        self._identity = identity
        self._engine = Engine(address, identity)
        self._replies: list[Reply] = []

    def request(self, msg_type: str, fields: Fields) -> str:
        """Waits for the answer. Returns why the request was rejected, or "" if it was not."""
        answer = self._ask(msg_type, fields)
        rejected = answer.type in ("3", "9", "j", "Y") or answer.get(tag.EXEC_TYPE) == "8"
        rejected = rejected or answer.get(tag.QUOTE_STATUS) == "5"
        return answer.get(tag.TEXT, "no reason") if rejected else ""

    def depth(self, book: str, symbol: str) -> int | str:
        """Returns how many sides of a listing show orders, or why the venue will not say."""
        kinds = [(tag.NO_MD_ENTRY_TYPES, "2"), (tag.MD_ENTRY_TYPE, "0"), (tag.MD_ENTRY_TYPE, "1")]
        where = [(tag.NO_RELATED_SYM, "1"), (tag.SYMBOL, symbol), (tag.SECURITY_EXCHANGE, book)]
        how = [(tag.SUBSCRIPTION_REQUEST_TYPE, "0"), (tag.MARKET_DEPTH, "1")]
        answer = self._ask("V", [(tag.MD_REQ_ID, new_id()), *how, *kinds, *where])
        return int(answer[tag.NO_MD_ENTRIES]) if answer.type == "W" else answer.get(tag.TEXT)

    def withdraw(self) -> None:
        """Cancels the counterparty's open orders."""
        while not self._engine.inbox.empty():
            self._replies.append(self._engine.inbox.get())
        for fields in cancels_for(self._replies):
            self._ask("F", fields)
        self._replies.clear()

    def wait_for_logon(self) -> None:
        if not self._engine.logged_on.wait(_TIMEOUT_SECONDS):
            why = self._engine.last_error or "the venue closed the connection; its log says why"
            raise VenueError(f"{self._identity.comp_id}, the other side, cannot log on: {why}")

    def stop(self) -> None:
        self._engine.stop()

    def _ask(self, msg_type: str, fields: Fields) -> Reply:
        self.wait_for_logon()
        fields = completed(msg_type, fields, self._identity.version)
        own, seq = {pair for pair in fields if pair[0] in _IDS}, str(self._engine.next_out)
        self._engine.send(msg_type, fields)
        while True:
            try:
                reply = self._engine.inbox.get(timeout=_TIMEOUT_SECONDS)
            except queue.Empty:
                raise VenueError(f"the venue does not answer {self._identity.comp_id}") from None
            self._replies.append(reply)
            if own & set(reply.fields) or reply.get(tag.REF_SEQ_NUM) == seq:
                return reply


def cancels_for(replies: Iterable[Reply]) -> list[Fields]:
    """Returns the fields of a cancel for each order that these replies leave open."""
    reports = [each for each in replies if each.type == "8" and tag.CL_ORD_ID in each]
    own = [each for each in reports if each.get(tag.MULTI_LEG_REPORTING_TYPE) != "2"]
    latest = {each[tag.ORDER_ID]: each for each in own if each.get(tag.POSS_DUP_FLAG) != "Y"}
    return [
        [
            (tag.CL_ORD_ID, new_id()),
            (tag.ORIG_CL_ORD_ID, each[tag.CL_ORD_ID]),
            (tag.SYMBOL, each[tag.SYMBOL]),
            (tag.SIDE, each[tag.SIDE]),
        ]
        for each in latest.values()
        if each[tag.ORD_STATUS] not in ENDED
    ]
