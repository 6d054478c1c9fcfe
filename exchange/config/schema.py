"""The tables of the configuration file, and their defaults."""

from datetime import date, time
from enum import Enum
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field

from exchange.config import fields
from exchange.config.fields import Count, Whole
from exchange.fix.version import Version
from exchange.market.prices import UNIT

_MIB = 1 << 20


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Role(Enum):
    TRADING = "trading"
    DROP_COPY = "drop-copy"
    MARKET_DATA = "market-data"
    QUOTE_FEED = "quote-feed"


class VenueTable(Table):
    comp_id: fields.CompId = "EXCHANGE"
    shards: Annotated[Whole, Field(ge=1, le=256)] = 1
    clock: Literal["wall", "adjustable"] = "wall"
    time_zone: fields.Zone = ZoneInfo("America/Toronto")
    seed: Annotated[Whole, Field(ge=0, lt=1 << 60)] = 0
    gtc_days: Annotated[Count, Field(le=36_500)] = 90
    instruments_file: fields.File | None = None


class TlsTable(Table):
    certificate: fields.File
    key: fields.File
    client_ca: fields.File | None = None


class GatewayTable(Table):
    host: str = "127.0.0.1"
    port: fields.Port = 9878
    admit_guests: bool = False
    allow_no_password: bool = False
    tls: TlsTable | None = None
    max_message_bytes: Annotated[Count, Field(ge=1024)] = _MIB // 4
    max_group_entries: Count = 5000
    max_unread_bytes: Count = 16 * _MIB
    max_pending_logons: Count = 512
    max_failed_logons: Count = 20
    logon_timeout_seconds: Count = 10


class AdminTable(Table):
    host: str = "127.0.0.1"
    port: fields.Port = 8080
    token: Annotated[str, Field(pattern=r"^[!-~]+$")] | None = Field(default=None, repr=False)


class JournalTable(Table):
    sync: Literal["os", "always"] = "os"
    segment_bytes: Count = 64 * _MIB
    snapshot_bytes: Count = 128 * _MIB
    keep_bytes: Count | None = None


class SimulationTable(Table):
    symbols: list[str] = []
    moves_per_minute: Annotated[Count, Field(le=6000)] = 20
    trades_per_minute: Annotated[Whole, Field(ge=0, le=60_000)] = 30
    idle_seconds: Count | None = None


class ScheduleTable(Table):
    id: fields.BookId
    pre_open: fields.TimeOfDay = time(7)
    open: fields.TimeOfDay = time(9, 30)
    close: fields.TimeOfDay = time(16)
    days: frozenset[fields.Weekday] = frozenset(range(5))
    holidays: frozenset[date] = frozenset()
    early_closes: dict[date, fields.TimeOfDay] = {}


class BookTable(Table):
    id: fields.BookId
    model: fields.ModelName
    delay_ms: fields.Delay | None = None
    post_only_minimum: Annotated[Whole, Field(ge=0, lt=1 << 60)] | None = None
    schedule: str | None = None
    protected: bool | None = None
    ticks: fields.PriceBands | None = None
    lots: fields.LotBands | None = None
    bid_ask_limits: fields.PriceBands | None = None
    freeze_percent: fields.Share | None = None
    opening_band_percent: fields.Share | None = None
    non_client_seconds: Annotated[Whole, Field(ge=0, le=86_400)] | None = None
    signal: fields.SignalName = "size-decay"
    signal_window_ms: Annotated[Count, Field(le=3_600_000)] = 10
    signal_percent: Annotated[Count, Field(lt=100)] = 50
    signal_hold_ms: Annotated[Count, Field(le=3_600_000)] = 10
    improvement_ticks: Annotated[Count, Field(le=1000)] = 1
    large_lots: Count = 50
    large_value: fields.Price = 30_000 * UNIT
    block_value: fields.Price = 100_000 * UNIT
    routes_to: str | None = None
    intent_threshold: Count = 5000


class InstrumentTable(Table):
    symbol: fields.Symbol
    books: Annotated[list[str], Field(min_length=1)]
    previous_close: fields.Price
    tick: fields.Price | None = None
    lot: Count | None = None
    opening_auction: bool = True
    odd_lot_dealer: Count | None = None
    freeze_percent: fields.Share | None = None


class MemberTable(Table):
    id: Count


class SessionTable(Table):
    comp_id: fields.CompId
    member: Count
    fix: fields.FixVersion = Version.FIX44
    role: Role = Role.TRADING
    password: fields.Secret | None = None
    certificate_name: str | None = None
    reset_on_logon: bool = False
    reset_at: fields.Recurring | None = None
    cancel_on_disconnect: bool = False
    bundle: str | None = None
    reopen: Literal["logon", "operator"] = "logon"
    timestamp_decimals: Literal[0, 3, 6, 9] = 3
    ignore_unknown_tags: bool = False
    venue_tags: bool = False
    message_log: bool = False
    max_open_orders: Count = 2_000_000
    max_subscriptions: Count = 10_000
    max_messages_per_second: Count | None = None
    max_order_quantity: Count | None = None
    max_order_value: fields.Price | None = None


class Config(Table):
    venue: VenueTable = VenueTable()
    gateway: GatewayTable = GatewayTable()
    admin: AdminTable = AdminTable()
    journal: JournalTable = JournalTable()
    simulation: SimulationTable = SimulationTable()
    schedules: list[ScheduleTable] = []
    books: Annotated[list[BookTable], Field(min_length=1)]
    instruments: list[InstrumentTable] = []
    members: list[MemberTable] = []
    sessions: list[SessionTable] = []
