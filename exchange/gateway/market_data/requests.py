"""Answers MarketDataRequest (V)."""

from collections import Counter
from collections.abc import Iterator
from enum import Enum
from typing import Final, final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import MAX_ID, SECOND, shown
from exchange.gateway import instruments
from exchange.gateway.codes import ENTRY_TYPES
from exchange.gateway.instruments import NotListed
from exchange.gateway.market_data.publisher import Publisher, Subscription
from exchange.gateway.market_data.view import Subscriber, SubscriptionKey
from exchange.gateway.sessions.member_session import MemberSession
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.sequencer.sequencer import Sequencer

MAX_PER_BOOK: Final = 20  # subscriptions of one session; each multiplies the cost of an order
_MAX_PREFIX: Final = 1024
_IMAGE_TIMEOUT: Final = 5 * SECOND

_SUBSCRIBE: Final = b"1"
_UNSUBSCRIBE: Final = b"2"


class Reason(Enum):
    """MDReqRejReason (281)."""

    NONE = b""
    UNKNOWN_SYMBOL = b"0"
    DUPLICATE_ID = b"1"
    BANDWIDTH = b"2"
    DEPTH = b"5"
    UPDATE_TYPE = b"6"
    AGGREGATION = b"7"
    ENTRY_TYPE = b"8"


class _Rejected(Exception):
    def __init__(self, reason: Reason, text: str) -> None:
        super().__init__(text)
        self.reason = reason


@final
class MarketDataRequests:
    def __init__(self, catalog: Catalog, sequencer: Sequencer, publisher: Publisher) -> None:
        self._catalog = catalog
        self._sequencer = sequencer
        self._publisher = publisher

    def request(self, session: MemberSession, message: Message, now: int) -> None:
        """A request is served whole or rejected whole."""
        request_id = message.get(tag.MD_REQ_ID)
        try:
            if len(request_id) > MAX_ID:
                text = f"MDReqID (262) is longer than {MAX_ID} bytes"
                raise _Rejected(Reason.BANDWIDTH, text)
            if message.get(tag.SUBSCRIPTION_REQUEST_TYPE) == _UNSUBSCRIBE:
                self._unsubscribe(session, request_id)
            else:
                self._serve(session, message, request_id, now)
        except _Rejected as rejection:
            _reject(session, message, rejection.reason, str(rejection), now)

    def _serve_when_known(
        self, session: MemberSession, message: Message, keys: list[str]
    ) -> Iterator[bool]:
        """A pending reply that serves the request once the listings' images have come.

        The session's later requests wait behind it.
        """
        deadline = self._sequencer.now + _IMAGE_TIMEOUT
        for key in keys:
            while self._publisher.awaits(key):
                if self._sequencer.now > deadline or self._publisher.is_cut_off(key):
                    text = f"the shard for {key} does not answer; try again"
                    _reject(session, message, Reason.NONE, text, self._sequencer.now)
                    return
                yield True
        self.request(session, message, self._sequencer.now)

    def _unsubscribe(self, session: MemberSession, request_id: bytes) -> None:
        if request_id not in self._publisher.subscriptions(session):
            text = (
                f"MDReqID (262) is {shown(request_id)!r}, which is no subscription of this session"
            )
            raise _Rejected(Reason.NONE, text)
        self._publisher.unsubscribe(session, request_id)

    def _serve(self, session: MemberSession, message: Message, request_id: bytes, now: int) -> None:
        if request_id in self._publisher.subscriptions(session):
            text = f"MDReqID (262) is {shown(request_id)!r}, which is already subscribed"
            raise _Rejected(Reason.DUPLICATE_ID, text)
        subscriber = Subscriber(session, request_id, message.return_route())
        if len(subscriber.prefix) > _MAX_PREFIX:
            text = f"MDReqID (262) and the routing tags together exceed {_MAX_PREFIX} bytes"
            raise _Rejected(Reason.BANDWIDTH, text)
        subscribing = message.get(tag.SUBSCRIPTION_REQUEST_TYPE) == _SUBSCRIBE
        key = _subscription_key(session, message, subscribing)
        namings = self._instruments(message)
        wanted = list(namings)
        if subscribing:
            self._check_room(session, wanted)
        awaited = [each.key for each in wanted if self._publisher.awaits(each.key)]
        if awaited:
            session.pending_reply = self._serve_when_known(session, message, awaited)
            return
        views = [self._publisher.view(each, key._replace(naming=namings[each])) for each in wanted]
        for view in views:
            view.send_snapshot([subscriber], now)
        if subscribing:
            self._publisher.subscribe(request_id, Subscription(subscriber, views))

    def _instruments(self, message: Message) -> dict[Instrument, bytes]:
        """Returns each listing that the request names, with the names that its data repeats."""
        namings: dict[Instrument, bytes] = {}
        for entry in message.entries(tag.NO_RELATED_SYM):
            named = entry.get(tag.SECURITY_EXCHANGE)
            field = "SecurityExchange (207)" if named else "ExDestination (100)"
            book = named or entry.get(tag.EX_DESTINATION) or message.get(tag.EX_DESTINATION)
            try:
                listings = instruments.resolve(self._catalog, entry)
                instrument = instruments.on_book(self._catalog, listings, book, field)
            except NotListed as error:
                raise _Rejected(Reason.UNKNOWN_SYMBOL, str(error)) from error
            namings[instrument] = instruments.naming_with_book(entry, instrument, book)
            if len(namings[instrument]) > _MAX_PREFIX:
                text = f"the fields that name an instrument exceed {_MAX_PREFIX} bytes"
                raise _Rejected(Reason.BANDWIDTH, text)
        if not namings:
            raise _Rejected(Reason.UNKNOWN_SYMBOL, "NoRelatedSym (146) is 0; name a symbol")
        return namings

    def _check_room(self, session: MemberSession, wanted: list[Instrument]) -> None:
        held = self._publisher.subscriptions(session).values()
        counts = Counter([view.instrument for subscription in held for view in subscription.views])
        limit = session.settings.max_subscriptions
        if counts.total() + len(wanted) > limit:
            raise _Rejected(Reason.BANDWIDTH, f"this session's limit is {limit} subscriptions")
        if any(counts[instrument] >= MAX_PER_BOOK for instrument in wanted):
            text = f"the limit is {MAX_PER_BOOK} subscriptions to a book"
            raise _Rejected(Reason.BANDWIDTH, text)


def _reject(session: MemberSession, message: Message, reason: Reason, text: str, now: int) -> None:
    session.body.raw(message.return_route())
    session.body.text(tag.MD_REQ_ID, message.get(tag.MD_REQ_ID))
    session.body.optional(tag.MD_REQ_REJ_REASON, reason.value)
    session.body.text(tag.TEXT, text.encode())
    session.send(b"Y", now)


def _can_name_orders(session: MemberSession, msg_type: bytes) -> bool:
    return session.takes_field(msg_type, tag.ORDER_ID) or session.takes_field(
        msg_type, tag.MD_ENTRY_ID
    )


def _subscription_key(
    session: MemberSession, message: Message, subscribing: bool
) -> SubscriptionKey:
    kinds = [entry.get(tag.MD_ENTRY_TYPE) for entry in message.entries(tag.NO_MD_ENTRY_TYPES)]
    unknown = [kind for kind in kinds if kind not in ENTRY_TYPES]
    if unknown or not kinds:
        asked, offered = shown(b" ".join(unknown)) or "missing", shown(b" ".join(ENTRY_TYPES))
        raise _Rejected(Reason.ENTRY_TYPE, f"MDEntryType (269) is {asked}; choose from {offered}")
    levels = message.count(tag.MARKET_DEPTH)
    if levels < 0:
        raise _Rejected(Reason.DEPTH, "MarketDepth (264) must be 0 for all levels, or their number")
    by_order = message.get(tag.AGGREGATED_BOOK) == b"N"
    incremental = message.get(tag.MD_UPDATE_TYPE) != b"0"
    if subscribing and by_order and not incremental:
        text = "MDUpdateType (265) is 0; a subscription by order must be incremental"
        raise _Rejected(Reason.UPDATE_TYPE, text)
    if subscribing and incremental and not session.takes(b"X"):
        text = "MDUpdateType (265) must be 0, since this session's dictionary has no message X"
        raise _Rejected(Reason.UPDATE_TYPE, text)
    if by_order and not _can_name_orders(session, b"X" if subscribing else b"W"):
        text = "AggregatedBook (266) is N, but this session's dictionary has no id for an entry"
        raise _Rejected(Reason.AGGREGATION, text)
    return SubscriptionKey(session.version, frozenset(kinds), levels, by_order, incremental)
