"""Thresholds and the circuit breaker, from the whole list of a symbol's sales."""

from dataclasses import dataclass

MINUTE = 60 * 10**9


def by_band(bands, price):
    return [value for floor, value in bands if floor <= max(price, 0)][-1]


@dataclass
class NaiveTape:
    opens: int = 0
    closes: int = 0
    resumed_at: int = 0
    tripped: bool = False
    references: tuple = ()  # the time and price of each sale since the last auction
    sales: tuple = ()  # the same, less those that the operator has changed

    def record(self, time, price, is_auction, rules):
        if is_auction:
            self.references, self.sales = ((-MINUTE, price),), ()
        self.references += ((time, price),)
        self.sales += ((time, price),)
        if (breaker := rules.breaker) and self.opens <= time < self.closes - 30 * MINUTE:
            is_calm = time >= self.opens + 20 * MINUTE and time >= self.resumed_at + 30 * MINUTE
            times = 1 if is_calm else 2
            self.tripped |= any(
                abs(price - earlier) * 10**6 >= times * breaker.move * earlier
                and abs(price - earlier) >= times * breaker.ticks * by_band(rules.ticks, earlier)
                for at, earlier in self.sales
                if time - at <= breaker.window
            )

    def correct(self, old, last):
        self.references = tuple((at, last if p == old else p) for at, p in self.references)
        self.sales = tuple(each for each in self.sales if each[1] != old)

    def allows(self, order_book, price):
        time, thresholds = order_book.time, order_book.rules.thresholds
        if not thresholds or not self.opens <= time < self.closes:
            return True
        earlier = [each for each in self.references if each[0] < time - time % MINUTE]
        last = (self.references and self.references[-1][1]) or order_book.reference()
        is_quiet = len(earlier) == len(self.references)
        at_minute = last if is_quiet else (earlier and earlier[-1][1]) or order_book.close
        return all(
            abs(price - each) * 10**6 <= each * by_band(thresholds, each)
            for each in (last, at_minute)
        )
