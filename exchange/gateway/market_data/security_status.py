"""Answers SecurityStatusRequest (e), and tells its subscribers of each change.

FIX 4.2 has no market data entry for an imbalance, so there it is a SecurityStatus too.
"""

from typing import Final, NamedTuple, final

from exchange.containment import note_fault
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import instruments
from exchange.gateway.instruments import NotListed
from exchange.gateway.market_data.view import publishes_close_unasked
from exchange.gateway.rejects import rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.enums import HaltReason, Phase
from exchange.market.events import TradingStatus
from exchange.sequencer.catalog import Catalog
from exchange.state.venue_state import VenueState

# SecurityTradingStatus (326)
_STATUS: Final = {
    Phase.CLOSED: b"18",
    Phase.PRE_OPEN: b"21",
    Phase.NO_CANCEL: b"21",
    Phase.DELAYED: b"1",
    Phase.OPEN: b"17",
    Phase.HALTED: b"2",
    Phase.FROZEN: b"2",
    Phase.PRE_CLOSE: b"21",
    Phase.POST_CLOSE: b"18",
    Phase.EXTENDED: b"17",
}
_PRE_OPEN_IN_42: Final = b"14"
_POST_CLOSE_IN_50: Final = b"26"
_UNKNOWN: Final = b"20"
_BUY_IMBALANCE: Final = b"9"
_SELL_IMBALANCE: Final = b"10"
_NO_IMBALANCE: Final = b"13"

_OF_THE_CLOSE: Final = (Phase.PRE_CLOSE, Phase.POST_CLOSE, Phase.EXTENDED)
_ASKS_FOR_IMBALANCE: Final = b"CLOSE"  # in TradingSessionID (336)


class _Status(NamedTuple):
    """All that a SecurityStatus says of a phase, so that an equal one need not be sent."""

    phase: Phase
    text: str
    low: int | None
    high: int | None
    is_equity: bool
    has_tripped_breaker: bool
    is_closing_only: bool = False


class _Imbalance(NamedTuple):
    buy_volume: int
    sell_volume: int
    reference: int
    price: int | None
    time: int  # so that each publication is sent, even if it says the same


@final
class _Subscribers:
    """The sessions that follow one listing's status, and the status that they were last sent."""

    def __init__(self, trading_status: TradingStatus) -> None:
        self.last_sent = _status_of(trading_status)
        self.last_imbalance = _imbalance_of(trading_status)
        self.prefixes: dict[MemberSession, bytes] = {}
        self.of_imbalance: set[MemberSession] = set()

    def remove(self, session: MemberSession) -> None:
        self.prefixes.pop(session, None)
        self.of_imbalance.discard(session)


@final
class SecurityStatusFeed:
    def __init__(self, state: VenueState, catalog: Catalog) -> None:
        self._state = state
        self._catalog = catalog
        self._subscribers_by_listing: dict[str, _Subscribers] = {}

    def request(self, session: MemberSession, message: Message, now: int) -> None:
        if rejects_long_id(session, message, tag.SECURITY_STATUS_REQ_ID, now):
            return
        mode, symbol = message.get(tag.SUBSCRIPTION_REQUEST_TYPE), message.get(tag.SYMBOL)
        prefix = message.return_route() + message.encode(tag.SECURITY_STATUS_REQ_ID)
        try:
            instrument = instruments.for_query(self._catalog, message)
        except NotListed as error:
            session.body.raw(prefix)
            session.body.text(tag.SYMBOL, symbol or b"[N/A]")
            _finish_and_send(session, _UNKNOWN, str(error), False, now)
            return
        key = instrument.key
        naming = instruments.naming_with_book(
            message, instrument, message.get(tag.SECURITY_EXCHANGE)
        )
        own_names = b"55=%b\x01207=%b\x01" % (instrument.symbol, instrument.book)
        prefix += session.fitted(b"f", naming) if naming else own_names
        trading_status = self._state.trading_statuses[key]
        subscribers = self._subscribers_by_listing.setdefault(key, _Subscribers(trading_status))
        if mode == b"2":
            subscribers.remove(session)
            return
        wants_imbalance = session.version is Version.FIX42 and (
            publishes_close_unasked(instrument)
            or message.get(tag.TRADING_SESSION_ID) == _ASKS_FOR_IMBALANCE
        )
        _send_status(session, prefix, _status_of(trading_status), False, now)
        if wants_imbalance and (imbalance := _imbalance_of(trading_status)) is not None:
            _send_imbalance(session, prefix, imbalance, False, now)
        if mode == b"1":
            subscribers.prefixes[session] = prefix
            subscribers.of_imbalance.discard(session)
            if wants_imbalance:
                subscribers.of_imbalance.add(session)

    def observe(self, trading_status: TradingStatus, now: int) -> None:
        subscribers = self._subscribers_by_listing.get(trading_status.listing)
        if subscribers is None:
            return
        status, imbalance = _status_of(trading_status), _imbalance_of(trading_status)
        is_new_status = status != subscribers.last_sent
        is_new_in_42 = status._replace(text="") != subscribers.last_sent._replace(text="")
        is_new_imbalance = imbalance != subscribers.last_imbalance
        subscribers.last_sent, subscribers.last_imbalance = status, imbalance
        for session, prefix in subscribers.prefixes.items():
            try:
                if is_new_in_42 if session.version is Version.FIX42 else is_new_status:
                    _send_status(session, prefix, status, True, now)
                if is_new_imbalance and imbalance and session in subscribers.of_imbalance:
                    _send_imbalance(session, prefix, imbalance, True, now)
            except Exception as error:  # one subscriber must not keep a book from opening
                note_fault("market_data", error, comp_id=session.comp_id)
                session.discard_unfinished()

    def repeat_if_changed(self, now: int) -> None:
        """Sends any status that differs from the last one sent, as it may after a rollback."""
        for key in list(self._subscribers_by_listing):
            trading_status = self._state.trading_statuses.get(key)
            if trading_status is None:
                del self._subscribers_by_listing[key]
            else:
                self.observe(trading_status, now)

    def unsubscribe_all(self, session: MemberSession) -> None:
        for subscribers in self._subscribers_by_listing.values():
            subscribers.remove(session)


def _status_of(trading_status: TradingStatus) -> _Status:
    phase, daily = trading_status.phase, trading_status.daily
    halts = [] if phase is Phase.CLOSED else list(trading_status.halts)
    text = phase.name.lower()
    if halts:  # after the close, a halted listing's own phase is post-close
        reasons = [halt.reason.name.lower().replace("_", " ") for halt in halts]
        only_cancels = phase is Phase.POST_CLOSE or any(halt.full for halt in halts)
        phase = Phase.HALTED
        text = f"halted: {', '.join(reasons)}{'; cancels only' if only_cancels else ''}"
    if daily is not None:
        text += "; closing only" if trading_status.closing_only else ""
        return _Status(
            phase, text, daily.low, daily.high, False, False, trading_status.closing_only
        )
    has_tripped = any(halt.reason is HaltReason.CIRCUIT_BREAKER for halt in halts)
    return _Status(phase, text, None, None, True, has_tripped)


def _imbalance_of(trading_status: TradingStatus) -> _Imbalance | None:
    closing = trading_status.closing
    if closing is None or closing.imbalance is None:
        return None
    found = closing.imbalance
    bought, sold = found.paired + max(found.size, 0), found.paired + max(-found.size, 0)
    return _Imbalance(bought, sold, found.reference, found.price, found.time)


def _send_status(
    session: MemberSession, prefix: bytes, status: _Status, unsolicited: bool, now: int
) -> None:
    body, phase, version = session.body, status.phase, session.version
    code = _STATUS[phase]
    body.raw(prefix)
    if version is Version.FIX42:
        code = _PRE_OPEN_IN_42 if code == _STATUS[Phase.PRE_OPEN] else code
        if status.is_equity and phase in _OF_THE_CLOSE:  # it has no Text to tell them apart
            body.text(tag.TRADING_SESSION_ID, phase.name.encode())
        elif status.is_closing_only:
            body.text(tag.TRADING_SESSION_ID, b"CLOSING_ONLY")
    elif version is Version.FIX50SP2 and phase is Phase.POST_CLOSE:
        code = _POST_CLOSE_IN_50
    if status.has_tripped_breaker:  # the nearest standard reason is an influx of orders
        body.text(tag.HALT_REASON_CHAR, b"1" if version is Version.FIX50SP2 else b"E")
    if status.low is not None and status.high is not None:
        body.price(tag.HIGH_PX, status.high)
        body.price(tag.LOW_PX, status.low)
    _finish_and_send(session, code, status.text, unsolicited, now)


def _send_imbalance(
    session: MemberSession, prefix: bytes, imbalance: _Imbalance, unsolicited: bool, now: int
) -> None:
    body, size = session.body, imbalance.buy_volume - imbalance.sell_volume
    body.raw(prefix)
    body.number(tag.BUY_VOLUME, imbalance.buy_volume)
    body.number(tag.SELL_VOLUME, imbalance.sell_volume)
    if imbalance.price is not None:  # a price indication is a range in FIX
        body.price(tag.HIGH_PX, imbalance.price)
        body.price(tag.LOW_PX, imbalance.price)
    body.price(tag.LAST_PX, imbalance.reference)
    code = _BUY_IMBALANCE if size > 0 else _SELL_IMBALANCE if size else _NO_IMBALANCE
    _finish_and_send(session, code, "", unsolicited, now)


def _finish_and_send(
    session: MemberSession, status: bytes, text: str, unsolicited: bool, now: int
) -> None:
    session.body.text(tag.UNSOLICITED_INDICATOR, b"Y" if unsolicited else b"N")
    session.body.text(tag.SECURITY_TRADING_STATUS, status)
    if session.version is not Version.FIX42:
        session.body.text(tag.TEXT, text.encode())
    session.send(b"f", now)
