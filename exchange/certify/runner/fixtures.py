"""The fixtures are the tap, sessions and access to the venue that a run's scenarios share."""

from collections.abc import Callable
from dataclasses import dataclass, field

from exchange.certify.adapter.calls import AdapterCalls
from exchange.certify.brokers.counterparty import Counterparty
from exchange.certify.brokers.identity import ScriptedClient
from exchange.certify.prompter import Prompter
from exchange.certify.wire.channel import Channel, LoggedMessage
from exchange.certify.wire.tap import Tap
from exchange.client.api import Api
from exchange.fix import tag
from exchange.fix.version import Version
from exchange.scenario.steps import Scenario, Verb


@dataclass
class Fixtures:
    tap: Tap
    broker: Channel
    drop_copy: Channel
    counterparty: Counterparty
    version: Version
    timeout: float  # seconds to wait for what a client or the venue must do unprompted
    members: tuple[int, int]  # the broker's and the counterparty's, on the harness's own venue
    api: Api | None = None
    restart: Callable[[], None] | None = None  # only the harness's own venue has one
    # These are keyed by CompID, and exist only when a venue is certified.
    scripted_clients: dict[str, ScriptedClient] = field(default_factory=dict)
    # The rest are set only when a client is certified.
    prompter: Prompter | None = None
    logon_seconds: float = 0
    adapter: AdapterCalls | None = None
    # The scenarios that the client's own requests may still begin, and whether one request does.
    awaited: list[Scenario] = field(default_factory=list)
    begins_scenario: Callable[[LoggedMessage], bool] = lambda request: False

    def channel_for(self, scenario: Scenario) -> Channel:
        return self.drop_copy if scenario.drop_copy else self.broker

    def why_unplayable(self, scenario: Scenario) -> str:
        """Returns why the scenario cannot be played with these fixtures, or "" if it can."""
        if scenario.versions and self.version.value not in scenario.versions:
            return f"FIX {self.version.value} lacks its messages."
        if scenario.needs_own_venue() and self.restart is None:
            return "It needs the harness's own venue."
        steps = scenario.steps + scenario.teardown
        logons = (step.pattern.own for step in steps if step.verb is Verb.MUST_SEND)
        keeps_numbers = any(each.tag == tag.RESET_SEQ_NUM_FLAG for own in logons for each in own)
        if keeps_numbers and self.broker.always_resets:
            return "It needs sequence numbers that last, and the session has reset_on_logon."
        if self.api is None and any(step.verb is Verb.OPERATOR for step in steps):
            return "It needs the operator: give --url and --token."
        return ""
