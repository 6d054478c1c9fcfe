"""A slow, plain second implementation of the `mx` model, which keeps no index and no cache."""

from support.naive_mx.market import NaiveMarket
from support.naive_mx.record import outline

__all__ = ["NaiveMarket", "outline"]
