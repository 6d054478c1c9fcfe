"""Keeps the subscriptions, and sends each its book's changes."""

from typing import final

from exchange.gateway.catalog import Listed
from exchange.gateway.feed.depth import Depth
from exchange.gateway.feed.view import Angle, Subscriber, View
from exchange.gateway.sessions.client import Client
from exchange.ledger.ledger import Ledger
from exchange.market.commands import Watch
from exchange.market.events import Event


@final
class Subscription:
    def __init__(self, subscriber: Subscriber, views: list[View]) -> None:
        self.subscriber = subscriber
        self.views = views


@final
class Publisher:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._depths: dict[str, Depth] = {}
        self._views: dict[str, dict[Angle, View]] = {}
        self._subscriptions: dict[str, dict[bytes, Subscription]] = {}
        self._asked: set[str] = set()
        self._changed: dict[str, Depth] = {}
        self._stale: dict[View, None] = {}  # those that want a full refresh

    def depth(self, listing: str) -> Depth:
        """A book costs the feed nothing until someone first looks at it."""
        if listing not in self._depths:
            self.adopt(listing, self._ledger.watch(listing))
        return self._depths[listing]

    def adopt(self, listing: str, state: list[Event]) -> None:
        if listing not in self._depths:
            depth = self._depths[listing] = Depth(listing)
            self._views[listing] = {}
            for event in state:
                depth.apply(event)
            depth.forget_changes()

    def awaits(self, listing: str) -> bool:
        """A cluster's gateway cannot look at a book. It asks, and adopts the shard's answer."""
        if self._ledger.outbox is None or listing in self._depths:
            return False
        if listing not in self._asked:
            self._asked.add(listing)
            self._ledger.execute(self._ledger.time, Watch(listing))
        return True

    def is_cut_off(self, listing: str) -> bool:
        return self._ledger.outbox is not None and self._ledger.outbox.lane_of(listing).is_silent

    def observe(self, event: Event) -> None:
        depth = self._depths.get(event.listing)
        if depth is not None:
            depth.apply(event)
            self._changed[event.listing] = depth

    def publish(self, now: int) -> None:
        if not self._changed:
            return
        for listing, depth in self._changed.items():
            for view in self._views[listing].values():
                if view.update(now) and not view.incremental:
                    self._stale[view] = None
            depth.forget_changes()
        self._changed.clear()

    def refresh(self, now: int) -> None:
        """Full refreshes go once a round, since each costs as much as the book is deep."""
        if self._stale:
            for view in self._stale:
                view.send_snapshot(view.subscribers, now)
            self._stale.clear()

    def subscriptions(self, client: Client) -> dict[bytes, Subscription]:
        return self._subscriptions.setdefault(client.comp_id, {})

    def view(self, listed: Listed, angle: Angle) -> View:
        depth = self.depth(listed.key)
        return self._views[listed.key].get(angle) or View(listed, depth, angle)

    def subscribe(self, request_id: bytes, subscription: Subscription) -> None:
        self.subscriptions(subscription.subscriber.client)[request_id] = subscription
        for view in subscription.views:
            self._views[view.listed.key][view.angle] = view
            view.join(subscription.subscriber)

    def unsubscribe(self, client: Client, request_id: bytes) -> None:
        subscription = self.subscriptions(client).pop(request_id)
        for view in subscription.views:
            view.leave(subscription.subscriber)
            if not view.subscribers:
                del self._views[view.listed.key][view.angle]

    def unsubscribe_all(self, client: Client) -> None:
        for request_id in list(self.subscriptions(client)):
            self.unsubscribe(client, request_id)
