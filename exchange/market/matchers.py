"""Puts a book together from its rules. Only this module knows every model's matcher."""

from collections.abc import Callable
from typing import Final

from exchange.market.book.engine import Book, Parts
from exchange.market.book.event_sink import Tape
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import Arrivals, Shelf
from exchange.market.book.phases import Day
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.commands import Listing
from exchange.market.dark.atx import Atx
from exchange.market.dark.drk import Dark
from exchange.market.derivatives.contract import Pit
from exchange.market.derivatives.matcher import Derivative
from exchange.market.derivatives.phases import Hours
from exchange.market.events import Event
from exchange.market.lit.matcher import Lit
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timers


def _derivative(parts: Parts) -> Matcher | None:
    return Derivative(parts.day, parts.timers) if isinstance(parts.day, Hours) else None


def _dark(parts: Parts) -> Matcher | None:
    shelf = parts.day.shelf
    if shelf.rules.dark is None or parts.sentinel is None:
        return None
    return Dark(shelf.rules.dark, shelf, parts.day, parts.quote, parts.sentinel)


def _atx(parts: Parts) -> Matcher | None:
    shelf = parts.day.shelf
    if shelf.rules.atx is None or parts.host is None:
        return None
    return Atx(shelf.rules.atx, shelf, parts.day, parts.quote, parts.host)


# Each returns None for a book that is not of its kind. A book of none of these kinds is lit.
_MATCHERS: Final[list[Callable[[Parts], Matcher | None]]] = [_derivative, _dark, _atx]


def _choose_matcher(parts: Parts) -> Matcher:
    for make in _MATCHERS:
        if (matcher := make(parts)) is not None:
            return matcher
    return Lit(parts.day, parts.quote, parts.sentinel)


def new_book(
    rules: Listing,
    quote: ProtectedQuote,
    suspensions: Suspensions,
    timers: Timers,
    events: list[Event],
    pit: Pit | None,
) -> Book:
    shelf = Shelf(rules, Tape(rules.listing, events), Arrivals() if pit is None else pit.arrivals)
    day = Day(shelf) if pit is None or rules.contract is None else Hours(shelf, pit, rules.contract)
    return Book(day, quote, suspensions, timers, _choose_matcher)
