"""Prompts whoever runs the broker's client, and collects their answers.

That may be a person at the terminal or the console, or a script that uses the HTTP API.
"""

import queue
import sys
import threading
import time

from exchange.audit.text import printable
from exchange.certify.results import Result
from exchange.client.api import Api
from exchange.scenario.steps import Scenario

SKIP = "skip"

_POLL_SECONDS = 0.1
_ATTENDED_SECONDS = 900  # how long a person has to act on a prompt


class Prompter:
    def __init__(
        self,
        api: Api,
        port: int,
        scenarios: list[Scenario],
        results: dict[str, Result],
        attended: bool,
        quiet_seconds: float,
        answer_seconds: float | None,
    ) -> None:
        self.attended = attended
        self.timeout = _ATTENDED_SECONDS if attended else quiet_seconds
        self.answer_timeout = self.timeout if answer_seconds is None else answer_seconds
        self._api = api
        self._port = port
        self._scenarios = scenarios
        self._results = results
        self._notice: dict[str, object] = {"turn": 0, "text": ""}
        self._turn = 0
        self._polled_at = 0.0
        self._answers: queue.Queue[str] = queue.Queue()
        if attended:
            threading.Thread(target=self._listen, daemon=True).start()

    def tell(
        self, scenario: Scenario | None, text: str, question: dict[str, str] | None = None
    ) -> None:
        """Prints and shows a prompt. Answers that were given to earlier prompts are discarded."""
        while not self._answers.empty():
            self._answers.get()
        if self.attended or scenario is None:
            print(f"{'    ' if scenario else ''}{printable(text)}", flush=True)
        self.show(scenario, text, question)

    def show(
        self, scenario: Scenario | None, text: str, question: dict[str, str] | None = None
    ) -> None:
        """Posts a prompt to the venue, for the console and the HTTP API, without printing it."""
        self._turn += 1
        name = None if scenario is None else scenario.name
        self._notice = {"turn": self._turn, "scenario": name, "text": text, "question": question}
        self._post()

    def answer(self) -> str | None:
        if time.monotonic() - self._polled_at > _POLL_SECONDS:
            self._post()
        return None if self._answers.empty() else self._answers.get()

    def _post(self) -> None:
        lines = [self._line(scenario) for scenario in self._scenarios]
        answer = self._api.call(
            "PUT", "/certification", **self._notice, port=self._port, scenarios=lines
        )
        self._polled_at = time.monotonic()
        if answer is not None:
            self._answers.put(answer.strip().lower())

    def _line(self, scenario: Scenario) -> dict[str, str | None]:
        result = self._results.get(scenario.name)
        outcome, reason = (None, "") if result is None else (result.outcome.value, result.reason)
        return {
            "name": scenario.name,
            "title": scenario.title,
            "outcome": outcome,
            "reason": reason,
        }

    def _listen(self) -> None:
        # Unbuffered, or the interpreter could not close its standard input while this waits.
        with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as keyboard:
            for line in keyboard:
                self._answers.put(line.decode(errors="replace").strip().lower())
