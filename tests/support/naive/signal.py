"""The quote decay signal, from the whole history of the quote."""

from exchange.market.enums import Side, SignalOutcome
from exchange.market.events import SignalEvent, SignalScore


class NaiveSignal:
    def __init__(self, pile):
        self.pile = pile
        self.on = {1: 0, -1: 0}  # until when
        self.history = [(0, {1: (0, 0), -1: (0, 0)})]
        self.alerts = []

    def price(self, sign):
        return self.history[-1][1][sign][0]

    def observe(self, top):
        rules, time = self.pile.rules.signal, self.pile.time
        for sign in (1, -1):
            if 0 < self.on[sign] <= time:
                self.tell(sign, self.price(sign), SignalOutcome.LAPSED)
        before = self.history[-1][1]
        if top == before:
            return
        self.history.append((time, top))
        for sign in (1, -1):
            old, (price, size) = before[sign][0], top[sign]
            if old and price and sign * price < sign * old:
                self.tell(
                    sign, old, SignalOutcome.FORESAW if self.on[sign] else SignalOutcome.MISSED
                )
            elif price != old and self.on[sign]:
                self.tell(sign, old, SignalOutcome.LAPSED)
            decayed = size * 10**6 <= self._peak(sign, time - rules.window) * rules.share
            if price and decayed and size < top[-sign][1] and not self.on[sign]:
                self.tell(sign, price, SignalOutcome.FIRED)
                self.on[sign] = time + rules.hold

    def _peak(self, sign, priority):
        peak = 0
        for time, top in reversed(self.history):
            if top[sign][0] != self.price(sign):
                break
            peak = max(peak, top[sign][1])
            if time <= priority:
                break
        return peak

    def begin_day(self):
        for sign in (1, -1):
            if self.on[sign]:
                self.tell(sign, self.price(sign), SignalOutcome.LAPSED)
        self.alerts.clear()

    def tell(self, sign, price, alert):
        self.on[sign] = 0
        self.alerts.append(alert)
        fired, foreseen, missed = map(
            self.alerts.count, (SignalOutcome.FIRED, SignalOutcome.FORESAW, SignalOutcome.MISSED)
        )
        pile, side = self.pile, Side.BUY if sign > 0 else Side.SELL
        score = SignalScore(fired, foreseen, foreseen + missed)
        pile.events.append(SignalEvent(pile.time, pile.rules.listing, side, price, alert, score))
