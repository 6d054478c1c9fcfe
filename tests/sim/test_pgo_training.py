from exchange.sim.pgo_training import train


def test_the_builds_training_run_trades_and_has_almost_no_rejects():
    heard = train(120)
    new, filled, cancelled, market_data = (heard[kind] for kind in ("80", "82", "84", "X"))
    assert min(filled, cancelled, market_data) > new / 20 > 0
    assert not heard.keys() & {"3", "j", "Y", "5"}
    assert heard["88"] < new / 50
