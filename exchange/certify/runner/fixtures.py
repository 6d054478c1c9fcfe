"""All that a scenario is played with."""

from collections.abc import Callable
from dataclasses import dataclass, field

from exchange.certify.brokers.counterparty import Counterparty
from exchange.certify.brokers.identity import ScriptedClient
from exchange.certify.prompter import Prompter
from exchange.certify.script.steps import Scenario, Verb
from exchange.certify.wire.channel import Channel
from exchange.certify.wire.tap import Tap
from exchange.client.api import Api
from exchange.fix.version import Version

_NEED_THE_VENUES_HELP = ("restart", "test-request", "sequence-reset", "throttle")


@dataclass
class Fixtures:
    tap: Tap
    broker: Channel
    drop_copy: Channel
    other: Counterparty
    version: Version
    timeout: float  # seconds, for what a client or the venue must do by itself
    api: Api | None = None
    restart: Callable[[], None] | None = None  # only the harness's own venue has one
    prompter: Prompter | None = None  # when a client is certified
    scripted_clients: dict[str, ScriptedClient] = field(default_factory=dict)  # when a venue is

    def channel_for(self, scenario: Scenario) -> Channel:
        return self.drop_copy if scenario.drop_copy else self.broker

    def obstacle(self, scenario: Scenario) -> str:
        """Why a scenario cannot be played here; empty if it can."""
        if scenario.versions and self.version.value not in scenario.versions:
            return f"FIX {self.version.value} lacks its messages."
        faults = [step.words[0] for step in scenario.steps if step.verb is Verb.FAULT]
        needs_own = scenario.needs or scenario.drop_copy or set(faults) & {*_NEED_THE_VENUES_HELP}
        if needs_own and self.restart is None:
            return "It needs the harness's own venue."
        steps = scenario.steps + scenario.tidying
        if self.api is None and any(step.verb is Verb.OPERATOR for step in steps):
            return "It needs the operator: give --url and --token."
        return ""
