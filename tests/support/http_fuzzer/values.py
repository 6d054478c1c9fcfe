"""Values for a request: at the edge of what a field holds, or such that the call takes effect."""

import json
from decimal import Decimal

from support.http_fuzzer.venue import LISTINGS


class Raw(str):
    """JSON that `json.dumps` would not write."""


def to_json(value):
    if isinstance(value, dict):
        return "{" + ",".join(f"{json.dumps(k)}:{to_json(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(to_json, value)) + "]"
    return value if isinstance(value, Raw) else json.dumps(value, default=repr)


WHOLES = [0, -1, 1, 999_999_999, 10**9, 10**17 - 1, 10**18, 2**60 - 1, 2**63, 2**64, -(2**63) - 1]
WHOLES += [Raw("9" * 4000), Raw("9" * 5000)]
PRICES = ["1E+999999999", "-1E+999999999", "1E-999999999", "0E+999999999", "1E+" + "9" * 30]
PRICES += ["NaN", "sNaN", "-Infinity", "9" * 5000, "1." + "0" * 5000, "0", "-0", "0.000001"]
PRICES += ["999999999999.999999", "999999999999", "-999999999999", "999999999", "-999999999"]
TIMES = ["0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "0001-01-01", "9999-12-31"]
TIMES += ["2000-01-01", "2999-12-31", "2031-02-30", "00:00", "23:59:59", "24:00", "99:99"]
TIMES += ["99991231-23:59:59", "00010101-00:00:00", "22620412-00:00:00", "99991231", "00010101"]
TEXTS = ["", " ", "\0", "\ud800", "a\udfffb", "\x1b[2J", "é", "\x01", "A" * 5000, "/", "..", "%"]
TEXTS += ["\N{ARABIC-INDIC DIGIT THREE}", "\N{SUPERSCRIPT TWO}", "@console", "35=é", "\n"]
SHAPES = [None, True, [], {}, [[]], {"\ud800": "\ud800"}, ["\ud800"], 1.5, Raw("NaN")]
SHAPES += [Raw("1e999999999"), *(Raw("[" * n + "]" * n) for n in (300, 900, 100_000))]
EDGES = WHOLES + PRICES + TIMES + TEXTS + SHAPES

_PRICE_KEYS = "price bid ask reference previous_close strike low high".split()
_SIZE_KEYS = "size bid_size ask_size display lot multiplier count next_in next_out".split()
_TIME_KEYS = "to open expiry day requested_at 126 432".split()
_TAGS = {1: "x", 18: "M", 21: "6", 40: "P", 59: "6", 99: "10", 110: "100", 211: "0.01"}
_TAGS |= {126: "20310304-15:00:00", 432: "20310305", 6751: "T", 6793: "100", 7714: "k", 7723: "M"}
_TAGS |= {20100: "Y", 20110: "P", 20111: "0.01", 20112: "100", 20113: "1", 20120: "11"}
_TOGETHER = [[], [], [59, 126], [59, 432], [40, 7723, 211], [20110, 20111, 20112, 20113]]


def edge(rng, key):
    """Returns an edge value, most often of the kind that the key takes."""
    if rng.random() < 0.4:
        return rng.choice(EDGES)
    if key in (*_PRICE_KEYS, "tick", "freeze_percent", "99", "211", "20111"):
        return rng.choice(PRICES)
    if key in (*_SIZE_KEYS, "number", "member", "order_id", "limit", "turn", "port", "since"):
        return rng.choice(WHOLES)
    if key in ("110", "6793", "20112", "20113", "20120"):
        return str(rng.choice(WHOLES))
    return rng.choice(TIMES if key in _TIME_KEYS else TEXTS)


def sensible(rng, listings, now):
    """Returns values by parameter or key. They belong together, as a book and its symbol do."""
    book, symbol, close = rng.choice(listings)
    prices = {key: str(Decimal(close) + rng.randint(-3, 3) / Decimal(100)) for key in _PRICE_KEYS}
    tags = rng.choice(_TOGETHER) + rng.sample(list(_TAGS), rng.choice([0, 0, 1]))
    comp_id = rng.choice(["A", "B", "C", "A2", "@console"])
    return {
        **prices,
        **{key: rng.choice([1, 50, 100, 100, 300]) for key in _SIZE_KEYS},
        "book": book,
        "symbol": symbol,
        "listing": f"{book}/{symbol}",
        "books": [book],
        "comp_id": comp_id,
        "session": comp_id,
        "member": rng.choice([11, 12, 13]),
        "name": "desk",
        "product": "P",
        "schedule": "CALLS",
        "number": rng.randint(1, 4),
        "order_id": rng.randint(1, 8 * len(LISTINGS)),
        "phase": rng.choice(["open"] * 5 + ["pre_open", "no_cancel", "halted", "pre_close"]),
        "to": now(rng.choice([60] * 20 + [600] * 20 + [3600] * 3 + [86_400])),
        "open": f"{rng.randint(10, 15)}:{rng.randint(10, 50)}",
        "tags": {str(tag): _TAGS[tag] for tag in tags},
        "tick": "0.01",
        "day": now(0)[:10],
        "requested_at": now(0),
        "expiry": "2031-03-04",
        "search": rng.choice(["35=8", "Logon", symbol]),
    }


def new_listing(rng, known):
    """The body of a share, a future, an option or a strategy."""
    body = {"symbol": f"N{rng.randrange(20)}", "books": ["MX"], "previous_close": known["price"]}
    legs = [{"symbol": f"F{n}", "ratio": rng.choice([1, -1, 2, 99, -99])} for n in (1, 2)]
    kinds = [
        {"books": [rng.choice(["MAIN", "ALPHA", "TSXV", "DRK"])], "lot": 100, "tick": "0.01"},
        {"books": ["MAIN"], "freeze_percent": "5", "odd_lot_dealer": 19},
        {"product": "P", "expiry": known["expiry"], "multiplier": 100, "tick": "0.01"},
        {"right": "call", "strike": known["strike"]},
        {"legs": legs},
    ]
    return body | rng.choice(kinds)
