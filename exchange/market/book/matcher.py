"""What sets one kind of book apart: how an accepted order meets the others, and where it rests."""

from exchange.market.book.checks import Objection
from exchange.market.book.ladder import Working
from exchange.market.commands import Order


class Matcher:
    def object_to(self, order: Order, filled: int) -> Objection | None:
        """To terms that have passed the checks which all books share."""
        raise NotImplementedError

    def work(self, working: Working) -> None:
        """Trades an order as far as it goes, then rests, routes or cancels what is left."""
        raise NotImplementedError

    def react(self) -> None:
        """After any change to a book of the symbol, to its protected quote, or to the signal."""
