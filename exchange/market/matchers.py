"""Builds a listing's matching engine. Only this module knows every model's matcher."""

from collections.abc import Callable
from typing import Final

from exchange.market.book.engine import MatcherParts, MatchingEngine
from exchange.market.book.event_sink import EventSink
from exchange.market.book.matcher import Matcher
from exchange.market.book.order_book import OrderBook, PriorityCounter
from exchange.market.book.phases import Phases
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.book.symbol_sales import SymbolSales
from exchange.market.commands import ListingRules
from exchange.market.dark.atx import AtxMatcher
from exchange.market.dark.drk import DarkMatcher
from exchange.market.derivatives.contract import ContractGroup
from exchange.market.derivatives.matcher import ContractMatcher
from exchange.market.derivatives.phases import ContractPhases
from exchange.market.events import Event
from exchange.market.lit.matcher import LitMatcher
from exchange.market.lit.phases import EquityPhases
from exchange.market.suspensions import Suspensions
from exchange.market.timers import Timers


def _derivative(parts: MatcherParts) -> Matcher | None:
    if not isinstance(parts.phases, ContractPhases):
        return None
    return ContractMatcher(parts.phases, parts.timers)


def _dark(parts: MatcherParts) -> Matcher | None:
    order_book = parts.phases.order_book
    if order_book.rules.dark is None or parts.monitor is None:
        return None
    return DarkMatcher(order_book.rules.dark, order_book, parts.phases, parts.quote, parts.monitor)


def _atx(parts: MatcherParts) -> Matcher | None:
    order_book = parts.phases.order_book
    if order_book.rules.atx is None or parts.host is None:
        return None
    return AtxMatcher(order_book.rules.atx, order_book, parts.phases, parts.quote, parts.host)


# Each returns None for a listing that is not of its kind. A listing of none of these kinds is lit.
_MATCHERS: Final[list[Callable[[MatcherParts], Matcher | None]]] = [_derivative, _dark, _atx]


def _choose_matcher(parts: MatcherParts) -> Matcher:
    for make in _MATCHERS:
        if (matcher := make(parts)) is not None:
            return matcher
    assert isinstance(parts.phases, EquityPhases)
    return LitMatcher(parts.phases, parts.quote, parts.monitor)


def new_engine(
    rules: ListingRules,
    quote: ProtectedQuote,
    sales: SymbolSales,
    suspensions: Suspensions,
    timers: Timers,
    events: list[Event],
    group: ContractGroup | None,
) -> MatchingEngine:
    priorities = PriorityCounter() if group is None else group.priorities
    order_book = OrderBook(rules, EventSink(rules, events, sales), priorities)
    phases: Phases = (
        EquityPhases(order_book, timers)
        if group is None or rules.contract is None
        else ContractPhases(order_book, group, rules.contract)
    )
    return MatchingEngine(phases, quote, suspensions, timers, _choose_matcher)
