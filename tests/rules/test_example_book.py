"""The example book is clean, and reaches every stage."""

import pytest

from rules.harness import CRR
from support import ROOT, calculate


@pytest.mark.parametrize("regime", [run.regime for run in CRR])
def test_it_passes_a_strict_run_and_reaches_every_stage(regime):
    result = calculate(ROOT / "examples" / "book", regime=regime, strict=True)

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
