"""A member names an instrument in its own way, and gets that instrument or a reject."""

import pytest

from support.wire import order_fields
from support.world import World, only

ISIN, CUSIP = "CA7800871021", "780087102"


def table(name, **keys):
    lines = "".join(f"{key} = {value!r}\n".replace("'", '"') for key, value in keys.items())
    return f"[[{name}]]\n{lines}"


def equity(symbol, books=("MAIN", "TWO"), **keys):
    return table("instruments", symbol=symbol, books=list(books), previous_close="10.00", **keys)


def contract(symbol, product, expiry, **keys):
    return equity(symbol, ["MX"], product=product, expiry=expiry, **keys)


MORE = "".join(
    [
        table("books", id="TWO", model="price-time", aliases=["XTWO"]),
        table("books", id="MX", model="mx", aliases=["XMOD"]),
        table("products", id="ABCO", underlying="ABC", multiplier=100, market_makers="all"),
        table("products", id="SXF", block_minimum=1, market_makers="all"),
        equity("ABC.PR.A"),
        equity("BAC-PL"),
        equity("RY", aliases=["RY.TO", "RY CN"], isin=ISIN, cusip=CUSIP, currency="CAD"),
        equity("RY.U", isin=ISIN, currency="USD"),
        contract("C9", "ABCO", "2031-03-21", right="call", strike="9"),
        contract("C10", "ABCO", "2031-03-21", right="call", strike="10"),
        contract("P9", "ABCO", "2031-03-21", right="put", strike="9"),
        contract("SXFH", "SXF", "2031-03-20", aliases=["/SXF1"]),
        contract("SXFM", "SXF", "2031-06-19"),
        equity("SPREAD", ["MX"])
        + 'legs = [{ symbol = "SXFH", ratio = 1 }, { symbol = "SXFM", ratio = -1 }]\n',
    ]
)


def new_world(version="4.4", **sessions):
    return World(
        book={"aliases": ["XTSE"]},
        instrument={"books": ["MAIN", "TWO"]},
        every={"fix": version},
        sessions=sessions,
        more=MORE,
    )


def order(peer, names, cl_ord_id="a", side="buy"):
    fields = order_fields(side, 100, 10).replace("55=ABC|", f"{names}|")
    return peer.send("D", f"11={cl_ord_id}|{fields}")


def listings_with_orders(world):
    return [each.order.listing for each in world.venue.state.blotter.all_orders()]


@pytest.mark.parametrize(
    ("names", "listing"),
    [
        ("55=ABC|167=OPT|200=203103|201=1|202=9", "MX/C9"),
        ("55=ABC|200=20310321|201=0|202=9.00", "MX/P9"),
        ("55=ABC|461=OCASPS|541=20310321|202=10", "MX/C10"),
        ("55=ABCO|167=OPT|200=203103w3|201=0", "MX/P9"),
        ("55=C9|167=OPT|200=203103|201=1|202=9|231=100", "MX/C9"),
        ("55=SXF|167=FUT|200=203103", "MX/SXFH"),
        ("55=SXF|167=MLEG", "MX/SPREAD"),
        ("55=SPREAD|167=FUT", "MX/SPREAD"),
        ("55=/SXF1|100=XMOD", "MX/SXFH"),
        ("55=ABC|65=PR.A", "MAIN/ABC.PR.A"),
        ("55=ABC.PR.A|65=PR.A|167=PS", "MAIN/ABC.PR.A"),
        ("55=ABC|167=CS|461=ESVUFR|201=0|202=0|15=USD", "MAIN/ABC"),
        ("55=ABC|48=US0000000001|22=4", "MAIN/ABC"),
        ("55=ABC|48=RY|22=101", "MAIN/ABC"),
        ("55=ABC|207=TWO", "TWO/ABC"),
        ("55=ABC|207=XTWO", "TWO/ABC"),
        ("55=ABC|207=XNYS", "MAIN/ABC"),
        ("55=ABC|207=XTSE|100=TWO", "TWO/ABC"),
        ("55=BAC-PL|167=PS", "MAIN/BAC-PL"),
        ("55=RY CN", "MAIN/RY"),
        (f"55=[N/A]|48={CUSIP}|22=1", "MAIN/RY"),
        (f"55=ROYAL|48={ISIN}|22=4|15=USD", "MAIN/RY.U"),
        (f"55=RY.TO|48={ISIN}|22=4", "MAIN/RY"),
        ("55=[N/A]|48=RY.TO|22=5", "MAIN/RY"),
    ],
)
def test_an_order_goes_to_the_instrument_that_it_describes(names, listing):
    world = new_world()
    assert only(order(world.logon("A"), names), 150, 58) == ["150=0"]
    assert listings_with_orders(world) == [listing]


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("55=ABC|167=OPT|200=203103|201=1|202=8", "no listed instrument fits 55=ABC 167=OPT 200="),
        ("55=ABC|167=OPT|200=203103|201=1", "2 instruments fit, among them C9, C10; name one"),
        ("55=ABC|167=FUT", "no listed instrument fits"),
        ("55=RY|167=OPT", "SecurityType (167) is OPT; RY is a share"),
        ("55=RY|167=CORP", "SecurityType (167) is CORP; RY is a share"),
        ("55=RY|461=FFICSX", "CFICode (461) is FFICSX; RY is a share"),
        ("55=RY|200=203103", "MaturityMonthYear (200) is 203103; RY is no derivative"),
        ("55=RY|167=CS|202=9", "StrikePrice (202) is 9; RY is no derivative"),
        ("55=RY|223=4.5", "CouponRate (223) is 4.5; RY is a share"),
        ("55=SXFH|167=CS", "SecurityType (167) is CS; SXFH is a future"),
        ("55=SXFH|200=203106", "MaturityMonthYear (200) is 203106; SXFH expires on 2031-03-20"),
        ("55=C9|201=0", "PutOrCall (201) is 0; C9 is a call"),
        ("55=C9|202=10", "StrikePrice (202) is 10; that of C9 is 9.00"),
        ("55=C9|231=10", "ContractMultiplier (231) is 10; that of C9 is 100"),
        ("55=C9|206=1", "OptAttribute (206) is 1; name an adjusted contract by its own symbol"),
        ("55=ABC|65=WI", "Symbol (55) with SymbolSfx (65) is 'ABC.WI', which is not listed"),
        ("55=ABC|207=XMOD", "SecurityExchange (207) is 'XMOD'; ABC trades on MAIN, TWO"),
        ("55=RY|15=USD", "Currency (15) is USD; RY trades in CAD"),
        ("55=RY|120=USD", "SettlCurrency (120) is USD; a trade settles in the currency of its"),
        (f"55=ABC|48={CUSIP}|22=1", f"SecurityID (48) is '{CUSIP}', which is RY; but Symbol (55)"),
        ("55=RY|48=US0000000001|22=4", f"SecurityID (48) is 'US0000000001'; that of RY is {ISIN}"),
        (f"55=[N/A]|48={ISIN}|22=4", "2 instruments fit, among them RY, RY.U"),
        ("55=[N/A]|48=US0000000001|22=4", "SecurityID (48) is 'US0000000001', which is not listed"),
    ],
)
def test_an_order_that_describes_no_one_instrument_is_rejected(names, text):
    world = new_world()
    (reject,) = order(world.logon("A"), names)
    assert (reject.only(150, 103), reject[58][: len(text)]) == ("150=8|103=1", text)
    assert listings_with_orders(world) == []


def test_in_50sp2_an_order_needs_no_symbol():
    answers = order(new_world("5.0SP2").logon("A"), f"48={CUSIP}|22=1")
    assert only(answers, 150, 55, 48, 22, 15) == [f"150=0|55=RY|48={CUSIP}|22=1|15=CAD"]


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
@pytest.mark.parametrize(
    "names", ["55=RY.TO", "55=ABC|65=PR.A", "55=ABC|167=OPT|200=203103|201=1|202=9"]
)
def test_every_report_names_the_instrument_as_the_order_did(version, names):
    world = new_world(version, A2={"role": "drop-copy", "fix": "4.4"})
    a, b, copy = world.logon("A"), world.logon("B"), world.logon("A2")
    reports = order(a, names)
    b.send("D", f"11=b|21=1|{names}|54=2|60=<now>|38=40|40=2|44=10")
    reports += a.read()
    reports += a.send("G", f"11=r|41=a|21=1|{names}|54=1|60=<now>|38=90|40=2|44=10")
    copies = copy.read()
    world.start()
    a.reconnect()
    symbol = names.partition("|")[0]  # a cancel need not repeat the rest
    reports += a.send("H", f"11=r|{symbol}|54=1")
    reports += a.send("F", f"11=c|41=r|{symbol}|54=1|60=<now>")
    assert only(reports, 151) == ["151=100", "151=60", "151=50", "151=50", "151=0"]
    assert only(copies, 55, 65, 167, 200, 201, 202) == [names] * 3
    if version == "5.0SP2":  # whose stock dictionaries allow only the suffixes CD and WI
        names = names.replace("|65=", ".")
    assert only(reports, 55, 65, 167, 200, 201, 202) == [names] * 5


def test_a_report_names_the_book_as_the_order_did():
    a = new_world().logon("A")
    assert only(order(a, "55=ABC|100=XTWO"), 55, 30) == ["55=ABC|30=XTWO"]
    assert only(a.replace("r", "a", "buy", 50, 10, "100=TWO"), 150, 30) == ["150=5|30=XTWO"]


def test_a_report_has_no_value_that_its_version_lacks():
    world = new_world("5.0SP2", A2={"role": "drop-copy", "fix": "4.2"})
    a, copy = world.logon("A"), world.logon("A2")
    answers = order(a, "55=RY.TO|48=X1|22=101|167=ETF|461=CEOGEU")
    assert only(answers, 55, 48, 22, 167, 461) == ["55=RY.TO|167=ETF|461=CEOGEU"]
    assert only(copy.read(), 55, 48, 22, 167, 461) == ["55=RY"]
    order(a, "55=ABC|461=OCASPS|541=20310321|202=10", "b")
    assert only(copy.read(), 55, 202) == ["55=C10"]


def test_the_legs_of_a_strategy_keep_their_own_symbols():
    world = new_world()
    a, b = world.logon("A"), world.logon("B")
    order(b, "55=SPREAD", side="sell")
    assert only(order(a, "55=SXF|167=MLEG"), 55) == ["55=SXF", "55=SXF", "55=SXFH", "55=SXFM"]


@pytest.mark.parametrize(
    ("kind", "names", "text"),
    [
        (
            "F",
            "55=ABC|65=PR.A",
            "the instrument is ABC.PR.A; it must be the same as on the order, ABC",
        ),
        ("F", "55=RY.TO", "the instrument is RY; it must be the same as on the order, ABC"),
        ("F", "55=ABC|37=2", "OrderID (37) is '2'; it must be the same as on the order"),
        (
            "G",
            "55=ABC|167=OPT|201=0",
            "the instrument is P9; it must be the same as on the order, ABC",
        ),
        (
            "G",
            "55=ABC|207=TWO",
            "SecurityExchange (207) is 'TWO'; it must be the same as on the order",
        ),
    ],
)
def test_a_cancel_or_replace_of_something_else_is_rejected(kind, names, text):
    a = new_world().logon("A")
    order(a, "55=ABC"), order(a, "55=ABC", "other")
    terms = "|21=1|38=100|40=2|44=9" if kind == "G" else ""
    answers = a.send(kind, f"11=c|41=a|{names}|54=1|60=<now>{terms}")
    assert only(answers, 35, 58) == [f"35=9|58={text}"]


def test_a_replace_may_name_the_home_market():
    a = new_world().logon("A")
    order(a, "55=ABC|207=XTSE|100=TWO")
    assert only(a.replace("r", "a", "buy", 50, 10, "207=XTSE"), 150, 30) == ["150=5|30=TWO"]


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
@pytest.mark.parametrize("names", ["55=RY.TO|207=XTWO", "55=ABC|167=OPT|200=203103|202=10|207=MX"])
def test_market_data_and_status_name_the_instrument_as_asked(version, names):
    world = new_world(version)
    a, b = world.logon("A"), world.logon("B")
    answers = a.send("V", f"262=m|263=1|264=0|267=1|269=0|146=1|{names}")
    answers += a.send("e", f"324=s|{names}|263=0")
    order(b, names)
    answers += a.read()
    expected = [f"35={kind}|{names}" for kind in "WfX"]
    assert only(answers, 35, 55, 167, 200, 202, 207) == expected


def test_mass_requests_take_the_same_names():
    a = new_world().logon("A")
    order(a, "55=ABC", "share"), order(a, "55=C9", "call"), order(a, "55=RY", "bank")
    assert only(a.send("AF", "584=s|585=1|55=RY.TO"), 11) == ["11=bank"]
    answers = a.send("q", "11=m|530=1|55=ABC|167=OPT|201=1|202=9|60=<now>")
    assert only(answers, 35, 11, 55, 202) == ["35=r|11=m|55=ABC|202=9", "35=8|11=call|55=C9"]


def test_quotes_and_trade_reports_take_the_same_names():
    world = new_world(C={"role": "quote-feed"})
    a, b, feed = world.logon("A"), world.logon("B"), world.logon("C")
    names = "55=SXF|167=FUT|200=203106"
    a.send("i", f"117=q|296=1|302=s|304=1|295=1|299=e|{names}|132=10|134=100")
    order(b, "55=SXFM", side="sell")
    assert only(a.read(), 150, 55, 167, 200) == [f"150=F|{names}"]
    trade = "571=t|570=N|{}|32=5|31=10|75=20260302|60=<now>|552=1|54={}|37=x|20120={}"
    assert only(a.send("AE", trade.format("55=/SXF1", 1, 12)), 35, 55) == ["35=AR|55=/SXF1"]
    assert only(b.read(), 856, 55) == ["856=1|55=SXFH"]
    b.send("AE", trade.format("55=SXFH", 2, 11))
    assert only(a.read(), 150, 55, 207) == ["150=F|55=/SXF1|207=MX"]
    assert feed.send("S", "117=q|55=RY.TO|132=9.99") == []
    assert list(world.venue.state.away_quotes) == ["RY"]


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
def test_reference_data_gives_the_isin_and_the_currency(version):
    a = new_world(version).logon("A")
    kind, asked = ("c", "321=0") if version == "4.2" else ("x", "559=0")
    answers = a.send(kind, f"320=r|{asked}|55=RY.TO|207=XTWO")
    assert only(answers, 55, 48, 22, 207, 15) == [f"55=RY|48={ISIN}|22=4|207=TWO|15=CAD"]


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("55=SPREAD|555=2|600=/SXF1|623=1|624=1|600=SXFM|624=2", None),
        ("55=SPREAD|555=2|600=SXFH|624=2|600=SXFM|624=1", "LegSide (624) is 2; a buyer of SPREAD"),
        ("55=SPREAD|555=2|600=SXFH|623=2|600=SXFM", "LegRatioQty (623) is 2; a buyer of SPREAD"),
        ("55=SPREAD|555=2|600=SXFH|600=SXFH", "LegSymbol (600) is SXFH; that is no leg of SPREAD"),
        ("55=ABC|555=2|600=SXFH|600=SXFM", "NoLegs (555) is 2; ABC has 0 legs"),
    ],
)
def test_stated_legs_must_be_the_strategys(names, text):
    sides = "552=2|54=1|11=b|38=100|54=2|11=s|38=100"
    cross = f"548=x|549=1|550=0|{sides}|{names}|60=<now>|40=2|44=0"
    first = new_world().logon("A").send("s", cross)[0]
    assert (first[150] == "0") if text is None else first[58].startswith(text)


def test_a_replace_and_a_trade_reports_side_are_held_to_the_instrument_too():
    a, names = new_world().logon("A"), "55=ABC|167=OPT|200=203103|201=1|202=9"
    order(a, names)
    answers = a.send("G", f"11=r|41=a|21=1|{names}|231=10|54=1|60=<now>|38=90|40=2|44=10")
    assert only(answers, 58) == ["58=ContractMultiplier (231) is 10; that of C9 is 100"]
    side = "552=1|54=1|37=x|15=USD|120=CAD"
    (ack,) = a.send("AE", f"571=t|570=N|55=SXFH|32=5|31=10|75=20260302|60=<now>|{side}|20120=12")
    assert ack[58].startswith("SettlCurrency (120) is CAD")


def test_a_quote_cancel_covers_each_underlying_that_it_lists():
    world = new_world()
    a = world.logon("A")
    entries = "295=2|299=1|55=C9|132=1|134=5|299=2|55=SXFH|132=9|134=5"
    a.send("i", f"117=q|296=1|302=s|304=2|{entries}")
    assert listings_with_orders(world) == ["MX/C9", "MX/SXFH"]
    a.send("Z", "117=z|298=3|295=1|55=[N/A]|711=2|311=SXF|311=ABC")
    assert listings_with_orders(world) == []
