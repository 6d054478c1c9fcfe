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
    FIRST = auto()  # any would give the same answer
    OWNER = auto()  # the others answer 404
    EVERY = auto()  # each must carry it out
    JOINED = auto()  # their lists make one
    LATEST = auto()  # the newest rows of their lists
    NEW_ORDER = auto()  # the first enters it, and its shard then describes it
    NEW_SYMBOL = auto()  # the one that the symbol's name chooses


class Destination(NamedTuple):
    nodes: Nodes
    ask: Ask


DESTINATIONS: dict[Callable[..., object], Destination] = {}


def sent_to(nodes: Nodes, ask: Ask) -> Callable[[Endpoint], Endpoint]:
    def declare(endpoint: Endpoint) -> Endpoint:
        DESTINATIONS[endpoint] = Destination(nodes, ask)
        return endpoint

    return declare
