from exchange.sim.pgo_training import train


def test_the_builds_rehearsal_trades_and_is_refused_almost_nothing():
    heard = train(120)
    new, filled, cancelled, market_data = (heard[kind] for kind in ("80", "82", "84", "X"))
    assert min(filled, cancelled, market_data) > new / 20 > 0
    assert not heard.keys() & {"3", "j", "Y", "5"}
    assert heard["88"] < new / 50
