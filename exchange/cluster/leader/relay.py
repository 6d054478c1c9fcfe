"""A member's connection that came to another gateway's process, and is passed on from there."""

import asyncio
import socket

from msgspec import msgpack
from nats.aio.msg import Msg

from exchange.cluster.nats.connection import OUTAGE, NatsConnection
from exchange.cluster.nats.tunnel import Tunnel
from exchange.market.record import Record
from exchange.server.sockets import FixSocket


class RelayRequest(Record):
    """Its answer is the address of the tunnel's other end, or empty for "not now"."""

    tunnel: str
    host: str
    certificate_names: list[str]


async def admit_relayed(
    nats_connection: NatsConnection, message: Msg, fix: FixSocket | None
) -> None:
    try:
        if fix is None:
            await nats_connection.core.publish(message.reply)
            return
        member, tunnel = msgpack.decode(message.data, type=RelayRequest), Tunnel(nats_connection)
        await tunnel.listen()
        loop, (inner, outer) = asyncio.get_running_loop(), socket.socketpair()
        await loop.connect_accepted_socket(lambda: tunnel, outer)
        await loop.connect_accepted_socket(lambda: fix, inner)
        fix.host, fix.certificate_names = member.host, member.certificate_names
        await nats_connection.core.publish(message.reply, tunnel.address.encode())
        await tunnel.run(member.tunnel)
    except OUTAGE as error:
        nats_connection.complain("cannot take a relayed session", error)
