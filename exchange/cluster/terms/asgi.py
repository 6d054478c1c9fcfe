"""Hands a call to the venue's own HTTP application."""

from fastapi import FastAPI
from starlette.types import Message

from exchange.cluster.transport.calls import Call


async def call_app(app: FastAPI, call: Call, token: str) -> tuple[int, str, bytes]:
    """Returns the status, the content type and the body."""
    headers = {"authorization": f"Bearer {token}", "content-type": "application/json"}
    headers["host"] = call.host or "localhost"
    scope = {
        "type": "http",
        "http_version": "1.1",
        "scheme": "http",
        "method": call.method,
        "path": call.path,
        "query_string": call.query,
        "headers": [(name.encode(), value.encode()) for name, value in headers.items()],
    }
    sent: list[Message] = []

    async def receive() -> Message:
        return {"type": "http.request", "body": call.body}

    async def send(message: Message) -> None:
        sent.append(message)

    await app(scope, receive, send)
    start, *parts = sent
    content_type = dict(start["headers"]).get(b"content-type", b"application/json")
    return start["status"], content_type.decode(), b"".join(part["body"] for part in parts)
