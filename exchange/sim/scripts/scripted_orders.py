"""Gives each order the first script that it fits, and has those scripts go on when they are due."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

import structlog
from msgspec.structs import replace

from exchange.client.replies import Reply
from exchange.config.internal_sessions import SIMULATED
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.parser import split
from exchange.gateway.orders.decode import OrderRejected
from exchange.journal.entries import Entry, ScriptProgress, Step
from exchange.market.commands import Cancel, EndOperatorCancels, Order, book_and_symbol, is_strategy
from exchange.market.enums import Cause, ExecType, Status
from exchange.market.events import Execution
from exchange.market.orders import instructions_of
from exchange.operations import orders
from exchange.operations.base import Failed, OperationRejected, advance_to_now, atomically
from exchange.scenario.steps import Verb
from exchange.sim.agenda import Agenda
from exchange.sim.scripts.loading import Script
from exchange.sim.scripts.run import ScriptRun, duration, printable, reject_text, variables_of
from exchange.venue import Venue

log = structlog.get_logger()


class ScriptedOrders:
    """All that a script must remember is in the venue's state, so it survives a restart."""

    def __init__(self, venue: Venue, scripts: list[Script]) -> None:
        self._venue = venue
        self._scripts = {script.key: script for script in scripts}
        self._agenda = Agenda(lambda: venue.trading_time())
        self._planned: dict[int, int] = {}  # when each order's script is next to go on
        for order_id in venue.state.scripts:
            self._plan(order_id, 0)
        venue.use_scripts(self)

    def step(self, batch: Sequence[Entry]) -> int:
        """Runs after each round, with its batch. Returns how soon the next is needed."""
        under_way = self._venue.state.scripts
        for entry in batch if under_way else ():
            for event in entry.events if type(entry) is Step else ():
                if type(event) is Execution and event.exec_type is not ExecType.FILL:
                    if event.order.order_id in under_way:
                        self._plan(event.order.order_id, 0)
        pause = self._agenda.run()
        return 0 if self._venue.state.journal.batch else pause

    # What order entry calls

    def on_order(self, message: Message, order: Order, now: int) -> Order:
        symbol = book_and_symbol(order.listing)[1]
        scripts = [e for e in self._scripts.values() if not e.symbols or symbol in e.symbols]
        if not scripts or not self._may_be_scripted(order):
            return order
        request = self._as_listed(message, order)
        for script in scripts:
            variables = script.variables | variables_of(self._venue, order, 0, script)
            if script.steps[0].pattern.fits(request, variables):
                script.steps[0].pattern.capture(request, variables)
                return self._begin(script, order, variables, now)
        return order

    def before_request(self, message: Message, order_id: int, now: int) -> None:
        self._venue.sequencer.advance(now)
        progress = self._venue.state.scripts.get(order_id)
        found = orders.find_order(self._venue, order_id)
        if progress is None or found is None or progress.script not in self._scripts:
            return
        run = ScriptRun(self._venue, self._scripts[progress.script], progress, now)
        refusal = None
        with self._saved(run, progress):
            run.go_on(may_operate=False)
            refusal = run.take_request(self._as_listed(message, found.order))
            run.go_on(may_operate=False)
        if refusal is not None:
            raise OrderRejected(Cause.OPERATOR, refusal)

    def _may_be_scripted(self, order: Order) -> bool:
        is_arranged = instructions_of(order).arranged_kind is not None
        rules = self._venue.catalog.by_key[order.listing].rules
        is_passed_on = rules.atx is not None
        return not (order.session in SIMULATED or is_arranged or is_strategy(rules) or is_passed_on)

    def _as_listed(self, message: Message, order: Order) -> Reply:
        """Returns the message with the listed symbol and book, however it named them."""
        book, symbol = book_and_symbol(order.listing)
        names = {tag.SYMBOL: symbol.encode(), tag.EX_DESTINATION: book.encode()}
        dictionary = self._venue.registry.sessions[order.session].dictionary
        others = [pair for pair in split(message.frame, dictionary) if pair[0] not in names]
        return Reply([*others, *names.items()])

    def _begin(self, script: Script, order: Order, variables: dict[str, str], now: int) -> Order:
        second = script.steps[1] if len(script.steps) > 1 else None
        if second is not None and second.verb is Verb.REJECT:
            raise OrderRejected(Cause.OPERATOR, reject_text(second, variables))
        is_delayed = second is not None and second.verb is Verb.DELAY
        try:
            delay = duration(second, variables) if second is not None and is_delayed else 0
        except OperationRejected as error:
            raise OrderRejected(
                Cause.OPERATOR, printable(f"script {script.name}: {error}")
            ) from error
        where = (1 + is_delayed, self._venue.sequencer.time(now), tuple(variables.items()))
        self._venue.state.record(ScriptProgress(order.order_id, order.session, script.key, *where))
        instructions = replace(instructions_of(order), scripted=True, delay=delay)
        return replace(order, instructions=instructions)

    # Going on

    def _plan(self, order_id: int, due: int) -> None:
        if due < self._planned.get(order_id, due + 1):
            self._planned[order_id] = due
            self._agenda.at(due, partial(self._go_on, order_id, due))

    def _go_on(self, order_id: int, due: int) -> None:
        if self._planned.get(order_id) != due:  # an earlier plan has taken this one's place
            return
        del self._planned[order_id]
        venue = self._venue
        if (progress := venue.state.scripts.get(order_id)) is None:
            return
        try:
            with atomically(venue):
                now = advance_to_now(venue)
                if (script := self._scripts.get(progress.script)) is None:
                    self._abandon(progress, "the script has changed or gone since the order came")
                    return
                with self._saved(run := ScriptRun(venue, script, progress, now), progress):
                    run.go_on(may_operate=True)
        except Failed:  # the fault has been noted, and the script would only meet it again
            venue.state.record(ScriptProgress(order_id, progress.session, ""))

    @contextmanager
    def _saved(self, run: ScriptRun, before: ScriptProgress) -> Iterator[None]:
        """Journals how far the script gets, in the same batch as what it does."""
        try:
            yield
        except OperationRejected as error:
            self._abandon(before, f"{run.line()}: {error}")
            return
        if (progress := run.progress()) != before:
            self._venue.state.record(progress)
        if progress.script and run.wake_at:
            self._plan(before.order_id, run.wake_at)

    def _abandon(self, progress: ScriptProgress, why: str) -> None:
        """Cancels the order, or its member would wait for ever for what the script had planned."""
        venue, name = self._venue, progress.script.partition(" ")[0]
        log.warning("script abandoned", script=name, order=progress.order_id, reason=why)
        found = orders.find_order(venue, progress.order_id)
        if found is not None and found.status is Status.PENDING:
            return  # it is tried again when the order has left the delay line
        venue.state.record(ScriptProgress(progress.order_id, progress.session, ""))
        if found is not None:
            listing, text = found.order.listing, printable(f"script {name} cannot go on: {why}")
            cancel = Cancel(listing, progress.order_id, progress.session, cause=Cause.OPERATOR)
            venue.sequencer.submit(replace(cancel, text=text), venue.clock())
            venue.sequencer.submit(EndOperatorCancels(listing), venue.clock())
