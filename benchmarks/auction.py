"""Measures how the time to enter a pre-open's orders grows, with the opening price published."""

import gc
from contextlib import closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import venues
from clients import Client
from workload import Script

from exchange.cli.common.build import describe_build

FEW, MANY = 10_000, 100_000


def seconds(orders: int, prices: int) -> float:
    with TemporaryDirectory() as folder, venues.ours(Path(folder)) as venue:
        venue.ctl("phase", "MAIN", "ABC", "pre_open")
        script = Script()
        with closing(Client(venue.port, script.logon())) as client:
            return client.pipeline([script.subscribe(), *script.call(orders, prices)])


def main() -> None:
    gc.disable()
    print(f"{describe_build()}; medians of 3")
    for prices in (200, 100_000):
        few, many = (median(seconds(orders, prices) for _ in range(3)) for orders in (FEW, MANY))
        print(
            f"Over {prices:,} prices: {FEW:,} orders in {few:.2f} s, "
            f"{MANY:,} in {many:.2f} s, ratio {many / few:.1f}"
        )


if __name__ == "__main__":
    main()
