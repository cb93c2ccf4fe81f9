"""Equivalent bookings agree, and losing a protection never lowers a figure.

One seeded book and all of its variants share a run, for each regime and method.
"""

from collections import defaultdict
from functools import cache

import pytest

from rules import rebookings
from rules.harness import CRR, EVERY_REGIME
from support import calculate

RUNS = [(run.regime, "sa_ccr") for run in EVERY_REGIME]
RUNS += [(run.regime, method) for run in CRR for method in ("simplified", "oem")]
# Each run has a seed of its own. All but this one are slow tests.
QUICK = ("eu_crr3", "sa_ccr")
EVERY_METHOD = ("sa_ccr", "simplified", "oem")

# docs/readings.md says why some hold under some methods alone.
EQUIVALENT = {
    rebookings.with_dates: EVERY_METHOD,
    rebookings.with_currency_pairs_reversed: EVERY_METHOD,
    rebookings.with_basis_pairs_reversed: ("sa_ccr", "oem"),
    rebookings.with_value_in_a_leg_of_its_own: EVERY_METHOD,
    rebookings.with_legs_side_by_side: ("sa_ccr",),
    rebookings.with_legs_end_to_end: ("simplified", "oem"),
    rebookings.with_empty_sets_and_unused_agreements: EVERY_METHOD,
    rebookings.with_other_spellings: EVERY_METHOD,
}
LOSSES = (rebookings.without_netting, rebookings.without_collateral_held)


@cache
def played(regime, method):
    """The base book, and the rows of saccr_exposures by variant."""
    base = rebookings.base_book(100 + RUNS.index((regime, method)))
    changes = [change for change, methods in EQUIVALENT.items() if method in methods]
    changes += [*LOSSES, rebookings.with_every_relief_claimed]
    variants = {change.__name__: change(base) for change in changes}
    assert [name for name, book in variants.items() if book == base] == []
    merged = defaultdict(list, fx_rates=base["fx_rates"])
    for name, book in (variants | {"base": base}).items():
        for table, rows in rebookings.marked(book, f"{name}:").items():
            merged[table] += rows
    date = str(rebookings.REPORTING_DATE)
    result = calculate(dict(merged), regime=regime, method=method, reporting_date=date)
    exposures = defaultdict(list)
    for row in result.rows("saccr_exposures"):
        name = row["counterparty_reference"].split(":")[0]
        ids = ("exposure_reference", "counterparty_reference")
        exposures[name].append(row | {key: row[key].replace(f"{name}:", "") for key in ids})
    return base, dict(exposures)


def in_run(run, *others):
    return pytest.param(*run, *others, marks=() if run == QUICK else pytest.mark.slow)


def totals(rows, column, by="counterparty_reference"):
    sums = defaultdict(float)
    for row in rows:
        sums[row[by]] += row[column]
    return sums


def lower(figures, than):
    return {key for key in than if figures[key] < than[key] * (1 - 1e-9) - 1e-6}


@pytest.mark.parametrize(
    ("regime", "method", "change"),
    [
        in_run(run, change)
        for run in RUNS
        for change, methods in EQUIVALENT.items()
        if run[1] in methods
    ],
)
def test_equivalent_bookings_agree(regime, method, change):
    _, exposures = played(regime, method)
    # IRB weighs a trade's maturity by its largest leg, which these legs make smaller.
    is_resized = change is rebookings.with_legs_side_by_side
    for column in ("drawn_amount", "rwa_standardised" if is_resized else "rwa"):
        expected, found = (
            totals(exposures[name], column, "exposure_reference")
            for name in ("base", change.__name__)
        )
        assert sum(expected.values()) > 0
        assert found == pytest.approx(dict.fromkeys(found, 0) | expected, rel=1e-9, abs=1e-6)


@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize(("regime", "method"), [in_run(run) for run in RUNS])
def test_a_loss_never_lowers_an_exposure(regime, method, loss):
    base, exposures = played(regime, method)
    before, after = (totals(exposures[name], "drawn_amount") for name in ("base", loss.__name__))
    excused = set()
    if method == "oem" and loss is rebookings.without_netting:
        # A set that qualifies bears its threshold with no cap, and a lone trade does not.
        excused = {
            row["counterparty_reference"]
            for row in base["netting_sets"]
            if "margin_agreement_id" in row
        }
        excused &= {
            row["counterparty_reference"]
            for row in exposures["base"]
            if row["clearing_role"] not in (None, "bilateral")
        }
    assert lower(after, than=before) <= excused
    if method == "sa_ccr" or loss is rebookings.without_netting:
        assert lower(before, than=after)


@pytest.mark.parametrize(("regime", "method"), [in_run(run) for run in RUNS])
def test_withdrawing_a_claim_never_lowers_rwa(regime, method):
    _, exposures = played(regime, method)
    plain, claimed = (
        totals(exposures[name], "rwa") for name in ("base", "with_every_relief_claimed")
    )
    assert lower(plain, than=claimed) == set()
    assert lower(claimed, than=plain)
