"""Bulk quotes. A session has one bid and one offer in each contract, and each is a day order."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import Working
from exchange.market.book.validation import Objection
from exchange.market.commands import BulkQuote, Conditions, Order, Quote
from exchange.market.derivatives import cascade, continuous, contract_validation
from exchange.market.derivatives.contract import Contract, Pit
from exchange.market.derivatives.quote_protection import Guard
from exchange.market.enums import Cause, Change, Duration, RequestKind, Side
from exchange.market.events import Quoted
from exchange.market.suspensions import Suspensions


@final
class Quoting:
    """One BulkQuote. All the quotes that it changes leave before any new one comes."""

    def __init__(self, pit: Pit, suspensions: Suspensions, time: int, bulk: BulkQuote) -> None:
        self._pit = pit
        self._time = time
        self._bulk = bulk
        self._conditions = Conditions(quote_id=bulk.quote_id)
        self._suspension = suspensions.barring(self._order("", b"", 0, 1, 0, 0))

    def run(self) -> None:
        entering: list[tuple[Contract, Order]] = []
        for index, quote in self._answer():
            contract = self._pit.contracts[quote.listing]
            contract.touch(self._time)
            order_id = self._bulk.first_id + 2 * index
            for order in (
                self._order(quote.listing, quote.entry_id, order_id, 1, quote.bid_size, quote.bid),
                self._order(
                    quote.listing, quote.entry_id, order_id + 1, -1, quote.offer_size, quote.offer
                ),
            ):
                if not self._make_way(contract, order) and order.quantity:
                    entering.append((contract, order))
        for contract, order in entering:
            self._enter(contract, order)
        cascade.come_to_rest(self._pit, self._time)

    def _answer(self) -> list[tuple[int, Quote]]:
        """Returns the entries that are accepted, with their places in the message."""
        bulk, accepted, refused = self._bulk, [], []
        for guard in dict.fromkeys([self._guard(q.listing) for q in bulk.quotes if q.listing]):
            if bulk.limits is not None:
                guard.set_limits(bulk.limits)
            # Re-arming one that has not tripped would wipe out the count towards the venue's limit.
            if bulk.rearm and guard.tripped:
                guard.rearm()
        for index, quote in enumerate(bulk.quotes):
            objection = self._object_to(quote) if quote.listing else None
            if objection is not None:
                refused.append(replace(quote, cause=objection.cause, text=objection.text))
            elif quote.listing:
                accepted.append((index, quote))
            else:
                refused.append(quote)
        route = b"" if bulk.marks is None else bulk.marks.route
        asked = (bulk.session, bulk.quote_id, route, bulk.cancel_type, bulk.response_level)
        events = self._pit.contracts[bulk.listing].shelf.tape.events
        events.append(Quoted(self._time, bulk.listing, *asked, len(accepted), refused))
        return accepted

    def _object_to(self, quote: Quote) -> Objection | None:
        contract = self._pit.contracts[quote.listing]
        day, guard = contract.day, self._guard(quote.listing)
        if self._standing(contract, 1) or self._standing(contract, -1):
            if not day.allows(RequestKind.CANCEL):
                return validation.wrong_phase(day.phase, "changes to a quote")
        if not (quote.bid_size or quote.offer_size):
            return None
        if not day.allows(RequestKind.ORDER):
            return validation.wrong_phase(day.phase, "quotes")
        if self._suspension is not None:
            return validation.suspended(self._suspension)
        if guard.tripped:
            text = (
                "quote protection has cancelled this product's quotes; send RearmQuotes (20137)=Y"
            )
            return Objection(Cause.QUOTE_PROTECTION, text)
        if quote.bid_size and (
            fault := contract_validation.object_to_price(contract, quote.bid, "BidPx (132)")
        ):
            return fault
        if quote.offer_size:
            return contract_validation.object_to_price(contract, quote.offer, "OfferPx (133)")
        return None

    def _make_way(self, contract: Contract, new: Order) -> bool:
        """True if the old quote stays in its place, as it does at the same price and no larger."""
        old = self._standing(contract, 1 if new.side is Side.BUY else -1)
        if old is None:
            return False
        if new.price != old.limit or not 0 < new.quantity <= old.left:
            contract.shelf.end(old, Cause.REQUOTE, "")
            return False
        contract.shelf.shrink(old, old.left - new.quantity, old.shown)
        old.amend(replace(new, order_id=old.order_id, quantity=old.filled + new.quantity))
        contract.shelf.tape.report(old, Change.REPLACED, Cause.REQUOTE)
        return True

    def _enter(self, contract: Contract, order: Order) -> None:
        guard = self._guard(contract.listing)
        if not guard.tripped:  # by an earlier quote of this message
            working = contract.shelf.take(order)
            guard.quotes[contract.listing, order.session, working.sign] = working
            contract.shelf.tape.report(working, Change.NEW)
            continuous.work(contract, working)

    def _standing(self, contract: Contract, sign: int) -> Working | None:
        quotes = self._guard(contract.listing).quotes
        working = quotes.get((contract.listing, self._bulk.session, sign))
        return working if working is not None and working.left else None

    def _guard(self, listing: str) -> Guard:
        return self._pit.guard(self._bulk.member, self._pit.contracts[listing].terms.product)

    def _order(
        self, listing: str, entry_id: bytes, order_id: int, sign: int, size: int, price: int
    ) -> Order:
        bulk = self._bulk
        return Order(
            listing,
            order_id,
            bulk.session,
            entry_id,
            bulk.member,
            Side.BUY if sign > 0 else Side.SELL,
            size,
            price,
            Duration.DAY,
            False,
            False,
            bulk.key,
            bulk.self_trade,
            bulk.marks,
            self._conditions,
        )
