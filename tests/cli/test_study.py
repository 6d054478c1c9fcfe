from xml.etree import ElementTree

import pytest

from exchange.fix.values import MILLISECOND
from exchange.study.trial import STYLES, Latencies, Trial
from support.process import run

LATENCIES = Latencies(MILLISECOND // 5, 4 * MILLISECOND // 5, 2 * MILLISECOND)


def outcome(style, delay, seed=1):
    (chosen,) = (each for each in STYLES if each.name == style)
    return Trial(chosen, delay, LATENCIES, seed).run(40)


def test_a_seed_fixes_a_trial():
    assert outcome("Smart Limit", 3) == outcome("Smart Limit", 3) != outcome("Smart Limit", 3, 2)


def test_a_smart_order_helps_only_once_the_delay_covers_the_feeds_lag():
    assert outcome("Smart Limit", 0).picked_off == pytest.approx(
        outcome("limit", 0).picked_off, abs=0.03
    )
    assert outcome("Smart Limit", 1).picked_off < outcome("limit", 1).picked_off - 0.1


def test_it_prints_plots_and_says_that_it_is_a_simulation(tmp_path):
    status, printed, _ = run("study", "--seeds", 2, "--seconds", 5, "--delays", "3,0", cwd=tmp_path)
    assert (status, printed[:12], printed.count(" ms  ")) == (0, "A simulation", 10 + 2)
    words = " ".join(ElementTree.parse(tmp_path / "study.svg").getroot().itertext())
    assert "A simulation" in words and "Smart Peg" in words


@pytest.mark.parametrize("bad", ["--delays=1;3", "--delays=nan", "--feed-ms=-1", "--plot=no/a.svg"])
def test_a_bad_option_is_named(tmp_path, bad):
    status, _, said = run("study", bad, cwd=tmp_path)
    assert (status, bad.partition("=")[0] in said) == (2, True)
