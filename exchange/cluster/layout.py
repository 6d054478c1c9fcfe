"""Assigns each symbol to a shard, and each session to a gateway."""

from typing import NamedTuple
from zlib import crc32

from exchange.config.internal_sessions import INTERNAL_SESSIONS
from exchange.config.schema import Config
from exchange.journal.entries import NodeAssignment


class Node(NamedTuple):
    """A shard or a gateway. One process leads it at a time, and others stand by."""

    is_shard: bool
    number: int

    def __str__(self) -> str:
        return f"{'shard' if self.is_shard else 'gateway'}-{self.number}"


class Layout:
    def __init__(self, config: Config) -> None:
        self.shards = [Node(True, number) for number in range(config.venue.shards)]
        self.gateways = [Node(False, number) for number in range(config.cluster.gateways)]
        self._config = config
        self._members = {each.comp_id: each.member for each in config.sessions}
        self._derivatives = {book.id for book in config.books if book.model == "mx"}
        self._underlyings = {each.underlying for each in config.products if each.underlying}

    def shard_of(self, symbol: str, book: str) -> Node:
        """An option class waits for its underlying's first trade, so the two share a shard."""
        is_contract = book in self._derivatives
        if symbol in self._underlyings or (is_contract and self._underlyings):
            return self.shards[0]
        return self.shards[crc32((book if is_contract else symbol).encode()) % len(self.shards)]

    def gateway_of(self, comp_id: str) -> Node:
        """A member's sessions share a gateway, because bundles and drop copies span them."""
        if comp_id in INTERNAL_SESSIONS:
            return self.gateways[0]
        number = self._members.get(comp_id, crc32(comp_id.encode()))
        return self.gateways[number % len(self.gateways)]

    def assignment(self, node: Node) -> NodeAssignment:
        return NodeAssignment(node.is_shard, node.number, len(self.shards), len(self.gateways))

    def config_for(self, node: Node) -> Config:
        """A node's own files need no flush, because NATS keeps the journal through a power loss."""
        config = self._config
        own = [
            each
            for each in config.instruments
            if not node.is_shard or self.shard_of(each.symbol, each.books[0]) == node
        ]
        venue = config.venue.model_copy(update={"shards": 1})
        journal = config.journal.model_copy(update={"sync": "os"})
        return config.model_copy(update={"instruments": own, "venue": venue, "journal": journal})

    def describe(self) -> str:
        """Describes the settings that must never change, since orders and sessions cannot move."""
        counts = f"venue.shards = {len(self.shards)}, cluster.gateways = {len(self.gateways)}"
        if self._underlyings and len(self.shards) > 1:
            return f"{counts}, and the underlyings {' '.join(sorted(self._underlyings))}"
        return counts
