"""A client that still has its sequence numbers, on a test venue that has lost its own."""

import pytest

from exchange.operations import members
from support.world import World, only


def world_and_peer(comp_id="A", next_seq=7, **settings):
    world = World(**{"takes_up_numbers": True, "gateway": {"admit_guests": True}} | settings)
    peer = world.peer(comp_id)
    peer.next_seq = next_seq
    return world, peer


@pytest.mark.parametrize("comp_id", ["A", "GUEST"])
def test_nothing_old_is_asked_for_and_the_clients_gap_is_filled(comp_id):
    world, peer = world_and_peer(comp_id)
    assert only(peer.logon(), 35, 34) == ["35=A|34=700070"]
    assert only(peer.send("2", "7=40|16=0"), 35, 34, 36) == ["35=4|34=40|36=700071"]
    assert only(peer.order("a", "buy", 1, 10), 34, 150) == ["34=700071|150=0"]
    world.start()
    assert only(peer.reconnect(), 35, 34) == ["35=A|34=700072"]


@pytest.mark.parametrize("comp_id", ["A", "GUEST"])
def test_a_client_that_says_what_it_expects_gets_that_number(comp_id):
    _, peer = world_and_peer(comp_id)
    assert only(peer.logon("789=40"), 35, 34, 789) == ["35=A|34=40|789=8"]


def test_each_guess_passes_the_one_before_and_fits_in_31_bits():
    guesses = [world_and_peer(next_seq=n)[1].logon()[0].seq for n in (2, 10**4, 10**5, 10**9)]
    assert guesses == sorted(set(guesses)) and guesses[-1] < 2**31


def test_a_guess_that_was_too_low_is_corrected_from_the_clients_logout():
    world, peer = world_and_peer()
    peer.logon()
    peer.send("5", "58=MsgSeqNum too low, expecting 900000 but received 700070")
    world.start()
    assert only(peer.reconnect(), 35, 34) == ["35=A|34=900001"]
    peer.send("5", "58=MsgSeqNum too low, expecting 990000 but received 900001")
    assert only(peer.reconnect(), 35, 34) == ["35=A|34=900003"]


def test_only_the_first_logon_is_taken_up():
    world, peer = world_and_peer(next_seq=1)
    assert only(peer.logon(), 35, 34) == ["35=A|34=1"]
    peer.send("5")
    members.renumber(world.venue, "A", 1, None)
    assert only(peer.reconnect(), 35, 34, 7) == ["35=A|34=3", "35=2|34=4|7=1"]


def test_a_logon_that_resets_starts_from_1():
    assert only(world_and_peer()[1].logon("141=Y"), 35, 34) == ["35=A|34=1"]


@pytest.mark.parametrize(
    "settings", [{"takes_up_numbers": False}, {"every": {"reset_on_logon": True}}]
)
def test_elsewhere_the_gap_is_asked_for(settings):
    _, peer = world_and_peer(**settings)
    assert only(peer.logon(), 35, 34, 7) == ["35=A|34=1", "35=2|34=2|7=1"]
