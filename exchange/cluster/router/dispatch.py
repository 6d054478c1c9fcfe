"""Sends each call of the API to the nodes that can answer it, and makes one answer of theirs."""

import asyncio
import re
from collections.abc import Awaitable, Callable
from typing import Any
from urllib.parse import parse_qs

from msgspec import DecodeError, Struct, json
from msgspec.structs import replace

from exchange.admin.api import api_routes
from exchange.admin.destinations import DESTINATIONS, Ask, Destination, Nodes
from exchange.cluster.layout import Node
from exchange.cluster.nats.api_requests import Answer, Call, ask, refusal
from exchange.cluster.nats.connection import TAKEOVER_SECONDS, Link

_Way = Callable[[list[Node], Call], Awaitable[Answer]]

_USUAL_LIMIT = 50


class _Named(Struct):
    symbol: str
    books: list[str]


class Dispatcher:
    def __init__(self, link: Link) -> None:
        self._link = link
        shards, gateways = link.layout.shards, link.layout.gateways
        self._nodes = {Nodes.SHARDS: shards, Nodes.GATEWAYS: gateways, Nodes.ALL: shards + gateways}
        self._ways: dict[Ask, _Way] = {
            Ask.FIRST: self._from_first,
            Ask.OWNER: self._from_owner,
            Ask.EVERY: self._from_all,
            Ask.JOINED: self._joined,
            Ask.LATEST: self._latest,
            Ask.NEW_ORDER: self._enter_order,
            Ask.NEW_SYMBOL: self._list_symbol,
        }
        self._routes = [(route, DESTINATIONS[route.endpoint]) for route in api_routes()]

    async def answer(self, call: Call) -> Answer:
        nodes, way = self._destination_of(call)
        return await self._ways[way](self._nodes[nodes], call)

    async def from_those_up(self, nodes: list[Node], call: Call) -> dict[Node, Answer]:
        """It does not wait for a takeover."""
        asked = {node: asyncio.create_task(ask(self._link, node, call, 0)) for node in nodes}
        await asyncio.wait(asked.values(), timeout=TAKEOVER_SECONDS)
        done = {node: task.result() for node, task in asked.items() if not task.cancel()}
        return {node: answer for node, answer in done.items() if answer.status == 200}

    def _destination_of(self, call: Call) -> Destination:
        """Any node can say that there is no such route."""
        path = call.path.removeprefix("/api")
        for route, destination in self._routes:
            if call.method in (route.methods or ()) and route.path_regex.match(path):
                return destination
        return Destination(Nodes.GATEWAYS, Ask.FIRST)

    async def _from_first(self, nodes: list[Node], call: Call) -> Answer:
        return await self._ask(nodes[0], call)

    async def _ask(self, node: Node, call: Call) -> Answer:
        """What a shard has done has taken effect once the gateways have heard of it."""
        link = self._link
        answer = await ask(link, node, call, link.lease + TAKEOVER_SECONDS)
        if node.is_shard and call.method != "GET" and answer.status < 300:
            hear = Call("HEAR", "", body=json.encode([node.number, answer.seq]))
            await self.from_those_up(link.layout.gateways, hear)
        return answer

    async def _from_owner(self, nodes: list[Node], call: Call) -> Answer:
        """All but one will say that they know of no such thing."""
        asked = [asyncio.create_task(self._ask(node, call)) for node in nodes]
        try:
            for each in asyncio.as_completed(asked):
                if (answer := await each).status not in (404, 503):
                    return answer
            return max((task.result() for task in asked), key=lambda each: each.status)
        finally:
            for task in asked:
                task.cancel()

    async def _from_all(self, nodes: list[Node], call: Call) -> Answer:
        """If one was away, the call is to be made again; those that did it may then refuse."""
        answers = await asyncio.gather(*(self._ask(node, call) for node in nodes))
        return min(
            answers, key=lambda each: (each.status != 503, each.status >= 300, each.status == 404)
        )

    async def _gather(self, nodes: list[Node], call: Call) -> list[Any] | Answer:
        answers = await asyncio.gather(*(self._ask(node, call) for node in nodes))
        refused = [answer for answer in answers if answer.status != 200]
        return refused[0] if refused else [answer.json() for answer in answers]

    async def _joined(self, nodes: list[Node], call: Call) -> Answer:
        if isinstance(parts := await self._gather(nodes, call), Answer):
            return parts
        rows = [row for part in parts for row in part]
        rows.sort(key=lambda row: row.get("time", ""), reverse=True)
        return Answer(200, json.encode(rows))

    async def _latest(self, nodes: list[Node], call: Call) -> Answer:
        """Positions in a journal mean nothing across nodes."""
        query = re.sub(rb"(^|&)(since|until)=[^&]*", b"", call.query)
        if isinstance(parts := await self._gather(nodes, replace(call, query=query)), Answer):
            return parts
        name = call.path.rpartition("/")[2]
        # As text, since `parse_qs` takes bytes to be ASCII even once they are unquoted.
        limit = int(float(parse_qs(query.decode("latin-1")).get("limit", [_USUAL_LIMIT])[-1]))
        rows = sorted((row for part in parts for row in part[name]), key=_time, reverse=True)
        complete = all(part["complete"] for part in parts)
        return Answer(200, json.encode({name: rows[:limit], "complete": complete}))

    async def _enter_order(self, nodes: list[Node], call: Call) -> Answer:
        entered = await self._from_first(nodes, replace(call, path="/api/console/orders"))
        if entered.status != 200:
            return entered
        story = await self.answer(Call("GET", f"/api/orders/{entered.json()}"))
        return Answer(200, json.encode(story.json()["order"])) if story.status == 200 else story

    async def _list_symbol(self, nodes: list[Node], call: Call) -> Answer:
        try:
            named = json.decode(call.body, type=_Named)
        except (DecodeError, UnicodeDecodeError, RecursionError):
            return await self._ask(nodes[0], call)  # which says what is wrong with it
        if isinstance(parts := await self._gather(nodes, Call("GET", call.path)), Answer):
            return parts
        if any(row["symbol"] == named.symbol for part in parts for row in part):
            return refusal(409, f"{named.symbol} is already listed")
        return await self._ask(
            self._link.layout.shard_of(named.symbol, "".join(named.books[:1])), call
        )


def _time(row: dict[str, str]) -> str:
    return row["time"]
