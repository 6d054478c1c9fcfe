"""The pytest plugin: the `venue` fixture, and the marker that configures it."""

from collections.abc import Iterator

import pytest

from exchange.testing.process import Venue


def pytest_configure(config: pytest.Config) -> None:
    """Registers the `venue` marker. pytest calls this when it starts."""
    config.addinivalue_line(
        "markers", "venue(config): a TOML file, relative to the test's, for the venue fixture"
    )


@pytest.fixture
def venue(request: pytest.FixtureRequest) -> Iterator[Venue]:
    """Gives the test a fresh `Venue` on free ports, and closes it when the test ends.

    To choose its configuration, mark the test with `@pytest.mark.venue("my.toml")`. The path is
    relative to the test's file. If the test fails, pytest shows the venue's log.
    """
    marker = request.node.get_closest_marker("venue")
    named = None if marker is None else marker.kwargs.get("config") or marker.args[0]
    with Venue(named and request.path.parent / named) as running:
        yield running
