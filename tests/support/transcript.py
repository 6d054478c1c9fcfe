"""Plays a trader's transcript through the whole venue. See tests/market/rules/README.md."""

import json
import re

from exchange.market.prices import format_price
from support import montreal
from support.operator import KEY, operate
from support.wire import SECOND, merged
from support.world import World, instrument

_WORDS = {
    "post-only": "18=6",
    "ioc": "59=3",
    "fok": "59=4",
    "gtc": "59=1",
    "day": "59=0",
    "anonymous": "6761=Y",
    "bypass": "6791=Y",
    "non-client": "6750=NC",
    "protect-cancel": "21=5",
    "protect-reprice": "21=6",
    "basis": "6773=B",
    "contingent": "6773=C",
    "internal": "6773=I",
    "vwap": "6773=V",
    "smart": "20100=Y",
    "midpoint": "40=P|7723=M",
    "primary": "40=P|7723=R",
    "market-peg": "40=P|7723=P",
    "improvement": "40=P|7723=x",
    "smart-peg": "40=P|7723=S",
    "passive": "20110=P",
    "active": "20110=A",
    "on-open": "59=2",
    "on-close": "59=7",
    "session": "20121=Y",
    "firm": "6750=IN",
    "rearm": "20137=Y",
    "riskless": "20123=B",
    "index-close": "20123=C",
}
_SETTINGS = {"key": "7714", "mode": "7713", "book": "100", "showing": "111", "trader": "6751"}
_SETTINGS |= {"stop": "40=4|99", "until": "59=6|432", "expiring": "59=6|126"}
_SETTINGS |= {"offset": "211", "min": "110", "interaction": "6793"}
_SETTINGS |= {"spread": "20111", "quoted": "20112", "group": "20113"}
_SETTINGS |= {"in": "55", "with": "20120", "prearranged": "20122", "account": "1"}
_SETTINGS |= {"accepting": "856=2|572", "declining": "856=3|572", "withdrawing": "487=1|572"}
_QUOTES = re.compile(r"(\w+) (\w+) quotes ([^;]+);?(.*)")
_REPORT = re.compile(r"(\w+) (\w+) reports (\w+) (\d+) (\w+) at (\S+) with (\w+)(.*)")
_TWO_SIDES = re.compile(r"(\w+) (\w+) (\w+) crosses (\d+) at (\S+)(.*)")
_ORDER = re.compile(r"(\w+) (\w+) (buy|sell|short|cross) (\d+) (?:at (\S+)|market)(.*)")
_REPLACE = re.compile(r"(\w+) (\w+) replace (\w+) with (\d+) (?:at (\S+)|market)(.*)")
_CANCEL = re.compile(r"(\w+) (\w+) cancel (\w+)")

_ENDS = {"0": "new", "4": "cancelled", "8": "rejected", "C": "expired"}

_MORE = """
[[books]]
id = "OTHER"
model = "price-time"
[[schedules]]
id = "DAY"
holidays = [2026-03-04]
early_closes = { 2026-03-05 = "13:00" }
"""


def cases(text):
    """Yields each title with its lines, without comments and blank lines."""
    for block in re.split(r"^== ", text, flags=re.M)[1:]:
        title, *lines = block.splitlines()
        yield title, [line for line in lines if line.strip() and not line.startswith("#")]


def play(lines):
    """Returns the transcript as it really goes: each action, followed by all that came of it."""
    actions = [line for line in lines if not line.startswith(" ")]
    given = [line for line in actions if line.startswith("given ")]
    player = _Player(given)
    played = list(given)
    for action in actions[len(given) :]:
        played += [action, *(f"  {line}" for line in player.do(action))]
    return played


class _Player:
    def __init__(self, given):
        settings = {"sessions": {"A2": {}, "M": {"role": "market-data"}}, "more": _MORE}
        settings["venue"] = {"clock": "adjustable"}
        self.symbols, contracts = ("ABC",), {}
        for line in given:
            _, table, *pairs = line.split()
            if table == "schedule":
                keys = "".join(f"{pair}\n" for pair in pairs)
                settings["more"] = settings["more"].replace("holidays", keys + "holidays")
                settings.setdefault("book", {})["schedule"] = "DAY"
                continue
            if table == "class":  # the product O, to which contracts can be moved
                settings["more"] += "\n".join(["[[products]]", 'id="O"', *pairs, ""])
                continue
            if table == "mx" or table in montreal.SETTLEMENTS:
                contracts.setdefault("product" if table == "mx" else table, []).extend(pairs)
                continue
            if table == "other":
                keys = "".join(f"{pair}\n" for pair in pairs)
                settings["more"] = settings["more"].replace("[[schedules]]", keys + "[[schedules]]")
                continue
            if table == "atx":
                keys = "".join(f"{pair}\n" for pair in pairs)
                settings["more"] += f'[[books]]\nid="ATX"\nmodel="atx"\nroutes_to="MAIN"\n{keys}'
                settings.setdefault("instrument", {})["books"] = ["MAIN", "ATX"]
                continue
            keys = {key: json.loads(value) for key, value in (p.split("=") for p in pairs)}
            target = settings["sessions"] if table[0].isupper() else settings
            target.setdefault(table, {}).update(keys)
        if contracts:
            self.symbols = montreal.SYMBOLS
            settings.setdefault("book", {})["model"] = "mx"
            settings.setdefault("instrument", {})["product"] = "P"
            settings["more"] += montreal.contracts(**contracts) + instrument("SHARE", ["OTHER"])
        self.world = World(**settings)
        self.peers = {name: self.world.logon(name, heartbeat=0) for name in "A A2 B C M".split()}
        self.peers["M"].subscribe(kinds="2", symbols=self.symbols)
        self.next_in = dict.fromkeys(self.peers, 2) | {"M": 2 + len(self.symbols)}
        self.sides, self.homes = {}, {}

    def do(self, action):
        unread = {name: [] for name in self.peers}
        name = action.split()[0]
        if name in ("book", "status"):
            symbol = action.partition(" ")[2] or "ABC"
            return self._book(symbol) if name == "book" else [self._status(f"MAIN/{symbol}")]
        if action == "presence":
            return montreal.presence(self.world.venue)
        if action == "signal":
            score = self.world.venue.state.query_depth(KEY, 0).score
            return [f"fired {score.fired}, foresaw {score.foreseen} of {score.moves} moves"]
        said = []
        if match := re.fullmatch(r"wait ([\d.]+) (m?)s", action):
            self.world.wait(float(match[1]) * (1 if match[2] else 1000))
        elif match := re.fullmatch(r"down for (\d+) (hours|minutes)", action):
            self.world.now += int(match[1]) * (3600 if match[2] == "hours" else 60) * SECOND
            self._restart(False, unread)
        elif name == "operator":
            said = operate(self.world, action.split()[1:])
        elif action in ("crash", "restart"):
            self._restart(action == "restart", unread)
        else:
            unread[name] += self._act(self.peers[name], action)
        for name, peer in self.peers.items():
            for message in unread[name] + peer.read():
                self.next_in[name] = max(self.next_in[name], message.seq + 1)
                said += self._describe(name, message)
        return said

    def _act(self, peer, action):
        if match := _ORDER.fullmatch(action):
            _, own, side, quantity, price, rest = match.groups()
            self.sides.setdefault(own, side)
            self.homes[own] = (re.findall(r" in=(\w+)", rest) or ["ABC"])[0]
            return peer.order(own, side, quantity, price, _tags(rest))
        if match := _REPLACE.fullmatch(action):
            _, own, original, quantity, price, rest = match.groups()
            side = self.sides[own] = self.sides.get(original, "buy")
            symbol = self.homes[own] = self.homes.get(original, "ABC")
            return peer.replace(own, original, side, quantity, price, _tags(rest), symbol)
        if match := _CANCEL.fullmatch(action):
            side, symbol = self.sides.get(match[3], "buy"), self.homes.get(match[3], "ABC")
            return peer.cancel(match[2], match[3], side, symbol)
        if match := _QUOTES.fullmatch(action):
            entries = match[3].split(", ")
            return peer.send("i", montreal.mass_quote(match[2], entries, _tags(match[4])))
        if match := _REPORT.fullmatch(action):
            _, own, side, size, symbol, price, other, rest = match.groups()
            body = montreal.trade_report(own, side, size, price, other, symbol, _tags(rest))
            return peer.send("AE", body)
        if match := _TWO_SIDES.fullmatch(action):
            _, buy, sell, size, price, rest = match.groups()
            self.sides |= {buy: "buy", sell: "sell"}
            sides = f"552=2|54=1|11={buy}|38={size}|54=2|11={sell}|38={size}"
            fields = merged(f"548=X|549=1|550=0|55=ABC|60=<now>|40=2|44={price}", _tags(rest))
            return peer.send("s", f"{sides}|{fields}")
        match action.partition(" ")[2]:
            case "cancels all":
                return peer.send("q", f"11=all{peer.next_seq}|530=7|60=<now>")
            case "cancels all quotes":
                return peer.send("Z", f"117=all{peer.next_seq}|298=4")
            case "drops":
                peer.drop()
                return []
            case "logs out":
                return peer.send("5")
            case "logs on":
                return self._log_on(peer)
        raise ValueError(f"no such action: {action}")

    def _log_on(self, peer):
        return peer.reconnect(f"789={self.next_in[peer.comp_id]}", heartbeat=0)

    def _restart(self, cleanly, unread):
        """Restarts the venue. All but the sessions with cancel-on-disconnect log on again."""
        if cleanly:
            for peer in self.peers.values():
                unread[peer.comp_id] += [] if peer.transport.closed else peer.send("5")
            self.world.venue.close()
        self.world.start()
        for session in self.world.config.sessions:
            if not session.cancel_on_disconnect:
                unread[session.comp_id] += self._log_on(self.peers[session.comp_id])
        listed = [each for each in self.symbols if each in self.world.venue.catalog.instruments]
        unread["M"] += self.peers["M"].subscribe(kinds="2", symbols=listed or self.symbols)

    def _book(self, symbol):
        (snapshot,) = self.peers["M"].subscribe("look", "01", 0, "266=N|", [symbol], mode=0)
        self.next_in["M"] = snapshot.seq + 1
        names = {
            order_id: gateway_order.order.cl_ord_id.decode()
            for ledger in self.world.venue.state.blotter.ledgers.values()
            for order_id, gateway_order in ledger.gateway_orders.items()
        }
        return [
            f"{'bid' if entry[269] == '0' else 'offer'} {entry[271]} at {entry[270]}: "
            + (entry.get(58) or f"{names[int(entry[37])]}, broker {entry.get(288) or entry[289]}")
            for entry in snapshot.entries(269)
        ] or ["empty"]

    def _status(self, key):
        venue = self.world.venue
        depth, status = venue.publisher.depth(key), venue.state.trading_statuses[key]
        last, opening = depth.daily.statistics.last, depth.daily.indicative
        words = [
            status.phase.name.lower(),
            f"close {format_price(status.previous_close)}",
        ]
        words += [f"last {format_price(last)}"] if last is not None else []
        words += (
            [f"volume {depth.daily.statistics.volume}"] if depth.daily.statistics.volume else []
        )
        words += (
            [f"would open {opening.size or '?'} at {format_price(opening.price)}"]
            if opening.price
            else []
        )
        if (daily := status.daily) is not None:
            session, settlement = daily.trading_session.name.lower(), daily.settlement
            words += [f"{session} session"] if session in ("early", "extended") else []
            if daily.low is not None:
                words += [f"limits {format_price(daily.low)} to {format_price(daily.high)}"]
            words += [] if settlement is None else [f"settled at {format_price(settlement)}"]
        return ", ".join(words + _close(status.closing))

    def _describe(self, name, message):
        if message.type == "X":
            return [
                f"tape{['', ' corrects to', ' cancels, leaving'][int(entry[279])]} {entry[271]} "
                f"{_unless_abc(entry[55])}at {entry[270]}, {entry[288]} from {entry[289]}"
                + (f": {entry[58]}" if 58 in entry else "")
                for entry in message.entries(279)
            ]
        why = f": {message[58]}" if 58 in message else ""
        if message.type == "9":
            return [f"{name} {message[11]} refused{why}"]
        if message.type == "r":
            return [f"{name} is cancelling {message[533]}"]
        if message.type == "b":
            status = {"0": "accepted", "5": "rejected", "6": "are pulled"}.get(message[297])
            return [f"{name} {message.get(117, 'quotes')} {status or 'cancelled'}{why}"]
        if message.type == "AR":
            return [f"{name} {message[571]} report {_ENDS.get(message[150], 'stands')}{why}"]
        if message.type == "AE":
            return [f"{name} {_capture(message)}{why}"]
        if message.type == "8":
            return [f"{name} {message.get(11, 'as dealer')} {_outcome(message)}{why}"]
        assert message.type in "A45W", message
        return []


def _close(closing):
    if closing is None:
        return []
    if closing.price is not None:
        return [f"closed at {format_price(closing.price)}"]
    if (now := closing.imbalance) is None:
        return []
    side = f"{abs(now.size)} to {'buy' if now.size > 0 else 'sell'}" if now.size else "no imbalance"
    words = [
        closing.stage.name.lower(),
        side,
        f"{now.paired} paired at {format_price(now.reference)}",
    ]
    return words + ([] if now.price is None else [f"would close at {format_price(now.price)}"])


def _unless_abc(symbol):
    return "" if symbol == "ABC" else f"{symbol} "


def _deal(report):
    verb = {"1": "buys", "2": "sells", "8": "crosses"}[
        "8" if report.get(552) == "2" else report[54]
    ]
    return f"{verb} {report[32]} {_unless_abc(report[55])}at {report[31]}"


def _capture(report):
    change = {"0": "", "1": "no longer ", "2": "now "}[report[487]]
    if report.get(856) == "1":
        return f"is told by {report[448]} in {report[571]} that it {change}{_deal(report)}"
    return f"{'leg: ' if report.get(442) == '2' else ''}{change}{_deal(report)} with {report[448]}"


def _outcome(report):
    kind = report[150]
    if report.get(442) == "2":
        return f"leg: { {'F': '', 'G': 'now ', 'H': 'no longer '}[kind] }{_deal(report)}"
    if kind == "F":
        return f"filled {report[32]} at {report[31]}, {report[151]} left"
    if kind in "5D":
        price = f"at {report[44]}" if 44 in report else "market"
        verb = "replaced" if kind == "5" else "restated"
        return f"{verb}, now {report[38]} {price}, {report[151]} left"
    if kind in "GH":
        return f"now has {report[14]} of {report[38]} filled at {report[6]}, {report[151]} left"
    return _ENDS[kind]


def _tags(words):
    tags = []
    for word in words.split():
        key, _, value = word.partition("=")
        tags.append(f"{_SETTINGS.get(key, key)}={value}" if value else _WORDS[word])
    return "|".join(tags)
