"""What sets one kind of book apart: which orders it takes, how they meet, and where they rest."""

from collections.abc import Callable
from typing import final

from exchange.market.book import crosses, validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.validation import Rejection
from exchange.market.commands import Order, Pricing
from exchange.market.enums import Phase, TradeKind


@final
class Host:
    """The book behind an ATX book."""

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
    """Where it has a default, that is the equity books' rule."""

    def __init__(self, order_book: OrderBook) -> None:
        self.order_book = order_book

    def validate(self, order: Order, filled: int) -> Rejection | None:
        order_book = self.order_book
        return validation.validate(
            order, filled, order_book.rules, order_book.lot, order_book.sink.time
        )

    def validate_in_call(self, order: Order, phase: Phase) -> Rejection | None:
        return validation.validate_in_call(order, phase)

    def takes_liquidity(self, working: WorkingOrder) -> Rejection | None:
        """Objects to a post-only order that could trade."""
        return None

    def may_keep_priority(self, old: Order, new: Order) -> bool:
        """Whether a replace may, if it changes no price and displays no more."""
        return True

    def work(self, working: WorkingOrder) -> None:
        """Trades an order as far as it goes, then rests, routes or cancels what is left."""
        raise NotImplementedError

    def match_odd_lot(self, working: WorkingOrder) -> None:
        """One that a replace has added to a resting order."""

    def mark_if_late(self, working: WorkingOrder, before: tuple[int, int] | None) -> None:
        """An order has taken a new place in a call, whose indicative opening was `before`."""

    def arrange(self, order: Order, kind: TradeKind, rejection: Rejection | None) -> None:
        """A cross, or one side of another arranged trade. `rejection` is any found so far."""
        crosses.cross(self.order_book, order, kind, rejection)

    def react(self) -> None:
        """After any change to a book of the symbol, to its protected quote, or to the signal."""

    def on_timer(self) -> bool:
        """When an alarm of its book goes off. Returns whether that changed anything."""
        return False

    def on_fault(self) -> None:
        """Its book has been halted, and nothing follows that up."""

    # For the phases. By default a book has no auction and no stops, and never freezes.

    def indicative(self) -> tuple[int, int] | None:
        """The price and volume at which a book in a call would open now."""
        return None

    def try_to_open(self, delayed: bool, forced: bool) -> bool:
        """Ends the call, unless the opening must be delayed."""
        self.order_book.auction_book = None
        return True

    def after_opening(self) -> None:
        """Once the book has announced that it is open."""

    def run_stops(self) -> None:
        """Until none is triggered, or one freezes the book."""

    def allow_frozen(self, working: WorkingOrder) -> None:
        """The operator lets the order that froze the book trade."""
        self.work(working)

    # Only contracts have these.

    def price(self, command: Pricing) -> None:
        """The operator's limits, settlement price or index close."""

    def implied(self) -> list[tuple[int, int, int]]:
        """The sign, price and size of each level of implied orders."""
        return []

    def show_implied(self) -> None:
        """To a feed that starts from nothing."""

    def reindex(self) -> None:
        """Finds its orders in the book: after a restart, or to forget those that have ended."""

    def recover(self, listed: bool) -> None:
        """After the book has been restored from a snapshot."""
