"""The venue under test: every market model, intraday auctions, members who listen, and trades."""

import select

from support.montreal import SETTLEMENTS, contracts
from support.wire import take_messages
from support.world import instrument

MONDAY = "2031-03-03"
SHARE_BOOKS = ["MAIN", "ALPHA", "X", "DRK", "ATX"]
LISTINGS = [(book, "ABC", "10.00") for book in SHARE_BOOKS] + [("TSXV", "VEN/U", "10.00")]
LISTINGS += [("MX", symbol, price) for symbol, price in SETTLEMENTS.items()]

_BOOKS = {"ALPHA": "alpha", "X": "alpha-x", "DRK": "alpha-drk", "ATX": "atx", "TSXV": "tsxv"}
_BOOK_KEYS = {"ATX": 'routes_to = "MAIN"\n', "TSXV": 'schedule = "DAY"\nfreeze_percent = 5\n'}
_PRODUCT = ['schedule = "CALLS"', "daily_limit_percent = 50", "block_minimum = 100"]
_PRODUCT += ["index_close_trades = true", 'no_cancel_range = "0.05"']
_SCHEDULES = """
[[schedules]]
id = "DAY"
[[schedules]]
id = "CALLS"
pre_close = "15:55"
auctions = [{ pre_open = "10:55", no_cancel = "10:59", open = "11:00", every_minutes = 60 }]
"""
SETTINGS = {
    "venue": {"clock": "adjustable", "shards": 2},
    "gateway": {"faults": True, "admit_guests": True},
    "journal": {"snapshot_bytes": 100_000},
    "instrument": {"books": SHARE_BOOKS, "odd_lot_dealer": 19},
    "sessions": {
        "A": {"bundle": "desk", "cancel_on_disconnect": True},
        "B": {"fix": "4.2"},
        "C": {"fix": "5.0SP2", "venue_tags": True},
        "A2": {"role": "drop-copy"},
    },
    "more": _SCHEDULES
    + "".join(
        f'[[books]]\nid = "{book}"\nmodel = "{model}"\n{_BOOK_KEYS.get(book, "")}'
        for book, model in (_BOOKS | {"MX": "mx"}).items()
    )
    + instrument("VEN/U", ["TSXV"])
    + contracts("MX", _PRODUCT),
}
# The tags whose values the compiled build writes from 64 bits: prices in millionths, and counts.
_PRICES = {6, 31, 44, 99, 132, 133, 202, 270, 332, 333, 1148, 1149, 1150}
_COUNTS = {14, 32, 34, 36, 38, 111, 151, 231, 271, 387, 561}


class Members:
    """They trade, subscribe to everything, and check the figures that they are sent."""

    def __init__(self, server):
        versions = {"A": "4.4", "B": "4.2", "C": "5.0SP2", "A2": "4.4"}
        a, b, c, _ = clients = [server.logon(name, version=v) for name, v in versions.items()]
        assert server.http("POST", "/api/clock", {"to": f"{MONDAY}T10:00"})[0] == 200
        for number, (book, symbol, price) in enumerate(LISTINGS):
            for client in (b, c):
                client.subscribe(f"m{number}", "01245789", symbols=[symbol])
            for turn in range(3):
                a.order(f"a{number}-{turn}", "buy", 200, price, f"100={book}", symbol)
                b.order(f"b{number}-{turn}", "sell", 100, price, f"100={book}", symbol)
        for client in (a, b):
            client.send("1", "112=done")
            while client.next().get(112) != "done":
                continue
        self._buffers = {client.socket: client._buffer for client in clients}
        assert server.http("GET", "/api/books/MX/F1/trades")[1], "the members did not trade"

    def listen(self):
        while self._buffers and (ready := select.select(list(self._buffers), [], [], 0)[0]):
            for each in ready:
                try:
                    data = each.recv(1 << 20)
                except ConnectionResetError:
                    data = b""
                self._buffers[each] += data
                for message in take_messages(self._buffers[each]):
                    _check_figures(message)
                if not data:
                    del self._buffers[each]


def _check_figures(message):
    for tag, value in message.pairs:
        if tag in _PRICES or tag in _COUNTS:
            scale = 10**6 if tag in _PRICES else 1
            assert abs(float(value)) * scale < 1 << 63, f"{tag} is beyond 64 bits in {message}"
