"""Carries HTTP API requests over NATS to whichever process leads a node.

The sender uses `ask`. The leader receives requests in `serving`, and runs each one through its own
HTTP application with `call_app`.
"""

import asyncio
import zlib
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from time import monotonic
from typing import Any

import nats.errors
from fastapi import FastAPI
from msgspec import json, msgpack
from nats.aio.msg import Msg
from starlette.types import Message

from exchange.cluster.layout import Node
from exchange.cluster.nats.connection import MAX_MESSAGE_BYTES, OUTAGE, NatsConnection
from exchange.market.record import Record

_ANSWER_SECONDS = 15
_RETRY_SECONDS = 0.1


class ApiRequest(Record):
    method: str
    path: str
    query: bytes = b""
    body: bytes = b""
    host: str = ""


class ApiResponse(Record):
    status: int
    body: bytes = b""
    content_type: str = "application/json"
    seq: int = 0  # the request had taken effect by this message of the node's stream

    def json(self) -> Any:
        return json.decode(self.body)


def error_response(status: int, detail: str) -> ApiResponse:
    return ApiResponse(status, json.encode({"detail": detail}))


async def ask(
    nats_connection: NatsConnection, node: Node, request: ApiRequest, timeout: float
) -> ApiResponse:
    """Sends a request to a node's leader.

    It retries only while nobody is listening, so the request is never carried out twice.
    """
    deadline, data = monotonic() + timeout, msgpack.encode(request)
    if len(data) > MAX_MESSAGE_BYTES:
        return error_response(413, "the request is too large")
    while True:
        try:
            subject = nats_connection.name(node, "calls")
            reply = await nats_connection.core.request(subject, data, _ANSWER_SECONDS)
        except nats.errors.NoRespondersError:
            if monotonic() > deadline:
                return error_response(503, f"{node} has no leader, and did not get this request")
            await asyncio.sleep(_RETRY_SECONDS)
        except OUTAGE:
            return error_response(503, f"{node} does not answer; the request may still take effect")
        else:
            return msgpack.decode(zlib.decompress(reply.data), type=ApiResponse)


@asynccontextmanager
async def serving(
    nats_connection: NatsConnection,
    node: Node,
    tasks: asyncio.TaskGroup,
    answer: Callable[[ApiRequest], Awaitable[ApiResponse]],
) -> AsyncIterator[None]:
    """Answers a node's requests. On exit, those still open fail at once instead of timing out."""
    waiting: set[str] = set()  # the reply subjects of the requests that are still open

    async def reply_to(message: Msg) -> None:
        response = await answer(msgpack.decode(message.data, type=ApiRequest))
        if message.reply in waiting:
            waiting.remove(message.reply)
            await _reply(nats_connection, message.reply, response)

    async def on_request(message: Msg) -> None:
        waiting.add(message.reply)
        tasks.create_task(reply_to(message))

    try:
        async with nats_connection.listening(nats_connection.name(node, "calls"), on_request):
            yield
    finally:
        detail = f"{node} lost its leader meanwhile; the request may still take effect"
        gone = error_response(503, detail)
        while waiting:
            await _reply(nats_connection, waiting.pop(), gone)


async def _reply(nats_connection: NatsConnection, inbox: str, answer: ApiResponse) -> None:
    data = zlib.compress(msgpack.encode(answer), 1)
    if len(data) > nats_connection.core.max_payload:
        too_large = error_response(413, "the answer is too large for NATS")
        data = zlib.compress(msgpack.encode(too_large))
    try:
        await nats_connection.core.publish(inbox, data)
    except OUTAGE as error:
        nats_connection.warn("cannot answer a call", error)


async def call_app(app: FastAPI, request: ApiRequest, token: str) -> tuple[int, str, bytes]:
    """Runs a request through `app`, and returns the status, the content type and the body."""
    headers = {"authorization": f"Bearer {token}", "content-type": "application/json"}
    headers["host"] = request.host or "localhost"
    scope = {
        "type": "http",
        "http_version": "1.1",
        "scheme": "http",
        "method": request.method,
        "path": request.path,
        "query_string": request.query,
        "headers": [(name.encode(), value.encode()) for name, value in headers.items()],
    }
    sent: list[Message] = []

    async def receive() -> Message:
        return {"type": "http.request", "body": request.body}

    async def send(message: Message) -> None:
        sent.append(message)

    await app(scope, receive, send)
    start, *parts = sent
    content_type = dict(start["headers"]).get(b"content-type", b"application/json")
    return start["status"], content_type.decode(), b"".join(part["body"] for part in parts)
