"""The pytest plugin of fix-exchange: the `venue` fixture, and the marker that configures it.

pytest loads this module in every project, and a project may have an `exchange` of its own. It
therefore lives outside the package, and imports none of it until a test asks for a venue.

PYTEST_DONT_REWRITE, so that pytest does not warn when this module was imported before it started.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from exchange.testing import Venue
    from exchange.testing.child import Children

_MARKER = "venue(config): a TOML file, relative to the test's, for the venue fixture"
# This file tells any copy of our package from another `exchange`, with no import.
_LANDMARK = "subprocess_venue.py"
_CHILDREN: pytest.StashKey[Children] = pytest.StashKey()


def pytest_configure(config: pytest.Config) -> None:
    """Registers the `venue` marker. pytest calls this when it starts."""
    if _MARKER not in config.getini("markers"):  # `exchange.testing` may be a plugin as well
        config.addinivalue_line("markers", _MARKER)


@pytest.fixture
def venue(request: pytest.FixtureRequest) -> Iterator[Venue]:
    """Gives the test a fresh `Venue` on free ports, and closes it when the test ends.

    To choose its configuration, mark the test with `@pytest.mark.venue("my.toml")`. The path is
    relative to the test's file. If the test fails, pytest shows the venue's log.
    """
    if other := _other_exchange():
        pytest.fail(
            "the venue fixture needs the `exchange` package of fix-exchange, "
            f"but here `exchange` is {other}",
            pytrace=False,
        )
    from exchange.testing import Venue

    with Venue(_marked_config(request), _children=_children(request.config)) as running:
        yield running


def _children(config: pytest.Config) -> Children:
    """Returns the processes that this run's tests share. Each worker of xdist has its own."""
    from exchange.testing.child import Children

    if _CHILDREN not in config.stash:
        config.stash[_CHILDREN] = Children()
        config.add_cleanup(config.stash[_CHILDREN].close)
    return config.stash[_CHILDREN]


def _other_exchange() -> str | None:
    """Says where `exchange` comes from, unless it is ours. It runs none of that module's code."""
    if "exchange" in sys.modules:
        module = sys.modules["exchange"]
        spec = getattr(module, "__spec__", None)
        if spec is None:
            return repr(module)
    elif (spec := find_spec("exchange")) is None:
        return "not on sys.path"
    folders = list(spec.submodule_search_locations or ())
    if any(Path(folder, _LANDMARK).is_file() for folder in folders):
        return None
    return spec.origin or ", ".join(folders) or repr(spec)


def _marked_config(request: pytest.FixtureRequest) -> Path | None:
    marker = request.node.get_closest_marker("venue")
    # A project may use a bare marker of this name to select its tests.
    if marker is None or not (marker.args or marker.kwargs):
        return None
    if not marker.args and "config" not in marker.kwargs:
        pytest.fail(
            f"the venue marker takes the path of a TOML file, not {marker.kwargs}", pytrace=False
        )
    named = marker.kwargs.get("config") or next(iter(marker.args), None)
    return request.path.parent / named if named else None


class _Loader:
    """pytest's entry point, which registers this module unless it should stand aside.

    The entry point is not named `exchange.testing`, because pytest would then skip a project's own
    plugin of that name.
    """

    def pytest_addoption(self, pluginmanager: pytest.PytestPluginManager) -> None:
        # This hook runs at once, so the fixtures of the plugins that come later override ours.
        if pluginmanager.is_blocked("exchange.testing"):
            return
        if not any(map(_has_another_venue_fixture, pluginmanager.get_plugins())):
            pluginmanager.register(sys.modules[__name__], f"{__name__}.venue")


def _has_another_venue_fixture(plugin: object) -> bool:
    # Fixtures have a type of their own and a `name` from pytest 8.4 on.
    return any(
        type(each) is type(venue) and each is not venue and getattr(each, "name", None) == "venue"
        for each in getattr(plugin, "__dict__", {}).values()
    )


loader = _Loader()
