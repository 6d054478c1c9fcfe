"""A pattern describes a FIX message, so that the harness can recognise, check or send one."""

import operator
import re
from collections.abc import Iterator, MutableMapping
from dataclasses import dataclass
from decimal import Decimal

from exchange.bundled import FIX_SPECS
from exchange.client.replies import Reply
from exchange.fix import specs, tag
from exchange.fix.message import SESSION_TYPES
from exchange.fix.version import Version

Variables = MutableMapping[str, str]

VARIABLE = re.compile(r"\$([a-z_]+)")
ABSENT, ANY, SUGGESTS = "-", "*", "?="
SIGNS = ("?=", "!=", "<=", ">=", "=", "<", ">", "%", "~")

_NUMBER = re.compile(r"-?\d{1,18}(\.\d{1,18})?")
_TERM = re.compile(r"([+-]?)(?:(\d+)\*)?(\$[a-z_]+|\d+(?:\.\d+)?)(?:/([1-9]\d*))?")
_ORDER_TERMS = (tag.SYMBOL, tag.SIDE, tag.ORDER_QTY, tag.PRICE)
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_WORDS = {"!=": "anything but", "%": "a multiple of", "~": "text with", "=": ""}


def label(number: int) -> str:
    field = specs.load(FIX_SPECS, Version.FIX44).fields.get(number)
    return f"tag {number}" if field is None else field.label()


def is_request(msg_type: str) -> bool:
    """Returns whether a client sends this type because its user wants to, and not by protocol."""
    return msg_type == "5" or msg_type.encode() not in SESSION_TYPES


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def fill_in(text: str, variables: Variables) -> str:
    """Replaces the variables in `text`, and works out a sum such as $price-2*$step or $qty/3."""
    terms = list(_TERM.finditer(text))
    if "$" in text and "".join(term[0] for term in terms) == text:
        values = [variables[term[3][1:]] if term[3][0] == "$" else term[3] for term in terms]
        if not VARIABLE.fullmatch(text) and all(map(is_number, values)):
            return f"{sum(map(_weighted, terms, values)):f}"
    return VARIABLE.sub(lambda found: variables[found[1]], text)


def _weighted(term: re.Match[str], value: str) -> Decimal:
    product = Decimal(value) * int(term[1] + (term[2] or "1"))
    return product if term[4] is None else (product * 10**6 // int(term[4])).scaleb(-6)


@dataclass(frozen=True)
class Condition:
    """A test of one tag, such as 38>=100."""

    tag: int
    sign: str
    text: str

    def captures(self, variables: Variables) -> str | None:
        """Returns the variable that this condition sets, if it names one with no value yet."""
        found = VARIABLE.fullmatch(self.text) if self.sign == "=" else None
        return found[1] if found and found[1] not in variables else None

    def choices(self, variables: Variables) -> list[str]:
        parts = [self.text] if self.sign in ("~", SUGGESTS) else self.text.split(",")
        return [fill_in(part, variables) for part in parts]

    def holds(self, values: list[str], variables: Variables) -> bool:
        """Returns whether the condition holds for the values that a message has for its tag."""
        if self.captures(variables):
            return bool(values)
        choices = self.choices(variables)
        if self.sign in ("=", "!="):
            stated: list[str | None] = [*values] or [None]
            equal = any(_equal(value, each) for value in stated for each in choices)
            return equal is (self.sign == "=")
        if self.sign == "~":
            return any(choices[0].lower() in value.lower() for value in values)
        numbers = [Decimal(value) for value in values if is_number(value)]
        if not is_number(choices[0]):
            return False
        if self.sign == "%":
            return any(
                Decimal(choices[0]) and not number % Decimal(choices[0]) for number in numbers
            )
        return any(_ORDERINGS[self.sign](number, Decimal(choices[0])) for number in numbers)

    def wanted(self, variables: Variables) -> str:
        if self.captures(variables):
            return "present"
        names = {ABSENT: "absent", ANY: "present"}
        choices = " or ".join(names.get(each, each) for each in self.choices(variables))
        return f"{_WORDS.get(self.sign, self.sign)} {choices}".strip()


@dataclass(frozen=True)
class Pattern:
    """A message type, and the conditions that its fields must meet."""

    type: str = ""
    name: str = ""
    own: tuple[Condition, ...] = ()
    usual: tuple[Condition, ...] = ()  # defaults for the tags that `own` does not mention

    def differences(self, message: Reply, variables: Variables) -> list[str]:
        return list(dict.fromkeys(self._differences(message, variables)))

    def fits(self, message: Reply, variables: Variables) -> bool:
        return message.type == self.type and not self.differences(message, variables)

    def capture(self, message: Reply, variables: Variables) -> None:
        for condition in self.own:
            if (name := condition.captures(variables)) and condition.tag in message:
                variables[name] = values_of(message, condition.tag)[0]

    def fields(self, variables: Variables) -> list[tuple[int, str]]:
        """Returns what a scripted client sends: each suggestion, or else the first choice."""
        conditions = self.usual + self.own
        suggested = {each.tag for each in conditions if each.sign == SUGGESTS}
        sent = [
            (each.tag, each.choices(variables)[0])
            for each in conditions
            if each.sign == SUGGESTS
            or (each.sign == "=" and each.tag not in suggested and not each.captures(variables))
        ]
        return [(number, value) for number, value in sent if value not in (ABSENT, ANY)]

    def as_asked(self, variables: Variables) -> "Pattern":
        """Returns the pattern of the request that a client was told to send, field by field.

        The usual conditions on other tags only tell one scenario's order from another's, so a
        client that is told what to send may add those tags.
        """
        asked = dict(self.fields(variables))
        terms = _ORDER_TERMS if self.type in ("D", "G") else ()
        exact = [Condition(number, "=", asked[number]) for number in terms if number in asked]
        usual = [each for each in self.usual if each.tag in asked and each.tag not in terms]
        return Pattern(self.type, self.name, self.own, (*exact, *usual))

    def describe(self, variables: Variables) -> str:
        shown = [
            each for each in self.own if each.sign != SUGGESTS and not each.captures(variables)
        ]
        fields = (f"{each.tag}{each.sign}{','.join(each.choices(variables))}" for each in shown)
        return " ".join([self.name, *fields])

    def _differences(self, message: Reply, variables: Variables) -> Iterator[str]:
        for condition in self.own + self.usual:
            values = values_of(message, condition.tag)
            if condition.sign != SUGGESTS and not condition.holds(values, variables):
                found = ", ".join(values[:5]) or "absent"
                wanted = condition.wanted(variables)
                yield f"{label(condition.tag)} is {found}, but must be {wanted}"


def values_of(message: Reply, number: int) -> list[str]:
    """Returns a tag's values. FIX 4.2's ExecType is read as the later versions would write it."""
    values = [value for each, value in message.fields if each == number]
    if number == tag.EXEC_TYPE and tag.EXEC_TRANS_TYPE in message:
        otherwise = ["F" if value in ("1", "2") else value for value in values]
        return {"1": ["H"], "2": ["G"], "3": ["I"]}.get(message[tag.EXEC_TRANS_TYPE], otherwise)
    return values


def _equal(value: str | None, choice: str) -> bool:
    if value is None or choice in (ABSENT, ANY):
        return choice == (ABSENT if value is None else ANY)
    return value == choice or (
        is_number(value) and is_number(choice) and Decimal(value) == Decimal(choice)
    )
