"""Chromium, for `make test-browser`. SCREENSHOTS names a folder for pictures."""

import os
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

OFFLINE = "--disable-gpu --disable-quic --no-first-run --disable-background-networking"
OFFLINE += " --disable-component-update --disable-sync"
WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chrome")
    assert program, "install Chromium, or set CHROMIUM to its path"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE.split())


@pytest.fixture
def page(browser, request):
    page, faults = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on("request", lambda r: "//127.0.0.1:" in r.url or faults.append(r.url))
    yield page
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{request.node.name}.png")
    page.close()
    assert faults == []


def violations(page, part=None):
    found = Axe().run(page, part, WCAG).response["violations"]
    return [(each["id"], n["html"], n["failureSummary"]) for each in found for n in each["nodes"]]


def enter(page, side, size, price=""):
    page.locator("#ticket").get_by_label("Size").fill(size)
    page.locator("#ticket").get_by_label("Price").fill(price)
    page.get_by_role("button", name=side, exact=True).click()


def tab(page, name):
    page.get_by_role("tab", name=name).click()
    return page.locator(f"#{name.lower()}")


def visit(page, venue):
    page.goto(f"{venue.url}/#token={venue.token}")
    expect(page.locator("#link")).to_have_text("live")


def choose_market(page, symbol, book):
    page.locator("#listings").get_by_role("button", name=f"{symbol} {book}", exact=True).click()
    expect(page.locator("#ticket-for")).to_have_text(f"{symbol} on {book}")


def submit(page, action, **fields):
    """Fills in one of the Operator tab's forms, and sends it."""
    panel = tab(page, "Operator")
    panel.locator(".menu").get_by_role("button", name=action, exact=True).click()
    for label, value in fields.items():
        panel.locator(f"input[name='{label.replace('_', ' ')}']").fill(value)
    panel.locator("form button").click()


def answer(page, question, reply="Confirm"):
    dialog = page.get_by_role("alertdialog")
    expect(dialog).to_contain_text(question)
    dialog.get_by_role("button", name=reply).click()
