"""A disk and a socket that exist only in memory."""

from itertools import count


class Crash(BaseException):
    """The process dies here."""


class MemoryDisk:
    def __init__(self):
        self.files = {}
        self.synced = {}
        self.fault = None  # called with (name, data) in place of the next append
        self._modified = {}
        self._ticks = count()

    def copy(self):
        twin = MemoryDisk()
        twin.files = {name: bytearray(data) for name, data in self.files.items()}
        twin._modified, twin._ticks = dict(self._modified), self._ticks
        return twin

    def flip(self, name, offset):
        self.files[name][offset] ^= 0x10
        self._touch(name)

    def lose_power(self, rng):
        """Whatever was not synced may be gone."""
        for name, data in self.files.items():
            del data[rng.randint(self.synced.get(name, 0), len(data)) :]

    def path(self, name):
        return f"data/{name}"

    def names(self):
        return sorted(self.files)

    def size(self, name):
        return len(self.files[name])

    def modified(self, name):
        return self._modified[name]

    def read(self, name, offset, size):
        return bytes(self.files[name][offset : offset + size])

    def append(self, name, data):
        fault, self.fault = self.fault, None
        if fault:
            fault(name, data)
        self.files.setdefault(name, bytearray()).extend(data)
        self._touch(name)

    def sync(self, name):
        self.synced[name] = len(self.files[name])

    def truncate(self, name, size):
        del self.files[name][size:]

    def publish(self, name, parts):
        self.files[name] = bytearray(b"".join(parts))
        self._touch(name)
        self.sync(name)

    def remove(self, name):
        del self.files[name]

    def start_task(self, task):
        task()

    def task_running(self, wait):
        return False

    def _touch(self, name):
        self._modified[name] = next(self._ticks)


class FakeTransport:
    HIGH_WATER = 4096

    def __init__(self, host="127.0.0.1", certificate_names=()):
        self.host = host
        self.certificate_names = list(certificate_names)
        self.connection = None
        self.written = bytearray()
        self.closed = False
        self.reading = True
        self.stalled = False  # the peer has stopped reading
        self.offloaded = []

    def write(self, data):
        assert not self.closed
        self.written += data
        if self.unsent() > self.HIGH_WATER and not self.connection.congested:
            self.connection.on_congestion(True)

    def unsent(self):
        return len(self.written) if self.stalled else 0

    def close(self):
        self.closed = True

    abort = close

    def set_reading(self, reading):
        self.reading = reading

    def offload(self, check, done):
        self.offloaded.append(lambda: done(check()))
