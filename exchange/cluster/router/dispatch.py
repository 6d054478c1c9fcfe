"""Sends each API request to the nodes that can answer it, and merges their responses."""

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
from exchange.cluster.nats.api_requests import ApiRequest, ApiResponse, ask, error_response
from exchange.cluster.nats.connection import TAKEOVER_SECONDS, NatsConnection

_Handler = Callable[[list[Node], ApiRequest], Awaitable[ApiResponse]]

_DEFAULT_LIMIT = 50


class _NewSymbol(Struct):
    symbol: str
    books: list[str]


class Dispatcher:
    def __init__(self, nats_connection: NatsConnection) -> None:
        self._nats_connection = nats_connection
        shards, gateways = nats_connection.layout.shards, nats_connection.layout.gateways
        self._nodes = {Nodes.SHARDS: shards, Nodes.GATEWAYS: gateways, Nodes.ALL: shards + gateways}
        self._handlers: dict[Ask, _Handler] = {
            Ask.FIRST: self._from_first,
            Ask.OWNER: self._from_owner,
            Ask.EVERY: self._from_all,
            Ask.JOINED: self._joined,
            Ask.LATEST: self._latest,
            Ask.NEW_ORDER: self._enter_order,
            Ask.CHANGED_ORDER: self._change_order,
            Ask.PAGED: self._paged,
            Ask.SUMMED: self._summed,
            Ask.NEW_SYMBOL: self._list_symbol,
        }
        self._routes = [(route, DESTINATIONS[route.endpoint]) for route in api_routes()]

    async def answer(self, request: ApiRequest) -> ApiResponse:
        nodes, how = self._destination_of(request)
        return await self._handlers[how](self._nodes[nodes], request)

    async def ask_available(
        self, nodes: list[Node], request: ApiRequest
    ) -> dict[Node, ApiResponse]:
        """Returns the successful responses, without waiting for any node to be taken over."""
        asked = {
            node: asyncio.create_task(ask(self._nats_connection, node, request, 0))
            for node in nodes
        }
        await asyncio.wait(asked.values(), timeout=TAKEOVER_SECONDS)
        done = {node: task.result() for node, task in asked.items() if not task.cancel()}
        return {node: answer for node, answer in done.items() if answer.status == 200}

    def _destination_of(self, request: ApiRequest) -> Destination:
        """An unknown route goes to the first gateway, since any node can say that it is unknown."""
        path = request.path.removeprefix("/api")
        for route, destination in self._routes:
            if request.method in (route.methods or ()) and route.path_regex.match(path):
                return destination
        return Destination(Nodes.GATEWAYS, Ask.FIRST)

    async def _from_first(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        return await self._ask(nodes[0], request)

    async def _ask(self, node: Node, request: ApiRequest) -> ApiResponse:
        """A change on a shard takes effect once the gateways have applied it, so this waits."""
        nats_connection = self._nats_connection
        answer = await ask(nats_connection, node, request, nats_connection.lease + TAKEOVER_SECONDS)
        if node.is_shard and request.method != "GET" and answer.status < 300:
            hear = ApiRequest("HEAR", "", body=json.encode([node.number, answer.seq]))
            await self.ask_available(nats_connection.layout.gateways, hear)
        return answer

    async def _from_owner(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        """Asks every node. All but the owner will answer that they know of no such thing."""
        asked = [asyncio.create_task(self._ask(node, request)) for node in nodes]
        try:
            for each in asyncio.as_completed(asked):
                if (answer := await each).status not in (404, 503):
                    return answer
            return max((task.result() for task in asked), key=lambda each: each.status)
        finally:
            for task in asked:
                task.cancel()

    async def _from_all(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        """Asks every node.

        If one was unreachable, the client must repeat the request, and the nodes that have carried
        it out may then reject it.
        """
        answers = await asyncio.gather(*(self._ask(node, request) for node in nodes))
        return min(
            answers, key=lambda each: (each.status != 503, each.status >= 300, each.status == 404)
        )

    async def _gather(self, nodes: list[Node], request: ApiRequest) -> list[Any] | ApiResponse:
        answers = await asyncio.gather(*(self._ask(node, request) for node in nodes))
        rejected = [answer for answer in answers if answer.status != 200]
        return rejected[0] if rejected else [answer.json() for answer in answers]

    async def _joined(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        if isinstance(parts := await self._gather(nodes, request), ApiResponse):
            return parts
        rows = [row for part in parts for row in part]
        rows.sort(key=lambda row: row.get("time", ""), reverse=True)
        return ApiResponse(200, json.encode(rows))

    async def _latest(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        """Merges the newest rows.

        It drops `since` and `until`, because journal positions mean nothing across nodes.
        """
        query = re.sub(rb"(^|&)(since|until)=[^&]*", b"", request.query)
        parts = await self._gather(nodes, replace(request, query=query))
        if isinstance(parts, ApiResponse):
            return parts
        name = request.path.rpartition("/")[2]
        rows = sorted((row for part in parts for row in part[name]), key=_time, reverse=True)
        complete = all(part["complete"] for part in parts)
        return ApiResponse(200, json.encode({name: rows[: _limit(query)], "complete": complete}))

    async def _gather_known(
        self, nodes: list[Node], request: ApiRequest
    ) -> list[Any] | ApiResponse:
        """Leaves out a node that does not know what a filter names, unless no node knows it."""
        answers = await asyncio.gather(*(self._ask(node, request) for node in nodes))
        known = [answer for answer in answers if answer.status != 404] or answers
        rejected = [answer for answer in known if answer.status != 200]
        return rejected[0] if rejected else [answer.json() for answer in known]

    async def _paged(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        if isinstance(parts := await self._gather_known(nodes, request), ApiResponse):
            return parts
        rows = sorted((row for part in parts for row in part["orders"]), key=lambda row: row["id"])
        page, total = rows[: _limit(request.query)], sum(part["total"] for part in parts)
        has_more = len(rows) > len(page) or any(part["next"] for part in parts)
        last = page[-1]["id"] if has_more else None
        return ApiResponse(200, json.encode({"orders": page, "total": total, "next": last}))

    async def _summed(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        if isinstance(parts := await self._gather_known(nodes, request), ApiResponse):
            return parts
        sums = {key: sum(part[key] for part in parts) for key in parts[0]}
        return ApiResponse(200, json.encode(sums))

    async def _enter_order(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        entered = await self._from_first(nodes, replace(request, path="/api/console/orders"))
        return await self._describe_order(entered)

    async def _change_order(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        path = "/api/console" + request.path.removeprefix("/api")
        return await self._describe_order(
            await self._from_owner(nodes, replace(request, path=path))
        )

    async def _describe_order(self, order_id: ApiResponse) -> ApiResponse:
        if order_id.status != 200:
            return order_id
        history = await self.answer(ApiRequest("GET", f"/api/orders/{order_id.json()}"))
        if history.status != 200:
            return history
        return ApiResponse(200, json.encode(history.json()["order"]))

    async def _list_symbol(self, nodes: list[Node], request: ApiRequest) -> ApiResponse:
        try:
            named = json.decode(request.body, type=_NewSymbol)
        except (DecodeError, UnicodeDecodeError, RecursionError):
            return await self._ask(nodes[0], request)  # that node explains what is wrong with it
        parts = await self._gather(nodes, ApiRequest("GET", request.path))
        if isinstance(parts, ApiResponse):
            return parts
        if any(row["symbol"] == named.symbol for part in parts for row in part):
            return error_response(409, f"{named.symbol} is already listed")
        shard = self._nats_connection.layout.shard_of(named.symbol, "".join(named.books[:1]))
        listed = await self._ask(shard, request)
        if listed.status >= 300 or parts[nodes.index(shard)]:
            return listed
        return await self._extend_venue_halt(shard, [row for part in parts for row in part], listed)

    async def _extend_venue_halt(
        self, shard: Node, others: list[dict[str, str]], listed: ApiResponse
    ) -> ApiResponse:
        """Only listings record a halt, so a shard that had none must be told of the venue's."""
        for other in others[:1]:
            path = f"/api/books/{other['book']}/{other['symbol']}"
            book = await self.answer(ApiRequest("GET", path))
            for halt in book.json().get("halts", []) if book.status == 200 else []:
                if halt["reason"] == "venue":
                    body = json.encode({"full": halt["full"]})
                    return await self._ask(shard, ApiRequest("POST", "/api/venue/halt", body=body))
        return listed


def _limit(query: bytes) -> int:
    # Decode it first, since `parse_qs` takes bytes to be ASCII even once they are unquoted.
    return int(float(parse_qs(query.decode("latin-1")).get("limit", [_DEFAULT_LIMIT])[-1]))


def _time(row: dict[str, str]) -> str:
    return row["time"]
