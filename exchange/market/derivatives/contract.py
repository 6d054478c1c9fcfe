"""The contracts of one book, and how their prices depend on each other."""

from typing import final

from mypy_extensions import mypyc_attr

from exchange.market.book.ladder import Level, Working
from exchange.market.book.order_book import Arrivals
from exchange.market.book.phases import Day
from exchange.market.commands import ContractRules
from exchange.market.derivatives.quote_protection import Guard
from exchange.market.enums import Phase, Right
from exchange.market.prices import MAX_CONTRACT_PRICE
from exchange.market.state import GuardState


@final
class Pit:
    """All that the contracts of one book share."""

    def __init__(self, book: str) -> None:
        self.book = book
        self.contracts: dict[str, Contract] = {}
        self.arrivals = Arrivals()
        self.touched: dict[Contract, None] = {}  # since the pit was last at rest
        self.guards: dict[tuple[int, str], Guard] = {}  # by member and product group
        self.breached: list[tuple[Guard, str]] = []  # each with the session whose trade did it

    def guard(self, member: int, product: str) -> Guard:
        guard = self.guards.get((member, product))
        if guard is None:
            guard = self.guards[member, product] = Guard(member, product)
        return guard

    def save(self) -> list[GuardState]:
        return [guard.save(self.book) for guard in self.guards.values() if guard.matters()]


@final
class Route:
    """One way to trade a contract through others: its price is the sum of weight times theirs."""

    def __init__(self, strategy: "Contract", sources: list[tuple["Contract", int]]) -> None:
        self.strategy = strategy
        self.sources = sources


@final
@mypyc_attr(acyclic=True)
class Entry:
    """All the implied orders on one side at one price, as they are displayed."""

    def __init__(self, sign: int, price: int) -> None:
        self.key = price + price + (1 if sign > 0 else 0)
        self.sign = sign
        self.price = price
        self.size = 0
        self.order_id = 0  # negative, once it is in the feed
        self.behind = 0  # the arrival of the last regular order ahead of it


@final
class Contract:
    def __init__(self, day: Day, pit: Pit, terms: ContractRules) -> None:
        self.day = day
        self.shelf = shelf = day.shelf
        self.pit = pit
        self.terms = terms
        self.listing = shelf.rules.listing
        self.low = -MAX_CONTRACT_PRICE  # the prices at which it may trade
        self.high = MAX_CONTRACT_PRICE
        self.legs: list[tuple[Contract, int]] = []
        self.strategies: list[Contract] = []  # those that it is a leg of, or itself
        self.routes: list[Route] = []
        self.tops: list[int] = []  # what its implied orders were last built from
        self.shown: dict[int, Entry] = {}  # in its feed
        self.shown_count = 0
        pit.contracts[self.listing] = self

    def touch(self, time: int) -> None:
        """Before anything happens on its book."""
        self.shelf.tape.time = time
        self.pit.touched[self] = None

    def is_open(self) -> bool:
        return self.day.phase is Phase.OPEN

    def best(self, sign: int) -> Level | None:
        """Its best bids (`sign` 1) or offers, if they can trade now."""
        level = self.shelf.board.of(sign).best_within(None) if self.is_open() else None
        return level if level is not None and self.low <= level.price <= self.high else None

    def delta(self) -> int:
        """How much longer the underlying a buyer gets, counting each contract as one."""
        if self.legs:
            return sum(leg.delta() * ratio for leg, ratio in self.legs)
        return -1 if self.terms.right is Right.PUT else 1

    def guard_of(self, working: Working) -> Guard:
        return self.pit.guard(working.order.member, self.terms.product)

    def link(self, listed: bool) -> None:
        """After a change of rules. A strategy is listed after its legs."""
        for member in [self, *(leg for leg, _ in self.legs)]:
            member.strategies = [each for each in member.strategies if each is not self]
            member.routes = [each for each in member.routes if each.strategy is not self]
        known = self.pit.contracts
        wanted = self.terms.legs if listed else ()
        self.legs = [(known[leg.listing], leg.ratio) for leg in wanted]
        if not self.legs:
            return
        self._join(self, self.legs)
        for leg, ratio in self.legs:
            others = [(each, -weight * ratio) for each, weight in self.legs if each is not leg]
            leg._join(self, [(self, ratio), *others] if abs(ratio) == 1 else [])

    def _join(self, strategy: "Contract", sources: list[tuple["Contract", int]]) -> None:
        # By name, so that a restored pit goes through them in the same order.
        self.strategies = sorted([*self.strategies, strategy], key=lambda each: each.listing)
        if sources:
            routes = [*self.routes, Route(strategy, sources)]
            self.routes = sorted(routes, key=lambda each: each.strategy.listing)
