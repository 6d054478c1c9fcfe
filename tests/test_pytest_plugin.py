"""The installed pytest plugin, in small projects that each get a pytest process of their own."""

import json
import os
import subprocess
import sys
from importlib.metadata import entry_points
from pathlib import Path

import pytest

from support.world import venue_toml

pytestmark = pytest.mark.slow  # each test starts a pytest of its own

MODULE = (sys.executable, "-m", "pytest")  # this puts the current folder on sys.path
SCRIPT = (Path(sys.executable).with_name("pytest"),)  # and this does not
NO_AUTOLOAD = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
OTHER_PLUGINS = {e.name for e in entry_points(group="pytest11") if e.dist.name != "fix-exchange"}

CAUSE = "the venue fixture needs the `exchange` package of fix-exchange, but here `exchange` is "
ASKS = "def test_asks(venue): pass\n"
# With --setup-plan, this shows that the fixture and the marker exist, and starts no venue.
MARKED = "import pytest\n@pytest.mark.venue('my.toml')\n" + ASKS
USES_THEIRS = "import exchange\ndef test_theirs(): assert exchange.THEIRS\n"
THEIR_FIXTURE = "import pytest\n@pytest.fixture\ndef venue(): return 'theirs'\n"
GETS_THEIRS = "def test_gets(venue): assert venue == 'theirs'\n"
NAMES_PLUGIN = "pytest_plugins = ['exchange.testing']\n"


@pytest.fixture
def run(tmp_path):
    """Writes a project's files, runs pytest in it, and returns the lines that pytest printed."""

    def run(files, *arguments, command=MODULE, status=0, path=None, keep=(), **variables):
        for name, text in ({"pytest.ini": "[pytest]"} | files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
        if path:
            paths = [str(tmp_path / path), os.environ.get("PYTHONPATH")]
            environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
        quick = [f"-pno:{name}" for name in OTHER_PLUGINS - set(keep)]
        done = subprocess.run(
            [*command, "-q", "-Werror", "--strict-markers", *quick, *arguments],
            cwd=tmp_path,
            env=environment | variables,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        assert done.returncode == status, done.stdout
        return done.stdout.splitlines()

    return run


INSERTS = "import os, sys\nsys.path.insert(0, os.path.abspath('src'))\n"
# The project's `exchange`, its other files, and how pytest is run.
LAYOUTS = {
    "a package in the current folder": ("exchange/__init__.py", {}, {}),
    "a module in the current folder": ("exchange.py", {}, {}),
    "PYTHONPATH": ("src/exchange.py", {}, {"command": SCRIPT, "path": "src"}),
    "the pythonpath setting": (
        "src/exchange/__init__.py",
        {"pytest.ini": "[pytest]\npythonpath = src"},
        {"command": SCRIPT},
    ),
    "pytest's own insertion": ("exchange/__init__.py", {"conftest.py": ""}, {"command": SCRIPT}),
    "a conftest's insertion": ("src/exchange.py", {"conftest.py": INSERTS}, {"command": SCRIPT}),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_project_keeps_its_exchange_and_only_the_venue_fails(run, tmp_path, layout):
    theirs, others, how = LAYOUTS[layout]
    files = {theirs: "THEIRS = True", "tests/test_it.py": USES_THEIRS + ASKS} | others
    said = run(files, status=1, **how)
    assert said[-1].startswith("1 passed, 1 error")
    heading = next(i for i, line in enumerate(said) if "ERROR at setup of test_asks" in line)
    assert said[heading + 1] == CAUSE + str(tmp_path / theirs)
    assert "short test summary" in said[heading + 2]


def test_a_projects_exchange_is_never_imported(run, tmp_path):
    files = {
        "exchange/__init__.py": "open('imported', 'w').close()\nraise RuntimeError",
        "exchange/testing.py": "",
        "test_it.py": ASKS + "def test_other(): pass",
    }
    said = run(files, status=1)
    assert said[-1].startswith("1 passed, 1 error")
    assert CAUSE + str(tmp_path / "exchange/__init__.py") in said
    assert not (tmp_path / "imported").exists()


def test_a_projects_own_exchange_testing_can_be_its_plugin(run):
    files = {"exchange/__init__.py": "", "exchange/testing.py": THEIR_FIXTURE}
    run(files | {"conftest.py": NAMES_PLUGIN, "test_it.py": GETS_THEIRS})


def test_a_namespace_package_is_named_by_its_folder(run, tmp_path):
    # Python prefers any regular package, so it takes this import mode to make theirs `exchange`.
    files = {"exchange/test_it.py": ASKS + "def test_other(): pass"}
    said = run(files, "--import-mode=importlib", status=1)
    assert said[-1].startswith("1 passed, 1 error")
    assert CAUSE + str(tmp_path / "exchange") in said


def test_a_stub_in_place_of_exchange_is_named(run):
    stub = "import sys, types\nsys.modules['exchange'] = types.ModuleType('stub')"
    assert CAUSE + "<module 'stub'>" in run({"conftest.py": stub, "test_it.py": ASKS}, status=1)


def test_workers_of_xdist_keep_a_projects_exchange(run, tmp_path):
    files = {"exchange.py": "THEIRS = True", "test_it.py": USES_THEIRS + ASKS}
    said = run(files, "-n1", command=SCRIPT, status=1, keep=["xdist"])
    assert said[-1].startswith("1 passed, 1 error")
    assert CAUSE + str(tmp_path / "exchange.py") in said


@pytest.mark.parametrize(("file", "arguments"), [("conftest.py", []), ("mine.py", ["-pmine"])])
def test_a_projects_own_fixture_and_marker_win(run, file, arguments):
    files = {
        "pytest.ini": "[pytest]\nmarkers = venue(name): where to trade",
        "test_it.py": "import pytest\n@pytest.mark.venue(name='NYSE')\n" + GETS_THEIRS,
    }
    run(files | {file: THEIR_FIXTURE}, *arguments)


def test_the_marker_chooses_the_configuration(run):
    tests = """
import sys, pytest

def test_nothing_is_imported_yet():
    assert "exchange" not in sys.modules

@pytest.mark.venue("my.toml")
def test_marked(venue):
    assert venue.comp_id == "MINE"

@pytest.mark.venue
def test_bare(venue):
    assert venue.book("VEN")

@pytest.mark.venue(confg="my.toml")
def test_misspelt(venue):
    pass
"""
    files = {"tests/test_it.py": tests, "tests/my.toml": venue_toml(venue={"comp_id": "MINE"})}
    said = run(files, status=1)
    assert said[-1].startswith("3 passed, 1 error")
    assert "the venue marker takes the path of a TOML file, not {'confg': 'my.toml'}" in said


SHARING = """
import pathlib, socket, pytest
from exchange.testing import VenueError

seen, mine = [], pytest.mark.venue("my.toml")

def process(venue):
    return venue._child._process

def test_leaves_a_mess(venue):
    venue.connect("EARLIER").sell(100, "ABC", "50")
    venue.move_clock("2090-01-09T08:00")
    (venue.data / "mine").touch()
    seen.extend([venue, socket.create_connection((venue.host, venue.fix_port))])
    venue.book("ABC")

def test_finds_none_of_it(venue):
    old, engine = seen
    assert process(venue) is process(old)
    with engine:
        assert engine.recv(1) == b""
    if old.fix_port != venue.fix_port:  # which the system may give out again
        with pytest.raises(ConnectionRefusedError):
            socket.create_connection((old.host, old.fix_port))
    with pytest.raises(VenueError):
        old.book("ABC")
    with pytest.raises(VenueError, match="has been closed"):
        old.crash()
    assert not old.data.exists() and not (venue.data / "mine").exists()
    assert venue.book("ABC")["asks"] == venue.api("GET", "/sessions") == []
    assert venue.api("GET", "/clock")["time"] < "2090"

def test_fails(venue):
    venue.connect("FAILING")
    assert False

@mine
def test_resets_and_edits_its_own_file(venue):
    venue.reset()
    file = pathlib.Path("my.toml")
    file.write_text(file.read_text().replace("ABC", "NEW"))
    venue.close()

@mine
def test_has_the_edited_file(venue):
    assert venue.book("NEW") and process(venue) is process(seen[0])

def test_crashes(venue):
    venue.crash()
    seen[0] = venue

def test_dies(venue):
    assert process(venue) is process(seen[0])
    process(venue).kill()

def test_goes_on(venue):
    seen[0] = venue

def test_the_spare_process_dies():
    process(seen[0]).kill()

def test_goes_on_again(venue):
    seen[0] = venue

@pytest.fixture
def password(monkeypatch):
    monkeypatch.setenv("PASSWORD", "pw")

@pytest.mark.venue("secret.toml")
def test_has_the_new_environment(password, venue):
    venue.connect("A", password="pw")
    pathlib.Path("pids").write_text(f"{process(venue).pid} {process(seen[0]).pid}")
"""


def test_tests_share_a_process_and_nothing_else(run, tmp_path):
    files = {"my.toml": venue_toml(), "secret.toml": venue_toml(every={"password": "env:PASSWORD"})}
    said = run(files | {"test_it.py": SHARING}, "--tb=short", status=1)
    assert said[-1].startswith("1 failed, 10 passed, 1 error"), "\n".join(said)
    assert any("the venue had stopped by itself, with status -9" in line for line in said)
    assert [json.loads(line)["comp_id"] for line in said if line.startswith("{")] == ["FAILING"]
    for pid in (tmp_path / "pids").read_text().split():
        with pytest.raises(ProcessLookupError):
            os.kill(int(pid), 0)


# What the conftest says, pytest's arguments, and its environment.
WAYS_TO_LOAD = {
    "pytest_plugins": (NAMES_PLUGIN, [], {}),
    "pytest_plugins, no autoload": ("import exchange.testing\n" + NAMES_PLUGIN, [], NO_AUTOLOAD),
    "-p": ("", ["-p", "exchange.testing"], {}),
    "-p, no autoload": ("", ["-p", "exchange.testing"], NO_AUTOLOAD),
    "-p with the module's name": ("", ["-p", "fix_exchange_pytest"], {}),
    "names": ("from exchange.testing import Venue, pytest_configure, venue", [], NO_AUTOLOAD),
    "a star": ("from exchange.testing import *", ["-p", "no:exchange.testing"], {}),
}


@pytest.mark.parametrize("way", WAYS_TO_LOAD)
def test_each_way_to_load_the_plugin(run, way):
    conftest, arguments, variables = WAYS_TO_LOAD[way]
    files = {"conftest.py": conftest, "test_it.py": MARKED}
    said = run(files, "--setup-plan", *arguments, **variables)
    assert "SETUP    F venue" in map(str.strip, said)


@pytest.mark.parametrize("name", ["exchange.testing", "fix_exchange_pytest"])
def test_the_plugin_can_be_turned_off(run, name):
    test = """
def test_it(request):
    assert not [line for line in request.config.getini("markers") if line.startswith("venue")]
    request.getfixturevalue("venue")
"""
    said = run({"test_it.py": test}, "-p", f"no:{name}", status=1)
    assert any("fixture 'venue' not found" in line for line in said)


def test_a_program_can_import_the_package_and_then_run_pytest(run):
    program = "import exchange.testing, pytest; raise SystemExit(pytest.main())"
    run({"test_it.py": MARKED}, "--setup-plan", command=(sys.executable, "-c", program))


def test_a_venue_needs_no_pytest(tmp_path):
    program = "import sys; sys.modules['pytest'] = None; from exchange.testing import *"
    subprocess.run([sys.executable, "-c", f"{program}; Venue().close()"], cwd=tmp_path, check=True)
