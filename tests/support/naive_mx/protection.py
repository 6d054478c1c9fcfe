"""Quote protection: one member's counts, added up afresh from all its quotes' fills."""

from typing import NamedTuple

from msgspec.structs import asdict

from exchange.market.enums import OptionRight


class QuoteFill(NamedTuple):
    time: int
    size: int
    value: int
    net_volume: int
    net_value: int


def _direction(book):
    if book.legs:
        return sum(ratio * _direction(leg) for leg, ratio in book.legs)
    return -1 if book.rules.right is OptionRight.PUT else 1


class Protection:
    def __init__(self):
        self.fills, self.own, self.has_fired = [], {}, False

    def set_limits(self, limits):
        self.own |= {name: value for name, value in asdict(limits).items() if value}

    def count(self, time, quote, size, price):
        """Returns the names of the limits that are now reached."""
        book, venue = quote.book, asdict(quote.book.rules.quote_limits)
        value = size * abs(price) * book.rules.multiplier
        bought = quote.sign * _direction(book)
        net_value = value * ((bought > 0) - (bought < 0))
        self.fills = [e for e in self.fills if e.time > time - (venue | self.own)["interval"]]
        self.fills.append(QuoteFill(time, size, value, size * bought, net_value))
        reached = []
        for term in (venue | self.own, venue):
            recent = [each for each in self.fills if each.time > time - term["interval"]]
            counts = {
                "trades": sum(each.size >= term["trade_size"] for each in recent),
                "volume": sum(each.size for each in recent),
                "value": sum(each.value for each in recent),
                "net_volume": abs(sum(each.net_volume for each in recent)),
                "net_value": abs(sum(each.net_value for each in recent)),
            }
            reached += [name for name, count in counts.items() if 0 < term[name] <= count]
        return reached
