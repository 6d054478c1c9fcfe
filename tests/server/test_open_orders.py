import asyncio
import json
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from exchange.admin.context import AdminContext
from exchange.admin.routes import orders as routes
from exchange.cli.app import app
from exchange.operations import orders
from exchange.operations.base import Conflict
from support.open_orders import MORE, enter, list_replace_and_cancel
from support.process import Server
from support.world import World


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with Server.serve(
        tmp_path_factory.mktemp("venue"), book={"model": "alpha"}, more=MORE
    ) as venue:
        yield venue


@pytest.fixture
def server(running):
    yield running
    running.http("POST", "/api/open-orders/cancel", {})


def ctl(server, words):
    where = ["--url", server.url, "--token", server.token]
    return CliRunner().invoke(app, ["ctl", *where, *words.split()], catch_exceptions=False).stdout


def test_list_replace_and_cancel(server):
    list_replace_and_cancel(server, server.logon("A"), server.logon("B"))


@pytest.mark.parametrize(
    ("keys", "kept"),
    [
        ({"duration": "gtc", "display": 100}, {59: "1", 111: "100"}),
        ({"post_only": True, "size": 5000}, {18: "6"}),
        ({"side": "sell_short", "tags": {"1": "mine"}}, {54: "5", 1: "mine"}),
        ({"price": "10.50", "tags": {"40": "4", "99": "10.50"}}, {40: "4", 99: "10.40"}),
        ({"symbol": "XYZ", "book": "DARK", "tags": {"40": "P", "18": "M"}}, {40: "P", 18: "M"}),
    ],
)
def test_a_replace_keeps_the_other_instructions(server, keys, kept):
    order_id = enter(server, **keys)
    status, order = server.http("PUT", f"/api/orders/{order_id}", {"size": 6000, "price": "10.40"})
    assert status == 200, order
    (report,) = server.http("GET", "/api/messages?search=150=5&limit=1")[1]["messages"]
    fields = {each["tag"]: each["value"] for each in report["fields"]}
    assert {number: fields.get(number) for number in [37, *kept]} == {37: str(order_id), **kept}


def test_ctl(server):
    first, second = enter(server), enter(server, side="sell", price="10.10")
    assert f"2 match. For the next page, add --after {first}." in ctl(
        server, "open-orders --limit 1"
    )
    assert json.loads(ctl(server, f"--json replace {second} --size 200"))["size"] == 200
    _, row = ctl(server, f"open-orders --after {first}").splitlines()
    assert row.split()[-5:] == ["sell", "200", "10.10", "new", "0"]
    assert ctl(server, "cancel-all --side buy").split() == ["cancelled", "1", "pending", "0"]


def test_an_order_in_the_delay_line_is_counted_and_left():
    world = World(book={"model": "alpha"})
    world.logon("A").order("a", "buy", 100, "9.90")
    assert orders.cancel_all(world.venue, orders.Selection()) == (0, 1)
    world.wait(5)
    assert orders.cancel_all(world.venue, orders.Selection()) == (1, 0)


def test_a_replace_that_waits_too_long_says_so_and_bars_another(monkeypatch):
    monkeypatch.setattr(routes, "_WAIT_SECONDS", 0)
    world = World(book={"model": "alpha"})
    rounds = SimpleNamespace(venue=world.venue, run=world.settle, is_running=lambda: True)
    admin = AdminContext(rounds, 0, lambda: None)

    async def replace_twice():
        order = routes.NewOrder(symbol="ABC", side="buy", size=500, price="9.90")
        order_id = await routes.enter(admin, order)
        world.wait(1)
        with pytest.raises(Conflict, match="is unanswered, and may still take effect"):
            await routes.replace(admin, order_id, routes.OrderChange(size=300))
        with pytest.raises(Conflict, match="has a request that is not answered yet"):
            await routes.replace(admin, order_id, routes.OrderChange(size=200))
        world.wait(1)
        return orders.find_order(world.venue, order_id).order.quantity

    assert asyncio.run(replace_twice()) == 300
