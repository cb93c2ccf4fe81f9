"""The page, in headless Chromium with the network off."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from report.books import AWKWARD_NAMES, awkward_book, wide_book
from saccr.report import PAGE_TRADES
from saccr.report.overview import read_overview
from saccr.report.page import write_page
from saccr.results.opening import open_run

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="needs `chromium` on PATH"),
    pytest.mark.xdist_group("report"),
]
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
        with open_run(result) as connection:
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
    expect(first_column(page, "Netting sets and other exposures")).to_have_text(["HOUSE", "FUND"])
    follow(page, "HOUSE")
    # 300 is posted, and the add-on is 400: 1.4 x 700 at 2%.
    for label, text in {"Replacement cost": "300", "EAD": "980", "Risk weight": "2.0%"}.items():
        expect(fact(page, label)).to_have_text(text)
    expect(first_column(page, "Hedging sets")).to_have_text(["GBP/USD"])
    expect(page.get_by_role("table", name="Trades")).to_contain_text("10,000")

    page.go_back()
    follow(page, "FUND")
    expect(fact(page, "EAD")).to_have_text("100")


def test_a_set_shows_its_terms_collateral_and_cap_without_the_charts(visit, margined_result):
    page = visit(margined_result)
    expect(page.locator("#largest")).to_be_visible()
    follow(page, "interest_rate")
    expect(page.get_by_role("row", name="IGNORED LOOSE")).to_contain_text("Unenforceable")

    follow(page, "WITHIN")
    expect(page.locator("#largest")).to_be_hidden()
    for label, text in {
        "Threshold": "50",
        "Minimum transfer amount": "10",
        "Net collateral": "1,000",
        "Of which independent (NICA)": "20",
    }.items():
        expect(fact(page, label)).to_have_text(text)
    expect(first_column(page, "Collateral")).to_have_text(["VM", "IM"])
    cap = page.get_by_role("table", name="The cap").locator("td:is(:nth-child(2), :last-child)")
    expect(cap).to_have_text(["Stands", "224", "", "1,932"])
    expect(page.get_by_text("Variation margin has no value in the unmargined")).to_be_visible()

    page.go_back()
    follow(page, "CAPPED")
    expect(cap).to_have_text(["", "7,168", "Stands", "560"])

    page.go_back()
    for name in ("FIRST", "SECOND"):
        follow(page, name)
        expect(first_column(page, "Collateral")).to_have_text(["POOLED"])
        expect(cap).to_have_count(0)

    page.get_by_role("link", name="Netting sets").click()
    follow(page, "Trade T1, out of LOOSE")
    expect(fact(page, "Id in the results")).to_have_text("LOOSE__split__T1")
    page.go_back()
    follow(page, "Trade T2")
    page.go_back()
    follow(page, "REPOS")
    expect(first_column(page, "Cash and securities")).to_have_text(["LENT", "TAKEN"])
    page.get_by_role("link", name="Overview").first.click()
    expect(page.locator("#largest")).to_be_visible()


def test_no_view_shows_a_code_in_place_of_words(visit, small_result):
    page = visit(small_result)
    expect(page.locator("header p")).to_contain_text("UK rules to 2026-12-31 · SA-CCR")
    texts = [page.inner_text("body")]
    page.get_by_role("link", name="Netting sets").click()
    links = first_column(page, "Netting sets and other exposures").locator("a")
    expect(links.first).to_be_visible()
    for name in links.all_inner_texts():
        follow(page, name)
        texts.append(page.inner_text("body"))
        page.go_back()
    assert len(texts) > 10
    meant = {"WRONG__wwr__PUT", *page.locator("code").all_text_contents()}  # An id, and input.
    assert set(re.findall(r"\w*_\w*|undefined|NaN", " ".join(texts))) <= meant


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
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("#explorer .pager")).to_contain_text("1,000 of 20,000")
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(sets.first).to_have_text("S19984")
    for _ in range(2):
        page.get_by_role("button", name="EAD").click()
    expect(sets.first).to_have_text("S0")

    page.get_by_role("searchbox").fill("s9999")
    follow(page, "S9999")
    expect(fact(page, "EAD")).to_have_text("13,440")
    expect(first_column(page, "Trades")).to_have_text(["T9999-2", "T9999-1"])
    assert page.locator("*").count() < 2_000
