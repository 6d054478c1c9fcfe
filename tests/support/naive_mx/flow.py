"""Random commands for the naive matcher: futures or options, and strategies that share them."""

import random
from itertools import count, cycle
from pathlib import Path

from msgspec.structs import replace

from exchange.config.listings import listings
from exchange.config.load import parse
from exchange.market import commands
from exchange.market.commands import Attribution, Instructions, Order
from exchange.market.enums import (
    Cause,
    Phase,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
    TradingSession,
)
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
CHOICES = [  # a product takes one of each row
    LIMITS,
    [
        ["quote_volume=10"],
        ["quote_trades=3", "quote_trade_size=2"],
        ['quote_value="5000"', "multiplier=10"],
        ["quote_net_volume=6"],
        ['quote_net_value="300"'],
        ['quote_net_value="4"'],
    ],
    [[], ["cross_seconds=1"], ["cross_seconds=1", "cross_minimum=3", "committed_minimum=3"]],
    [[], ["guarantee_percent=40", "guarantee_minimum=3"]],
    [['market_makers="all"'], ["market_makers=[11]"]],
    [[], *[[f"settlement_seconds={each}", "settlement_size=2"] for each in (5, 60)]],
    [[], ["extended_limit_percent=0.02", "early_limit_percent=0.02"]],
]
DAY = [  # from the regular session onwards; None is midnight
    (Phase.CLOSED, TradingSession.EXTENDED),
    (Phase.PRE_OPEN, TradingSession.EXTENDED),
    (Phase.OPEN, TradingSession.EXTENDED),
    (Phase.CLOSED, TradingSession.NONE),
    None,
    (Phase.PRE_OPEN, TradingSession.EARLY),
    (Phase.OPEN, TradingSession.EARLY),
    (Phase.PRE_OPEN, TradingSession.REGULAR),
    (Phase.OPEN, TradingSession.REGULAR),
]
MEMBERS = (11, 12)


class Flow:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.time, self.orders, self.ids, self.stopped = 1, [], count(1), []
        keys = {"S13": ['legs=[{symbol="F3",ratio=-1},{symbol="F1",ratio=1}]']}
        self.day, self.schedule = 1, cycle(DAY) if rng.random() < 0.3 else None
        self.step = DAY[-1]
        product = [line for row in CHOICES for line in rng.choice(row)]
        more = montreal.contracts(product=product, **keys)
        initials = rng.choice(["FS", "FS", "FS", "CPB"])
        listed = listings(
            parse(venue_toml(**montreal.venue() | {"more": more}), Path("venue.toml"))
        )
        self.rules = {}
        for rules in (each for each in listed if each.listing[5] in initials):
            banded = ((0, CENT // 2), (rules.previous_close + CENT, 2 * CENT))
            ticks = rng.choice(TICKS + ([] if rules.contract.legs else [banded]))
            self.rules[rules.listing] = replace(rules, ticks=ticks)

    def commands(self, number):
        yield from ((1, rules) for rules in self.rules.values())
        kinds = {self.order: 62, self.cancel: 10, self.replace: 10, self.quote: 8, self.operate: 10}
        kinds |= {self.arrange: 12, self.close: 1, self.follow_schedule: 3 if self.schedule else 0}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.choices([1, 40 * MS, 7000 * MS], [20, 20, 1])[0]
            for command in make() if self.orders else self.order():
                yield self.time, command

    def key(self):
        return self.rng.choice(list(self.rules))

    def price(self, key, sign=0):
        rules = self.rules[key]
        return rules.previous_close + (self.rng.randint(-3, 3) - sign) * rules.ticks[0][1]

    def order(self, key=None):
        rng, key, sign, member = (
            self.rng,
            key or self.key(),
            self.rng.choice([1, -1]),
            self.rng.choice(MEMBERS),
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
            {"instructions": Instructions(session_only=True)},
            {"time_in_force": TimeInForce.GTD, "instructions": Instructions(last_day=self.day + 1)},
            {"attribution": Attribution(closes_position=True)},
        ]
        order = Order(*who, rng.randint(1, 7), self.price(key, sign))
        order = replace(order, **rng.choice(flavours + [{}] * 5))
        if rng.random() < 0.4:
            order = replace(order, key=b"K", self_trade=rng.choice(list(SelfTrade)[:4]))
        self.orders.append(order)
        yield order

    def arrange(self):
        rng, member = self.rng, self.rng.choice(MEMBERS)
        kind = rng.choice([TradeKind.CROSS, TradeKind.PREARRANGED, TradeKind.COMMITTED])
        key, sides = self.key(), rng.sample([Side.BUY, Side.SELL], 2)
        size, price, cross_id = rng.randint(2, 9), self.price(key), b"%d" % len(self.orders)
        earlier = [
            e for e in self.orders if e.instructions and e.instructions.arranged_kind is kind
        ]
        if earlier and kind is not TradeKind.CROSS and rng.random() < 0.6:
            first = rng.choice(earlier[-3:])
            key, cross_id = first.listing, first.instructions.cross_id
            if rng.random() < 0.8:
                member, size, price = sum(MEMBERS) - first.member, first.quantity, first.price
                sides.sort(key=lambda side: side is first.side)
        terms = Instructions(arranged_kind=kind, cross_id=cross_id)
        if kind is TradeKind.COMMITTED:
            terms = Instructions(arranged_kind=kind, counterparty=sum(MEMBERS) - member)
        order, contra = (
            Order(
                key,
                next(self.ids),
                f"S{member}",
                b"c",
                member,
                side,
                size,
                price,
                instructions=terms,
            )
            for side in sides
        )
        if kind is TradeKind.CROSS:
            order = replace(order, instructions=replace(terms, contra=contra))
            self.orders.append(contra)
        self.orders.append(order)
        yield order

    def close(self):
        """By chance alone, few closes have an auction that trades or an order that has rested."""
        if self.step != DAY[-1]:
            return
        key, has_auction = self.key(), self.rng.random() < 0.5
        yield commands.SetPhase(key, Phase.PRE_CLOSE if has_auction else Phase.OPEN, self.day)
        for _ in range(6):
            yield from self.order(key)
        self.time += self.rng.choice([19, 20, 21]) * 1000 * MS
        yield commands.SetPhase(key, Phase.CLOSED, self.day)
        yield commands.SetPhase(key, Phase.OPEN, self.day)

    def follow_schedule(self):
        self.step = next(self.schedule)
        if self.step is None:
            yield from self.midnight()
        else:
            phase, session = self.step
            yield from (
                commands.SetPhase(key, phase, self.day, True, session) for key in self.rules
            )

    def midnight(self):
        self.day += 1
        yield from (commands.StartOfDay(each, self.day) for each in self.rules)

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
        own = commands.QuoteLimits(interval=rng.choice([0, 9000 * MS]), volume=rng.choice([0, 8]))
        limits = own if rng.random() < 0.1 else None
        yield commands.MassQuote(key, *who, tuple(entries), limits=limits, rearm=rng.random() < 0.6)

    def operate(self):
        rng, key, roll = self.rng, self.key(), self.rng.random()
        if self.step != DAY[-1]:
            return
        if self.stopped and roll < 0.45:
            key = self.stopped.pop(0)
            closes = rng.random() < 0.25
            yield from [commands.SetPhase(key, Phase.CLOSED, self.day)] if closes else []
            yield commands.SetPhase(key, Phase.OPEN, self.day)
        elif roll < 0.78:
            self.stopped.append(key)
            yield commands.SetPhase(key, rng.choice(CALLS), self.day)
        elif roll < 0.86:
            middle = self.rules[key].previous_close // (2 * CENT) * 2 * CENT
            yield commands.SetLimits(
                key, *(middle + rng.randint(1, 2) * side * 2 * CENT for side in (-1, 1))
            )
        elif roll < 0.9:
            yield commands.SetSettlement(key, self.price(key))
        elif roll < 0.96:
            yield commands.SetSeries(rng.choice(list(self.rules)[:2]), rng.random() < 0.3)
        elif not self.schedule:
            yield from self.midnight()
