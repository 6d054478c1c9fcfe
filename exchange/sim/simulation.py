"""Creates and runs a venue's simulated traders and scripts. They read no clock but the venue's."""

from collections.abc import Sequence
from random import Random

from exchange.config.internal_sessions import AWAY, INTERNAL_SESSIONS, MAKERS, TAKER
from exchange.config.schema import Config
from exchange.containment import note_fault
from exchange.fix.values import SECOND
from exchange.journal.entries import Entry
from exchange.market.enums import NEVER
from exchange.market.models import MODELS
from exchange.sim.agenda import Agenda
from exchange.sim.any_symbol import AnySymbolTraders
from exchange.sim.away import AwayMarket
from exchange.sim.away_feed import publish
from exchange.sim.book_view import BookView
from exchange.sim.dark_maker import DarkMaker
from exchange.sim.impact import Impact, Impacts
from exchange.sim.maker import Maker
from exchange.sim.on_close import OnCloseTrader
from exchange.sim.scripts.loading import load_scripts
from exchange.sim.scripts.scripted_orders import ScriptedOrders
from exchange.sim.taker import Taker
from exchange.sim.trader import Trader
from exchange.venue import Venue

# For each maker: how many levels it quotes, and whether it uses Smart orders.
_STYLES = ((8, False), (4, True))


def is_simulated(venue: Venue) -> bool:
    return _has_traders(venue.config) or _has_scripts(venue)


def _has_scripts(venue: Venue) -> bool:
    """An earlier run's scripts count, since their orders must be cancelled if they are gone."""
    return venue.config.simulation.has_scripts() or bool(venue.state.scripts)


def _has_traders(config: Config) -> bool:
    return bool(config.simulation.symbols) or config.gateway.any_symbol


def _has_on_close_flow(config: Config, name: str) -> bool:
    """A `tsxv` book has a call unasked, which must not change the close of an older venue."""
    book = next(each for each in config.books if each.id == name)
    return book.closing_call or MODELS[book.model].closing_call


class Simulation:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._settings = venue.config.simulation
        self._agenda = Agenda(lambda: venue.trading_time())
        self._traders = {name: Trader(venue, name) for name in (*MAKERS, TAKER, AWAY)}
        self._impacts = Impacts()
        self._last_used_at = venue.clock()
        self._scripted: ScriptedOrders | None = None
        if _has_scripts(venue):
            self._scripted = ScriptedOrders(venue, load_scripts(venue.config))
        if _has_traders(venue.config):
            self._agenda.after(0, self._log_on_traders)
        for symbol in dict.fromkeys(self._settings.symbols):
            listings = venue.catalog.by_symbol.get(symbol.encode(), [])
            if listings:
                self._add_traders(
                    [BookView(venue, each.book.decode(), symbol) for each in listings]
                )
        self._any_symbol: AnySymbolTraders | None = None
        if venue.config.gateway.any_symbol:
            self._any_symbol = AnySymbolTraders(venue, self._traders, self._agenda)

    def note_viewer(self) -> None:
        """Notes that someone is using the venue, which keeps the simulation from going idle."""
        self._last_used_at = self._venue.clock()

    def step(self, batch: Sequence[Entry] = ()) -> int:
        """Runs after each round, with its batch. Returns the wall-clock time of its next action."""
        if any(name not in INTERNAL_SESSIONS for name in self._venue.connections.connected):
            self.note_viewer()
        now, timeout = self._venue.clock(), self._settings.idle_seconds
        try:
            self._impacts.follow(batch)
            if self._any_symbol is not None:
                self._any_symbol.follow(batch)
            pause = NEVER if self._scripted is None else self._scripted.step(batch)
            # While it is idle the quotes stay, so whoever comes next can trade at once.
            if timeout is None or now - self._last_used_at <= timeout * SECOND:
                pause = min(pause, self._agenda.run())
            return min(now + pause, NEVER)
        except Exception as error:  # whatever that action would have planned is lost with it
            note_fault("simulation", error)
            return now

    def _log_on_traders(self) -> None:
        for trader in self._traders.values():
            if not trader.session.is_connected():
                trader.log_on()
        self._agenda.after(5 * SECOND, self._log_on_traders)

    def _add_traders(self, views: list[BookView]) -> None:
        agenda, settings, traders = self._agenda, self._settings, self._traders
        first, rate = views[0], settings.moves_per_minute
        rng = self._new_rng(AWAY, first.symbol)
        # A contract's price, such as 100 less a rate, says nothing of how far it moves.
        volatility = settings.volatility_percent if first.rules.contract is None else None
        away = AwayMarket(
            agenda, rng, first.rules.ticks, first.reference(), rate, volatility=volatility
        )
        if first.rules.contract is None:  # a derivative has no other market, only a fair price
            away.on_quote.append(lambda: publish(traders[AWAY], away, views))
        first.on_relisting.append(
            lambda: away.anchor_at(first.rules.ticks, first.rules.previous_close)
        )
        dark = [view for view in views if view.rules.dark or view.rules.atx]
        most_dark_units = None
        if settings.impact_lots is not None:
            impact = Impact(away, agenda, self._venue.trading_time, settings)
            self._impacts.watch(impact, views)
            first.on_relisting.append(impact.forget)
            # Dark orders fill at one price, so all of them together may be worth only a tick.
            most_dark_units = settings.impact_lots // (len(MAKERS) * max(len(dark), 1))
        for view in views:
            for name, (levels, smart) in zip(MAKERS, _STYLES, strict=True):
                rng = self._new_rng(name, view.key)
                if view not in dark:
                    Maker(traders[name], view, away, agenda, rng, levels, smart)
                else:
                    DarkMaker(traders[name], view, away, agenda, rng, smart, most_dark_units)
            rng = self._new_rng(TAKER, view.key)
            Taker(traders[TAKER], view, away, agenda, rng, settings.trades_per_minute)
            if settings.trades_per_minute and _has_on_close_flow(self._venue.config, view.book):
                rng = self._new_rng(TAKER, f"{view.key} on close")
                OnCloseTrader(traders[TAKER], view, away, agenda, rng, settings.trades_per_minute)

    def _new_rng(self, who: str, where: str) -> Random:
        """Gives each trader its own generator, so that its draws do not change another's."""
        return Random(f"{self._venue.config.venue.seed} {who} {where}")
