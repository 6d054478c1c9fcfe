"""The venue under test: every market model, intraday auctions, members who listen, and trades."""

import re
import select

from support.montreal import SETTLEMENTS, contracts
from support.world import instrument

MONDAY = "2031-03-03"
SHARE_BOOKS = ["MAIN", "ALPHA", "X", "DRK", "ATX"]
LISTINGS = [(book, "ABC", "10.00") for book in SHARE_BOOKS] + [("TSXV", "VEN/U", "10.00")]
LISTINGS += [("MX", symbol, price) for symbol, price in SETTLEMENTS.items()]

_BOOKS = {"ALPHA": "alpha", "X": "alpha-x", "DRK": "alpha-drk", "ATX": "atx", "TSXV": "tsxv"}
_BOOK_KEYS = {"ATX": 'routes_to = "MAIN"\n', "TSXV": 'schedule = "DAY"\nfreeze_percent = 5\n'}
_PRODUCT = ['schedule = "CALLS"', "daily_limit_percent = 50", "block_minimum = 100"]
_PRODUCT += ["index_close_trades = true", 'no_cancel_range = "0.05"']
_PRODUCT += ["assignments = [{ member = 11 }]"]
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
_LONG_NUMBER = re.compile(rb"\x01(\d{1,4})=-?(\d{12,})")
_VERSIONS = {"A": "4.4", "B": "4.2", "C": "5.0SP2", "A2": "4.4"}


class Members:
    """These members trade, subscribe to everything, and check the numbers that they are sent."""

    def __init__(self, server):
        self._server = server
        a, b, *_ = clients = [server.logon(name, version=v) for name, v in _VERSIONS.items()]
        self._sockets = [client.socket for client in clients]
        assert server.http("POST", "/api/clock", {"to": f"{MONDAY}T10:00"})[0] == 200
        for number, (book, symbol, price) in enumerate(LISTINGS):
            for turn in range(3):
                a.order(f"a{number}-{turn}", "buy", 200, price, f"100={book}", symbol)
                b.order(f"b{number}-{turn}", "sell", 100, price, f"100={book}", symbol)
        for client in (a, b):
            client.send("1", "112=done")
            while client.next().get(112) != "done":
                continue
        assert server.http("GET", "/api/books/MX/F1/trades")[1], "the members did not trade"

    def add_watcher(self, name, listings):
        """Subscribes as a guest, since the others may be logged out and more may be listed."""
        client = self._server.logon(name, version="5.0SP2")
        client.send("x", "320=all|559=4")
        for number, (book, symbol, _) in enumerate(listings):
            kinds = "".join(f"269={kind}|" for kind in "0124578B")
            client.send("V", f"262={number}|263=1|264=0|267=8|{kinds}146=1|55={symbol}|207={book}")
        client.send("1", "112=done")
        answers = []
        while (answer := client.next()).get(112) != "done":
            answers.append(answer)
            _check_numbers(answer.raw)
        assert {"y", "W"} <= {each.type for each in answers}, answers
        self._sockets.append(client.socket)

    def listen(self):
        while self._sockets and (ready := select.select(self._sockets, [], [], 0)[0]):
            for each in ready:
                try:
                    data = each.recv(1 << 20)
                except ConnectionResetError:
                    data = b""
                _check_numbers(data)
                if not data:
                    self._sockets.remove(each)


def _check_numbers(data):
    """Searches the raw bytes, since an injected fault may have garbled the frames."""
    for tag, number in _LONG_NUMBER.findall(data):
        scale = 10**6 if int(tag) in _PRICES else int(tag) in _COUNTS
        assert int(number) * scale < 1 << 63, f"{tag}={number} is beyond 64 bits in {data[:2000]}"
