"""Who the operator has barred from trading."""

from typing import final

from msgspec.structs import replace

from exchange.market.commands import Order, Suspend


@final
class Suspensions:
    def __init__(self) -> None:
        self.in_force: list[Suspend] = []

    def apply(self, command: Suspend) -> None:
        target = replace(command, lifted=False)
        self.in_force = [each for each in self.in_force if each != target]
        if not command.lifted:
            self.in_force.append(target)

    def barring(self, order: Order) -> Suspend | None:
        for suspension in self.in_force:
            if covers(suspension, order):
                return suspension
        return None


def covers(suspension: Suspend, order: Order) -> bool:
    trader = b"" if order.attribution is None else order.attribution.trader
    return (
        suspension.member == order.member
        and suspension.session in ("", order.session)
        and suspension.trader in (b"", trader)
    )
