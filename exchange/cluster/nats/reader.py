"""Reads a stream in order.

The reader keeps its own position, so it acknowledges nothing and NATS redelivers nothing.
"""

from enum import Enum

import nats.errors
from nats.aio.subscription import Subscription
from nats.js.api import AckPolicy, ConsumerConfig, DeliverPolicy
from nats.js.errors import NotFoundError

from exchange.cluster.nats.connection import OUTAGE, NatsConnection
from exchange.journal.errors import DataError

_QUIET_SECONDS = 0.25
_MAX_SHORT_CHECKS = 40  # a stream may seem too short this often, since a server may lag


class StreamGap(DataError):
    """NATS has lost or damaged something that it had acknowledged."""

    def __init__(self, stream: str, problem: str) -> None:
        super().__init__(f"NATS has lost data in the stream {stream}: {problem}")


class ReadStatus(Enum):
    IDLE = "the stream has nothing more"
    OUTAGE = "the stream cannot be reached"
    TRIMMED = "the next messages have been trimmed away"


class StreamReader:
    def __init__(self, nats_connection: NatsConnection, stream: str, seq: int) -> None:
        self.stream = stream
        self.seq = seq  # of the last message that was read
        self._nats_connection = nats_connection
        self._subscription: Subscription | None = None
        self._was_behind = False
        self._short_checks = 0

    async def next(self) -> bytes | ReadStatus:
        """Skips any message that has been deleted. The caller's own checks find such a gap."""
        try:
            while (found := await self._receive()) is None:
                continue
        except OUTAGE as error:
            await self.close()
            await self._nats_connection.back_off(f"cannot read {self.stream}", error)
            return ReadStatus.OUTAGE
        return found

    async def close(self) -> None:
        """Unsubscribes. The server removes the consumer by itself once nobody listens."""
        subscription, self._subscription = self._subscription, None
        if subscription is not None and not self._nats_connection.core.is_closed:
            try:
                await subscription.unsubscribe()
            except OUTAGE as error:
                self._nats_connection.warn(f"cannot stop reading {self.stream}", error)

    async def _receive(self) -> bytes | ReadStatus | None:
        subscription = self._subscription or await self._subscribe()
        try:
            message = await subscription.next_msg(_QUIET_SECONDS)
        except nats.errors.TimeoutError:
            return await self._check_stream()
        if not message.data:  # a heartbeat, or flow control, which wants an answer
            if answer_to := message.reply or (message.headers or {}).get("Nats-Consumer-Stalled"):
                await self._nats_connection.core.publish(answer_to)
            return None
        seq = message.metadata.sequence.stream
        if seq > self.seq + 1:
            return await self._fetch()
        if seq <= self.seq:
            return None
        self.seq, self._was_behind, self._short_checks = seq, False, 0
        return message.data

    async def _subscribe(self) -> Subscription:
        inbox = self._nats_connection.core.new_inbox()
        # A leader that is stopping may close this reader meanwhile, and only then cancel its task.
        subscription = self._subscription = await self._nats_connection.core.subscribe(inbox)
        consumer = ConsumerConfig(
            deliver_subject=inbox,
            deliver_policy=DeliverPolicy.BY_START_SEQUENCE,
            opt_start_seq=self.seq + 1,
            ack_policy=AckPolicy.NONE,
            flow_control=True,
            idle_heartbeat=5,
            inactive_threshold=10,
            num_replicas=1,
            mem_storage=True,
        )
        await self._nats_connection.streams.add_consumer(self.stream, consumer)
        return subscription

    async def _check_stream(self) -> bytes | ReadStatus | None:
        """Checks the stream after a silence, since the consumer may have died with its server."""
        last = (await self._nats_connection.streams.stream_info(self.stream)).state.last_seq
        was_behind, self._was_behind = self._was_behind, last > self.seq
        self._short_checks = self._short_checks + 1 if last < self.seq else 0
        if self._short_checks > _MAX_SHORT_CHECKS:
            raise StreamGap(self.stream, f"it ends at message {last}, but had {self.seq}")
        if last > self.seq:
            return await self._fetch() if was_behind else None
        return ReadStatus.IDLE if last == self.seq else ReadStatus.OUTAGE

    async def _fetch(self) -> bytes | ReadStatus | None:
        """Asks the stream's leader for the next message, and starts a new consumer after it."""
        await self.close()
        self._was_behind = False
        try:
            message = await self._nats_connection.streams.get_msg(self.stream, self.seq + 1)
        except NotFoundError:
            state = (await self._nats_connection.streams.stream_info(self.stream)).state
            if state.first_seq > self.seq + 1:
                self.seq = state.first_seq - 1
                return ReadStatus.TRIMMED
            self.seq += state.last_seq > self.seq
            return None
        self.seq += 1
        return message.data
