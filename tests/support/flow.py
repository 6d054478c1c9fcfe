"""Random commands for the market itself."""

from itertools import count

from hypothesis import strategies as st
from msgspec.structs import replace

from exchange.market.commands import (
    Attribution,
    AtxRules,
    AwayQuote,
    Cancel,
    DarkInstructions,
    DarkRules,
    Instructions,
    ListingRules,
    Order,
    Replace,
    ResolveFreeze,
    SetPhase,
    SignalRules,
    StartOfDay,
    Suspend,
)
from exchange.market.enums import (
    Cause,
    Intent,
    OrderProtection,
    Peg,
    Phase,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
)

CENT = 10_000
TICKS = ((0, CENT // 2), (1000 * CENT, CENT))  # the tick changes in the midst of the prices
PRICES = [998 * CENT, 9_995_000, *range(1000 * CENT, 1004 * CENT, CENT)]
KEYS = ["MAIN/ABC"] * 8 + ["SIDE/ABC", "SIDE/ABC", "MAIN/DEF"]
LIT_MODES = [mode for mode in SelfTrade if mode is not SelfTrade.XM]
DURATIONS = [each for each in TimeInForce if not each.name.startswith("ON_")]  # of equities
CROSSES = [kind for kind in TradeKind if "CROSS" in kind.name]

RULES = st.builds(
    lambda delay, **policies: ListingRules(
        "",
        "x",
        1000 * CENT,
        TICKS,
        ((0, 100),),
        min_delay=delay[0],
        max_delay=delay[1],
        seed=7,
        **policies,
    ),
    delay=st.sampled_from([(0, 0), (0, 0), (3, 3), (1, 9)]),
    member_priority=st.booleans(),
    post_only_minimum=st.just(200),
    protected=st.booleans(),
    opening_auction=st.sampled_from([True] * 5 + [False]),
    bid_ask_limits=st.sampled_from([(), ((0, CENT + CENT // 2),)]),
    freeze_band=st.sampled_from([0, 0, 2500]),
    opening_band=st.sampled_from([0, 0, 2500]),
    non_client_window=st.sampled_from([0, 20]),
    dealer=st.sampled_from([0, 9]),
)


class Flow:
    """Generates every kind of command, crowded onto a few prices so that the features meet."""

    keys = KEYS
    operations = 13  # their weight among the commands

    def __init__(self, rules, rng):
        self.rules, self.rng = rules, rng
        self.time, self.day, self.orders = 1, 1, []
        self.names = (b"%d" % number for number in count())

    def commands(self, number):
        yield from ((1, rules) for rules in self.listings())
        kinds = {self.order: 55, self.cancel: 6, self.replace: 16, self.operate: self.operations}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.randint(0, 4)
            yield self.time, make() if self.orders else self.order()
        yield self.time + 100, None

    def listings(self):
        return [replace(self.rules, listing=key) for key in sorted(set(KEYS))]

    def seldom(self, chance, *values, otherwise=None):
        return self.rng.choice(values) if self.rng.random() < chance else otherwise

    def price(self):
        return self.seldom(0.92, *PRICES * 8, 10_005_000)

    def quantity(self):
        return self.rng.choice([100, 200, 300, 500, 900, 100, 200, 300, 150, 270, 30, 80])

    def expiry(self, duration):
        if duration is TimeInForce.GTD and self.rng.random() < 0.5:
            return {"expires": self.time + self.rng.randint(0, 40)}
        long = duration in (TimeInForce.GTC, TimeInForce.GTD)
        return {"last_day": self.day + self.rng.randint(0, 1)} if long else {}

    def order(self):
        rng, seldom, price = self.rng, self.seldom, self.price()
        duration = seldom(0.35, *DURATIONS, otherwise=TimeInForce.DAY)
        instructions = Instructions(
            display=seldom(0.3, 100, 100, 200, otherwise=0),
            stop=seldom(0.12, price),
            bypass=duration in (TimeInForce.IOC, TimeInForce.FOK) and rng.random() < 0.3,
            protection=seldom(0.3, *OrderProtection, otherwise=OrderProtection.DIRECTED),
            **self.expiry(duration),
        )
        side = rng.choice([Side.BUY, Side.BUY, Side.SELL, Side.SELL_SHORT])
        if price and rng.random() < 0.03:
            side, duration = Side.CROSS, TimeInForce.DAY
            instructions = Instructions(arranged_kind=rng.choice(CROSSES))
        ids = (
            rng.choice(self.keys),
            len(self.orders) + 1,
            "S",
            next(self.names),
            rng.randint(2, 3),
        )
        flags = (side is not Side.CROSS and rng.random() < 0.1, rng.random() < 0.2)
        self_trade = (seldom(0.5, b"K", b"K", b"L", otherwise=b""), rng.choice(LIT_MODES))
        rest = (
            seldom(0.4, Attribution(account_type=b"NC")),
            None if instructions == Instructions() else instructions,
        )
        self.orders.append(
            Order(*ids, side, self.quantity(), price, duration, *flags, *self_trade, *rest)
        )
        return self.orders[-1]

    def recent(self):
        order = self.rng.choice(self.orders[-12:])
        orig_cl_ord_id = self.seldom(0.2, order.cl_ord_id, otherwise=b"")
        return order, (order.listing, order.order_id, "S", next(self.names), orig_cl_ord_id)

    def cancel(self):
        causes = (Cause.DISCONNECT, Cause.OPERATOR)
        return Cancel(*self.recent()[1], self.seldom(0.3, *causes, otherwise=Cause.REQUESTED))

    def replace(self):
        order, ids = self.recent()
        price = self.seldom(0.5, order.price, otherwise=self.price())
        was_stop = order.instructions is not None and order.instructions.stop is not None
        duration = self.seldom(0.2, TimeInForce.DAY, TimeInForce.GTC, TimeInForce.GTD)
        return Replace(
            *ids,
            self.quantity(),
            price,
            post_only=self.rng.random() < (0.8 if order.post_only else 0.03),
            stop=self.seldom(0.8 if was_stop else 0.02, price),
            display=self.seldom(0.3, 0, 100, 200),
            time_in_force=duration,
            **self.expiry(duration),
        )

    def operate(self):
        rng, key = self.rng, self.rng.choice(self.keys)
        roll = rng.random()
        if roll < 0.55:
            phases = (
                [Phase.OPEN] * 9
                + [Phase.PRE_OPEN, Phase.HALTED] * 2
                + [Phase.NO_CANCEL, Phase.CLOSED]
            )
            return SetPhase(key, rng.choice(phases), self.day, rng.random() < 0.3)
        if roll < 0.75:
            return ResolveFreeze(key, rng.random() < 0.7)
        if roll < 0.94:
            return AwayQuote("ABC", self.price(), self.seldom(0.2, 50, 100), self.price(), None)
        if roll < 0.97:
            return Suspend(2, lifted=rng.random() < 0.7)
        self.day += 1
        return StartOfDay(key, self.day)


class DarkFlow(Flow):
    """Adds Alpha-X, a dark book and ATX beside MAIN, and an away quote that moves often."""

    keys = (*["MAIN/ABC", "X/ABC", "ATX/ABC"] * 2, *["DRK/ABC"] * 4)
    operations = 40
    quote = AwayQuote("ABC", 998 * CENT, 800, 1002 * CENT, 800)

    def listings(self):
        rng, signal = self.rng, SignalRules("size-decay", 12, 500_000, 9)
        follower = replace(self.rules, protected=False, member_priority=True)
        dark_book = replace(follower, freeze_band=0, bid_ask_limits=())
        dark = DarkRules(2, 4000 * 100 * CENT, 8000 * 100 * CENT, rng.choice([1, 1, 2]))
        atx, delay = AtxRules("MAIN/ABC", 300, rng.choice([1, 1, 2])), rng.choice([0, 0, 2])
        atx_book = replace(dark_book, lots=((0, 1),), min_delay=delay, max_delay=delay)
        return [
            replace(atx_book, listing="ATX/ABC", atx=atx),
            replace(dark_book, listing="DRK/ABC", signal=signal, dark=dark),
            replace(self.rules, listing="MAIN/ABC"),
            replace(follower, listing="X/ABC", signal=signal),
        ]

    def order(self):
        order = super().order()
        old, seldom = order.instructions or Instructions(), self.seldom
        if order.listing == "X/ABC":
            rests = order.price and order.time_in_force not in (TimeInForce.IOC, TimeInForce.FOK)
            new = replace(
                old, smart=bool(rests and not (old.stop or old.arranged_kind) and seldom(0.6, 1))
            )
        elif order.listing == "MAIN/ABC":
            new = old
        else:
            side = Side.SELL if order.side is Side.CROSS else order.side
            order = replace(order, side=side, post_only=False)
            new = replace(
                old, stop=None, bypass=False, arranged_kind=None, dark=self.dark_instructions(order)
            )
            new = replace(new, display=0) if new.dark or order.listing == "DRK/ABC" else new
        if order.listing == "DRK/ABC":
            lots = seldom(0.9, *range(100, 1000, 100), otherwise=order.quantity)
            mode = seldom(0.4, SelfTrade.XM, otherwise=order.self_trade)
            order = replace(order, quantity=lots, self_trade=mode, price=seldom(0.7, order.price))
        self.orders[-1] = replace(order, instructions=None if new == Instructions() else new)
        return self.orders[-1]

    def dark_instructions(self, order, intent=None):
        seldom = self.seldom
        if order.listing == "DRK/ABC":
            peg = self.rng.choice([*Peg, Peg.SMART])
            offsets = (-2 * CENT, -CENT, CENT, 3 * CENT) * 3 + (CENT // 2,)
            offset = seldom(0.5 * (peg in (Peg.PRIMARY, Peg.MARKET)), *offsets, otherwise=0)
            dark = DarkInstructions(
                peg, offset, *(seldom(0.25, 200, 450, 800, otherwise=0) for _ in "mi")
            )
        elif intent or seldom(0.6, True):
            dark = DarkInstructions(
                intent=self.rng.choice([Intent.PASSIVE, Intent.PASSIVE, Intent.ACTIVE]),
                min_spread=seldom(0.3, CENT, 3 * CENT, otherwise=0),
                min_quote=seldom(0.3, 300, 800, otherwise=0),
                group=self.rng.randint(0, 2),
            )
        else:
            return None
        return None if dark == DarkInstructions() else dark

    def recent(self):
        order, (listing, *ids) = super().recent()
        routed = listing == "ATX/ABC" and not (order.instructions and order.instructions.dark)
        return order, (self.seldom(0.5 * routed, "MAIN/ABC", otherwise=listing), *ids)

    def replace(self):
        request = super().replace()
        order = self.orders[request.order_id - 1]
        instructions = order.instructions or Instructions()
        if order.listing == "DRK/ABC" or instructions.dark:
            dark = self.seldom(
                0.3, self.dark_instructions(order, intent=True) or DarkInstructions()
            )
            lots = self.seldom(0.9, 100, 200, 400, otherwise=request.quantity)
            return replace(request, quantity=lots, display=None, dark=dark)
        return (
            replace(request, price=request.price or order.price) if instructions.smart else request
        )

    def operate(self):
        rng, quote = self.rng, self.quote
        if rng.random() < 0.15:
            return super().operate()
        if rng.random() < 0.4:
            bid = rng.choice(PRICES[:4])
            spreads = [CENT, CENT, 2 * CENT, 2 * CENT, 3 * CENT, 5 * CENT, 5 * CENT, 0, 12_345]
            quote = AwayQuote("ABC", bid, 800, bid + rng.choice(spreads), 800)
        sizes = {name: rng.choice([100, 400, 2000, 2000]) for name in ("bid_size", "offer_size")}
        self.quote = replace(quote, **sizes)
        return self.quote
