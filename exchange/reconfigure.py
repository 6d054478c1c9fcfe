"""Fits a recovered ledger to the configuration that the venue now starts with."""

from collections import Counter

from exchange.config.listings import listings
from exchange.config.schema import Config, Role, SessionTable
from exchange.config.text import ConfigError
from exchange.gateway.sessions.roster import sessions_of
from exchange.ledger.ledger import Ledger
from exchange.market.commands import Delist, Listing, Order
from exchange.market.prices import band


def check_nothing_stranded(config: Config, ledger: Ledger) -> None:
    sessions = sessions_of(config, ledger)
    wanted = {rules.listing: rules for rules in listings(config)}
    stranded = Counter(
        _session_problem(ticket.order, sessions.get(comp_id))
        or _listing_problem(ticket.order, ledger.listings[ticket.order.listing], wanted)
        for comp_id, account in ledger.blotter.accounts.items()
        for ticket in account.tickets.values()
    )
    del stranded[""]
    if stranded:
        reasons = "; ".join(f"{why} ({count} open)" for why, count in stranded.most_common(5))
        raise ConfigError(
            f"this configuration would strand open orders: {reasons}; "
            "start with the previous one and cancel them first"
        )


def changes(config: Config, ledger: Ledger) -> list[Listing | Delist]:
    wanted = {rules.listing: rules for rules in listings(config)}
    gone = [Delist(key) for key in ledger.listings if key not in wanted]
    return [*gone, *(rules for key, rules in wanted.items() if ledger.listings.get(key) != rules)]


def _session_problem(order: Order, settings: SessionTable | None) -> str:
    if settings is None:
        return f"session {order.session} is gone"
    if settings.member != order.member:
        return f"session {order.session} moves from member {order.member} to {settings.member}"
    return "" if settings.role is Role.TRADING else f"session {order.session} may no longer trade"


def _listing_problem(order: Order, old: Listing, wanted: dict[str, Listing]) -> str:
    new = wanted.get(order.listing)
    if new is None:
        return f"{order.listing} is no longer listed"
    if new.model != old.model:
        return f"{order.listing} changes model from {old.model} to {new.model}"
    if new.ticks != old.ticks and order.price and order.price % band(new.ticks, order.price):
        return f"{order.listing} gets a tick that their prices do not fit"
    if old.lot % new.lot:
        return f"{order.listing} changes lot from {old.lot} to {new.lot}"
    return ""
