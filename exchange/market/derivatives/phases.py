"""A contract's day: trading sessions, auctions, price limits and the daily settlement."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.ladder import Working
from exchange.market.book.order_book import Shelf
from exchange.market.book.phases import Day
from exchange.market.commands import ContractRules, Listing, Pricing, SetLimits, SetPhase, Settle
from exchange.market.derivatives import auction, cascade
from exchange.market.derivatives.contract import Contract, Pit
from exchange.market.enums import (
    Auction,
    Cause,
    Change,
    Phase,
    Stage,
    TradeKind,
    TradingSession,
    is_off_book,
)
from exchange.market.events import Daily, Standing
from exchange.market.orders import is_for_auction
from exchange.market.price_limits import trading_limits
from exchange.market.prices import MAX_CONTRACT_PRICE, format_price, is_beyond, round_signed

_KINDS: Final = {
    Auction.OPENING: TradeKind.OPENING,
    Auction.REOPENING: TradeKind.OPENING,
    Auction.INTRADAY: TradeKind.INTRADAY_AUCTION,
    Auction.CLOSING: TradeKind.CLOSING,
}


@final
class Hours(Day):
    def __init__(self, shelf: Shelf, pit: Pit, terms: ContractRules) -> None:
        super().__init__(shelf)
        self.contract = Contract(self, pit, terms)
        self.daily = Daily()
        self._on_a_break = False  # while it closes until the extended session

    def follow_up(self) -> None:
        time = self.shelf.tape.time
        self.contract.touch(time)
        cascade.come_to_rest(self.contract.pit, time)

    def change(self, command: SetPhase) -> None:
        closing = command.phase is Phase.CLOSED
        if closing and self._is_closing_call() and _brings_closing_auction(command):
            auction.uncross(self.contract, TradeKind.CLOSING)
        if command.scheduled and command.session is not self.daily.session:
            self._end_session()
            self.daily = replace(self.daily, session=command.session)
            if not closing:
                self._unsettle()
            self._refit()
        elif closing and not command.scheduled:
            self._end_session()
        self.daily = replace(self.daily, auction=self._auction_after(command))
        self._on_a_break = command.scheduled and command.session is TradingSession.EXTENDED
        if self._on_a_break and self.phase is Phase.HALTED:
            self.scheduled = command.phase  # a halt lasts into the extended session
            self.announce()
        else:
            super().change(command)

    def open(self, forced: bool) -> None:
        """Not even the operator opens a strategy before its legs."""
        if all(leg.is_open() for leg, _ in self.contract.legs):
            auction.uncross(self.contract, _KINDS[self.daily.auction])
            self._unsettle()
            self._become(Phase.OPEN)
        else:
            self._become(Phase.DELAYED)

    def price(self, command: Pricing) -> None:
        if isinstance(command, SetLimits):
            self.daily = replace(self.daily, moved=(command.low, command.high))
            self._refit()
        elif isinstance(command, Settle):
            self.daily = replace(self.daily, settlement=command.price, settled_by_operator=True)
        else:
            self.daily = replace(self.daily, index_close=command.price)
        self.announce()

    def roll(self, day: int) -> None:
        shelf, expired = self.shelf, 0 < self.contract.terms.expiry < day
        for working in shelf.oldest_first():
            if working.stage is Stage.AGREED:
                text = "no index close was entered today"
                shelf.end(working, Cause.INDEX_CLOSE, text, change=Change.EXPIRED)
            elif expired or _lapses(working):
                self.expire(working)
        super().roll(day)
        if expired and self.phase is not Phase.CLOSED:
            self._become(Phase.CLOSED)

    def adopt(self, rules: Listing, relisted: bool) -> None:
        assert rules.contract is not None
        self.contract.terms = rules.contract
        self.contract.link(listed=True)
        if relisted or rules.previous_close != self.shelf.rules.previous_close:
            self.daily = Daily(self.daily.session, self.daily.auction)
            self.shelf.tape.trading.forget_sales()
            self.shelf.tape.show_statistics()
        super().adopt(rules, relisted)

    def close_for_good(self) -> None:
        super().close_for_good()
        for leg, _ in self.contract.legs:
            leg.touch(self.shelf.tape.time)
        self.contract.link(listed=False)

    def standing(self, time: int) -> Standing:
        return replace(super().standing(time), daily=self.daily)

    def restore(self, standing: Standing) -> None:
        self.daily = standing.daily or Daily()
        super().restore(standing)
        self._bound()

    def _begin_day(self, closing_price: int) -> None:
        daily = self.daily
        self.daily = Daily(daily.session, daily.auction)
        super()._begin_day(closing_price if daily.settlement is None else daily.settlement)

    def _expires_at_close(self, working: Working, day: int) -> bool:
        if self._on_a_break or working.stage is Stage.AGREED:
            return False
        return 0 < self.contract.terms.expiry <= day or super()._expires_at_close(working, day)

    def _is_closing_call(self) -> bool:
        in_call = self.phase is Phase.PRE_CLOSE or self.phase is Phase.NO_CANCEL
        return in_call and self.daily.auction is Auction.CLOSING

    def _auction_after(self, command: SetPhase) -> Auction:
        phase, current = command.phase, self.daily.auction
        if phase is Phase.OPEN:
            return current
        if phase is Phase.CLOSED:
            return Auction.OPENING
        if command.scheduled:
            return command.auction
        if phase is Phase.PRE_CLOSE:
            return Auction.CLOSING
        interrupts = phase is not Phase.NO_CANCEL and current is Auction.CLOSING
        return Auction.INTRADAY if self.phase is Phase.OPEN or interrupts else current

    def _end_session(self) -> None:
        for working in self.shelf.oldest_first():
            if _lapses(working):
                self.expire(working)
        daily = self.daily
        if daily.session is TradingSession.REGULAR and not daily.settled_by_operator:
            self.daily = replace(daily, settlement=self.shelf.reference())

    def _unsettle(self) -> None:
        """There is more trading to come, and only an extended session's does not count."""
        daily = self.daily
        if daily.session is not TradingSession.EXTENDED and not daily.settled_by_operator:
            self.daily = replace(daily, settlement=None)

    def _refit(self) -> None:
        """An order priced through a limit is cancelled, since it would trade beyond it."""
        shelf, contract = self.shelf, self.contract
        limits = trading_limits(contract.terms, shelf.rules.ticks, shelf.previous_close, self.daily)
        low, high = (None, None) if limits is None else limits
        self.daily = replace(self.daily, low=low, high=high)
        self._bound()
        for working in shelf.oldest_first():
            limit = contract.high if working.sign > 0 else contract.low
            if working.limit is not None and is_beyond(working.limit, limit, working.sign):
                if not is_off_book(working.conditions.cross):
                    text = f"the price limit is now {format_price(limit)}"
                    shelf.end(working, Cause.PRICE_LIMIT, text)

    def _bound(self) -> None:
        contract, daily = self.contract, self.daily
        lowest = contract.terms.lowest
        contract.low = lowest if daily.low is None else max(lowest, daily.low)
        highest = round_signed(self.shelf.rules.ticks, MAX_CONTRACT_PRICE, 1)
        contract.high = highest if daily.high is None else min(highest, daily.high)


def _brings_closing_auction(command: SetPhase) -> bool:
    """One that the venue was down for is not made up."""
    return not command.scheduled or command.auction is Auction.CLOSING


def _lapses(working: Working) -> bool:
    """At the end of a trading session."""
    is_waiting = working.stage is Stage.ASIDE or is_for_auction(working.order)
    return is_waiting or working.conditions.session_only
