"""Continuous trading. What an order would do is found by matching it on a copy."""

from copy import copy
from itertools import product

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
    def __init__(self, order_book, protected, top):
        self.order_book, self.protected, self.top = order_book, protected, top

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
        reference, width = order_book.reference(), order_book.rules.freeze_band
        if (
            may_freeze
            and width
            and any(abs(p - reference) * 10**6 > reference * width for p in prices)
        ):
            return order_book.park(taker, OrderLocation.FROZEN)
        had_board_lots = order_book.board(taker)
        self.match_odd(taker, protected_price)
        allowed = self._allowed_prices(taker)
        fills = self._sweep(taker, limit)
        if not taker.leaves_qty:
            return None
        best = order_book.best(-sign)
        reaches = best and (limit is None or sign * best <= sign * limit)
        if order_book.board(taker) and reaches and best not in allowed:
            return order_book.end(taker, Cause.THRESHOLD)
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
        is_held_back = best and protected_price and sign * best > sign * protected_price
        if had_board_lots and not fills and not is_held_back:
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

    def match_at_close(self, taker, close):
        order_book, duration = self.order_book, taker.order.time_in_force
        if (
            duration is TimeInForce.FOK
            and self._forecast(taker, close, close)[0] < taker.leaves_qty
        ):
            order_book.end(taker, Cause.FOK)
        self._sweep(taker, close, close)
        if taker.leaves_qty and duration is TimeInForce.IOC:
            order_book.end(taker, Cause.IOC)
        if taker.leaves_qty and taker.order.price != close:
            order_book.restate(taker, Cause.CLOSING, price=close)
        order_book.rest(taker)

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

    def _allowed_prices(self, taker):
        prices = {each.order.price for each in self.order_book.displayed(-taker.sign)}
        return set(filter(self.order_book.allows, prices))

    def _forecast(self, taker, limit, close=None):
        trial = self.order_book.trial()
        trial.orders = [copy(each) for each in trial.orders]
        double = trial.orders[self.order_book.orders.index(taker)]
        matching = Matching(trial, self.protected, self.top)
        matching.match_odd(double, self.protected_price(taker))
        prices = matching._sweep(double, limit, close)
        return sum(each.quantity for each in trial.events if isinstance(each, Trade)), prices

    def _sweep(self, taker, limit, close=None):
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

        def is_own(maker):
            same_member = taker.order.member == maker.order.member
            return taker.order.key and same_member and taker.order.key == maker.order.key

        def trade(maker, size):
            kind = TradeKind.EXTENDED_SESSION if close else TradeKind.CONTINUOUS
            kind = TradeKind.UNSEEN if is_own(maker) else kind
            fills.append(close or maker.order.price)
            size = min(order_book.board(taker), size)
            order_book.trade(taker, maker, fills[-1], size, kind, kind is TradeKind.CONTINUOUS)

        allowed, bypass = self._allowed_prices(taker), taker.instructions.bypass
        while order_book.board(taker):
            makers = [
                each
                for each in order_book.displayed(-taker.sign)
                if limit is None or each.accepts(limit)
            ]
            maker = min(makers, key=sort_key, default=None)
            reserves = [e for e in used_up if order_book.board(e) and not bypass]
            if reserves and (maker is None or maker.rank < reserves[0].rank):
                oldest = min(reserves, key=lambda each: each.priority)
                trade(oldest, order_book.board(oldest))
            elif maker is None or not (close or maker.order.price in allowed):
                break
            elif is_own(maker) and taker.order.self_trade is not SelfTrade.EM:
                prevent(order_book, taker, maker)
            else:
                trade(maker, maker.display_qty)
                if not maker.display_qty:
                    at_arrival.discard(maker)
                    waits = bypass or order_book.rules.whole_reserve
                    used_up.append(maker) if waits else order_book.rest(maker)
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
                if self.order_book.odd(taker) and self._may_meet(taker, maker) and not through:
                    self.trade_odd(taker, maker)

    def _may_meet(self, taker, maker):
        price, bid, offer = maker.order.price, self.top(1)[0], self.top(-1)[0] or float("inf")
        is_inside = bid <= price <= offer and bid < offer
        return taker.accepts(price) and is_inside and self.order_book.allows(price)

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
        if not order_book.allows(price):
            return False
        side, order = Side.SELL if taker.sign > 0 else Side.BUY, taker.order
        fields = (order_book.rules.dealer, side, order_book.odd(taker), price)
        dealer = NaiveOrder(
            Order(order.listing, order.order_id, "", b"", *fields), executions=taker.executions
        )
        order_book.trade(taker, dealer, price, order_book.odd(taker), TradeKind.ODD_LOT, False)
        return True

    def serve_odd_lots(self, after_opening=False):
        odd_lots = self.order_book.odd_lots
        for working in odd_lots(1) + odd_lots(-1):
            self.deal(working)
        for working in odd_lots(1) + odd_lots(-1) if after_opening else []:
            if working.order.price is None:
                self.order_book.end(working, Cause.ODD_LOT)
        while True:
            pairs = (
                sorted(pair, key=lambda each: -each.odd_priority)
                for pair in product(odd_lots(1), odd_lots(-1))
                if pair[0].accepts(pair[1].order.price)
            )
            if (pair := next((each for each in pairs if self._may_meet(*each)), None)) is None:
                return
            self.trade_odd(*pair)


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
