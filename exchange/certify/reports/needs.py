"""Says in a few words which requests a scenario needs of a client, for `exchange certify list`."""

from exchange.certify.runner.context import Context
from exchange.fix import tag
from exchange.scenario.patterns import ABSENT, Pattern
from exchange.scenario.steps import Scenario

_WORDS = {"D": "order", "F": "cancel", "G": "replace", "5": "Logout"}
_UNSHOWN = (tag.CL_ORD_ID, tag.ORIG_CL_ORD_ID)
_OF_A_REPLACE = (tag.ORDER_QTY, tag.PRICE)


def usual_order(scenario: Scenario, usual: Pattern) -> str:
    return _text("35=D", _fields(usual, Context(scenario, None)))


def needs_of(scenario: Scenario, usual: Pattern) -> str:
    """Describes each order by the fields in which it differs from the usual one."""
    context = Context(scenario, None)
    plain, parts = _fields(usual, context), []
    for step in scenario.requests():
        pattern, fields = step.pattern, _fields(step.pattern, context)
        if pattern.type == "D":
            different = {n: value for n, value in fields if (n, value) not in plain}
            shown = [*different.items(), *((n, ABSENT) for n, _ in plain if n not in dict(fields))]
        elif pattern.type == "G":
            shown = [(number, value) for number, value in fields if number in _OF_A_REPLACE]
        else:
            shown = [] if pattern.type == "F" else fields
        parts.append(_text(_WORDS.get(pattern.type, f"35={pattern.type}"), shown))
        for condition in pattern.own:
            if name := condition.captures(context):
                context[name] = dict(fields).get(condition.tag, "?")
    return "by name: " * scenario.by_name + (", then ".join(parts) or "no request")


def _fields(pattern: Pattern, context: Context) -> list[tuple[int, str]]:
    context.update(new="ID", id="ID", client_filled="FILLED")
    return [pair for pair in pattern.fields(context) if pair[0] not in _UNSHOWN]


def _text(name: str, fields: list[tuple[int, str]]) -> str:
    return " ".join([name, *(f"{number}={value}" for number, value in fields)])
