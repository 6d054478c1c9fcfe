"""Sensible requests of every type, so that books fill and trade, and cancels find their orders."""

from exchange.config.schedule import date_of
from exchange.gateway.codes import OFF_BOOK_KIND
from exchange.market.commands import book_and_symbol
from exchange.market.enums import is_off_book
from exchange.market.orders import instructions_of
from exchange.market.prices import band, format_price, round_signed
from support.wire import MS, stamp
from support.world import MEMBERS

_ANY_ORDER = [{59: 1}, {59: 3}, {18: 6}, {40: 1}, {1: "X", 6750: "NC", 6751: "T"}, {6761: "Y"}]
_ANY_ORDER += [{7714: "K", 7713: mode} for mode in ("NM", "OM", "DM", "EM")]
_ANY_ORDER += [{453: [{448: "P", 447: "D", 452: 1, 802: [{523: "S", 803: 1}]}]}]
_LIT = [{59: 4}, {21: 5}, {21: 6}, {6791: "Y"}, {54: 5}, {54: 8}, {54: 8, 6773: "V"}]
_DARK = [{40: "P", 7723: peg} for peg in "MRPxS"] + [{7714: "K", 7713: "XM"}, {59: 4}]
_CONTRACT = [{40: 1, 59: 2}, {40: 1, 59: 7}, {20121: "Y"}, {20122: "deal"}, {54: 8}]
_FAR = [10**4, 10**15, -(10**15), 10**18 - 1]


class Drafts:
    def __init__(self, rng, world, ids, model):
        self.rng, self.world, self.ids = rng, world, ids
        # Rules meet only if much of the flow goes to a few books, and has the same few fields.
        self._books = {book.id.encode() for book in world.config.books if book.model == model}
        self._favourites = []
        self._optional_counts = rng.choice([[0, 0, 0, 0, 1], [0, 0, 1, 1, 2]])
        self._shared = None  # the fields of a trade that two members arrange
        self.kinds = {
            "D": self._order,
            "s": self._cross,
            "F": self._naming,
            "G": self._replace,
            "H": self._status,
            "q": lambda _: {11: self._id(), 530: rng.choice([1, 1, 7]), **self._names()},
            "AF": lambda _: {584: self._id(), 585: rng.choice([1, 7]), **self._names()},
            "i": self._mass_quote,
            "Z": self._quote_cancel,
            "AE": self._trade_report,
            "S": self._away_quote,
            "W": self._away_snapshot,
            "V": self._market_data,
            "c": lambda _: {320: self._id(), 321: rng.choice([0, 3]), **self._names()},
            "x": lambda _: {320: self._id(), 559: rng.choice([0, 4]), **self._names()},
            "e": lambda _: {324: self._id(), 263: rng.choice([0, 1, 1, 2]), **self._names()},
            "g": self._session_status,
            "Q": self._dont_know,
            "j": lambda _: {},
        }

    def listing(self, contract=None):
        every = list(self.world.venue.catalog.by_key.values())
        wanted = [each for each in every if contract in (None, each.contract is not None)]
        favoured = [each for each in wanted if each.book in self._books]
        return self.rng.choice((self.rng.random() < 0.6 and favoured) or wanted or every)

    def price(self, instrument, sign=0):
        """Returns a price in millionths, usually on its own side of the previous close."""
        ticks, price = instrument.rules.ticks, self._trading_status(instrument).previous_close
        tick = self.rng.choice([band(ticks, price), ticks[0][1]])
        price += (self.rng.randint(-3, 3) - sign) * tick
        return round_signed(ticks, price, sign)

    def _price(self, instrument, sign=0):
        return format_price(self.price(instrument, sign))

    def _size(self, instrument):
        lot = 100 if instrument.rules.atx else self._trading_status(instrument).lot
        sizes = [lot, lot, 2 * lot, 3 * lot, 5 * lot, 60 * lot, lot + lot // 2, lot // 3 + 1]
        return 999_999_999 if self.rng.random() < 0.02 else self.rng.choice(sizes)

    def _trading_status(self, instrument):
        return self.world.venue.state.trading_statuses[instrument.key]

    def _id(self):
        self.ids.append(f"n{len(self.ids)}")
        return self.ids[-1]

    def _names(self, instrument=None):
        instrument = instrument or self.listing()
        return {
            55: instrument.symbol.decode(),
            100: instrument.book.decode(),
            207: instrument.book.decode(),
        }

    def _order(self, comp_id, instrument=None, sign=None):
        rng, instrument = self.rng, instrument or self.listing()
        sign = sign or rng.choice([1, -1])
        draft = {11: self._id(), 21: 1, 54: 1 if sign > 0 else 2, 40: 2, **self._names(instrument)}
        draft |= {38: self._size(instrument), 44: self._price(instrument, sign)}
        if instrument.rules.atx and rng.random() < 0.8:
            draft[44] = self._price(
                instrument, -4 * sign
            )  # an intent trades only across the spread
            draft |= rng.choice([{20110: "P"}, {20110: "P"}, {20110: "A"}, {}])
        for _ in range(rng.choice(self._optional_counts)):
            fields = rng.choice(self._optional_fields(instrument, draft))
            if len(self._favourites) < 3 and instrument.book in self._books:
                self._favourites.append(fields)
            draft |= (
                rng.choice(self._favourites) if self._favourites and rng.random() < 0.4 else fields
            )
        if rng.random() < 0.15:
            draft |= {7714: "K", 7713: rng.choice(["NM", "OM", "DM", "EM"])}
        if rng.random() < 0.03:
            draft[44] = format_price(round_signed(instrument.rules.ticks, rng.choice(_FAR), 1))
        if instrument.contract and rng.random() < 0.1:
            draft |= self._arranged(comp_id, instrument, 38, 44)
        return draft

    def _optional_fields(self, instrument, draft):
        rng, venue, rules = self.rng, self.world.venue, instrument.rules
        expires = venue.sequencer.time(self.world.now) + rng.choice([2, 1000, 90_000_000]) * MS
        fields = [
            *_ANY_ORDER,
            {59: 6, 126: stamp(expires)},
            {111: self._trading_status(instrument).lot},
        ]
        fields += [{59: 6, 432: f"{date_of(venue.state.day + rng.randint(0, 2)):%Y%m%d}"}]
        fields += [{40: 4, 99: self._price(instrument) if instrument.contract else draft[44]}] * 2
        if rules.dark:
            offset = {40: "P", 7723: rng.choice("RP"), 211: rng.choice(["0.01", "-0.01"])}
            return fields + 2 * [*_DARK, offset, {rng.choice([110, 6793]): self._size(instrument)}]
        if rules.atx:
            return fields + 2 * [{20111: "0.01"}, {20112: self._size(instrument)}, {20113: 2}]
        if instrument.contract:
            return fields + _CONTRACT
        return fields + _LIT + [{20100: "Y"}] * (8 if rules.signal else 0)

    def _arranged(self, comp_id, instrument, size_tag, price_tag):
        """Drafts one side of a new trade, or the other side of the last that named this member."""
        member, shared = MEMBERS[comp_id[0]], self._shared
        if shared and shared[20120] == member and size_tag in shared:
            return shared | {54: 2, 20120: shared["by"]}
        fields = {
            size_tag: self._size(instrument),
            price_tag: self._price(instrument),
            "by": member,
        }
        fields |= {54: 1, 20120: self.rng.choice([11, 12, 13]), 20123: self.rng.choice("KKBC")}
        self._shared = fields | self._names(instrument)
        return self._shared

    def _cross(self, _):
        instrument = self.listing()
        size = self._size(instrument)
        sides = [{54: side, 11: self._id(), 38: size} for side in self.rng.sample([1, 2], 2)]
        return {
            548: self._id(),
            552: sides,
            40: 2,
            44: self._price(instrument),
            **self._names(instrument),
        }

    def _own_order(self, comp_id):
        venue = self.world.venue
        orders = [
            each.order for each in venue.registry.sessions[comp_id].ledger.gateway_orders.values()
        ]
        order = self.rng.choice(orders) if orders else None
        return (order, venue.catalog.by_key.get(order.listing)) if order else (None, None)

    def _naming(self, comp_id, found=None):
        order, instrument = found or self._own_order(comp_id)
        if instrument is None:
            return {11: self._id()}
        ids = {11: self._id(), 37: order.order_id}
        if self.rng.random() < 0.85:
            ids[41] = order.cl_ord_id.decode("latin-1")
        return ids | {54: order.side.value, **self._names(instrument)}

    def _replace(self, comp_id):
        order, instrument = found = self._own_order(comp_id)
        sign = 1 if order and order.side.value == 1 else -1
        draft = self._order(comp_id, instrument, sign) | self._naming(comp_id, found)
        if order and order.price is not None and self.rng.random() < 0.3:
            draft[44] = format_price(order.price)
        return draft

    def _status(self, comp_id):
        draft = self._naming(comp_id)
        return draft | {11: draft.get(41) or self.rng.choice(self.ids), 790: self._id()}

    def _dont_know(self, comp_id):
        rng, (order, _) = self.rng, self._own_order(comp_id)
        order_id = order.order_id if order and rng.random() < 0.7 else rng.randint(1, 50)
        exec_id = f"{rng.choice('EEEID')}{order_id}-{rng.choice([1, 1, 2, '2.1.1'])}"
        return {37: order_id, 17: exec_id, 127: rng.choice("ABCDEZ"), 58: "?", **self._names()}

    def _session_status(self, _):
        book = self.listing().book.decode()
        draft = {335: f"ts{self.rng.randint(1, 3)}", 263: self.rng.choice([0, 1, 1, 2])}
        return draft | self.rng.choice([{}, {336: book}, {1300: book}])

    def _mass_quote(self, _):
        entries = [
            {299: self._id(), 134: self._size(instrument), 135: self._size(instrument)}
            | {
                132: self._price(instrument, 3),
                133: self._price(instrument, -3),
                **self._names(instrument),
            }
            for instrument in [self.listing(True) for _ in range(self.rng.randint(1, 3))]
        ]
        extra = self.rng.choice(
            [{}, {20137: "Y"}, {20131: 2}, {20133: 5}, {20135: 3}, {20136: 30}, {7714: "K"}]
        )
        return {117: self._id(), 296: [{302: "1", 295: entries}], **extra}

    def _quote_cancel(self, _):
        entry = {311: "P", 711: [{311: "P"}], **self._names(self.listing(True))}
        return {117: self._id(), 298: self.rng.choice([1, 3, 4]), 295: [entry]}

    def _trade_report(self, comp_id):
        rng = self.rng
        draft = {571: self._id()} | self._arranged(comp_id, self.listing(True), 32, 31)
        draft[552] = [{54: draft[54]}]
        if rng.random() < 0.2:
            return draft | {552: [{54: 1}, {54: 2}], 20120: MEMBERS[comp_id[0]]}
        ledgers = self.world.venue.state.blotter.ledgers.values()
        orders = [each.order for ledger in ledgers for each in ledger.gateway_orders.values()]
        reports = [each for each in orders if is_off_book(instructions_of(each).arranged_kind)]
        if reports and rng.random() < 0.6:
            return draft | self._answer(comp_id, rng.choice(reports))
        return draft

    def _answer(self, comp_id, report):
        """Drafts an answer to a trade report: its sender withdraws, others accept or decline."""
        if report.session == comp_id:
            return {856: 6, 572: report.cl_ord_id.decode("latin-1")}
        book, symbol = book_and_symbol(report.listing)
        fields = {55: symbol, 207: book, 32: report.quantity, 31: format_price(report.price)}
        fields |= {552: [{54: 2 if report.side.value == 1 else 1}], 20120: report.member}
        fields[20123] = OFF_BOOK_KIND[report.instructions.arranged_kind].decode()
        return fields | {856: self.rng.choice([2, 2, 3]), 572: f"A{report.order_id}"}

    def _away_quote(self, _):
        instrument = self.listing(False)
        sizes = {134: self._size(instrument), 135: self._size(instrument)}
        prices = {132: self._price(instrument, 3), 133: self._price(instrument, -3)}
        return {117: self._id(), 55: instrument.symbol.decode(), **prices, **sizes}

    def _away_snapshot(self, comp_id):
        quote = self._away_quote(comp_id)
        sides = [{269: side, 270: quote[132 + side], 271: quote[134 + side]} for side in (0, 1)]
        return {55: quote[55], 268: sides}

    def _market_data(self, _):
        rng = self.rng
        kinds = [{269: kind} for kind in rng.sample("012456789B", rng.choice([1, 5, 10]))]
        mode = rng.choice([0, 1, 1, 2])
        draft = {262: f"md{rng.randint(1, 3)}", 263: mode, 264: rng.choice([0, 1, 3]), 267: kinds}
        draft |= {265: rng.choice([0, 1, 1]), 266: rng.choice("YN")}
        return draft | {146: [self._names() for _ in range(rng.randint(1, 2))]}
