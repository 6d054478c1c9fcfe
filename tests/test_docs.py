"""The manual's tables are held against the dictionaries and the configuration's schema."""

import json
import re
from enum import Enum
from pathlib import Path
from typing import get_args
from zoneinfo import ZoneInfo

import pytest

from exchange.admin.api import ROUTES
from exchange.config.load import parse
from exchange.config.schema import Config, Table
from exchange.fix import specs
from exchange.fix.version import Version
from exchange.market.prices import format_price
from exchange.resources import FIX_SPECS
from support.process import ROOT, run

DICTIONARIES = {version.value: specs.load(FIX_SPECS, version) for version in Version}
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def tables(page):
    """Each heading with the rows under it."""
    found = {}
    for section in re.split(r"^#+ ", (ROOT / "docs" / page).read_text(), flags=re.M)[1:]:
        heading, *lines = section.splitlines()
        rows = [line.split("|")[1:-1] for line in lines if line.startswith("| ")]
        found[heading] = [[cell.strip().strip("`") for cell in row] for row in rows[1:]]
    return found


@pytest.mark.parametrize("version", DICTIONARIES)
def test_the_table_of_messages(version):
    rows = tables("fix.md")["Messages"]
    listed = {kind: name for kind, name, _, within in rows if within == "all" or version in within}
    messages = DICTIONARIES[version].messages
    assert listed == {kind.decode(): layout.name for kind, layout in messages.items()}


def fields_of(layout):
    for slot in layout.slots.values():
        yield str(slot.field.tag), slot.field.name
        yield from fields_of(slot.group) if slot.group else ()


def test_the_tables_of_tags():
    sections, documented = tables("fix.md"), set()
    for dictionary in DICTIONARIES.values():
        for layout in dictionary.messages.values():
            every = [d.messages.values() for d in DICTIONARIES.values()]
            known = {
                f for each in every for m in each if m.name == layout.name for f in fields_of(m)
            }
            for heading, rows in sections.items():
                if layout.name in heading.split():
                    assert {(tag, name) for tag, name, _ in rows} <= known, heading
                    documented |= {int(tag) for tag, _, _ in rows}
    assert {tag for tag in DICTIONARIES["4.4"].fields if tag >= 5000} < documented


def schema_tables(table=Config, path=()):
    for key, field in table.model_fields.items():
        inner = (get_args(field.annotation) or (field.annotation,))[0]
        if isinstance(inner, type) and issubclass(inner, Table):
            yield ".".join((*path, key)), inner
            yield from schema_tables(inner, (*path, key))


def test_every_configuration_key_is_there_with_its_default():
    sections = {heading.strip("[]"): rows for heading, rows in tables("configuration.md").items()}
    nested = dict(schema_tables())
    for name, table in nested.items():
        documented = {key: default for key, default, _ in sections[name]}
        fields = {k: v for k, v in table.model_fields.items() if f"{name}.{k}" not in nested}
        assert documented.keys() == fields.keys()
        for key, field in fields.items():
            default = field.default.value if isinstance(field.default, Enum) else field.default
            if field.is_required():
                assert documented[key] == "required", key
            elif key == "early_limit_percent":
                assert int(documented[key]) * 10_000 == default
            elif key.endswith("_value") and default:
                assert documented[key] == json.dumps(format_price(default)), key
            elif isinstance(default, int | str | ZoneInfo):
                assert documented[key] == json.dumps(default, default=str), key


def test_the_configuration_samples_load():
    samples = [
        s for page in PAGES for s in re.findall(r"```toml\n(.*?)```", page.read_text(), re.S)
    ]
    assert samples
    assert all(parse(sample, Path("sample.toml")).books for sample in samples)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        text = (page.parent / target if target else page).read_text(errors="replace")
        headings = re.findall(r"^#+ (.*)", text, re.M)
        anchors = {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}
        assert not anchor or anchor in anchors, f"{target}#{anchor}"


def test_every_route_is_in_the_manual():
    manual = (ROOT / "docs" / "operating.md").read_text()
    routes = {
        route.path.replace(":path", "")
        for each in ROUTES
        for route in each.router.routes
        if route.include_in_schema
    }
    assert len(routes) > 15
    likewise = re.compile(r"/(members|sessions|bundles)/{\w+}/(suspend|reopen)")
    assert [
        route for route in routes if route not in manual and not likewise.fullmatch(route)
    ] == []


def test_the_sample_test_is_the_one_that_runs():
    (sample,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/testing.md").read_text(), re.S)
    assert sample in (ROOT / "examples" / "test_trading.py").read_text()


def test_the_sample_scenario_passes(tmp_path):
    page = (ROOT / "docs/certification.md").read_text()
    (tmp_path / "mine.txt").write_text(*re.findall(r"```text\n(.*?)```", page, re.S))
    status, said, _ = run("certify", "venue", "--scenarios", ".", "--only", "mine", cwd=tmp_path)
    assert (status, said.splitlines()[1]) == (0, "passed        late-bust")
