"""The tables of the configuration file, and their defaults."""

from datetime import date, time
from enum import Enum
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field

from exchange.config import fields
from exchange.config.fields import Count, Whole
from exchange.fix.version import Version
from exchange.market.models import THRESHOLDS
from exchange.market.prices import UNIT

MAX_INTERVAL_MS = 3_600_000

_MIB = 1 << 20
_PERCENT = UNIT // 100


OrderKind = Literal[
    "market", "stop", "auction", "hidden", "ioc", "committed", "cross", "session", "gtc", "gtd"
]


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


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
    reopen_seconds: Annotated[Whole, Field(ge=0, le=86_400)] = 60
    regular_open: fields.TimeOfDay = time(9, 30)
    regular_close: fields.TimeOfDay = time(16)
    instruments_file: fields.File | None = None
    resettable: bool = False


class TlsTable(Table):
    certificate: fields.File
    key: fields.File
    client_ca: fields.File | None = None


class GatewayTable(Table):
    host: str = "127.0.0.1"
    port: fields.Port = 9878
    admit_guests: bool = False
    guest_dictionaries: list[fields.DictionaryFile] = []
    guest_pending_reports: bool = False
    guest_done_for_day: bool = False
    allow_no_password: bool = False
    faults: bool = False
    any_symbol: bool = False
    max_any_symbols: Count = 100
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
    token: fields.Token | None = Field(default=None, repr=False)


class JournalTable(Table):
    sync: Literal["os", "always"] = "os"
    segment_bytes: Count = 64 * _MIB
    snapshot_bytes: Count = 128 * _MIB
    keep_bytes: Count | None = None


class ClusterTlsTable(Table):
    ca: fields.File | None = None
    certificate: fields.File | None = None
    key: fields.File | None = None


class ClusterTable(Table):
    servers: Annotated[list[fields.NatsUrl], Field(min_length=1)] = ["nats://127.0.0.1:4222"]
    name: fields.ClusterName = "exchange"
    gateways: Annotated[Count, Field(le=256)] = 2
    replicas: Literal[1, 3, 5] = 3
    lease_ms: Annotated[Count, Field(ge=1000, le=600_000)] = 3000
    max_unanswered: Count = 100_000
    user: str | None = None
    password: fields.PlainSecret | None = Field(default=None, repr=False)
    credentials: fields.File | None = None
    tls: ClusterTlsTable | None = None


class SimulationTable(Table):
    symbols: list[str] = []
    moves_per_minute: Annotated[Count, Field(le=6000)] = 20
    trades_per_minute: Annotated[Whole, Field(ge=0, le=60_000)] = 30
    volatility_percent: fields.Share | None = None
    impact_lots: Count | None = None
    impact_half_life_seconds: Annotated[Count, Field(le=86_400)] = 30
    idle_seconds: Count | None = None
    scripts: str = ""
    script_files: list[fields.File] = []

    def has_scripts(self) -> bool:
        return bool(self.scripts.strip() or self.script_files)


class CallTable(Table):
    """The times of a call phase and of the auction that ends it."""

    pre_open: fields.TimeOfDay
    no_cancel: fields.TimeOfDay | None = None
    open: fields.TimeOfDay
    random_seconds: Annotated[Whole, Field(ge=0, le=15)] = 0


class AuctionTable(CallTable):
    every_minutes: Annotated[Count, Field(le=1440)] | None = None


class ExtendedTable(CallTable):
    close: fields.TimeOfDay


class ClosingCallTable(Table):
    """The times of an equity's closing call. They are relative, so they suit an early close too."""

    imbalance_seconds: Annotated[Count, Field(le=3600)] = 600
    loc_only_seconds: Annotated[Whole, Field(ge=0, le=3600)] = 240
    extension_seconds: Annotated[Count, Field(le=3600)] = 600
    every_minutes: Annotated[Count, Field(le=1440)] | None = None


class AfterCloseTable(Table):
    cancels: fields.TimeOfDay | None = None
    open: fields.TimeOfDay | None = None
    close: fields.TimeOfDay


class ScheduleTable(CallTable):
    id: fields.BookId
    pre_open: fields.TimeOfDay = time(7)
    open: fields.TimeOfDay = time(9, 30)
    latest_open: fields.TimeOfDay | None = None
    pre_close: fields.TimeOfDay | None = None
    closing_no_cancel: fields.TimeOfDay | None = None
    close: fields.TimeOfDay = time(16)
    auctions: list[AuctionTable] = []
    early: CallTable | None = None
    extended: ExtendedTable | None = None
    closing_call: ClosingCallTable = ClosingCallTable()
    after_close: AfterCloseTable | None = None
    days: frozenset[fields.Weekday] = frozenset(range(5))
    holidays: frozenset[date] = frozenset()
    early_closes: dict[date, fields.TimeOfDay] = {}


class BookTable(Table):
    id: fields.BookId
    model: fields.ModelName
    aliases: list[fields.BookId] = []
    delay_ms: fields.Delay | None = None
    post_only_minimum: Annotated[Whole, Field(ge=0, lt=1 << 60)] | None = None
    schedule: str | None = None
    protected: bool | None = None
    ticks: fields.PriceBands | None = None
    lots: fields.LotBands | None = None
    bid_ask_limits: fields.PriceBands | None = None
    freeze_percent: fields.Share | None = None
    opening_auction: bool = True
    opening_band_percent: fields.Share | None = None
    non_client_seconds: Annotated[Whole, Field(ge=0, le=86_400)] | None = None
    indicative_size: bool = True
    require_account_type: bool = False
    reserve: Literal["slices", "whole"] | None = None
    cross_interference: bool | None = None
    thresholds: bool | None = None
    threshold_percents: fields.ShareBands = THRESHOLDS
    breaker_percent: fields.Share = 10 * _PERCENT
    breaker_ticks: Annotated[Whole, Field(ge=0, le=1000)] = 20
    breaker_window_seconds: Annotated[Count, Field(le=3600)] = 300
    breaker_halt_seconds: Annotated[Count, Field(le=3600)] = 300
    on_open_orders: bool | None = None
    closing_call: bool | None = None
    closing_band_percent: fields.Share = 5 * _PERCENT
    closing_band_ticks: Annotated[Whole, Field(ge=0, le=1000)] = 5
    extension_band_percent: fields.Share = 10 * _PERCENT
    imbalance_interval_seconds: Annotated[Count, Field(le=3600)] = 10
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


class AssignmentTable(Table):
    member: Count
    size: Count = 10
    spread: fields.PriceBands = ((0, UNIT // 4), (2 * UNIT, UNIT // 2), (10 * UNIT, UNIT))
    presence_percent: fields.Share = 90 * _PERCENT


class ProductTable(Table):
    id: fields.BookId
    schedule: str | None = None
    strategy_schedule: str | None = None
    underlying: fields.Symbol | None = None
    multiplier: Annotated[Count, Field(lt=10**9)] = 1
    tick: fields.Price | None = None
    trading_limit_percent: fields.Share | None = None
    daily_limit_percent: fields.Share | None = None
    early_limit_percent: fields.Share = 5 * _PERCENT
    extended_limit_percent: fields.Share | None = None
    extended_on_last_day: bool = False
    trading_limit_amount: fields.Price | None = None
    daily_limit_amount: fields.Price | None = None
    settlement_seconds: Annotated[Count, Field(le=1200)] | None = None
    settlement_size: Count = 10
    strategy_trading_limit: fields.Price | None = None
    strategy_daily_limit: fields.Price | None = None
    cross_minimum: Count = 1
    cross_seconds: Annotated[Whole, Field(ge=0, le=3600)] = 0
    committed_minimum: Count = 1
    block_minimum: Count | None = None
    basis_trades: bool = False
    index_close_trades: bool = False
    block_hours: fields.Hours | None = None
    basis_hours: fields.Hours | None = None
    report_minutes: Annotated[Count, Field(le=1440)] | None = None
    roll_days: Annotated[Count, Field(le=250)] | None = None
    validate_reports: bool = False
    guarantee_percent: Annotated[Whole, Field(ge=0, le=100)] = 0
    guarantee_minimum: Count = 100
    without: frozenset[OrderKind] = frozenset()
    consent_minutes: Annotated[Whole, Field(ge=0, le=1440)] = 15
    decision_minutes: Annotated[Whole, Field(ge=0, le=1440)] = 30
    no_cancel_range: fields.Price | None = None
    market_makers: fields.MarketMakers = ()
    assignments: list[AssignmentTable] = []
    quote_interval_ms: Annotated[Count, Field(le=MAX_INTERVAL_MS)] = 1000
    quote_trades: Count | None = None
    quote_trade_size: Count = 1
    quote_volume: Count | None = None
    quote_value: fields.Price | None = None
    quote_net_volume: Count | None = None
    quote_net_value: fields.Price | None = None


class LegTable(Table):
    """One leg of a strategy."""

    symbol: fields.Symbol
    """The symbol of a future or an option on the same book."""
    ratio: Annotated[Whole, Field(ge=-99, le=99)]
    """How many contracts the buyer of one strategy buys, or sells if negative. It cannot be 0."""


class InstrumentTable(Table):
    """A symbol to list on one or more books. The keys from `product` on are for derivatives."""

    symbol: fields.Symbol
    """The name that members put in Symbol (55)."""
    books: Annotated[list[str], Field(min_length=1)]
    """The ids of the books that list the symbol. An order that names none goes to the first."""
    previous_close: fields.SignedPrice
    """The previous close, such as "50.00", or a derivative's previous settlement price."""
    aliases: list[fields.Symbol] = []
    """Other names that members may put in Symbol (55), such as "RY.TO"."""
    isin: fields.Isin | None = None
    """The ISIN, which members may put in SecurityID (48) with SecurityIDSource (22)=4."""
    cusip: fields.Cusip | None = None
    """The CUSIP, which members may put in SecurityID (48) with SecurityIDSource (22)=1."""
    currency: fields.Currency | None = None
    """The currency of its prices, such as "CAD". An order in another currency is rejected."""
    tick: fields.Price | None = None
    """One tick size for all prices. By default the symbol has its product's or its book's."""
    lot: Count | None = None
    """The board lot. By default the book chooses it from the previous close."""
    opening_auction: bool = True
    """Whether the symbol opens with an auction.

    If it does not, the book accepts only cancels during pre-open and halts.
    """
    odd_lot_dealer: Count | None = None
    """The id of the member that automatically fills marketable odd lots."""
    freeze_percent: fields.Share | None = None
    """How far from the last sale, in percent, an order may trade before the listing freezes.

    It overrides the book's setting.
    """
    circuit_breaker: bool = False
    """Whether a fast, large move in its price halts the symbol for a few minutes."""
    product: str | None = None
    """The id of the contract's product. A strategy that names none takes its first leg's."""
    expiry: fields.Date | None = None
    """The contract's last trading day, such as "2031-03-17"."""
    multiplier: Annotated[Count, Field(lt=10**9)] | None = None
    """The contract multiplier. By default it is the product's, or a strategy's first leg's."""
    right: Literal["call", "put"] | None = None
    """This makes the contract a call or a put option. An option also needs `strike`."""
    strike: fields.Price | None = None
    """The option's strike price."""
    legs: Annotated[list[LegTable], Field(max_length=12)] = []
    """Two to twelve legs make the contract a strategy."""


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
    dictionary: fields.DictionaryFile | None = None
    ignore_unknown_tags: bool = False
    venue_tags: bool = False
    pending_reports: bool = False
    done_for_day: bool = False
    message_log: bool = False
    client_ids: list[fields.CompId] = []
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
    cluster: ClusterTable = ClusterTable()
    simulation: SimulationTable = SimulationTable()
    schedules: list[ScheduleTable] = []
    books: Annotated[list[BookTable], Field(min_length=1)]
    products: list[ProductTable] = []
    instruments: list[InstrumentTable] = []
    members: list[MemberTable] = []
    sessions: list[SessionTable] = []
