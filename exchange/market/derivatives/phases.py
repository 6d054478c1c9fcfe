"""A contract's day: trading sessions, auctions, price limits and the daily settlement."""

from typing import Final, final

from msgspec.structs import replace

from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.order_book import OrderBook
from exchange.market.book.phases import Phases
from exchange.market.commands import (
    ContractRules,
    IndexClose,
    ListingRules,
    Order,
    SetLimits,
    SetPhase,
    SetSeries,
    SetSettlement,
)
from exchange.market.derivatives import auction, cascade, closing_only
from exchange.market.derivatives.contract import Contract, ContractGroup
from exchange.market.derivatives.settlement import settlement_price
from exchange.market.enums import (
    Auction,
    Cause,
    ExecType,
    OrderLocation,
    Phase,
    TradeKind,
    TradingSession,
    is_off_book,
)
from exchange.market.events import ContractDay, TradingStatus
from exchange.market.orders import instructions_of, is_for_auction
from exchange.market.price_limits import trading_limits, widest
from exchange.market.prices import MAX_CONTRACT_PRICE, format_price, is_beyond, round_signed

_KINDS: Final = {
    Auction.OPENING: TradeKind.OPENING,
    Auction.REOPENING: TradeKind.OPENING,
    Auction.INTRADAY: TradeKind.INTRADAY_AUCTION,
    Auction.CLOSING: TradeKind.CLOSING,
}
# Listings that close together do so a few nanoseconds apart.
_SAME_CLOSE: Final = 1_000_000


@final
class ContractPhases(Phases):
    def __init__(self, order_book: OrderBook, group: ContractGroup, rules: ContractRules) -> None:
        super().__init__(order_book)
        self.contract = Contract(self, group, rules)
        self.daily = ContractDay()
        self._open_interest = 0
        self._on_a_break = False  # while it closes until the extended session

    def follow_up(self) -> None:
        time = self.order_book.sink.time
        self.contract.touch(time)
        cascade.run_cascade(self.contract.group, time)

    def change(self, command: SetPhase) -> None:
        closing, closing_price = command.phase is Phase.CLOSED, None
        if closing:
            closing_price = self._stop_trading(command)
        if command.scheduled and command.trading_session is not self.daily.trading_session:
            self._end_session(closing_price)
            self.daily = replace(self.daily, trading_session=command.trading_session)
            if not closing:
                self._clear_settlement()
            self._apply_rules()
        elif closing and not command.scheduled:
            self._end_session(closing_price)
        self.daily = replace(self.daily, auction=self._auction_after(command))
        self._on_a_break = command.scheduled and command.trading_session is TradingSession.EXTENDED
        if self._on_a_break and self.phase is Phase.HALTED:
            self.scheduled = command.phase  # a halt lasts into the extended session
            self.announce()
        else:
            super().change(command)
        self._update_strategies()

    def defers_expiry(self) -> bool:
        return self.phase is Phase.NO_CANCEL

    def follow_legs(self, time: int) -> None:
        """A strategy stops trading with any leg, and takes its limits and settlement from them."""
        contract, before = self.contract, self.daily
        self.order_book.sink.time = time
        if self._set_price_range():
            contract.touch(time)
            self._cancel_beyond_limits()
        self._settle_at_legs()
        if self.phase is Phase.OPEN and not contract.has_open_legs():
            contract.touch(time)
            self.daily = replace(self.daily, auction=Auction.INTRADAY)
            self._become(Phase.DELAYED)
        elif self.daily != before:
            self.announce()

    def open(self, forced: bool) -> None:
        """Runs the auction and opens. Not even the operator can open a strategy before its legs."""
        if self.contract.has_open_legs():
            auction.uncross(self.contract, _KINDS[self.daily.auction])
            self._clear_settlement()
            self._become(Phase.OPEN)
        else:
            self._become(Phase.DELAYED)

    def price(self, command: SetLimits | SetSettlement | IndexClose) -> None:
        if isinstance(command, SetLimits):
            self.daily = replace(self.daily, moved=(command.low, command.high))
            self._apply_rules()
        elif isinstance(command, SetSettlement):
            self.daily = replace(self.daily, settlement=command.price, settled_by_operator=True)
        else:
            self.daily = replace(self.daily, index_close=command.price)
        self.announce()
        self._update_strategies()

    def set_series(self, command: SetSeries) -> None:
        if command.open_interest is not None:
            self._open_interest = command.open_interest
        if command.closing_only is not None:
            self._restrict(command.closing_only)
        self.announce()
        if command.closing_only:
            closing_only.cancel_opening_buys(self.contract)

    def takes_after_close(self, order: Order) -> bool:
        window, closed_at = self.contract.rules.report_window, self.daily.traded_until
        is_in_time = window > 0 and self.order_book.sink.time <= closed_at + window
        is_report = is_off_book(instructions_of(order).arranged_kind)
        return is_report and is_in_time and self.phase is Phase.CLOSED and not self.halts

    def start_day(self, day: int, primary_close: int | None) -> None:
        order_book, expired = self.order_book, 0 < self.contract.rules.expiry < day
        for working in order_book.oldest_first():
            if working.location is OrderLocation.AGREED and working.instructions.needs_approval:
                order_book.end(working, Cause.VALIDATION, "the operator did not validate it today")
            elif working.location is OrderLocation.AGREED:
                text = "no index close was entered today"
                order_book.end(working, Cause.INDEX_CLOSE, text, exec_type=ExecType.EXPIRED)
            elif expired or _expires_with_session(working):
                self.expire(working)
        super().start_day(day, primary_close)
        if expired and self.phase is not Phase.CLOSED:
            self._become(Phase.CLOSED)
        self._update_strategies()

    def adopt(self, rules: ListingRules, relisted: bool, primary_close: int | None) -> None:
        assert rules.contract is not None
        self.contract.rules = rules.contract
        self.contract.link(listed=True)
        if relisted or rules.previous_close != self.order_book.rules.previous_close:
            self.daily = ContractDay(self.daily.trading_session, self.daily.auction)
            self.order_book.sink.statistics.forget_sales()
            self.order_book.sink.show_statistics()
        super().adopt(rules, relisted, primary_close)

    def delist(self) -> None:
        self._restrict(False)
        self._open_interest = 0
        super().delist()
        for leg, _ in self.contract.legs:
            leg.touch(self.order_book.sink.time)
        self.contract.link(listed=False)

    def trading_status(self, time: int) -> TradingStatus:
        return replace(
            super().trading_status(time),
            daily=self.daily,
            closing_only=self.contract in self.contract.group.closing_only,
            open_interest=self._open_interest,
        )

    def restore(self, trading_status: TradingStatus) -> None:
        self.daily = trading_status.daily or ContractDay()
        self._open_interest = trading_status.open_interest
        self._restrict(trading_status.closing_only)
        super().restore(trading_status)

    def relink(self, listed: bool) -> None:
        """Links a restored contract with its legs, which have been restored before it."""
        self.contract.link(listed)
        self._set_price_range()

    def _become(self, phase: Phase) -> None:
        was_locked = self.phase is Phase.NO_CANCEL
        must_wait = phase is Phase.OPEN and not self.contract.has_open_legs()
        super()._become(Phase.DELAYED if must_wait else phase)
        if was_locked and phase is not Phase.NO_CANCEL:
            self._end_overdue()
        self._update_strategies()

    def _restrict(self, is_closing_only: bool) -> None:
        restricted = self.contract.group.closing_only
        (restricted.add if is_closing_only else restricted.discard)(self.contract)

    def _waits_past_close(self, working: WorkingOrder) -> bool:
        """A report's other side may still come after the close, if the contract takes it then."""
        is_report = is_off_book(working.instructions.arranged_kind)
        return is_report and self.contract.rules.report_window > 0

    def _update_strategies(self) -> None:
        for strategy in self.contract.strategies:
            if strategy is not self.contract:
                strategy.phases.follow_legs(self.order_book.sink.time)

    def _stop_trading(self, command: SetPhase) -> int | None:
        """Runs the closing auction, if one is due, and returns its price."""
        time, price = self.order_book.sink.time, None
        is_auctioned = self._is_closing_call() and _brings_closing_auction(command)
        if is_auctioned and all(_trades_at(leg, time) for leg, _ in self.contract.legs):
            price = auction.uncross(self.contract, TradeKind.CLOSING)
        if is_auctioned or (self.phase is Phase.OPEN and _brings_closing_auction(command)):
            self.daily = replace(self.daily, traded_until=time)
        if self.phase is Phase.NO_CANCEL:
            self._end_overdue()
        return price

    def _end_overdue(self) -> None:
        """Ends the orders that a no-cancel stage kept past their cancel or their ExpireTime."""
        self._end_deferred()
        for working in self.order_book.oldest_first():
            if 0 < working.instructions.expires <= self.order_book.sink.time:
                self.expire(working)

    def _begin_day(self, closing_price: int) -> None:
        daily, legs = self.daily, self.contract.legs
        if legs and not daily.settled_by_operator:  # its legs have already begun the day
            closing_price = _sum_of([(leg.order_book.previous_close, ratio) for leg, ratio in legs])
        elif daily.settlement is not None:
            closing_price = daily.settlement
        elif self._trades_past_midnight():
            closing_price = settlement_price(self.order_book, self.contract.rules)
        self.daily = ContractDay(daily.trading_session, daily.auction)
        super()._begin_day(closing_price)

    def _trades_past_midnight(self) -> bool:
        """Whether no close has ended its day. A halt or a call phase is no close."""
        is_interrupted = self.scheduled is Phase.OPEN and self.phase is not Phase.CLOSED
        return is_interrupted or self.phase is Phase.OPEN

    def _expires_at_close(self, working: WorkingOrder, day: int) -> bool:
        is_agreed = working.location is OrderLocation.AGREED
        if self._on_a_break or is_agreed or self._waits_past_close(working):
            return False
        return 0 < self.contract.rules.expiry <= day or super()._expires_at_close(working, day)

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

    def _end_session(self, closing_price: int | None) -> None:
        daily = self.daily
        if self.contract.legs:
            self._settle_at_legs()
        elif daily.trading_session is TradingSession.REGULAR and not daily.settled_by_operator:
            # Closing a book that is closed already leaves its settlement as it is.
            price = daily.settlement if self.phase is Phase.CLOSED else closing_price
            if price is None:
                price = settlement_price(self.order_book, self.contract.rules)
            self.daily = replace(daily, settlement=price)
        for working in self.order_book.oldest_first():
            if _expires_with_session(working) and not self._waits_past_close(working):
                self.expire(working)

    def _settle_at_legs(self) -> None:
        settled = [(_daily_of(leg).settlement, ratio) for leg, ratio in self.contract.legs]
        prices = [(price, ratio) for price, ratio in settled if price is not None]
        if prices and len(prices) == len(settled) and not self.daily.settled_by_operator:
            self.daily = replace(self.daily, settlement=_sum_of(prices))

    def _clear_settlement(self) -> None:
        """Clears the settlement price as trading resumes, except in the extended session."""
        daily = self.daily
        if daily.trading_session is not TradingSession.EXTENDED and not daily.settled_by_operator:
            self.daily = replace(daily, settlement=None)
            self._settle_at_legs()  # the operator may have settled them all

    def _apply_rules(self) -> None:
        """Updates the price limits, and cancels each order that could trade beyond them."""
        order_book, contract = self.order_book, self.contract
        limits = trading_limits(
            contract.rules, order_book.rules.ticks, order_book.previous_close, self.daily
        )
        low, high = (None, None) if limits is None else limits
        self.daily = replace(self.daily, low=low, high=high)
        self._set_price_range()
        self._cancel_beyond_limits()

    def _cancel_beyond_limits(self) -> None:
        order_book, contract = self.order_book, self.contract
        for working in order_book.oldest_first():
            limit = contract.high if working.sign > 0 else contract.low
            if working.limit is not None and is_beyond(working.limit, limit, working.sign):
                if not is_off_book(working.instructions.arranged_kind):
                    text = f"the price limit is now {format_price(limit)}"
                    order_book.end(working, Cause.PRICE_LIMIT, text)

    def _set_price_range(self) -> bool:
        """Works out the prices at which it may trade, and returns whether they have changed."""
        contract, daily, ticks = self.contract, self.daily, self.order_book.rules.ticks
        before = (contract.low, contract.high, contract.daily_low, contract.daily_high)
        low, high = widest(contract.rules, ticks, self.order_book.previous_close)
        legs = contract.legs
        if legs:
            lows = [(leg.daily_low if ratio > 0 else leg.daily_high, ratio) for leg, ratio in legs]
            highs = [(leg.daily_high if ratio > 0 else leg.daily_low, ratio) for leg, ratio in legs]
            low, high = max(low, _sum_of(lows)), min(high, _sum_of(highs))
        contract.daily_low, contract.daily_high = low, min(high, MAX_CONTRACT_PRICE)
        low = round_signed(ticks, low, -1)
        high = round_signed(ticks, contract.daily_high, 1)
        contract.low = low if daily.low is None else max(low, daily.low)
        contract.high = high if daily.high is None else min(high, daily.high)
        return before != (contract.low, contract.high, contract.daily_low, contract.daily_high)


def _daily_of(contract: Contract) -> ContractDay:
    phases = contract.phases
    assert isinstance(phases, ContractPhases)
    return phases.daily


def _trades_at(leg: Contract, time: int) -> bool:
    """Whether a strategy's closing auction may print in a leg: it is open, or closes with it."""
    is_closing = (
        leg.phases.phase is Phase.CLOSED and time < _daily_of(leg).traded_until + _SAME_CLOSE
    )
    return is_closing or leg.is_open()


def _sum_of(legs: list[tuple[int, int]]) -> int:
    """Returns a strategy's price, given each leg's price and ratio."""
    total = sum([price * ratio for price, ratio in legs])
    return min(max(total, -MAX_CONTRACT_PRICE), MAX_CONTRACT_PRICE)


def _brings_closing_auction(command: SetPhase) -> bool:
    """Whether this close runs the auction. One that the venue was down for is not run later."""
    return not command.scheduled or command.auction is Auction.CLOSING


def _expires_with_session(working: WorkingOrder) -> bool:
    """Whether an order expires at the end of a trading session."""
    is_waiting = working.location is OrderLocation.AWAITING_CONTRA or is_for_auction(working.order)
    return is_waiting or working.instructions.session_only
