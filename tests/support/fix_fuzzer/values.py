"""Edge values for a field, each in the format that its dictionary asks for."""

from exchange.fix import tag
from exchange.fix.dictionary import Format
from support.wire import MS, stamp

_WHOLE = ["0", "00", "1", "2", "3", "11", "12", "13", "999", "1000", "3600001", "9" * 18]
_DECIMALS = [
    *"0 -0 0. .0 1 -1 2 7 100 101 007 1. 0.5 0.01 -0.01 0.005 10.003 0.000001 -0.000001".split(),
    *"0.0000001 999999999 -999999999 1000000000 -1000000000 999999999.99 500000000000".split(),
    *"999999999999 999999999999.99 999999999999.999999 -999999999999.99 1000000000000".split(),
    "9223372036854775808",
    "9" * 400,
    "1." + "0" * 400,
]
_DATES = "00000101 00010101 19691231 19700101 20260301 20260302 20260303 20260308 20280229".split()
_DATES += "22431017 22620411 22620412 99991231".split()
_TIMES = ["00:00:00", "15:00:00.001", "23:59:60", "23:59:59.999999999999"]
_TEXTS = ["x", " ", "0", "-1", "11", "12", "[N/A]", "a=b", "a/b", "%s{}", "\x1b[2J", "\x00", "\x02"]
_TEXTS += ["\xff\xfe", "\xc3\xa9", "x" * 128, "x" * 129, "\xe9" * 300, "9" * 30, "y" * 5000]
_BY_FORMAT = {
    Format.TEXT: _TEXTS,
    Format.LIST: _TEXTS,
    Format.DATA: ["x", "a|b", "|10=000|x", "\xff" * 300],
    Format.CHAR: ["0", "1", "Z", " ", "\xff"],
    Format.FLAG: ["Y", "N"],
    Format.COUNT: _WHOLE,
    Format.INTEGER: [*_WHOLE, "-0", "-1", "-" + "9" * 18],
    Format.DECIMAL: _DECIMALS,
    Format.TIMESTAMP: [f"{date}-{time}" for date in _DATES for time in _TIMES],
    Format.DATE: _DATES,
    Format.MONTH: ["000001", "202603", "202603w5", "99991231"],
    Format.TIME: _TIMES,
}
_CL_ORD_IDS = {tag.CL_ORD_ID, tag.ORIG_CL_ORD_ID, tag.TRADE_REPORT_ID, tag.TRADE_REPORT_REF_ID}
_CL_ORD_IDS |= {tag.QUOTE_ENTRY_ID, tag.MD_REQ_ID}


class Values:
    def __init__(self, rng, world):
        self.rng, self.world = rng, world
        self.ids = ["none"]  # all that any session has used, so live, ended and foreign ones

    def of(self, field):
        rng = self.rng
        if field.choices:
            count = rng.randint(1, 3) if field.form is Format.LIST else 1
            value = b" ".join(rng.choices(list(field.choices), k=count)).decode()
            padded = field.form is Format.INTEGER and value.isdigit() and rng.random() < 0.1
            return "0" + value if padded else value
        names = self._names(field) if rng.random() < 0.7 else None
        return rng.choice(names or _BY_FORMAT[field.form])

    def _names(self, field):
        """Values that mean something on this venue, if not in this message."""
        venue, number = self.world.venue, field.tag
        if number in _CL_ORD_IDS:
            return self.ids[-self.rng.choice([5, 50, 5000]) :]
        if number == tag.ORDER_ID:
            return [str(self.rng.randint(0, venue.state.blotter.order_ids.next_id + 1))]
        if number in (tag.SYMBOL, tag.UNDERLYING_SYMBOL):
            return [*venue.catalog.instruments, "P", "Q"]
        if number in (tag.EX_DESTINATION, tag.SECURITY_EXCHANGE):
            return [book.id for book in venue.config.books]
        if field.form is Format.TIMESTAMP:
            now = venue.sequencer.time(self.world.now)
            return [stamp(now + ms * MS) for ms in (-1, 0, 1, 3, 1000, 86_400_000)]
        return None
