"""Turns an order's parameters into the FIX fields of a new order, a replace or a cancel."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exchange.client.initiator import Fields
from exchange.fix import tag

SIDES = {"buy": "1", "sell": "2", "sell_short": "5"}
DURATIONS = {"day": "0", "gtc": "1", "ioc": "3", "fok": "4", "gtd": "6"}
DURATIONS |= {"on_open": "2", "on_close": "7"}
ENDED = frozenset("248C")  # the OrdStatus values for filled, cancelled, rejected and expired


@dataclass(frozen=True)
class OrderParams:
    symbol: str
    side: str
    quantity: int
    price: str | None = None  # None for a market order
    book: str | None = None
    duration: str = "day"
    post_only: bool = False
    display: int | None = None
    tags: Mapping[int, object] = field(default_factory=dict)  # these override the other fields

    def __post_init__(self) -> None:
        for name, word, known in (
            ("side", self.side, SIDES),
            ("duration", self.duration, DURATIONS),
        ):
            if word not in known:
                raise ValueError(f"{name} is {word!r}; choose from {', '.join(known)}")

    def as_order(self, cl_ord_id: str) -> Fields:
        fields = {
            tag.CL_ORD_ID: cl_ord_id,
            tag.HANDL_INST: 1,
            tag.SYMBOL: self.symbol,
            tag.EX_DESTINATION: self.book,
            tag.SIDE: SIDES[self.side],
            tag.ORDER_QTY: self.quantity,
            tag.ORD_TYPE: 1 if self.price is None else 2,
            tag.PRICE: self.price,
            tag.TIME_IN_FORCE: DURATIONS[self.duration],
            tag.EXEC_INST: 6 if self.post_only else None,
            tag.MAX_FLOOR: self.display,
        }
        return {**fields, **self.tags}.items()

    def as_replace(self, cl_ord_id: str, orig_cl_ord_id: str) -> Fields:
        return [*self.as_order(cl_ord_id), (tag.ORIG_CL_ORD_ID, orig_cl_ord_id)]

    def as_cancel(self, cl_ord_id: str, orig_cl_ord_id: str) -> Fields:
        return [
            (tag.CL_ORD_ID, cl_ord_id),
            (tag.ORIG_CL_ORD_ID, orig_cl_ord_id),
            (tag.SYMBOL, self.symbol),
            (tag.SIDE, SIDES[self.side]),
        ]


def mass_cancel(cl_ord_id: str, symbol: str | None = None, book: str | None = None) -> Fields:
    return [
        (tag.CL_ORD_ID, cl_ord_id),
        (tag.MASS_CANCEL_REQUEST_TYPE, 7 if symbol is None else 1),
        (tag.SYMBOL, symbol),
        (tag.SECURITY_EXCHANGE, book),
    ]
