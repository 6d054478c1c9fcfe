"""The signal monitor feeds quotes to a signal, holds it on for its time, and keeps its score."""

from typing import final

from exchange.market.book.order_book import OrderBook
from exchange.market.book.protected_quote import ProtectedQuote
from exchange.market.commands import SignalRules
from exchange.market.enums import Side, SignalOutcome
from exchange.market.events import SignalEvent, SignalScore
from exchange.market.prices import is_beyond
from exchange.market.signals import SIGNALS
from exchange.market.state import SignalMonitorState, SignalSideState
from exchange.market.timers import ALARM, Timers


@final
class _SignalSide:
    def __init__(self, sign: int, rules: SignalRules) -> None:
        self.sign = sign
        self.signal = SIGNALS[rules.name](rules)
        self.price = 0
        self.size = 0
        self.until = 0  # 0 while the signal is off


@final
class SignalMonitor:
    def __init__(
        self, rules: SignalRules, order_book: OrderBook, quote: ProtectedQuote, timers: Timers
    ) -> None:
        self.rules = rules
        self.score = SignalScore()
        self._order_book = order_book
        self._quote = quote
        self._timers = timers
        self._bid = _SignalSide(1, rules)
        self._offer = _SignalSide(-1, rules)

    def decaying(self, sign: int) -> int:
        """Returns the price for which the signal is on, or 0 if it is off."""
        side = self._bid if sign > 0 else self._offer
        return side.price if side.until else 0

    def is_due(self, time: int) -> bool:
        return time in (self._bid.until, self._offer.until)

    def observe(self) -> None:
        """Feeds the protected quote to the signal.

        Call it only once a command has finished, and its changes have been published.
        """
        bids, offers = self._bid, self._offer
        for side in (bids, offers):
            if 0 < side.until <= self._order_book.sink.time:
                self._announce(side, SignalOutcome.LAPSED)
        bid, bid_size = self._quote.top(1, self._order_book.lot)
        offer, offer_size = self._quote.top(-1, self._order_book.lot)
        if (bid, bid_size, offer, offer_size) != (bids.price, bids.size, offers.price, offers.size):
            self._follow(bids, bid, bid_size, offer_size)
            self._follow(offers, offer, offer_size, bid_size)

    def begin_day(self) -> None:
        for side in (self._bid, self._offer):
            if side.until:
                self._announce(side, SignalOutcome.LAPSED)
        self.score = SignalScore()

    def save(self) -> SignalMonitorState:
        sides = [self._bid, self._offer]
        saved = [SignalSideState(s.price, s.size, s.until, s.signal.save()) for s in sides]
        return SignalMonitorState(self.score, saved)

    def restore(self, state: SignalMonitorState) -> None:
        self.score = state.score
        # A reconstruction has no sides, and so the signal starts afresh.
        for side, saved in zip([self._bid, self._offer], state.sides, strict=False):
            side.price, side.size, side.until = saved.price, saved.size, saved.until
            side.signal.restore(saved.memory)
            if side.until:
                self._timers.set(side.until, self._order_book.sink.listing, ALARM)

    def _follow(self, side: _SignalSide, price: int, size: int, opposite_size: int) -> None:
        if price and side.price and is_beyond(side.price, price, side.sign):
            self._announce(side, SignalOutcome.FORESAW if side.until else SignalOutcome.MISSED)
        elif price != side.price and side.until:
            self._announce(side, SignalOutcome.LAPSED)
        side.price, side.size = price, size
        time = self._order_book.sink.time
        if side.signal.fires(time, price, size, opposite_size) and price and not side.until:
            self._announce(side, SignalOutcome.FIRED)
            side.until = time + self.rules.hold
            self._timers.set(side.until, self._order_book.sink.listing, ALARM)

    def _announce(self, side: _SignalSide, outcome: SignalOutcome) -> None:
        sink = self._order_book.sink
        self.score = scored(self.score, outcome)
        side.until = 0
        which = Side.BUY if side.sign > 0 else Side.SELL
        sink.events.append(
            SignalEvent(sink.time, sink.listing, which, side.price, outcome, self.score)
        )


def scored(score: SignalScore, outcome: SignalOutcome) -> SignalScore:
    foresaw = outcome is SignalOutcome.FORESAW
    return SignalScore(
        score.fired + (outcome is SignalOutcome.FIRED),
        score.foreseen + foresaw,
        score.moves + (foresaw or outcome is SignalOutcome.MISSED),
    )
