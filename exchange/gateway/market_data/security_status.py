"""Answers SecurityStatusRequest (e), and tells its subscribers of each new phase or price limit."""

from typing import Final, final

from exchange.containment import note_fault
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway import instruments
from exchange.gateway.instruments import NotListed
from exchange.gateway.rejects import rejects_long_id
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.enums import Phase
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
_UNKNOWN: Final = b"20"


@final
class _Subscribers:
    """The sessions that follow one listing's status, and the status that they were last sent."""

    def __init__(self, trading_status: TradingStatus) -> None:
        self.last_sent = _phase_and_limits(trading_status)
        self.prefixes: dict[MemberSession, bytes] = {}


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
            subscribers.prefixes.pop(session, None)
            return
        self._send_status(session, prefix, trading_status, False, now)
        if mode == b"1":
            subscribers.prefixes[session] = prefix

    def observe(self, trading_status: TradingStatus, now: int) -> None:
        subscribers = self._subscribers_by_listing.get(trading_status.listing)
        if subscribers is not None and subscribers.last_sent != _phase_and_limits(trading_status):
            subscribers.last_sent = _phase_and_limits(trading_status)
            for session, prefix in subscribers.prefixes.items():
                try:
                    self._send_status(session, prefix, trading_status, True, now)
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
            subscribers.prefixes.pop(session, None)

    def _send_status(
        self,
        session: MemberSession,
        prefix: bytes,
        trading_status: TradingStatus,
        unsolicited: bool,
        now: int,
    ) -> None:
        phase, low, high = _phase_and_limits(trading_status)
        status = _STATUS[phase]
        if session.version is Version.FIX42 and status == _STATUS[Phase.PRE_OPEN]:
            status = _PRE_OPEN_IN_42
        session.body.raw(prefix)
        if low is not None and high is not None:
            session.body.price(tag.HIGH_PX, high)
            session.body.price(tag.LOW_PX, low)
        _finish_and_send(session, status, phase.name.lower(), unsolicited, now)


def _phase_and_limits(trading_status: TradingStatus) -> tuple[Phase, int | None, int | None]:
    daily = trading_status.daily
    if daily is None:
        return trading_status.phase, None, None
    return trading_status.phase, daily.low, daily.high


def _finish_and_send(
    session: MemberSession, status: bytes, text: str, unsolicited: bool, now: int
) -> None:
    session.body.text(tag.UNSOLICITED_INDICATOR, b"Y" if unsolicited else b"N")
    session.body.text(tag.SECURITY_TRADING_STATUS, status)
    if session.version is not Version.FIX42:
        session.body.text(tag.TEXT, text.encode())
    session.send(b"f", now)
