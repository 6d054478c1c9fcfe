"""The form in which the two implementations' events are compared. It leaves out only wording."""

from exchange.market import events
from exchange.market.enums import ExecType
from exchange.market.orders import sign_of


def outline(real):
    lines = []
    for event in real:
        match event:
            case events.Execution(exec_type=ExecType.FILL):
                who = (event.listing, event.order.order_id, sign_of(event.order))
                lines.append(("fill", *who, event.last_quantity, event.last_price, event.passive))
            case events.Execution(order=order):
                terms = (order.quantity, order.price, event.filled)
                lines.append((event.exec_type.name, order.order_id, event.cause.name, *terms))
            case events.Trade():
                lines.append(("trade", event.listing, event.quantity, event.price, event.kind.name))
            case events.RequestRejected():
                lines.append(("refused", event.request.order_id, event.cause.name))
            case events.MassQuoteAck():
                lines.append(("ack", event.accepted, [each.cause.name for each in event.rejected]))
            case events.QuoteProtectionTriggered():
                lines.append(("protection",))
    return lines
