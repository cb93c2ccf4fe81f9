"""Margin periods (Art. 285), replacement cost (Art. 275) and the cap (Art. 274(3))."""

from math import sqrt

import pytest

from rules.formulas import multiplier
from rules.harness import By, Case, each, rows_to_book
from rules.rows import (
    agreement,
    collateral,
    forward,
    margined_set,
    qccp,
    swap,
    variation_margin,
)
from support import calculate, one_quick


def period(name, days, *rows, terms=None, **set_fields):
    return Case(
        f"margin period, {name}",
        *rows or [forward()],
        agreement(**terms or {}),
        margined_set(**set_fields),
        mpor_days=days,
    )


WEEKLY = {"remargining_frequency_days": 5}
DISPUTED = {"dispute_count": 3}
AS_CLIENT = forward(is_client_cleared=True)
MANY = [forward()] * 5_000

PERIODS = [
    period("daily", 10),
    period("weekly", 10 + 5 - 1, terms=WEEKLY),
    period("own estimate below the floor", 10, terms={"mpor_days": 9}),
    period("own estimate above the floor", 11, terms={"mpor_days": 11}),
    period("own estimate below the weekly floor", 14, terms=WEEKLY | {"mpor_days": 12}),
    period("illiquid", 20, is_illiquid=True),
    period("illiquid and weekly", 20 + 4, terms=WEEKLY, is_illiquid=True),
    period("two disputes", 10, terms={"dispute_count": 2}),
    period("three disputes", 20, terms=DISPUTED),
    period("disputed and weekly", By(2 * 10 + 4, bcbs=2 * 14), terms=DISPUTED | WEEKLY),
    period("disputed and illiquid", 40, terms=DISPUTED, is_illiquid=True),
    period("disputes double the floor only", 25, terms=DISPUTED | {"mpor_days": 25}),
    period("client of a member", By(5, bcbs=10), AS_CLIENT),
    period("member facing a client", 5, is_facing_client=True),
    period("facing a client weekly", 5 + 4, terms=WEEKLY, is_facing_client=True),
    period("facing a client in dispute", 10, terms=DISPUTED, is_facing_client=True),
    period("facing a client, illiquid", 20, is_facing_client=True, is_illiquid=True),
    period("member facing the CCP", 10, forward(), qccp()),
    period("illiquid at the CCP", 20, forward(), qccp(), is_illiquid=True),
    period("large last quarter", By(20, bcbs=10), had_over_5000_trades=True),
    period("large last quarter at the CCP", 10, forward(), qccp(), had_over_5000_trades=True),
    period("large last quarter as a client", By(20, bcbs=10), AS_CLIENT, had_over_5000_trades=True),
    period(
        "5,000 trades in 5,001 legs",
        10,
        *MANY[1:],
        forward(trade_id="@two", leg_id="a"),
        forward(trade_id="@two", leg_id="b"),
    ),
    period("5,001 trades", 20, *MANY, forward()),
    period("5,001 trades at the CCP", 10, *MANY, forward(), qccp()),
]


@each(PERIODS)
def test_margin_period_of_risk(case, run):
    case.check(run)


ONE_AGREEMENT = [
    Case(
        "margined factor ignores maturity",
        forward(maturity_years=0.5),
        margined_set(),
        agreement(**WEEKLY),
        maturity_factor=1.5 * sqrt(14 / 250),
        ead_ccr=560 * 1.5 * sqrt(14 / 250),
        ead_basis="margined",
    ),
    Case(
        "uncovered value above the threshold",
        forward(mtm_value=200),
        margined_set(),
        agreement(margin_threshold=40, minimum_transfer_amount=9),
        variation_margin(150),
        rc=50,
        ead_ccr=1.4 * (50 + 120),
    ),
    Case(
        "threshold above the uncovered value",
        forward(mtm_value=200),
        margined_set(),
        agreement(margin_threshold=50, minimum_transfer_amount=15, currency="EUR"),
        variation_margin(150),
        rc=65 * 0.8,
    ),
    Case(
        "independent collateral lowers the threshold term",
        forward(),
        margined_set(),
        agreement(margin_threshold=100),
        collateral(30),
        rc=70,
        pfe_multiplier=multiplier(-30, 120),
    ),
    Case(
        "just under the cap",
        forward(),
        margined_set(),
        agreement(margin_threshold=279),
        ead_ccr=1.4 * (279 + 120),
        ead_basis="margined",
    ),
    Case(
        "just over the cap",
        forward(),
        margined_set(),
        agreement(margin_threshold=281),
        ead_margined=1.4 * (281 + 120),
        ead_ccr=560,
        ead_basis="capped",
        rc=0,
        addon_aggregate=400,
        maturity_factor=1,
    ),
    Case(
        "the cap run and variation margin held",
        forward(mtm_value=100),
        margined_set(),
        agreement(margin_threshold=1_000),
        variation_margin(100),
        ead_ccr=By(1.4 * (100 + 400), bcbs=560),
        warnings=[],
    ),
    Case(
        "the cap run and variation margin posted",
        forward(mtm_value=-50),
        margined_set(),
        agreement(margin_threshold=1_000),
        variation_margin(150, is_posted=True),
        ead_ccr=By(560 * multiplier(-50, 400), bcbs=1.4 * (100 + 400)),
        warnings=["CCR032"],
    ),
    Case(
        "the cap run haircuts over a year",
        forward(mtm_value=500),
        margined_set(),
        agreement(margin_threshold=1_000),
        collateral(100, currency="USD"),
        rc_margined=1_000 - 92,
        rc_unmargined=By(500 - 60, bcbs=400 + 8 * 25.9**0.5),
        nica=By(60, bcbs=100 - 8 * 25.9**0.5),
    ),
    Case(
        "only the bank posts",
        forward(mtm_value=-100),
        margined_set(is_margined=False),
        agreement(margin_threshold=1_000),
        variation_margin(130, is_posted=True),
        is_margined=False,
        ead_ccr=1.4 * (30 + 400),
        ead_basis="unmargined",
    ),
    Case(
        "a split trade leaves margin and collateral behind",
        forward(mtm_value=50),
        forward(mtm_value=70, is_legally_enforceable=False),
        margined_set(),
        agreement(),
        variation_margin(50),
        ead_ccr=168,
        others={"@__split__@t2": {"is_margined": False, "ead_ccr": 1.4 * (70 + 400)}},
    ),
]


@each(ONE_AGREEMENT)
def test_replacement_cost_and_cap(case, run):
    case.check(run)


@pytest.mark.parametrize(
    ("regime", "keeps", "replacement_cost"), one_quick(("uk_crr", True, 0), ("bcbs", False, 100))
)
def test_the_setting_decides_whether_the_cap_keeps_variation_margin(
    regime, keeps, replacement_cost
):
    rows = [
        swap(mtm_value=100, notional=0),
        margined_set(),
        agreement(margin_threshold=1_000),
        variation_margin(100),
    ]
    result = calculate(rows_to_book(rows, "A"), regime=regime, cap_keeps_variation_margin=keeps)
    assert result.one("saccr_totals")["ead"] == pytest.approx(1.4 * replacement_cost)
