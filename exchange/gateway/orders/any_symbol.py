"""Lists an unknown symbol at its first order, on a venue with `gateway.any_symbol`."""

from typing import Final, final

import structlog
from msgspec.structs import replace

from exchange.config.any_symbol import NOMINAL_PRICE, instrument_at
from exchange.config.internal_sessions import MAKERS
from exchange.config.schema import Config, InstrumentTable
from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import SECOND, shown
from exchange.gateway import instruments, security_fields
from exchange.gateway.instruments import NotListed
from exchange.gateway.orders import decode
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.sessions.registry import SessionRegistry
from exchange.market.commands import AwayQuote, Instructions, Order
from exchange.market.enums import Cause, Phase, Side, TimeInForce
from exchange.market.orders import is_immediate
from exchange.market.prices import band
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.sequencer.lister import Lister
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState

log = structlog.get_logger()

_AWAY_SIZE: Final = 100


@final
class Proposal:
    """An instrument that is not listed yet, and its listing on the book that the order chose."""

    def __init__(self, table: InstrumentTable, instrument: Instrument) -> None:
        self.table = table
        self.instrument = instrument


@final
class AnySymbol:
    def __init__(
        self,
        config: Config,
        state: VenueState,
        catalog: Catalog,
        registry: SessionRegistry,
        sequencer: Sequencer,
        lister: Lister,
    ) -> None:
        self._config = config
        self._state = state
        self._catalog = catalog
        self._registry = registry
        self._sequencer = sequencer
        self._lister = lister

    def reconfigure(self, config: Config) -> None:
        self._config = config

    def propose(self, message: Message, unknown: str) -> Proposal:
        """Works out what to list, and changes nothing. `unknown` says what is not listed."""
        symbol = instruments.full_symbol(message).decode("latin-1")
        if obstacle := self._obstacle(message, symbol):
            raise _not_listed(unknown, obstacle)
        price = decode.price(message)
        if price is not None and price <= 0:
            text = f"Price (44) is {shown(message.get(tag.PRICE))}; it must be above zero"
            raise OrderRejected(Cause.PRICE, text)
        try:
            table = instrument_at(self._config, symbol, price or NOMINAL_PRICE)
        except ValueError as invalid:
            raise _not_listed(unknown, str(invalid)) from invalid
        if problem := self._lister.name_problem(table) or self._lister.past_problem(table):
            raise _not_listed(unknown, problem)
        try:
            key = instruments.for_order(Catalog(self._config, [table]), message).key
        except NotListed as misfit:
            raise OrderRejected(Cause.UNKNOWN_SYMBOL, str(misfit)) from misfit
        listings = {each.key: each for each in self._catalog.instruments_for(table)}
        return Proposal(table, listings[key])

    def list_for(self, order: Order, proposal: Proposal, unknown: str, now: int) -> Order:
        """Lists the symbol for an order that has passed the gateway's checks.

        Returns the order to submit.
        """
        if self._state.suspensions.barring(order) is not None:
            raise OrderRejected(Cause.SUSPENDED, f"{unknown}; a suspended sender cannot list it")
        instrument = proposal.instrument
        phase = self._sequencer.scheduler.phase_at(instrument, self._sequencer.time(now))
        needs_open_book = is_immediate(order) or order.post_only
        if phase is Phase.CLOSED or (needs_open_book and phase is not Phase.OPEN):
            raise OrderRejected(Cause.PHASE, f"{unknown}, and {shown(instrument.book)} is not open")
        self._lister.add(proposal.table, now, True)
        log.info("symbol listed by an order", symbol=proposal.table.symbol, comp_id=order.session)
        if phase is Phase.OPEN and (order.price is None or is_immediate(order)):
            self._rest_other_side(order, proposal, now)
        return replace(order, order_id=self._state.next_order_id())

    def _obstacle(self, message: Message, symbol: str) -> str:
        if security_fields.asks_for_contract(message):
            return "the order describes a derivative"
        if any(product.id == symbol for product in self._config.products):
            return "it names a product group"
        if self._lister.is_in_file(symbol):
            return "the operator has delisted it"
        cap = self._config.gateway.max_any_symbols
        if len(self._lister.listed_by_orders()) >= cap:
            return f"orders have listed {cap} symbols, which is the cap (gateway.max_any_symbols)"
        return ""

    def _rest_other_side(self, order: Order, proposal: Proposal, now: int) -> None:
        """Enters a simulated maker's order ahead of one that cannot wait for the traders.

        They hear of the listing only after this round. It expires by itself, since the maker does
        not know of it.
        """
        maker = self._registry.sessions.get(MAKERS[0])
        if maker is None:  # nothing runs the simulation
            return
        rules, price = proposal.instrument.rules, proposal.table.previous_close
        if rules.dark is not None:  # a dark book trades only inside a quote
            tick = band(rules.ticks, price)
            symbol = proposal.table.symbol
            quote = AwayQuote(symbol, price - tick, _AWAY_SIZE, price + tick, _AWAY_SIZE)
            self._sequencer.submit(quote, now)
        lit = rules if rules.atx is None else self._catalog.by_key[rules.atx.host].rules
        expires = self._sequencer.time(now) + rules.max_delay + lit.max_delay + SECOND
        order_id = self._state.next_order_id()
        other_side = Order(
            lit.listing,
            order_id,
            maker.comp_id,
            b"first-%d" % order_id,
            maker.member,
            Side.SELL if order.side is Side.BUY else Side.BUY,
            order.quantity,
            price,
            TimeInForce.GTD,
            instructions=Instructions(expires=expires),
        )
        self._sequencer.submit(other_side, now)


def _not_listed(unknown: str, why: str) -> OrderRejected:
    return OrderRejected(Cause.UNKNOWN_SYMBOL, f"{unknown}; any_symbol cannot list it: {why}")
