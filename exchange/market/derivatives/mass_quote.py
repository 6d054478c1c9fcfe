"""Mass quotes. A session has one bid and one offer in each contract, and each is a day order."""

from typing import final

from msgspec.structs import replace

from exchange.market.book import validation
from exchange.market.book.ladder import WorkingOrder
from exchange.market.book.validation import Rejection
from exchange.market.commands import Instructions, MassQuote, Order, QuoteEntry
from exchange.market.derivatives import cascade, continuous, contract_validation
from exchange.market.derivatives.contract import Contract, ContractGroup
from exchange.market.derivatives.quote_protection import QuoteProtection
from exchange.market.enums import Cause, ExecType, RequestKind, Side, TimeInForce
from exchange.market.events import MassQuoteAck
from exchange.market.orders import attribution_of_quote
from exchange.market.suspensions import Suspensions


@final
class MassQuoteHandler:
    """Carries out one MassQuote. Every quote that it changes leaves before any new one enters."""

    def __init__(
        self, group: ContractGroup, suspensions: Suspensions, time: int, mass_quote: MassQuote
    ) -> None:
        self._group = group
        self._time = time
        self._mass_quote = mass_quote
        self._instructions = Instructions(quote_id=mass_quote.quote_id)
        self._suspension = suspensions.barring(self._order(QuoteEntry(""), 0, 1, 0, 0))

    def run(self) -> None:
        entering: list[tuple[Contract, Order]] = []
        for index, quote in self._acknowledge():
            contract = self._group.contracts[quote.listing]
            contract.touch(self._time)
            order_id = self._mass_quote.first_id + 2 * index
            bid = self._order(quote, order_id, 1, quote.bid_size, quote.bid)
            offer = self._order(quote, order_id + 1, -1, quote.offer_size, quote.offer)
            for order in (bid, offer):
                if not self._update_in_place(contract, order) and order.quantity:
                    entering.append((contract, order))
        for contract, order in entering:
            self._enter(contract, order)
        cascade.run_cascade(self._group, self._time)

    def _acknowledge(self) -> list[tuple[int, QuoteEntry]]:
        """Acknowledges the message, and returns the accepted entries with their indexes."""
        mass_quote, accepted, rejected = self._mass_quote, [], []
        protections = [self._protection(q.listing) for q in mass_quote.entries if q.listing]
        for protection in dict.fromkeys(protections):
            if mass_quote.limits is not None:
                protection.set_limits(mass_quote.limits)
            # Re-arming an untriggered one would wipe out the count towards the venue's limit.
            if mass_quote.rearm and protection.triggered:
                protection.rearm()
        for index, quote in enumerate(mass_quote.entries):
            rejection = self._validate(quote) if quote.listing else None
            if rejection is not None:
                rejected.append(replace(quote, cause=rejection.cause, text=rejection.text))
            elif quote.listing:
                accepted.append((index, quote))
            else:
                rejected.append(quote)
        events = self._group.contracts[mass_quote.listing].order_book.sink.events
        events.append(acknowledgement(mass_quote, self._time, len(accepted), rejected))
        return accepted

    def _validate(self, quote: QuoteEntry) -> Rejection | None:
        contract = self._group.contracts[quote.listing]
        phases, protection = contract.phases, self._protection(quote.listing)
        if self._resting_quote(contract, 1) or self._resting_quote(contract, -1):
            if not phases.allows(RequestKind.CANCEL):
                return validation.wrong_phase(phases.phase, "changes to a quote")
        if not (quote.bid_size or quote.offer_size):
            return None
        if not phases.allows(RequestKind.ORDER):
            return validation.wrong_phase(phases.phase, "quotes")
        if self._suspension is not None:
            return validation.suspended(self._suspension)
        if protection.triggered:
            text = (
                "quote protection has cancelled this product's quotes; send RearmQuotes (20137)=Y"
            )
            return Rejection(Cause.QUOTE_PROTECTION, text)
        if quote.bid_size:
            rejection = contract_validation.validate_price(contract, quote.bid, "BidPx (132)")
            if rejection is not None:
                return rejection
        if quote.offer_size:
            return contract_validation.validate_price(contract, quote.offer, "OfferPx (133)")
        return None

    def _update_in_place(self, contract: Contract, new: Order) -> bool:
        """Updates or cancels the old quote, and returns whether it stays.

        It stays, and keeps its priority, if the new one has the same price and is no larger.
        """
        old = self._resting_quote(contract, 1 if new.side is Side.BUY else -1)
        if old is None:
            return False
        if new.price != old.limit or not 0 < new.quantity <= old.leaves_qty:
            contract.order_book.end(old, Cause.REQUOTE, "")
            return False
        contract.order_book.shrink(old, old.leaves_qty - new.quantity, old.display_qty)
        old.replace_order(replace(new, order_id=old.order_id, quantity=old.filled + new.quantity))
        contract.order_book.sink.report(old, ExecType.REPLACED, Cause.REQUOTE)
        return True

    def _enter(self, contract: Contract, order: Order) -> None:
        protection = self._protection(contract.listing)
        if not protection.triggered:  # by an earlier quote of this message
            working = contract.order_book.take(order)
            protection.quotes[contract.listing, order.session, working.sign] = working
            contract.order_book.sink.report(working, ExecType.NEW)
            continuous.work(contract, working)

    def _resting_quote(self, contract: Contract, sign: int) -> WorkingOrder | None:
        quotes = self._protection(contract.listing).quotes
        working = quotes.get((contract.listing, self._mass_quote.session, sign))
        return working if working is not None and working.leaves_qty else None

    def _protection(self, listing: str) -> QuoteProtection:
        contract = self._group.contracts[listing]
        return self._group.protection(self._mass_quote.member, contract.rules.product)

    def _order(self, quote: QuoteEntry, order_id: int, sign: int, size: int, price: int) -> Order:
        mass_quote = self._mass_quote
        return Order(
            quote.listing,
            order_id,
            mass_quote.session,
            quote.entry_id,
            mass_quote.member,
            Side.BUY if sign > 0 else Side.SELL,
            size,
            price,
            TimeInForce.DAY,
            False,
            False,
            mass_quote.key,
            mass_quote.self_trade,
            attribution_of_quote(mass_quote, quote),
            self._instructions,
        )


def acknowledgement(
    mass_quote: MassQuote, time: int, accepted: int, rejected: list[QuoteEntry]
) -> MassQuoteAck:
    routing = b"" if mass_quote.attribution is None else mass_quote.attribution.routing
    return MassQuoteAck(
        time,
        mass_quote.listing,
        mass_quote.session,
        mass_quote.quote_id,
        routing,
        mass_quote.cancel_type,
        mass_quote.response_level,
        accepted,
        rejected,
    )
