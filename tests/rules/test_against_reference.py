"""The models against a plain-Python calculation, on seeded random books."""

from collections import Counter

import pytest

from rules.harness import EVERY_REGIME
from rules.random_book import ASSET_CLASSES, random_book
from rules.reference_capital import reference_figures
from support import calculate, one_quick


def differences(book, run):
    """Each figure on which the two disagree, as (the models', the reference's)."""
    result = calculate(book, **vars(run))
    expected = reference_figures(book, run.regime)
    rows = {row["exposure_reference"]: row for row in result.rows("saccr_exposures")}
    assert set(rows) == {reference for reference, _ in expected}
    for row in result.rows("saccr_netting_sets"):
        rows[f"ccr__{row['netting_set_id']}"]["ead_ccr"] = row["ead_ccr"]
    wrong = {
        (reference, column): (rows[reference][column], figure)
        for (reference, column), figure in expected.items()
        if rows[reference][column] != pytest.approx(figure, rel=1e-9, abs=1e-6)
    }
    return wrong, result


@pytest.mark.parametrize(("seed", "run"), one_quick(*enumerate(EVERY_REGIME)), ids=str)
def test_every_exposure_agrees(seed, run):
    classes = ASSET_CLASSES if run.regime == "bcbs" else (*ASSET_CLASSES, "other")
    wrong, result = differences(random_book(seed, 250, classes), run)
    assert wrong == {}
    # The book must be rich enough for agreement to mean something.
    bases = Counter(row["ead_basis"] for row in result.rows("saccr_netting_sets"))
    for basis in ["unmargined", "margined", "capped", "jump_to_default", "shared_agreement"]:
        assert bases[basis] >= 10, basis
