"""Which risk driver a trade has, and what its legs add up to (Art. 277-282)."""

from math import sqrt

import pytest

from rules.formulas import call_delta, duration, irb_weight
from rules.harness import EU_CRR3, Case, Run, each, rows_to_book
from rules.rows import cds, commodity, equity, forward, netting_set, option, party, swap
from support import calculate

SILVER = {"currency": "XAG", "notional": 400, "currency_leg2": "USD", "notional_leg2": 11_000}
SILVER_SECOND = {
    "currency": "USD",
    "notional": 11_000,
    "currency_leg2": "XAG",
    "notional_leg2": 400,
}


def dated(end, **fields):
    return swap(maturity_years=None, maturity_date=end, **fields)


DRIVERS = [
    Case(
        "a basis pair on FX", forward(basis_pair="SOFR/SONIA"), hedging_set="GBP/USD", ead_ccr=560
    ),
    Case(
        "a basis swap in two currencies",
        swap(basis_pair="SOFR/SONIA", currency_leg2="USD"),
        asset_class="fx",
        ead_ccr=560,
    ),
    Case(
        "a basis swap that names its one currency twice",
        swap(basis_pair="A/B", currency_leg2="GBP"),
        addon_aggregate=25 * duration(2),
    ),
    Case(
        "silver as the first currency",
        forward(**SILVER),
        asset_class="commodity",
        addon_aggregate=1_800,
    ),
    Case("silver as the second currency", forward(**SILVER_SECOND), effective_notional=-10_000),
    Case(
        "silver by its code and by its name",
        forward(**SILVER),
        commodity("metals", "Silver", is_long=False, notional=4_000),
        commodity("metals", "xag", is_long=False, notional=1_000),
        addon_aggregate=0.18 * 5_000,
    ),
    Case(
        "an option on silver as a currency",
        forward(**SILVER, **option("call", 25, 30)),
        supervisory_delta=call_delta(25, 30, 0.7),
    ),
    *[
        Case(
            f"a commodity basis named {first} and {second}",
            commodity(reference=first, basis_pair="crude/gas"),
            commodity(reference=second, basis_pair="gas/crude", is_long=False),
            addon_aggregate=addon,
        )
        for first, second, addon in [
            ("crude", "gas", 1_800),
            ("gas / crude", "crude", 1_800),
            ("crude", "coal", 900 * sqrt(0.8**2 + 2 * 0.84)),
        ]
    ],
    Case(
        "an equity basis written both ways",
        equity(reference_entity="@a", basis_pair="@a/@b"),
        equity(reference_entity="@b", basis_pair="@b/@a", is_long=False),
        addon_aggregate=3_200,
    ),
    Case(
        "yen after an unranked currency",
        forward(currency="JPY", currency_leg2="ZAR"),
        hedging_set="ZAR/JPY",
    ),
    Case(
        "an unranked currency after the dollar", forward(currency_leg2="BRL"), hedging_set="USD/BRL"
    ),
    Case("a call struck at 0", equity(**option("call", 100, 0)), supervisory_delta=1),
    Case("a put struck at 0", equity(**option("put", 100, 0)), supervisory_delta=0),
    Case(
        "a call struck at 0 on a reversed pair",
        forward(**option("call", 1, 0)),
        supervisory_delta=-1,
    ),
    *[
        Case(
            f"the names {first!r} and {second!r}",
            equity(reference_entity=f"@{first}"),
            equity(reference_entity=f"@{second}", is_long=False),
            addon_aggregate=addon,
        )
        for first, second, addon in [
            ("a b", "A \t\u2003 B", 0),
            ("a b", "a\u3000b", 0),
            ("a b", "ab", 3_200 * sqrt(1.5)),
        ]
    ],
    Case(
        "a bespoke basket, beside a single name",
        cds(reference_entity="@basket", reference_cqs=None, is_index=True, reference_factor=0.02),
        cds(),
        addon_aggregate=duration(2)
        * sqrt((0.8 * 200 + 0.5 * 54) ** 2 + 0.36 * 200**2 + 0.75 * 54**2),
    ),
]


@each(DRIVERS)
def test_risk_driver(case, run):
    case.check(run)


@pytest.mark.parametrize(("regime", "at_one_year"), [("eu_crr3", 1), ("bcbs", 2)])
def test_a_date_is_bucketed_by_anniversaries(regime, at_one_year):
    # From this date one year is 366 days and five are 1,827: both over their share of 365.25.
    buckets = {
        "2028-03-30": 1,
        "2028-03-31": at_one_year,
        "2028-04-01": 2,
        "2032-03-31": 2,
        "2032-04-01": 3,
    }
    trades = [dated(end, trade_id=end) for end in buckets]
    trades += [swap(trade_id=f"end {end}", maturity_years=0.5, end_date=end) for end in buckets]
    trades += [swap(trade_id="in years", maturity_years=1_827 / 365.25)]
    book = rows_to_book(trades, "x")
    result = calculate(book, ["saccr_trade_measures"], regime=regime, reporting_date="2027-03-31")
    assert dict(result.sql("select trade_id, maturity_bucket from saccr_trade_measures")) == {
        **buckets,
        **{f"end {end}": bucket for end, bucket in buckets.items()},
        "in years": 3,
    }


DAY_COUNTS = Case(
    "day counts",
    dated("2027-09-30", netting_set_id="@year"),
    swap(netting_set_id="@in years", maturity_years=3),
    dated("2026-12-31", netting_set_id="@92 days"),
    *(netting_set("@year"), netting_set("@in years"), netting_set("@92 days", is_short_term=True)),
    party("institution", cqs=3),
    runs=[EU_CRR3],
    others={
        "@year": {"maturity_years": 365 / 365.25},
        "@in years": {"maturity_years": 3},
        "@92 days": {"maturity_years": 92 / 365.25, "risk_weight": 0.2},
    },
)


@each([DAY_COUNTS])
def test_a_year_has_365_days_and_a_quarter_by_default(case, run):
    case.check(run)


def test_the_day_count_sets_the_length_of_a_year():
    result = calculate(DAY_COUNTS.book, regime="eu_crr3", day_count="ACT_365")
    years = result.sql("select maturity_years from saccr_trades order by trade_id")
    assert [length for (length,) in years] == pytest.approx([1, 3, 92 / 365])
    short = result.one("saccr_exposures", source_netting_set_id=f"{DAY_COUNTS.prefix}92 days")
    assert short["risk_weight"] == 0.2


def test_every_parameter_of_the_rule_book_is_a_column_of_the_rules():
    result = calculate(rows_to_book([swap()], "x"), until=["saccr_rules"])
    rules = result.one("saccr_rules")
    assert {row["parameter"] for row in result.rows("saccr_parameters")} <= rules.keys()
    assert [name for name, value in rules.items() if value is None] == []


def leg(row, leg_id):
    table, fields = row
    return table, fields | {"trade_id": "@trade", "leg_id": leg_id}


def caplets():
    return [
        leg(swap(start_years=n, maturity_years=n + 1, **option("call", 0.03, 0.03, n)), str(n))
        for n in (1, 2, 3)
    ]


SIMPLIFIED, OEM = Run("uk_crr", method="simplified"), Run("uk_crr", method="oem")
SPREAD = [
    leg(equity(**option("call", 100, 100)), None),
    leg(equity(is_long=False, notional=10_500, **option("call", 100, 200)), "sold"),
]
OWN_LGD = party(
    "corporate",
    approach="advanced_irb",
    pd=0.01,
    lgd=0.4,
    counterparty_type="non_financial",
    annual_sales=1e8,
)

LEGS = [
    Case(
        "caplets, simplified",
        *caplets(),
        runs=[SIMPLIFIED, Run("eu_crr3", method="simplified")],
        addon_aggregate=50 * 3,
    ),
    Case(
        "caplets, original exposure",
        *caplets(),
        runs=[OEM, Run("eu_crr3", method="oem")],
        addon_aggregate=50 * 4,
    ),
    Case(
        "a spread is its largest leg",
        *SPREAD,
        runs=[SIMPLIFIED, OEM],
        addon_aggregate=0.32 * 10_500,
    ),
    Case(
        "a spread has the sign of its net position, not of its largest leg",
        *SPREAD,
        equity(is_long=False),
        runs=[SIMPLIFIED],
        addon_aggregate=0.32 * 500,
    ),
    Case(
        "legs that cancel are still a position",
        leg(equity(), "a"),
        leg(equity(is_long=False), "b"),
        runs=[SIMPLIFIED, OEM],
        addon_aggregate=3_200,
    ),
    Case(
        "legs side by side are more than the largest",
        leg(swap(), "a"),
        leg(swap(maturity_years=1), "b"),
        runs=[SIMPLIFIED, OEM],
        warnings=["CCR045"],
        addon_aggregate=100,
    ),
    Case(
        "legs end to end are not",
        leg(swap(start_years=1), "a"),
        leg(swap(maturity_years=1), "b"),
        runs=[SIMPLIFIED, OEM],
        warnings=[],
        addon_aggregate=100,
    ),
    Case(
        "legs on two drivers stay two",
        leg(equity(), "price"),
        leg(equity(is_volatility=True), "volatility"),
        leg(forward(), "fx"),
        runs=[SIMPLIFIED, OEM],
        addon_aggregate=2 * 3_200 + 400,
    ),
    Case(
        "two trades stay two",
        equity(leg_id="a"),
        equity(leg_id="a"),
        runs=[SIMPLIFIED, OEM],
        addon_aggregate=2 * 3_200,
    ),
    Case(
        "a cap weighs once in the IRB maturity",
        OWN_LGD,
        *caplets(),
        swap(notional=30_000, maturity_years=1),
        runs=[EU_CRR3],
        trade_count=2,
        risk_weight=irb_weight(0.01, 0.4, (10_000 * 4 + 30_000) / 40_000),
    ),
]


@each(LEGS)
def test_legs(case, run):
    case.check(run)
