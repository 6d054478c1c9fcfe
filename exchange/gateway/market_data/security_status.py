"""Answers SecurityStatusRequest (e), and tells its subscribers of each new phase or price limit."""

from typing import Final, final

from exchange.containment import note_fault
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.version import Version
from exchange.gateway.rejects import rejects_long_id
from exchange.gateway.sessions.member_session import Client
from exchange.market.enums import Phase
from exchange.market.events import Standing
from exchange.sequencer.catalog import Catalog, NotListed
from exchange.state.venue_state import Ledger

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
}
_PRE_OPEN_IN_42: Final = b"14"
_UNKNOWN: Final = b"20"


@final
class _Audience:
    def __init__(self, standing: Standing) -> None:
        self.told = _news(standing)
        self.openings: dict[Client, bytes] = {}


@final
class PhaseFeed:
    def __init__(self, ledger: Ledger, catalog: Catalog) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._audiences: dict[str, _Audience] = {}

    def request(self, client: Client, message: Message, now: int) -> None:
        if rejects_long_id(client, message, tag.SECURITY_STATUS_REQ_ID, now):
            return
        mode, symbol = message.get(tag.SUBSCRIPTION_REQUEST_TYPE), message.get(tag.SYMBOL)
        opening = message.return_route() + message.encode(tag.SECURITY_STATUS_REQ_ID)
        try:
            book = message.get(tag.SECURITY_EXCHANGE)
            key = self._catalog.find(symbol, book, "SecurityExchange (207)").key
        except NotListed as error:
            client.body.raw(opening)
            client.body.text(tag.SYMBOL, symbol or b"[N/A]")
            _conclude(client, _UNKNOWN, str(error), False, now)
            return
        standing = self._ledger.standings[key]
        audience = self._audiences.setdefault(key, _Audience(standing))
        if mode == b"2":
            audience.openings.pop(client, None)
            return
        self._tell(client, opening, standing, False, now)
        if mode == b"1":
            audience.openings[client] = opening

    def observe(self, standing: Standing, now: int) -> None:
        audience = self._audiences.get(standing.listing)
        if audience is not None and audience.told != _news(standing):
            audience.told = _news(standing)
            for client, opening in audience.openings.items():
                try:
                    self._tell(client, opening, standing, True, now)
                except Exception as error:  # one subscriber must not keep a book from opening
                    note_fault("market_data", error, comp_id=client.comp_id)
                    client.discard_unfinished()

    def repeat_if_changed(self, now: int) -> None:
        """A rollback may have undone the last change that was noted here."""
        for key in list(self._audiences):
            standing = self._ledger.standings.get(key)
            if standing is None:
                del self._audiences[key]
            else:
                self.observe(standing, now)

    def unsubscribe_all(self, client: Client) -> None:
        for audience in self._audiences.values():
            audience.openings.pop(client, None)

    def _tell(
        self, client: Client, opening: bytes, standing: Standing, unasked: bool, now: int
    ) -> None:
        book, symbol = self._catalog.names(standing.listing)
        phase, low, high = _news(standing)
        status = _STATUS[phase]
        if client.version is Version.FIX42 and status == _STATUS[Phase.PRE_OPEN]:
            status = _PRE_OPEN_IN_42
        client.body.raw(opening)
        client.body.text(tag.SYMBOL, symbol)
        client.body.text(tag.SECURITY_EXCHANGE, book)
        if low is not None and high is not None:
            client.body.price(tag.HIGH_PX, high)
            client.body.price(tag.LOW_PX, low)
        _conclude(client, status, phase.name.lower(), unasked, now)


def _news(standing: Standing) -> tuple[Phase, int | None, int | None]:
    daily = standing.daily
    return (
        (standing.phase, None, None) if daily is None else (standing.phase, daily.low, daily.high)
    )


def _conclude(client: Client, status: bytes, text: str, unasked: bool, now: int) -> None:
    client.body.text(tag.UNSOLICITED_INDICATOR, b"Y" if unasked else b"N")
    client.body.text(tag.SECURITY_TRADING_STATUS, status)
    if client.version is not Version.FIX42:
        client.body.text(tag.TEXT, text.encode())
    client.send(b"f", now)
