"""Run these with pytest wherever fix-exchange is installed: it supplies the `venue` fixture."""


def test_the_opening_auction_fills_a_bid(venue):
    seller, buyer = venue.connect("SELLER"), venue.connect("BUYER")
    venue.move_clock("2090-01-09T08:00")  # a Monday, in pre-open
    seller.sell(500, "VEN", "2.01")
    bid = buyer.buy(300, "VEN", "2.05")
    assert bid.fills == []
    venue.move_clock("2090-01-09T09:30")
    assert bid.fills == [(300, "2.01")]
