"""Takes the example order system through its certification with no adapter:

    exchange certify client --strict --run "python examples/certified_broker.py"

It sends one request at a time, and the harness finds the scenario that each begins. When the
harness asks about an order, it answers from its records, over HTTP. `adapter.py` is less work.
"""

import json
import os
import threading
import time
import urllib.request
from collections.abc import Callable

from order_system import Order, OrderSystem, new_id

PLAIN = {55: "ABC", 54: "1", 38: "500", 40: "2", 44: "50.00"}
MARKET = {40: "1", 44: None}
DARK = {100: "ALPHA-DRK"}
CLOSING = {100: "CLOSING", 59: "7"}
FUTURE = {55: "FUT1", 38: "5", 44: "97.50"}

# Orders, as they differ from PLAIN. Each scenario takes one, so some come more than once.
ORDERS = [
    *[{}] * 15,
    *[MARKET, {18: "6"}] * 2,
    *({59: time_in_force} for time_in_force in "134"),
    {59: "6", 432: "20991231"},
    *({54: side} for side in "58"),
    *({21: protection} for protection in "56"),
    {111: "100"},
    {40: "4", 99: "50.00"},
    {6791: "Y"},
    {6761: "Y"},
    {38: "30"},
    {55: "NOSUCH"},
    DARK,
    DARK | {110: "200"},
    *(DARK | {40: "P", 44: None, 7723: peg} for peg in "MRPxS"),
    {100: "ALPHA-X", 20100: "Y"},
    {100: "ATX"},
    MARKET | {100: "ATX", 20110: "P"},
    FUTURE,
    FUTURE | MARKET,
    FUTURE | MARKET | {59: "2"},
    FUTURE | {20120: "8"},
    FUTURE | {55: "FUT1-2", 44: "-0.05"},
    {55: "NOSUCH", 58: "status-rejected"},
    *({58: name} for name in ("status-changes", "average-price", "price-correction")),
    *({58: name} for name in ("one-of-two-busted", "bust-after-end", "missed-fill")),
]
BOOK = "264=0|265=1|267=2|269=0|269=1|146=1"
QUOTE = "296=1|302=1|304=1|295=1|299=E|55=FUT1|132=97.50|134=100"


class Trader:
    """Sends each request, and waits for its answer."""

    def __init__(self, system: OrderSystem) -> None:
        self._system = system

    def enter(self, tags: dict[int, str | None]) -> Order:
        return answered(self._system.enter(PLAIN | tags))

    def cancel(self, order: Order) -> Order:
        self._system.cancel(order)
        return answered(order)

    def replace(self, order: Order, quantity: int | None = 600, price: str | None = None) -> Order:
        self._system.replace(order, quantity, price)
        return answered(order)

    def ask(self, msg_type: str, body: str, answer: str | None) -> None:
        self._system.send(msg_type, [each.split("=") for each in body.split("|")])
        while answer and self._system.other_types.get() != answer:
            pass


def answered(order: Order) -> Order:
    order.answered.wait()
    return order


def once(order: Order, is_ready: Callable[[Order], object]) -> Order:
    while not is_ready(order):
        time.sleep(0.02)
    return order


def send_requests(trader: Trader) -> None:
    for _ in range(2):
        trader.cancel(trader.enter({}))
        trader.replace(trader.enter({}))
    trader.ask("H", f"11={trader.enter({}).cl_ord_id}|55=ABC|54=1", None)
    trader.enter({})
    trader.ask("q", f"11={new_id()}|530=7", "r")
    trader.cancel(trader.enter(FUTURE))
    for tags in [*({7713: mode} for mode in ("NM", "OM", "DM", "EM")), DARK | {7713: "XM"}]:
        trader.enter(tags | {7714: "K"})
        trader.enter(tags | {7714: "K", 54: "2"})
    send_named_requests(trader)
    for tags in ORDERS:
        trader.enter(tags)
    trader.ask("V", f"262={new_id()}|263=0|{BOOK}|55=ABC", "W")
    trader.ask("V", f"262={new_id()}|263=0|{BOOK}|55=NOSUCH", "Y")
    trader.ask("V", f"262={new_id()}|263=1|{BOOK}|55=ABC", "W")
    trader.ask("x", f"320={new_id()}|559=4", "y")
    trader.ask("e", f"324={new_id()}|55=ABC|263=1", "f")
    trader.ask("i", f"117={new_id()}|{QUOTE}", "8")
    trader.ask("i", f"117={new_id()}|{QUOTE}", "8")
    trader.ask("i", f"117={new_id()}|{QUOTE}|20137=Y", "b")
    block = "570=N|55=FUT1|32=100|31=97.50|75=20310303|552=1|54=1|37=NONE|20120=8"
    trader.ask("AE", f"571={new_id()}|{block}", "AE")
    trader.ask("5", "58=done", None)  # QuickFIX then logs on again by itself


def send_named_requests(trader: Trader) -> None:
    """These scenarios take several requests, so the first order names its scenario in Text."""
    for name in ("cancel-after-replace", "replace-rejected"):
        trader.cancel(trader.replace(trader.enter({58: name})))
    trader.cancel(trader.cancel(trader.enter({58: "cancel-rejected"})))
    trader.cancel(trader.enter({58: "fill-before-cancel"}))
    trader.replace(trader.enter({58: "fill-before-replace"}))
    trader.replace(once(trader.enter({58: "resize-part-filled"}), Order.filled))
    trader.replace(once(trader.enter({58: "reprice-part-filled"}), Order.filled), None, "49.99")
    trader.enter({58: "unique-ids"})
    trader.enter({})
    trader.enter({58: "two-orders"})
    trader.enter({44: "50.01"})
    trader.enter({58: "restated-quantity", 7713: "DM", 7714: "K"})
    trader.enter({54: "2", 38: "100", 7713: "DM", 7714: "K"})
    once(trader.enter({58: "reopening"}), lambda order: not order.leaves_qty)
    trader.enter({})
    trader.enter(CLOSING | MARKET | {58: "market-on-close"})
    trader.enter(CLOSING | {58: "limit-on-close"})
    trader.cancel(trader.enter(CLOSING | MARKET | {58: "on-close-cancel-refused"}))
    trader.enter(CLOSING | {58: "limit-on-open", 59: "2"})
    order = once(trader.enter({58: "flatten"}), Order.filled)
    trader.enter({54: "2", 38: str(order.filled())})


def call(route: str, body: object = None) -> dict:
    headers = {"Authorization": f"Bearer {os.environ['EXCHANGE_TOKEN']}"}
    headers["Content-Type"] = "application/json"
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(f"{os.environ['EXCHANGE_URL']}/api{route}", data, headers)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request) as response:
        return json.loads(response.read() or "{}")


def notice() -> dict:
    """Returns what the harness is doing. It retries while the harness restarts the venue."""
    while True:
        try:
            return call("/certification")
        except OSError:
            time.sleep(0.1)


def answer_questions(system: OrderSystem) -> None:
    turn = 0
    while True:
        current = notice()
        if (question := current["question"]) and current["turn"] != turn:
            order, turn = system.orders[question["cl_ord_id"]], current["turn"]
            records = {"filled": order.filled(), "open": order.leaves_qty, "status": order.status}
            records["average_price"] = order.average_price()
            call("/certification/answer", {"turn": turn, "answer": str(records[question["about"]])})
        time.sleep(0.02)


def main() -> None:
    system = OrderSystem(os.environ["FIX_HOST"], int(os.environ["FIX_PORT"]))
    threading.Thread(target=send_requests, args=[Trader(system)], daemon=True).start()
    answer_questions(system)


if __name__ == "__main__":
    main()
