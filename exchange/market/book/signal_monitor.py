"""Feeds a book's signal, holds it on for its time, and keeps its score."""

from typing import final

from exchange.market.book.order_book import Shelf
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.commands import SignalRules
from exchange.market.enums import Alert, Side
from exchange.market.events import Score, Signalled
from exchange.market.prices import is_beyond
from exchange.market.signals import SIGNALS
from exchange.market.state import LookoutState, SentinelState
from exchange.market.timers import ALARM, Timers


@final
class _Lookout:
    def __init__(self, sign: int, rules: SignalRules) -> None:
        self.sign = sign
        self.signal = SIGNALS[rules.name](rules)
        self.price = 0
        self.size = 0
        self.until = 0  # 0 while the signal is off


@final
class Sentinel:
    def __init__(
        self, rules: SignalRules, shelf: Shelf, quote: ProtectedQuote, timers: Timers
    ) -> None:
        self.rules = rules
        self.score = Score()
        self._shelf = shelf
        self._quote = quote
        self._timers = timers
        self._bid = _Lookout(1, rules)
        self._offer = _Lookout(-1, rules)

    def decaying(self, sign: int) -> int:
        """The price for which the signal is on, or 0."""
        side = self._bid if sign > 0 else self._offer
        return side.price if side.until else 0

    def is_due(self, time: int) -> bool:
        return time in (self._bid.until, self._offer.until)

    def observe(self) -> None:
        """Only once a command has run its course, and the feed has been given its changes."""
        bids, offers = self._bid, self._offer
        for side in (bids, offers):
            if 0 < side.until <= self._shelf.tape.time:
                self._announce(side, Alert.LAPSED)
        bid, bid_size = self._quote.top(1, self._shelf.lot)
        offer, offer_size = self._quote.top(-1, self._shelf.lot)
        if (bid, bid_size, offer, offer_size) != (bids.price, bids.size, offers.price, offers.size):
            self._follow(bids, bid, bid_size, offer_size)
            self._follow(offers, offer, offer_size, bid_size)

    def begin_day(self) -> None:
        for side in (self._bid, self._offer):
            if side.until:
                self._announce(side, Alert.LAPSED)
        self.score = Score()

    def save(self) -> SentinelState:
        sides = [self._bid, self._offer]
        saved = [LookoutState(s.price, s.size, s.until, s.signal.save()) for s in sides]
        return SentinelState(self.score, saved)

    def restore(self, state: SentinelState) -> None:
        self.score = state.score
        # A reconstruction has no sides, and so the signal starts afresh.
        for side, saved in zip([self._bid, self._offer], state.sides, strict=False):
            side.price, side.size, side.until = saved.price, saved.size, saved.until
            side.signal.restore(saved.memory)
            if side.until:
                self._timers.set(side.until, self._shelf.tape.listing, ALARM)

    def _follow(self, side: _Lookout, price: int, size: int, opposite_size: int) -> None:
        if price and side.price and is_beyond(side.price, price, side.sign):
            self._announce(side, Alert.FORESAW if side.until else Alert.MISSED)
        elif price != side.price and side.until:
            self._announce(side, Alert.LAPSED)
        side.price, side.size = price, size
        time = self._shelf.tape.time
        if side.signal.fires(time, price, size, opposite_size) and price and not side.until:
            self._announce(side, Alert.FIRED)
            side.until = time + self.rules.hold
            self._timers.set(side.until, self._shelf.tape.listing, ALARM)

    def _announce(self, side: _Lookout, alert: Alert) -> None:
        tape = self._shelf.tape
        self.score = scored(self.score, alert)
        side.until = 0
        which = Side.BUY if side.sign > 0 else Side.SELL
        tape.events.append(Signalled(tape.time, tape.listing, which, side.price, alert, self.score))


def scored(score: Score, alert: Alert) -> Score:
    foresaw = alert is Alert.FORESAW
    return Score(
        score.fired + (alert is Alert.FIRED),
        score.foreseen + foresaw,
        score.moves + (foresaw or alert is Alert.MISSED),
    )
