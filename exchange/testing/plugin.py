"""The fixture, and the marker that configures it."""

from collections.abc import Iterator

import pytest

from exchange.testing.process import Venue


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", "venue(config): a TOML file, relative to the test's, for the venue fixture"
    )


@pytest.fixture
def venue(request: pytest.FixtureRequest) -> Iterator[Venue]:
    """A fresh venue on free ports. Its log is shown if the test fails."""
    marker = request.node.get_closest_marker("venue")
    named = None if marker is None else marker.kwargs.get("config") or marker.args[0]
    with Venue(named and request.path.parent / named) as running:
        yield running
