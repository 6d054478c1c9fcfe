"""Certifies the example order system. Run it in either of these ways:

exchange certify client --strict --adapter "python examples/adapter.py"
python -m pytest examples/adapter.py
"""

from order_system import OrderSystem

from exchange.testing import Adapter, OrderState

SIDES = {"buy": "1", "sell": "2", "sell_short": "5", "cross": "8"}


class ExampleAdapter(Adapter):
    def connect(self, session):
        names = (session.sender_comp_id, session.target_comp_id)
        self.system = OrderSystem(session.host, session.port, *names)

    def send_order(self, order):
        terms = {55: order.symbol, 54: SIDES[order.side], 38: str(order.quantity)}
        terms |= {40: "2" if order.price else "1", 44: order.price}
        return self.system.enter(terms | order.tags)

    def cancel(self, order):
        self.system.cancel(order)

    def replace(self, order, quantity, price):
        self.system.replace(order, quantity, price)

    def state(self, order):
        return OrderState(order.filled(), order.leaves_qty, order.average_price(), order.status)

    # The remaining methods are optional.

    def send_message(self, msg_type, fields):
        self.system.send(msg_type, fields)

    def log_out(self):
        self.system.send("5", [])  # QuickFIX then logs on again by itself

    def close(self):
        self.system.stop()


if __name__ == "__main__":
    ExampleAdapter.serve()
else:
    test_certification = ExampleAdapter.pytest_cases()
