"""What the sequencer needs of whoever tells members about the market's events."""

from abc import ABC, abstractmethod

from exchange.market.events import Event


class Listener(ABC):
    @abstractmethod
    def announce(self, events: list[Event], now: int) -> None:
        """Tells members of a step's events. If it raises an exception, the step is rolled back."""

    @abstractmethod
    def announce_final(self, events: list[Event], now: int) -> None:
        """Tells members of events that cannot be rolled back, so it must contain any fault."""

    @abstractmethod
    def count_sent(self) -> int:
        """How many messages it has written in this round, for a savepoint."""

    @abstractmethod
    def withdraw_since(self, count: int) -> None: ...

    @abstractmethod
    def on_rebuild(self) -> None:
        """Is called after the venue's state has been set back to a savepoint."""

    @abstractmethod
    def restart_feeds(self, now: int) -> None:
        """Sends subscribers the current state of the market, after a rebuild."""
