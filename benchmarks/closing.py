"""Measures how the times to enter on-close orders, publish their imbalance and close them grow."""

import argparse
import gc
import time
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import venues
from clients import Client
from workload import Script

from exchange.cli.common.build import describe_build
from exchange.client.api import Api

_TSX = """
[venue]
clock = "adjustable"
time_zone = "UTC"
[gateway]
max_unread_bytes = 1_000_000_000    # the client does not read the call's reports
[[schedules]]
id = "DAY"
days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
[[books]]
id = "TSX"
model = "tsx"
schedule = "DAY"
imbalance_interval_seconds = 3600   # so that it is published only once
[[instruments]]
symbol = "MOC"
books = ["TSX"]
previous_close = "50.00"
tick = "0.00001"
"""
_PARTS = ("entry", "imbalance", "call")


def seconds(orders: int, prices: int) -> tuple[float, float, float]:
    with TemporaryDirectory() as folder, venues.ours(Path(folder), _TSX) as venue:
        api, script = Api(f"http://127.0.0.1:{venue.admin_port}", "bench"), Script("MOC")
        day = date.today() + timedelta(days=2)

        def move_to(at: str) -> float:
            began = time.perf_counter()
            api.call("POST", "/clock", to=f"{day}T{at}:00Z")
            return time.perf_counter() - began

        move_to("15:00")
        with closing(Client(venue.port, script.logon())) as client:
            entry = client.pipeline(script.on_close(orders, prices))
            imbalance = move_to("15:50")
            move_to("15:59")
            call = move_to("16:00")
            book = api.call("GET", "/books/TSX/MOC")
        if book["phase"] != "closed" or not api.call("GET", "/books/TSX/MOC/trades"):
            raise RuntimeError(f"the closing call did not trade: {book}")
        return entry, imbalance, call


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=10_000, help="the smaller of the two sizes")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    gc.disable()
    print(f"{describe_build()}; medians of {options.runs}")
    sizes = (options.orders, 10 * options.orders)
    for prices in (200, 100_000):
        runs = [[seconds(orders, prices) for _ in range(options.runs)] for orders in sizes]
        for index, part in enumerate(_PARTS):
            few, many = (median(run[index] for run in each) for each in runs)
            print(
                f"Over {prices:,} prices, {part}: {sizes[0]:,} orders in {few:.3f} s, "
                f"{sizes[1]:,} in {many:.3f} s, ratio {many / few:.1f}"
            )


if __name__ == "__main__":
    main()
