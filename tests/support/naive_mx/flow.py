"""Random commands for the naive matcher: three futures, and strategies that share them."""

import random
from itertools import count
from pathlib import Path

from msgspec.structs import replace

from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.market import commands
from exchange.market.commands import Attribution, Instructions, Order
from exchange.market.enums import Cause, Phase, SelfTrade, Side, TimeInForce
from support import montreal
from support.wire import MS
from support.world import venue_toml

CENT = 10_000
CALLS = [
    Phase.PRE_OPEN,
    Phase.NO_CANCEL,
    Phase.NO_CANCEL,
    Phase.HALTED,
    Phase.PRE_CLOSE,
    Phase.CLOSED,
]
LIMITS = [
    [],
    ["trading_limit_percent=0.03", 'strategy_trading_limit="0.04"'],
    ["daily_limit_percent=0.03", 'strategy_daily_limit="0.04"'],
    ['daily_limit_amount="0.02"'],
]
TICKS = [((0, CENT),), ((0, CENT // 2),), ((0, 2 * CENT),)]


class Flow:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.time, self.orders, self.ids, self.stopped = 1, [], count(1), []
        keys = {"S13": ['legs=[{symbol="F3",ratio=-1},{symbol="F1",ratio=1}]']}
        more = montreal.contracts(product=["quote_volume=10", *rng.choice(LIMITS)], **keys)
        listed = listings(
            parse(venue_toml(**montreal.venue() | {"more": more}), Path("venue.toml"))
        )
        self.rules = {}
        for rules in (each for each in listed if each.listing[5] in "FS"):
            banded = ((0, CENT // 2), (rules.previous_close + CENT, 2 * CENT))
            ticks = rng.choice(TICKS + ([] if rules.contract.legs else [banded]))
            self.rules[rules.listing] = replace(rules, ticks=ticks)

    def commands(self, number):
        yield from ((1, rules) for rules in self.rules.values())
        kinds = {self.order: 62, self.cancel: 10, self.replace: 10, self.quote: 8, self.operate: 10}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.choice([1, 40 * MS])
            for command in make() if self.orders else self.order():
                yield self.time, command

    def key(self):
        return self.rng.choice(list(self.rules))

    def price(self, key, sign=0):
        rules = self.rules[key]
        return rules.previous_close + (self.rng.randint(-3, 3) - sign) * rules.ticks[0][1]

    def order(self):
        rng, key, sign, member = (
            self.rng,
            self.key(),
            self.rng.choice([1, -1]),
            self.rng.randint(2, 3),
        )
        who = (key, next(self.ids), f"S{member}", b"c", member, Side.BUY if sign > 0 else Side.SELL)
        flavours = [
            {"price": None},
            {
                "price": None,
                "time_in_force": rng.choice([TimeInForce.ON_OPEN, TimeInForce.ON_CLOSE]),
            },
            {"time_in_force": TimeInForce.IOC},
            {"time_in_force": TimeInForce.GTC},
            {
                "time_in_force": TimeInForce.GTD,
                "instructions": Instructions(expires=self.time + 200 * MS),
            },
            {"instructions": Instructions(display=rng.randint(1, 3))},
            {"instructions": Instructions(stop=self.price(key) // (2 * CENT) * 2 * CENT)},
            {"post_only": True},
            {"attribution": Attribution(closes_position=True)},
        ]
        order = Order(*who, rng.randint(1, 7), self.price(key, sign))
        order = replace(order, **rng.choice(flavours + [{}] * 5))
        if rng.random() < 0.4:
            order = replace(order, key=b"K", self_trade=rng.choice(list(SelfTrade)[:4]))
        self.orders.append(order)
        yield order

    def cancel(self):
        order, cause = (
            self.rng.choice(self.orders[-25:]),
            self.rng.choice([Cause.REQUESTED, Cause.DISCONNECT]),
        )
        yield commands.Cancel(order.listing, order.order_id, order.session, cause=cause)

    def replace(self):
        order = self.rng.choice(self.orders[-25:])
        price = order.price and self.rng.choice([order.price, self.price(order.listing)])
        ids, stop = (order.listing, order.order_id, order.session, b"c", b""), None
        if order.instructions is not None:
            stop = order.instructions.stop
        yield commands.Replace(*ids, self.rng.randint(1, 9), price, order.post_only, stop)

    def quote(self):
        rng, entries = self.rng, []
        for key in rng.sample(list(self.rules), 3):
            bid = self.price(key, 1)
            offer = bid + rng.randint(1, 3) * self.rules[key].ticks[0][1]
            sizes = rng.randint(0, 6), rng.randint(0, 6)
            entries.append(commands.QuoteEntry(key, b"1", b"e", bid, sizes[0], offer, sizes[1]))
        first, *_ = (next(self.ids) for _ in range(6))
        who = (first, rng.choice(["Q1", "Q2"]), b"q", 4)
        yield commands.MassQuote(key, *who, tuple(entries), rearm=rng.random() < 0.6)

    def operate(self):
        rng, key, roll = self.rng, self.key(), self.rng.random()
        if self.stopped and roll < 0.45:
            key = self.stopped.pop(0)
            closes = rng.random() < 0.25
            yield from [commands.SetPhase(key, Phase.CLOSED, 1)] if closes else []
            yield commands.SetPhase(key, Phase.OPEN, 1)
        elif roll < 0.78:
            self.stopped.append(key)
            yield commands.SetPhase(key, rng.choice(CALLS), 1)
        elif roll < 0.86:
            middle = self.rules[key].previous_close // (2 * CENT) * 2 * CENT
            yield commands.SetLimits(
                key, *(middle + rng.randint(1, 2) * side * 2 * CENT for side in (-1, 1))
            )
        elif roll < 0.9:
            yield commands.SetSettlement(key, self.price(key))
        elif roll < 0.96:
            yield commands.SetSeries(rng.choice(["MAIN/F1", "MAIN/F2"]), rng.random() < 0.3)
        else:
            yield from (commands.StartOfDay(each, 1) for each in self.rules)
