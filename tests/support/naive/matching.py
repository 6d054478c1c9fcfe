"""Continuous trading. What an order would do is found by matching it on a copy."""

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
from support.naive.orders import NaiveOrder, back_to_tick, by_band


class Matching:
    def __init__(self, order_book, protected, reference):
        self.order_book, self.protected, self.reference = order_book, protected, reference

    def match(self, taker, may_freeze=True):
        order_book, order, sign = self.order_book, taker.order, taker.sign
        protected_price, bid_ask_limit = self.protected_price(taker), self._bid_ask_limit(taker)
        limits = [
            each for each in (order.price, protected_price, bid_ask_limit) if each is not None
        ]
        limit = min(limits, key=lambda price: sign * price, default=None)
        filled, prices = self._forecast(taker, limit)
        if order.time_in_force is TimeInForce.FOK and filled < taker.leaves_qty:
            return order_book.end(taker, Cause.FOK)
        reference, width = self.reference(), order_book.rules.freeze_band
        if (
            may_freeze
            and width
            and any(abs(p - reference) * 10**6 > reference * width for p in prices)
        ):
            return order_book.park(taker, OrderLocation.FROZEN)
        had_board_lots = order_book.board(taker)
        self.match_odd(taker, protected_price)
        fills = self._sweep(taker, limit)
        if not taker.leaves_qty:
            return None
        if order.time_in_force is TimeInForce.IOC:
            return order_book.end(taker, Cause.IOC)
        if order.price is not None:
            own = (
                [order.price, bid_ask_limit]
                if bid_ask_limit is not None and order_book.board(taker)
                else [order.price]
            )
            return self.rest_remainder(
                taker, min(own, key=lambda price: sign * price), Cause.BID_ASK_LIMIT
            )
        if had_board_lots and not fills:
            return order_book.end(taker, Cause.NO_LIQUIDITY)
        if not order_book.board(taker):
            return order_book.end(taker, Cause.ODD_LOT)
        if order_book.odd(taker):
            order_book.restate(
                taker, Cause.ODD_LOT, quantity=taker.order.quantity - order_book.odd(taker)
            )
        if order_book.displayed(-sign):
            return self.rest_remainder(taker, limit, Cause.BID_ASK_LIMIT)
        return self.rest_remainder(taker, fills[-1], Cause.MARKET_REMAINDER)

    def rest_remainder(self, taker, price, cause):
        order_book, protected_price = self.order_book, self.protected_price(taker)
        if protected_price is not None and taker.sign * price >= taker.sign * protected_price:
            price, cause = self.inside(taker), Cause.PROTECTION
            if taker.instructions.protection is OrderProtection.CANCEL or price <= 0:
                return order_book.end(taker, cause)
        if price != taker.order.price:
            order_book.restate(taker, cause, price=price)
        return order_book.rest(taker)

    def protected_price(self, taker):
        return (
            None
            if taker.instructions.protection is OrderProtection.DIRECTED
            else self.protected(-taker.sign)
        )

    def inside(self, taker):
        return back_to_tick(
            self.order_book.rules, self.protected_price(taker) - taker.sign, taker.sign
        )

    def _bid_ask_limit(self, taker):
        best, rules = self.order_book.best(-taker.sign), self.order_book.rules
        if best is None or not rules.bid_ask_limits or not taker.accepts(best):
            return None
        return back_to_tick(
            rules, best + taker.sign * by_band(rules.bid_ask_limits, best), taker.sign
        )

    def _forecast(self, taker, limit):
        trial = copy(self.order_book)
        trial.orders = [copy(each) for each in trial.orders]
        trial.events, trial.sales = [], {}
        double = trial.orders[self.order_book.orders.index(taker)]
        matching = Matching(trial, self.protected, self.reference)
        matching.match_odd(double, self.protected_price(taker))
        prices = matching._sweep(double, limit)
        return sum(each.quantity for each in trial.events if isinstance(each, Trade)), prices

    def _sweep(self, taker, limit):
        order_book, fills, used_up = self.order_book, [], []
        at_arrival = set(order_book.displayed(-taker.sign))

        def sort_key(maker):
            attributed = not taker.order.anonymous and not maker.order.anonymous
            own = (
                order_book.rules.member_priority
                and attributed
                and maker.order.member == taker.order.member
            )
            return (
                -maker.rank,
                maker not in at_arrival,
                not (own and maker in at_arrival),
                maker.priority,
            )

        while order_book.board(taker):
            makers = [
                each
                for each in order_book.displayed(-taker.sign)
                if limit is None or each.accepts(limit)
            ]
            if not makers:
                break
            maker = min(makers, key=sort_key)
            same_member = taker.order.member == maker.order.member
            same_key = taker.order.key and same_member and taker.order.key == maker.order.key
            if same_key and taker.order.self_trade is not SelfTrade.EM:
                prevent(order_book, taker, maker)
                continue
            kind = TradeKind.UNSEEN if same_key else TradeKind.CONTINUOUS
            fills.append(maker.order.price)
            order_book.trade(
                taker,
                maker,
                fills[-1],
                min(order_book.board(taker), maker.display_qty),
                kind,
                not same_key,
            )
            if not maker.display_qty:
                at_arrival.discard(maker)
                used_up.append(maker) if taker.instructions.bypass else order_book.rest(maker)
        for maker in used_up:
            order_book.rest(maker)
        return fills

    def match_odd(self, taker, protected_price=None):
        if self.order_book.odd(taker) and not self.deal(taker) and taker.order.price is not None:
            for maker in self.order_book.odd_lots(-taker.sign):
                through = (
                    protected_price is not None
                    and taker.sign * (maker.order.price - protected_price) > 0
                )
                if self.order_book.odd(taker) and taker.accepts(maker.order.price) and not through:
                    self.trade_odd(taker, maker)

    def trade_odd(self, taker, maker):
        quantity = min(self.order_book.odd(taker), self.order_book.odd(maker))
        self.order_book.trade(taker, maker, maker.order.price, quantity, TradeKind.ODD_LOT, False)

    def deal(self, taker):
        """Whether the dealer filled its odd lot."""
        order_book = self.order_book
        bids, offers = ([p for p in (order_book.best(s), self.protected(s)) if p] for s in (1, -1))
        price = min(offers, default=None) if taker.sign > 0 else max(bids, default=None)
        locked = bids and offers and max(bids) >= min(offers)
        if not order_book.rules.dealer or locked or price is None or not taker.accepts(price):
            return False
        side, order = Side.SELL if taker.sign > 0 else Side.BUY, taker.order
        fields = (order_book.rules.dealer, side, order_book.odd(taker), price)
        dealer = NaiveOrder(
            Order(order.listing, order.order_id, "", b"", *fields), executions=taker.executions
        )
        order_book.trade(taker, dealer, price, order_book.odd(taker), TradeKind.ODD_LOT, False)
        return True

    def serve_odd_lots(self):
        for working in self.order_book.odd_lots(1) + self.order_book.odd_lots(-1):
            self.deal(working)


def prevent(order_book, taker, maker):
    mode = taker.order.self_trade
    if mode is not SelfTrade.DM:
        order_book.end(taker if mode is SelfTrade.NM else maker, Cause.SELF_TRADE)
        return
    overlap = min(order_book.board(taker), order_book.board(maker))
    for working in (maker, taker):
        if overlap == order_book.board(working):
            order_book.end(working, Cause.SELF_TRADE)
        else:
            order_book.restate(working, Cause.SELF_TRADE, quantity=working.order.quantity - overlap)
