"""A cluster's HTTP application. It has the routes of a single venue, and answers from its nodes."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Request, WebSocket
from fastapi.responses import Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, Metric, generate_latest
from prometheus_client.parser import text_string_to_metric_families
from prometheus_client.registry import Collector

from exchange.admin.auth import TokenAuth
from exchange.admin.console import live, page
from exchange.admin.console.frames import LISTINGS, FrameRequest, Json
from exchange.admin.faults import ContainFaults
from exchange.cluster.layout import Layout, Node
from exchange.cluster.nats.api_requests import ApiRequest, ApiResponse
from exchange.cluster.nats.connection import NatsConnection
from exchange.cluster.router.dispatch import Dispatcher


def create_router_app(nats_connection: NatsConnection, token: str) -> FastAPI:
    auth, dispatcher, layout = TokenAuth(token), Dispatcher(nats_connection), nats_connection.layout
    app = FastAPI(openapi_url=None)
    api = APIRouter(dependencies=[Depends(auth.check)])

    async def forward(request: Request) -> Response:
        where = (request.method, request.scope["path"], request.scope["query_string"])
        forwarded = ApiRequest(*where, await request.body(), request.headers.get("host", ""))
        answer = await dispatcher.answer(forwarded)
        return Response(answer.body, answer.status, media_type=answer.content_type)

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        if away := await unavailable_nodes(dispatcher, layout):
            raise HTTPException(503, f"no process is ready to serve {', '.join(map(str, away))}")
        return {"status": "ok"}

    @app.get("/metrics")
    async def metrics() -> Response:
        nodes = layout.shards + layout.gateways
        answers = await dispatcher.ask_available(nodes, ApiRequest("GET", "/metrics"))
        return Response(generate_latest(_Labelled(answers)), media_type=CONTENT_TYPE_PLAIN_0_0_4)

    @app.websocket("/live")
    async def console_feed(socket: WebSocket) -> None:
        await live.serve(socket, partial(_frame, dispatcher, layout), auth.is_right)

    api.add_api_route("/api/{route:path}", forward, methods=["GET", "PUT", "POST", "DELETE"])
    app.add_api_route("/openapi.json", forward)
    app.include_router(api)
    app.add_middleware(ContainFaults)
    app.include_router(page.router)
    return app


async def unavailable_nodes(dispatcher: Dispatcher, layout: Layout) -> list[Node]:
    nodes = layout.shards + layout.gateways
    up = await dispatcher.ask_available(nodes, ApiRequest("GET", "/healthz"))
    return [node for node in nodes if node not in up]


async def _frame(dispatcher: Dispatcher, layout: Layout, request: FrameRequest) -> Json:
    forwarded = ApiRequest("POST", "/api/console/frame", body=request.model_dump_json().encode())
    answers = await dispatcher.ask_available(layout.shards + layout.gateways, forwarded)
    frames: list[dict[str, Any]] = [answer.json() for answer in answers.values()]
    if not frames:
        raise HTTPException(503, "no node answers")
    listings = [each for frame in frames for each in frame["listings"]]
    books = [frame["book"] for frame in frames if frame["book"]]
    books.sort(key=lambda book: book["key"] != request.listing)
    return frames[0] | {
        "clustered": True,
        "position": sum(frame["position"] for frame in frames),
        "refusals": sum(frame["refusals"] for frame in frames),
        "listings": listings[:LISTINGS],
        "more": sum(frame["more"] for frame in frames) + len(listings[LISTINGS:]),
        "book": next(iter(books), None),
    }


class _Labelled(Collector):
    """Merges the nodes' metrics, and labels each sample with the name of its node."""

    def __init__(self, answers: dict[Node, ApiResponse]) -> None:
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
