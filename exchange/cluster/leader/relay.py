"""Accepts a member's connection that another gateway's process relays to this one."""

import asyncio
import socket

from msgspec import msgpack
from nats.aio.msg import Msg

from exchange.cluster.nats.connection import OUTAGE, NatsConnection
from exchange.cluster.nats.tunnel import Tunnel
from exchange.market.record import Record
from exchange.server.sockets import FixSocket


class RelayRequest(Record):
    """Asks a gateway to take a connection.

    The reply is the address of the gateway's end of the tunnel, or is empty if the gateway cannot
    take the connection now.
    """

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
        nats_connection.warn("cannot take a relayed session", error)
