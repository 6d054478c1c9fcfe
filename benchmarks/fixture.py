"""Measures what the `venue` fixture costs a test, by running pytest on many small tests."""

import os
import subprocess
import sys
from pathlib import Path
from statistics import mean, median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter

from exchange.cli.common.build import describe_build
from exchange.testing import Venue

TESTS = 200
BODIES = {
    "An empty test": "pass",
    "Two logons and a trade": """venue.connect("SELLER").sell(100, "ABC", "50.00")
    assert venue.connect("BUYER").buy(100, "ABC").fills == [(100, "50.00")]""",
}
# It times the whole of each test: setting up, the call, tearing down, and pytest's own work.
CONFTEST = """
import time, pytest

@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol():
    began = time.perf_counter()
    result = yield
    with open("seconds", "a") as file:
        print(time.perf_counter() - began, file=file)
    return result
"""
TEST = """
import pytest

@pytest.mark.parametrize("number", range({tests}))
def test_it(venue, number):
    {body}
"""


def seconds_for_each_test(body: str) -> list[float]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "conftest.py").write_text(CONFTEST)
        (folder / "test_it.py").write_text(TEST.format(tests=TESTS + 1, body=body))
        command = [sys.executable, "-m", "pytest", "-q", "-p", "fix_exchange_pytest"]
        environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
        return [float(line) for line in (folder / "seconds").read_text().split()]


def seconds_for_a_process() -> float:
    began = perf_counter()
    Venue().close()
    return perf_counter() - began


def main() -> None:
    print(f"{describe_build()}; {TESTS} tests after the first; load {os.getloadavg()[0]:.1f}")
    for name, body in BODIES.items():
        first, *rest = (1000 * each for each in seconds_for_each_test(body))
        print(
            f"{name}: median {median(rest):.1f} ms, mean {mean(rest):.1f} ms, "
            f"99th percentile {quantiles(rest, n=100)[-1]:.1f} ms; the first took {first:.0f} ms"
        )
    alone = median(seconds_for_a_process() for _ in range(5))
    print(f"A venue in a process of its own: median {1000 * alone:.0f} ms of 5")


if __name__ == "__main__":
    main()
