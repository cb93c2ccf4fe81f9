"""What moves an exposure value off alpha x (RC + PFE): Art. 273(6), 274, 291 and 306(1)(c)."""

import pytest

from rules.formulas import call_delta, duration, multiplier
from rules.harness import (
    BCBS,
    CRR,
    EU_CRR3,
    MERGED,
    UK_BASEL31,
    UK_CRR,
    By,
    Case,
    Run,
    each,
    published,
)
from rules.rows import (
    agreement,
    cds,
    equity,
    forward,
    free_delivery,
    given,
    margined_set,
    netting_set,
    option,
    party,
    qccp,
    received,
)
from support import rules_in_force

PENSION = party("corporate", counterparty_type="pension")

ALPHA = [
    *[
        Case(
            f"alpha, {kind}",
            forward(),
            party("corporate", counterparty_type=kind),
            ead_ccr=By(560, uk_basel31=400 * alpha),
        )
        for kind, alpha in [("financial", 1.4), (None, 1.4), ("non_financial", 1), ("pension", 1)]
    ],
    Case(
        "alpha add-on elsewhere",
        forward(),
        PENSION,
        netting_set(alpha_addon_base=100),
        ead_ccr=560,
        runs=[UK_CRR, EU_CRR3, BCBS],
    ),
    Case(
        "alpha add-on of a set that does not net",
        forward(),
        forward(),
        PENSION,
        netting_set(alpha_addon_base=100, is_legally_enforceable=False),
        others={"@__split__@t1": {"ead_ccr": 460}, "@__split__@t2": {"ead_ccr": 400}},
        runs=[UK_BASEL31],
    ),
    Case(
        "alpha add-on counts once",
        forward(),
        forward(is_legally_enforceable=False),
        PENSION,
        netting_set(alpha_addon_base=100),
        ead_ccr=460,
        others={"@__split__@t2": {"ead_ccr": 400}},
        runs=[UK_BASEL31],
    ),
]

# Reporting date, share of the alpha add-on, output floor.
UK_YEARS = [
    ("2026-12-31", 0.6, 0.6),  # a parallel run takes the regime's first parameters
    ("2027-01-01", 0.6, 0.6),
    ("2027-12-31", 0.6, 0.6),
    ("2028-01-01", 0.4, 0.65),
    ("2029-12-31", 0.2, 0.7),
    ("2030-01-01", 0, 0.725),
]
CALCULATED_YEARS = {
    date: Case(
        f"alpha add-on at {date}",
        forward(),
        PENSION,
        netting_set(alpha_addon_base=100),
        ead_ccr=400 + 100 * share,
        runs=[Run("uk_basel31", date)],
    )
    for date, share, _ in (UK_YEARS[1], *UK_YEARS[-2:])
}


@each(ALPHA)
def test_alpha(case, run):
    case.check(run)


@pytest.mark.parametrize(("date", "share", "floor"), UK_YEARS)
def test_the_uk_transitions_step_by_year(date, share, floor):
    rules = rules_in_force("uk_basel31", date)
    assert (rules["alpha_addon_share"], rules["output_floor_factor"]) == (share, floor)


@MERGED
@pytest.mark.parametrize(
    ("date", "factor"),
    [
        ("2027-01-01", 0.6),
        ("2029-12-31", 0.7),
        pytest.param("2030-01-01", 0.725, marks=pytest.mark.slow),
    ],
)
def test_uk_output_floor_steps_with_the_alpha_addon(date, factor):
    run = Run("uk_basel31", date)
    CALCULATED_YEARS[date].check(run)
    _, _, totals = published(run)
    assert totals["output_floor_factor"] == factor


def sold_call(**fields):
    terms = {"is_long": False, "mtm_value": -10, "unpaid_premium": 0}
    return equity(**option() | terms | fields)


def sold_protection(premium, **fields):
    return cds(is_long=False, unpaid_premium=premium, **fields)


def unrelieved(value, addon):
    return 1.4 * (max(value, 0) + addon * multiplier(value, addon))


CALL = 3_200 * call_delta(1, 1, 1.2)
PROTECTION = 0.0054 * 10_000 * duration(2)  # 102.78, so EAD is 143.89

PREMIUMS = [
    Case("sold option", sold_call(), ead_ccr=0, rwa=0, ead_basis="sold_options", warnings=[]),
    Case("sold option, no claim", sold_call(unpaid_premium=None), ead_ccr=unrelieved(-10, CALL)),
    Case("sold option, premium owed", sold_call(unpaid_premium=1), ead_ccr=unrelieved(-10, CALL)),
    Case("sold option worth nothing", sold_call(mtm_value=0), ead_ccr=unrelieved(0, CALL)),
    Case(
        "two sold options", sold_call(), sold_call(), ead_ccr=By(0, bcbs=unrelieved(-20, 2 * CALL))
    ),
    Case(
        "two sold options, one claim",
        sold_call(),
        sold_call(unpaid_premium=None),
        ead_ccr=unrelieved(-20, 2 * CALL),
    ),
    Case(
        "sold option beside a forward",
        sold_call(),
        forward(),
        ead_ccr=unrelieved(-10, CALL + 400),
    ),
    Case(
        "sold option under margin",
        sold_call(),
        margined_set(),
        agreement(),
        ead_ccr=unrelieved(-10, 0.3 * CALL),
    ),
    Case(
        "sold option under a one-way agreement",
        sold_call(),
        margined_set(is_margined=False),
        agreement(),
        ead_ccr=unrelieved(-10, CALL),
    ),
    Case(
        "sold option split from a margined set",
        sold_call(is_legally_enforceable=False),
        forward(),
        margined_set(),
        agreement(),
        others={"@__split__@t1": {"ead_basis": "unmargined"}},
    ),
    Case(
        "sold option split from a set with no agreement",
        sold_call(is_legally_enforceable=False),
        forward(),
        others={"@__split__@t1": {"ead_ccr": 0}},
    ),
    Case(
        "sold option split from an agreement of its own",
        sold_call(is_legally_enforceable=False, margin_agreement_id="@csa"),
        agreement(),
        others={"@__split__@t1": {"ead_basis": "unmargined"}},
    ),
    Case(
        "sold option under its own agreement, in which only the bank posts",
        sold_call(margin_agreement_id="@csa", is_margined=False),
        agreement(),
        ead_basis="unmargined",
    ),
    Case("premium below the EAD", sold_protection(143), ead_ccr=143, ead_basis="unpaid_premium"),
    Case(
        "premium above it", sold_protection(144), ead_ccr=1.4 * PROTECTION, ead_basis="unmargined"
    ),
    Case("premium on a bought option", sold_call(is_long=True), ead_ccr=unrelieved(-10, CALL)),
    Case("premium on bought protection", cds(unpaid_premium=0), ead_ccr=1.4 * PROTECTION),
    Case("premium on a forward", forward(is_long=False, unpaid_premium=0), ead_ccr=560),
    Case(
        "premium on one leg of two",
        sold_protection(1, trade_id="@cds", leg_id="a"),
        forward(trade_id="@cds", leg_id="b"),
        ead_ccr=1.4 * (PROTECTION + 400),
    ),
    Case("premium all paid", sold_protection(0), ead_ccr=0),
    Case("premium in euros", sold_protection(100, mtm_currency="EUR"), ead_ccr=80),
    Case(
        "premium of two legs",
        sold_protection(30, trade_id="@cds", leg_id="a"),
        sold_protection(40, trade_id="@cds", leg_id="b"),
        ead_ccr=70,
    ),
    Case("protection not alone", sold_protection(1), sold_protection(1), ead_ccr=2.8 * PROTECTION),
    Case(
        "protection under margin",
        sold_protection(1),
        margined_set(),
        agreement(),
        ead_ccr=1.4 * 0.3 * PROTECTION,
    ),
]


@each(PREMIUMS)
def test_sold_options_and_sold_protection(case, run):
    case.check(run)


def written_down(amount):
    return party("institution", cqs=1, incurred_cva=amount)


TWO_SETS = [forward(), netting_set("@b"), forward(netting_set_id="@b", notional=30_000)]

INCURRED_CVA = [
    Case(
        f"incurred CVA of {amount}",
        *TWO_SETS,
        written_down(amount),
        ead_ccr=560,
        drawn_amount=left / 4,
        rwa=0.2 * left / 4,
        others={"@b": {"ead_ccr": 1_680, "drawn_amount": 3 * left / 4}},
    )
    for amount, left in [(240, 2_000), (2_239, 1), (2_241, 0)]
] + [
    Case("incurred CVA and no exposure", forward(notional=0), written_down(5), drawn_amount=0),
    Case(
        "incurred CVA spares all but derivatives",
        forward(),
        written_down(600),
        netting_set("@repo"),
        given(100, netting_set_id="@repo"),
        received(60, netting_set_id="@repo"),
        free_delivery(0, failed_trade_id="@free"),
        drawn_amount=0,
        others={"@repo": {"drawn_amount": 40}, "@free": {"drawn_amount": 1_040}},
    ),
]


@each(INCURRED_CVA)
def test_incurred_cva(case, run):
    case.check(run)


WRONG_WAY = {"is_specific_wwr": True, "trade_id": "@w"}

OVERRIDES = [
    Case(
        "jump to default over two legs",
        equity(leg_id="a", jump_to_default_exposure=500, mtm_currency="EUR", **WRONG_WAY),
        equity(leg_id="b", jump_to_default_exposure=100, **WRONG_WAY),
        ead_ccr=0,
        others={"@__wwr__@w": {"ead_ccr": 500, "ead_basis": "jump_to_default"}},
        warnings=["CCR010"],
    ),
    Case(
        "no premium relief from a jump to default",
        sold_call(jump_to_default_exposure=900, **WRONG_WAY),
        others={"@__wwr__@w": {"ead_ccr": 900}},
        runs=CRR,
    ),
    Case(
        "agency clearing",
        forward(mtm_value=90),
        qccp(),
        netting_set(is_agency_cleared=True),
        ead_ccr=0,
        ead_basis="agency_cleared",
    ),
]


@each(OVERRIDES)
def test_amounts_that_replace_the_formula(case, run):
    case.check(run)
