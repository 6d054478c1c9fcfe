"""A FIX client on asyncio, tested against the `venue` fixture. It needs pytest-asyncio."""

import asyncio
from datetime import UTC, datetime
from itertools import count

import pytest
import pytest_asyncio


class Engine:
    """It stands for your own engine, and does just enough to log on and trade."""

    def __init__(self, comp_id, target):
        self._comp_ids = {49: comp_id, 56: target}
        self._numbers = count(1)

    async def log_on(self, host, port):
        self._reader, self._writer = await asyncio.open_connection(host, port)
        await self.send("A", {98: 0, 108: 30})
        assert (await self.receive())[35] == "A"

    async def buy(self, cl_ord_id, size, symbol, price):
        terms = {55: symbol, 54: 1, 38: size, 40: 2, 44: price}
        await self.send("D", {11: cl_ord_id, **terms, 60: _now()})

    async def send(self, msg_type, fields):
        header = {35: msg_type, **self._comp_ids, 34: next(self._numbers), 52: _now()}
        body = "".join(f"{tag}={value}\x01" for tag, value in (header | fields).items()).encode()
        message = b"8=FIX.4.4\x019=%d\x01%b" % (len(body), body)
        self._writer.write(b"%b10=%03d\x01" % (message, sum(message) % 256))
        await self._writer.drain()

    async def receive(self):
        async with asyncio.timeout(10):
            message = await self._reader.readuntil(b"\x0110=")
            message += await self._reader.readuntil(b"\x01")
        fields = (each.split("=", 1) for each in message.decode().split("\x01")[:-1])
        return {int(tag): value for tag, value in fields}

    async def close(self):
        self._writer.close()
        await self._writer.wait_closed()


def _now():
    return f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"


@pytest_asyncio.fixture
async def engine(venue):
    engine = Engine("MINE", venue.comp_id)
    await engine.log_on(venue.host, venue.fix_port)
    yield engine
    await engine.close()


@pytest.mark.asyncio
async def test_my_bid_rests_and_then_fills(venue, engine):
    await engine.buy("first", 100, "ABC", "50.00")
    assert (await engine.receive())[150] == "0"  # New
    venue.connect("OTHER").sell(100, "ABC")
    fill = await engine.receive()
    assert (fill[150], fill[32], float(fill[31])) == ("F", "100", 50.00)
