"""The size tests. A euro is worth 0.8 pounds."""

import pytest

from measures.books import REGIMES, found, in_legs, measure, warned, work_out
from measures.shared_book import SHARED, whole
from rules.rows import cds, equity, forward, option, swap
from support import one_quick

M = 1e6
EXAMPLE = {
    "swaps": [
        swap(is_long=is_long, mtm_value=value * M, mtm_currency="EUR")
        for is_long, value in [(True, 60), (True, -50), (False, -70), (False, 20)]
    ]
}


@pytest.mark.parametrize(
    ("regime", "size", "passes", "limits"),
    [
        ("eu_crr3", 60, True, (120 * M, 60 * M)),
        ("uk_crr", 200, False, (120 * M, 60 * M)),
        pytest.param("bcbs", 60, False, (0, 0), marks=pytest.mark.slow),
    ],
)
def test_the_worked_example(regime, size, passes, limits):
    method = "simplified" if any(limits) else "sa_ccr"
    run = work_out(EXAMPLE, regime, method=method, reporting_currency="GBP", total_assets=1200 * M)
    row = run.one("saccr_business_size")
    assert (row["size"], row["share_of_assets"]) == pytest.approx((0.8 * size * M, size / 1500))
    assert (row["size_by_side"], row["size_by_trade"]) == pytest.approx((48 * M, 160 * M))
    assert (row["simplified_limit"], row["oem_limit"]) == pytest.approx(limits)
    assert (row["may_use_simplified"], row["may_use_oem"]) == (passes, passes)
    is_misused = method == "simplified" and not passes
    assert warned(run, "CCR080") == ({(None, "saccr_method")} if is_misused else set())


# By regime and total assets.
LIMITS = {
    ("eu_crr3", 1e12): {"simplified": 240 * M, "oem": 80 * M},
    ("uk_crr", 1e12): {"simplified": 260 * M, "oem": 88 * M},
    ("uk_basel31", 1e12): {"simplified": 260 * M, "oem": 88 * M},
    ("uk_basel31", 700 * M): {"simplified": 70 * M, "oem": 35 * M},
    ("eu_crr3", 700 * M): {"simplified": 70 * M, "oem": 35 * M},
    ("bcbs", 1e12): {"simplified": 0, "oem": 0},
}


@SHARED
@pytest.mark.parametrize("regime", REGIMES)
def test_the_limits_of_a_large_bank(regime):
    row, limits = whole(regime).one("saccr_size_test"), LIMITS[regime, 1e12]
    assert {name: row[f"{name}_limit"] for name in limits} == pytest.approx(limits, abs=0.01)


@pytest.mark.parametrize(
    ("regime", "method", "assets", "excess"),
    one_quick(
        ("uk_basel31", "oem", 1e12, 0),
        ("uk_basel31", "oem", 1e12, 1),
        ("uk_basel31", "simplified", 700 * M, 0),
        ("uk_basel31", "simplified", 700 * M, 1),
        ("uk_crr", "simplified", 1e12, 0),
        ("uk_crr", "simplified", 1e12, 1),
        ("eu_crr3", "simplified", 1e12, 0),
        ("eu_crr3", "simplified", 1e12, 1),
        ("eu_crr3", "oem", 1e12, 0),
        ("eu_crr3", "oem", 700 * M, 0),
        ("eu_crr3", "oem", 700 * M, 1),
    ),
)
def test_each_threshold(regime, method, assets, excess):
    limits = LIMITS[regime, assets]
    book = {"swap": [swap(mtm_value=limits[method] + excess)]}
    small_bank = "simplified" if (regime, method) == ("eu_crr3", "oem") else None
    run = work_out(book, regime, method=method, total_assets=assets, cva_method=small_bank)
    row = run.one("saccr_business_size")
    assert {name: row[f"{name}_limit"] for name in limits} == pytest.approx(limits, abs=0.01)
    assert row[f"may_use_{method}"] == (not excess)
    settings = {"saccr_method", "saccr_cva_method"} if small_bank else {"saccr_method"}
    assert {name for _, name in warned(run, "CCR080")} == (settings if excess else set())


def test_a_failed_test_is_published_with_a_warning_for_each_method():
    book = {"long": [swap(mtm_value=80 * M), swap(mtm_value=-3)]}
    book["short"] = [swap(is_long=False, mtm_value=-4)]
    run = measure(book, method="oem", cva_method="simplified")
    size = 80 * M + 1
    assert run.one("saccr_size_test") == pytest.approx(
        {"long_value": 80 * M - 3, "short_value": -4, "size": size, "size_by_side": size}
        | {"size_by_trade": 80 * M + 7, "total_assets": 1e12, "share_of_assets": size / 1e12}
        | {"simplified_limit": 240 * M, "oem_limit": 80 * M}
        | {"may_use_simplified": True, "may_use_oem": False, "is_complete": True},
        rel=1e-12,
    )
    assert found(run, "CCR080") == {(None, "saccr_method"), (None, "saccr_cva_method")}


def digital(kind):
    return equity(notional=None, digital_payoff=100, **option(kind))


def bond_option(kind):
    return swap(product="bond_option", side="buy", end_years=5, **option(kind, 100, 100))


LONG = [
    [digital("call")],
    [bond_option("put")],
    [
        swap(
            product="cap", side="buy", option_frequency_months=6, **option("call", 0.03, 0.03, None)
        )
    ],
    [swap()],
    [cds()],
    [equity(**option())],
    [equity(is_long=False, **option("put"))],
    [forward()],
    [forward(currency="EUR")],
    [forward(currency="GBP", currency_leg2="USD", notional_leg2=10_000, is_long=False)],
    [forward(**option())],
    [forward(currency="GBP", currency_leg2="EUR", notional_leg2=10_000, **option("put"))],
    [forward(currency="USD", currency_leg2="EUR", is_long=False)],
    [forward(currency="XAG")],
    [swap(is_internal_hedge=True)],
    in_legs(swap(is_long=False), equity()),
]
SHORT = [
    [digital("put")],
    [bond_option("call")],
    [swap(is_long=False)],
    [cds(is_long=False)],
    [equity(**option("put"))],
    [equity(is_long=False, **option())],
    [forward(is_long=False)],
    [forward(currency="GBP", currency_leg2="USD", notional_leg2=10_000)],
    [forward(**option("put"))],
    in_legs(swap(), equity(is_long=False)),
]
LEFT_OUT = [[cds(is_internal_hedge=True)], [equity(transaction_type="long_settlement")]]


@pytest.mark.parametrize("method", ["sa_ccr", *one_quick("simplified", "oem")])
def test_each_trade_takes_its_side_under_every_method(method):
    """Each trade is worth a power of two, so the sums tell which went where."""
    book = {
        f"t{n}": [(table, row | {"mtm_value": 2**n / len(rows)}) for table, row in rows]
        for n, rows in enumerate(LONG + SHORT + LEFT_OUT)
    }
    run = work_out(book, method=method)
    row = run.one("saccr_business_size")
    assert row["long_value"] == 2 ** len(LONG) - 1
    assert row["short_value"] == 2 ** len(LONG + SHORT) - 2 ** len(LONG)
    assert warned(run, "CCR082") == {(None, "is_internal_hedge")}
