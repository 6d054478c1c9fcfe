"""The books and the sessions' memory. Live or in recovery, they change only through here."""

from typing import final

from exchange.journal.entries import (
    Entry,
    Guest,
    MassCancel,
    NewDay,
    Presence,
    Received,
    Reset,
    Sent,
    Step,
)
from exchange.journal.journal import Journal
from exchange.ledger.blotter import Blotter
from exchange.ledger.sent import SentIndex
from exchange.ledger.state import Snapshot
from exchange.market.commands import Command, Delist, Listing, Refusal, Watch
from exchange.market.events import Declined, Event, Execution, Fact, Trade
from exchange.market.market import Market


@final
class Ledger:
    def __init__(self, journal: Journal, shards: int) -> None:
        self.journal = journal
        self.market = Market(shards)
        self.blotter = Blotter()
        self.listings: dict[str, Listing] = {}
        self.time = 0  # of the last step
        self.day_began = 0

    def execute(self, time: int, command: Command | None) -> list[Event]:
        """Runs a command, or lets time pass, and journals the step."""
        # No two steps share a time, so requests leave the lines in the order they came.
        time = max(time, self.time + 1)
        facts: list[Fact] = []
        events = self.run(time, command, facts)
        self.journal.batch.append(Step(time, command, facts))
        return events

    def watch(self, listing: str) -> list[Event]:
        return self.market.apply(self.time, Watch(listing))

    def record(self, entry: Entry) -> None:
        """Journals, and takes note of, anything other than a step."""
        self.journal.batch.append(entry)
        self.note(entry)

    def run(self, time: int, command: Command | None, facts: list[Fact]) -> list[Event]:
        """Returns all the events, and adds to `facts` those that the journal keeps."""
        self.time = time
        if type(command) is Listing:
            self.listings[command.listing] = command
        elif type(command) is Delist:
            del self.listings[command.listing]
        elif command is not None and type(command) is not Watch:
            self.blotter.on_request(command)
        events = self.market.apply(time, command)
        for event in events:
            if type(event) is Execution:
                self.blotter.on_execution(event, self.journal.position)
                facts.append(event)
            elif type(event) is Trade:
                facts.append(event)
            elif type(event) is Declined:
                self.blotter.on_declined(event, self.journal.position)
                facts.append(event)
        return events

    def note(self, entry: Entry) -> None:
        blotter = self.blotter
        if type(entry) is Sent:
            blotter.account(entry.session).sent.note(entry, self.journal.position)
        elif type(entry) is Received:
            blotter.account(entry.session).next_in = entry.next_in
        elif type(entry) is Reset:
            account = blotter.account(entry.session)
            account.identity, account.reset_at = entry.identity, entry.time
            account.next_in, account.sent = 1, SentIndex()
        elif type(entry) is Presence:
            account = blotter.account(entry.session)
            account.online, account.blocked = entry.online, entry.blocked
        elif type(entry) is Guest:
            account = blotter.account(entry.session)
            account.guest_member, account.guest_version = entry.member, entry.version
        elif type(entry) is MassCancel:
            blotter.outcomes.issue(entry.order_id)
            blotter.account(entry.session).client_ids.add(entry.client_id, 0)
        elif type(entry) is NewDay:
            self.day_began = entry.time
            blotter.begin_day()

    def last_word(self, order_id: int) -> Execution | Refusal | None:
        """How one of today's finished orders ended, read from the journal."""
        outcomes = self.blotter.outcomes
        if outcomes.status(order_id) is None:
            return None
        batch = self.journal.read(outcomes.position(order_id))
        for fact in reversed([fact for each in batch if type(each) is Step for fact in each.facts]):
            if type(fact) is Execution and fact.order.order_id == order_id:
                return fact
            if type(fact) is Declined and type(fact.request) is Refusal:
                if fact.request.is_order() and fact.request.own_id == order_id:
                    return fact.request
        raise AssertionError(f"order {order_id} is not where the index says that it ended")

    def save(self) -> Snapshot:
        blotter = self.blotter
        sessions = [blotter.accounts[comp_id].save() for comp_id in sorted(blotter.accounts)]
        return Snapshot(
            self.time,
            self.day_began,
            self.market.save(),
            sessions,
            blotter.unanswered(),
            blotter.outcomes.save(),
        )

    def restore(self, snapshot: Snapshot) -> None:
        self.time = snapshot.time
        self.day_began = snapshot.day_began
        self.listings = {book.rules.listing: book.rules for book in snapshot.books if book.listed}
        self.market.restore(snapshot.books)
        self.blotter.restore(snapshot)
