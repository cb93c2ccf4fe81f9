"""Places where a figure could be too low: each is refused, or comes with a warning."""

from rules.formulas import multiplier
from rules.harness import CRR, UK_BASEL31, By, Case, Run, each
from rules.rows import (
    agreement,
    cds,
    collateral,
    debt,
    equity,
    forward,
    fund,
    margined_set,
    netting_set,
    option,
    party,
    qccp,
    swap,
    variation_margin,
)

OEM, SIMPLIFIED = [Run("uk_crr", method="oem")], [Run("uk_crr", method="simplified")]
FIVE_YEARS = swap(maturity_years=5, mtm_value=5_000)
UNMARGINED_OEM = 1.4 * (5_000 + 0.005 * 5 * 10_000)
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
    Case(
        "a name rated in one set and blank in another",
        *[netting_set(name) for name in ("@a", "@b")],
        cds(netting_set_id="@a", reference_cqs=6),
        cds(netting_set_id="@b", reference_cqs=None),
        runs=CRR,
        error=("CCR117", "reference_cqs"),
        others={"@a": None, "@b": None},
    ),
    Case(
        "a leg with no netting set",
        forward(trade_id="@t", leg_id="a"),
        forward(trade_id="@t", leg_id="b", netting_set_id=None, is_specific_wwr=True),
        error=("CCR117", "netting_set_id"),
        others={"@": None},
    ),
    Case(
        "original exposure of a cleared trade that may not net",
        qccp(),
        agreement(margin_threshold=3_000),
        margined_set(is_legally_enforceable=False),
        FIVE_YEARS,
        runs=OEM,
        others={"@__split__@t1": {"ead_ccr": UNMARGINED_OEM, "ead_basis": "unmargined"}},
    ),
    Case(
        "original exposure where only the bank posts",
        qccp(),
        agreement(),
        margined_set(is_margined=False),
        FIVE_YEARS,
        runs=OEM,
        ead_ccr=UNMARGINED_OEM,
    ),
    Case(
        "original exposure to a client with no agreement",
        netting_set(is_facing_client=True),
        FIVE_YEARS,
        runs=OEM,
        ead_ccr=UNMARGINED_OEM,
    ),
    Case(
        "two long basis trades, whatever the alphabet says, simplified",
        swap(basis_pair="A/B"),
        swap(basis_pair="B/A"),
        runs=SIMPLIFIED,
        addon_aggregate=2 * 0.005 * 2 * 10_000,
    ),
    Case(
        "the alpha add-on passes over a piece with a relief",
        party("corporate", counterparty_type="non_financial"),
        netting_set(is_legally_enforceable=False, alpha_addon_base=1_000),
        forward(is_long=False, mtm_value=-10, unpaid_premium=0, **option()),
        forward(),
        runs=[UK_BASEL31],
        others={"@__split__@t1": {"ead_ccr": 0}, "@__split__@t2": {"ead_ccr": 400 + 0.6 * 1_000}},
    ),
    Case(
        "an agency set shares the house agreement",
        qccp(),
        agreement(),
        margined_set("@house"),
        margined_set("@agency", is_agency_cleared=True),
        *[forward(netting_set_id=name) for name in ("@house", "@agency")],
        others={"@agency": {"ead_ccr": 0}},
        warnings=["CCR023"],
    ),
    Case("a second leg of zero", forward(notional_leg2=0), error=("CCR117", "notional_leg2")),
    Case(
        "units of zero beside a notional",
        equity(number_of_units=0, market_price=0),
        ead_ccr=0,
        warnings=["CCR023"],
    ),
]

# Input that looks like the above, and is sound.
SOUND = [
    Case(
        "an index as IG and as step 2",
        cds(is_index=True, reference_cqs="IG"),
        cds(is_index=True, reference_cqs=2, is_long=False),
        addon_aggregate=0,
    ),
    Case(
        "ineligible debt with no maturity",
        forward(mtm_value=100),
        collateral(100, "other_debt", **debt(5, None)),
        rc=100,
        warnings=["CCR030"],
    ),
    Case(
        "collateral under an agreement that no set can enforce",
        agreement(),
        *[margined_set(name, is_legally_enforceable=False) for name in ("@a", "@b")],
        forward(netting_set_id="@a"),
        variation_margin(netting_set_id=None, margin_agreement_id="@csa"),
        others={"@a__split__@t1": {"ead_ccr": 560}},
        warnings=["CCR001", "CCR031"],
    ),
    Case(
        "one bad fund at a CCP that does not qualify",
        party("ccp"),
        fund("@bad", prefunded_amount=-1),
        fund("@good"),
        error=("CCR112", "prefunded_amount"),
        others={"@bad": None, "@good": {"rwa": 12.5 * 100}},
    ),
    Case("cash from the counterparty", forward(), collateral(issuer_reference="@"), c_net=100),
]


@each(CASES)
def test_a_figure_that_could_be_too_low(case, run):
    case.check(run)


@each(SOUND)
def test_sound_input_is_not_refused(case, run):
    case.check(run)
