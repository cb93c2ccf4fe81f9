"""The pre-CRM exposure, against the plain-Python calculation of a book with no margin in it."""

import pytest

from rules.harness import EVERY_REGIME
from rules.random_book import ASSET_CLASSES, random_book
from rules.reference_exposure import exposure_values
from support import calculate, one_quick

MARGIN_TERMS = {"margin_agreement_id", "is_margined"}


def without_margin(book):
    def strip(table):
        return [{name: row[name] for name in row.keys() - MARGIN_TERMS} for row in book[table]]

    return book | {
        "collateral": [],
        "netting_sets": strip("netting_sets"),
        "trades": strip("trades"),
    }


@pytest.mark.parametrize(("seed", "run"), one_quick(*enumerate(EVERY_REGIME)), ids=str)
def test_it_is_the_exposure_of_the_book_without_collateral_or_agreements(seed, run):
    book = random_book(seed, 60, ASSET_CLASSES)
    result = calculate(book, ["saccr_return_sets"], reports=True, **vars(run))
    sets = {row["netting_set_id"]: row for row in result.rows("saccr_return_sets")}
    expected = exposure_values(without_margin(book), run.regime)

    for set_id, (ead, *_) in expected.items():
        assert sets[set_id]["ead_pre_crm"] == pytest.approx(ead, rel=1e-9, abs=1e-6), set_id
    assert (
        sum(row["ead_pre_crm"] != pytest.approx(row["ead_post_crm"]) for row in sets.values()) > 20
    )
