"""FIX as a test writes and reads it, with | for SOH. It shares no code with the venue's codec."""

import re
from datetime import UTC, datetime

BEGIN = {"4.2": "FIX.4.2", "4.4": "FIX.4.4", "5.0SP2": "FIXT.1.1"}
VERSIONS = list(BEGIN)
SECOND = 1_000_000_000
MS = 1_000_000

_OPENING = re.compile(rb"8=[^\x01]+\x019=(\d+)\x01")
_ENVELOPE = {8, 9, 49, 56, 52, 122, 60, 779, 10}


def frame(fields, begin="FIX.4.4"):
    body = fields.replace("|", "\x01").encode("latin-1")
    return checksummed(b"8=%b\x019=%d\x01%b" % (begin.encode(), len(body), body))


def checksummed(message):
    return message + b"10=%03d\x01" % (sum(message) % 256)


def stamp(nanoseconds):
    moment = datetime.fromtimestamp(nanoseconds // SECOND, UTC)
    return f"{moment:%Y%m%d-%H:%M:%S}.{nanoseconds % SECOND // MS:03d}"


def nanoseconds(text):
    whole, _, fraction = text.partition(".")
    seconds = datetime.strptime(whole + "Z", "%Y%m%d-%H:%M:%S%z").timestamp()
    return int(seconds) * SECOND + int(fraction.ljust(9, "0"))


class Msg:
    def __init__(self, raw):
        assert checksummed(raw[:-7]) == raw, raw
        self.raw = raw
        pieces = (piece.partition("=") for piece in raw.decode("latin-1").split("\x01")[:-1])
        self.pairs = [(int(tag), value) for tag, _, value in pieces]
        self._first = dict(reversed(self.pairs))
        self.type, self.seq = self[35], int(self[34])

    def __getitem__(self, tag):
        return self._first[tag]

    def __contains__(self, tag):
        return tag in self._first

    def __repr__(self):
        return self.without()

    def get(self, tag, default=None):
        return self._first.get(tag, default)

    def only(self, *tags):
        return "|".join(f"{tag}={self[tag]}" for tag in tags if tag in self)

    def without(self, *tags):
        """Returns the fields as text, without the envelope, the times and `tags`."""
        hidden = _ENVELOPE.union(tags)
        return "|".join(f"{tag}={value}" for tag, value in self.pairs if tag not in hidden)

    def body(self):
        """Returns the fields that a resend must leave as they are."""
        return [pair for pair in self.pairs if pair[0] not in (9, 43, 52, 122, 10)]

    def entries(self, first_tag):
        found = []
        for tag, value in self.pairs[:-1]:
            if tag == first_tag:
                found.append({})
            if found:
                found[-1][tag] = value
        return found


def take_messages(buffer):
    """Removes the whole messages from the front of a bytearray."""
    messages, at = [], 0
    while (match := _OPENING.match(buffer, at)) and match.end() + int(match[1]) + 7 <= len(buffer):
        end = match.end() + int(match[1]) + 7
        messages.append(Msg(bytes(buffer[at:end])))
        at = end
    del buffer[:at]
    return messages


class Speaker:
    """Numbers and frames one session's messages. A subclass gives it `now` and `write`."""

    def __init__(self, comp_id, version="4.4"):
        self.comp_id, self.version, self.next_seq = comp_id, version, 1

    def compose(self, kind, body="", seq=None, target="EXCHANGE"):
        if seq is None:
            seq, self.next_seq = self.next_seq, self.next_seq + 1
        fields = f"35={kind}|34={seq}|49={self.comp_id}|56={target}|52=<now>|{body}"
        fields = fields.replace("<now>", stamp(self.now())).rstrip("|") + "|"
        return frame(fields, BEGIN[self.version])

    def send(self, kind, body="", **options):
        return self.write(self.compose(kind, body, **options))

    def logon_body(self, extra="", heartbeat=30):
        return f"98=0|108={heartbeat}|" + ("1137=9|" if self.version == "5.0SP2" else "") + extra

    def order(self, cl_ord_id, side, quantity, price=None, extra="", symbol="ABC"):
        return self.send(
            "D", merged(f"11={cl_ord_id}|{order_fields(side, quantity, price, symbol)}", extra)
        )

    def cancel(self, cl_ord_id, original, side="buy", symbol="ABC"):
        return self.send("F", f"11={cl_ord_id}|41={original}|55={symbol}|54={SIDES[side]}|60=<now>")

    def replace(self, cl_ord_id, original, side, quantity, price=None, extra="", symbol="ABC"):
        ids = f"11={cl_ord_id}|41={original}"
        return self.send("G", merged(f"{ids}|{order_fields(side, quantity, price, symbol)}", extra))

    def subscribe(self, request_id="md", kinds="012", depth=0, extra="", symbols=("ABC",), mode=1):
        types = "".join(f"269={kind}|" for kind in kinds)
        names = "".join(f"55={symbol}|" for symbol in symbols)
        groups = f"267={len(kinds)}|{types}146={len(symbols)}|{names}"
        return self.send("V", f"262={request_id}|263={mode}|264={depth}|{extra}{groups}")


SIDES = {"buy": "1", "sell": "2", "short": "5", "cross": "8"}


def merged(fields, extra):
    """`extra` replaces any of `fields` that has the same tag."""
    replaced = {field.partition("=")[0] for field in extra.split("|")}
    kept = [field for field in fields.split("|") if field.partition("=")[0] not in replaced]
    return "|".join(filter(None, [*kept, extra]))


def order_fields(side, quantity, price, symbol="ABC"):
    kind = "40=1" if price is None else f"40=2|44={price}"
    return f"21=1|55={symbol}|54={SIDES.get(side, side)}|60=<now>|38={quantity}|{kind}"
