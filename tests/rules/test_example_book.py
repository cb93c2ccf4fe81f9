"""The example book is clean, and reaches every stage."""

from functools import cache

import pytest

from rules.harness import CRR, EVERY_REGIME
from rules.test_doubts import DOUBTS
from support import ROOT, calculate, one_quick


@cache
def refusing_all(regime):
    """Quarantine lets the run finish, and show whatever would have stopped it."""
    settings = {"strict": regime != "bcbs", "fail_on": "understated", "on_error": "quarantine"}
    return calculate(ROOT / "examples" / "book", regime=regime, **settings)


@pytest.mark.parametrize("regime", one_quick(*(run.regime for run in EVERY_REGIME)))
def test_it_draws_no_doubt_and_no_warning_that_may_understate(regime):
    result = refusing_all(regime)
    errors = {row["code"] for row in result.rows("saccr_diagnostics", severity="ERROR")}
    # Basel has no factor for the longevity swaps.
    assert errors == ({"CCR119"} if regime == "bcbs" else set())
    assert [row for row in result.rows("saccr_input_findings") if row["code"] in DOUBTS] == []


@pytest.mark.parametrize("regime", one_quick(*(run.regime for run in CRR)))
def test_it_passes_a_strict_run_and_reaches_every_stage(regime):
    result = refusing_all(regime)

    def values(relation, column):
        return {row[column] for row in result.rows(relation)}

    assert result.rows("saccr_input_errors") == []
    assert len(result.rows("saccr_diagnostics")) <= 10
    assert {"CCR001", "CCR010", "CCR011"} <= values("saccr_diagnostics", "code")
    assert len(values("saccr_trades", "asset_class")) == 6
    assert values("saccr_netting_sets", "ead_basis") == {
        *("unmargined", "margined", "capped", "jump_to_default", "agency_cleared"),
        *("shared_agreement", "sold_options", "unpaid_premium"),
    }
    assert len(values("saccr_exposures", "risk_type")) == 4
    assert len(values("saccr_exposures", "approach")) == 3
    assert {0, 0.02, 0.04} <= values("saccr_exposures", "risk_weight")
