"""What the sequencer needs of whoever tells members about the market's events."""

from abc import ABC, abstractmethod

from exchange.market.events import Event


class Listener(ABC):
    @abstractmethod
    def announce(self, events: list[Event], now: int) -> None:
        """After an exception, the step that made them is rolled back."""

    @abstractmethod
    def announce_final(self, events: list[Event], now: int) -> None:
        """These cannot be taken back, so it must contain any fault itself."""

    @abstractmethod
    def count_sent(self) -> int:
        """How many messages it has written in this round, for a savepoint."""

    @abstractmethod
    def withdraw_since(self, count: int) -> None: ...

    @abstractmethod
    def on_rebuild(self) -> None:
        """The ledger has been set back to a savepoint."""

    @abstractmethod
    def restart_feeds(self, now: int) -> None:
        """After a rebuild, subscribers are sent what stands now."""
