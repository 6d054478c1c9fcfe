"""The architecture page and the glossary are held against the code."""

import ast
import re
import sys
import tomllib

import pytest

from exchange.cli.common.build import COMPILED
from support.process import ROOT
from support.world import World

PAGE = (ROOT / "docs/architecture.md").read_text()
PACKAGE = ROOT / "exchange"


def rows(text, heading):
    section = text.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("| ")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[1:]]


def steps():
    found = rows(PAGE, "Following an order")
    return [(file.strip("`"), function.strip("`")) for _, _, file, function in found]


def defined_names():
    """Of classes, functions, methods, fields and constants, alone and as `Class.method`."""
    names = set()
    for file in [*PACKAGE.rglob("*.py"), ROOT / "setup.py", ROOT / "tests/support/transcript.py"]:
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.ClassDef):
                methods = [each for each in node.body if isinstance(each, ast.FunctionDef)]
                names |= {f"{node.name}.{each.name}" for each in methods}
            if isinstance(node, ast.ClassDef | ast.FunctionDef):
                names.add(node.name)
            elif isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Store):
                names.add(node.id if isinstance(node, ast.Name) else node.attr)
    return names


@pytest.mark.parametrize("page", sorted((ROOT / "docs").glob("*.md")), ids=lambda page: page.name)
def test_the_source_files_that_a_page_names_exist(page):
    named = re.findall(r"`([\w/]+(?:\.py|\.h)|(?:\w+/)+)`", page.read_text())
    folders = (ROOT, PACKAGE)
    assert [path for path in named if not any((each / path).exists() for each in folders)] == []


def test_the_classes_and_functions_that_the_pages_name_exist():
    glossary = (ROOT / "docs/glossary.md").read_text().splitlines()
    in_the_code = "".join(line.split("|")[-2] for line in glossary if line.startswith("| "))
    named = set(re.findall(r"`([A-Z]\w+(?:\.\w+)?|\w*_\w+)`", PAGE + in_the_code))
    assert len(named) > 100
    assert named - defined_names() == {"Final"}  # which is the standard library's


def test_the_layers_are_those_that_are_enforced():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]
    enforced = [layer.split(" | ") for layer in settings["contracts"][0]["layers"]]
    assert [re.findall(r"`(\w+)", packages) for packages, _ in rows(PAGE, "Layers")] == enforced


@pytest.mark.skipif(COMPILED, reason="only calls in the plain source can be traced")
def test_an_order_takes_the_steps_on_the_page():
    world = World(book={"model": "alpha"})
    seller, buyer = world.logon("A"), world.logon("B")
    seller.order("a", "sell", 100, 10)
    world.wait(1)
    calls = []

    def note(frame, event, _):
        if event == "call":
            file = frame.f_code.co_filename.rpartition("exchange/")[2]
            calls.append((file, frame.f_code.co_qualname))

    sys.setprofile(note)
    try:
        buyer.order("b", "buy", 300, 10)
        world.wait(1)
    finally:
        sys.setprofile(None)
    remaining = iter(calls)
    # The fake transport and clock stand in for `server/`.
    expected = [step for step in steps() if not step[0].startswith("server/")]
    assert len(expected) > 20
    assert [step for step in expected if step not in remaining] == []
