"""A market's state in a form that can be compared with a reconstruction of it."""

from msgspec.structs import replace

from exchange.market.enums import Stage


def comparable(state):
    """Priorities become places in queues, and what is said to start afresh is left out."""
    pits = {}
    for book in state.books:
        if book.rules.contract is not None:  # their orders' times are compared across contracts
            pits.setdefault(book.rules.listing.partition("/")[0], []).extend(book.orders)
    guards = [replace(each, hits=[]) for each in state.guards]
    return {
        **{book.rules.listing: _book(book) for book in state.books},
        **{name: _queues(orders) for name, orders in pits.items()},
        "quotes": state.quotes,
        "suspensions": state.suspensions,
        "guards": [each for each in guards if each.tripped or each.limits != type(each.limits)()],
    }


def _book(book):
    is_exposure = book.rules.contract is not None
    return {
        "book": replace(
            book, arrivals=0, orders=[], sentinel=book.sentinel and book.sentinel.score
        ),
        "orders": [
            replace(each, since=0, odd_since=0, marked_at=each.marked_at * is_exposure)
            for each in book.orders
        ],
        "queues": _queues(book.orders),
    }


def _queues(orders):
    by_time = sorted(orders, key=lambda each: each.since)
    placed = [each for each in by_time if each.shown or each.stage is not Stage.LIVE]
    queues = {stage: [e.order.order_id for e in placed if e.stage is stage] for stage in Stage}
    odd_lots = sorted((each.odd_since, each.order.order_id) for each in orders if each.odd_since)
    return queues | {"odd lots": [order_id for _, order_id in odd_lots]}


def check_same_books(reconstructed, real):
    ours, theirs = comparable(reconstructed), comparable(real)
    assert ours.keys() == theirs.keys()
    for name, expected in theirs.items():
        assert ours[name] == expected, name
