"""The operator's work on open orders, which a single venue and a cluster must answer alike."""

from support.world import instrument

MORE = '[[books]]\nid = "DARK"\nmodel = "alpha-drk"\n' + instrument("XYZ", ["MAIN", "DARK"])


def enter(server, **keys):
    order = {"symbol": "ABC", "side": "buy", "size": 500, "price": "9.90"} | keys
    status, entered = server.http("POST", "/api/orders", order)
    assert (status, entered["status"]) == (200, "new"), entered
    return entered["id"]


def listed(server, query=""):
    status, page = server.http("GET", f"/api/open-orders?{query}")
    assert status == 200, page
    return [each["id"] for each in page["orders"]], page["total"], page["next"]


def list_replace_and_cancel(server, a, b):
    def rest(client, name, side, price, symbol):
        client.order(name, side, 100, price, symbol=symbol)
        return int(client.next()[37])

    def cancel(**filters):
        return server.http("POST", "/api/open-orders/cancel", filters)

    def replace(order_id, **keys):
        return server.http("PUT", f"/api/orders/{order_id}", keys)

    assert listed(server, "session=@console") == ([], 0, None)
    a1, a2 = rest(a, "a1", "buy", "9.00", "ABC"), rest(a, "a2", "sell", "11.00", "XYZ")
    b1, b2 = rest(b, "b1", "buy", "9.00", "XYZ"), rest(b, "b2", "sell", "11.00", "ABC")
    own = enter(server)
    ids = sorted([a1, a2, b1, b2, own])
    assert listed(server, "limit=2") == (ids[:2], 5, ids[1])
    assert listed(server, f"limit=2&after={ids[1]}") == (ids[2:4], 5, ids[3])
    assert listed(server, f"limit=1&after={ids[3]}") == (ids[4:], 5, None)
    for query, wanted in {
        "session=A": [a1, a2],
        "session=@console": [own],
        "member=12": [b1, b2],
        "symbol=XYZ": [a2, b1],
        "side=sell&book=MAIN": [a2, b2],
        "book=DARK": [],
    }.items():
        assert listed(server, query) == (sorted(wanted), len(wanted), None), query

    status, order = replace(own, price="9.95")
    assert (status, order["id"], order["size"], order["price"]) == (200, own, 500, "9.95")
    status, order = replace(own, size=300)
    assert (status, order["size"], order["price"]) == (200, 300, "9.95")
    status, problem = replace(own, price="9.951")
    assert (status, "Price (44)" in problem["detail"]) == (422, True)
    refused = [replace(own), replace(a1, size=200), replace(b1, size=200), replace(999, size=200)]
    assert [status for status, _ in refused] == [422, 409, 409, 404]

    for filters in ({"session": "Z"}, {"member": 99}, {"book": "Z"}, {"symbol": "Z"}):
        assert cancel(**filters)[0] == 404, filters
    for filters in ({"sesion": "A"}, {"session": ""}, {"side": "both"}):
        assert cancel(**filters)[0] == 422, filters
    assert server.http("POST", "/api/open-orders/cancel?session=A", {})[0] == 422
    assert server.http("GET", "/api/open-orders?sesion=A")[0] == 422
    assert cancel(symbol="XYZ") == (200, {"cancelled": 2, "pending": 0})
    assert [each.next().only(11, 150) for each in (a, b)] == ["11=a2|150=4", "11=b1|150=4"]
    assert listed(server)[0] == sorted([a1, b2, own])
    assert cancel() == (200, {"cancelled": 3, "pending": 0})
    assert listed(server) == ([], 0, None)
    assert server.http("GET", "/api/books/MAIN/ABC")[1]["bids"] == []
    assert replace(own, size=200)[0] == 409
