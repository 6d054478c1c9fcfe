"""Lets each route declare which of a cluster's nodes answer it. A single venue ignores this."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple, TypeVar

Endpoint = TypeVar("Endpoint", bound=Callable[..., object])


class Nodes(Enum):
    SHARDS = auto()
    GATEWAYS = auto()
    ALL = auto()


class Ask(Enum):
    """How a cluster sends a request to its nodes, and makes one answer of theirs."""

    FIRST = auto()  # ask only the first node, because any would give the same answer
    OWNER = auto()  # use the answer of the node that owns the subject; the others answer 404
    EVERY = auto()  # every node must carry the request out
    JOINED = auto()  # join the nodes' lists into one
    LATEST = auto()  # keep the newest rows of all the nodes' lists
    NEW_ORDER = auto()  # the first node enters the order, and its shard then describes it
    CHANGED_ORDER = auto()  # the order's gateway changes it, and its shard then describes it
    PAGED = auto()  # make one page of orders, by id, from the nodes' pages
    SUMMED = auto()  # every node carries the request out, and their counts are added up
    NEW_SYMBOL = auto()  # ask the shard to which the new symbol will belong


class Destination(NamedTuple):
    nodes: Nodes
    ask: Ask


DESTINATIONS: dict[Callable[..., object], Destination] = {}


def sent_to(nodes: Nodes, ask: Ask) -> Callable[[Endpoint], Endpoint]:
    """Returns a decorator that records a route's destination in `DESTINATIONS`."""

    def declare(endpoint: Endpoint) -> Endpoint:
        DESTINATIONS[endpoint] = Destination(nodes, ask)
        return endpoint

    return declare
