"""Clients with one fault each. `FAULTS` has the scenario that finds it, and part of its advice."""

from decimal import Decimal

from exchange.client.replies import Reply
from exchange.fix.parser import split
from support.clients.sound import Brisk, Sound, filled

FAULTS = []


def fails(scenario, advice):
    def register(kind):
        FAULTS.append((kind, scenario, advice))
        return kind

    return register


# The session


@fails("gap-from-venue", "send one ResendRequest, from the first of them")
class IgnoresGaps(Sound):
    def on_gap(self, seq):
        self.next_in = seq


@fails("gap-from-client", "Answer a ResendRequest")
class IgnoresResendRequests(Sound):
    def resend(self, begin):
        pass


@fails("lost-order", "without PossDupFlag (43)=Y")
class ResendsWithoutPossDup(Sound):
    def as_duplicate(self, first_sent):
        return []


@fails("lost-order", "changed message")
class RestampsWhatItResends(Sound):
    def resend(self, begin):
        for _, fields, _ in self._sent.values():
            fields[-1] = (60, "20310101-00:00:00")
        super().resend(begin)


@fails("lost-order", "record it as not sent")
class SkipsAnOrderButKeepsItOpen(Sound):
    def resend(self, begin):
        self._sent.clear()
        super().resend(begin)


@fails("test-request", "Answer each TestRequest with a Heartbeat")
class IgnoresTestRequests(Sound):
    def deliver(self, message):
        if message.type != "1":
            super().deliver(message)


@fails("garbled", "Check CheckSum (10)")
class IgnoresChecksums(Sound):
    def on_frame(self, frame):
        self.on_message(Reply(split(frame, self._dictionary)))


@fails("sequence-reset", "expect NewSeqNo (36) next")
class IgnoresSequenceResets(Sound):
    def on_message(self, message):
        if message.type != "4" or message.get(123) == "Y":
            super().on_message(message)


@fails("dropped-connection", "A reset throws away the fills")
class ResetsOnEveryLogon(Sound):
    def log_on(self):
        self._resets = True
        super().log_on()


@fails("logout-by-venue", "Answer a Logout with a Logout")
class DoesNotAnswerALogout(Sound):
    def on_logout(self, message):
        self._leaving = True
        super().on_logout(message)


@fails("heartbeat", "Send a Heartbeat whenever HeartBtInt")
class SendsNoHeartbeats(Brisk):
    def on_idle(self):
        pass


@fails("silent-venue", "Notice a silent venue")
class NeverNoticesSilence(Brisk):
    def on_idle(self):
        super(Sound, self).on_idle()


@fails("silent-venue", "When a TestRequest gets no answer")
class NeverGivesUp(Brisk):
    def give_up(self):
        pass


@fails("sequence-too-low", "that is too low")
class AcceptsATooLowNumber(Sound):
    def on_duplicate(self, message):
        pass


@fails("duplicate", "Ignore a message whose MsgSeqNum is below the one expected")
class EndsTheSessionOnADuplicate(Sound):
    def on_duplicate(self, message):
        self.send("5", [(58, "MsgSeqNum too low")])
        self.give_up()


@fails("trade-correct", "It is valid: check the client's dictionary")
class RejectsCorrections(Sound):
    def take_back(self, order, report):
        self.send("3", [(45, report[34]), (58, "Value is incorrect")])


# Ids


@fails("unique-ids", "Give every order, cancel and replace a new one")
class ReusesClOrdIDs(Sound):
    def new_id(self):
        return "1"


@fails("cancel-after-replace", "the ClOrdID of the last accepted replace")
class AlwaysNamesTheFirstClOrdID(Sound):
    def on_report(self, order, report, kind):
        first = order.cl_ord_id
        super().on_report(order, report, kind)
        order.cl_ord_id = first


@fails("replace-rejected", "A rejected replace's ClOrdID never became the order's")
class ChainsFromARejectedReplace(Sound):
    def on_cancel_reject(self, order, message):
        if message[434] == "2":
            order.cl_ord_id = message[11]


@fails("cancel-rejected", "A rejected cancel's ClOrdID never became the order's")
class ChainsFromARejectedCancel(Sound):
    def on_cancel_reject(self, order, message):
        if message[434] == "1":
            order.cl_ord_id = message[11]


@fails("fill-before-replace", "fills come under the order's old ClOrdID")
class ForgetsTheOldClOrdIDTooSoon(Sound):
    def replace(self, order, quantity, price):
        del self.orders[order.cl_ord_id]
        super().replace(order, quantity, price)


@fails("two-orders", "not by its symbol and side")
class FindsOrdersBySide(Sound):
    def add_fill(self, order, report):
        alike = (e for e in self.orders.values() if e.terms[54] == report[54] and e.open)
        super().add_fill(next(alike, order), report)


# Fills


@fails("duplicate-fill", "has 200 as filled, but it is 100. Drop a report")
@fails("flatten", "OrderQty (38) is 200, but must be 100. Drop a report")
class CountsDuplicates(Sound):
    def on_duplicate(self, message):
        super().on_duplicate(message)
        self.deliver(message)

    def add_fill(self, order, report):
        order.fills[report[17] + report.get(43)] = (int(report[32]), Decimal(report[31]))


@fails("missed-fill", "whether it first comes with PossDupFlag")
@fails("cancel-on-disconnect", "Act on a resent report that was never received")
class DropsEveryResentReport(Sound):
    def on_report(self, order, report, kind):
        if report.get(43) != "Y":
            super().on_report(order, report, kind)


@fails("iceberg", "tell them apart by ExecID")
class TakesEqualFillsForOne(Sound):
    def add_fill(self, order, report):
        if (int(report[32]), Decimal(report[31])) not in order.fills.values():
            super().add_fill(order, report)


@fails("implied-spread", "do not add its LastQty")
class CountsTheLegs(Sound):
    def on_other(self, message):
        if order := self.order_of(message):
            self.add_fill(order, message)


@fails("average-price", "weight each LastPx")
class AveragesWithoutWeights(Sound):
    def average(self, order):
        return sum(price for _, price in order.fills.values()) / (len(order.fills) or 1)


@fails("trade-cancel", "takes back the fill that ExecRefID (19) names")
class IgnoresTradeCancels(Sound):
    def on_report(self, order, report, kind):
        if kind != "H":
            super().on_report(order, report, kind)


@fails("one-of-two-busted", "need not be the latest")
class BustsTheLatestFill(Sound):
    def take_back(self, order, report):
        order.fills.popitem()


@fails("one-of-two-busted", "does not put the shares back on the book")
class ReopensWhatWasBusted(Sound):
    def on_report(self, order, report, kind):
        super().on_report(order, report, kind)
        order.open += int(report[32]) if kind == "H" else 0


@fails("bust-after-end", "Keep an order after it has ended")
class ForgetsEndedOrders(Sound):
    def on_report(self, order, report, kind):
        if order.status not in "248C":
            super().on_report(order, report, kind)


@fails("trade-correct", "replaces the fill that ExecRefID (19) names")
class AddsCorrections(Sound):
    def take_back(self, order, report):
        if report[150] != "G":
            super().take_back(order, report)


@fails("price-correction", "may change the price alone")
class IgnoresAPriceCorrection(Sound):
    def on_report(self, order, report, kind):
        if kind != "G" or int(report[32]) != order.fills[report[19]][0]:
            super().on_report(order, report, kind)


# What is open, and the status


@fails("restated-quantity", "can change an order's quantity")
class IgnoresARestatedQuantity(Sound):
    def on_report(self, order, report, kind):
        if kind != "D":
            super().on_report(order, report, kind)


@fails("resize-part-filled", "so it is not what is left")
class TakesOrderQtyForWhatIsLeft(Sound):
    def on_report(self, order, report, kind):
        super().on_report(order, report, kind)
        order.open = int(report[38]) if kind == "5" else order.open


@fails("reprice-part-filled", "Sending only what is left makes the order smaller")
class SendsWhatIsLeftAsOrderQty(Sound):
    def replace(self, order, quantity, price):
        super().replace(order, quantity or order.open, price)


@fails("replace-rejected", "apply new terms only once they are confirmed")
class AppliesAReplaceAtOnce(Sound):
    def replace(self, order, quantity, price):
        order.open = (quantity or int(order.terms[38])) - filled(order)
        super().replace(order, quantity, price)


@fails("replace-rejected", "rejects the request, not the order")
class TakesACancelRejectForAReject(Sound):
    def on_cancel_reject(self, order, message):
        order.status = "8"


@fails("on-close-cancel-refused", "stands after its cancel is refused")
@fails("cancel-rejected", "cancelled only once the venue confirms it")
class CancelsAtOnce(Sound):
    def cancel(self, order):
        order.open = 0
        super().cancel(order)


@fails("fill-before-cancel", "is not always filled")
class TakesNothingLeftForFilled(Sound):
    def on_report(self, order, report, kind):
        super().on_report(order, report, kind)
        order.status = "2" if order.fills and not order.open else order.status


@fails("status-changes", "filled only once LeavesQty")
class TakesAnyFillForTheLast(Sound):
    def add_fill(self, order, report):
        super().add_fill(order, report)
        order.status = "2"


@fails("limit-on-open", "cancels what the opening leaves")
@fails("unsolicited-cancel", "A cancel may come unasked")
class IgnoresUnsolicitedCancels(Sound):
    def on_report(self, order, report, kind):
        if kind != "4" or 41 in report:
            super().on_report(order, report, kind)


@fails("limit-on-close", "ends what the closing call leaves")
@fails("expiry", "Expired (150=C) ends an order")
class IgnoresExpiry(Sound):
    def on_report(self, order, report, kind):
        if kind != "C":
            super().on_report(order, report, kind)


@fails("throttle", "the order was never taken")
class IgnoresBusinessRejects(Sound):
    def on_business_reject(self, order):
        pass


@fails("market-on-close", "TimeInForce (59)")
class SendsOnCloseOrdersForTheDay(Sound):
    def enter(self, terms):
        return super().enter(terms | {59: "0"})


@fails("short-sale", "Side (54) is 2, but must be 5")
class DoesNotMarkShortSales(Sound):
    def enter(self, terms):
        return super().enter(terms | {54: "2"} if terms[54] == "5" else terms)


@fails("status-rejected", "was never on the book")
class TakesARejectForACancel(Sound):
    def on_report(self, order, report, kind):
        super().on_report(order, report, kind)
        order.status = order.status.replace("8", "4")


@fails("limit", "which it was not told to")
class SendsEachOrderTwice(Sound):
    def enter(self, terms):
        with self._lock:
            first = super().enter(terms)
            super().enter(terms)
        return first


@fails("cancel-rejected", "the one that the venue gave the order")
class InventsAnOrderID(Sound):
    def request(self, msg_type, order, fields):
        super().request(msg_type, order, fields | {37: "999"} if msg_type == "F" else fields)


@fails("lost-order", "wrong OrigSendingTime")
class GivesTheWrongOrigSendingTime(Sound):
    def as_duplicate(self, first_sent):
        return super().as_duplicate("20200101-00:00:00")
