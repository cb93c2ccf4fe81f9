"""Eligibility, the Art. 224 table and its scaling (Art. 276)."""

from math import sqrt

from rules.harness import By, Case, each
from rules.rows import (
    agreement,
    collateral,
    debt,
    forward,
    margined_set,
    netting_set,
    variation_margin,
)


def at_ten_days(name, item, value, warnings=(), **set_fields):
    """An item's value after haircuts, in a set that is margined daily."""
    return Case(
        f"collateral, {name}",
        forward(mtm_value=1_000),
        margined_set(**set_fields),
        agreement(),
        item,
        # The margined run decides, or c_net would show the cap's haircuts.
        ead_basis="margined",
        c_net=value,
        warnings=warnings,
    )


MATURITIES = (1, 1.01, 3, 3.01, 5, 5.01, 10, 10.01)
# Per cent at each of those maturities: uk_crr's table, then the newer one where it differs.
DEBT = [
    ("sovereign_debt", [1], (0.5, 2, 2, 2, 2, 4, 4, 4), None),
    ("sovereign_debt", [2, 3], (1, 3, 3, 3, 3, 6, 6, 6), None),
    ("sovereign_debt", [4], (15,) * 8, None),
    ("other_debt", [1], (1, 4, 4, 4, 4, 8, 8, 8), (1, 3, 3, 4, 4, 6, 6, 12)),
    ("other_debt", [2, 3], (2, 6, 6, 6, 6, 12, 12, 12), (2, 4, 4, 6, 6, 12, 12, 20)),
    ("securitisation", [1], (2, 8, 8, 8, 8, 16, 16, 16), None),
    ("securitisation", [2, 3], (4, 12, 12, 12, 12, 24, 24, 24), None),
]

TABLE = [
    at_ten_days(
        f"{kind} step {step} at {years} years",
        collateral(100, kind, **debt(step, years)),
        By(100 - new, uk_crr=100 - old),
    )
    for kind, steps, old_row, new_row in DEBT
    for step in steps
    for years, old, new in zip(MATURITIES, old_row, new_row or old_row, strict=True)
] + [
    at_ten_days("cash", collateral(), 100),
    at_ten_days("gold", collateral(100, "gold"), By(80, uk_crr=85)),
    at_ten_days("main index equity", collateral(100, "main_index_equity"), By(80, uk_crr=85)),
    at_ten_days("debt due today", collateral(100, "sovereign_debt", **debt(1, 0)), 99.5),
    at_ten_days("debt with a rating", collateral(100, "sovereign_debt", **debt("Baa3", 2)), 97),
]


@each(TABLE)
def test_haircut_table(case, run):
    case.check(run)


INELIGIBLE = ["CCR030"]
LISTED = collateral(100, "other_listed_equity")
POSTED_AS_LISTED = By(-130, uk_crr=-125)

ELIGIBILITY = [
    *[
        at_ten_days(
            f"held {kind} step {step}", collateral(100, kind, **debt(step, 2)), 0, INELIGIBLE
        )
        for kind, step in [
            ("sovereign_debt", 5),
            ("other_debt", 4),
            ("securitisation", 4),
            ("other_debt", None),
        ]
    ],
    at_ten_days("held other", collateral(100, "other"), 0, INELIGIBLE),
    at_ten_days(
        "the counterparty's own paper",
        collateral(100, "other_debt", issuer_reference="@", **debt(1, 1)),
        0,
        INELIGIBLE,
    ),
    at_ten_days(
        "another issuer's paper",
        collateral(100, "other_debt", issuer_reference="@else", **debt(1, 1)),
        99,
    ),
    at_ten_days("listed equity, banking book", LISTED, By(0, bcbs=70), By(INELIGIBLE, bcbs=[])),
    at_ten_days(
        "listed equity, trading book",
        LISTED,
        By(0, bcbs=70),
        By(INELIGIBLE, bcbs=[]),
        is_trading_book=True,
    ),
    at_ten_days("a commodity, banking book", collateral(100, "commodity"), 0, INELIGIBLE),
    at_ten_days(
        "a commodity, trading book",
        collateral(100, "commodity"),
        By(70, uk_crr=75, bcbs=0),
        By([], bcbs=INELIGIBLE),
        is_trading_book=True,
    ),
    at_ten_days("posted other", collateral(100, "other", is_posted=True), POSTED_AS_LISTED),
    at_ten_days(
        "posted junk",
        collateral(100, "other_debt", is_posted=True, **debt(5, 2)),
        POSTED_AS_LISTED,
    ),
    at_ten_days("posted and segregated", collateral(is_posted=True, is_segregated=True), 0),
    at_ten_days("held and segregated", collateral(is_segregated=True), 100),
    at_ten_days(
        "segregated variation margin", variation_margin(is_posted=True, is_segregated=True), -100
    ),
]


@each(ELIGIBILITY)
def test_eligibility(case, run):
    case.check(run)


def unmargined(name, years, item, value):
    trades = [forward(maturity_years=maturity) for maturity in years]
    return Case(f"unmargined collateral, {name}", *trades, netting_set(), item, c_net=value)


DOLLARS = collateral(currency="USD")
# Basel adds nine days to the longest maturity.
OVER_A_YEAR = By(100 - 8 * 5, bcbs=100 - 8 * sqrt(25.9))
BOND = {"kind": "sovereign_debt", **debt(1, 2)}

SCALING = [
    at_ten_days("foreign bond", collateral(currency="EUR", **BOND), 80 * (1 - 0.02 - 0.08)),
    at_ten_days("posted foreign bond", collateral(currency="EUR", is_posted=True, **BOND), -88),
    at_ten_days("in the settlement currency", DOLLARS, 100, settlement_currency="USD"),
    at_ten_days("pounds against dollars", collateral(), 92, settlement_currency="USD"),
    at_ten_days("illiquid set", DOLLARS, 100 - 8 * sqrt(2), is_illiquid=True),
    at_ten_days("client's set", DOLLARS, 100 - 8 * sqrt(0.5), is_facing_client=True),
    at_ten_days("own haircut above", collateral(haircut=0.03, **BOND), 97),
    at_ten_days("own haircut below", collateral(haircut=0.01, **BOND), 98, warnings=None),
    unmargined("over a year", [2], DOLLARS, OVER_A_YEAR),
    unmargined(
        "the longest trade",
        [0.1, 0.36],
        DOLLARS,
        By(100 - 8 * 3, eu_crr3=60, bcbs=100 - 8 * sqrt(9.9)),
    ),
    unmargined("under ten days", [0.01], DOLLARS, By(92, eu_crr3=60, bcbs=100 - 8 * sqrt(1.15))),
    unmargined("due today", [0], DOLLARS, By(92, eu_crr3=60)),
    unmargined("no trades", [], DOLLARS, OVER_A_YEAR),
    unmargined("own haircut is not scaled", [2], collateral(haircut=0.11, **BOND), 89),
    unmargined("held at most 100%", [2], collateral(100, "gold", currency="USD"), 0),
    unmargined(
        "posted beyond 100%",
        [2],
        collateral(100, "gold", currency="USD", is_posted=True),
        By(-100 - 5 * 28, uk_crr=-100 - 5 * 23, bcbs=-200),
    ),
]


@each(SCALING)
def test_currency_mismatch_and_horizon(case, run):
    case.check(run)
