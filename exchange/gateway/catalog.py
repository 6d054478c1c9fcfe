"""The symbols and books that members may name."""

from typing import final

from exchange.fix.values import shown
from exchange.market.commands import Listing, book_and_symbol


class NotListed(Exception):
    pass


@final
class Listed:
    def __init__(self, rules: Listing) -> None:
        book, symbol = book_and_symbol(rules.listing)
        self.key = rules.listing
        self.book = book.encode()
        self.symbol = symbol.encode()
        self.rules = rules


@final
class Catalog:
    def __init__(self, listings: list[Listing]) -> None:
        self.by_key = {rules.listing: Listed(rules) for rules in listings}
        self.by_symbol: dict[bytes, list[Listed]] = {}  # the default book first
        for listed in self.by_key.values():
            self.by_symbol.setdefault(listed.symbol, []).append(listed)

    def find(self, symbol: bytes, book: bytes, book_field: str) -> Listed:
        choices = self.by_symbol.get(symbol)
        if choices is None:
            problem = f"is {shown(symbol)!r}, which is not listed" if symbol else "is missing"
            raise NotListed(f"Symbol (55) {problem}")
        if not len(book):
            return choices[0]
        for listed in choices:
            if listed.book == book:
                return listed
        books = shown(b", ".join([listed.book for listed in choices]))
        raise NotListed(f"{book_field} is {shown(book)!r}; {shown(symbol)} trades on {books}")

    def names(self, key: str) -> tuple[bytes, bytes]:
        """The book and the symbol, also of a listing that is no more."""
        listed = self.by_key.get(key)
        if listed is not None:
            return listed.book, listed.symbol
        book, symbol = book_and_symbol(key)
        return book.encode(), symbol.encode()
