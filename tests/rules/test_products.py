"""Trades in a bank's terms, against arithmetic on the legs that the law makes of them."""

from datetime import date
from itertools import pairwise
from math import sqrt

from rules.formulas import call_delta, duration, margined_factor
from rules.harness import BCBS, EU_CRR3, UK_CRR, By, Case, Run, each
from rules.rows import (
    agreement,
    collateral,
    debt,
    equity,
    forward,
    given,
    margined_set,
    option,
    received,
    swap,
    trade,
)

TODAY = (UK_CRR, EU_CRR3, BCBS)
EU = (EU_CRR3,)
SIMPLIFIED, OEM = Run("eu_crr3", method="simplified"), Run("eu_crr3", method="oem")


def product(name, side="buy", **fields):
    table, row = trade(None, is_long=None, product=name, side=side)
    return table, row | fields


def cap(name="cap", side="buy", **fields):
    terms = {"option_underlying_price": 0.03, "option_strike": 0.03, "option_frequency_months": 6}
    return product(name, side, **terms | fields)


def digital(kind="call", side="buy", expiry=1, **fields):
    terms = {"notional": None, "digital_payoff": 1000, "reference_entity": "@share"}
    return product("equity_option", side, **terms | option(kind, 100, 100, expiry) | fields)


def step(day, notional, **fields):
    return "notional_schedules", {
        "trade_id": "@t1",
        "from_date": day,
        "notional": notional,
    } | fields


def years(day):
    return (date.fromisoformat(day) - date(2026, 9, 30)).days / 365.25


def caplets(*bounds, notionals=None):
    """The EAD of at-the-money caplets that all end in one bucket, after a year."""
    periods = list(pairwise(bounds))
    sizes = notionals or [10_000] * len(periods)
    return 0.007 * sum(
        size * duration(end, start) * call_delta(1, 1, 0.5, start)
        for size, (start, end) in zip(sizes, periods, strict=True)
    )


def spread(price, strike, volatility, expiry=1):
    low, high = strike - 0.05 * abs(strike), strike + 0.05 * abs(strike)
    return call_delta(price, low, volatility, expiry) - call_delta(price, high, volatility, expiry)


def worked(name, *rows, runs=EU, warnings=(), **expected):
    return Case(name, *rows, runs=runs, warnings=warnings, **expected)


SHORT_DIGITAL = 10_000 * spread(100, 100, 1.2, 0.004)
LONE = {"netting_set_id": None, "counterparty_reference": "@"}

FIGURES = [
    worked(
        "a product in other letters",
        product("FX Forward", "Sold", currency="USD", currency_leg2="GBP"),
        supervisory_delta=1,
        ead_ccr=560,
    ),
    worked(
        "a stated class that agrees",
        product("bond_future", asset_class="rates", is_long=False, end_years=9),
        supervisory_delta=-1,
        start_years=2,
    ),
    worked(
        "an unknown product on a plain row",
        swap(product="IRS"),
        warnings={"CCR022"},
        ead_ccr=70 * duration(2),
    ),
    worked(
        "a swaption that ends with its swap",
        product("swaption", end_years=9, **option("payer", 0.03, 0.03, 2)),
        start_years=2,
        maturity_years=9,
        supervisory_delta=call_delta(1, 1, 0.5, 2),
    ),
    worked(
        "a sold put on a bond",
        product("bond_option", "sell", end_years=9, **option("put", 99, 101)),
        supervisory_delta=call_delta(99, 101, 0.5) - 1,
    ),
    worked(
        "a cap that has begun",
        cap(start_years=-0.25, maturity_years=3.75, option_frequency_months=12, mtm_value=7),
        v_net=7,
        trade_count=1,
        ead_ccr=9.8 + caplets(0.75, 1.75, 2.75, 3.75),
    ),
    worked(
        "a cap with no start",
        cap(maturity_years=2.6, option_frequency_months=12),
        ead_ccr=caplets(0.6, 1.6, 2.6),
    ),
    worked(
        "a cap with a short last period",
        cap(start_years=1, maturity_years=2.2),
        ead_ccr=caplets(1, 1.5, 2, 2.2),
    ),
    worked(
        "a cap by the calendar",
        cap(start_date="2027-08-31", maturity_years=None, maturity_date="2028-09-02"),
        ead_ccr=caplets(years("2027-08-31"), years("2028-02-29"), years("2028-09-02")),
    ),
    worked(
        "a cap that has fixed", cap(start_years=-2, maturity_years=0.4, mtm_value=10), ead_ccr=14
    ),
    worked(
        "a floor less a cap",
        cap("floor", "sell", start_years=1),
        cap(start_years=1),
        ead_ccr=70 * duration(2, 1),
        trade_count=2,
    ),
    worked(
        "an amortising cap",
        cap(start_years=1),
        step("2027-01-01", 6000),
        ead_ccr=caplets(1, 1.5, 2, notionals=[6000, 6000]),
    ),
    worked(
        "a cap is not split",
        cap(maturity_years=5),
        runs=(SIMPLIFIED, OEM),
        ead_ccr=1.4 * 0.005 * 10_000 * 5,
    ),
    worked(
        "a sold cap, paid for",
        cap(side="sell", mtm_value=-5, unpaid_premium=0),
        ead_basis="sold_options",
    ),
    worked(
        "a sold digital, paid for",
        digital(side="sell", mtm_value=-5, unpaid_premium=0),
        ead_basis="sold_options",
    ),
    worked("a digital put offsets a call", digital(), digital("put"), ead_ccr=0),
    worked(
        "a capped digital",
        digital(expiry=0.004),
        runs=TODAY,
        ead_ccr=By(0.448 * SHORT_DIGITAL, bcbs=1400),
    ),
    worked(
        "a margined digital below its cap",
        digital(expiry=0.004),
        margined_set(),
        agreement(),
        runs=TODAY,
        ead_ccr=0.448 * SHORT_DIGITAL * margined_factor(10),
    ),
    worked(
        "a margined digital at its cap",
        digital(expiry=0.0001),
        margined_set(),
        agreement(mpor_days=100),
        runs=(BCBS,),
        addon_margined=1000,
    ),
    worked(
        "a digital on a reversed pair",
        product(
            "fx_option",
            currency="USD",
            currency_leg2="GBP",
            notional=None,
            digital_payoff=1000,
            **option(),
        ),
        ead_ccr=0.056 * 10_000 * (call_delta(1.05, 1, 0.15) - call_delta(0.95, 1, 0.15)),
    ),
    worked(
        "a digital on a rate",
        swap(
            notional=None,
            digital_payoff=30,
            start_years=1,
            maturity_years=1.5,
            **option("call", 0.03, 0.03),
        ),
        ead_ccr=0.007 * 20_000 * duration(1.5, 1) * spread(0.03, 0.03, 0.5),
    ),
    worked(
        "a digital cap kept whole pays in each period",
        cap(notional=None, digital_payoff=30, start_years=1, maturity_years=5),
        runs=(SIMPLIFIED,),
        ead_ccr=0.007 * 30 / (0.1 * 0.03 * 0.5) * (5 - 1),
    ),
    worked(
        "a digital put that is sure to pay is still short",
        digital("put", expiry=0.0001, option_underlying_price=50),
        equity(reference_entity="@share", notional=5000),
        runs=(SIMPLIFIED,),
        ead_ccr=0,
    ),
    worked(
        "a schedule on a forward start",
        swap(start_years=1, maturity_years=3),
        step("2026-01-01", 4000),
        step("2028-09-30", 2000),
        step("2040-01-01", 1e9),
        runs=TODAY,
        notional=(4000 * (years("2028-09-30") - 1) + 2000 * (3 - years("2028-09-30"))) / 2,
    ),
    worked(
        "a schedule scales units",
        equity(number_of_units=100, market_price=100),
        step("2026-09-30", 2500),
        runs=TODAY,
        warnings=By((), bcbs={"CCR022"}),
        notional=By(2500, bcbs=10_000),
    ),
    worked(
        "a schedule on one leg",
        swap(trade_id="@t1", leg_id="a"),
        swap(trade_id="@t1", leg_id="b"),
        step("2026-01-01", 0, leg_id="b"),
        ead_ccr=70 * duration(2),
    ),
    worked(
        "exchanges of principal",
        forward(currency="EUR", currency_leg2="USD", notional_leg2=9000, notional_multiple=2),
        notional=18_000,
    ),
    worked(
        "settled daily",
        swap(maturity_years=10, next_reset_date="2026-10-01"),
        maturity_years=10,
        maturity_factor=0.2,
        ead_ccr=14 * duration(10),
    ),
    worked(
        "a trade with no set",
        forward(**LONE, is_legally_enforceable=False),
        forward(**LONE, is_long=False),
        others={"@__trade__@t1": {"ead_ccr": 560}, "@__trade__@t2": {"ead_ccr": 560}},
    ),
    worked(
        "legs with no set",
        *(forward(**LONE, trade_id="@t", leg_id=n, is_long=n) for n in (0, 1)),
        others={"@__trade__@t": {"ead_ccr": 0}},
    ),
    worked(
        "a security that matures on an anniversary",
        forward(maturity_years=0.04),
        collateral(1000, "sovereign_debt", **debt(1, None), maturity_date="2029-09-30"),
        collateral(1000, "sovereign_debt", **debt(1, 3), is_posted=True),
        runs=EU,
        c_net=-2000 * 0.02 * sqrt(25),
    ),
    worked(
        "a financed security with a date",
        given(1000, transaction_type="repo"),
        received(
            1000,
            "sovereign_debt",
            **debt(1, None),
            maturity_date="2028-09-30",
            transaction_type="repo",
            security_id="@bond",
        ),
        drawn_amount=20 * sqrt(0.5),
    ),
]


@each(FIGURES)
def test_figure(case, run):
    case.check(run)
