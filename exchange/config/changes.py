"""Compares two configurations, and says what a reload does about each difference."""

import hashlib
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import Path
from typing import Literal, NamedTuple

from exchange.config import schema
from exchange.config.files.text import ConfigError
from exchange.config.schema import Config, Table


class Effect(Enum):
    LIVE = auto()
    LOGOUT = auto()  # the session is logged out, and has the new value when it logs on again
    RESTART = auto()


class Change(NamedTuple):
    key: str  # such as sessions[BROKER1].password
    how: Literal["added", "removed", "changed"]
    effect: Effect

    def __str__(self) -> str:
        """Gives no value, since it may be a secret."""
        return f"{self.key} {self.how}"


def _classed(live: str = "", logout: str = "", restart: str = "") -> dict[str, Effect]:
    groups = {Effect.LIVE: live, Effect.LOGOUT: logout, Effect.RESTART: restart}
    return {key: effect for effect, keys in groups.items() for key in keys.split()}


# The key that names a row has the effect of adding or removing that row.
EFFECTS: dict[type[Table], dict[str, Effect]] = {
    schema.VenueTable: _classed(
        live="instruments_file",
        restart="""comp_id shards clock time_zone seed gtc_days reopen_seconds resettable
        regular_open regular_close""",
    ),
    schema.GatewayTable: _classed(
        live="""allow_no_password max_any_symbols max_group_entries max_unread_bytes
        max_pending_logons max_failed_logons""",
        restart="""host port admit_guests guest_dictionaries guest_pending_reports
        guest_done_for_day faults any_symbol tls max_message_bytes logon_timeout_seconds""",
    ),
    schema.TlsTable: _classed(live="certificate key client_ca"),
    schema.AdminTable: _classed(restart="host port token"),
    schema.JournalTable: _classed(restart="sync segment_bytes snapshot_bytes keep_bytes"),
    schema.ClusterTable: _classed(
        restart="""servers name gateways replicas lease_ms max_unanswered user password
        credentials tls"""
    ),
    schema.SimulationTable: _classed(
        restart="""symbols moves_per_minute trades_per_minute volatility_percent impact_lots
        impact_half_life_seconds idle_seconds scripts script_files"""
    ),
    schema.ScheduleTable: _classed(
        restart="""id pre_open no_cancel open random_seconds latest_open pre_close
        closing_no_cancel close auctions early extended days holidays early_closes closing_call
        after_close"""
    ),
    schema.BookTable: _classed(
        live="""id aliases delay_ms post_only_minimum protected ticks lots bid_ask_limits
        freeze_percent opening_band_percent non_client_seconds signal signal_window_ms
        signal_percent signal_hold_ms improvement_ticks large_lots large_value block_value
        intent_threshold indicative_size require_account_type
        reserve cross_interference thresholds threshold_percents
        breaker_percent breaker_ticks breaker_window_seconds breaker_halt_seconds on_open_orders
        closing_band_percent closing_band_ticks extension_band_percent
        imbalance_interval_seconds opening_auction""",
        restart="model schedule routes_to closing_call",
    ),
    schema.ProductTable: _classed(
        live="""id multiplier tick trading_limit_percent daily_limit_percent early_limit_percent
        extended_limit_percent trading_limit_amount daily_limit_amount settlement_seconds
        block_hours basis_hours report_minutes roll_days validate_reports guarantee_percent
        guarantee_minimum without
        settlement_size strategy_trading_limit strategy_daily_limit
        cross_minimum cross_seconds committed_minimum
        block_minimum basis_trades index_close_trades consent_minutes no_cancel_range
        decision_minutes assignments
        market_makers quote_interval_ms quote_trades quote_trade_size quote_volume quote_value
        quote_net_volume quote_net_value""",
        restart="schedule strategy_schedule underlying extended_on_last_day",
    ),
    schema.InstrumentTable: _classed(
        live="""symbol books previous_close aliases isin cusip currency tick lot opening_auction
        odd_lot_dealer freeze_percent circuit_breaker product expiry multiplier right strike legs"""
    ),
    schema.MemberTable: _classed(live="id"),
    schema.SessionTable: _classed(
        live="""comp_id password certificate_name reset_on_logon cancel_on_disconnect bundle
        reopen ignore_unknown_tags venue_tags message_log max_open_orders max_subscriptions
        max_messages_per_second max_order_quantity max_order_value client_ids""",
        logout="member fix role reset_at timestamp_decimals dictionary pending_reports "
        "done_for_day",
    ),
}
_NAMING_KEYS = {"instruments": "symbol", "sessions": "comp_id"}  # any other row has an id


def between(old: Config, new: Config) -> list[Change]:
    found: list[Change] = []
    for name in Config.model_fields:
        before, after = getattr(old, name), getattr(new, name)
        found += (_in_rows if isinstance(before, list) else in_table)(name, before, after)
    return found


def in_table(where: str, old: Table, new: Table) -> Iterator[Change]:
    for key in type(old).model_fields:
        before, after = getattr(old, key), getattr(new, key)
        if type(before) in EFFECTS and after is not None:
            yield from in_table(f"{where}.{key}", before, after)
        elif before != after:
            yield Change(f"{where}.{key}", "changed", EFFECTS[type(old)][key])


def tls_digests(config: Config) -> dict[Change, bytes]:
    """Returns a digest of each file, under the change that new contents would be."""
    files = {f"gateway.tls.{key}": path for key, path in config.gateway.tls or () if path}
    return _digests(files, Effect.LIVE)


def script_digests(config: Config) -> dict[Change, bytes]:
    files = {f"simulation.script_files[{e}]": e for e in config.simulation.script_files}
    return _digests(files, EFFECTS[schema.SimulationTable]["script_files"])


def _digests(files: dict[str, Path], effect: Effect) -> dict[Change, bytes]:
    digests = {}
    for key, path in files.items():
        try:
            digests[Change(key, "changed", effect)] = hashlib.sha256(path.read_bytes()).digest()
        except OSError as error:
            raise ConfigError(f"{key}: {path} cannot be read: {error.strerror}") from error
    return digests


def _in_rows(where: str, old: list[Table], new: list[Table]) -> Iterator[Change]:
    key = _NAMING_KEYS.get(where, "id")
    before, after = ({getattr(row, key): row for row in rows} for rows in (old, new))
    for name, row in (before | after).items():
        place = f"{where}[{name}]"
        if name in before and name in after:
            yield from in_table(place, before[name], row)
        elif name in before and where == "books":  # traders and subscribers may still be on it
            yield Change(place, "removed", Effect.RESTART)
        else:
            yield Change(place, "added" if name in after else "removed", EFFECTS[type(row)][key])
