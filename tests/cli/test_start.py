"""Help, completion and defaults, and what the command imports before it does anything."""

import subprocess
import sys
import tomllib

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from exchange import __main__
from exchange.cli.app import app
from exchange.config.files.text import ConfigError
from support.process import ENVIRONMENT, ROOT, Server, command_after

WEB = {"fastapi", "uvicorn", "nats"}
VENUE = WEB | {"exchange.venue", "asyncio", "structlog"}


def invoke(words, **environment):
    return CliRunner().invoke(app, words.split(), env=environment, prog_name="exchange")


def every_command(command, words=""):
    yield words
    for name, each in getattr(command, "commands", {}).items():
        yield from every_command(each, f"{words} {name}")


@pytest.mark.parametrize(
    ("words", "unwanted"),
    [
        ("--version", VENUE | {"pydantic", "rich", "msgspec", "exchange.fix.parser"}),
        ("ctl sessions -h", VENUE | {"exchange.config.schema", "rich"}),
        ("decode -h", VENUE | {"exchange.config.schema"}),
        ("check -h", VENUE),
        ("export -h", WEB | {"exchange.certify"}),
    ],
)
def test_a_subcommand_imports_only_what_it_needs(words, unwanted):
    prelude = "import atexit; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    command = [*command_after(prelude), *words.split()]
    done = subprocess.run(command, env=ENVIRONMENT, capture_output=True, text=True, check=True)
    assert set(done.stderr.split()) & (unwanted | {"typer"}) == {"typer"}


def test_every_command_takes_h():
    commands = list(every_command(get_command(app)))
    assert {"", " serve", " ctl order", " cluster up"} < set(commands)
    for words in commands:
        result = invoke(f"{words} -h")
        assert (result.exit_code, result.stdout.startswith(f"Usage: exchange{words} ")) == (0, True)


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
@pytest.mark.parametrize(
    ("typed", "word"),
    [("dec", "decode"), ("ctl open-", "open-orders"), ("serve --con", "--config")],
)
def test_completion(shell, typed, word):
    result = invoke(
        "",
        _EXCHANGE_COMPLETE=f"complete_{shell}",
        COMP_WORDS=f"exchange {typed}",
        COMP_CWORD=str(len(typed.split())),
        _TYPER_COMPLETE_ARGS=f"exchange {typed}",
        _TYPER_COMPLETE_FISH_ACTION="get-args",
    )
    assert (result.exit_code, word in result.stdout, "demo" in result.stdout) == (0, True, False)


def test_check_and_serve_default_to_what_init_wrote(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for words, why in [("check", "init"), ("serve", "init"), ("serve --config a.toml", "--data")]:
        error = invoke(words).exception
        assert (type(error), why in str(error)) == (ConfigError, True)
    assert list(tmp_path.iterdir()) == []
    invoke("init")
    assert invoke("check").stdout.startswith("The configuration is valid.")
    with Server(tmp_path, "serve") as server:
        server.logon("BROKER2", version="4.2")
    assert list(tmp_path.glob("data/journal-*"))


def test_windows_gets_one_line(monkeypatch, capsys):
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as stopped:
        patch.setattr(sys, "platform", "win32")
        __main__.main()
    (line,) = capsys.readouterr().err.splitlines()
    assert (stopped.value.code, "use WSL or the container" in line) == (2, True)


def test_a_script_has_the_name_of_the_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert project["scripts"][project["name"]] == project["scripts"]["exchange"]
