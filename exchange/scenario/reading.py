"""Reads a scenario file. A mistake is reported with its file and line."""

import re
import shlex
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path

from exchange.bundled import FIX_SPECS
from exchange.config.fields import nearest
from exchange.config.files.sheet import clean
from exchange.config.files.text import ConfigError, read_text
from exchange.fix import specs, tag
from exchange.fix.version import Version
from exchange.operations.fault_names import WIRE_FAULTS, FaultName
from exchange.scenario.patterns import (
    SIGNS,
    SUGGESTS,
    VARIABLE,
    Condition,
    Pattern,
    is_number,
)
from exchange.scenario.questions import QUESTIONS, STATUSES
from exchange.scenario.steps import DUTIES, Scenario, Step, Verb

# The harness sets these variables as a scenario plays.
_AUTOMATIC = "id new side opposite step trade interval session member counterparty".split()
_AUTOMATIC += ["earlier_trade", "client_filled"]

_CONDITION = re.compile(rf"(\w+)({'|'.join(map(re.escape, SIGNS))})(.+)")
_QUOTED = re.compile("[\"\u201c].*?[\"\u201d]|'.*?'")
_NAME = re.compile(r"[a-z0-9][a-z0-9-]*")
_HEADINGS = ["suite", "let", "usual", "scenario", "only", "needs", "versions", "on", "finally"]
_HEADINGS += ["as drop-copy", "by name", "else"]
_AWAITED = (*DUTIES, Verb.VENUE_SENDS)
_TAKE_A_MESSAGE = (Verb.SENDS, Verb.PROBE, *_AWAITED)
_COMMA_IN_NUMBER = re.compile(r"-?[0-9]+,0[0-9]+(\.[0-9]+)?")
_PRICE_TAGS = (tag.PRICE, tag.LAST_PX, tag.STOP_PX)
_METHODS = ("GET", "PUT", "POST", "DELETE")


class _LineError(Exception):
    """A mistake in one line of a file. `read` adds the file's name and the line's number."""


@dataclass
class Defaults:
    """Holds what `let` and `usual` lines have set. Each file starts from a copy."""

    variables: dict[str, str] = field(default_factory=dict)
    usual: dict[str, tuple[Condition, ...]] = field(default_factory=dict)
    automatic: tuple[str, ...] = tuple(_AUTOMATIC)  # the variables that need no `let`


def read(path: Path, defaults: Defaults) -> list[Scenario]:
    return parse(read_text(path), str(path), path.stem, defaults)


def read_defaults(path: Path) -> Defaults:
    return _read_lines(read_text(path), str(path), path.stem, Defaults()).defaults


def parse(text: str, source: str, suite: str, defaults: Defaults) -> list[Scenario]:
    """`source` says, for an error, where the text comes from."""
    if not (scenarios := _read_lines(text, source, suite, defaults).scenarios):
        raise ConfigError(f'{source}: it has no scenario; begin one with "scenario NAME: TITLE"')
    return scenarios


def _read_lines(text: str, source: str, suite: str, defaults: Defaults) -> "_Reader":
    own = Defaults(dict(defaults.variables), dict(defaults.usual), defaults.automatic)
    reader = _Reader(suite, own)
    for number, line in enumerate(text.split("\n"), 1):
        words, place = " ".join(clean(line).split()), f"{source}: line {number}"
        try:
            if words and not words.startswith("#"):
                reader.take(words, place)
        except _LineError as error:
            raise ConfigError(f"{place}: {error}") from error
    return reader


class _Reader:
    def __init__(self, suite: str, defaults: Defaults) -> None:
        self.scenarios: list[Scenario] = []
        self.defaults = defaults
        self._suite = suite
        self._known: set[str] = set()

    def take(self, text: str, place: str) -> None:
        word, rest = _keyword(text)
        if word not in ("scenario", "say", "else", "reject") and " #" in _QUOTED.sub(
            "", f" {rest}"
        ):
            raise _LineError("a comment needs a line of its own")
        if word in ("say", "reject", "versions", "on") and not rest:
            raise _LineError(f'"{word}" needs something after it')
        if word == "scenario":
            self._begin(rest, place)
        elif word == "suite":
            self._suite = _name(rest, "a suite's name")
        elif word == "usual":
            self._known = {*self.defaults.automatic, *self.defaults.variables}
            pattern = self._pattern(_words(rest), Verb.SENDS)
            self.defaults.usual[pattern.type] = pattern.usual + pattern.own
        elif word == "let":
            self._let(rest)
        elif not self.scenarios:
            raise _LineError(
                f'"{word}" belongs in a scenario; begin one with "scenario NAME: TITLE"'
            )
        elif word in _HEADINGS:
            self._describe(self.scenarios[-1], word, rest, place)
        else:
            self.scenarios[-1].steps.append(self._step(Verb(word), rest, place))

    def _begin(self, rest: str, place: str) -> None:
        name, _, title = rest.partition(":")
        if not title.strip():
            raise _LineError('write it as "scenario NAME: TITLE"')
        name, variables = _name(name.strip(), "a scenario's name"), dict(self.defaults.variables)
        self.scenarios.append(Scenario(name, title.strip(), self._suite, place, variables))
        self._known = {*self.defaults.automatic, *variables}

    def _let(self, rest: str) -> None:
        found = re.fullmatch(r"\$?([a-z_]+) ?= ?([^$]+)", rest)
        if found is None:
            raise _LineError('write it as "let NAME = VALUE", with no variable in the value')
        if re.fullmatch(r"-?[0-9]+,[0-9.,]+", found[2]):
            raise _LineError(_with_no_comma(found[2]))
        within = self.scenarios[-1].variables if self.scenarios else self.defaults.variables
        within[found[1]] = found[2]
        self._known.add(found[1])

    def _describe(self, scenario: Scenario, word: str, rest: str, place: str) -> None:
        if word == "else":
            if not scenario.steps or not scenario.steps[-1].can_fail() or not rest:
                raise _LineError('"else" gives advice on the line before it, which must be a check')
            self._check_variables(rest)
            scenario.steps[-1].advice = rest
        elif word == "finally":
            verb, request = _keyword(rest)
            _choose(verb, ["operator"], 'what follows "finally"')
            scenario.teardown.append(self._step(Verb.OPERATOR, request, place))
        elif word == "only":
            scenario.only = _choose(rest, ["client", "venue"], "who is certified")
        elif word == "needs":
            scenario.needs.add(_choose(rest, ["own-venue"], "a need"))
        elif word == "versions":
            known = [version.value for version in Version]
            scenario.versions = [_choose(each, known, "a FIX version") for each in rest.split()]
        elif word == "on":
            self._check_variables(rest)
            scenario.listings = rest.split()
            if not all("/" in each for each in scenario.listings):
                raise _LineError('write it as "on BOOK/SYMBOL"')
        elif rest:
            raise _LineError(f'"{word}" takes nothing more')
        else:
            scenario.drop_copy |= word == "as drop-copy"
            scenario.by_name |= word == "by name"

    def _step(self, verb: Verb, rest: str, place: str) -> Step:
        if verb in (Verb.SAY, Verb.REJECT):
            self._check_variables(rest)
            return Step(verb, place, [rest])
        step = Step(verb, place, _words(rest))
        if verb in (Verb.WAIT, Verb.DELAY):
            if len(step.words) != 2 or step.words[1] != "ms":
                raise _LineError(f'write it like "{verb.value} 200 ms"')
            self._check_variables(rest)
            step.milliseconds = _amount(step.words[0], True)
            return step
        if verb in _CHECKS:
            self._check_variables(rest)
            _CHECKS[verb](step.words)
            return step
        words = list(step.words)
        earlier = self.scenarios[-1].steps
        if verb is Verb.CHECK and not (words and any(e.verb in _TAKE_A_MESSAGE for e in earlier)):
            raise _LineError('"check" needs a condition, and a line before it that takes a message')
        if words[-3::2] == ["within", "s"]:
            if verb not in _AWAITED:
                raise _LineError('"within" goes only with "broker must" and "venue sends"')
            self._check_variables(step.words[-2])
            step.within, words = _amount(words[-2], True), words[:-3]
        elif words[-3::2] == ["after", "ms"] and verb is Verb.VENUE_SENDS:
            step.not_before, words = float(_amount(words[-2], False)) / 1000, words[:-3]
        elif words[-3::2] == ["every", "ms"] and verb is Verb.OTHER_SENDS:
            self._check_variables(words[-2])
            step.milliseconds, words = _amount(words[-2], True), words[:-3]
        if verb is Verb.MUST_DISCONNECT:
            _check_bare(verb, words)
            words = ["Logout"]
        step.pattern = self._pattern(["Heartbeat", *words] if verb is Verb.CHECK else words, verb)
        return step

    def _pattern(self, words: list[str], verb: Verb) -> Pattern:
        kind, name = message_type(words[0] if words else "")
        own = tuple(map(_condition, words[1:]))
        captures = [each for each in own if each.captures(dict.fromkeys(self._known, ""))]
        for each in own:
            if each in captures and verb in _TAKE_A_MESSAGE:
                self._known.add(each.text[1:])
            self._check_variables(each.text)
        sends = verb is Verb.SENDS or verb is Verb.OTHER_SENDS
        mentioned = {each.tag for each in own if each.sign != SUGGESTS and each not in captures}
        suggested = {each.tag for each in own if each.sign == SUGGESTS}
        usual = [
            each
            for each in (self.defaults.usual.get(kind, ()) if sends else ())
            if each.tag not in mentioned and not (each.sign == SUGGESTS and each.tag in suggested)
        ]
        return Pattern(kind, name, own, tuple(usual))

    def _check_variables(self, text: str) -> None:
        for name in VARIABLE.findall(text):
            if name not in self._known:
                raise _LineError(f"${name} has no value here; {nearest(name, sorted(self._known))}")


def message_type(word: str) -> tuple[str, str]:
    """Returns the MsgType and the name of a message, given either one."""
    for kind, name in _message_names():
        if word == kind or word.lower() == name.lower():
            return kind, name
    names = sorted({name for _, name in _message_names()})
    raise _LineError(f"{word!r} is no message that the venue knows; {nearest(word, names)}")


@cache
def _message_names() -> list[tuple[str, str]]:
    versions = (specs.load(FIX_SPECS, each) for each in (Version.FIX44, Version.FIX42))
    return [(kind.decode(), each.name) for one in versions for kind, each in one.messages.items()]


def _condition(word: str) -> Condition:
    found = _CONDITION.fullmatch(word)
    if found is None:
        raise _LineError(f"{word!r} is no condition; write one like 38=100, with no spaces in it")
    if re.search(r"[|\x01]\d+=", found[3]):
        raise _LineError(f"{word!r} holds several fields; put spaces between them")
    number, sign, value = _tag(found[1]), found[2], found[3]
    if sign != "~" and value[0] in "=<>":
        raise _LineError(f"{word!r} has no such sign; the signs are {' '.join(SIGNS)}")
    # A comma means "either", so 38=1,000 would be read as 1 or 0.
    is_price = number in _PRICE_TAGS and re.fullmatch(r"-?[0-9]+,[0-9]+", value)
    if sign != "~" and (is_price or _COMMA_IN_NUMBER.fullmatch(value)):
        raise _LineError(_with_no_comma(value))
    if sign in ("<", "<=", ">", ">=", "%"):
        _check_number(value)
    return Condition(number, sign, value)


def _with_no_comma(number: str) -> str:
    return f"{number!r} has a comma, which means either; write numbers like 1000 and 50.25"


def _check_number(text: str) -> None:
    if not (is_number(text) or "$" in text):
        raise _LineError(f"{text!r} is not a number")


def _tag(word: str) -> int:
    if word.isascii() and word.isdigit():
        return int(word)
    tags = {each.name: n for n, each in specs.load(FIX_SPECS, Version.FIX44).fields.items()}
    if word not in tags:
        raise _LineError(f"{word!r} is no field; {nearest(word, list(tags))}")
    return tags[word]


def _keyword(text: str) -> tuple[str, str]:
    known = [*_HEADINGS, *(verb.value for verb in Verb)]
    for word in known:
        if f"{text.lower()} ".startswith(f"{word} "):
            return word, text[len(word) + 1 :]
    start = " ".join(text.split()[: 2 if text.startswith(("broker", "venue", "other")) else 1])
    raise _LineError(f"no line begins with {start!r}; {nearest(start, known)}")


def _words(text: str) -> list[str]:
    try:
        return shlex.split(text.replace("\u201c", '"').replace("\u201d", '"'))
    except ValueError as error:
        raise _LineError("a quotation mark is not closed") from error


def _name(text: str, what: str) -> str:
    if not _NAME.fullmatch(text):
        raise _LineError(f"{text!r} cannot be {what}; use small letters, digits and hyphens")
    return text


def _choose(word: str, known: list[str], what: str) -> str:
    if word not in known:
        raise _LineError(f"{word!r} is not {what}; {nearest(word, known)}")
    return word


def _amount(word: str, may_vary: bool) -> str:
    if not (re.fullmatch(r"[0-9]+(\.[0-9]+)?", word) or (may_vary and "$" in word)):
        raise _LineError(f"{word!r} is not a number")
    return word


def _check_operator(words: list[str]) -> None:
    is_route = len(words) > 1 and words[0] in _METHODS and words[1].startswith("/")
    if not is_route or not all("=" in word for word in words[2:]):
        raise _LineError('write it like "operator DELETE /orders/$order", then any key=value')


def _check_fault(words: list[str]) -> None:
    names = [*(each.value for each in FaultName), "restart", "silence"]
    name = _choose(words[0] if words else "", names, "a fault")
    if name in WIRE_FAULTS:
        if len(words) != 3 or words[1] not in ("in", "out"):
            raise _LineError(f'write it like "fault {name} out ExecutionReport", or with "in"')
        words[2] = message_type(words[2])[0]
    elif len(words) > 2 or not all(re.fullmatch(r"[1-9][0-9]{0,2}", word) for word in words[1:]):
        raise _LineError(f'"fault {name}" takes nothing more, or a count from 1 to 999')


def _check_ask(words: list[str]) -> None:
    if len(words) != 2 or words[0] not in QUESTIONS:
        others = '"ask open 0", "ask average_price $price" or "ask status filled"'
        raise _LineError(f'write it like "ask filled $qty", {others}')
    if words[0] == "status":
        for word in words[1].split(","):
            _choose(word, list(STATUSES), "a status")
    else:
        _check_number(words[1])


def _check_bare(verb: Verb, words: list[str]) -> None:
    if words:
        raise _LineError(f'"{verb.value}" takes nothing more')


_CHECKS: dict[Verb, Callable[[list[str]], None]] = {
    Verb.OPERATOR: _check_operator,
    Verb.FAULT: _check_fault,
    Verb.ASK: _check_ask,
    **{verb: partial(_check_bare, verb) for verb in (Verb.PROBE, Verb.EITHER, Verb.OR)},
}
