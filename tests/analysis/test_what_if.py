"""`saccr what-if` against a full run of the book with the additions."""

import pytest

from analysis.books import book
from processes import EXAMPLE_BOOK
from rules import rows
from rules.random_book import random_book
from support import REPORTING_DATE, calculate, one_quick, read_book, write_book

ERRORS = "saccr_input_errors"
BASKET = {"is_index": True, "reference_cqs": None, "reference_factor": 0.01}


@pytest.fixture
def what_if(printed, tmp_path):
    def call(tables, additions, *flags, status=0):
        folder = write_book(tmp_path / "new", additions)
        if additions.keys() == {"trades"}:
            folder = (folder / "trades.csv").rename(tmp_path / "my deals.csv")
        held = write_book(tmp_path / "book", tables)
        return printed("what-if", held, folder, "--date", REPORTING_DATE, *flags, status=status)

    return call


def merged(tables, additions):
    return {name: tables.get(name, []) + additions.get(name, []) for name in tables | additions}


def added(*new_rows):
    tables = book(*new_rows)
    del tables["fx_rates"]
    return tables


def assert_equals_full_rerun(change, tables, additions, **settings):
    assert_moves_match(change, tables, merged(tables, additions), **settings)


def assert_moves_match(change, *books, **settings):
    before, after = (
        {
            row["exposure_reference"]: row
            for row in calculate(side, ["saccr_exposures"], **settings).rows("saccr_exposures")
        }
        for side in books
    )
    listed = {row["exposure_reference"]: row for row in change["exposures"]}
    assert listed.keys() <= before.keys() | after.keys()
    for figure, column in (("ead", "drawn_amount"), ("rwa", "rwa")):
        moves = {
            name: after.get(name, {}).get(column, 0) - before.get(name, {}).get(column, 0)
            for name in before | after
        }
        found = {name: listed.get(name, {}).get(f"{figure}_change", 0) for name in moves}
        assert found == pytest.approx(moves, rel=1e-9, abs=1e-4)
        assert change["totals"][f"{figure}_change"] == pytest.approx(sum(moves.values()))
        assert sum(moves.values()) != 0


@pytest.mark.slow
def test_trades_held_back_from_a_random_book(what_if):
    tables = random_book(7, 40)
    new = {
        trade["trade_id"] for trade in tables["trades"][::23] if "margin_agreement_id" not in trade
    }
    additions = {"trades": [trade for trade in tables["trades"] if trade["trade_id"] in new]}
    tables["trades"] = [trade for trade in tables["trades"] if trade["trade_id"] not in new]
    change = what_if(tables, additions, "--json", "--regime", "uk_basel31")
    assert_equals_full_rerun(change, tables, additions, regime="uk_basel31")


@pytest.mark.slow
def test_new_sets_and_knock_on_effects_in_the_example_book(what_if):
    tables = read_book(EXAMPLE_BOOK)
    sets = ("KESTRELLE-FX", "IVERNE-RATES", "THAMES-HOUSE", "GALDORA-FX", "PENHALE-OPTIONS", "@")
    additions = added(
        *(rows.swap(netting_set_id=name, notional=5e7, mtm_value=1e5) for name in sets),
        rows.party("corporate"),
        rows.margined_set(),
        rows.agreement(),
        rows.variation_margin(5e4),
    )
    change = what_if(tables, additions, "--json")
    assert_equals_full_rerun(change, tables, additions)
    # Incurred CVA is spread anew, so a set with no new trade moves too.
    assert "KESTRELLE-FUEL" in {row["netting_set_id"] for row in change["exposures"]}


TWO_PARTIES = [
    *(rows.party("corporate", name) for name in ("@", "@other")),
    rows.netting_set(),
    rows.margined_set("@far", counterparty_reference="@other"),
    rows.netting_set("@__wwr__@clash", counterparty_reference="@other"),
    rows.agreement(),
    rows.forward(trade_id="@near"),
    rows.cds(trade_id="@taken", netting_set_id="@far", reference_entity="@Acme"),
    rows.cds(trade_id="@accents", netting_set_id="@far", reference_entity="@Straße  Société"),
    rows.cds(trade_id="@basket", netting_set_id="@far", reference_entity="@Mix", **BASKET),
    rows.collateral(collateral_id="@taken", netting_set_id="@far"),
]


def new_cds(name, **fields):
    return rows.cds(trade_id="@new", reference_entity=name, **fields)


CLASHES = [
    (rows.swap(trade_id="@taken"), "CCR114", "trade_id"),
    (rows.swap(trade_id="@near"), "CCR114", "trade_id"),
    (rows.swap(trade_id="@taken", leg_id="2"), "CCR117", "netting_set_id"),
    (new_cds("@ACME", reference_cqs=5), "CCR117", "reference_cqs"),
    (new_cds("@STRASSE SOCIÉTÉ", reference_cqs=5), "CCR117", "reference_cqs"),
    (new_cds("@straße\tSocie\u0301te\u0301", reference_cqs=5), "CCR117", "reference_cqs"),
    (new_cds("@MIX", **BASKET | {"reference_factor": 0.02}), "CCR117", "reference_factor"),
    (new_cds("@Acme", is_index=True), "CCR117", "is_index"),
    (rows.swap(trade_id="@new", margin_agreement_id="@csa"), "CCR117", "margin_agreement_id"),
    (rows.swap(trade_id="@clash", is_specific_wwr=True), "CCR120", "netting_set_id"),
    (rows.swap(trade_id="@new", netting_set_id="@unknown"), "CCR115", "netting_set_id"),
    (rows.netting_set("@far"), "CCR114", "netting_set_id"),
    (rows.collateral(collateral_id="@taken"), "CCR114", "collateral_id"),
]


@pytest.fixture(scope="module")
def two_parties():
    return book(*TWO_PARTIES)


def marked(row, mark):
    table, fields = row
    return table, {k: v.replace("@", mark) if isinstance(v, str) else v for k, v in fields.items()}


def test_a_clash_with_the_book_is_the_error_of_a_full_run(what_if):
    # Each clash has two parties of its own, so none brings in the rows that another must find.
    clashes = {f"k{number:02}": clash for number, clash in enumerate(CLASHES)}
    tables = book(*(marked(row, mark) for mark in clashes for row in TWO_PARTIES))
    additions = added(*(marked(new, mark) for mark, (new, *_) in clashes.items()))
    errors = what_if(tables, additions, "--json", status=1)["errors"]
    for mark, (_, code, field) in clashes.items():
        own = {(e["code"], e["field_name"]) for e in errors if mark in e["message"]}
        assert (code, field) in own, mark
    full = calculate(merged(tables, additions), [ERRORS]).rows(ERRORS)
    assert {error["message"] for error in errors} == {error["message"] for error in full}


@pytest.mark.slow
def test_another_spelling_of_a_step_is_no_clash(what_if, two_parties):
    additions = added(rows.cds(reference_entity="@Acme", reference_cqs="BBB"))
    change = what_if(two_parties, additions, "--json")
    assert [row["counterparty_reference"] for row in change["counterparties"]] == ["@"]


def test_the_text_gives_the_change_and_only_new_warnings(what_if, two_parties):
    # Alone, the forward has an EAD of 1.4 x 4% x 10,000.
    text = what_if(two_parties, added(rows.forward(is_specific_wwr=True, is_wrong=True)))
    assert "EAD  GBP +560.00" in text
    assert "CCR012" in text
    assert "CCR104" in text
    assert "CCR020" not in text


@pytest.mark.parametrize(
    ("additions", "status", "message"),
    one_quick(
        ({"trades": [{"trade_id": "T"}]}, 1, "my deals.csv"),
        ({"fx_rates": [{"currency_from": "GBP", "currency_to": "USD", "rate": 1}]}, 2, "already"),
        (added(rows.given(100)), 2, "can add only"),
        ({}, 2, "no rows"),
    ),
)
def test_mistakes(what_if, two_parties, additions, status, message):
    assert message in what_if(two_parties, additions, status=status)
