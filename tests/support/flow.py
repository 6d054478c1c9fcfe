"""Random commands for the market itself."""

from itertools import count

from hypothesis import strategies as st
from msgspec.structs import replace

from exchange.market.commands import (
    Attribution,
    AtxRules,
    AwayQuote,
    BreakerRules,
    Cancel,
    ClosingRules,
    DarkInstructions,
    DarkRules,
    Halt,
    Instructions,
    ListingRules,
    Order,
    Replace,
    ResolveFreeze,
    SetHalt,
    SetPhase,
    SetRegularHours,
    SignalRules,
    StartOfDay,
    Suspend,
)
from exchange.market.enums import (
    Auction,
    Cause,
    ClosingStage,
    HaltReason,
    Intent,
    OrderProtection,
    Peg,
    Phase,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
    TradingSession,
)

CENT = 10_000
MINUTE = 60 * 10**9
TICKS = ((0, CENT // 2), (1000 * CENT, CENT))  # the tick changes in the midst of the prices
PRICES = [998 * CENT, 9_995_000, *range(1000 * CENT, 1004 * CENT, CENT)]
KEYS = ["MAIN/ABC"] * 8 + ["SIDE/ABC", "SIDE/ABC", "MAIN/DEF"]
LIT_MODES = [mode for mode in SelfTrade if mode is not SelfTrade.XM]
DURATIONS = [each for each in TimeInForce if not each.name.startswith("ON_")]  # of equities
SALES = (Side.SELL, Side.SELL_SHORT)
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
    unit = 1  # of time

    def __init__(self, rules, rng):
        self.rules, self.rng = rules, rng
        self.time, self.day, self.orders = 1, 1, []
        self.names = (b"%d" % number for number in count())

    def commands(self, number):
        yield from ((1, rules) for rules in self.listings())
        kinds = {self.order: 55, self.cancel: 6, self.replace: 16, self.operate: self.operations}
        for make in self.rng.choices(list(kinds), list(kinds.values()), k=number):
            self.time += self.rng.randint(0, 4) * self.unit
            made = make() if self.orders else self.order()
            yield from ((self.time, each) for each in (made if type(made) is list else [made]))
        yield self.time + 100 * self.unit, None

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
            return {"expires": self.time + self.rng.randint(0, 40) * self.unit}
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
            instructions = Instructions(
                arranged_kind=rng.choice(CROSSES), protection=instructions.protection
            )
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
            side=self.seldom(0.2 * (order.side in SALES), *SALES),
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
            post_only = order.post_only and order.listing == "DRK/ABC"
            order = replace(order, side=side, post_only=post_only)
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


def _day():
    """The changes that a schedule with every stage makes, but for the listing and the date."""
    regular = {"trading_session": TradingSession.REGULAR}
    late = {"trading_session": TradingSession.EXTENDED, "auction": Auction.CLOSING}
    over = late | {"stage": ClosingStage.OVER}
    return [
        regular | {"phase": Phase.PRE_OPEN},
        *[regular | {"phase": Phase.OPEN}] * 3,
        regular | {"phase": Phase.OPEN, "stage": ClosingStage.IMBALANCE},
        regular | {"phase": Phase.OPEN, "stage": ClosingStage.LOC_ONLY},
        late | {"phase": Phase.CLOSED, "stage": ClosingStage.EXTENSION},
        over | {"phase": Phase.CLOSED},
        over | {"phase": Phase.POST_CLOSE},
        *[over | {"phase": Phase.EXTENDED}] * 2,
        over | {"phase": Phase.CLOSED, "trading_session": TradingSession.NONE},
    ]


class TsxFlow(DarkFlow):
    """MAIN has the rules of today's TSX, scaled down to these prices, and goes through its days."""

    keys = (*["MAIN/ABC"] * 9, "X/ABC", "ATX/ABC", "DRK/ABC", "DRK/ABC")
    operations = 20
    unit = MINUTE // 6
    changes = _day()

    def commands(self, number):
        self.next_change = self.rng.randrange(2)
        return super().commands(2 * number)

    def listings(self):
        rng, unit = self.rng, self.unit
        shared = {
            "lots": ((0, 200), (1000 * CENT, 100), (1002 * CENT, 300)),
            "thresholds": self.seldom(0.5, ((0, 2000),), ((0, 3000), (1000 * CENT, 1500))) or (),
            "breaker": self.seldom(0.5, BreakerRules(1000, 2, 5 * MINUTE, 2 * MINUTE)),
            "watches_sales": True,
            "primary": "MAIN/ABC",
        }
        delays = (self.rules.min_delay * unit // 4, self.rules.max_delay * unit // 4)
        self.rules = replace(self.rules, min_delay=delays[0], max_delay=delays[1], **shared)
        atx, dark, main, smart = super().listings()
        main = replace(
            main,
            primary="",
            on_open_orders=True,
            closing=ClosingRules(True, rng.choice([0, 1000]), rng.randint(0, 1), 2000, MINUTE),
            whole_reserve=rng.random() < 0.8,
            cross_interference=True,
        )
        return [atx, dark, main, smart, self.hours()]

    def hours(self):
        opens = self.time - self.rng.choice([0, 30 * MINUTE])
        return SetRegularHours("MAIN/ABC", opens, self.time + 70 * MINUTE)

    def order(self):
        order, rng = super().order(), self.rng
        roll, ids = rng.random(), (order.listing, order.order_id, "S", order.cl_ord_id)
        if order.listing != "MAIN/ABC" or order.side is Side.CROSS or roll > 0.62:
            return order
        plain = replace(order, post_only=False, instructions=None, time_in_force=TimeInForce.DAY)
        if roll < 0.04:
            iceberg = Instructions(display=100)
            order = replace(plain, time_in_force=TimeInForce.GTC, instructions=iceberg)
        elif roll < 0.1:
            price = self.seldom(0.5, order.price)
            order = replace(plain, price=price, time_in_force=TimeInForce.ON_OPEN)
        elif roll < 0.15:
            protected = Instructions(protection=OrderProtection.REPRICE)
            order = replace(plain, price=None, instructions=protected)
        elif roll < 0.25 and order.price:
            order = replace(plain, instructions=Instructions(stop=order.price))
        elif roll < 0.49:
            size = self.seldom(0.8, 600, 1200, otherwise=order.quantity)
            price = self.seldom(0.7, order.price)
            order = replace(plain, quantity=size, price=price, time_in_force=TimeInForce.ON_CLOSE)
        else:
            like = rng.choice(self.orders[-5:])  # which may then interfere
            price = like.price or rng.choice(PRICES)
            order = replace(plain, side=Side.CROSS, price=price, member=like.member)
            contra = None
            if rng.random() < 0.5:
                order = replace(order, side=Side.BUY)
                self.orders.append(order := replace(order, order_id=ids[1] + 1))
                contra = replace(order, order_id=ids[1], side=Side.SELL, cl_ord_id=next(self.names))
                self.orders[-2] = contra
            cross = Instructions(arranged_kind=TradeKind.CROSS, contra=contra)
            order = replace(order, instructions=cross)
        self.orders[-1] = order
        return order

    def replace(self):
        request = super().replace()
        order = self.orders[request.order_id - 1]
        if order.time_in_force in DURATIONS:
            return request
        size = self.seldom(0.6, order.quantity, otherwise=request.quantity)
        fields = (request.listing, request.order_id, "S", request.cl_ord_id, b"")
        return Replace(*fields, size, request.price, post_only=False, side=request.side)

    def operate(self):
        rng, roll = self.rng, self.rng.random()
        if roll < 0.4:
            return self.follow_schedule()
        if roll < 0.44:
            reason = rng.choice([HaltReason.SYMBOL, HaltReason.SYMBOL, HaltReason.VENUE])
            return SetHalt(rng.choice(self.keys), Halt(reason, rng.random() < 0.3))
        if roll < 0.6:
            reasons = rng.sample([HaltReason.SYMBOL, HaltReason.VENUE], rng.choice([1, 2, 2]))
            return [SetHalt("MAIN/ABC", Halt(reason), lifted=True) for reason in reasons]
        if roll < 0.68 and self.next_change < 7:
            return self.interrupt()
        if 0.68 <= roll < 0.71:
            return self.cascade()
        if roll < 0.74:
            return ResolveFreeze("MAIN/ABC", rng.random() < 0.7)
        if roll < 0.77:
            return SetPhase("ATX/ABC", Phase.HALTED, self.day)
        command = Flow.operate(self) if roll < 0.9 else super().operate()
        return self.start_day() if type(command) is StartOfDay else command

    def interrupt(self):
        """A no-cancel phase, in which a session is lost and a market order may come."""
        order = replace(Flow.order(self), listing="MAIN/ABC", side=Side.BUY, instructions=None)
        order = replace(order, price=self.seldom(0.5, order.price), time_in_force=TimeInForce.DAY)
        self.orders[-1] = order
        cancels = [Cancel(*self.recent()[1], Cause.DISCONNECT) for _ in range(3)]
        stop, reopen = (SetPhase("MAIN/ABC", p, self.day) for p in (Phase.NO_CANCEL, Phase.OPEN))
        return [stop, order, *cancels, reopen, reopen]  # the second forces a delayed opening

    def cascade(self):
        """A sale triggers two stops, and the first may trade low enough to trip the breaker."""
        high, stop = PRICES[-1], Instructions(stop=PRICES[-1])
        orders = [(Side.BUY, 600, high, each) for each in (None, stop, stop)]
        for *terms, instructions in [*orders, (Side.SELL, 1800, PRICES[0], None)]:
            ids = ("MAIN/ABC", len(self.orders) + 1, "S", next(self.names), 2)
            self.orders.append(Order(*ids, *terms, instructions=instructions))
        return self.orders[-4:]

    def follow_schedule(self):
        if self.next_change == len(self.changes):
            self.day += 1
            return self.start_day() + self.follow_schedule()
        change = self.changes[self.next_change]
        self.next_change += 1
        commands = [SetPhase("MAIN/ABC", day=self.day, scheduled=True, **change)]
        if change["phase"] is Phase.OPEN:
            commands += [SetPhase(key, Phase.OPEN, self.day, True) for key in self.keys[-4:-1]]
        return commands

    def start_day(self):
        self.next_change = 0
        return [*(StartOfDay(key, self.day) for key in dict.fromkeys(self.keys)), self.hours()]
