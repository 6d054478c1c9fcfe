"""The dark book and ATX: every order's price is worked out afresh at every step."""

from copy import copy

from exchange.market.commands import DarkInstructions
from exchange.market.enums import (
    Cause,
    Intent,
    OrderLocation,
    Peg,
    SelfTrade,
    TimeInForce,
    TradeKind,
)
from support.naive.matching import prevent
from support.naive.orders import by_band, gap

INFINITE = float("inf")


def hidden(live):
    return live.terms.dark or DarkInstructions()


def settle(pile, live):
    if live.leaves_qty and live.order.time_in_force in (TimeInForce.IOC, TimeInForce.FOK):
        pile.end(live, Cause[live.order.time_in_force.name])
    elif live.leaves_qty:
        pile.park(live, OrderLocation.DARK)


def inside(rules, bid, offer, sign, ticks=1):
    """For a buyer, so many ticks below the offer; the midpoint if that is not above the bid."""
    tick = gap(rules, offer if sign > 0 else bid, -sign)
    price = offer - ticks * tick if sign > 0 else bid + ticks * tick
    return price if bid < price < offer else (bid + offer) // 2


def go_through(pile, printer, taker, makers, kind):
    """Tried on copies first, since a minimum may undo it. Returns whether anything happened."""
    location, double = copy(pile), copy(taker)
    location.orders, location.events, location.sales = [], [], {}
    _meet(location, location, double, [(copy(maker), price) for maker, price in makers], kind)
    wanted = (
        taker.leaves_qty if taker.order.time_in_force is TimeInForce.FOK else hidden(taker).minimum
    )
    if double.filled - taker.filled < min(wanted, taker.leaves_qty):
        return False
    _meet(pile, printer, taker, makers, kind)
    return bool(location.events)


def _meet(pile, printer, taker, makers, kind):
    for maker, price in makers:
        size, mode = min(taker.leaves_qty, maker.leaves_qty), taker.order.self_trade
        twins = taker.order.key and all(
            getattr(taker.order, name) == getattr(maker.order, name) for name in ("member", "key")
        )
        if (
            not taker.leaves_qty
            or size < min(hidden(maker).minimum, maker.leaves_qty)
            or taker.leaves_qty < min(hidden(maker).interaction, maker.leaves_qty)
            or maker.leaves_qty < min(hidden(taker).interaction, taker.leaves_qty)
            or (twins and mode is SelfTrade.XM)
        ):
            continue
        if twins and mode is not SelfTrade.EM:
            prevent(pile, taker, maker)
        else:
            sets_last = not twins and size >= printer.lot
            printer.trade(taker, maker, price, size, TradeKind.UNSEEN if twins else kind, sets_last)
            pile.tidy(taker), pile.tidy(maker)


class NaiveDark:
    def __init__(self, book):
        self.book, self.pile = book, book.pile

    def fault(self, live):
        terms = hidden(live)
        if self.pile.odd(live):
            return Cause.QUANTITY
        off_tick = terms.offset % by_band(self.pile.rules.ticks, self.book.close)
        too_eager = terms.peg is Peg.MARKET and live.sign * terms.offset > 0
        return Cause.PRICE if off_tick or too_eager else None

    def work(self, live):
        self._take(live, INFINITE)
        settle(self.pile, live)

    def react(self):
        while [
            e
            for e in self.book.at(OrderLocation.DARK)
            if e.leaves_qty and self._take(e, e.priority)
        ]:
            pass

    def _prices(self, live, bid, offer):
        """Its booked price and its furthest; None if it cannot trade."""
        sign, terms, rules = live.sign, hidden(live), self.pile.rules
        near, far, middle = *(bid, offer)[::sign], (bid + offer) // 2
        near_tick, far_tick = (gap(rules, bid, 1), gap(rules, offer, -1))[::sign]

        def least(*prices):
            limit = [] if live.order.price is None else [live.order.price]
            return min([*prices, *limit], key=lambda price: sign * price)

        if terms.peg is Peg.SMART:
            if self.book.signal.on[sign]:
                return (least(near - sign * near_tick),) * 2
            return least(near), least(middle)
        one_tick = offer - bid <= far_tick
        price = {
            Peg.NONE: least(far),
            Peg.MIDPOINT: middle if live.accepts(middle) else None,
            Peg.PRIMARY: least(near + terms.offset, far - sign * far_tick),
            Peg.MARKET: least(middle if one_tick else far - sign * far_tick + terms.offset),
            Peg.IMPROVEMENT: least(
                middle if offer - bid <= 2 * near_tick else near + sign * near_tick
            ),
        }[terms.peg]
        return None if price is None else (price, price)

    def _take(self, taker, before):
        (bid, _), (offer, _) = self.book.top(1), self.book.top(-1)
        if self.book.in_call or not (bid and offer and bid < offer):
            return False
        if (own := self._prices(taker, bid, offer)) is None:
            return False
        rules, sign, limit, size = self.pile.rules.dark, taker.sign, own[1], taker.order.quantity
        many = size > rules.large_lots * self.pile.lot and size * abs(limit) > rules.large_value
        if not many and size * abs(limit) <= rules.block_value:
            improved = inside(self.pile.rules, bid, offer, sign, rules.improvement)
            limit = min(limit, improved, key=lambda price: sign * price)
        turns = []
        for maker in self.book.at(OrderLocation.DARK):
            prices = self._prices(maker, bid, offer)
            if maker.sign == sign or maker.priority >= before or not prices:
                continue
            discretion = sign * prices[0] > sign * limit
            price = limit if discretion else prices[0]
            attributed = not (discretion or taker.order.anonymous or maker.order.anonymous)
            own = self.pile.rules.member_priority and maker.order.member == taker.order.member
            if bid <= price <= offer and sign * prices[1] <= sign * limit:
                turns.append(
                    (sign * price, discretion, not (own and attributed), maker.priority, maker)
                )
        makers = [(turn[-1], sign * turn[0]) for turn in sorted(turns)]
        return go_through(self.pile, self.pile, taker, makers, TradeKind.DARK)


class NaiveAtx:
    def __init__(self, book, host, hand_over):
        self.book, self.pile, self.host, self.hand_over = book, book.pile, host, hand_over

    def fault(self, live):
        return None if hidden(live).intent is not Intent.NONE else self.host().fault_in_terms(live)

    def react(self):
        pass

    def work(self, live):
        if hidden(live).intent is not Intent.PASSIVE:
            self._take(live)
        if hidden(live).intent is not Intent.NONE:
            settle(self.pile, live)
        elif live.leaves_qty:
            self.hand_over(live)

    def _take(self, taker):
        host, rules = self.host(), self.pile.rules.atx
        top = {sign: host.top(sign) for sign in (1, -1)}
        bid, offer = top[1][0], top[-1][0]
        if host.phase.name != "OPEN" or self.book.in_call or not (bid and offer and bid < offer):
            return
        price = inside(host.pile.rules, bid, offer, taker.sign, rules.improvement)

        def willing(live):
            terms = hidden(live)
            met = offer - bid >= terms.min_spread and top[live.sign][1] >= terms.min_quote
            return met and live.accepts(price)

        intents = [
            e for e in self.book.at(OrderLocation.DARK) if e.sign != taker.sign and willing(e)
        ]
        own = [each for each in intents if each.order.member == taker.order.member]
        own.sort(key=lambda each: hidden(each).group or INFINITE)
        large = [each for each in intents if each not in own and each.leaves_qty >= rules.threshold]
        makers = [(each, price) for each in dict.fromkeys(own + large + intents)]
        if willing(taker) and (host.pile.best(1) or 0) <= price <= (host.pile.best(-1) or price):
            go_through(self.pile, host.pile, taker, makers, TradeKind.ATX)
