"""Translates a client's own names for instruments and books into those that scenarios use."""

from exchange.config.schema import Config
from exchange.fix import tag
from exchange.fix.fitting import with_suffix

Pairs = list[tuple[int, bytes]]

_BOOK_TAGS = (tag.EX_DESTINATION, tag.SECURITY_EXCHANGE, tag.MARKET_SEGMENT_ID, tag.LAST_MKT)


class Names:
    def __init__(self, config: Config | None = None) -> None:
        books, instruments = (config.books, config.instruments) if config else ([], [])
        self._books = _by_name([(each.id, each.aliases) for each in books])
        self._symbols = _by_name([(each.symbol, each.aliases) for each in instruments])
        self._security_ids = _by_name(
            [(each.symbol, [each.isin or "", each.cusip or ""]) for each in instruments]
        )

    def translated(self, pairs: Pairs) -> Pairs:
        """Returns the fields with the listed symbol in Symbol (55), and with each book's id."""
        first = dict(reversed(pairs))
        suffix, security_id = first.get(tag.SYMBOL_SFX, b""), first.get(tag.SECURITY_ID, b"")
        identified = self._security_ids.get(security_id) or self._symbols.get(security_id)

        def translate(number: int, value: bytes) -> bytes:
            if number == tag.SYMBOL:
                return self._symbols.get(with_suffix(value, suffix)) or identified or value
            return self._books.get(value, value) if number in _BOOK_TAGS else value

        implied = {tag.SYMBOL: identified}
        if first.get(tag.MSG_TYPE) == b"D":
            books = (self._books.get(first.get(number, b"")) for number in _BOOK_TAGS)
            implied[tag.EX_DESTINATION] = next(filter(None, books), None)
        added = [(n, value) for n, value in implied.items() if value and n not in first]
        return [(number, translate(number, value)) for number, value in pairs] + added


def _by_name(named: list[tuple[str, list[str]]]) -> dict[bytes, bytes]:
    return {name.encode(): own.encode() for own, more in named for name in [own, *more] if name}
