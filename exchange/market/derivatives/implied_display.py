"""What the public sees of a contract's implied orders: one entry for all at a price."""

from exchange.market.book.ladder import Level
from exchange.market.derivatives.contract import Contract, ImpliedEntry
from exchange.market.derivatives.implied import Implied, through
from exchange.market.enums import ANONYMOUS_BROKER, NEVER, Side
from exchange.market.events import BookUpdate


def displayed(contract: Contract) -> dict[int, ImpliedEntry]:
    """Returns the entries by their keys. Of two that would lock or cross, it omits the newer."""
    entries: dict[int, ImpliedEntry] = {}
    if not contract.is_open() or not contract.paths:
        return entries
    found = _sized(contract, 1) + _sized(contract, -1)
    found.sort(key=_by_time)
    bid, offer = -NEVER, NEVER
    for implied in found:
        if implied.size and (implied.price < offer if implied.sign > 0 else implied.price > bid):
            if implied.sign > 0:
                bid = max(bid, implied.price)
            else:
                offer = min(offer, implied.price)
            entry = ImpliedEntry(implied.sign, implied.price)
            entries.setdefault(entry.key, entry).size += implied.size
    return entries


def publish(contract: Contract, time: int) -> None:
    """Publishes what has changed. An entry moves behind a regular order that joins its price."""
    gone, changed = contract.implied_shown, []
    contract.implied_shown = displayed(contract)
    for entry in contract.implied_shown.values():
        old = gone.get(entry.key)
        entry.behind = contract.order_book.board.of(entry.sign).newest_at(entry.price)
        if old is None or entry.behind > old.behind:
            contract.shown_count += 1
            entry.order_id = -contract.shown_count
            changed.append(entry)
        else:
            del gone[entry.key]
            entry.order_id, entry.behind = old.order_id, old.behind
            if entry.size != old.size:
                changed.append(entry)
    for entry in gone.values():
        _show(contract, entry, 0, time)
    for entry in changed:
        _show(contract, entry, entry.size, time)


def _sized(contract: Contract, sign: int) -> list[Implied]:
    """Returns one side's implied orders with their sizes.

    Volume that several of them are built from counts only for the one that would trade first.
    """
    found = [each for path in contract.paths if (each := through(contract, path, sign))]
    if len(found) > 1:
        found.sort(key=_by_price_and_time)
    used: dict[Level, int] = {}
    for implied in found:
        sources = implied.sources()
        implied.size = NEVER
        for _, level, lots in sources:
            free = level.display_qty - used.get(level, 0) if used else level.display_qty
            implied.size = min(implied.size, free // lots)
        if implied is not found[-1]:
            for _, level, lots in sources:
                used[level] = used.get(level, 0) + implied.size * lots
    return found


def _by_time(implied: Implied) -> int:
    return implied.priority


def _by_price_and_time(implied: Implied) -> tuple[int, int]:
    return -implied.price if implied.sign > 0 else implied.price, implied.priority


def _show(contract: Contract, entry: ImpliedEntry, size: int, time: int) -> None:
    side = Side.BUY if entry.sign > 0 else Side.SELL
    contract.order_book.sink.events.append(
        BookUpdate(
            time, contract.listing, entry.order_id, side, entry.price, size, ANONYMOUS_BROKER
        )
    )
