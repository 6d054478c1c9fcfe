"""Checks that each name, alias and security id means one instrument, or one book."""

from collections.abc import Iterable, Iterator

from exchange.config.schema import Config, InstrumentTable


def book_name_problems(config: Config) -> Iterator[str]:
    owners = {book.id: book.id for book in config.books}
    for number, book in enumerate(config.books, 1):
        for alias in book.aliases:
            if owners.setdefault(alias, book.id) != book.id:
                yield f"books[{number}].aliases: {alias!r} already names the book {owners[alias]}"


class InstrumentNames:
    """The names of the instruments so far."""

    def __init__(self, instruments: Iterable[InstrumentTable] = ()) -> None:
        self._owners: dict[tuple[str, ...], str] = {}
        for instrument in instruments:
            self.add(instrument)

    def add(self, instrument: InstrumentTable) -> str:
        """Takes an instrument's names. Returns the problem if another instrument has one."""
        symbol = instrument.symbol
        for key, value in [("symbol", symbol), *[("aliases", each) for each in instrument.aliases]]:
            if (owner := self._owners.setdefault((value,), symbol)) != symbol:
                return f"{key}: {value!r} already names {owner}"
        for key, code in (("isin", instrument.isin), ("cusip", instrument.cusip)):
            # A security that trades in two currencies has two symbols, and one ISIN.
            name = (code or "", instrument.currency or "")
            if code and (owner := self._owners.setdefault(name, symbol)) != symbol:
                return f"{key}: {code} is also that of {owner}, in the same currency"
        return ""
