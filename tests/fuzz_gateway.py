"""Sends valid and senseless messages to generated venues, for as long as it is asked to.

Each venue has a seed of its own, one more than the last. It exits with 1 at the first failure.
"""

import argparse
import secrets
import signal
import sys
import time
import traceback

from exchange.cli.common.build import describe_build
from support.fix_fuzzer.run import Run
from support.world import venue_toml

TIMEOUT = 120  # seconds for one venue, which usually takes less than one


def give_up(*_):
    raise SystemExit(f"one venue has run for {TIMEOUT} s")


def play(seed):
    """Returns the number of requests."""
    run = None
    signal.alarm(TIMEOUT)
    try:
        run = Run(seed)
        run.play()
    except (Exception, SystemExit):
        if run is not None:
            print(venue_toml(**run.settings))
            print("The last steps:", *(ascii(step[:600]) for step in run.last_steps), sep="\n")
        traceback.print_exc(file=sys.stdout)
        sys.exit(f"Failed. To repeat it: python {sys.argv[0]} --seed {seed} --seconds 0")
    return run.sent.total()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60, help="with 0, one venue is run")
    parser.add_argument("--seed", type=int, default=secrets.randbelow(10**9))
    arguments = parser.parse_args()
    print(f"{describe_build()}; seed {arguments.seed}", flush=True)
    signal.signal(signal.SIGALRM, give_up)
    end, venues, requests = time.monotonic() + arguments.seconds, 0, 0
    while not venues or time.monotonic() < end:
        requests += play(arguments.seed + venues)
        venues += 1
    print(f"Nothing found in {requests} requests to {venues} venues.")


if __name__ == "__main__":
    main()
