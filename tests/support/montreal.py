"""A venue of derivatives, and the messages that only they have."""

import re

from exchange.audit.presence import PresenceMeter
from exchange.bundled import VENUES
from exchange.journal.segments import Segments
from exchange.testing import Venue
from support.world import MEMBERS

SPREADS = {
    "SPREAD": "F1:1 F2:-1",
    "S13": "F1:1 F3:-1",
    "S23": "F2:1 F3:-1",
    "FLY": "F1:1 F2:-2 F3:1",
}
SPREADS["BOTH"] = "CALL:1 PUT:1"
SETTLEMENTS = {"F1": "97.50", "F2": "97.40", "F3": "97.30", "CALL": "1.00", "PUT": "0.50"}
SETTLEMENTS |= {"SPREAD": "0.10", "S13": "0.20", "S23": "0.10", "FLY": "0.00", "BOTH": "1.50"}
SYMBOLS = ["ABC", *SETTLEMENTS]


def contracts(book="MAIN", product=(), **keys):
    """All but ABC, in the product group P. `keys` has more lines for a symbol's table."""
    text = '[[products]]\nid = "P"\n' + "".join(f"{line}\n" for line in product)
    for symbol, settlement in SETTLEMENTS.items():
        lines = {"symbol": f'"{symbol}"', "books": f'["{book}"]', "product": '"P"'}
        lines["previous_close"] = f'"{settlement}"'
        if symbol in ("CALL", "PUT"):
            lines |= {"right": f'"{symbol.lower()}"', "strike": '"50"'}
        if symbol in SPREADS:
            legs = (leg.split(":") for leg in SPREADS[symbol].split())
            lines["legs"] = f"[{', '.join(f'{{symbol={s!r}, ratio={r}}}' for s, r in legs)}]"
        lines |= dict(line.split("=", 1) for line in keys.get(symbol, []))
        text += "[[instruments]]\n" + "".join(f"{key} = {value}\n" for key, value in lines.items())
    return text


def venue(*product, **settings):
    """Settings for a World."""
    more = contracts(product=product) + settings.pop("more", "")
    return {"book": {"model": "mx"}, "instrument": {"product": "P"}, "more": more} | settings


def presence(venue):
    """Today's presence, in a transcript's words."""
    meter = PresenceMeter()
    list(meter.read(Segments(venue.state.journal.segments.disk)))
    return [
        f"member {each.member} covered {each.covered_seconds / 60:g} of "
        f"{each.counted_seconds / 60:g} minutes in {each.product}: "
        f"{each.presence_percent}%, {'met' if each.met else 'missed'}"
        for each in meter.presence(venue.state.day, venue.trading_time())
    ]


def mass_quote(quote_id, entries, extra=""):
    """Entries are like "F1 5 at 97.49 by 5 at 97.51"; a side may be "none"."""
    fields = ""
    for entry in entries:
        symbol, bid, offer = re.fullmatch(r"(\w+) (.+) by (.+)", entry).groups()
        sides = {132: bid.partition(" at ")[::2], 133: offer.partition(" at ")[::2]}
        sides = {tag: side for tag, side in sides.items() if side[0] != "none"}
        fields += f"299={quote_id}-{symbol}|55={symbol}|"
        fields += "".join(f"{tag}={price}|" for tag, (_, price) in sides.items())
        fields += "".join(f"{tag + 2}={size}|" for tag, (size, _) in sides.items())
    count = len(entries)
    return f"117={quote_id}|296=1|302=1|311=P|304={count}|295={count}|{fields}{extra}".rstrip("|")


def trade_report(report_id, side, size, price, counterparty, symbol="ABC", extra=""):
    sides = {
        "buy": "552=1|54=1|37=-",
        "sell": "552=1|54=2|37=-",
        "cross": "552=2|54=1|37=-|54=2|37=-",
    }
    fields = f"571={report_id}|570=N|55={symbol}|32={size}|31={price}|75=20260302|60=<now>"
    if stated := re.search(r"\b60=[^|]+", extra):
        fields, extra = fields.replace("60=<now>", stated[0]), extra.replace(stated[0], "")
    return f"{fields}|{sides[side]}|20120={MEMBERS.get(counterparty, counterparty)}|{extra}".rstrip(
        "|"
    )


def adjustable_venue(folder):
    """Starts the shipped venue, in the middle of a trading day."""
    file = folder / "venue.toml"
    file.write_text((VENUES / "montreal.toml").read_text().replace("# clock =", "clock ="))
    running = Venue(file)
    running.move_clock("2031-03-03T10:30")
    return running


def report_a_basis_trade(running):
    """On the shipped venue, that waits for validation."""
    broker = running.connect("BROKER2")
    terms = [(571, "r"), (570, "N"), (55, "EMFH31"), (32, 5), (31, "1500.123"), (75, "20310303")]
    sides = [(552, 2), (54, 1), (37, "-"), (54, 2), (37, "-")]
    broker.send("AE", [*terms, (60, "20310303-15:30:00"), *sides, (20123, "B")])
    broker.wait_for({35: "AR", 150: "D"})
