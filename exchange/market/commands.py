"""All that can be asked of a shard. Times are nanoseconds and prices millionths."""

from typing import final

from exchange.market.prices import Bands
from exchange.market.record import Record
from exchange.market.terms import Cause, Duration, RequestKind, SelfTrade, Side


def listing_key(book: str, symbol: str) -> str:
    return f"{book}/{symbol}"


def book_and_symbol(listing: str) -> tuple[str, str]:
    book, _, symbol = listing.partition("/")
    return book, symbol


class Marks(Record):
    """What a member attaches to an order for its reports and the audit trail."""

    account: bytes = b""
    trader: bytes = b""
    account_type: bytes = b""
    insider: bytes = b""
    short_marking_exempt: bool = False
    parties: bytes = b""  # as FIX fields
    route: bytes = b""  # likewise


@final
class Order(Record, tag=1):
    """A new order; in an event, the order's terms as they then stand."""

    listing: str
    order_id: int
    session: str
    client_id: bytes
    member: int
    side: Side
    quantity: int
    price: int | None  # None for a market order
    duration: Duration = Duration.DAY
    post_only: bool = False
    anonymous: bool = False
    key: bytes = b""
    self_trade: SelfTrade = SelfTrade.NM
    marks: Marks | None = None


@final
class Cancel(Record, tag=2):
    listing: str
    order_id: int
    session: str
    client_id: bytes = b""  # empty when the venue cancels on the member's behalf
    previous_id: bytes = b""  # must be the order's current client id, if given
    cause: Cause = Cause.REQUESTED
    route: bytes = b""


@final
class Replace(Record, tag=3):
    listing: str
    order_id: int
    session: str
    client_id: bytes
    previous_id: bytes
    quantity: int
    price: int | None
    post_only: bool = False
    key: bytes | None = None  # None leaves these three as they are
    self_trade: SelfTrade | None = None
    marks: Marks | None = None


@final
class Refusal(Record, tag=4):
    """A request that the gateway turned down, on its way to keep its place among the answers."""

    listing: str  # empty if there is nothing to wait for
    order_id: int  # the order whose earlier requests are answered first
    session: str
    client_id: bytes
    kind: RequestKind
    cause: Cause
    text: str
    own_id: int = 0  # given to a refused order; for a cancel or replace, the order that it names
    previous_id: bytes = b""
    symbol: bytes = b""  # these four as the member wrote them
    side: bytes = b""
    quantity: bytes = b""
    price: bytes = b""
    marks: Marks | None = None

    def is_order(self) -> bool:
        return self.kind is RequestKind.ORDER


@final
class Listing(Record, tag=5):
    """Lists a symbol on a book, or changes its rules."""

    listing: str
    model: str
    previous_close: int
    ticks: Bands
    lot: int
    member_priority: bool
    min_delay: int = 0
    max_delay: int = 0
    seed: int = 0
    post_only_minimum: int = 0


@final
class Delist(Record, tag=6):
    listing: str


@final
class Watch(Record, tag=7):
    """Asks for a book's public state, and then its changes. It alters no result."""

    listing: str


Request = Order | Cancel | Replace | Refusal
Command = Request | Listing | Delist | Watch
