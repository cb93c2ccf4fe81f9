"""What must hold of any book, tried on a seeded random one."""

import random

import pytest

from rules.random_book import POUNDS_PER, random_book
from support import calculate

REGIME = "uk_basel31"
BOOK = random_book(seed=2026, counterparties=80)
AMOUNTS = {
    *("mtm_value", "notional", "notional_leg2", "number_of_units", "jump_to_default_exposure"),
    *("margin_threshold", "minimum_transfer_amount", "market_value", "incurred_cva"),
    *("prefunded_amount", "unfunded_amount", "k_ccp", "df_ccp", "df_cm"),
    *("agreed_settlement_price", "current_market_value"),
    *("value_transferred", "current_positive_exposure"),
}


@pytest.fixture(scope="module")
def baseline():
    return calculate(BOOK, regime=REGIME)


def figures(result, factor=1):
    return {
        (row["exposure_reference"], column): row[column] * factor
        for row in result.rows("saccr_exposures")
        for column in ("drawn_amount", "rwa")
    }


def close_to(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-6)


def scaled(row, factor):
    return {name: value * factor if name in AMOUNTS else value for name, value in row.items()}


def stays_in_its_set(leg):
    return leg["netting_set_id"] in ENFORCEABLE and not (
        leg["is_specific_wwr"] or leg.get("is_legally_enforceable") is False
    )


ENFORCEABLE = {
    row["netting_set_id"] for row in BOOK["netting_sets"] if row["is_legally_enforceable"]
}


def test_row_order_does_not_matter(baseline):
    shuffler = random.Random(1)
    book = {table: shuffler.sample(rows, len(rows)) for table, rows in BOOK.items()}
    result = calculate(book, regime=REGIME)
    assert figures(result) == close_to(figures(baseline))
    findings = "select code, table_name, row_key, field_name from saccr_diagnostics order by all"
    assert result.sql(findings) == baseline.sql(findings)


def test_scaling_every_amount_scales_every_figure(baseline):
    book = {table: [scaled(row, 37.5) for row in rows] for table, rows in BOOK.items()}
    assert figures(calculate(book, regime=REGIME)) == close_to(figures(baseline, 37.5))


def test_a_mirror_trade_cancels_the_addon(baseline):
    mirrors = [
        leg | {"trade_id": f"{leg['trade_id']}-mirror", "is_long": not leg["is_long"]}
        for leg in BOOK["trades"]
        if stays_in_its_set(leg)
    ]
    result = calculate(BOOK | {"trades": BOOK["trades"] + mirrors}, regime=REGIME)
    addons = """
        select min(addon_aggregate), max(addon_aggregate) from saccr_netting_sets
        where netting_set_id = original_netting_set_id
    """
    assert baseline.sql(addons)[0][1] > 1e6
    assert result.sql(addons)[0] == pytest.approx((0, 0), abs=1e-6)


def test_splitting_a_trade_in_two_changes_nothing(baseline):
    trades = [leg for leg in BOOK["trades"] if not stays_in_its_set(leg)] + [
        scaled(leg, share) | {"trade_id": f"{leg['trade_id']}-{share}"}
        for leg in BOOK["trades"]
        if stays_in_its_set(leg)
        for share in (0.3, 0.7)
    ]
    result = calculate(BOOK | {"trades": trades}, regime=REGIME)
    assert figures(result) == close_to(figures(baseline))


def test_ead_never_passes_that_of_the_same_set_without_its_agreement(baseline):
    margin_terms = ("margin_agreement_id", "is_margined")
    book = {
        table: [{k: v for k, v in row.items() if k not in margin_terms} for row in BOOK[table]]
        for table in ("trades", "netting_sets")
    }
    book["collateral"] = [
        row
        for row in BOOK["collateral"]
        if "netting_set_id" in row and row["margin_type"] == "independent"
    ]
    stripped = calculate(BOOK | book, regime=REGIME)
    caps = dict(stripped.sql("select netting_set_id, ead_ccr from saccr_netting_sets"))
    margined = baseline.rows("saccr_netting_sets", ead_basis="margined")
    capped = baseline.rows("saccr_netting_sets", ead_basis="capped")
    assert min(len(margined), len(capped)) >= 5
    for row in margined:
        assert row["ead_ccr"] <= caps[row["netting_set_id"]] + 1e-6
    for row in capped:
        assert row["ead_ccr"] == close_to(caps[row["netting_set_id"]])


def test_reporting_in_another_currency_changes_only_the_unit():
    # Which of two FX legs gives the size depends on the reporting currency, so leave those out.
    trades = [leg for leg in BOOK["trades"] if "notional_leg2" not in leg]
    rates = [
        {"currency_from": currency, "currency_to": "USD", "rate": pounds / POUNDS_PER["USD"]}
        for currency, pounds in POUNDS_PER.items()
        if currency != "USD"
    ]
    book = BOOK | {"trades": trades}
    query = "select netting_set_id, ead_ccr * {} from saccr_netting_sets"
    in_pounds = calculate(book, regime=REGIME).sql(query.format(1))
    in_dollars = calculate(book | {"fx_rates": rates}, regime=REGIME, reporting_currency="USD")
    assert dict(in_dollars.sql(query.format(POUNDS_PER["USD"]))) == close_to(dict(in_pounds))


def test_totals_are_the_sum_of_their_parts(baseline):
    exposures = baseline.rows("saccr_exposures")
    totals = baseline.one("saccr_totals")
    for total, column in [("ead", "drawn_amount"), ("rwa", "rwa")]:
        assert totals[total] == close_to(sum(row[column] for row in exposures))
        for party in baseline.rows("saccr_counterparties"):
            name = party["counterparty_reference"]
            own = [row[column] for row in exposures if row["counterparty_reference"] == name]
            assert party[total] == close_to(sum(own))
    hedging_sets = "select netting_set_id, sum(addon) from saccr_hedging_sets group by 1"
    netting_sets = (
        "select netting_set_id, addon_aggregate from saccr_netting_sets where addon_aggregate > 0"
    )
    assert dict(baseline.sql(hedging_sets)) == close_to(dict(baseline.sql(netting_sets)))
