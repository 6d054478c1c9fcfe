"""The commands that the market accepts. Times are in nanoseconds and prices in millionths."""

from typing import Final, final

from exchange.market.enums import (
    Auction,
    Cause,
    ClosingStage,
    CorrectionReason,
    HaltReason,
    Intent,
    OptionRight,
    OrderProtection,
    Peg,
    Phase,
    RequestKind,
    SelfTrade,
    Side,
    Status,
    TimeInForce,
    TradeKind,
    TradingSession,
)
from exchange.market.prices import Bands
from exchange.market.record import Record

# The fields of a member's own dictionary that its reports return: each tag, and its FIX text.
OwnTags = tuple[tuple[int, bytes], ...]


def listing_key(book: str, symbol: str) -> str:
    return f"{book}/{symbol}"


def book_and_symbol(listing: str) -> tuple[str, str]:
    book, _, symbol = listing.partition("/")
    return book, symbol


class Attribution(Record):
    """What a member attaches to an order for its reports and the audit trail."""

    account: bytes = b""
    trader: bytes = b""
    account_type: bytes = b""
    insider: bytes = b""
    short_marking_exempt: bool = False
    parties: bytes = b""  # encoded as FIX fields
    routing: bytes = b""  # encoded as FIX fields
    naming: bytes = b""  # the FIX fields that named the instrument, unless its symbol alone did
    book_alias: bytes = b""  # the name that the order gave its book, unless that was its id
    own_tags: OwnTags = ()
    closes_position: bool = False  # PositionEffect (77) is C


class DarkInstructions(Record):
    """The instructions that only a dark order or an intent has."""

    peg: Peg = Peg.NONE
    offset: int = 0  # added to the peg's price
    minimum: int = 0  # the smallest quantity that it trades at once
    interaction: int = 0  # the smallest size of an order that it trades with
    intent: Intent = Intent.NONE
    min_spread: int = 0
    min_quote: int = 0  # the smallest protected size on its own side at which it trades
    group: int = 0  # its rank among its member's intents: 1 is first, and 0 last


NOT_DARK: Final = DarkInstructions()


class Instructions(Record):
    """The instructions that few orders have. Keeping them apart keeps a plain order small."""

    display: int = 0  # the quantity that an iceberg shows at a time
    stop: int | None = None
    bypass: bool = False
    protection: OrderProtection = OrderProtection.DIRECTED
    last_day: int = 0  # in days since 1970, for GTC and GTD
    expires: int = 0  # for GTD at a time
    arranged_kind: TradeKind | None = None
    cross_id: bytes = b""
    contra: "Order | None" = None  # the other side of a cross that is sent as two orders
    smart: bool = False  # a Smart Limit order
    dark: DarkInstructions | None = None
    session_only: bool = False  # it expires with the trading session
    counterparty: int = 0  # the member on the other side of an arranged trade
    quote_id: bytes = b""  # the QuoteID of the MassQuote that it is part of
    leg: str = ""  # marks a strategy order as seen on one leg, and names that fill: "3.1"
    accepts: int = 0  # the other side's trade report, if this one names it
    scripted: bool = False  # a script decides what happens to it
    delay: int = 0  # how long its script has each of its requests wait in the delay line
    pending_report: bool = False  # if it enters a delay line, a `RequestDelayed` says so
    is_late: bool = False  # a trade report that missed its deadline
    needs_approval: bool = False  # a trade report that the operator has yet to validate


PLAIN: Final = Instructions()


@final
class Order(Record, tag=1):
    """A new order. In an event, it is the order as it stands after any replaces."""

    listing: str
    order_id: int
    session: str
    cl_ord_id: bytes
    member: int
    side: Side
    quantity: int
    price: int | None  # None for a market order
    time_in_force: TimeInForce = TimeInForce.DAY
    post_only: bool = False
    anonymous: bool = False
    key: bytes = b""
    self_trade: SelfTrade = SelfTrade.NM
    attribution: Attribution | None = None
    instructions: Instructions | None = None


@final
class Cancel(Record, tag=2):
    listing: str
    order_id: int
    session: str
    cl_ord_id: bytes = b""  # empty when the venue cancels on the member's behalf
    orig_cl_ord_id: bytes = b""  # must be the order's current ClOrdID, if given
    cause: Cause = Cause.REQUESTED
    routing: bytes = b""
    own_tags: OwnTags = ()
    pending_report: bool = False  # as in `Instructions`
    text: str = ""  # tells the member more than the cause does


@final
class Replace(Record, tag=3):
    listing: str
    order_id: int
    session: str
    cl_ord_id: bytes
    orig_cl_ord_id: bytes
    quantity: int
    price: int | None
    post_only: bool = False
    stop: int | None = None
    key: bytes | None = None  # None leaves this and the following as they are
    self_trade: SelfTrade | None = None
    attribution: Attribution | None = None
    display: int | None = None
    protection: OrderProtection | None = None
    time_in_force: TimeInForce | None = None  # if given, the next two fields apply too
    last_day: int = 0
    expires: int = 0
    dark: DarkInstructions | None = None
    unstated: tuple[str, ...] = ()  # the fields of `dark` that keep their present values
    session_only: bool | None = None
    pending_report: bool = False  # as in `Instructions`
    side: Side | None = None  # given for a sale, which may become a short sale or cease to be one


@final
class GatewayReject(Record, tag=4):
    """A request that the gateway rejected, sent through the market to keep the answers in order."""

    listing: str  # empty if there is nothing to wait for
    order_id: int  # the order whose earlier requests are answered first
    session: str
    cl_ord_id: bytes
    kind: RequestKind
    cause: Cause
    text: str
    own_id: int = 0  # given to a rejected order; for a cancel or replace, the order that it names
    orig_cl_ord_id: bytes = b""
    symbol: bytes = b""  # this and the next three are as the member wrote them
    side: bytes = b""
    quantity: bytes = b""
    price: bytes = b""
    attribution: Attribution | None = None
    duplicate_of: int = 0  # the order that already has the ClOrdID of this new order

    def is_order(self) -> bool:
        return self.kind is RequestKind.ORDER


@final
class RoutedOrder(Record, tag=16):
    """Holds a place in the host's delay line for the part of an order that ATX did not fill."""

    listing: str
    order_id: int


class SignalRules(Record):
    """Chooses a listing's signal from `SIGNALS`, and sets its parameters."""

    name: str
    window: int  # how far back the signal looks for the peak size
    share: int  # a size has decayed at this share of the peak, in millionths
    hold: int  # how long the signal stays on


class DarkRules(Record):
    """A dark order is large if it exceeds both `large_lots` and `large_value`, or `block_value`."""

    large_lots: int
    large_value: int
    block_value: int
    improvement: int  # the ticks of price improvement that a small incoming order must get


class AtxRules(Record):
    host: str  # the key of the listing that orders go on to
    threshold: int  # intents with this much left go ahead of smaller ones
    improvement: int  # in ticks


class Leg(Record):
    listing: str
    ratio: int  # what a buyer of the strategy buys of it; negative to sell


class QuoteLimits(Record):
    """How much a member's quotes may trade within the interval. 0 is no limit."""

    interval: int = 0
    trades: int = 0
    trade_size: int = 0  # a smaller trade does not count among `trades`
    volume: int = 0
    value: int = 0
    net_volume: int = 0
    net_value: int = 0


class ContractRules(Record):
    """The rules of a future, an option or a strategy.

    A price limit is in millionths of the previous settlement, but a strategy's is an amount.
    """

    lowest: int  # the lowest price: a tick, or the least that a strategy's legs can add up to
    product: str = ""
    multiplier: int = 1
    expiry: int = 0  # its last trading day; 0 for none
    right: OptionRight | None = None
    strike: int | None = None
    legs: tuple[Leg, ...] = ()
    trading_limit: int = 0
    daily_limit: int = 0
    early_limit: int = 0
    cross_minimum: int = 1
    exposure: int = 0  # how long a cross's first side rests before the second enters
    committed_minimum: int = 1
    block_minimum: int = 0  # 0 if it has no block trades
    basis_trades: bool = False
    index_close_trades: bool = False
    quote_limits: QuoteLimits = QuoteLimits()
    trading_amount: int = 0  # an outright's limits are at least these amounts
    daily_amount: int = 0
    extended_limit: int = 0  # 0 if the extended session keeps the trading limits
    settlement_seconds: int = 0  # how far back the settlement price averages the sales
    settlement_size: int = 0  # the least bid or offer that can move that price
    market_makers: tuple[int, ...] | None = ()  # None if every member is one
    guarantee: int = 0  # the part of a market maker's cross that prints at once, in millionths
    guarantee_minimum: int = 0
    report_window: int = 0  # how long after the close it still takes trade reports


class ClosingRules(Record):
    """The rules of a lit book that has a closing call, or stages after its close."""

    has_call: bool
    band: int  # how far the price may be from the last sale and the VWAP, in millionths of them
    band_ticks: int  # or this many ticks, if that is further
    extension_band: int  # in place of `band`, after an extension
    imbalance_interval: int


class BreakerRules(Record):
    """A symbol halts for `halt` if its price moves both `move` and `ticks` within `window`."""

    move: int  # in millionths of the earlier price
    ticks: int
    window: int
    halt: int


@final
class ListingRules(Record, tag=5):
    """Lists a symbol on a book, or changes its rules."""

    listing: str
    model: str
    previous_close: int
    ticks: Bands
    lots: Bands  # by the previous close
    member_priority: bool
    min_delay: int = 0
    max_delay: int = 0
    seed: int = 0
    post_only_minimum: int = 0
    protected: bool = False
    opening_auction: bool = True
    bid_ask_limits: Bands = ()  # by the opposite best price
    freeze_band: int = 0  # millionths of the last sale; 0 for none
    opening_band: int = 0  # in the same units as `freeze_band`
    non_client_window: int = 0  # how long before the opening a non-client must earn its guarantee
    dealer: int = 0  # the member who fills odd lots
    signal: SignalRules | None = None
    dark: DarkRules | None = None
    atx: AtxRules | None = None
    contract: ContractRules | None = None
    # Earlier releases stored two flags here. Nothing reads them, but a new field must come after.
    unused_1: bool = False
    unused_2: bool = False
    on_open_orders: bool = False
    closing: ClosingRules | None = None
    primary: str = ""  # the symbol's listing whose previous close this one takes; empty on that one
    whole_reserve: bool = False
    cross_interference: bool = False
    indicative_size: bool = True
    thresholds: Bands = ()  # in millionths of the reference price, by that price
    breaker: BreakerRules | None = None
    watches_sales: bool = False  # whether any listing of the symbol has thresholds or a breaker
    requires_account_type: bool = False


def kind_of(contract: ContractRules) -> str:
    return "strategy" if contract.legs else "future" if contract.right is None else "option"


def needs_times(rules: ListingRules) -> bool:
    """Whether its closing or settlement price depends on when its trades and orders came."""
    contract = rules.contract
    return rules.closing is not None or (contract is not None and contract.settlement_seconds > 0)


def has_closing_call(rules: ListingRules | None) -> bool:
    return rules is not None and rules.closing is not None and rules.closing.has_call


def is_strategy(rules: ListingRules) -> bool:
    return rules.contract is not None and len(rules.contract.legs) > 0


@final
class Delist(Record, tag=6):
    """Cancels all of a listing's orders, and closes it."""

    listing: str


@final
class Subscribe(Record, tag=7):
    """Asks for a listing's public state, and then for its changes. It alters no result."""

    listing: str


@final
class SetPhase(Record, tag=8):
    listing: str
    phase: Phase
    day: int
    scheduled: bool = False  # else it is the operator's
    trading_session: TradingSession = TradingSession.REGULAR  # read only if `scheduled`
    auction: Auction = Auction.OPENING  # read only if `scheduled`
    # The stage that the closing call is to reach. EXTENSION asks for the call, which may extend.
    stage: ClosingStage = ClosingStage.ENTRY


class Halt(Record):
    reason: HaltReason
    full: bool = False  # whether it takes only cancels
    until: int = 0  # when a circuit breaker ends


@final
class SetHalt(Record, tag=33):
    """Halts all the listings of a symbol in one step, or lifts their halt."""

    listing: str  # any one of them
    halt: Halt
    lifted: bool = False


@final
class SetRegularHours(Record, tag=34):
    """Gives a symbol today's hours for its marketplace thresholds and its circuit breaker."""

    listing: str  # any one of its listings
    opens: int
    closes: int


@final
class SetLimits(Record, tag=17):
    """Moves a contract's trading limits for the rest of the day."""

    listing: str
    low: int
    high: int


@final
class SetSettlement(Record, tag=18):
    """Sets today's settlement price, in place of the one that the venue would work out."""

    listing: str
    price: int


@final
class IndexClose(Record, tag=19):
    """Prices today's blocks at the index close."""

    listing: str
    price: int


@final
class SetSeries(Record, tag=36):
    """Restricts an outright to closing trades or lifts that, or gives it its open interest."""

    listing: str
    closing_only: bool | None = None
    open_interest: int | None = None


@final
class ResolveReport(Record, tag=39):
    """Carries the operator's decision on a reported trade that waits for validation."""

    listing: str
    order_id: int  # of either side
    approve: bool


class QuoteEntry(Record):
    """One entry of a MassQuote. A side with no size is withdrawn."""

    listing: str  # empty if the gateway rejected it
    set_id: bytes = b""
    entry_id: bytes = b""
    bid: int = 0
    bid_size: int = 0
    offer: int = 0
    offer_size: int = 0
    cause: Cause | None = None  # why it was rejected
    text: str = ""
    naming: bytes = b""  # as in `Attribution`


@final
class MassQuote(Record, tag=30):
    """A session's quotes for contracts of one book. Each entry has two order ids set aside."""

    listing: str  # any one of those contracts
    first_id: int
    session: str
    quote_id: bytes
    member: int
    entries: tuple[QuoteEntry, ...]
    key: bytes = b""
    self_trade: SelfTrade = SelfTrade.NM
    attribution: Attribution | None = None
    limits: QuoteLimits | None = None  # the member's own, for the products that it quotes here
    rearm: bool = False
    cancel_type: int = 0  # set for a QuoteCancel, which enters nothing and needs no ids
    response_level: int = 2


@final
class StartOfDay(Record, tag=9):
    """A new day begins: the last sale becomes the previous close."""

    listing: str
    day: int


@final
class ResolveFreeze(Record, tag=10):
    """Carries the operator's decision on the order that froze a listing."""

    listing: str
    allow: bool


@final
class DepthQuery(Record, tag=15):
    """Asks once for a listing's best levels. Unlike a Subscribe, it costs nothing afterwards."""

    listing: str
    levels: int
    order_id: int = 0  # an order whose queue position is wanted too


class TradeSide(Record):
    """One side of a past trade, with its order's state as it was last reported."""

    order: Order
    status: Status
    executions: int
    filled: int
    value: str
    fill: int  # the number of the execution that last reported the trade


@final
class CorrectTrade(Record, tag=11):
    """Corrects one of today's trades; a quantity of 0 cancels it."""

    listing: str
    trade: int
    kind: TradeKind
    ground: CorrectionReason
    old_price: int
    old_quantity: int
    price: int
    quantity: int
    sides: tuple[TradeSide, ...]
    linked: tuple[str, ...] = ()
    requested_at: int = 0  # when the parties asked, for a derivative's cancel by consent


@final
class AwayQuote(Record, tag=12):
    """The best protected prices on other markets. A size of None is taken to be a board lot."""

    symbol: str
    bid: int | None = None
    bid_size: int | None = None
    offer: int | None = None
    offer_size: int | None = None


@final
class Suspend(Record, tag=13):
    """Bars a member, or just one of its sessions or traders, from new orders and replaces."""

    member: int
    session: str = ""
    trader: bytes = b""
    lifted: bool = False


@final
class EndOperatorCancels(Record, tag=14):
    """Marks the end of a series of cancels by the operator.

    The matching engine reacts only now, or it could trade orders that were about to be cancelled.
    """

    listing: str


@final
class ScriptedFill(Record, tag=31):
    """A script's other side takes up to this much of its order, within the order's limit."""

    listing: str
    order_id: int
    quantity: int
    price: int


@final
class DontKnowTrade(Record, tag=32):
    """A member disputes an execution. It changes nothing, but is journalled beside the order."""

    listing: str  # empty if the order never reached a book
    order_id: int
    session: str
    exec_id: bytes
    reason: bytes  # DKReason (127)
    text: bytes


Request = Order | Cancel | Replace | GatewayReject
ContractControl = SetLimits | SetSettlement | IndexClose | SetSeries | ResolveReport
# These commands go to one listing, and never wait in its delay line.
Control = (
    Delist
    | Subscribe
    | DepthQuery
    | SetPhase
    | SetHalt
    | SetRegularHours
    | StartOfDay
    | ResolveFreeze
    | CorrectTrade
    | EndOperatorCancels
    | ScriptedFill
    | ContractControl
)
Command = Request | Control | ListingRules | AwayQuote | Suspend | MassQuote | DontKnowTrade
