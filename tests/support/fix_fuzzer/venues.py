"""Configurations that `exchange check` accepts, with edge values for their keys."""

import json
from decimal import Decimal
from pathlib import Path

from exchange.config.files.text import ConfigError
from exchange.config.load import parse
from exchange.market.models import MODELS
from support.wire import VERSIONS
from support.world import MEMBERS, venue_toml

MOST = (1 << 60) - 1
COUNTS = [1, 2, 7, 100, 999_999_999, MOST]
PRICES = ["0.000001", "0.003", "0.49", "7", "999999999", "999999999999", "999999999999.999999"]
CLOSES = [*PRICES, "0.01", "0.099999", "0.50", "10.003", "999999999.999999", "500000000000"]
TICKS = ["0.000001", "0.003", "0.005", "0.01", "0.05", "0.07", "1", "25", "999999999", PRICES[-1]]
PERCENTS = ["0.0001", "0.5", "5", "99.9999", "100", "1000"]
MULTIPLIERS = [1, 100, 999_999_999]
ZONES = ["UTC", "Pacific/Kiritimati", "Pacific/Pago_Pago", "Australia/Lord_Howe", "America/Havana"]
LIT = ["price-time", "alpha", "alpha-x", "tsxv"]


def generate(rng, model):
    """Settings for a World, with a book of that model at least."""
    while True:
        settings = Tables(rng).venue(model)
        try:
            parse(venue_toml(**settings), Path("venue.toml"))
        except ConfigError:
            continue  # an edge value may be one that is refused
        return settings


def edit(rng, settings):
    """Other rules for the main book, or other books altogether. The venue may refuse them."""
    tables = Tables(rng)
    if rng.random() < 0.5:
        book = tables.book("MAIN", settings["book"]["model"])
        share = tables.share("ABC", settings["instrument"]["books"])
        return settings | {"book": book, "instrument": share}
    other = generate(rng, rng.choice(list(MODELS)))
    return settings | {key: other[key] for key in ("book", "instrument", "more")}


class Tables:
    def __init__(self, rng):
        self.rng = rng
        self.oddness = rng.choice([0.03, 0.1, 0.2, 0.4])
        self.close = rng.choice(CLOSES) if rng.random() < 0.4 else "10.00"

    def either(self, usual, odd):
        return self.rng.choice(odd) if self.rng.random() < self.oddness else usual

    def some(self, **choices):
        drawn = {key: self.either(None, odd) for key, odd in choices.items()}
        return {key: value for key, value in drawn.items() if value is not None}

    def venue(self, model):
        rng = self.rng
        main = self.book("MAIN", model if model in LIT else rng.choice(LIT))
        others = {model, *rng.sample(list(MODELS), rng.choice([0, 1, 3]))} - {main["model"]}
        books = [self.book(name.upper(), name) for name in sorted(others)]
        tables = [("books", book) for book in books]
        tables += [("schedules", self.schedule(name)) for name in ("SHARES", "FUTURES")]
        if "mx" in others:
            tables += [("products", self.product(name)) for name in "PQ"]
            tables += [("instruments", each) for each in self.contracts()]
        equity_books = ["MAIN", *(book["id"] for book in books if book["model"] != "mx")]
        return {
            "book": main,
            "instrument": self.share("ABC", equity_books),
            "sessions": self.sessions(),
            "more": "".join(f"\n[[{name}]]\n" + _keys(keys, "\n") for name, keys in tables),
            "venue": {"clock": "adjustable"}
            | self.some(
                time_zone=ZONES, seed=COUNTS, gtc_days=[1, 36_500], reopen_seconds=[0, 1, 86_400]
            ),
            "journal": self.some(segment_bytes=[1, 20_000], snapshot_bytes=[50_000]),
        }

    def bands(self, values):
        """Returns price bands whose floors lie among the prices that trade, on a tick or not."""
        rng, close = self.rng, Decimal(self.close)
        near = [close + Decimal(each) for each in ("-0.03", "-0.001", "0", "0.013", "0.02", "1")]
        floors = {rng.choice([*near, *near, *map(Decimal, PRICES)]) for _ in range(3)}
        rows = [0, *sorted(floor for floor in floors if 0 < floor < 10**12)]
        return [[f"{floor:f}" if floor else "0", rng.choice(values)] for floor in rows]

    def fine_then_coarse(self):
        floor = Decimal(self.close) + Decimal(self.rng.randint(-4, 4)) / 100
        ticks = self.rng.choice([["0.01", "0.05"], ["0.01", "0.07"], ["0.005", "0.03"]])
        return [["0", ticks[0]], [f"{floor:f}" if floor > 0 else "0.49", ticks[1]]]

    def book(self, name, model):
        kind, ticks = MODELS[model], [self.bands(TICKS[1:6]), self.bands(TICKS), []]
        keys = {"id": name, "model": model} | self.some(post_only_minimum=[0, *COUNTS])
        if self.rng.random() < 0.4:
            keys["schedule"] = "FUTURES" if kind.derivatives else "SHARES"
        if not kind.intents:
            keys |= {"ticks": self.fine_then_coarse()} if self.rng.random() < 0.4 else {}
            keys |= self.some(ticks=ticks)
        if kind.derivatives:
            return keys
        keys |= self.some(
            delay_ms=[0, 0.000001, 5, [0, 3], [1, 3_600_000], 3_600_000],
            bid_ask_limits=[[], self.bands(TICKS)],
            freeze_percent=PERCENTS,
            opening_band_percent=PERCENTS,
            non_client_seconds=[0, 1, 86_400],
        )
        if kind.signal:
            spans = [1, 3_600_000]
            keys |= self.some(signal_window_ms=spans, signal_hold_ms=spans, signal_percent=[1, 99])
        if kind.dark:
            keys |= self.some(large_lots=COUNTS, large_value=PRICES, block_value=PRICES)
        if kind.dark or kind.intents:
            keys |= self.some(improvement_ticks=[2, 1000])
        if kind.intents:
            return keys | {"routes_to": "MAIN", "intent_threshold": self.either(100, COUNTS)}
        keys |= self.some(lots=[self.bands([1, 3, 100, 999_999_999]), []])
        return keys if kind.signal else keys | self.some(protected=[True, False])

    def share(self, symbol, books):
        return (
            {"symbol": symbol, "books": books, "previous_close": self.close}
            | self.some(tick=TICKS, lot=COUNTS, opening_auction=[False], freeze_percent=PERCENTS)
            | ({"odd_lot_dealer": self.rng.choice([11, 13, 19])} if self.rng.random() < 0.5 else {})
        )

    def product(self, name):
        usual = {"id": name, "market_makers": "all", "block_minimum": 2}
        usual["cross_seconds"] = self.rng.choice([0, 1])
        usual |= {"basis_trades": True, "index_close_trades": True}
        return (
            usual
            | self.some(
                schedule=["SHARES", "FUTURES"],
                strategy_schedule=["SHARES", "FUTURES"],
                underlying=["F1", "F2"],
                multiplier=MULTIPLIERS,
                tick=TICKS,
                trading_limit_percent=PERCENTS,
                daily_limit_percent=PERCENTS,
                early_limit_percent=PERCENTS,
                extended_limit_percent=PERCENTS,
                trading_limit_amount=PRICES,
                daily_limit_amount=PRICES,
                settlement_seconds=[1, 1200],
                guarantee_percent=[1, 50, 100],
                guarantee_minimum=[1],
                block_hours=[["09:00", "16:00"]],
                report_minutes=[1, 1440],
                roll_days=[1, 250],
                validate_reports=[True],
                without=[["stop", "gtd"]],
                strategy_trading_limit=PRICES,
                strategy_daily_limit=PRICES,
                cross_minimum=COUNTS,
                cross_seconds=[1, 5, 3600],
                committed_minimum=COUNTS,
                block_minimum=COUNTS,
                consent_minutes=[0, 1440],
                no_cancel_range=PRICES,
                market_makers=[[], [11, 12]],
                quote_interval_ms=[1, 3_600_000],
                quote_trades=COUNTS,
                quote_trade_size=COUNTS,
                quote_volume=COUNTS,
                quote_value=PRICES,
                quote_net_volume=COUNTS,
                quote_net_value=PRICES,
            )
            if name == "P"
            else {"id": name, "underlying": "ABC", "market_makers": "all"}
        )

    def contracts(self):
        closes = {name: self.either(self.close, CLOSES) for name in ("F1", "F2", "OPTION")}
        outrights = [self.contract(name, close) for name, close in closes.items()]
        outrights[-1] |= {"right": self.rng.choice(["call", "put"]), "product": "Q"}
        outrights[-1]["strike"] = self.either("10", PRICES)
        return [*outrights, self.strategy("S1", closes), self.strategy("S2", closes)]

    def contract(self, symbol, close):
        keys = {"symbol": symbol, "books": ["MX"], "previous_close": close, "product": "P"}
        expiries = ["2000-01-01", "2026-03-02", "2026-03-03", "2026-03-09", "2999-12-31"]
        return keys | self.some(tick=TICKS, multiplier=MULTIPLIERS, expiry=expiries)

    def strategy(self, symbol, closes):
        names = self.rng.sample(list(closes), self.rng.choice([2, 2, 3]))
        usual = [1, self.rng.choice([-1, -1, 1, -2]), 1]
        ratios = [self.either(each, [1, -1, 2, -3, 99, -99]) for each in usual]
        legs = [{"symbol": name, "ratio": n} for name, n in zip(names, ratios, strict=False)]
        fair = sum(Decimal(closes[leg["symbol"]]) * leg["ratio"] for leg in legs)
        close = self.either(f"{fair:f}", ["0", "-0.01", "-999999999", *PRICES])
        return self.contract(symbol, close) | {"legs": legs}

    def schedule(self, name):
        """The run begins at 10:00 in Toronto."""
        hours = [
            {"pre_open": "09:00", "open": "10:00:05", "close": "10:30"},
            {"pre_open": "00:00", "open": "00:00", "close": "23:59:59"},
            {"pre_open": "02:00", "open": "02:30", "close": "03:10"},  # when the clocks change
            {
                "pre_open": "09:59",
                "no_cancel": "10:00:01",
                "open": "10:00:20",
                "random_seconds": 15,
            },
        ]
        keys = {"id": name} | self.rng.choice([{}, {}, *hours])
        call = {"pre_open": "10:01", "no_cancel": "10:01:30", "open": "10:02"}
        keys |= self.some(
            days=[[], ["Sunday"], ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]],
            holidays=[["2026-03-02"], ["2026-03-03", "9999-12-31"]],
            early_closes=[{"2026-03-02": "10:20"}, {"2026-03-03": "10:01:45"}],
        )
        if self.rng.random() < 0.5:
            keys["auctions"] = [call | self.some(random_seconds=[15], every_minutes=[20, 1440])]
        if name == "FUTURES":
            keys |= self.some(
                latest_open=["10:00:50"],
                pre_close=["10:15", "15:59"],
                early=[{"pre_open": "00:00", "open": "00:01"}],
                extended=[{"pre_open": "16:00", "open": "16:05", "close": "23:59:59"}],
            )
        return keys

    def sessions(self):
        """A trader, a drop copy and a subscriber in each version, and a feed of away quotes."""
        rng, found = self.rng, {}
        copies = rng.sample(VERSIONS, 3)
        for letter, version, other in zip(list(MEMBERS), VERSIONS, copies, strict=False):
            found[letter] = {"fix": version} | self.trader()
            found[f"{letter}COPY"] = {"fix": other, "role": "drop-copy"}
            found[f"M{letter}"] = {"fix": version, "role": "market-data"}
        found["A2"] = {"fix": rng.choice(VERSIONS)} | self.trader()
        found["MQ"] = {"fix": rng.choice(VERSIONS), "role": "quote-feed"}
        for keys in found.values():
            keys["venue_tags"] = rng.random() < 0.5
            if keys.get("role", "trading") in ("trading", "drop-copy"):
                keys |= {key: rng.random() < 0.4 for key in ("pending_reports", "done_for_day")}
            keys |= self.some(timestamp_decimals=[0, 6, 9], max_subscriptions=COUNTS)
        return found

    def trader(self):
        return self.some(
            cancel_on_disconnect=[True],
            ignore_unknown_tags=[True],
            max_open_orders=COUNTS[2:],
            max_messages_per_second=COUNTS[2:],
            max_order_quantity=COUNTS[2:],
            max_order_value=PRICES[3:],
        )


def _keys(keys, between):
    return between.join(f'"{key}" = {_toml(value)}' for key, value in keys.items())


def _toml(value):
    if isinstance(value, dict):
        return f"{{{_keys(value, ', ')}}}"
    return f"[{', '.join(map(_toml, value))}]" if isinstance(value, list) else json.dumps(value)
