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
        # Rules meet only if much of the flow goes to a few books, and has the same few terms.
        self._books = {book.id.encode() for book in world.config.books if book.model == model}
        self._habits = []
        self._term_counts = rng.choice([[0, 0, 0, 0, 1], [0, 0, 1, 1, 2]])
        self._shared = None  # the terms of a trade that two members arrange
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
            "j": lambda _: {},
        }

    def listing(self, contract=None):
        every = list(self.world.venue.catalog.by_key.values())
        wanted = [each for each in every if contract in (None, each.contract is not None)]
        favoured = [each for each in wanted if each.book in self._books]
        return self.rng.choice((self.rng.random() < 0.6 and favoured) or wanted or every)

    def price(self, listed, sign=0):
        """In millionths; more often than not on its own side of the previous close."""
        ticks, price = listed.rules.ticks, self._standing(listed).previous_close
        tick = self.rng.choice([band(ticks, price), ticks[0][1]])
        price += (self.rng.randint(-3, 3) - sign) * tick
        return round_signed(ticks, price, sign)

    def _price(self, listed, sign=0):
        return format_price(self.price(listed, sign))

    def _size(self, listed):
        lot = 100 if listed.rules.atx else self._standing(listed).lot
        sizes = [lot, lot, 2 * lot, 3 * lot, 5 * lot, 60 * lot, lot + lot // 2, lot // 3 + 1]
        return 999_999_999 if self.rng.random() < 0.02 else self.rng.choice(sizes)

    def _standing(self, listed):
        return self.world.venue.state.trading_statuses[listed.key]

    def _id(self):
        self.ids.append(f"n{len(self.ids)}")
        return self.ids[-1]

    def _names(self, listed=None):
        listed = listed or self.listing()
        return {55: listed.symbol.decode(), 100: listed.book.decode(), 207: listed.book.decode()}

    def _order(self, comp_id, listed=None, sign=None):
        rng, listed = self.rng, listed or self.listing()
        sign = sign or rng.choice([1, -1])
        draft = {11: self._id(), 21: 1, 54: 1 if sign > 0 else 2, 40: 2, **self._names(listed)}
        draft |= {38: self._size(listed), 44: self._price(listed, sign)}
        if listed.rules.atx and rng.random() < 0.8:
            draft[44] = self._price(listed, -4 * sign)  # an intent trades only across the spread
            draft |= rng.choice([{20110: "P"}, {20110: "P"}, {20110: "A"}, {}])
        for _ in range(rng.choice(self._term_counts)):
            terms = rng.choice(self._terms(listed, draft))
            if len(self._habits) < 3 and listed.book in self._books:
                self._habits.append(terms)
            draft |= rng.choice(self._habits) if self._habits and rng.random() < 0.4 else terms
        if rng.random() < 0.15:
            draft |= {7714: "K", 7713: rng.choice(["NM", "OM", "DM", "EM"])}
        if rng.random() < 0.03:
            draft[44] = format_price(round_signed(listed.rules.ticks, rng.choice(_FAR), 1))
        if listed.contract and rng.random() < 0.1:
            draft |= self._arranged(comp_id, listed, 38, 44)
        return draft

    def _terms(self, listed, draft):
        rng, venue, rules = self.rng, self.world.venue, listed.rules
        expires = venue.sequencer.time(self.world.now) + rng.choice([2, 1000, 90_000_000]) * MS
        terms = [*_ANY_ORDER, {59: 6, 126: stamp(expires)}, {111: self._standing(listed).lot}]
        terms += [{59: 6, 432: f"{date_of(venue.state.day + rng.randint(0, 2)):%Y%m%d}"}]
        terms += [{40: 4, 99: self._price(listed) if listed.contract else draft[44]}] * 2
        if rules.dark:
            offset = {40: "P", 7723: rng.choice("RP"), 211: rng.choice(["0.01", "-0.01"])}
            return terms + 2 * [*_DARK, offset, {rng.choice([110, 6793]): self._size(listed)}]
        if rules.atx:
            return terms + 2 * [{20111: "0.01"}, {20112: self._size(listed)}, {20113: 2}]
        if listed.contract:
            return terms + _CONTRACT
        return terms + _LIT + [{20100: "Y"}] * (8 if rules.signal else 0)

    def _arranged(self, comp_id, listed, size_tag, price_tag):
        """One side of a trade, or the other side of the last that named this member."""
        member, shared = MEMBERS[comp_id[0]], self._shared
        if shared and shared[20120] == member and size_tag in shared:
            return shared | {54: 2, 20120: shared["by"]}
        terms = {size_tag: self._size(listed), price_tag: self._price(listed), "by": member}
        terms |= {54: 1, 20120: self.rng.choice([11, 12, 13]), 20123: self.rng.choice("KKBC")}
        self._shared = terms | self._names(listed)
        return self._shared

    def _cross(self, _):
        listed = self.listing()
        size = self._size(listed)
        sides = [{54: side, 11: self._id(), 38: size} for side in self.rng.sample([1, 2], 2)]
        return {548: self._id(), 552: sides, 40: 2, 44: self._price(listed), **self._names(listed)}

    def _own_order(self, comp_id):
        venue = self.world.venue
        orders = [
            each.order for each in venue.registry.sessions[comp_id].ledger.gateway_orders.values()
        ]
        order = self.rng.choice(orders) if orders else None
        return (order, venue.catalog.by_key.get(order.listing)) if order else (None, None)

    def _naming(self, comp_id, found=None):
        order, listed = found or self._own_order(comp_id)
        if listed is None:
            return {11: self._id()}
        ids = {11: self._id(), 37: order.order_id}
        if self.rng.random() < 0.85:
            ids[41] = order.cl_ord_id.decode("latin-1")
        return ids | {54: order.side.value, **self._names(listed)}

    def _replace(self, comp_id):
        order, listed = found = self._own_order(comp_id)
        sign = 1 if order and order.side.value == 1 else -1
        draft = self._order(comp_id, listed, sign) | self._naming(comp_id, found)
        if order and order.price is not None and self.rng.random() < 0.3:
            draft[44] = format_price(order.price)
        return draft

    def _status(self, comp_id):
        draft = self._naming(comp_id)
        return draft | {11: draft.get(41) or self.rng.choice(self.ids), 790: self._id()}

    def _mass_quote(self, _):
        entries = [
            {299: self._id(), 134: self._size(listed), 135: self._size(listed)}
            | {132: self._price(listed, 3), 133: self._price(listed, -3), **self._names(listed)}
            for listed in [self.listing(True) for _ in range(self.rng.randint(1, 3))]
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
        accounts = self.world.venue.state.blotter.ledgers.values()
        orders = [
            gateway_order.order
            for each in accounts
            for gateway_order in each.gateway_orders.values()
        ]
        reports = [each for each in orders if is_off_book(instructions_of(each).arranged_kind)]
        if reports and rng.random() < 0.6:
            return draft | self._answer(comp_id, rng.choice(reports))
        return draft

    def _answer(self, comp_id, report):
        """Its sender withdraws it; anyone else accepts or declines it."""
        if report.session == comp_id:
            return {856: 6, 572: report.cl_ord_id.decode("latin-1")}
        book, symbol = book_and_symbol(report.listing)
        terms = {55: symbol, 207: book, 32: report.quantity, 31: format_price(report.price)}
        terms |= {552: [{54: 2 if report.side.value == 1 else 1}], 20120: report.member}
        terms[20123] = OFF_BOOK_KIND[report.instructions.arranged_kind].decode()
        return terms | {856: self.rng.choice([2, 2, 3]), 572: f"A{report.order_id}"}

    def _away_quote(self, _):
        listed = self.listing(False)
        sizes = {134: self._size(listed), 135: self._size(listed)}
        prices = {132: self._price(listed, 3), 133: self._price(listed, -3)}
        return {117: self._id(), 55: listed.symbol.decode(), **prices, **sizes}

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
