"""The rules once more, as plainly as they can be put: one list of orders, sorted at every step."""

from support.naive.market import NaiveMarket, unexplained

__all__ = ["NaiveMarket", "unexplained"]
