"""`saccr explain` starts from the book's own values, and takes a trade or a counterparty."""

import re
import shutil

import pytest

import saccr
from analysis.books import book
from rules import rows
from support import write_book

TABLES = book(
    ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.9}),
    rows.party("corporate", "firm", cqs=2),
    rows.margined_set("set", counterparty_reference="firm"),
    rows.agreement(currency="EUR", margin_threshold=2_000),
    rows.swap(
        trade_id="swap",
        netting_set_id="set",
        currency="EUR",
        notional=50_000,
        mtm_value=1_000,
        mtm_currency="EUR",
        maturity_years=None,
        maturity_date="2028-09-30",
    ),
    rows.cds(trade_id="cds", netting_set_id="set", reference_cqs=3),
    rows.collateral(500, "sovereign_debt", netting_set_id="set", currency="EUR", **rows.debt(2, 3)),
    rows.netting_set("repos", counterparty_reference="firm"),
    rows.given(100, netting_set_id="repos", trade_id="repo"),
    rows.failed_dvp(20, counterparty_reference="firm", failed_trade_id="late", currency="EUR"),
    rows.party(
        "corporate",
        "small",
        is_sme=True,
        sme_total_owed=5e6,
        approach="advanced_irb",
        pd=0.01,
        lgd=0.4,
    ),
    rows.netting_set("small", counterparty_reference="small"),
    rows.swap(trade_id="long", netting_set_id="small", notional=300, maturity_years=4),
    rows.swap(trade_id="short", netting_set_id="small", notional=100, maturity_years=2),
    rows.netting_set("bad", counterparty_reference="small"),
    rows.swap(trade_id="bad", netting_set_id="bad", notional=-1),
)


@pytest.fixture(scope="module")
def file(result_file):
    return result_file(TABLES, on_error="quarantine")


@pytest.fixture
def said(printed):
    return lambda *arguments, **status: " ".join(printed("explain", *arguments, **status).split())


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        (
            "set",
            [
                # 2026-09-30 to 2028-09-30 spans a leap day.
                "= 731 / 365.25 = 2.0013689 From 2026-09-30 to the maturity date, 2028-09-30.",
                "= 50,000.00 * 0.9 = 45,000.00",
                "Market value = EUR * rate = 1,000.00 * 0.9 = 900.00",
                "Threshold TH = EUR * rate = 2,000.00 * 0.9 = 1,800.00",
                "Market value MV = EUR * rate = 500.00 * 0.9 = 450.00",
                "rated 2, 3 years left.",
                "SF is that for credit, single name, step 3.",
                "From the weights for corporate, at step 2.",
            ],
        ),
        ("settlement__late", ["= 12.5 * 0.5 = 6.25", "20 working days past due", "in EUR"]),
        (
            "small",
            [
                "= (300.00 * 4 + 100.00 * 2) / (300.00 + 100.00) = 3.5",
                "= min(max(3.5, 1), 5) = 3.5",
                "debt = owed / rate",
                "SME factor = (lower * min(debt, threshold)",
            ],
        ),
    ],
)
def test_the_working_starts_from_the_book(said, file, name, phrases):
    text = said(file, name)
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_both_runs_can_be_followed_from_the_trades(printed, file):
    [walk] = printed("explain", file, "set", "--json")["walks"]
    sections = {section["title"]: section["groups"] for section in walk["sections"]}
    [swap] = [one for one in sections["Trades (2), unmargined run"] if "swap" in one["title"]]
    positions = {step["name"]: step["value"] for step in swap["steps"]}
    # 45,000 x (1 - exp(-0.05 x 731 / 365.25)) / 0.05, with factors of 1 and 1.5 x sqrt(10 / 250).
    assert positions["Risk position"] == pytest.approx(85_702.06, abs=0.01)
    assert positions["Risk position, margined run"] == pytest.approx(0.3 * 85_702.06, abs=0.01)
    [rates] = [one for one in sections["Add-ons, margined run"] if "EUR" in (one["title"] or "")]
    assert [step["value"] for step in rates["steps"]] == pytest.approx([25_710.618, 128.55309])


def test_amounts_have_two_decimals_whatever_their_size(said, file):
    text = said(file, "set")
    for name in ("Market value V", "Net collateral C", "Net position D2", "Exposure"):
        assert re.search(rf"{name} = [\d,]+\.\d\d ", text), name


@pytest.mark.slow
def test_it_takes_a_trade(printed, said, file):
    for arguments in (["swap"], ["--trade", "swap"], ["firm", "--trade", "swap"]):
        text = said(file, *arguments)
        assert "swap: interest rate" in text
        assert "cds: credit" not in text
    assert printed("explain", file, "repo", "--json")["walks"][0]["netting_set_id"] == "repos"
    assert "no derivative trade" in said(file, "firm", "--trade", "long", status=2)
    assert "in quarantine" in said(file, "--trade", "bad", status=1)
    assert "Name a netting set" in said(file, status=2)


@pytest.mark.slow
def test_it_takes_a_counterparty(printed, said, file):
    found = printed("explain", file, "firm", "--json")
    references = {"ccr__set", "sft__repos", "settlement__late"}
    assert {walk["exposure_reference"] for walk in found["walks"]} == references
    parts = [printed("explain", file, name, "--json")["rwa"] for name in references]
    assert found["rwa"] == pytest.approx(sum(parts))
    assert "INCOMPLETE" not in said(file, "firm")
    # A set has this id too, and comes first.
    assert printed("explain", file, "small", "--json")["kind"] == "netting_set"
    assert "INCOMPLETE" in said(file, "--counterparty", "small")


@pytest.fixture
def first(file, tmp_path):
    """The run's own book, for a test to spoil. It is put back afterwards."""
    folder = file.with_name("book")
    spare = shutil.copytree(folder, tmp_path / "spare")
    yield folder
    shutil.copytree(spare, folder, dirs_exist_ok=True)


@pytest.mark.slow
def test_the_book_is_used_only_while_it_has_the_runs_hashes(said, file, first, tmp_path):
    moved, dated = tmp_path / "moved", "731 / 365.25"
    assert dated not in said(file, "set", "--no-book")

    shutil.copytree(first, moved)
    trades = first / "trades.csv"
    trades.write_text(trades.read_text().replace("50000", "60000"))
    text = said(file, "set")
    assert "differs from what the run read, in trades" in text
    assert dated not in text
    assert "60,000" not in text
    assert "differs" in said(file, "set", "--book", first, status=2)

    shutil.rmtree(first)
    assert "if it has moved, name it with --book" in said(file, "set")
    assert dated in said(file, "set", "--book", moved)


@pytest.mark.slow
def test_the_book_is_read_with_the_runs_mapping_and_settings(said, tmp_path):
    tables = book(
        rows.party("corporate"),
        rows.netting_set(),
        rows.swap(notional=7, maturity_years=None, maturity_date="01/02/2028"),
    )
    mapping, moved = tmp_path / "mapping.yml", tmp_path / "moved.yml"
    mapping.write_text("trades:\n  columns:\n    notional: {from: notional, scale: 1000}\n")
    folder, file = write_book(tmp_path / "book", tables), tmp_path / "r.duckdb"
    saccr.run(folder, date="2026-09-30", out=file, mapping=mapping, date_order="month_first")
    assert "the maturity date, 2028-01-02" in said(file, "@")
    shutil.copy(mapping, moved)
    mapping.write_text(mapping.read_text().replace("1000", "10"))
    assert "is not the run's mapping" in said(file, "@")
    assert "2028-01-02" in said(file, "@", "--mapping", moved)
