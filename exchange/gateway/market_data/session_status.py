"""Answers TradingSessionStatusRequest (g), and tells its subscribers when a book's status changes.

Each book is one trading session in FIX's sense. Its status sums up the phases of its listings.
"""

from typing import Final, final

from exchange.containment import note_fault
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.fix.version import Version
from exchange.gateway.rejects import BusinessReason, reject, rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import book_and_symbol, is_strategy
from exchange.market.enums import Auction, Phase
from exchange.market.events import TradingStatus
from exchange.sequencer.catalog import Catalog
from exchange.state.venue_state import VenueState

MAX_SUBSCRIPTIONS: Final = 100  # of one session

# TradSesStatus (340)
_HALTED: Final = b"1"
_OPEN: Final = b"2"
_CLOSED: Final = b"3"
_PRE_OPEN: Final = b"4"
_PRE_CLOSE: Final = b"5"
_REJECTED: Final = b"6"
_STATUS: Final = {
    Phase.CLOSED: _CLOSED,
    Phase.PRE_OPEN: _PRE_OPEN,
    Phase.NO_CANCEL: _PRE_OPEN,
    Phase.DELAYED: _PRE_OPEN,
    Phase.OPEN: _OPEN,
    Phase.HALTED: _HALTED,
    Phase.FROZEN: _HALTED,
    Phase.PRE_CLOSE: _PRE_CLOSE,
    Phase.POST_CLOSE: _CLOSED,
    Phase.EXTENDED: _OPEN,
}
# A book has the first of these that any listing has. Listings close one after another, so with
# halted ahead of closed, one halted symbol would make the whole book seem halted for an instant.
_PRECEDENCE: Final = (_OPEN, _PRE_CLOSE, _PRE_OPEN, _CLOSED, _HALTED)
# The stock dictionaries of 5.0SP2 allow no book's id in TradingSessionID (336), but have "day".
_DAY: Final = b"1"


@final
class _BookStatus:
    """Counts a book's listings by status, so that a change to one need not look at the others."""

    def __init__(self, state: VenueState, book: bytes) -> None:
        self.day = state.day
        self.by_listing: dict[str, bytes] = {}
        self._state = state
        self._counts = dict.fromkeys(_PRECEDENCE, 0)
        prefix = f"{book.decode()}/"
        for key, trading_status in state.trading_statuses.items():
            if key.startswith(prefix):
                self.update(trading_status)

    def update(self, trading_status: TradingStatus) -> None:
        key = trading_status.listing
        if key in self.by_listing:
            self._counts[self.by_listing.pop(key)] -= 1
        rules = self._state.listings.get(key)
        if rules is None or (is_strategy(rules) and trading_status.phase is Phase.DELAYED):
            return  # the legs that it waits for speak for it
        if not (rules.contract and 0 < rules.contract.expiry < self.day):
            status = self.by_listing[key] = _status_of(trading_status)
            self._counts[status] += 1

    def status(self) -> bytes:
        return next((status for status in _PRECEDENCE if self._counts[status]), _CLOSED)


@final
class _Subscribers:
    def __init__(self, current: _BookStatus) -> None:
        self.current = current
        self.last_sent = current.status()
        self.routes: dict[tuple[MemberSession, bytes], bytes] = {}  # by session and TradSesReqID


@final
class SessionStatusFeed:
    def __init__(self, state: VenueState, catalog: Catalog) -> None:
        self._state = state
        self._catalog = catalog
        self._subscribers_by_book: dict[bytes, _Subscribers] = {}

    def request(self, session: MemberSession, message: Message, now: int) -> None:
        if rejects_long_id(session, message, tag.TRAD_SES_REQ_ID, now):
            return
        request_id = message.get(tag.TRAD_SES_REQ_ID)
        mode, known = message.get(tag.SUBSCRIPTION_REQUEST_TYPE), self._request_ids(session)
        if not session.takes(b"h"):
            text = "this session's dictionary lacks the answer, TradingSessionStatus (h)"
            reject(session, message, BusinessReason.UNSUPPORTED_MESSAGE, text, now)
        elif mode == b"2" and request_id in known:
            self._unsubscribe(session, {request_id})
        elif mode == b"2":
            text = f"TradSesReqID (335) is {shown(request_id)!r}, which names no subscription"
            reject(session, message, BusinessReason.UNKNOWN_ID, text, now)
        elif mode == b"1" and request_id not in known and len(known) >= MAX_SUBSCRIPTIONS:
            text = f"this session has {MAX_SUBSCRIPTIONS} subscriptions to trading sessions already"
            reject(session, message, BusinessReason.OTHER, text, now)
        else:
            self._answer(session, message, mode == b"1", now)

    def observe(self, trading_status: TradingStatus, now: int) -> None:
        book = book_and_symbol(trading_status.listing)[0].encode()
        subscribers = self._subscribers_by_book.get(book)
        if subscribers is None:
            return
        known = subscribers.current.by_listing
        # A new listing is open for an instant, until its schedule gives it a phase.
        is_new = len(known) > 0 and trading_status.listing not in known
        if subscribers.current.day != self._state.day:  # contracts may have expired
            subscribers.current = _BookStatus(self._state, book)
        subscribers.current.update(trading_status)
        if not is_new:
            _publish(book, subscribers, now)

    def repeat_if_changed(self, now: int) -> None:
        """Sends any status that differs from the last one sent, as it may after a rollback."""
        for book, subscribers in self._subscribers_by_book.items():
            subscribers.current = _BookStatus(self._state, book)
            _publish(book, subscribers, now)

    def unsubscribe_all(self, session: MemberSession) -> None:
        self._unsubscribe(session, self._request_ids(session))

    def _answer(self, session: MemberSession, message: Message, subscribes: bool, now: int) -> None:
        request_id, route = message.get(tag.TRAD_SES_REQ_ID), message.return_route()
        books = list(dict.fromkeys(self._catalog.books.values()))
        for number in (tag.TRADING_SESSION_ID, tag.MARKET_SEGMENT_ID, tag.SECURITY_EXCHANGE):
            name = message.get(number)
            book = self._catalog.books.get(name)
            if book is not None and book in books:
                books = [book]
            elif len(name) and (number, name) != (tag.TRADING_SESSION_ID, _DAY):
                _reject_unknown(session, message, number, books, now)
                return
        for each in books:
            status = _BookStatus(self._state, each).status()
            _send(session, route, request_id, each, status, False, now)
        if subscribes:
            self._unsubscribe(session, {request_id})
            for each in books:
                if each not in self._subscribers_by_book:
                    self._subscribers_by_book[each] = _Subscribers(_BookStatus(self._state, each))
                self._subscribers_by_book[each].routes[session, request_id] = route

    def _request_ids(self, session: MemberSession) -> set[bytes]:
        return {
            request_id
            for subscribers in self._subscribers_by_book.values()
            for subscriber, request_id in subscribers.routes
            if subscriber is session
        }

    def _unsubscribe(self, session: MemberSession, request_ids: set[bytes]) -> None:
        for book, subscribers in list(self._subscribers_by_book.items()):
            for request_id in request_ids:
                subscribers.routes.pop((session, request_id), None)
            if not subscribers.routes:
                del self._subscribers_by_book[book]


def _status_of(trading_status: TradingStatus) -> bytes:
    daily = trading_status.daily
    is_closing = daily is not None and daily.auction is Auction.CLOSING
    if is_closing and trading_status.phase is Phase.NO_CANCEL:
        return _PRE_CLOSE
    if trading_status.halts and trading_status.phase is Phase.POST_CLOSE:
        return _HALTED
    return _STATUS[trading_status.phase]


def _publish(book: bytes, subscribers: _Subscribers, now: int) -> None:
    status = subscribers.current.status()
    if status != subscribers.last_sent:
        subscribers.last_sent = status
        for (session, request_id), route in subscribers.routes.items():
            try:
                _send(session, route, request_id, book, status, True, now)
            except Exception as error:  # one subscriber must not keep a book from opening
                note_fault("market_data", error, comp_id=session.comp_id)
                session.discard_unfinished()


def _send(
    session: MemberSession,
    route: bytes,
    request_id: bytes,
    book: bytes,
    status: bytes,
    unsolicited: bool,
    now: int,
) -> None:
    body = session.body
    body.raw(route)
    body.text(tag.TRAD_SES_REQ_ID, request_id)
    if session.version is Version.FIX50SP2:
        body.text(tag.MARKET_SEGMENT_ID, book)
    body.text(tag.TRADING_SESSION_ID, _DAY if session.version is Version.FIX50SP2 else book)
    body.text(tag.UNSOLICITED_INDICATOR, b"Y" if unsolicited else b"N")
    body.text(tag.TRAD_SES_STATUS, status)
    session.send(b"h", now)


def _reject_unknown(
    session: MemberSession, message: Message, number: int, books: list[bytes], now: int
) -> None:
    """FIX 4.2 has no status for a rejected request, and nor may a member's own dictionary."""
    field = f"{session.dictionary.label(number)} is {shown(message.get(number))!r}"
    text = f"{field}; it must name the book {' or '.join([each.decode() for each in books])}"
    status = b"%d=%b\x01" % (tag.TRAD_SES_STATUS, _REJECTED)
    if not session.allows_all(b"h", status, (tag.TRAD_SES_STATUS,)):
        reject(session, message, BusinessReason.UNKNOWN_ID, text, now)
        return
    body = session.body
    body.raw(message.return_route())
    body.text(tag.TRAD_SES_REQ_ID, message.get(tag.TRAD_SES_REQ_ID))
    name = _DAY if session.version is Version.FIX50SP2 else message.get(number)
    body.text(tag.TRADING_SESSION_ID, name)
    body.raw(status)
    body.text(tag.TRAD_SES_STATUS_REJ_REASON, b"1")  # an unknown trading session
    body.text(tag.TEXT, text.encode())
    session.send(b"h", now)
