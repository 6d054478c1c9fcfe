"""A user's own scenarios, and the mistakes that can be made in them."""

import pytest

from exchange.bundled import FIX_SPECS, VENUES
from exchange.certify import library
from exchange.config.files.text import ConfigError
from exchange.scenario.patterns import fill_in
from support.process import run

START = "scenario mine: Mine\nbroker sends NewOrderSingle\n"


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("venue send ExecutionReport", "no line begins with 'venue send'; did you mean"),
        ("venue sends ExecReport", "'ExecReport' is no message that the venue knows"),
        ("venue sends 8 LastQtty=1", "'LastQtty' is no field; did you mean"),
        ("venue sends 8 38 = 100", "'38' is no condition"),
        ("venue sends 8 38=100|44=50", "holds several fields"),
        ("venue sends 8 38=$quantity+1", "$quantity has no value here"),
        ('venue sends 8 58~"open', "a quotation mark is not closed"),
        ("venue sends 8 within soon s", "'soon' is not a number"),
        ("fault loose out 8", "'loose' is not a fault; did you mean"),
        ("fault lose 8", 'write it like "fault lose out ExecutionReport"'),
        ("operator HALT", 'write it like "operator DELETE'),
        ("ask position 1", 'write it like "ask filled $qty"'),
        ("else Do better.", "must be a check"),
        ("venue sends 8 38=1,000", "'1,000' has a comma"),
        ("venue sends 8 Price=50,25", "'50,25' has a comma"),
        ("let price = 50,25", "'50,25' has a comma"),
        ("let price = 50 # dollars", "a comment needs a line of its own"),
        ("venue sends 8 38=>100", "has no such sign"),
        ("venue sends 8 38>lots", "'lots' is not a number"),
        ("ask status done", "'done' is not a status"),
        ("broker must disconnect now", "takes nothing more"),
        ("or", 'write one "either", and then at least one "or"'),
        ("ask filled all", "'all' is not a number"),
        ("broker never sends 2 within 5 s", '"within" goes only with'),
        ("versions", "needs something after it"),
        ("by name mine", "takes nothing more"),
        ("versions 4.3", "'4.3' is not a FIX version"),
        ("scenario Mine Too: x", "cannot be a scenario's name"),
    ],
)
def test_a_mistake_gets_its_file_and_line(tmp_path, line, complaint):
    (file := tmp_path / "mine.txt").write_text(f"{START}{line}\nprobe\n")
    with pytest.raises(ConfigError) as raised:
        library.load([file])
    assert str(raised.value).startswith(f"{file}: line 3: ")
    assert complaint in str(raised.value)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (START, "line 1: mine has no step that could fail"),
        ("scenario fill: Again\nprobe\n", "line 1: fill is taken, at "),
        ("probe\n", 'line 1: "probe" belongs in a scenario'),
        ("scenario mine: Mine\ncheck 38=100\n", 'line 2: "check" needs a condition, and a line'),
        (
            f"{START}either\nprobe\nor\nprobe\n",
            'line 3: the next line must begin with "broker must"',
        ),
        ("# nothing\n", "it has no scenario"),
    ],
)
def test_a_mistake_in_the_whole(tmp_path, text, complaint):
    (file := tmp_path / "mine.txt").write_text(text)
    with pytest.raises(ConfigError, match=complaint):
        library.load([file])


def test_a_file_from_windows_reads_the_same(tmp_path):
    text = f"{START}\tvenue  sends ExecutionReport ExecType=0 58~\u201cboard lot\u201d \n"
    (tmp_path / "mine.txt").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    scenario = library.load([tmp_path])[-1]
    assert (scenario.suite, scenario.name) == ("mine", "mine")
    assert scenario.steps[1].pattern.describe({}) == "ExecutionReport 150=0 58~board lot"


def test_sums_are_exact():
    variables = {"price": "50.00", "step": "-0.01", "symbol": "A"}
    texts = ["$price-2*$step", "$price", "$symbol-1", "at $price"]
    assert [fill_in(text, variables) for text in texts] == ["50.02", "50.00", "A-1", "at 50.00"]


def test_the_command_lists_them_and_refuses_an_unknown_name(tmp_path):
    status, said, _ = run("certify", "list", "--only", "market-data", cwd=tmp_path)
    assert (status, said.splitlines()[-1][:12]) == (0, "6 scenarios.")
    for command in ("list", "venue"):
        status, _, error = run("certify", command, "--only", "sesion", cwd=tmp_path)
        assert (status, "did you mean 'session'" in error) == (2, True), error


def test_the_list_says_what_each_needs(tmp_path):
    names = ["ioc", "replace-rejected", "duplicate"]
    only = [word for name in names for word in ("--only", name)]
    *lines, last = run("certify", "list", *only, "--set", "symbol=RY", cwd=tmp_path)[1].splitlines()
    assert [line.partition("  [")[2] for line in lines] == [
        "no request]",
        "order 59=3]",
        "by name: order, then replace 38=600 44=50.00, then cancel]",
    ]
    assert "An order is 35=D 21=1 55=RY 100=ALPHA 54=1 40=2 44=50.00 59=0 38=500," in last


def test_groups_select_and_skip():
    def names(only, skip=()):
        return [each.name for each in library.choose([], "client", only, skip, [])[0]]

    assert names(["slow"]) == ["heartbeat", "silent-venue"]
    assert names(["market-data", "fill", "logout"], ["other-messages"]) == ["fill"]
    with pytest.raises(ConfigError, match="also skipped"):
        names(["fill"], ["trading"])


def test_a_users_scenario_keeps_a_name_that_a_later_release_has_taken(tmp_path):
    (file := tmp_path / "mine.txt").write_text("scenario average-price: Mine\nprobe\n")
    assert [each.title for each in library.load([file]) if each.name == "average-price"] == ["Mine"]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--set price=dear", "write a number, such as 50.00"),
        ("--set book=X/Y", "letters, digits"),
        ("--config nowhere.toml", "nowhere.toml"),
        (f"--config {VENUES}/demo.toml --set symbol=PNY", "a board lot that divides 100"),
        (f"--config {VENUES}/demo.toml --set symbol=XYY", "did you mean 'XYZ'"),
        (f"--dictionary {FIX_SPECS}/FIX42.xml --fix 4.4", "--dictionary is for FIX 4.2"),
        ("--tls-key key.pem", "need --tls-certificate"),
        ("--tls-certificate nowhere.pem", "not a PEM certificate"),
        ("--adapter a --run b", "goes with neither --run nor --attended"),
    ],
)
def test_a_wrong_option_for_a_client_is_named(tmp_path, arguments, complaint):
    status, _, error = run("certify", "client", *arguments.split(), cwd=tmp_path)
    assert (status, complaint in error, error.count("\n")) == (2, True, 1), error
