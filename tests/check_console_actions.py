"""The console acts only when it is told to, on the thing that it shows, and says if it fails."""

import shutil

import pytest
from playwright.sync_api import expect

from support.browser import answer, enter, submit, tab, visit
from support.process import Server

pytest_plugins = ["support.browser"]


def changes(page):
    """Returns a list that gains each call by which the page changes something."""
    calls = []
    page.on("request", lambda r: r.method == "GET" or calls.append(r.url.partition("/api")[2]))
    return calls


def test_an_order_from_before_a_wipe_is_forgotten_and_cannot_cancel_its_namesake(page, tmp_path):
    settings = {"admin": {"token": "kept"}}
    order = {"symbol": "ABC", "side": "buy", "size": 100, "price": "9"}
    sockets, is_cut_off = [], False

    def connect(socket):
        sockets.append(socket)
        if not is_cut_off:
            socket.connect_to_server()

    page.route_web_socket("**/live", connect)
    with Server.serve(tmp_path, **settings) as old:
        old.token = "kept"
        visit(page, old)
        enter(page, "Buy", "700", "8")
        expect(page.locator("#detail")).to_contain_text("Buy 700")
        is_cut_off = True  # so that the click comes before the page learns of the restart
    shutil.rmtree(tmp_path / "data")
    port = {"admin_port": old.url.rpartition(":")[2]}
    with Server.serve(tmp_path, port, **settings) as new:
        assert new.http("POST", "/api/orders", order, "kept")[1]["id"] == 1
        page.get_by_role("button", name="Cancel order").click()
        expect(page.locator("#toast")).to_contain_text("Nothing was done")
        is_cut_off = False
        sockets[-1].close()
        expect(page.locator("#detail")).to_contain_text("Choose an order")
        expect(page.get_by_role("button", name="Cancel order")).to_have_count(0)
        expect(page.locator("#orders tbody tr")).to_contain_text(["9.00"])
        assert new.http("GET", "/api/orders/1", token="kept")[1]["order"]["status"] == "new"


def test_only_a_whole_click_of_the_main_button_acts(page, venue):
    venue.connect("A").sell(300, "ABC", "50.02")
    visit(page, venue)
    calls = changes(page)

    def miss(target):
        target.click(button="right")
        target.click(button="middle")
        target.hover()
        page.mouse.down()
        page.mouse.move(0, 0)
        page.mouse.up()

    miss(page.locator("#orders tbody tr"))
    miss(page.locator("#asks .rung"))
    miss(page.locator("#listings tr").last)
    miss(tab(page, "Sessions").get_by_role("button", name="Suspend").first)
    miss(page.get_by_role("button", name="Log out").first)
    expect(page.get_by_role("alertdialog")).to_have_count(0)
    expect(page.locator("#ticket").get_by_label("Price")).to_have_value("")
    expect(page.locator("#detail")).to_contain_text("Choose an order")
    assert page.evaluate("sessionStorage.listing") is None
    assert calls == []


def test_a_click_survives_a_change_to_its_row(page, venue):
    member = venue.connect("A")
    visit(page, venue)
    row = tab(page, "Sessions").locator("tbody tr").first
    row.get_by_role("button", name="Suspend").hover()
    page.mouse.down()
    member.buy(100, "ABC", "49")
    expect(row.locator("td").nth(6)).to_have_text("1")
    page.mouse.up()
    answer(page, "Suspend session A?")
    expect(row).to_contain_text("suspended")


def in_sessions(label):
    return lambda page: tab(page, "Sessions").get_by_role("button", name=label).first.click()


def halt_by_form(page):
    tab(page, "Operator").get_by_label("Phase").select_option("halted")
    page.locator("#operator form button").click()


@pytest.mark.parametrize(
    ("start", "question", "route"),
    [
        (in_sessions("Suspend"), "Suspend session A?", "/sessions/A/suspend"),
        (in_sessions("Log out"), "Log A out?", "/sessions/A/logout"),
        (lambda p: submit(p, "Suspend", Name="A"), "Suspend session A?", "/sessions/A/suspend"),
        (lambda p: p.locator("#phase-actions button").click(), "Halt", "/symbols/ABC/halt"),
        (halt_by_form, "Halt ABC on ALPHA?", "/books/ALPHA/ABC/phase"),
        (lambda p: submit(p, "Delist a symbol", Symbol="VEN"), "Delist VEN", "/instruments/VEN"),
    ],
    ids=["suspend", "log out", "suspend by form", "halt", "halt by form", "delist"],
)
def test_it_asks_first(page, venue, start, question, route):
    venue.connect("A")
    visit(page, venue)
    calls = changes(page)
    start(page)
    answer(page, question, "Go back")
    start(page)
    with page.expect_response(lambda r: r.request.method != "GET") as response:
        answer(page, question)
    assert response.value.ok
    submit(page, "Reset the venue")
    page.keyboard.press("Escape")  # the earlier yes must not count again
    tab(page, "Orders")
    assert calls == [route]


def test_no_action_fails_in_silence(page, venue):
    visit(page, venue)
    toast = page.locator("#toast")
    submit(page, "Cancel the next auction")
    expect(toast).to_have_text("The chosen book has no intraday auction left today.")
    submit(page, "Reopen", Name="NOBODY")
    expect(toast).to_contain_text("NOBODY")
    submit(page, "Move the next auction", To="11:30")
    expect(toast).to_contain_text("no intraday auction")

    page.route("**/api/clock", lambda route: route.abort())
    submit(page, "Move the clock", To="2090-01-09T10:00")
    expect(toast).to_have_text("The venue does not answer.")
    page.route("**/api/clock", lambda route: route.fulfill(status=502))
    page.locator("#operator form button").click()
    expect(toast).to_have_text("The venue answered 502.")

    for symbol in ("ABC", "VEN"):
        venue.api("DELETE", f"/instruments/{symbol}")
    expect(page.locator("#listings tr")).to_have_count(0)
    submit(page, "Set the phase")
    expect(toast).to_have_text("No book is chosen.")
    enter(page, "Buy", "100")
    expect(page.locator("#outcome")).to_have_text("No book is chosen.")


def test_a_bug_in_the_page_is_shown(browser, venue):
    page = browser.new_page()
    visit(page, venue)
    page.route("**/api/orders", lambda r: r.fulfill(body="{", content_type="application/json"))
    enter(page, "Buy", "100", "49")
    expect(page.locator("#outcome")).to_contain_text("The console failed: SyntaxError")
    page.close()
