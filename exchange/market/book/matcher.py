"""The matcher decides which orders a listing takes, how they trade, and where they rest."""

from collections.abc import Callable
from typing import final

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.validation import Rejection
from exchange.market.commands import ContractControl, Order
from exchange.market.enums import Phase, TradeKind


@final
class Host:
    """What ATX needs of its host, the matching engine that its orders go on to."""

    def __init__(
        self,
        order_book: OrderBook,
        is_open: Callable[[], bool],
        receive: Callable[[WorkingOrder], None],
    ) -> None:
        self.order_book = order_book
        self.is_open = is_open
        self.receive = receive


class Matcher:
    """The base of every model's matcher. Its defaults are the rules for equities."""

    def __init__(self, order_book: OrderBook) -> None:
        self.order_book = order_book

    def validate(self, order: Order, filled: int) -> Rejection | None:
        order_book = self.order_book
        return validation.validate(
            order, filled, order_book.rules, order_book.lot, order_book.sink.time
        )

    def validate_in_call(self, order: Order, phase: Phase) -> Rejection | None:
        return validation.validate_in_call(order, phase)

    def validate_post_only_price(self, working: WorkingOrder) -> Rejection | None:
        """Returns a rejection for a post-only order that could trade."""
        return None

    def validate_on_close_change(self, old: Order, new: Order | None) -> Rejection | None:
        """Checks a member's replace of an on-close order, or its cancel if `new` is None."""
        return None

    def may_keep_priority(self, old: Order, new: Order) -> bool:
        """Whether a replace that changes no price and displays no more keeps its priority."""
        return True

    def work(self, working: WorkingOrder) -> None:
        """Trades an order as far as it goes, then rests, routes or cancels what is left."""
        raise NotImplementedError

    def match_odd_lot(self, working: WorkingOrder) -> None:
        """Trades an odd lot that a replace has added to a resting order."""

    def mark_if_late(self, working: WorkingOrder, before: tuple[int, int] | None) -> None:
        """Marks a non-client's order that has joined a call phase without moving the price.

        `before` is the indicative price and volume before the order took its new place.
        """

    def arrange(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        """Enters a cross or a side of an arranged trade. `rejection` is any found so far."""
        raise AssertionError("the gateway sends this book no arranged trades")

    def react(self) -> None:
        """Reacts to a change in any listing of the symbol, the protected quote or the signal."""

    def on_timer(self) -> bool:
        """Runs when one of the listing's alarms is due. Returns whether it changed anything."""
        return False

    def on_fault(self) -> None:
        """Runs when a fault has halted the listing, in place of the usual follow-up."""

    # `Phases` calls these. By default a listing has no auction and no stops, and never freezes.

    def indicative(self) -> tuple[int, int] | None:
        """Returns the price and volume at which a listing in a call phase would open now."""
        return None

    def try_to_open(self, delayed: bool, forced: bool) -> bool:
        """Ends the call phase, unless the opening must be delayed. Returns whether it did."""
        self.order_book.auction_book = None
        return True

    def after_opening(self) -> None:
        """Runs once the listing has announced that it is open."""

    def run_stops(self) -> None:
        """Trades triggered stops until none is left, or until one freezes the listing."""

    def work_without_freeze(self, working: WorkingOrder) -> None:
        """Trades an order that may not freeze the listing, such as one that the operator allows."""
        self.work(working)

    # Only contracts have these.

    def control(self, command: ContractControl) -> None:
        """Applies an action of the operator's that only a contract has."""

    def implied(self) -> list[tuple[int, int, int]]:
        """Returns the sign, price and size of each level of implied orders."""
        return []

    def show_implied(self) -> None:
        """Publishes all the implied orders afresh, for a new subscriber."""

    def reindex(self) -> None:
        """Rebuilds its indexes from the order book, after a restart or to drop ended orders."""

    def recover(self, listed: bool) -> None:
        """Rebuilds the matcher's own state, once the order book is restored from a snapshot."""
