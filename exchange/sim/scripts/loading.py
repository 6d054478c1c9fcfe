"""Reads a configuration's scripts, and explains any line that a script cannot have."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from zlib import crc32

from exchange.bundled import FIX_SPECS
from exchange.config.fields import nearest
from exchange.config.files.text import ConfigError
from exchange.config.internal_sessions import CONSOLE
from exchange.config.schema import Config
from exchange.fix import specs, tag
from exchange.fix.version import Version
from exchange.market.enums import CorrectionReason
from exchange.operations.fault_names import FaultName
from exchange.scenario.patterns import ABSENT, ANY, SUGGESTS, VARIABLE, fill_in, is_number, label
from exchange.scenario.reading import Defaults, parse, read
from exchange.scenario.steps import Scenario, Step, Verb

CANCEL_ORDER = ("DELETE", "/orders/$order")
CANCEL_TRADE = ("POST", "/books/$book/$symbol/trades/$trade/cancel")
CORRECT_TRADE = ("POST", "/books/$book/$symbol/trades/$trade/correct")
LONGEST_WAIT_MS = 86_400_000

_KEYS = {CANCEL_ORDER: [], CANCEL_TRADE: ["ground"], CORRECT_TRADE: ["ground", "price", "size"]}
_NAMES = ("symbol", "book", "session")
_GIVEN = (*_NAMES, *"id order side opposite price qty open tick step trade".split())
_CODED = (tag.SIDE, tag.ORD_TYPE, tag.TIME_IN_FORCE, tag.HANDL_INST)
_ACTIONS = (Verb.OTHER_SENDS, Verb.OPERATOR, Verb.FAULT, Verb.WAIT, Verb.DELAY, Verb.REJECT)
_VERBS = (Verb.SENDS, *_ACTIONS, Verb.EITHER, Verb.OR)


@dataclass(frozen=True)
class Script:
    name: str
    title: str
    key: str  # it changes when the script's lines do
    variables: dict[str, str]
    steps: list[Step]
    symbols: frozenset[str]  # the only ones that it can fit; empty if it may fit any

    @property
    def takes_every_order(self) -> bool:
        """Whether its only condition is on the symbol."""
        return [each.tag for each in self.steps[0].pattern.own] == [tag.SYMBOL]


def load_scripts(config: Config) -> list[Script]:
    settings, defaults = config.simulation, Defaults(automatic=_GIVEN)
    scenarios = []
    if settings.scripts.strip():
        scenarios += parse(settings.scripts, "simulation.scripts", "", defaults)
    scenarios += [each for path in settings.script_files for each in read(path, defaults)]
    found: dict[str, Scenario] = {}
    for scenario in scenarios:
        if (earlier := found.setdefault(scenario.name, scenario)) is not scenario:
            raise ConfigError(f"{scenario.place}: {scenario.name} is taken, at {earlier.place}")
        for place, problem in _problems(scenario, config):
            raise ConfigError(f"{place}: {problem}")
        scenario.check_endings((Verb.SENDS,), "broker sends")
    scripts = [_script(each) for each in scenarios]
    for earlier_script, later in combinations(scripts, 2):
        if _conditions(earlier_script) <= _conditions(later):
            problem = f"no order reaches {later.name}, since {earlier_script.name} fits it first"
            raise ConfigError(f"{later.steps[0].place}: {problem}; put it above that one")
    return scripts


def _conditions(script: Script) -> set[tuple[int, str, str]]:
    opening, known = script.steps[0].pattern, script.variables
    return {
        (each.tag, each.sign, VARIABLE.sub(lambda found: known.get(found[1], found[0]), each.text))
        for each in opening.own + opening.usual
    }


def _script(scenario: Scenario) -> Script:
    lines = [(step.verb.value, step.words) for step in scenario.steps]
    variables = scenario.variables
    key = f"{scenario.name} {crc32(repr((lines, variables)).encode()):08x}"
    symbols = _names_in(scenario.steps[0], tag.SYMBOL, variables, "=")
    return Script(scenario.name, scenario.title, key, variables, scenario.steps, frozenset(symbols))


def _names_in(opening: Step, number: int, variables: dict[str, str], *signs: str) -> list[str]:
    """Returns the values that the conditions compare the tag with, if all are known beforehand."""
    texts = [each.text for each in opening.pattern.own if each.tag == number and each.sign in signs]
    names = [name for text in texts for name in text.split(",")]
    is_known = all(set(VARIABLE.findall(name)) <= set(variables) for name in names)
    if not is_known or {ANY, ABSENT} & set(names):
        return []
    return [fill_in(name, variables) for name in names]


def _problems(scenario: Scenario, config: Config) -> Iterator[tuple[str, str]]:
    steps = scenario.steps
    plain = Scenario(scenario.name, scenario.title, scenario.suite, scenario.place, {})
    if vars(scenario) | {"steps": [], "variables": {}} != vars(plain):
        words = '"only", "needs", "versions", "on", "by name", "as drop-copy" and "finally"'
        yield scenario.place, f"{words} are for certification, and mean nothing in a script"
    for name in _GIVEN:
        if name in scenario.variables and name != "tick":
            yield scenario.place, f'${name} comes from the order, so "let" cannot set it'
    if (tick := scenario.variables.get("tick")) and not is_number(tick):
        yield scenario.place, f"$tick is {tick!r}, which is not a number"
    if not steps or steps[0].verb is not Verb.SENDS or steps[0].pattern.type != "D":
        place = steps[0].place if steps else scenario.place
        yield place, 'a script begins with "broker sends NewOrderSingle", and its conditions'
    for problem in _name_problems(steps[0], scenario.variables, config):
        yield steps[0].place, problem
    for index, step in enumerate(steps):
        yield from ((step.place, each) for each in _step_problems(steps, index, config))


def _name_problems(opening: Step, variables: dict[str, str], config: Config) -> Iterator[str]:
    symbols = [each.symbol for each in config.instruments if not each.legs]
    sessions = [*(each.comp_id for each in config.sessions), CONSOLE]
    for number, what, known, is_open_ended in (
        (tag.SYMBOL, "symbol that a script can trade", symbols, config.gateway.any_symbol),
        (tag.EX_DESTINATION, "book", [each.id for each in config.books], False),
        (tag.SENDER_COMP_ID, "session", sessions, config.gateway.admit_guests),
    ):
        for name in _names_in(opening, number, variables, "=", "!="):
            if name not in known and not is_open_ended:
                yield f"{name!r} is no {what}; {nearest(name, known)}"


def _step_problems(steps: list[Step], index: int, config: Config) -> Iterator[str]:
    step, verb = steps[index], steps[index].verb
    if verb not in _VERBS:
        choices = ", ".join(f'"{each.value}"' for each in _VERBS)
        yield f'"{verb.value}" is for certification; a script\'s lines are {choices}'
    for name in VARIABLE.findall(" ".join(step.words)):
        if name == "trade" and all(each.verb is not Verb.OTHER_SENDS for each in steps[:index]):
            yield '$trade is the script\'s last fill, so an "other sends" must come before it'
    if "$" in step.milliseconds and (problem := _number_problem(step.milliseconds, False)):
        yield problem
    if is_number(step.milliseconds) and float(step.milliseconds) > LONGEST_WAIT_MS:
        yield f"{step.milliseconds} ms is more than a day"
    if verb is Verb.SENDS:
        if index and step.pattern.type not in ("F", "G"):
            yield "after its order, a script can wait only for a cancel or a replace of it"
        if any(each.sign == SUGGESTS for each in step.pattern.own):
            yield f'"{SUGGESTS}" checks nothing, so it means nothing in a script'
        yield from _choice_problems(step)
    elif verb is Verb.OTHER_SENDS:
        yield from _fill_problems(step)
    elif verb is Verb.OPERATOR:
        yield from _operator_problems(step)
    elif verb is Verb.FAULT and step.words[0] not in list(FaultName):
        yield f'"fault {step.words[0]}" is only for certification'
    elif verb is Verb.FAULT and not config.gateway.faults:
        yield "a fault needs faults = true in [gateway]"
    elif verb is Verb.DELAY and index != 1:
        yield '"delay" must come right after the script\'s first line'
    elif verb is Verb.REJECT and steps[index - 1].verb is not Verb.SENDS:
        yield '"reject" must come right after the "broker sends" that it answers'
    elif verb is Verb.REJECT and index == 1 and len(steps) > 2:
        yield "the order is rejected, so nothing can follow this line"


def _choice_problems(step: Step) -> Iterator[str]:
    """A condition such as 54=buy would never fit."""
    fields = specs.load(FIX_SPECS, Version.FIX44).fields
    for each in step.pattern.own:
        if each.tag in _CODED and each.sign in ("=", "!=") and "$" not in each.text:
            choices = {code.decode(): name for code, name in fields[each.tag].choices.items()}
            for value in set(each.text.split(",")) - {ANY, ABSENT, *choices}:
                usual = ", ".join(f"{code} ({name})" for code, name in list(choices.items())[:2])
                yield f"{label(each.tag)} is never {value!r}; give FIX's code, such as {usual}"


def _fill_problems(step: Step) -> Iterator[str]:
    if step.pattern.type != "D":
        yield "a script's other side sends only NewOrderSingle"
    for each in step.pattern.own:
        if (each.tag, each.sign, each.text) == (tag.SIDE, "=", "$opposite"):
            continue
        if each.tag not in (tag.ORDER_QTY, tag.PRICE) or each.sign != "=":
            yield f"{label(each.tag)} cannot be set so; the other side takes only 38= and 44="
        elif problem := _number_problem(each.text, each.tag == tag.ORDER_QTY):
            yield f"{label(each.tag)}: {problem}"


def _operator_problems(step: Step) -> Iterator[str]:
    method, route, *pairs = step.words
    if (keys := _KEYS.get((method, route))) is None:
        yield f"a script's operator can call only {'; '.join(map(' '.join, _KEYS))}"
        return
    given = dict(pair.split("=", 1) for pair in pairs)
    grounds = [each.name.lower() for each in CorrectionReason]
    for key, value in given.items():
        if key not in keys:
            yield f"{key!r} is no key of this call; {nearest(key, keys)}"
        elif key == "ground" and value not in grounds:
            yield f"{value!r} is no ground; {nearest(value, grounds)}"
        elif key != "ground" and (problem := _number_problem(value, key == "size")):
            yield f"{key}: {problem}"
    if keys and "ground" not in given:
        yield "give the ground, as in ground=regulator"
    if "price" in keys and len(given) < 2:
        yield "give the new price or size, as in price=$price-$step"
    if "price" in given and given["ground"] == CorrectionReason.CONSENT.name.lower():
        yield "consent cannot change a price; use ground=regulator"


def _number_problem(text: str, is_quantity: bool) -> str:
    """Works out a sum with a sample value for each variable."""
    samples = {name: name if name in _NAMES else "1" for name in VARIABLE.findall(text)}
    if not is_number(fill_in(text, samples)):
        return f"{text!r} is not a number or a sum, such as $qty/2 or $price-2*$step"
    if is_quantity and "$" not in text and not re.fullmatch("[1-9][0-9]*", text):
        return f"{text!r} is not a whole number above zero"
    if "$" not in text and float(text) <= 0:
        return f"{text!r} is not above zero"
    return ""
