"""The contracts of one book, and how their prices depend on each other."""

from typing import final

from mypy_extensions import mypyc_attr

from exchange.market.book.ladder import Level, WorkingOrder
from exchange.market.book.order_book import PriorityCounter
from exchange.market.book.phases import Phases
from exchange.market.commands import ContractRules
from exchange.market.derivatives.quote_protection import QuoteProtection
from exchange.market.enums import UNSEEN_TRADES, OptionRight, Phase
from exchange.market.prices import MAX_CONTRACT_PRICE
from exchange.market.state import QuoteProtectionState


@final
class ContractGroup:
    """All that the contracts of one book share."""

    def __init__(self, book: str) -> None:
        self.book = book
        self.contracts: dict[str, Contract] = {}
        self.priorities = PriorityCounter()
        self.closing_only: set[Contract] = set()
        self.touched: dict[Contract, None] = {}  # those changed since the last cascade
        self.protections: dict[tuple[int, str], QuoteProtection] = {}  # by member and product group
        # The protections just triggered, each with the session whose trade triggered it.
        self.breached: list[tuple[QuoteProtection, str]] = []

    def protection(self, member: int, product: str) -> QuoteProtection:
        protection = self.protections.get((member, product))
        if protection is None:
            protection = self.protections[member, product] = QuoteProtection(member, product)
        return protection

    def save(self) -> list[QuoteProtectionState]:
        return [
            protection.save(self.book)
            for protection in self.protections.values()
            if protection.has_state()
        ]


@final
class ImpliedPath:
    """One way to trade a contract through others. Its price is the weighted sum of theirs."""

    def __init__(self, strategy: "Contract", sources: list[tuple["Contract", int]]) -> None:
        self.strategy = strategy
        self.sources = sources


@final
@mypyc_attr(acyclic=True)
class ImpliedEntry:
    """All the implied orders on one side at one price, as they are displayed."""

    def __init__(self, sign: int, price: int) -> None:
        self.key = price + price + (1 if sign > 0 else 0)
        self.sign = sign
        self.price = price
        self.size = 0
        self.order_id = 0  # negative, once it is published
        self.behind = 0  # the priority of the last regular order ahead of it


@final
class Contract:
    """A future, an option or a strategy, with its links to the other contracts of its book."""

    def __init__(self, phases: Phases, group: ContractGroup, rules: ContractRules) -> None:
        self.phases = phases
        self.order_book = order_book = phases.order_book
        self.group = group
        self.rules = rules
        self.listing = order_book.rules.listing
        self.low = -MAX_CONTRACT_PRICE  # the prices at which it may trade
        self.high = MAX_CONTRACT_PRICE
        # Its daily limits. A strategy's are no wider than its legs can add up to within theirs.
        self.daily_low = -MAX_CONTRACT_PRICE
        self.daily_high = MAX_CONTRACT_PRICE
        self.legs: list[tuple[Contract, int]] = []
        self.strategies: list[Contract] = []  # those that it is a leg of, or itself
        self.paths: list[ImpliedPath] = []
        self.best_levels: list[int] = []  # what its implied orders were last built from
        self.implied_shown: dict[int, ImpliedEntry] = {}  # as last published
        self.shown_count = 0
        group.contracts[self.listing] = self

    def touch(self, time: int) -> None:
        """Sets the time and marks it for the cascade. Call it before changing its order book."""
        self.order_book.sink.time = time
        self.group.touched[self] = None

    def is_open(self) -> bool:
        return self.phases.phase is Phase.OPEN

    def has_open_legs(self) -> bool:
        return all(leg.is_open() for leg, _ in self.legs)

    def best(self, sign: int) -> Level | None:
        """Returns its best level of bids (`sign` 1) or offers, if that can trade now."""
        level = self.order_book.board.of(sign).best_within(None) if self.is_open() else None
        return level if level is not None and self.low <= level.price <= self.high else None

    def last_trade(self, unseen: bool) -> int:
        """Returns the number of its latest public trade, or of its latest EM trade."""
        statistics = self.order_book.sink.statistics
        return UNSEEN_TRADES + statistics.unseen_trades if unseen else statistics.trades

    def delta(self) -> int:
        """Returns how much longer in the underlying a buyer gets, counting each contract as one."""
        if self.legs:
            return sum(leg.delta() * ratio for leg, ratio in self.legs)
        return -1 if self.rules.right is OptionRight.PUT else 1

    def protection_of(self, working: WorkingOrder) -> QuoteProtection:
        return self.group.protection(working.order.member, self.rules.product)

    def link(self, listed: bool) -> None:
        """Links a strategy with its legs after a change of rules. The legs are listed first."""
        for contract in [self, *(leg for leg, _ in self.legs)]:
            contract.strategies = [each for each in contract.strategies if each is not self]
            contract.paths = [each for each in contract.paths if each.strategy is not self]
        known = self.group.contracts
        wanted = self.rules.legs if listed else ()
        self.legs = [(known[leg.listing], leg.ratio) for leg in wanted]
        if not self.legs:
            return
        self._join(self, self.legs)
        for leg, ratio in self.legs:
            others = [(each, -weight * ratio) for each, weight in self.legs if each is not leg]
            leg._join(self, [(self, ratio), *others] if abs(ratio) == 1 else [])

    def _join(self, strategy: "Contract", sources: list[tuple["Contract", int]]) -> None:
        # They are sorted by name, so that a restored group goes through them in the same order.
        self.strategies = sorted([*self.strategies, strategy], key=lambda each: each.listing)
        if sources:
            paths = [*self.paths, ImpliedPath(strategy, sources)]
            self.paths = sorted(paths, key=lambda each: each.strategy.listing)
