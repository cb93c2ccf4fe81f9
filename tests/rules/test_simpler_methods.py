"""Simplified SA-CCR (Art. 281) and the original exposure method (Art. 282)."""

import pytest

from rules.harness import CRR, FX_RATES, By, Case, Run, each, rows_to_book
from rules.rows import (
    agreement,
    cds,
    collateral,
    commodity,
    equity,
    forward,
    margined_set,
    option,
    party,
    qccp,
    swap,
    trade,
    variation_margin,
)
from support import calculate, one_quick

SIMPLIFIED = [Run(run.regime, run.reporting_date, "simplified") for run in CRR]
OEM = [Run(run.regime, run.reporting_date, "oem") for run in CRR]
SHORT = {"is_long": False}


def both(name, *rows, simplified, oem):
    """RC + PFE under each method; EAD is 1.4 times that."""
    return [
        Case(f"{method}, {name}", *rows, runs=runs, ead_ccr=1.4 * amount)
        for method, runs, amount in [("simplified", SIMPLIFIED, simplified), ("OEM", OEM, oem)]
    ]


def alike(name, *rows, amount):
    return both(name, *rows, simplified=amount, oem=amount)


ADDONS = [
    *alike("no maturity factor", forward(maturity_years=0.1), amount=400),
    *alike("no multiplier", forward(mtm_value=-900), amount=400),
    *alike("collateral is ignored", forward(mtm_value=50), collateral(500), amount=450),
    *alike("no option delta", equity(**option("call", 1, 3)), amount=3_200),
    *alike("electricity", commodity("electricity", "power"), amount=4_000),
    *alike("no volatility scale", equity(is_volatility=True), amount=3_200),
    *alike(
        "a matured swap never lowers the sum",
        swap(maturity_years=-1, currency="USD"),
        swap(),
        amount=100,
    ),
    *both("forward start", swap(start_years=2, maturity_years=5), simplified=150, oem=250),
    *both("one bucket", swap(), swap(maturity_years=3, **SHORT), simplified=50, oem=250),
    *both("two buckets", swap(), swap(maturity_years=6, **SHORT), simplified=400, oem=400),
    *both("no basis set", swap(), swap(basis_pair="A/B", **SHORT), simplified=0, oem=200),
    *both(
        "inflation stays apart", swap(), swap(is_inflation=True, **SHORT), simplified=200, oem=200
    ),
    *both("a bought put is short", equity(), equity(**option("put")), simplified=0, oem=6_400),
    *both(
        "a sold put is long",
        equity(),
        equity(**option("put"), **SHORT),
        simplified=6_400,
        oem=6_400,
    ),
    *both("credit", cds(), cds(reference_entity="@b", **SHORT), simplified=216, oem=2_400),
    *both(
        "tranche",
        cds(is_index=True, cdo_attachment=0, cdo_detachment=0.03),
        simplified=76,
        oem=1_200,
    ),
    *both("equity index", equity(is_index=True), simplified=2_000, oem=3_200),
    *alike("two fuels", commodity(), commodity("energy", "gas", **SHORT), amount=3_600),
    Case(
        "simplified, other risks",
        trade("other", reference_entity="x"),
        ead_ccr=1.4 * 800,
        runs=SIMPLIFIED,
    ),
    Case(
        "OEM, other risks",
        trade("other", reference_entity="x"),
        error=("CCR119", "asset_class"),
        others={"@": None},
        runs=OEM,
    ),
]


@each(ADDONS)
def test_addons(case, run):
    case.check(run)


TERMS = {"margin_threshold": 20, "minimum_transfer_amount": 5}
CSA, EMIR = agreement(**TERMS), agreement(is_emir_margined=True, **TERMS)
OWED = forward(mtm_value=100)
LISTED = forward(mtm_value=100, is_exchange_traded=True)
NON_FINANCIAL = party("corporate", counterparty_type="non_financial")

MARGIN = [
    *alike("EMIR margin", OWED, margined_set(), EMIR, amount=25 + 0.42 * 400),
    *alike("cleared", OWED, margined_set(), CSA, qccp(), amount=25 + 168),
    *alike("exchange-traded", LISTED, margined_set(), CSA, amount=25 + 168),
    *alike("facing a client", OWED, margined_set(is_facing_client=True), EMIR, amount=25 + 84),
    *both("exchange-traded, unmargined", LISTED, simplified=500, oem=168),
    *both(
        "margin that does not qualify",
        OWED,
        margined_set(),
        CSA,
        variation_margin(60),
        simplified=40 + 168,
        oem=500,
    ),
    *both(
        "partly exchange-traded", LISTED, forward(), margined_set(), CSA, simplified=436, oem=900
    ),
    *both(
        "only one has the cap",
        OWED,
        margined_set(),
        agreement(margin_threshold=1_000, is_emir_margined=True),
        simplified=500,
        oem=1_168,
    ),
    Case(
        "simplified, shared agreement",
        OWED,
        forward(netting_set_id="@b", mtm_value=-70),
        margined_set(),
        margined_set("@b"),
        CSA,
        variation_margin(30, netting_set_id=None, margin_agreement_id="@csa"),
        ead_ccr=1.4 * (100 + 168),
        others={"@b": {"ead_ccr": 1.4 * 168}},
        runs=SIMPLIFIED,
    ),
    Case(
        "simplified, alpha",
        forward(),
        NON_FINANCIAL,
        ead_ccr=By(560, uk_basel31=400),
        runs=SIMPLIFIED,
    ),
    Case("OEM, alpha", forward(), NON_FINANCIAL, ead_ccr=560, runs=OEM),
]


@each(MARGIN)
def test_margin_and_alpha(case, run):
    case.check(run)


@pytest.mark.parametrize("method", one_quick("simplified", "oem"))
def test_basel_refuses_the_method(method):
    book = rows_to_book([forward()], "A") | {"fx_rates": FX_RATES}
    result = calculate(book, regime="bcbs", method=method, on_error="quarantine")
    assert result.stopped
    assert result.one("saccr_input_errors")["actual_value"] == method
