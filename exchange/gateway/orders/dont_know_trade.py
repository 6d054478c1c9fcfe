"""Takes a DontKnowTrade (Q), with which a member disputes an execution that it was sent."""

import re
from typing import Final, final

import structlog

from exchange.fix import tag, values
from exchange.fix.message import Message
from exchange.fix.values import readable, shown
from exchange.gateway import codes
from exchange.gateway.orders.interim_reports import INTERIM_PREFIX
from exchange.gateway.orders.lookup import is_own_order, look_up
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import MemberSession
from exchange.journal.errors import DataError
from exchange.market.commands import DontKnowTrade, GatewayReject
from exchange.market.enums import Status
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.sequencer import Sequencer
from exchange.state.history import find_trade
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

# A letter, the order's id, the execution's number and, for a strategy's leg, two more numbers.
_EXEC_ID: Final = re.compile(rb"([EID])([1-9]\d{0,17})-([1-9]\d{0,17})((?:\.[1-9]\d{0,8}){2})?")
_DEALER_PREFIX: Final = b"D"


class _Unknown(Exception):
    """The message names no execution of its session."""


@final
class DontKnowTrades:
    def __init__(self, state: VenueState, catalog: Catalog, sequencer: Sequencer) -> None:
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer

    def take(self, session: MemberSession, message: Message, now: int) -> None:
        """It is journalled beside the order, for its timeline. Only a mistake gets an answer."""
        try:
            listing, order_id = self._find(session, message)
        except _Unknown as unknown:
            reject(session, message, BusinessReason.UNKNOWN_ID, str(unknown), now)
            return
        except DataError as error:
            log.error("DontKnowTrade failed", comp_id=session.comp_id, reason=str(error))
            text = "the order's record cannot be read; see the venue's log"
            reject(session, message, BusinessReason.UNAVAILABLE, text, now)
            return
        if listing and (obstacle := self._state.why_unreachable(listing)):
            text = f"{obstacle}; this request was not sent on"
            reject(session, message, BusinessReason.UNAVAILABLE, text, now)
            return
        exec_id, reason = message.get(tag.EXEC_ID), message.get(tag.DK_REASON)
        command = DontKnowTrade(
            listing, order_id, session.comp_id, exec_id, reason, message.get(tag.TEXT)
        )
        self._sequencer.submit(command, now)

    def _find(self, session: MemberSession, message: Message) -> tuple[str, int]:
        """Returns the listing and the id of the order that the execution belongs to."""
        match = _EXEC_ID.fullmatch(message.get(tag.EXEC_ID))
        if match is None:
            raise _no_execution(message, "")
        prefix, order_id, number = match[1], int(match[2]), int(match[3])
        is_leg = match[4] is not None
        if prefix == _DEALER_PREFIX and not is_leg:
            return self._dealers_listing(session, message, order_id, number), order_id
        is_own = is_own_order(self._state, session, order_id)
        known = look_up(self._state, session, order_id) if is_own else None
        if known is None:
            raise _no_execution(message, "; the venue knows only open orders and today's")
        if isinstance(known, GatewayReject):
            listing, reported_as = known.listing, [order_id, known.duplicate_of or order_id]
            exists = prefix == b"E" and number == 1 and not is_leg
        else:
            listing, reported_as = known.order.listing, [order_id]
            exists = _has_had(session, known, prefix, number) and (
                not is_leg or (prefix == b"E" and listing in self._catalog.strategies)
            )
        if not exists:
            raise _no_execution(message, "")
        sent = message.get(tag.ORDER_ID)
        if sent != codes.NO_ORDER and values.count(sent) not in reported_as:
            text = f"OrderID (37) is {shown(sent)!r}; that execution belongs to order {order_id}"
            raise _Unknown(text)
        return listing, order_id

    def _dealers_listing(
        self, session: MemberSession, message: Message, order_id: int, number: int
    ) -> str:
        """An odd-lot dealer's fill has the trade's id as its OrderID."""
        listing, _, trade = message.get(tag.ORDER_ID).rpartition(b"/")
        key = readable(listing)
        rules = self._state.listings.get(key)
        if rules is not None and rules.dealer == session.member:
            if not self._state.has_book(key):  # a cluster's gateway keeps no trades to check
                return key
            found = find_trade(self._state, key, values.count(trade))
            for each in [] if found is None else found[1]:
                if not each.order.session and each.order.order_id == order_id:
                    if each.order.member == session.member and number <= each.number:
                        return key
        raise _no_execution(message, "")


def _has_had(session: MemberSession, known: GatewayOrder, prefix: bytes, number: int) -> bool:
    if prefix != INTERIM_PREFIX:
        # The snapshot of an earlier release's gateway has no count.
        is_uncounted = not known.executions and known.status is not Status.PENDING
        return prefix == b"E" and (number <= known.executions or is_uncounted)
    told = session.ledger.interim.get(known.order.order_id)
    if told is not None:
        return number <= told.reports
    # Interim reports are counted only while their order is open.
    settings = session.settings
    return not known.is_open() and (settings.pending_reports or settings.done_for_day)


def _no_execution(message: Message, hint: str) -> _Unknown:
    field = f"ExecID (17) is {shown(message.get(tag.EXEC_ID))!r}"
    return _Unknown(f"{field}, which names no execution of this session{hint}")
