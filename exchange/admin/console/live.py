"""The console's WebSocket. The page asks for each frame, so nothing queues for a slow one."""

import asyncio
from collections.abc import Callable

from fastapi import HTTPException, WebSocket, WebSocketDisconnect
from msgspec import DecodeError, Struct, json

from exchange.admin.console.frames import Viewer
from exchange.admin.controls import Controls

_TOKEN_SECONDS = 5
_FRAME_SECONDS = 0.2
_GOING_AWAY = 1001
_POLICY_VIOLATION = 1008


class _Request(Struct):
    token: str
    listing: str = ""
    filter: str = ""


async def serve(socket: WebSocket, at: Controls, is_right: Callable[[str], bool]) -> None:
    """A browser cannot set a header here, and a URL may be logged, so messages bear the token."""
    await socket.accept()
    try:
        await socket.close(*await _converse(socket, at, is_right))
    except WebSocketDisconnect:
        return  # the page was closed


async def _converse(
    socket: WebSocket, at: Controls, is_right: Callable[[str], bool]
) -> tuple[int, str]:
    viewer = Viewer(at.venue)
    try:
        request = await asyncio.wait_for(_receive(socket), _TOKEN_SECONDS)
        while is_right(request.token):
            at.note_audience()
            async with at.pace.turn():
                with at.acting():
                    shown = viewer.frame(request.listing, request.filter)
                notice = at.noticeboard.notice
                frame = json.encode(shown | {"certification": notice and notice.model_dump()})
            await socket.send_text(frame.decode())
            await asyncio.sleep(_FRAME_SECONDS)
            request = await _receive(socket)
    except (TimeoutError, DecodeError):
        return _POLICY_VIOLATION, "send the token, in JSON"
    except HTTPException as stopped:
        return _GOING_AWAY, stopped.detail
    return _POLICY_VIOLATION, "the token is wrong"


async def _receive(socket: WebSocket) -> _Request:
    message = await socket.receive()
    if message["type"] == "websocket.disconnect":
        raise WebSocketDisconnect
    return json.decode(message.get("text") or "", type=_Request)
