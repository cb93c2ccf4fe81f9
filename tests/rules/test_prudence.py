"""Places where a figure could be too low: each is refused, or comes with a warning."""

from rules.formulas import multiplier
from rules.harness import By, Case, each
from rules.rows import (
    agreement,
    cds,
    collateral,
    forward,
    margined_set,
    option,
    party,
    variation_margin,
)

POSTED = collateral(500, is_posted=True)
ADVANCED = {"approach": "advanced_irb", "pd": 0.01, "lgd": 0.3}

CASES = [
    Case(
        "sold option with collateral at risk",
        forward(is_long=False, mtm_value=-10, unpaid_premium=0, **option()),
        POSTED,
        rc=490,
        ead_basis="unmargined",
        warnings=["CCR043"],
    ),
    Case(
        "sold protection with collateral at risk",
        cds(is_long=False, unpaid_premium=1),
        POSTED,
        rc=500,
        ead_basis="unmargined",
        warnings=["CCR043"],
    ),
    Case(
        "margin posted under a shared agreement",
        agreement(),
        *[margined_set(name) for name in ("@a", "@b")],
        *[forward(netting_set_id=name, mtm_value=-300) for name in ("@a", "@b")],
        variation_margin(600, is_posted=True, netting_set_id=None, margin_agreement_id="@csa"),
        others={"@a": {"ead_ccr": 560 * multiplier(-300, 400)}},
        warnings=By([], bcbs=["CCR034"]),
    ),
    Case(
        "own LGD with no sales",
        forward(),
        party("corporate", counterparty_type="non_financial", **ADVANCED),
        lgd=0.3,
        warnings=By(["CCR023"], uk_crr=[]),
    ),
]


@each(CASES)
def test_a_figure_that_could_be_too_low(case, run):
    case.check(run)
