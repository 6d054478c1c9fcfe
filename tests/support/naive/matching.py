"""Continuous trading. What an order would do is found by letting it loose on a copy."""

from copy import copy

from exchange.market.commands import Order
from exchange.market.enums import (
    Cause,
    OrderLocation,
    OrderProtection,
    SelfTrade,
    Side,
    TimeInForce,
    TradeKind,
)
from exchange.market.events import Trade
from support.naive.orders import Live, back_to_tick, by_band


class Matching:
    def __init__(self, pile, protected, reference):
        self.pile, self.protected, self.reference = pile, protected, reference

    def match(self, taker, may_freeze=True):
        pile, order, sign = self.pile, taker.order, taker.sign
        guard, fence = self.guard(taker), self._fence(taker)
        limits = [each for each in (order.price, guard, fence) if each is not None]
        limit = min(limits, key=lambda price: sign * price, default=None)
        filled, prices = self._rehearse(taker, limit)
        if order.time_in_force is TimeInForce.FOK and filled < taker.leaves_qty:
            return pile.end(taker, Cause.FOK)
        reference, width = self.reference(), pile.rules.freeze_band
        if (
            may_freeze
            and width
            and any(abs(p - reference) * 10**6 > reference * width for p in prices)
        ):
            return pile.park(taker, OrderLocation.FROZEN)
        had_board_lots = pile.board(taker)
        self.match_odd(taker, guard)
        fills = self._sweep(taker, limit)
        if not taker.leaves_qty:
            return None
        if order.time_in_force is TimeInForce.IOC:
            return pile.end(taker, Cause.IOC)
        if order.price is not None:
            own = [order.price, fence] if fence is not None and pile.board(taker) else [order.price]
            return self.settle(taker, min(own, key=lambda price: sign * price), Cause.BID_ASK_LIMIT)
        if had_board_lots and not fills:
            return pile.end(taker, Cause.NO_LIQUIDITY)
        if not pile.board(taker):
            return pile.end(taker, Cause.ODD_LOT)
        if pile.odd(taker):
            pile.restate(taker, Cause.ODD_LOT, quantity=taker.order.quantity - pile.odd(taker))
        if pile.displayed(-sign):
            return self.settle(taker, limit, Cause.BID_ASK_LIMIT)
        return self.settle(taker, fills[-1], Cause.MARKET_REMAINDER)

    def settle(self, taker, price, cause):
        pile, guard = self.pile, self.guard(taker)
        if guard is not None and taker.sign * price >= taker.sign * guard:
            price, cause = self.inside(taker), Cause.PROTECTION
            if taker.terms.protection is OrderProtection.CANCEL or price <= 0:
                return pile.end(taker, cause)
        if price != taker.order.price:
            pile.restate(taker, cause, price=price)
        return pile.rest(taker)

    def guard(self, taker):
        return (
            None
            if taker.terms.protection is OrderProtection.DIRECTED
            else self.protected(-taker.sign)
        )

    def inside(self, taker):
        return back_to_tick(self.pile.rules, self.guard(taker) - taker.sign, taker.sign)

    def _fence(self, taker):
        best, rules = self.pile.best(-taker.sign), self.pile.rules
        if best is None or not rules.bid_ask_limits or not taker.accepts(best):
            return None
        return back_to_tick(
            rules, best + taker.sign * by_band(rules.bid_ask_limits, best), taker.sign
        )

    def _rehearse(self, taker, limit):
        location = copy(self.pile)
        location.orders, location.events, location.sales = (
            [copy(each) for each in location.orders],
            [],
            {},
        )
        double = location.orders[self.pile.orders.index(taker)]
        rehearsal = Matching(location, self.protected, self.reference)
        rehearsal.match_odd(double, self.guard(taker))
        prices = rehearsal._sweep(double, limit)
        return sum(each.quantity for each in location.events if isinstance(each, Trade)), prices

    def _sweep(self, taker, limit):
        pile, fills, used_up = self.pile, [], []
        at_arrival = set(pile.displayed(-taker.sign))

        def turn(maker):
            attributed = not taker.order.anonymous and not maker.order.anonymous
            own = (
                pile.rules.member_priority
                and attributed
                and maker.order.member == taker.order.member
            )
            return (
                -maker.rank,
                maker not in at_arrival,
                not (own and maker in at_arrival),
                maker.priority,
            )

        while pile.board(taker):
            makers = [
                each for each in pile.displayed(-taker.sign) if limit is None or each.accepts(limit)
            ]
            if not makers:
                break
            maker = min(makers, key=turn)
            twins = taker.order.key and (taker.order.member, taker.order.key) == (
                maker.order.member,
                maker.order.key,
            )
            if twins and taker.order.self_trade is not SelfTrade.EM:
                prevent(pile, taker, maker)
                continue
            kind = TradeKind.UNSEEN if twins else TradeKind.CONTINUOUS
            fills.append(maker.order.price)
            pile.trade(
                taker, maker, fills[-1], min(pile.board(taker), maker.display_qty), kind, not twins
            )
            if not maker.display_qty:
                at_arrival.discard(maker)
                used_up.append(maker) if taker.terms.bypass else pile.rest(maker)
        for maker in used_up:
            pile.rest(maker)
        return fills

    def match_odd(self, taker, guard=None):
        if self.pile.odd(taker) and not self.deal(taker) and taker.order.price is not None:
            for maker in self.pile.odd_lots(-taker.sign):
                through = guard is not None and taker.sign * (maker.order.price - guard) > 0
                if self.pile.odd(taker) and taker.accepts(maker.order.price) and not through:
                    self.trade_odd(taker, maker)

    def trade_odd(self, taker, maker):
        quantity = min(self.pile.odd(taker), self.pile.odd(maker))
        self.pile.trade(taker, maker, maker.order.price, quantity, TradeKind.ODD_LOT, False)

    def deal(self, taker):
        """Whether the dealer filled its odd lot."""
        pile = self.pile
        bids, offers = ([p for p in (pile.best(s), self.protected(s)) if p] for s in (1, -1))
        price = min(offers, default=None) if taker.sign > 0 else max(bids, default=None)
        locked = bids and offers and max(bids) >= min(offers)
        if not pile.rules.dealer or locked or price is None or not taker.accepts(price):
            return False
        side, order = Side.SELL if taker.sign > 0 else Side.BUY, taker.order
        terms = (pile.rules.dealer, side, pile.odd(taker), price)
        dealer = Live(Order(order.listing, order.order_id, "", b"", *terms), reports=taker.reports)
        pile.trade(taker, dealer, price, pile.odd(taker), TradeKind.ODD_LOT, False)
        return True

    def serve_odd_lots(self):
        for live in self.pile.odd_lots(1) + self.pile.odd_lots(-1):
            self.deal(live)


def prevent(pile, taker, maker):
    mode = taker.order.self_trade
    if mode is not SelfTrade.DM:
        pile.end(taker if mode is SelfTrade.NM else maker, Cause.SELF_TRADE)
        return
    overlap = min(pile.board(taker), pile.board(maker))
    for live in (maker, taker):
        if overlap == pile.board(live):
            pile.end(live, Cause.SELF_TRADE)
        else:
            pile.restate(live, Cause.SELF_TRADE, quantity=live.order.quantity - overlap)
