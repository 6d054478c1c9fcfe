"""The manual's tables are held against the dictionaries, the schema, the API and the exports."""

import csv
import re
import tomllib
from pathlib import Path
from typing import get_args, get_origin

import pytest
from pydantic import TypeAdapter

from exchange.bundled import FIX_SPECS
from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.config.schema import Config, Table
from exchange.fix import specs
from exchange.fix.version import Version
from exchange.market import enums
from support.process import ROOT, Server, run
from support.world import venue_toml

DICTIONARIES = {version.value: specs.load(FIX_SPECS, version) for version in Version}
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def tables(page):
    """Each heading with the rows under it."""
    found = {}
    for section in re.split(r"^#+ ", (ROOT / "docs" / page).read_text(), flags=re.M)[1:]:
        heading, *lines = section.splitlines()
        rows = [re.split(r"(?<!\\)\|", line)[1:-1] for line in lines if line.startswith("| ")]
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
    """Each table's heading, as TOML writes it, with those of its keys that are not tables."""
    keys = {}
    for key, field in table.model_fields.items():
        inner = (get_args(field.annotation) or (field.annotation,))[0]
        if isinstance(inner, type) and issubclass(inner, Table):
            name = ".".join((*path, key))
            heading = f"[[{name}]]" if get_origin(field.annotation) is list else f"[{name}]"
            below = dict(schema_tables(inner, (*path, key)))
            yield heading, below.pop("", {})
            yield from below.items()
        else:
            keys[key] = field
    if keys:
        yield "", keys


SCHEMA = dict(schema_tables())
# Keys that take their value from elsewhere when they are not set. The schema has None for them.
INHERITED = {
    "[cluster.tls]": {"ca": "the system's"},
    "[[books]]": {
        **dict.fromkeys(
            ["delay_ms", "protected", "ticks", "lots", "bid_ask_limits"], "the model's"
        ),
        **dict.fromkeys(
            ["reserve", "cross_interference", "on_open_orders", "closing_call", "thresholds"],
            "the model's",
        ),
        "post_only_minimum": "{alpha.post_only_minimum} with a speed bump, "
        "else {tsxv.post_only_minimum}",
        "non_client_seconds": "{late[tsxv]} on `tsxv`, else {late[alpha]}",
    },
    "[[products]]": {
        "schedule": "the book's",
        "strategy_schedule": "the product's `schedule",  # `tables` strips the last backtick
        "tick": "the book's",
    },
    "[[instruments]]": {
        "tick": "the product's or the book's",
        "lot": "the book's",
        "freeze_percent": "the book's",
        "product": "none, or the first leg's",
        "multiplier": "the product's, or the first leg's",
    },
}


def when_unset(heading, key):
    """What the page must say of a key whose default is None, with the numbers that books get."""
    rules = {
        model: listings(parse(venue_toml(book={"model": model}), Path("venue.toml")))[0]
        for model in ("alpha", "tsxv")
    }
    late = {model: each.non_client_window // 10**9 for model, each in rules.items()}
    return INHERITED.get(heading, {}).get(key, "none").format(**rules, late=late)


def test_the_configuration_has_a_section_for_each_table():
    sections = [heading for heading, rows in tables("configuration.md").items() if rows]
    assert sorted(sections) == sorted(SCHEMA)
    assert all(SCHEMA[name][key].default is None for name in INHERITED for key in INHERITED[name])


@pytest.mark.parametrize("heading", SCHEMA)
def test_every_configuration_key_is_there_with_its_default(heading):
    rows = tables("configuration.md")[heading]
    assert sorted(key for key, _, _ in rows) == sorted(SCHEMA[heading])
    for key, documented, meaning in rows:
        field = SCHEMA[heading][key]
        assert meaning, key
        if field.is_required():
            assert documented == "required", key
        elif field.default is None:
            assert documented == when_unset(heading, key), key
        else:  # writing the documented default in a file must be the same as leaving the key out
            written = tomllib.loads(f"{key} = {documented}")[key]
            value = TypeAdapter(field.rebuild_annotation()).validate_python(written)
            assert value == field.get_default(call_default_factory=True), key


def test_the_configuration_samples_load():
    samples = [
        s for page in PAGES for s in re.findall(r"```toml\n(.*?)```", page.read_text(), re.S)
    ]
    assert samples
    book = '[[books]]\nid = "MAIN"\nmodel = "tsx"\n'  # for a sample that is only a schedule
    whole = [sample + book * ("[[books]]" not in sample) for sample in samples]
    assert all(parse(sample, Path("sample.toml")).books for sample in whole)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        text = (page.parent / target if target else page).read_text(errors="replace")
        headings = re.findall(r"^#+ (.*)", text, re.M)
        anchors = {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}
        assert not anchor or anchor in anchors, f"{target}#{anchor}"


def test_the_table_of_routes(tmp_path):
    with Server.serve(tmp_path) as venue:
        paths = venue.http("GET", "/openapi.json")[1]["paths"]
    served = [f"{method.upper()} {path}" for path, methods in paths.items() for method in methods]
    rows = tables("operating.md")["Routes"]
    assert sorted(route for route, *_ in rows) == sorted(served)
    assert all(purpose for _, purpose, _, _ in rows)


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    """Each table's header and rows, after a session that shows every value that has no enum."""
    folder = tmp_path_factory.mktemp("exports")
    with Server.serve(folder, book={"model": "alpha-x"}) as venue:
        member = venue.logon("A")
        for request, *arguments, answers in [
            (member.order, "bid", "buy", 300, "10.00", 1),
            (member.order, "sale", "sell", 200, "10.00", 3),
            (member.replace, "more", "bid", "buy", 400, "10.00", 1),
            (member.cancel, "gone", "more", 1),
            (member.cancel, "late", "more", 1),
            (member.order, "offer", "sell", 100, "10.00", 1),
            (member.order, "lift", "buy", 100, "10.00", 3),
            (member.send, "2", "7=2|16=2", 1),
        ]:
            request(*arguments)
            member.take(answers)
        for method, route, body in [
            ("POST", "books/MAIN/ABC/trades/1/correct", {"ground": "consent", "size": 100}),
            ("POST", "books/MAIN/ABC/trades/1/cancel", {"ground": "consent"}),
            ("PUT", "quotes/ABC", {"bid": "10.00", "ask": "10.02"}),
            ("PUT", "quotes/ABC", {"bid": "9.99", "ask": "10.03"}),
        ]:
            assert venue.http(method, f"/api/{route}", body)[0] < 300
    found = {}
    for name in re.search(r"<(\w+\|[\w|]+)>", run("export", "--help", cwd=folder)[1])[1].split("|"):
        text = run("export", name, "--data", "data", cwd=folder)[1].removeprefix("\ufeff")
        reader = csv.DictReader(text.splitlines())
        found[name] = reader.fieldnames, list(reader)
    return found


def words(enum, but=""):
    return {each.name.lower() for each in enum} - set(but.split())


def choices(tag):
    return {value.decode() for value in DICTIONARIES["4.4"].fields[tag].choices}


# Only the book makes trades of these kinds, so no order asks for one.
MATCHED = "continuous unseen opening odd_lot dark atx intraday_auction closing implied leg"
MATCHED += " scripted extended_session"
# What each enumerated column can hold, besides the values that the fixture shows.
ENUMERATED = {
    "`aggressor` in trades": set(),
    "`kind` in trades": words(enums.TradeKind),
    "`event` in trades": set(),
    "`ground` in trades": words(enums.CorrectionReason),
    "`event` in orders": words(enums.ExecType),
    "`status` in orders": words(enums.Status, but="pending"),  # no event leaves an order so
    "`side` in orders": words(enums.Side),
    "`duration` in orders": words(enums.TimeInForce),
    "`cause` in orders": words(enums.Cause),
    "`protection` in orders": words(enums.OrderProtection),
    "`cross` in orders": words(enums.TradeKind, but=MATCHED),
    "`self_trade_mode` in orders": {each.name for each in enums.SelfTrade},
    "`account_type` in orders": choices(6750),
    "`insider` in orders": choices(6763),
    "`peg` in orders": words(enums.Peg, but="none"),
    "`intent` in orders": words(enums.Intent, but="none"),
    "`direction` in messages": set(),
    "`side` in signals": set(),
    "`event` in signals": words(enums.SignalOutcome),
}


def test_the_columns_of_the_exports(exports):
    sections = {heading: rows for heading, rows in tables("exports.md").items() if rows}
    assert sections.keys() == exports.keys() | ENUMERATED.keys()
    assert all(meaning for rows in sections.values() for _, meaning in rows)
    for name, (header, _) in exports.items():
        assert [column for column, _ in sections[name]] == header, name


@pytest.mark.parametrize("heading", ENUMERATED)
def test_the_values_of_an_exported_column(exports, heading):
    column, name = heading.replace("`", "").split(" in ")
    seen = {row[column] for row in exports[name][1]} - {""}
    documented = [value for value, _ in tables("exports.md")[heading]]
    assert sorted(documented) == sorted(ENUMERATED[heading] | seen)


def test_the_sample_tests_are_the_ones_that_run():
    samples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/testing.md").read_text(), re.S)
    for sample, name in zip(samples, ["test_trading.py", "test_asyncio_client.py"], strict=True):
        assert sample in (ROOT / "examples" / name).read_text()


def test_the_sample_scenario_passes(tmp_path):
    page = (ROOT / "docs/certification.md").read_text()
    (tmp_path / "mine.txt").write_text(*re.findall(r"```text\n(.*?)```", page, re.S))
    status, said, _ = run("certify", "venue", "--scenarios", ".", "--only", "mine", cwd=tmp_path)
    assert (status, said.splitlines()[1]) == (0, "passed        late-bust")


def test_the_sample_adapter_is_the_one_that_runs():
    page = (ROOT / "docs/certification.md").read_text()
    (sample,) = re.findall(r"```python\n(.*?)```", page, re.S)
    example = (ROOT / "examples" / "adapter.py").read_text()
    assert [part for part in sample.split("\n\n") if part not in example] == []
