"""How long the command takes to start: `make bench-start`."""

import os
import subprocess
import sys
from resource import RUSAGE_CHILDREN, getrusage
from statistics import median
from time import perf_counter

from exchange.cli.common.build import describe_build

RUNS = 5
CALLS = ["--version", "ctl -h", "decode -h", "check -h", "-h"]


def seconds(call: str) -> tuple[float, float]:
    """Returns the time that passed, and the processor's time, which other jobs disturb less."""
    used, began = sum(getrusage(RUSAGE_CHILDREN)[:2]), perf_counter()
    command = [sys.executable, "-P", "-m", "exchange", *call.split()]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return perf_counter() - began, sum(getrusage(RUSAGE_CHILDREN)[:2]) - used


def main() -> None:
    print(f"{describe_build()}; medians of {RUNS}; load {os.getloadavg()[0]:.1f}")
    for call in CALLS:
        passed, used = map(median, zip(*(seconds(call) for _ in range(RUNS)), strict=True))
        print(f"exchange {call}: {passed:.2f} s, and {used:.2f} s of processor time")


if __name__ == "__main__":
    main()
