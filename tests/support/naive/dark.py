"""The dark book and ATX: every order's price is worked out afresh at every step."""

from copy import copy
from itertools import takewhile

from exchange.market.commands import DarkInstructions
from exchange.market.enums import (
    Cause,
    Intent,
    OrderLocation,
    Peg,
    Phase,
    SelfTrade,
    TimeInForce,
    TradeKind,
)
from support.naive.matching import prevent
from support.naive.orders import by_band, gap

INFINITE = float("inf")


def dark_of(working):
    return working.instructions.dark or DarkInstructions()


def rest_or_cancel(order_book, working):
    if working.leaves_qty and working.order.time_in_force in (TimeInForce.IOC, TimeInForce.FOK):
        order_book.end(working, Cause[working.order.time_in_force.name])
    elif working.leaves_qty:
        order_book.park(working, OrderLocation.DARK)


def inside(rules, bid, offer, sign, ticks=1):
    """Returns a buyer's price so many ticks below the offer, or the midpoint if it won't fit."""
    tick = gap(rules, offer if sign > 0 else bid, -sign)
    price = offer - ticks * tick if sign > 0 else bid + ticks * tick
    return price if bid < price < offer else (bid + offer) // 2


def rehearse(order_book, taker, makers, kind):
    """Matches on copies. Returns the makers that the taker meets, and how much it fills."""
    trial, double = order_book.trial(), copy(taker)
    trial.orders = []
    met = _meet(trial, trial, double, [(copy(maker), price) for maker, price in makers], kind)
    return [makers[index] for index in met], double.filled - taker.filled


def go_through(order_book, printer, taker, makers, kind):
    """Matches a taker, unless a minimum rules it out. Returns whether anything happened."""
    is_fok = taker.order.time_in_force is TimeInForce.FOK
    least = taker.leaves_qty if is_fok else min(dark_of(taker).minimum, taker.leaves_qty)
    met, filled = rehearse(order_book, taker, makers, kind)
    if filled < least:
        return False
    allowed = list(takewhile(lambda each: printer.allows(each[1]), met))
    if allowed == met or rehearse(order_book, taker, allowed, kind)[1] >= least:
        _meet(order_book, printer, taker, allowed, kind)
    if allowed != met:
        order_book.end(taker, Cause.THRESHOLD)
    return bool(met)


def _meet(order_book, printer, taker, makers, kind):
    met = []
    for index, (maker, price) in enumerate(makers):
        size, mode = min(taker.leaves_qty, maker.leaves_qty), taker.order.self_trade
        same_key = taker.order.key and all(
            getattr(taker.order, name) == getattr(maker.order, name) for name in ("member", "key")
        )
        if (
            not taker.leaves_qty
            or size < min(dark_of(maker).minimum, maker.leaves_qty)
            or taker.leaves_qty < min(dark_of(maker).interaction, maker.leaves_qty)
            or maker.leaves_qty < min(dark_of(taker).interaction, taker.leaves_qty)
            or (same_key and mode is SelfTrade.XM)
        ):
            continue
        met.append(index)
        if same_key and mode is not SelfTrade.EM:
            prevent(order_book, taker, maker)
        else:
            sets_last = not same_key and size >= printer.lot
            printer.trade(
                taker, maker, price, size, TradeKind.UNSEEN if same_key else kind, sets_last
            )
            order_book.tidy(taker), order_book.tidy(maker)
    return met


class NaiveDark:
    def __init__(self, engine):
        self.engine, self.order_book = engine, engine.order_book

    def validate(self, working):
        dark = dark_of(working)
        if self.order_book.odd(working):
            return Cause.QUANTITY
        off_tick = dark.offset % by_band(self.order_book.rules.ticks, self.order_book.close)
        too_eager = dark.peg is Peg.MARKET and working.sign * dark.offset > 0
        return Cause.PRICE if off_tick or too_eager else None

    def would_take(self, working):
        makers = self._makers(working, INFINITE)
        met, filled = rehearse(self.order_book, working, makers, TradeKind.DARK)
        return met and filled >= min(dark_of(working).minimum, working.leaves_qty)

    def work(self, working):
        self._take(working, INFINITE)
        rest_or_cancel(self.order_book, working)

    def react(self):
        while [
            e
            for e in self.order_book.at(OrderLocation.DARK)
            if e.leaves_qty and not self.order_book.tape.tripped and self._take(e, e.priority)
        ]:
            pass

    def _take(self, taker, before):
        makers, order_book = self._makers(taker, before), self.order_book
        takes = makers and not taker.order.post_only
        return takes and go_through(order_book, order_book, taker, makers, TradeKind.DARK)

    def _prices(self, working, bid, offer):
        """Returns an order's resting price and its furthest, or None if it cannot trade."""
        sign, dark, rules = working.sign, dark_of(working), self.order_book.rules
        near, far, middle = *(bid, offer)[::sign], (bid + offer) // 2
        near_tick, far_tick = (gap(rules, bid, 1), gap(rules, offer, -1))[::sign]

        def least(*prices):
            limit = [] if working.order.price is None else [working.order.price]
            return min([*prices, *limit], key=lambda price: sign * price)

        if dark.peg is Peg.SMART:
            if self.engine.signal.on[sign]:
                return (least(near - sign * near_tick),) * 2
            return least(near), least(middle)
        one_tick = offer - bid <= far_tick
        price = {
            Peg.NONE: least(far),
            Peg.MIDPOINT: middle if working.accepts(middle) else None,
            Peg.PRIMARY: least(near + dark.offset, far - sign * far_tick),
            Peg.MARKET: least(middle if one_tick else far - sign * far_tick + dark.offset),
            Peg.IMPROVEMENT: least(
                middle if offer - bid <= 2 * near_tick else near + sign * near_tick
            ),
        }[dark.peg]
        return None if price is None else (price, price)

    def _makers(self, taker, before):
        (bid, _), (offer, _) = self.engine.top(1), self.engine.top(-1)
        if self.engine.day.in_call or not (bid and offer and bid < offer):
            return []
        if (own := self._prices(taker, bid, offer)) is None:
            return []
        rules, sign = self.order_book.rules.dark, taker.sign
        limit, size = own[1], taker.order.quantity
        many = (
            size > rules.large_lots * self.order_book.lot and size * abs(limit) > rules.large_value
        )
        if not many and size * abs(limit) <= rules.block_value:
            improved = inside(self.order_book.rules, bid, offer, sign, rules.improvement)
            limit = min(limit, improved, key=lambda price: sign * price)
        turns = []
        for maker in self.order_book.at(OrderLocation.DARK):
            prices = self._prices(maker, bid, offer)
            if maker.sign == sign or maker.priority >= before or not prices:
                continue
            discretion = sign * prices[0] > sign * limit
            price = limit if discretion else prices[0]
            attributed = not (discretion or taker.order.anonymous or maker.order.anonymous)
            own = self.order_book.rules.member_priority and maker.order.member == taker.order.member
            if bid <= price <= offer and sign * prices[1] <= sign * limit:
                turns.append(
                    (sign * price, discretion, not (own and attributed), maker.priority, maker)
                )
        return [(turn[-1], sign * turn[0]) for turn in sorted(turns)]


class NaiveAtx:
    def __init__(self, engine, host, route):
        self.engine, self.order_book, self.host, self.route = engine, engine.order_book, host, route

    def validate(self, working):
        is_intent = dark_of(working).intent is not Intent.NONE
        return None if is_intent else self.host().validate_fields(working)

    def passes_on(self, working):
        return dark_of(working).intent is Intent.NONE and self.host().day.phase is Phase.OPEN

    def react(self):
        pass

    def work(self, working):
        if dark_of(working).intent is not Intent.PASSIVE:
            self._take(working)
        if dark_of(working).intent is not Intent.NONE:
            rest_or_cancel(self.order_book, working)
        elif working.leaves_qty:
            self.route(working)

    def _take(self, taker):
        host, rules = self.host(), self.order_book.rules.atx
        top = {sign: host.top(sign) for sign in (1, -1)}
        bid, offer = top[1][0], top[-1][0]
        if host.day.phase is not Phase.OPEN or self.engine.day.in_call or not 0 < bid < offer:
            return
        price = inside(host.order_book.rules, bid, offer, taker.sign, rules.improvement)

        def willing(working):
            dark = dark_of(working)
            met = offer - bid >= dark.min_spread and top[working.sign][1] >= dark.min_quote
            return met and working.accepts(price)

        intents = [
            e for e in self.order_book.at(OrderLocation.DARK) if e.sign != taker.sign and willing(e)
        ]
        own = [each for each in intents if each.order.member == taker.order.member]
        own.sort(key=lambda each: dark_of(each).group or INFINITE)
        large = [each for each in intents if each not in own and each.leaves_qty >= rules.threshold]
        makers = [(each, price) for each in dict.fromkeys(own + large + intents)]
        is_inside = (host.order_book.best(1) or 0) <= price <= (host.order_book.best(-1) or price)
        if willing(taker) and is_inside and host.order_book.allows(price):
            go_through(self.order_book, host.order_book, taker, makers, TradeKind.ATX)
