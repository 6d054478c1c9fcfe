"""A cluster's HTTP dispatcher, with fake nodes."""

from types import SimpleNamespace

import pytest

pytest.importorskip("nats")

from exchange.admin.api import api_routes, create_app
from exchange.admin.destinations import DESTINATIONS
from exchange.cluster.nats.api_requests import ApiRequest, ApiResponse
from exchange.cluster.router import dispatch


async def answer(monkeypatch, call, from_node):
    async def ask(*_):
        return from_node

    monkeypatch.setattr(dispatch, "ask", ask)
    nodes = [SimpleNamespace(is_shard=False)]
    connection = SimpleNamespace(lease=1, layout=SimpleNamespace(shards=nodes, gateways=nodes))
    return await dispatch.Dispatcher(connection).answer(call)


@pytest.mark.asyncio
async def test_a_search_may_have_an_accented_letter(monkeypatch):
    found = ApiResponse(200, b'{"messages": [{"time": "1"}, {"time": "2"}], "complete": true}')
    call = ApiRequest("GET", "/api/messages", b"search=Soci%C3%A9t%C3%A9&limit=1")
    assert (await answer(monkeypatch, call, found)).json()["messages"] == [{"time": "2"}]


@pytest.mark.asyncio
@pytest.mark.parametrize("body", [b'{"symbol": "\xff"}', b'{"a":' + b"[" * 100_000], ids=len)
async def test_a_shard_says_what_is_wrong_with_a_new_listing(monkeypatch, body):
    error = ApiResponse(422, b"{}")
    request = ApiRequest("POST", "/api/instruments", body=body)
    assert await answer(monkeypatch, request, error) == error


def test_every_route_declares_where_a_cluster_sends_it():
    assert [route.path for route in api_routes() if route.endpoint not in DESTINATIONS] == []
    declared = {f"/api{route.path_format}" for route in api_routes()}
    assert create_app().openapi()["paths"].keys() - declared == {"/healthz", "/metrics"}
