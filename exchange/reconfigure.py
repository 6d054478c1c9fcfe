"""Fits the recovered state of the venue to the configuration that it starts with or reloads."""

from collections import Counter

from msgspec import json
from msgspec.structs import replace

from exchange.config.checks.coherence import instrument_problems
from exchange.config.checks.names import InstrumentNames
from exchange.config.checks.products import leg_problems
from exchange.config.files.text import ConfigError
from exchange.config.internal_sessions import CONSOLE, INTERNAL_SESSIONS, SIMULATED
from exchange.config.schema import Config, InstrumentTable, Role, SessionTable
from exchange.gateway.sessions.registry import sessions_of
from exchange.journal.entries import Assignment, Obligations
from exchange.market.commands import Delist, ListingRules, Order, Suspend, has_closing_call
from exchange.market.enums import ClosingStage, TimeInForce
from exchange.market.prices import band
from exchange.sequencer.catalog import Catalog
from exchange.sequencer.lister import as_stored, class_problem, interest_problem, kind_problem
from exchange.state.session_ledger import GatewayOrder
from exchange.state.venue_state import VenueState


def instruments(config: Config, state: VenueState) -> list[InstrumentTable]:
    """Returns the configured instruments, with the journal's listings and delistings applied.

    Each of those stands until the file changes for that symbol.
    """
    wanted = {instrument.symbol: instrument for instrument in config.instruments}
    for symbol, override in state.overrides.items():
        if override.in_file == as_stored(wanted.get(symbol)):
            wanted.pop(symbol, None)
            if override.instrument:
                wanted[symbol] = InstrumentTable.model_validate(json.decode(override.instrument))
                for problem in instrument_problems(wanted[symbol], config):
                    who = "an order" if override.by_order else "the operator"
                    raise ConfigError(f"{symbol}, which {who} listed: {problem}")
    names = InstrumentNames()
    for instrument in wanted.values():
        if problem := names.add(instrument):
            raise ConfigError(f"{instrument.symbol}, after the operator's listings: {problem}")
        for problem in leg_problems(instrument, wanted):
            raise ConfigError(f"{instrument.symbol}, after the operator's listings: {problem}")
    return list(wanted.values())


def simulated_orders(state: VenueState) -> list[GatewayOrder]:
    """Returns the simulated traders' open orders, which must not outlive a run.

    The traders have forgotten them by now, or are switched off.
    """
    ledgers = [each for name, each in sorted(state.ledgers().items()) if name in SIMULATED]
    return [gateway_order for ledger in ledgers for gateway_order in ledger.open_orders()]


def check_numbers_are_free(config: Config, state: VenueState) -> None:
    """Only a start can give one of the venue's own sessions another broker number."""
    members = {each.id for each in config.members}
    for comp_id in INTERNAL_SESSIONS:
        ledger = state.ledgers().get(comp_id)
        if ledger is not None and ledger.guest_member in members:
            key = f"members[{ledger.guest_member}]"
            raise ConfigError(f"only a restart can add {key}, since {comp_id} has that number")


def check_nothing_stranded(
    config: Config,
    catalog: Catalog,
    state: VenueState,
    remedy: str = "start with the previous one and cancel them first",
) -> None:
    for instrument in catalog.by_key.values():
        if problem := kind_problem(instrument.rules, state) or class_problem(
            instrument.rules, state
        ):
            raise ConfigError(problem)
    for key in state.listings.keys() - catalog.by_key.keys():
        if state.has_book(key) and (problem := interest_problem(key, state)):
            raise ConfigError(problem)
    sessions = sessions_of(config, state)

    def of_session(order: Order) -> str:
        problem = _session_problem(order, sessions.get(order.session))
        return problem or _number_problem(order, config)

    def of_listing(gateway_order: GatewayOrder) -> str:
        problem = _listing_problem(gateway_order.order, catalog, state)
        return problem or _route_problem(gateway_order, catalog, state)

    stranded = Counter(
        (of_session(gateway_order.order) if ledger.identity else "")
        or (of_listing(gateway_order) if state.has_book(gateway_order.order.listing) else "")
        for comp_id, ledger in state.ledgers().items()
        if comp_id not in SIMULATED
        for gateway_order in ledger.gateway_orders.values()
    )
    del stranded[""]
    if stranded:
        reasons = "; ".join(f"{why} ({count} open)" for why, count in stranded.most_common(5))
        raise ConfigError(f"this configuration would strand open orders: {reasons}; {remedy}")


def changes(catalog: Catalog, state: VenueState) -> list[ListingRules | Delist]:
    gone = [Delist(key) for key in state.listings if key not in catalog.by_key]
    wanted = [instrument.rules for instrument in catalog.by_key.values()]
    return [*gone, *(rules for rules in wanted if state.listings.get(rules.listing) != rules)]


def moved_suspensions(config: Config, state: VenueState) -> list[Suspend]:
    """Returns the commands that keep a session suspended when it moves to another member."""
    members = {each.comp_id: each.member for each in config.sessions}
    commands = []
    for old in state.suspensions.in_force:
        if (member := members.get(old.session, old.member)) != old.member:
            commands += [replace(old, member=member), replace(old, lifted=True)]
    return commands


def record_obligations(config: Config, state: VenueState, time: int) -> None:
    """Journals the assignments, so that presence can be measured from the journal alone."""
    assignments = tuple(
        Assignment(product.id, each.member, each.size, each.spread, each.presence_percent)
        for product in config.products
        for each in product.assignments
    )
    old = state.obligations
    if assignments or old.assignments or old.unstable:
        unstable = tuple(each.id for each in config.products if each.id in old.unstable)
        state.record(Obligations(time, assignments, unstable))


def _session_problem(order: Order, settings: SessionTable | None) -> str:
    if settings is None:
        return f"session {order.session} is gone"
    if settings.member != order.member:
        return f"session {order.session} moves from member {order.member} to {settings.member}"
    return "" if settings.role is Role.TRADING else f"session {order.session} may no longer trade"


def _number_problem(order: Order, config: Config) -> str:
    taken = order.session == CONSOLE and any(each.id == order.member for each in config.members)
    return f"a member takes the broker number of {CONSOLE}, {order.member}" if taken else ""


def _listing_problem(order: Order, catalog: Catalog, state: VenueState) -> str:
    key = order.listing
    if key not in catalog.by_key:
        return f"{key} is no longer listed"
    old = state.listings[key]
    new = catalog.by_key[key].rules
    trading_status = state.trading_statuses[key]
    if new == old:
        return ""
    if new.model != old.model:
        return f"{key} changes model from {old.model} to {new.model}"
    if new.contract is not None and old.contract is not None:
        if (new.contract.legs, new.contract.product) != (old.contract.legs, old.contract.product):
            return f"{key} gets other legs or another product group"
    if order.time_in_force is TimeInForce.ON_OPEN and old.on_open_orders and not new.on_open_orders:
        return f"{key} no longer takes on-open orders"
    if trading_status.closing is not None and not has_closing_call(new):
        is_extended = trading_status.closing.stage is ClosingStage.EXTENSION
        if is_extended or order.time_in_force is TimeInForce.ON_CLOSE:
            return f"{key} no longer has a closing call"
    if new.ticks != old.ticks and order.price and order.price % band(new.ticks, order.price):
        return f"{key} gets a tick that their prices do not fit"
    same_close = new.previous_close == old.previous_close
    lot = band(new.lots, trading_status.previous_close if same_close else new.previous_close)
    if lot != trading_status.lot:
        return f"{key} changes lot from {trading_status.lot} to {lot}"
    return ""


def _route_problem(gateway_order: GatewayOrder, catalog: Catalog, state: VenueState) -> str:
    """A request in an ATX book's delay line follows its order to the host."""
    for key, old in state.listings.items() if gateway_order.pending else []:
        if old.atx is not None and old.atx.host == gateway_order.order.listing and old.max_delay:
            new = catalog.by_key[key].rules.atx if key in catalog.by_key else old.atx
            if new is None or new.host != old.atx.host:
                return f"{key} gets another host while requests are on their way"
    return ""
