"""Sends senseless HTTP requests to one real venue after another, and fails at a finding."""

import argparse
import secrets
import shutil
import time
from itertools import count
from pathlib import Path
from tempfile import mkdtemp

from support.http_fuzzer.campaign import campaign

REQUESTS = 3000  # for each venue, since they leave less and less to act on


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60, help="no venue is started after this")
    parser.add_argument("--seed", type=int, default=secrets.randbelow(10**9))
    options = parser.parse_args()
    end = time.monotonic() + options.seconds
    for seed in count(options.seed):
        folder = Path(mkdtemp(prefix="exchange-fuzz-http-"))
        print(f"Seed {seed}. After a finding, the venue's files stay in {folder}", flush=True)
        statuses = campaign(folder, seed, REQUESTS, drawn=12)
        accepted = sum(n for (*_, status), n in statuses.items() if status < 300)
        print(f"Nothing found in {REQUESTS} requests, of which {accepted} were accepted.")
        shutil.rmtree(folder)
        if time.monotonic() >= end:
            return


if __name__ == "__main__":
    main()
