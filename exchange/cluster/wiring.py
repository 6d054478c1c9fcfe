"""The parts of a venue that a cluster replaces: a gateway's sequencer, and a shard's router."""

from collections.abc import Callable
from typing import final

from exchange.cluster.state import ShardState
from exchange.gateway.event_router import EventRouter, is_private
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.journal.entries import GatewaySubscribed, Step
from exchange.market.commands import Command
from exchange.market.events import Event
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.metrics import Metrics
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState


@final
class RemoteSequencer(Sequencer):
    """A gateway's sequencer. Its commands go to the outbox, and the shards follow the schedule."""

    def open(
        self, now: int, while_down: Callable[[], None], before_trading: Callable[[], None]
    ) -> None:
        while_down()

    def _run(self, time: int, command: Command | None, contains: bool) -> None:
        super()._run(time, command, False)  # a gateway has no book that could reject it


@final
class FanOutRouter(EventRouter):
    """A shard's event router. It has no members, and keeps each step's events for the gateways."""

    def __init__(
        self, state: VenueState, catalog: Catalog, registry: SessionRegistry, metrics: Metrics
    ) -> None:
        assert isinstance(state, ShardState)
        super().__init__(state, catalog, registry, metrics)
        self._shard = state
        # It has one item for each `Step` and `GatewaySubscribed` in the open batch.
        self._outgoing: list[list[Event]] = []

    def take_outgoing(self) -> list[list[Event]]:
        outgoing, self._outgoing = self._outgoing, []
        return outgoing

    def send_image(self, listing: str, gateway: int) -> None:
        image = self._shard.book_image(listing)
        self._shard.record(GatewaySubscribed(gateway, listing))
        self._outgoing.append(image)

    def announce(self, events: list[Event], now: int) -> None:
        super().announce(self._pass_on(events), now)

    def announce_final(self, events: list[Event], now: int) -> None:
        super().announce_final(self._pass_on(events), now)

    def on_rebuild(self) -> None:
        super().on_rebuild()
        batch = self._shard.journal.batch
        del self._outgoing[sum([isinstance(entry, Step | GatewaySubscribed) for entry in batch]) :]

    def restart_feeds(self, now: int) -> None:
        super().restart_feeds(now)
        for listing, gateways in self._shard.subscribers.items():
            for gateway in gateways:
                self.send_image(listing, gateway)

    def _pass_on(self, events: list[Event]) -> list[Event]:
        self._outgoing.append(events)
        return [event for event in events if not is_private(event)]
