"""What each product needs, what counts as one trade, and the manual's page of examples."""

import csv
import re

import pytest

from rules.harness import FX_RATES, rows_to_book
from rules.rows import (
    agreement,
    collateral,
    debt,
    equity,
    forward,
    margined_set,
    netting_set,
    option,
    party,
    swap,
)
from rules.test_products import LONE, cap, digital, product, step
from support import ROOT, calculate

CDS = {"reference_entity": "@name", "reference_cqs": 3}
RATE_OPTION = option("call", 0.03, 0.03)
ENDS_ONLY = {"maturity_years": None, "end_years": 9}

# The one finding that each must draw, and its rows.
SLIPS = {
    "unknown": ("CCR113 product", product("swop")),
    "no side": ("CCR110 side", product("swap", None)),
    "a long future": ("CCR110 side", product("bond_future", None, is_long=True, end_years=9)),
    "a bought swap": ("CCR113 side", product("swap")),
    "no such side": ("CCR113 side", product("swap", "pay")),
    "a side alone": ("CCR022 side", swap(side="buy")),
    "class": ("CCR117 asset_class", product("swap", "pay_fixed", asset_class="fx")),
    "direction": ("CCR117 is_long", product("bond_future", is_long=True, end_years=9)),
    "no start": ("CCR110 start_date", product("fra")),
    "no end": ("CCR110 end_date", product("bond_future")),
    "no maturity": ("CCR110 maturity_date", product("swap", "pay_fixed", maturity_years=None)),
    "bond ends first": ("CCR117 end_years", product("bond_forward", end_years=1)),
    "no swap": ("CCR051 maturity_years", product("swaption", **option("call", 0.03, 0.03, 2))),
    "settled": ("CCR021 start_years", product("fra", start_years=-0.1)),
    "unused start": ("CCR022 start_years", product("rate_future", start_years=1, end_years=3)),
    "dealt then": (
        "CCR023 start_years",
        product("swaption", start_years=-0.5, **option("call", 0.03, 0.03, 1)),
    ),
    "expired": (
        "CCR021 option_expiry_years",
        product("swaption", **ENDS_ONLY, **option("call", 0.03, 0.03, -0.1)),
    ),
    "late expiry": (
        "CCR023 option_expiry_years",
        product("swaption", start_years=1, **ENDS_ONLY, **option("call", 0.03, 0.03, 10)),
    ),
    "digital in percent": (
        "CCR052 option_strike",
        cap(notional=None, digital_payoff=30, option_strike=3, option_underlying_price=3),
    ),
    "no type": ("CCR110 option_type", product("swaption", **RATE_OPTION | {"option_type": None})),
    "no option": ("CCR117 product", product("swap", "pay_fixed", **RATE_OPTION)),
    "a put cap": ("CCR117 option_type", cap(option_type="put")),
    "a payer bond": ("CCR113 option_type", product("bond_option", end_years=9, **option("payer"))),
    "a payer alone": ("CCR113 option_type", swap(**option("payer", 0.03, 0.03))),
    "no strike": ("CCR110 option_strike", cap(option_strike=None, maturity_years=10)),
    "units": ("CCR052 option_strike", cap(option_strike=3, maturity_years=10)),
    "no periods": ("CCR110 option_expiry_date", cap(option_frequency_months=None)),
    "no months": ("CCR112 option_frequency_months", cap(option_frequency_months=0)),
    "swap periods": ("CCR022 option_frequency_months", swap(option_frequency_months=3)),
    "cash alone": ("CCR022 is_cash_settled", swap(is_cash_settled=True, **RATE_OPTION)),
    "linear digital": ("CCR117 digital_payoff", equity(notional=None, digital_payoff=1)),
    "digital at 0": ("CCR118 option_strike", digital(option_strike=0)),
    "two sizes": ("CCR022 notional", digital(notional=5)),
    "digital schedule": ("CCR117 digital_payoff", digital(), step("2027-01-01", 1)),
    "no multiple": ("CCR112 notional_multiple", swap(notional_multiple=0)),
    "late reset": ("CCR117 next_reset_years", swap(next_reset_years=3)),
    "past reset": ("CCR023 next_reset_date", swap(next_reset_date="2026-01-01")),
    "no basket": ("CCR110 basket_size", product("cds", nth_to_default=1, **CDS)),
    "small basket": (
        "CCR117 nth_to_default",
        product("cds", nth_to_default=3, basket_size=2, **CDS),
    ),
    "rate basket": ("CCR117 nth_to_default", swap(nth_to_default=1, basket_size=2)),
    "no volatility": (
        "CCR110 reference_volatility",
        product("equity_volatility_swap", reference_entity="@"),
    ),
    "idle volatility": ("CCR022 reference_volatility", equity(reference_volatility=0.2)),
    "no trade": ("CCR115 trade_id", step("2027-01-01", 1)),
    "no leg": ("CCR115 leg_id", swap(), step("2027-01-01", 1, leg_id="x")),
    "bad step": ("CCR112 notional", swap(), step("2027-01-01", -1)),
    "units alone": (
        "CCR117 notional",
        equity(notional=None, number_of_units=1, market_price=1),
        step("2027-01-01", 1),
    ),
    "no owner": ("CCR110 netting_set_id", forward(netting_set_id=None)),
    "stranger": (
        "CCR115 counterparty_reference",
        forward(**LONE | {"counterparty_reference": "@x"}),
    ),
    "other owner": ("CCR117 counterparty_reference", forward(counterparty_reference="@x")),
    "id in use": ("CCR120 netting_set_id", forward(**LONE), netting_set("@__trade__@t1")),
    "made leg id": ("CCR113 leg_id", cap(trade_id="@t"), swap(trade_id="@t", leg_id="#1")),
    "two maturities": (
        "CCR117 maturity_date",
        forward(),
        collateral(**debt(1, 1), maturity_date="2030-01-01"),
    ),
    "matured": ("CCR112 maturity_date", forward(), collateral(maturity_date="2026-01-01")),
}
UNDER_BASEL = {"no volatility"}


@pytest.fixture(scope="module")
def findings():
    tables = {"fx_rates": FX_RATES}
    for name, (_, *rows) in SLIPS.items():
        for table, table_rows in rows_to_book(rows, f"[{name}]").items():
            tables.setdefault(table, []).extend(table_rows)
    # The slip under Basel is an error, so nothing after the checks can add to it.
    checked = calculate(tables, ["saccr_input_findings"], regime="bcbs")
    return {
        "eu_crr3": calculate(tables, regime="eu_crr3", on_error="quarantine").rows(
            "saccr_diagnostics"
        ),
        "bcbs": checked.rows("saccr_input_findings"),
    }


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_draws_one_finding_on_the_banks_own_row(findings, name):
    found = findings["bcbs" if name in UNDER_BASEL else "eu_crr3"]
    own = [row for row in found if f"[{name}]" in (row["row_key"] or "")]
    assert [f"{row['code']} {row['field_name']}" for row in own] == [SLIPS[name][0]]


def test_made_legs_are_one_trade():
    caps = [cap(maturity_years=10, start_years=0.5, mtm_value=1) for _ in range(300)]
    bank = party("institution", approach="advanced_irb", pd=0.01, lgd=0.4)
    tables = rows_to_book([*caps, margined_set(), agreement(), bank], "x")
    result = calculate(tables, regime="uk_crr", reports=True)
    assert len(result.rows("saccr_trades")) == 300 * 19 > 5000
    figures = result.one("saccr_netting_sets")
    assert (figures["trade_count"], figures["mpor_days"], figures["v_net"]) == (300, 10, 300)
    assert result.one("saccr_set_totals")["average_maturity"] == 10
    assert result.sql("select sum(trade_count), sum(notional) from saccr_return_positions") == [
        (300, 3e6)
    ]
    assert result.sql(
        "select count(trade_id), sum(ead_contribution) from saccr_trade_contributions"
    ) == [(300, pytest.approx(figures["ead_ccr"]))]


def test_a_missing_rate_is_crossed_through_one_currency():
    quotes = [("GBP", "USD", 1.25), ("EUR", "USD", 1.125), ("USD", "JPY", 150), ("CHF", "EUR", 1)]
    quotes += [("SEK", "USD", 0.1), ("SEK", "GBP", 0.07), ("NOK", "USD", 0.1), ("NOK", "GBP", 0)]
    tables = rows_to_book([forward(currency="EUR")], "x")
    tables["fx_rates"] = [{"currency_from": a, "currency_to": b, "rate": r} for a, b, r in quotes]
    result = calculate(tables, ["saccr_input_findings"])
    assert dict(result.sql("select currency, rate from saccr_rates")) == pytest.approx(
        {"GBP": 1, "USD": 0.8, "EUR": 0.9, "JPY": 0.8 / 150, "SEK": 0.07}
    )
    crossed = {row["row_key"] for row in result.rows("saccr_input_findings", code="CCR025")}
    assert crossed == {"EUR/USD", "USD/JPY"}


def test_the_page_of_products_shows_what_saccr_makes():
    page = (ROOT / "docs" / "products.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```csv\n(.*?)```\n\n\| Leg .*?\n.*?\n(.*?)\n\n", page, re.DOTALL)
    fixed = {"mtm_value": 0, "counterparty_reference": "bank"}
    trades = [row | fixed for text, _ in blocks for row in csv.DictReader(text.splitlines())]
    with (ROOT / "seeds" / "saccr_products.csv").open(encoding="utf-8") as seed:
        assert {row["product"] for row in trades} == {
            row["product"] for row in csv.DictReader(seed)
        }
    tables = {
        "trades": trades,
        "counterparties": [party("institution", "bank", cqs=1)[1]],
        "fx_rates": [{"currency_from": "USD", "currency_to": "GBP", "rate": 0.8}],
    }
    result = calculate(tables, regime="eu_crr3")
    assert {row["code"] for row in result.rows("saccr_diagnostics")} <= {"CCR020", "CCR050"}
    made = result.sql(
        "select concat_ws(' ', trade_id, leg_id), asset_class, notional, start_years, end_years, "
        "maturity_years, round(supervisory_delta, 4) from saccr_trades"
    )
    lines = ["| {} | {} | {:,.0f} | {:g} | {:g} | {:g} | {:g} |".format(*leg) for leg in made]
    assert sorted(lines) == sorted(line for _, table in blocks for line in table.splitlines())
