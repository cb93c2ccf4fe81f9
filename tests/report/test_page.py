"""The page, in headless Chromium with the network off."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from report.books import AWKWARD_NAMES, awkward_book, wide_book
from saccr.report import PAGE_TRADES
from saccr.report.overview import read_overview
from saccr.report.page import write_page
from saccr.results.opening import open_result

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not CHROMIUM, reason="needs `chromium` on PATH")]
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a result's page. It must raise no error and ask for nothing but itself."""
    page, problems = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: problems.append(error))
    page.on("console", lambda message: problems.append(message.text))
    page.on("request", lambda request: request.is_navigation_request() or problems.append(request))

    def open_page(result, page_trades=PAGE_TRADES):
        file = tmp_path / "report.html"
        with open_result(result) as connection:
            write_page(connection, read_overview(connection, result), file, page_trades)
        page.goto(file.as_uri())
        return page

    yield open_page
    page.close()
    assert problems == []


def first_column(page, title):
    return page.get_by_role("table", name=title, exact=True).locator("tbody td:first-child")


def fact(page, label):
    return page.locator(f"#explorer dt:text-is('{label}') + dd")


def follow(page, name):
    page.locator("#explorer table").get_by_role("link", name=name, exact=True).click()
    expect(page.locator("#explorer h2")).to_have_text(name)


def test_drill_down_from_counterparty_to_trades_and_back(visit, small_result):
    page = visit(small_result)
    expect(page.get_by_role("alert").filter(has_text="INCOMPLETE")).to_have_count(0)
    expect(page.locator("#addons .bars")).to_contain_text("Foreign exchange")

    follow(page, "QCCP")
    expect(first_column(page, "Netting sets and other exposures")).to_have_text(
        ["HOUSE", "df__FUND"]
    )
    follow(page, "HOUSE")
    # 300 is posted, and the add-on is 400: 1.4 x 700 at 2%.
    for label, text in {"Replacement cost": "300", "EAD": "980", "Risk weight": "2.0%"}.items():
        expect(fact(page, label)).to_have_text(text)
    expect(first_column(page, "Hedging sets")).to_have_text(["GBP/USD"])
    expect(page.get_by_role("table", name="Trades")).to_contain_text("10,000")

    page.go_back()
    follow(page, "df__FUND")
    expect(fact(page, "EAD")).to_have_text("100")


def test_a_bar_leads_to_its_counterparty(visit, small_result):
    page = visit(small_result)
    page.get_by_title("Risky plc, EAD: 5,000").locator("i").click()
    expect(page.locator("#explorer h2")).to_have_text("Risky plc")


def test_names_stay_text_and_an_incomplete_run_says_so_first(visit, awkward_result):
    page = visit(awkward_result)
    expect(page.locator("body > :first-child")).to_contain_text("INCOMPLETE RUN")
    expect(page.locator("#ead")).to_have_text(f"GBP {448_000 * 28:,}")
    expect(first_column(page, "Counterparties")).to_have_text(AWKWARD_NAMES[::-1])
    expect(page.get_by_role("table", name="Left out of the figures")).to_contain_text("BAD")
    for name in AWKWARD_NAMES:
        expect(page.locator("#largest .name", has_text=name)).to_have_count(1)
        follow(page, name)
        follow(page, name)
        expect(first_column(page, "Trades")).to_have_text([name])
        expect(page.locator("img, svg script, main script")).to_have_count(0)
        page.get_by_role("link", name="All counterparties").click()
    assert page.title().startswith("INCOMPLETE")


def test_a_long_name_pushes_no_bar_or_figure_out_of_sight(visit, calculated):
    book = wide_book(20)
    book["counterparties"][0]["name"] = "The Trustees of the Retirement Benefits Scheme of " * 2
    book["counterparties"][1]["name"] = "X" * 300
    page = visit(calculated(book))
    chart = page.locator("#largest .bars").bounding_box()
    bar = page.get_by_title("XXX, EAD").locator("i").bounding_box()
    assert chart["x"] < bar["x"] < bar["x"] + chart["width"] / 2 < chart["x"] + chart["width"]
    assert page.locator("#explorer .scroll").evaluate("box => box.scrollWidth <= box.clientWidth")


def test_a_run_with_no_figure_at_all_still_has_a_page(visit, calculated):
    book = {table: rows[:1] for table, rows in awkward_book().items()}
    page = visit(calculated(book, on_error="quarantine", reports=True))
    expect(page.locator("#largest")).to_contain_text("No exposure")
    expect(page.locator("#explorer")).to_contain_text("None")


def test_a_cut_list_says_so(visit, small_result):
    page = visit(small_result, page_trades=10)
    expect(page.locator("main > .note")).to_contain_text("10 of 14 trade legs")
    follow(page, "CORP")
    follow(page, "RATES")
    expect(page.locator("#explorer .note")).to_contain_text("2 largest of this set's 3")


def test_twenty_thousand_sets_are_paged_searched_and_sorted(visit, calculated):
    page = visit(calculated(wide_book(20_000)))
    page.get_by_role("link", name="Netting sets").click()
    sets = first_column(page, "Netting sets and other exposures")
    expect(sets).to_have_text([f"S{19_999 - place}" for place in range(15)])
    page.get_by_role("button", name="Next").click()
    expect(page.locator("#explorer .pager")).to_contain_text("30 of 20,000")
    for _ in range(2):
        page.get_by_role("button", name="EAD").click()
    expect(sets.first).to_have_text("S0")

    page.get_by_role("searchbox").fill("s9999")
    follow(page, "S9999")
    expect(fact(page, "EAD")).to_have_text("13,440")
    expect(first_column(page, "Trades")).to_have_text(["T9999-2", "T9999-1"])
    assert page.locator("*").count() < 2_000
