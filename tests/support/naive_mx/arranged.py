"""Crosses and their guarantee, prearranged orders and committed orders."""

from exchange.market.enums import TradeKind
from support.naive_mx.book import Working
from support.naive_mx.matching import Matching


class Arranged(Matching):
    def sides_of(self, book, order):
        contra = order.instructions and order.instructions.contra
        return [Working(book, each, each.quantity) for each in (order, contra) if each]

    def is_too_small(self, working):
        rules, kind = working.book.rules, working.terms.arranged_kind
        least = rules.committed_minimum if kind is TradeKind.COMMITTED else rules.cross_minimum
        return kind is not None and working.left < least

    def arrangement_problem(self, working):
        rules, partner = working.book.rules, self._partner(working)
        match working.terms.arranged_kind:
            case TradeKind.CROSS:
                is_allowed = rules.exposure or self._guaranteed(working) or self._is_inside(working)
            case TradeKind.COMMITTED:
                is_allowed = not partner or self._is_inside(working)
            case TradeKind.PREARRANGED if partner:
                is_allowed = (
                    partner.sign != working.sign
                    and partner.order.price == working.order.price
                    and self.time >= partner.entered + rules.exposure
                )
            case _:
                is_allowed = True
        return "" if is_allowed else "CROSS"

    def commit(self, working):
        working.waits_as = "committed"
        if partner := self._partner(working):
            self._print_both(partner, working, working.left, "COMMITTED")

    def cross(self, first, second):
        if guaranteed := self._guaranteed(first):
            self.notes.append("guarantee")
            self._print_both(first, second, guaranteed, "CROSS")
        if not first.left:
            return
        if first.book.rules.exposure:
            second.waits_as = "second side"
            self.work(first)
        elif self._is_inside(first):
            self._print_both(first, second, first.left, "CROSS")
        else:
            self.end(first, "CROSS")
            self.end(second, "CROSS")

    def _print_both(self, one, other, quantity, kind):
        self.trade([(one, None), (other, None)], quantity, one.order.price, kind)

    def _partner(self, working):
        def terms(each):
            return each.order.price, each.order.quantity

        def fits(other):
            if working.terms.arranged_kind is not TradeKind.COMMITTED:
                return other.terms.cross_id == working.terms.cross_id
            return (
                other.sign != working.sign
                and terms(other) == terms(working)
                and other.order.member == working.terms.counterparty
                and other.terms.counterparty == working.order.member
            )

        kind = working.terms.arranged_kind
        others = [e for e in working.book.orders if kind and e.terms.arranged_kind is kind]
        return next((each for each in others if each is not working and fits(each)), None)

    def _is_inside(self, working, margin=1):
        best = {sign: self.best_price(working.book, sign) for sign in (1, -1)}
        return all(
            price is None or (working.order.price - price) * sign >= margin
            for sign, price in best.items()
        )

    def _guaranteed(self, working):
        rules, order = working.book.rules, working.order
        applies = (
            working.book.is_maker(order.member)
            and order.quantity >= rules.guarantee_minimum
            and self._is_inside(working, margin=0)
        )
        return order.quantity * rules.guarantee // 10**6 if applies else 0
