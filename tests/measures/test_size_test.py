"""The size tests. A euro is worth 0.8 pounds."""

import pytest

from measures.books import found, in_legs, measure
from rules.rows import cds, equity, forward, option, swap

M = 1e6
EXAMPLE = {
    "swaps": [
        swap(is_long=is_long, mtm_value=value * M, mtm_currency="EUR")
        for is_long, value in [(True, 60), (True, -50), (False, -70), (False, 20)]
    ]
}


@pytest.mark.parametrize(
    ("regime", "size", "passes"),
    [("eu_crr3", 60, True), ("uk_crr", 200, False), ("bcbs", 60, False)],
)
def test_the_worked_example(regime, size, passes):
    row = measure(EXAMPLE, regime, reporting_currency="GBP", total_assets=1200 * M).one(
        "saccr_size_test"
    )
    assert (row["size"], row["share_of_assets"]) == pytest.approx((0.8 * size * M, size / 1500))
    assert (row["size_by_side"], row["size_by_trade"]) == pytest.approx((48 * M, 160 * M))
    assert (row["may_use_simplified"], row["may_use_oem"]) == (passes, passes)


@pytest.mark.parametrize("excess", [0, 1])
@pytest.mark.parametrize(
    ("regime", "method", "assets", "limit"),
    [
        ("eu_crr3", "simplified", 1e12, 240 * M),
        ("eu_crr3", "oem", 1e12, 80 * M),
        ("uk_crr", "simplified", 1e12, 260 * M),
        ("uk_basel31", "oem", 1e12, 88 * M),
        ("uk_basel31", "simplified", 700 * M, 70 * M),
        ("eu_crr3", "oem", 700 * M, 35 * M),
    ],
)
def test_each_threshold(regime, method, assets, limit, excess):
    book = {"swap": [swap(mtm_value=limit + excess)]}
    small_bank = "simplified" if (regime, method) == ("eu_crr3", "oem") else None
    run = measure(book, regime, method=method, total_assets=assets, cva_method=small_bank)
    assert run.one("saccr_size_test")[f"may_use_{method}"] == (not excess)
    settings = {"saccr_method", "saccr_cva_method"} if small_bank else {"saccr_method"}
    assert {name for _, name in found(run, "CCR080")} == (settings if excess else set())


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


@pytest.mark.parametrize("method", ["sa_ccr", "simplified", "oem"])
def test_each_trade_takes_its_side_under_every_method(method):
    """Each trade is worth a power of two, so the sums tell which went where."""
    book = {
        f"t{n}": [(table, row | {"mtm_value": 2**n / len(rows)}) for table, row in rows]
        for n, rows in enumerate(LONG + SHORT + LEFT_OUT)
    }
    run = measure(book, method=method)
    row = run.one("saccr_size_test")
    assert row["long_value"] == 2 ** len(LONG) - 1
    assert row["short_value"] == 2 ** len(LONG + SHORT) - 2 ** len(LONG)
    assert found(run, "CCR082") == {(None, "is_internal_hedge")}
