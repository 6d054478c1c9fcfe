"""The simulations again, in a venue that raises exceptions at random points."""

from contextlib import suppress

import structlog

from exchange.operations.base import Failed, atomically
from support.planting import RandomBug
from support.simulation import DerivativesSimulation, Simulation, TsxSimulation


class _WithBugs:
    def __init__(self, seed):
        super().__init__(seed)
        self.bug = RandomBug(self.rng)
        for broker in self.brokers:
            broker.expects_faults = True

    def run(self, steps):
        def resume_bug(logger, method, record):
            if record["event"] == "fault contained":
                self.bug.resume()
            return record

        processors = structlog.get_config()["processors"]
        processors.insert(0, resume_bug)
        try:
            super().run(steps)
        finally:
            processors.remove(resume_bug)

    def _actions(self):
        return super()._actions() | {self._plant: 6}

    def _plant(self, _):
        self.bug.arm()

    def _settle(self):
        with self.bug.active():
            self.world.settle()

    def _operate(self, broker):
        with suppress(Failed), atomically(self.world.venue), self.bug.active():
            super()._operate(broker)

    def _check_crashes_changed_nothing(self, steps):
        """The naive matcher knows no faults, but the real one runs every step again."""


class BuggySimulation(_WithBugs, Simulation):
    pass


class BuggyTsxSimulation(_WithBugs, TsxSimulation):
    pass


class BuggyDerivativesSimulation(_WithBugs, DerivativesSimulation):
    pass
