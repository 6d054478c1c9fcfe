"""The operator's actions, with any values that the HTTP API would let through."""

from datetime import time

from exchange.market.commands import AwayQuote
from exchange.market.enums import CorrectionReason, Phase
from exchange.operations import derivatives, listings, market, members, orders, trades
from support.wire import SECOND

_PHASES = [Phase.OPEN] * 6 + [Phase.PRE_OPEN] * 2
_PHASES += [Phase.NO_CANCEL, Phase.HALTED, Phase.CLOSED, Phase.PRE_CLOSE]
_PRICES = [0, 1, -1, 3000, 10**15 - 10**4, 10**15, -(10**15), 10**18 - 1, 1 - 10**18]


def operate(world, drafts, rng):
    """May raise `Refused`."""
    venue, listed = world.venue, drafts.listing()
    where = (venue, listed.book.decode(), listed.symbol.decode())
    schedule = rng.choice(["SHARES", "FUTURES"])

    def price(sign=0):
        return rng.choice(_PRICES) if rng.random() < 0.3 else drafts.price(listed, sign)

    def positive(sign=0):
        return min(max(price(sign), 1), 10**18 - 1)

    def size():
        return rng.choice([None, 1, 2, 100, 999_999_999])

    def amend():
        numbers = [each.number for each in trades.latest(*where, 5)] or [1]
        new = rng.choice([(None, 0), (price(), None), (None, size()), (price(), size())])
        trades.correct(*where, rng.choice(numbers), rng.choice(list(CorrectionReason)), *new)

    def suspend():
        targets = rng.choice([members.member(venue, 11, "T"), members.session(venue, "A2")])
        members.suspend(venue, targets, rng.random() < 0.5)

    def relist():
        table = venue.catalog.instruments[where[2]]
        listings.delist_symbol(venue, table.symbol)
        world.settle()
        listings.list_symbol(venue, table)

    def move_clock():
        ahead = rng.choice([1, 3600, 6 * 86_400, 100 * 86_400]) * SECOND
        market.set_clock(venue, venue.sequencer.time(world.now) + ahead)

    actions = [
        (12, lambda: market.set_phase(*where, rng.choice(_PHASES))),
        (4, lambda: market.resolve_freeze(*where, rng.random() < 0.5)),
        (6, amend),
        (1, suspend),
        (2, lambda: members.reopen(venue, members.session(venue, "A2"))),
        (1, lambda: members.reopen(venue, members.member(venue, 11, "T"))),
        (2, lambda: orders.cancel(venue, rng.randint(1, venue.state.blotter.order_ids.next_id))),
        (2, lambda: market.set_quote(venue, AwayQuote("ABC", positive(3), 1, positive(-3), None))),
        (2, lambda: derivatives.move_limits(*where, *sorted([price(), price()]))),
        (2, lambda: derivatives.settle(*where, price())),
        (1, lambda: derivatives.enter_index_close(venue, "P", positive())),
        (1, lambda: derivatives.move_auction(venue, schedule, 1, time(10, rng.randint(0, 59)))),
        (0.5, lambda: derivatives.cancel_auction(venue, schedule, 1)),
        (2, lambda: venue.state.query_depth(listed.key, 3)),
        (0.7, relist),
        (0.3, move_clock),
    ]
    weights, choices = zip(*actions, strict=True)
    rng.choices(choices, weights)[0]()
