"""The quote decay signal, from the whole history of the quote."""

from exchange.market.enums import Side, SignalOutcome
from exchange.market.events import SignalEvent, SignalScore


class NaiveSignal:
    def __init__(self, order_book):
        self.order_book = order_book
        self.on = {1: 0, -1: 0}  # until when
        self.history = [(0, {1: (0, 0), -1: (0, 0)})]
        self.outcomes = []

    def price(self, sign):
        return self.history[-1][1][sign][0]

    def observe(self, top):
        rules, time = self.order_book.rules.signal, self.order_book.time
        for sign in (1, -1):
            if 0 < self.on[sign] <= time:
                self.announce(sign, self.price(sign), SignalOutcome.LAPSED)
        before = self.history[-1][1]
        if top == before:
            return
        self.history.append((time, top))
        for sign in (1, -1):
            old, (price, size) = before[sign][0], top[sign]
            if old and price and sign * price < sign * old:
                self.announce(
                    sign, old, SignalOutcome.FORESAW if self.on[sign] else SignalOutcome.MISSED
                )
            elif price != old and self.on[sign]:
                self.announce(sign, old, SignalOutcome.LAPSED)
            decayed = size * 10**6 <= self._peak(sign, time - rules.window) * rules.share
            if price and decayed and size < top[-sign][1] and not self.on[sign]:
                self.announce(sign, price, SignalOutcome.FIRED)
                self.on[sign] = time + rules.hold

    def _peak(self, sign, since):
        peak = 0
        for time, top in reversed(self.history):
            if top[sign][0] != self.price(sign):
                break
            peak = max(peak, top[sign][1])
            if time <= since:
                break
        return peak

    def begin_day(self):
        for sign in (1, -1):
            if self.on[sign]:
                self.announce(sign, self.price(sign), SignalOutcome.LAPSED)
        self.outcomes.clear()

    def announce(self, sign, price, outcome):
        self.on[sign] = 0
        self.outcomes.append(outcome)
        fired, foreseen, missed = map(
            self.outcomes.count, (SignalOutcome.FIRED, SignalOutcome.FORESAW, SignalOutcome.MISSED)
        )
        order_book, side = self.order_book, Side.BUY if sign > 0 else Side.SELL
        score = SignalScore(fired, foreseen, foreseen + missed)
        order_book.events.append(
            SignalEvent(order_book.time, order_book.rules.listing, side, price, outcome, score)
        )
