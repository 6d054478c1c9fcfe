"""Hands commands to the market, and its events to whoever must hear of them."""

from typing import final

from exchange.gateway.feed.publisher import Publisher
from exchange.gateway.orders.reports import Reports
from exchange.ledger.ledger import Ledger
from exchange.market.commands import Command
from exchange.market.events import Declined, Execution
from exchange.market.terms import NEVER


@final
class Floor:
    def __init__(self, ledger: Ledger, reports: Reports, publisher: Publisher, now: int) -> None:
        self._ledger = ledger
        self._reports = reports
        self._publisher = publisher
        self.now = now  # the wall clock, as last seen
        self._ahead = max(0, ledger.time - now)

    def time(self, now: int) -> int:
        """The trading clock. When the wall clock is set back, it carries on regardless."""
        if now < self.now:
            self._ahead += self.now - now
        self.now = now
        return now + self._ahead

    def wall(self, time: int) -> int:
        return NEVER if time == NEVER else time - self._ahead

    def advance(self, now: int) -> None:
        """Releases what is due from the delay lines."""
        if self._ledger.market.deadline <= self.time(now):
            self.submit(None, now)

    def submit(self, command: Command | None, now: int) -> None:
        for event in self._ledger.execute(self.time(now), command):
            if type(event) is Execution:
                self._reports.execution(event, now)
            elif type(event) is Declined:
                self._reports.declined(event, now)
            else:
                self._publisher.observe(event)
        self._publisher.publish(now)
