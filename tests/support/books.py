"""Puts a market's state in a form that can be compared with a reconstruction of it."""

from msgspec.structs import replace

from exchange.market.enums import OrderLocation


def comparable(state):
    """Priorities become places in queues, and what is said to start afresh is left out."""
    contract_orders = {}
    for book in state.books:
        if book.rules.contract is not None:  # their orders' times are compared across contracts
            contract_orders.setdefault(book.rules.listing.partition("/")[0], []).extend(book.orders)
    protections = [replace(each, fills=[]) for each in state.protections]
    return {
        **{book.rules.listing: _book(book) for book in state.books},
        **{name: _queues(orders) for name, orders in contract_orders.items()},
        "quotes": state.quotes,
        "sales": state.sales,
        "suspensions": state.suspensions,
        "protections": [
            each for each in protections if each.triggered or each.limits != type(each.limits)()
        ],
    }


def _book(book):
    is_exposure = book.rules.contract is not None
    return {
        "book": replace(book, priorities=0, orders=[], monitor=book.monitor and book.monitor.score),
        "orders": [
            replace(each, priority=0, odd_priority=0, marked_at=each.marked_at * is_exposure)
            for each in book.orders
        ],
        "queues": _queues(book.orders),
    }


def _queues(orders):
    by_time = sorted(orders, key=lambda each: each.priority)
    placed = [
        each for each in by_time if each.display_qty or each.location is not OrderLocation.LIVE
    ]
    queues = {
        location: [e.order.order_id for e in placed if e.location is location]
        for location in OrderLocation
    }
    odd_lots = sorted(
        (each.odd_priority, each.order.order_id) for each in orders if each.odd_priority
    )
    return queues | {"odd lots": [order_id for _, order_id in odd_lots]}


def check_same_books(reconstructed, real):
    ours, theirs = comparable(reconstructed), comparable(real)
    assert ours.keys() == theirs.keys()
    for name, expected in theirs.items():
        assert ours[name] == expected, name
