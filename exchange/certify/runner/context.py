"""Holds the values of a scenario's variables while it plays."""

from exchange.certify.brokers.requests import new_id
from exchange.certify.runner.fixtures import Fixtures
from exchange.certify.venue_plan import MEMBERS
from exchange.client.api import path
from exchange.client.replies import Reply
from exchange.fix import tag
from exchange.scenario.patterns import is_number
from exchange.scenario.steps import Scenario

_REQUEST_IDS = (tag.CL_ORD_ID, tag.MD_REQ_ID, tag.QUOTE_ID, tag.TRADE_REPORT_ID)
_TRADES = ("trade", "earlier_trade")  # the book's last, and the one before it


class Context(dict[str, str]):
    def __init__(self, scenario: Scenario, fixtures: Fixtures | None) -> None:
        """Without fixtures, it serves only to describe the scenario."""
        super().__init__(scenario.variables)
        member, counterparty = fixtures.members if fixtures else MEMBERS
        self.update(id="", member=str(member), counterparty=str(counterparty))
        if fixtures is not None:
            self["session"] = fixtures.broker.comp_id
            self["interval"] = fixtures.channel_for(scenario).interval
        self.first_order = ""
        self._api = fixtures.api if fixtures else None
        self._take_side("1")

    def __contains__(self, name: object) -> bool:
        return name in ("new", *_TRADES) or super().__contains__(name)

    def __missing__(self, name: str) -> str:
        """Works out ids and trades at each use. A variable that a failed step left unset is ?."""
        if name == "new":
            return new_id()
        if name in _TRADES and self._api is not None:
            trades = self._api.call("GET", path("books", self["book"], self["symbol"], "trades"))
            return next((str(each["number"]) for each in trades[_TRADES.index(name) :]), "0")
        return "?"

    def follow(self, request: Reply) -> None:
        """Takes the id, side, quantity and price from the request that the broker really sent."""
        self["id"] = next((request[each] for each in _REQUEST_IDS if each in request), self["id"])
        if request.type in ("D", "G", "AE"):
            self.first_order = self.first_order or self["id"]
            self._take_side(request.get(tag.SIDE))
            sizes, prices = (tag.ORDER_QTY, tag.LAST_QTY), (tag.PRICE, tag.LAST_PX)
            for name, tags in (("qty", sizes), ("price", prices)):
                stated = [request[each] for each in tags if is_number(request.get(each))]
                self[name] = stated[0] if stated else self[name]

    def _take_side(self, side: str) -> None:
        buys = side == "1"
        self.update(
            side=side,
            opposite="2" if buys else "1",
            step=self["tick"] if buys else f"-{self['tick']}",
        )
