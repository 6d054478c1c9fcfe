"""A cluster's HTTP application. It has the routes of a single venue, and answers from its nodes."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Request, WebSocket
from fastapi.responses import Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, Metric, generate_latest
from prometheus_client.parser import text_string_to_metric_families
from prometheus_client.registry import Collector

from exchange.admin.auth import Guard
from exchange.admin.console import live, page
from exchange.admin.console.frames import LISTINGS, Json, Wish
from exchange.admin.faults import ContainFaults
from exchange.cluster.layout import Layout, Node
from exchange.cluster.nats.api_requests import Answer, Call
from exchange.cluster.nats.connection import Link
from exchange.cluster.router.dispatch import Dispatcher


def create_front(link: Link, token: str) -> FastAPI:
    guard, dispatcher, layout = Guard(token), Dispatcher(link), link.layout
    app = FastAPI(openapi_url=None)
    api = APIRouter(dependencies=[Depends(guard.check)])

    async def forward(request: Request) -> Response:
        where = (request.method, request.scope["path"], request.scope["query_string"])
        call = Call(*where, await request.body(), request.headers.get("host", ""))
        answer = await dispatcher.answer(call)
        return Response(answer.body, answer.status, media_type=answer.content_type)

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        if away := await absent(dispatcher, layout):
            raise HTTPException(503, f"no process is ready to serve {', '.join(map(str, away))}")
        return {"status": "ok"}

    @app.get("/metrics")
    async def metrics() -> Response:
        answers = await dispatcher.from_those_up(
            layout.shards + layout.gateways, Call("GET", "/metrics")
        )
        return Response(generate_latest(_Labelled(answers)), media_type=CONTENT_TYPE_PLAIN_0_0_4)

    @app.websocket("/live")
    async def console_feed(socket: WebSocket) -> None:
        await live.serve(socket, partial(_frame, dispatcher, layout), guard.is_right)

    api.add_api_route("/api/{route:path}", forward, methods=["GET", "PUT", "POST", "DELETE"])
    app.add_api_route("/openapi.json", forward)
    app.include_router(api)
    app.add_middleware(ContainFaults)
    app.include_router(page.router)
    return app


async def absent(dispatcher: Dispatcher, layout: Layout) -> list[Node]:
    nodes = layout.shards + layout.gateways
    up = await dispatcher.from_those_up(nodes, Call("GET", "/healthz"))
    return [node for node in nodes if node not in up]


async def _frame(dispatcher: Dispatcher, layout: Layout, wish: Wish) -> Json:
    call = Call("POST", "/api/console/frame", body=wish.model_dump_json().encode())
    answers = await dispatcher.from_those_up(layout.shards + layout.gateways, call)
    frames: list[dict[str, Any]] = [answer.json() for answer in answers.values()]
    if not frames:
        raise HTTPException(503, "no node answers")
    listings = [each for frame in frames for each in frame["listings"]]
    books = [frame["book"] for frame in frames if frame["book"]]
    books.sort(key=lambda book: book["key"] != wish.listing)
    return frames[0] | {
        "clustered": True,
        "position": sum(frame["position"] for frame in frames),
        "refusals": sum(frame["refusals"] for frame in frames),
        "listings": listings[:LISTINGS],
        "more": sum(frame["more"] for frame in frames) + len(listings[LISTINGS:]),
        "book": next(iter(books), None),
    }


class _Labelled(Collector):
    """Each node's metrics, under its name."""

    def __init__(self, answers: dict[Node, Answer]) -> None:
        self._answers = answers

    def collect(self) -> Iterator[Metric]:
        merged: dict[str, Metric] = {}
        for node, answer in self._answers.items():
            for family in text_string_to_metric_families(answer.body.decode()):
                empty = Metric(family.name, family.documentation, family.type)
                for sample in family.samples:
                    labels = sample.labels | {"node": str(node)}
                    merged.setdefault(family.name, empty).add_sample(
                        sample.name, labels, sample.value
                    )
        return iter(merged.values())
