"""Says what was sent, and where the venue's answers differ in kind from the logged ones."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from exchange.audit.fix_decode import dictionary_for, name_of, safe_text
from exchange.bundled import FIX_SPECS
from exchange.fix import specs, tag
from exchange.fix.parser import split
from exchange.fix.values import readable
from exchange.fix.version import Version
from exchange.send.answers import Outcome
from exchange.send.log import Log, Request, Skipped
from exchange.send.messages import STATUS, request_keys
from exchange.send.sender import Sender

_MOST_GROUPS = 50  # beyond these, differences are no longer told apart by their Text
_LONGEST_TEXT = 200
_PARTICULARS = re.compile(r"'[^']*'|[\d.]+")
_HINTS = {
    re.compile(r"Symbol \(55\) is .* list"): "--symbol OLD=NEW sends another symbol.",
    re.compile(r"ExDestination \(100\)|SecurityExchange \(207\)"): (
        "--book OLD=NEW names another book."
    ),
    re.compile(r"is not defined in this FIX version|has no place here"): (
        "--drop-tag TAG leaves a field out."
    ),
}


@dataclass
class _Group:
    """The requests of one type whose answers differ in the same way."""

    title: str
    count: int = 0
    examples: list[str] = field(default_factory=list)


class Comparison:
    def __init__(self, log: Log, sender: Sender, examples: int) -> None:
        self.same = 0
        self.different = 0
        self._uncompared: Counter[str] = Counter()  # by this venue's answers
        self._groups: dict[tuple[str, str], _Group] = {}
        self._hints: dict[str, None] = {}
        self._examples = examples
        self._sender = sender
        self._awaited = set().union(*(each.unsettled() for each in sender.connections.values()))
        for request in islice(log.requests(sender.sessions), sender.sent):
            if request.number not in self._awaited:
                self._compare(request, request.logged, sender.here.outcome(request.number))

    def lines(self) -> Iterator[str]:
        if self._awaited:
            yield f"No answer had come yet to {_requests(len(self._awaited))}."
        if not self._sender.is_finished:
            yield "Since it stopped early, it compares only which requests were rejected."
        if self._uncompared:
            yield f"The log has no answer to {_requests(self._uncompared.total())}. Here they got:"
            yield from (f"{count:>10,}  {kinds}" for kinds, count in self._uncompared.most_common())
        if self.different:
            total = _requests(self.same + self.different)
            yield f"The answers differ in kind for {self.different:,} of {total}:"
        elif self.same:
            yield f"The answers are of the same kind as in the log for {_requests(self.same)}."
        for group in sorted(self._groups.values(), key=lambda each: -each.count):
            yield f"{group.count:>10,}  {group.title}"
            yield from (f"{'':14}{each}" for each in group.examples)
            if group.examples and (more := group.count - len(group.examples)):
                yield f"{'':14}and {more:,} more"
        yield from self._hints

    def _compare(self, request: Request, logged: Outcome, here: Outcome) -> None:
        if not self._sender.is_finished:
            logged, here = _first_answers(logged, here)
        if not logged.kinds and not here.is_rejected():
            self._uncompared[_words(here)] += 1
        elif here.is_like(logged):
            self.same += 1
        else:
            self.different += 1
            self._add_difference(request, logged, here)

    def _add_difference(self, request: Request, logged: Outcome, here: Outcome) -> None:
        fields = split(request.frame, dictionary_for(request.frame))
        msg_type = dict(reversed(fields))[tag.MSG_TYPE]
        name = name_of(request.frame, msg_type)
        title = f"{name}: {_words(logged)} in the log, but {_words(here)} here"
        reason = _PARTICULARS.sub("", here.text) if len(self._groups) < _MOST_GROUPS else ""
        group = self._groups.setdefault((title, reason), _Group(title))
        group.count += 1
        self._hints |= {hint: None for text, hint in _HINTS.items() if text.search(here.text)}
        if len(group.examples) < self._examples:
            ids = [key.removeprefix(STATUS) for key in request_keys(readable(msg_type), fields)[:1]]
            sender = [request.session.sender] * (len(self._sender.connections) > 1)
            where = ", ".join(map(_shown, [f"line {request.line}", *sender, *ids]))
            text = here.text or (logged.text and f"the log says: {logged.text}")
            group.examples.append(f"{where}: {_shown(text)}" if text else where)


def what_was_sent(log: Log, sender: Sender) -> Iterator[str]:
    total = sum(each.requests for each in sender.sessions)
    sessions = [
        f"{_shown(each.comp_id)} to {_shown(each.target)} in FIX {each.version.value}"
        for each in sender.connections.values()
    ]
    yield f"Sent {sender.sent:,} of {_requests(total)}, as {'; '.join(sessions)}."
    notes = [(count, note.value) for note, count in sender.notes.items()]
    notes.append((sender.pace.shortened, "long pause, cut to --max-pause"))
    names = specs.load(FIX_SPECS, Version.FIX50SP2)
    for number, count in sorted(sender.rewriter.left_out.items()):
        notes.append((count, f"sent without {names.label(number)}"))
    yield from (f"{count:>10,}  {text}" for count, text in notes if count)
    yield from what_was_skipped([log.damaged, *(each.skipped for each in sender.sessions)])


def what_was_skipped(parts: list[Skipped]) -> Iterator[str]:
    skipped = Skipped()
    for part in parts:
        for reason, count in part.counts.items():
            skipped.add(reason, part.lines[reason], count)
    if skipped.counts:
        yield f"Skipped {skipped.counts.total():,} of the log's messages:"
    for reason, count in skipped.counts.most_common():
        yield f"{count:>10,}  {reason} (the first is near line {skipped.lines[reason]})"


def _first_answers(logged: Outcome, here: Outcome) -> tuple[Outcome, Outcome]:
    """Later answers may have depended on requests that were not sent."""
    if logged.is_accepted() and here.is_accepted():
        return here, here
    return logged._replace(kinds=logged.kinds[:1]), here._replace(kinds=here.kinds[:1])


def _requests(count: int) -> str:
    return f"{count:,} request{'s' * (count != 1)}"


def _words(outcome: Outcome) -> str:
    return ", ".join(outcome.kinds) or "no answer"


def _shown(text: str) -> str:
    return safe_text(text[:_LONGEST_TEXT]) + "..." * (len(text) > _LONGEST_TEXT)
