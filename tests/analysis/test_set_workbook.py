"""`saccr explain --workbook`: a spreadsheet, given the inputs alone, must reach our figures."""

import datetime
import math

import openpyxl
import pytest

from analysis.books import book
from analysis.office import edited, recalculate
from reading.books import as_workbook
from rules import rows
from rules.random_book import random_book
from saccr.explain.book import BookTrades
from saccr.results.opening import open_run
from saccr.set_workbook import assembly, write_set_workbook
from support import CASES, write_book

pytestmark = pytest.mark.xdist_group("example_file")

IN_EUROS = {"currency": "EUR", "date": "2027-03-31"}
SETS = """
    select distinct on ({}) source_netting_set_id, drawn_amount + incurred_cva, rwa
    from saccr_exposures
    left join main_saccr_work.saccr_exposure_values on source_netting_set_id = netting_set_id
    where source_netting_set_id is not null order by leg_count desc, 1
"""
EVERY = "source_netting_set_id"
ONE_OF_A_KIND = """
    risk_type, approach, ead_basis, is_divided, is_qualifying, c_unmargined <> 0, alpha_addon > 0,
    incurred_cva > 0, supporting_factor < 1, pd = 1
"""


def write_every_set(file, folder, reads_book=True, kinds=EVERY):
    """Gives (workbook, set, EAD, RWA) for each."""
    written = []
    with open_run(file) as connection, BookTrades(connection, file) as trades:
        for place, (name, ead, rwa) in enumerate(connection.sql(SETS.format(kinds)).fetchall()):
            out = folder / f"{file.parent.name}_{reads_book}_{place}.xlsx"
            write_set_workbook(connection, name, out, book=trades if reads_book else None)
            written.append((out, name, ead, rwa))
        assert trades.note is None
    assert written
    return written


def assert_recalculated(written, folder):
    found = recalculate([file for file, *_ in written], folder)
    for workbook, (_, name, ead, rwa) in zip(found, written, strict=True):
        assert workbook.differing() == [], name
        assert not workbook.has_errors, name
        assert workbook["differences"] == 0, name
        assert workbook["ead"] == pytest.approx(ead, rel=1e-9, abs=1e-6), name
        assert workbook["rwa"] == pytest.approx(rwa, rel=1e-9, abs=1e-6), name
    return {name: workbook for workbook, (_, name, *_) in zip(found, written, strict=True)}


@pytest.mark.office
def test_basel_examples(result_file, tmp_path):
    file = result_file(CASES / "basel_examples" / "book", regime="bcbs", currency="USD")
    found = assert_recalculated(write_every_set(file, tmp_path), tmp_path)
    # BCBS 279, Annex 4a.
    published = [569, 381, 5_406, 936, 1_879]
    assert [round(found[f"bcbs-4a-{number}"]["ead"]) for number in range(1, 6)] == published


@pytest.mark.office
def test_every_set_of_the_example_book(example_file, tmp_path):
    assert_recalculated(write_every_set(example_file, tmp_path), tmp_path)


@pytest.mark.office
def test_other_regimes_methods_and_products(result_file, tmp_path):
    legs, rules = CASES / "simpler_methods_with_legs" / "book", CASES / "exposure_rules" / "book"
    runs = [
        (CASES / "products" / "book", {"regime": "bcbs"}, True, EVERY),
        (legs, {"method": "simplified", **IN_EUROS}, True, EVERY),
        (rules, {"regime": "bcbs", **IN_EUROS}, True, ONE_OF_A_KIND),
        (
            CASES / "capital" / "book",
            {"regime": "uk_basel31", "date": "2027-03-31"},
            True,
            ONE_OF_A_KIND,
        ),
        (random_book(1, 8), {"regime": "uk_basel31", "day_count": "act_365"}, False, ONE_OF_A_KIND),
        (random_book(3, 8), {"method": "simplified", "regime": "eu_crr3"}, True, ONE_OF_A_KIND),
        (random_book(4, 8), {"method": "oem"}, True, ONE_OF_A_KIND),
    ]
    written = [
        each
        for source, settings, *choice in runs
        for each in write_every_set(result_file(source, **settings), tmp_path, *choice)
    ]
    assert_recalculated(written, tmp_path)


def small_book(notional=1e6, matures="2029-06-30", rate=0.9, held=20_000, every=1, pd=0.01):
    dated = {"maturity_years": None, "maturity_date": matures}
    return book(
        ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": rate}),
        rows.party("corporate", approach="advanced_irb", pd=pd, lgd=0.4),
        rows.margined_set(),
        rows.agreement(remargining_frequency_days=every),
        rows.swap(trade_id="swap", currency="EUR", notional=notional, **dated),
        rows.swap(trade_id="hedge", currency="EUR", notional=4e5, is_long=False),
        rows.equity(trade_id="option", **rows.option(price=100, strike=110)),
        rows.collateral(held, collateral_id="bond", kind="gold", currency="EUR"),
    )


@pytest.mark.office
def test_an_edit_gives_what_a_new_run_gives(result_file, printed, tmp_path):
    out = tmp_path / "set.xlsx"
    before = printed("explain", result_file(small_book()), "@", "--workbook", out, "--json")
    edits = {
        "notional": (3e6, ("Trades", "swap", "Notional, as given", 3e6)),
        "matures": ("2036-06-30", ("Trades", "swap", "Maturity date", datetime.date(2036, 6, 30))),
        "rate": (0.7, ("Rates", "EUR", "Rate", 0.7)),
        "held": (500, ("Collateral", "bond", "Market value, as given", 500)),
        "every": (5, ("Margin", "@csa", "Margin is called every", 5)),
        "pd": (0.03, ("Capital", "PD, as given", "Value", 0.03)),
    }
    every = [edit for _, edit in edits.values()]
    alone, together = recalculate(
        [edited(out, tmp_path / "one.xlsx", every[0]), edited(out, tmp_path / "all.xlsx", *every)],
        tmp_path,
    )
    for workbook, changed in ((alone, ["notional"]), (together, edits)):
        file = result_file(small_book(**{name: edits[name][0] for name in changed}))
        after = printed("explain", file, "@", "--json")
        assert not math.isclose(after["ead"], before["ead"], rel_tol=0.1)
        assert workbook["ead"] == pytest.approx(after["ead"], rel=1e-9)
        assert workbook["rwa"] == pytest.approx(after["rwa"], rel=1e-9)
        assert workbook["differences"] == len(workbook.differing()) > 0


def linked_book(dollar=0.8, lgd=0.4):
    """The yen is crossed through the dollar, in which the sales are given too."""
    irb = {"approach": "advanced_irb", "pd": 0.01, "counterparty_type": "non_financial"}
    return book(
        rows.party("corporate", **irb, lgd=lgd, annual_sales=3e7, annual_sales_currency="USD"),
        rows.margined_set(),
        rows.agreement(),
        rows.agreement("other"),
        rows.swap(trade_id="yen", currency="JPY", notional=1e8),
        rows.swap(trade_id="hedge", currency="JPY", is_long=False, margin_agreement_id="other"),
        rows.equity(trade_id="option", **rows.option(price=100, strike=110)),
    ) | {
        "fx_rates": [
            {"currency_from": "USD", "currency_to": "GBP", "rate": dollar},
            {"currency_from": "USD", "currency_to": "JPY", "rate": 150},
        ]
    }


@pytest.mark.office
def test_an_edit_reaches_all_that_rests_on_it_or_gives_no_figure(result_file, printed, tmp_path):
    out, settings = tmp_path / "set.xlsx", {"regime": "uk_basel31"}
    printed("explain", result_file(linked_book(), **settings), "@", "--workbook", out)
    edits = [
        [("Rates", "USD", "Rate", 0.5), ("Capital", "LGD, as given", "Value", 0.05)],
        [("Margin", "other", "Margin is called every", 5)],
        [("Trades", "option", "Strike", -1)],
    ]
    followed, parted, negative = recalculate(
        [edited(out, tmp_path / f"{place}.xlsx", *each) for place, each in enumerate(edits)],
        tmp_path,
    )
    after = printed("explain", result_file(linked_book(0.5, 0.05), **settings), "@", "--json")
    assert followed["loss_rate"] == 0.25
    assert followed["ead"] == pytest.approx(after["ead"], rel=1e-9)
    assert followed["rwa"] == pytest.approx(after["rwa"], rel=1e-9)
    assert parted["same_sub_sets"] == 0
    for workbook in (parted, negative):
        assert workbook.has_errors
        assert not isinstance(workbook["ead"], float)


def test_it_opens_with_our_figures_and_cites_its_articles(printed, example_file, tmp_path):
    out = tmp_path / "set.xlsx"
    written = printed("explain", example_file, "IVERNE-RATES", "--workbook", out, "--json")
    live, cached = (openpyxl.load_workbook(out, data_only=only) for only in (False, True))
    for name in ("ead", "rwa"):
        [(sheet, cell)] = live.defined_names[name].destinations
        assert live[sheet][cell].data_type == "f"
        assert cached[sheet][cell].value == pytest.approx(written[name], rel=1e-12)
    steps = [row for name in ("Exposure", "Capital") for row in live[name].iter_rows(min_row=5)]
    assert [row[0].value for row in steps if row[1].data_type == "f" and not row[4].value] == []
    marked = {row[5].value for row in steps if row[6].value == "Depends on other sets."}
    assert {"others_gains", "others_losses", "others_collateral"} <= marked


TEXTS = ["=1+1", "[Trades.value:0]*", '=IF("a",1,2)', "<r>x</r>", "{=A1}", "+@SUM(A1)"]


@pytest.fixture(scope="module")
def awkward_book(tmp_path_factory):
    """Its rates are in a workbook."""
    party, netting_set, agreement, trade, share, item = TEXTS
    tables = book(
        rows.party("corporate", party),
        rows.netting_set(netting_set, counterparty_reference=party, margin_agreement_id=agreement),
        rows.agreement(agreement),
        rows.equity(netting_set_id=netting_set, trade_id=trade, reference_entity=share),
        rows.collateral(netting_set_id=netting_set, collateral_id=item),
    )
    [rate] = tables.pop("fx_rates")
    folder = write_book(tmp_path_factory.mktemp("book"), tables)
    (folder / "fx_rates.xlsx").write_bytes(as_workbook(Sheet1=[list(rate), list(rate.values())]))
    return folder


def test_text_from_the_book_stays_text(result_file, awkward_book, printed, tmp_path):
    printed("explain", result_file(awkward_book), TEXTS[1], "--workbook", tmp_path / "set.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "set.xlsx")
    cells = [cell for sheet in workbook for row in sheet.iter_rows() for cell in row]
    for text in TEXTS:
        assert {cell.data_type for cell in cells if text in str(cell.value)} == {"s"}, text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["GALDORA-FX"], "Name one, such as 'GALDORA-FX__split__"),
        (["df__THAMES-RATES"], "holds one netting set"),
        (["nothing"], "The nearest"),
        (["BRENNHOF-ISDA", "--book", CASES / "capital" / "book"], "differs from what the run read"),
    ],
)
def test_a_refusal_leaves_the_old_file(printed, example_file, tmp_path, arguments, message):
    out = tmp_path / "set.xlsx"
    out.write_text("old")
    assert message in printed("explain", example_file, *arguments, "--workbook", out, status=2)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_set_too_large_is_refused(printed, example_file, tmp_path, monkeypatch):
    monkeypatch.setattr(assembly, "MOST_ROWS", 1)
    for name in ("BRENNHOF-ISDA", "BRENNHOF-GMSLA"):
        text = printed("explain", example_file, name, "--workbook", tmp_path / "a.xlsx", status=2)
        assert "too large for a sheet" in text
    assert list(tmp_path.iterdir()) == []


def test_it_writes_over_no_input_and_no_result(result_file, awkward_book, printed):
    file, rates = result_file(awkward_book), awkward_book / "fx_rates.xlsx"
    assert "is an input" in printed("explain", file, TEXTS[1], "--workbook", rates, status=2)
    assert ".xlsx" in printed("explain", file, TEXTS[1], "--workbook", file, status=2)
