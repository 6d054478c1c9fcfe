"""The console's WebSocket. The page asks for each frame, so none pile up for a slow page."""

import asyncio
from collections.abc import Awaitable, Callable

from fastapi import HTTPException, WebSocket, WebSocketDisconnect
from msgspec import DecodeError, Struct, json

from exchange.admin.console.frames import FrameRequest, Json

_TOKEN_SECONDS = 5
_FRAME_SECONDS = 0.2
_GOING_AWAY = 1001
_POLICY_VIOLATION = 1008

Frames = Callable[[FrameRequest], Awaitable[Json]]


class _Request(Struct):
    token: str
    listing: str = ""
    filter: str = ""


async def serve(socket: WebSocket, frames: Frames, is_right: Callable[[str], bool]) -> None:
    """Sends a frame for each request, until the page closes or sends a wrong token.

    Each request carries the token, because a browser cannot set a header on a WebSocket and a URL
    may be logged.
    """
    await socket.accept()
    try:
        await socket.close(*await _send_frames(socket, frames, is_right))
    except WebSocketDisconnect:
        return  # the page was closed


async def _send_frames(
    socket: WebSocket, frames: Frames, is_right: Callable[[str], bool]
) -> tuple[int, str]:
    """Returns the code and the reason with which to close the socket."""
    wanted = FrameRequest()
    try:
        request = await asyncio.wait_for(_receive(socket), _TOKEN_SECONDS)
        while is_right(request.token):
            wanted.listing, wanted.filter = request.listing, request.filter
            frame = await frames(wanted)
            if isinstance(book := frame["book"], dict):
                wanted.tape, wanted.told = book["key"], book.pop("told")
            await socket.send_text(json.encode(frame).decode())
            await asyncio.sleep(_FRAME_SECONDS)
            request = await _receive(socket)
    except (TimeoutError, DecodeError, RecursionError):  # the last is for JSON nested too deeply
        return _POLICY_VIOLATION, "send the token, in JSON"
    except HTTPException as stopped:
        return _GOING_AWAY, stopped.detail
    return _POLICY_VIOLATION, "the token is wrong"


async def _receive(socket: WebSocket) -> _Request:
    message = await socket.receive()
    if message["type"] == "websocket.disconnect":
        raise WebSocketDisconnect
    return json.decode(message.get("text") or "", type=_Request)
