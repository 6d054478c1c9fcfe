"""The fixture and its client, as a broker's own tests would use them."""

import inspect
import os
import resource
from contextlib import ExitStack
from dataclasses import is_dataclass
from datetime import timedelta
from decimal import Decimal

import pytest

from exchange import testing
from exchange.testing import Fill, Rejected, Venue, VenueError
from support.wire import VERSIONS
from support.world import venue_toml


@pytest.mark.parametrize("fix", VERSIONS)
def test_an_orders_life(venue, fix):
    maker, taker = venue.connect("MAKER", fix), venue.connect("TAKER", fix)
    offer = maker.sell(500, "ABC", Decimal("50.01"))
    offer.replace(size=400, price=50.02)
    assert (offer.status, venue.book("ABC")["asks"]) == ("new", [{"price": "50.02", "size": 400}])
    assert taker.buy(100, "ABC").fills == [Fill(100, "50.02")]
    assert taker.buy(200, "ABC", "50.02", duration="ioc").status == "filled"
    assert (offer.status, offer.fills) == ("partly_filled", [(100, "50.02"), (200, "50.02")])

    trades = "/books/ALPHA/ABC/trades"
    venue.api("POST", f"{trades}/2/correct", ground="regulator", price="50.01")
    venue.api("POST", f"{trades}/1/cancel", ground="consent")
    assert offer.fills == [(200, "50.01")]
    offer.cancel()
    assert offer.status == "cancelled"
    with pytest.raises(Rejected, match="too late"):
        offer.cancel()


def test_each_kind_of_no_raises_with_the_venues_words(venue):
    client = venue.connect("A")
    with pytest.raises(Rejected, match="multiple of the tick"):
        client.buy(100, "ABC", "50.001")
    with pytest.raises(Rejected, match=r"Price \(44\) is 'abc'"):
        client.buy(100, "ABC", "abc")
    with pytest.raises(ValueError, match="duration is 'week'"):
        client.buy(100, "ABC", duration="week")
    with pytest.raises(VenueError, match="did you mean 'ABC'"):
        venue.book("ABD")
    with pytest.raises(VenueError, match=r"waited 0 s for a message with \{35: 'W'\}"):
        client.wait_for({35: "W"}, 0)
    assert client.buy(100, "ABC", "50").status == "new"


def test_the_clock_the_quote_and_a_crash(venue):
    venue.move_clock("2090-01-09T15:00")
    client = venue.connect("A")
    day, _ = client.buy(100, "VEN", "1.90"), client.buy(200, "VEN", "1.80", duration="gtc")
    venue.set_quote("VEN", "1.95", "2.05")
    assert client.buy(30, "VEN").fills == [(30, "2.05")]
    venue.move_clock(timedelta(hours=1))
    assert day.status == "expired"
    venue.crash()
    with pytest.raises(VenueError, match="this session is closed"):
        assert day.status
    venue.set_phase("VEN", "open")
    assert venue.connect("B").sell(200, "VEN").fills == [(200, "1.80")]


@pytest.mark.venue("../config/starter.toml")
def test_a_configuration_of_ones_own(venue):
    assert venue.connect("BROKER2").buy(100, "ABC", "49").reports[0][8] == "FIX.4.2"
    with pytest.raises(VenueError, match="unknown SenderCompID"):
        venue.connect("NOBODY")


def test_passwords_and_cancel_on_disconnect(tmp_path):
    sessions = {"A": {"fix": "4.2", "cancel_on_disconnect": True}}
    text = venue_toml(sessions=sessions, every={"password": "pw"}, admin={"token": "t"})
    (tmp_path / "venue.toml").write_text(text)
    with Venue(tmp_path / "venue.toml") as venue:
        a, b = venue.connect("A", password="pw"), venue.connect("B", password="pw")
        a.buy(100, "ABC", "10")
        b.send("V", {262: "m", 263: 1, 264: 0, 267: 1, 269: 0, 146: 1, 55: "ABC"})
        assert b.wait_for({35: "W"})[271] == "100"
        a.drop()
        assert b.wait_for({35: "X"})[279] == "2"
    assert not venue.data.exists()


def test_a_client_works_in_a_process_with_many_open_files(venue):
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    with ExitStack() as stack:
        if 0 <= soft < 2048:
            resource.setrlimit(resource.RLIMIT_NOFILE, (2048, hard))
            stack.callback(resource.setrlimit, resource.RLIMIT_NOFILE, (soft, hard))
        for _ in range(1024):
            stack.callback(os.close, os.open(os.devnull, os.O_RDONLY))
        assert venue.connect("A").buy(100, "ABC", "49").status == "new"


def public_members():
    """Yields the name and the object of all that `exchange.testing` offers."""
    for name in testing.__all__:
        exported = getattr(testing, name)
        yield name, exported
        if inspect.isclass(exported):
            for key, member in vars(exported).items():
                is_ours = inspect.isfunction(member) and member.__module__ == exported.__module__
                if is_dataclass(exported):  # its members are generated, or are fields' defaults
                    continue
                if is_ours if key.startswith("__") else not key.startswith("_"):
                    yield f"{name}.{key}", member


def test_every_public_member_has_a_docstring():
    members = dict(public_members())
    assert {"venue", "Client.buy", "Order.fills", "Fill.size", "Reply.__getitem__"} <= set(members)
    generated = ("Alias for field", "Fill(")  # what NamedTuple writes if we write nothing
    missing = [n for n, m in members.items() if not m.__doc__ or m.__doc__.startswith(generated)]
    assert missing == []


def test_each_class_describes_its_public_attributes(venue):
    client = venue.connect("A")
    order = client.buy(100, "ABC", "49")
    for each in (venue, client, order, order.reports[0]):
        public = [name for name in vars(each) if not name.startswith("_")]
        assert [name for name in public if f" {name}: " not in each.__doc__] == []


def test_no_public_function_hides_its_keywords():
    takes_any_keyword = [
        name
        for name, member in public_members()
        if inspect.isfunction(member) and inspect.getfullargspec(member).varkw
    ]
    # The keywords of `Venue.api` are the JSON body of whichever route it calls.
    assert takes_any_keyword == ["Venue.api"]


@pytest.mark.parametrize("method", [testing.Client.buy, testing.Client.sell])
def test_help_explains_each_keyword_of_an_order(method):
    keywords = inspect.getfullargspec(method).kwonlyargs
    assert keywords == ["book", "duration", "post_only", "display", "tags"]
    assert [name for name in keywords if f" {name}: " not in method.__doc__] == []
