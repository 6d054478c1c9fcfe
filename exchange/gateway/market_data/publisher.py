"""Keeps the subscriptions, and sends each its book's changes."""

from typing import final

from exchange.containment import note_fault
from exchange.fix import tag
from exchange.gateway.market_data.depth import Depth
from exchange.gateway.market_data.view import Subscriber, SubscriptionKey, View
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import Subscribe
from exchange.market.events import Event
from exchange.sequencer.catalog import Instrument
from exchange.state.venue_state import VenueState


@final
class Subscription:
    """One MarketDataRequest that subscribed, with a view of each listing that it named."""

    def __init__(self, subscriber: Subscriber, views: list[View]) -> None:
        self.subscriber = subscriber
        self.views = views
        self.is_live = True  # False from a fault until it has had its snapshots again


@final
class Publisher:
    def __init__(self, state: VenueState) -> None:
        self._state = state
        self._depths: dict[str, Depth] = {}
        self._views: dict[str, dict[SubscriptionKey, View]] = {}
        self._subscriptions: dict[str, dict[bytes, Subscription]] = {}
        self._asked: set[str] = set()
        self._changed: dict[str, Depth] = {}
        self._stale: dict[View, None] = {}  # the views that are due a full refresh
        self._is_interrupted = False  # whether any subscription is not live

    def depth(self, listing: str) -> Depth:
        """Returns a listing's depth.

        It is built on first use, so an unwatched one costs nothing.
        """
        if listing not in self._depths:
            self.adopt(listing, self._state.book_image(listing))
        return self._depths[listing]

    def adopt(self, listing: str, image: list[Event]) -> None:
        """Builds a listing's depth from its image.

        After a fault, this may replace an earlier one.
        """
        if listing in self._depths:
            self._forget(listing)
        depth = Depth(listing)
        for event in image:
            depth.apply(event)
        depth.forget_changes()
        self._depths[listing], self._views[listing] = depth, {}

    def awaits(self, listing: str) -> bool:
        """Whether the listing is on another node, and its image has yet to come.

        The first call asks for the image, which is passed to `adopt` when it arrives.
        """
        if self._state.has_book(listing) or listing in self._depths:
            return False
        if listing not in self._asked:
            self._asked.add(listing)
            self._state.execute(self._state.time, Subscribe(listing))
        return True

    def is_cut_off(self, listing: str) -> bool:
        return self._state.is_cut_off(listing)

    # A fault in the next three methods costs subscribers a new snapshot, and holds up no trading.

    def observe(self, event: Event) -> None:
        depth = self._depths.get(event.listing)
        if depth is not None:
            try:
                self._changed[event.listing] = depth
                depth.apply(event)
            except Exception as error:
                self._after_fault(error)

    def publish(self, now: int) -> None:
        if not self._changed:
            return
        try:
            for listing, depth in self._changed.items():
                for view in self._views[listing].values():
                    if view.update(now) and not view.incremental:
                        self._stale[view] = None
                depth.forget_changes()
        except Exception as error:
            self._after_fault(error)
        self._changed.clear()

    def refresh(self, now: int) -> None:
        """Sends full refreshes, only once a round, since each costs as much as the book is deep."""
        if self._stale:
            try:
                for view in self._stale:
                    view.send_snapshot(view.subscribers, now)
            except Exception as error:
                self._after_fault(error)
            self._stale.clear()
        if self._is_interrupted:
            self.resume(now)

    def subscriptions(self, session: MemberSession) -> dict[bytes, Subscription]:
        return self._subscriptions.setdefault(session.comp_id, {})

    def view(self, instrument: Instrument, key: SubscriptionKey) -> View:
        depth = self.depth(instrument.key)
        return self._views[instrument.key].get(key) or View(instrument, depth, key)

    def subscribe(self, request_id: bytes, subscription: Subscription) -> None:
        self.subscriptions(subscription.subscriber.session)[request_id] = subscription
        for view in subscription.views:
            self._views[view.instrument.key][view.key] = view
            view.join(subscription.subscriber)

    def unsubscribe(self, session: MemberSession, request_id: bytes) -> None:
        self._leave(self.subscriptions(session).pop(request_id))

    def unsubscribe_all(self, session: MemberSession) -> None:
        for request_id in list(self.subscriptions(session)):
            self.unsubscribe(session, request_id)

    # After a fault

    def forget(self) -> None:
        """Drops all that it knows of the books, and interrupts every subscription."""
        self._depths, self._views, self._changed, self._stale = {}, {}, {}, {}
        self._asked.clear()
        for subscription in self._every_subscription():
            subscription.is_live, self._is_interrupted = False, True

    def resume(self, now: int) -> None:
        """Each interrupted subscription gets its snapshots again, or else a reject."""
        self._is_interrupted = False
        for held in self._subscriptions.values():
            for request_id, subscription in list(held.items()):
                if subscription.is_live:
                    continue
                if any(self.awaits(view.instrument.key) for view in subscription.views):
                    self._is_interrupted = True
                else:
                    self._resume(request_id, subscription, now)

    def _resume(self, request_id: bytes, old: Subscription, now: int) -> None:
        subscriber, session = old.subscriber, old.subscriber.session
        try:
            views = [self.view(view.instrument, view.key) for view in old.views]
            for view in views:
                view.send_snapshot([subscriber], now)
        except Exception as error:
            note_fault("market_data", error, comp_id=session.comp_id)
            session.discard_unfinished()
            self.unsubscribe(session, request_id)
            session.body.raw(subscriber.prefix)
            session.body.text(tag.TEXT, b"internal error: this subscription has ended")
            session.send(b"Y", now)
        else:
            self.subscribe(request_id, Subscription(subscriber, views))

    def _after_fault(self, error: Exception) -> None:
        note_fault("market_data", error)
        for subscription in self._every_subscription():
            subscription.subscriber.session.discard_unfinished()
        self.forget()

    def _forget(self, listing: str) -> None:
        for subscription in self._every_subscription():
            if any(view.instrument.key == listing for view in subscription.views):
                self._leave(subscription)
                subscription.is_live, self._is_interrupted = False, True

    def _leave(self, subscription: Subscription) -> None:
        for view in subscription.views if subscription.is_live else []:
            view.leave(subscription.subscriber)
            if not view.subscribers:
                del self._views[view.instrument.key][view.key]

    def _every_subscription(self) -> list[Subscription]:
        return [each for held in self._subscriptions.values() for each in held.values()]
