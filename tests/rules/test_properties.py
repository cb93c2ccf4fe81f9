"""What must hold of any book, tried on a seeded random one.

The book and its variants share one run, each under ids of its own.
"""

import random
from collections import defaultdict

import pytest

from rules.random_book import POUNDS_PER, random_book
from rules.rebookings import marked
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


def shuffled(book):
    shuffler = random.Random(1)
    return {table: shuffler.sample(rows, len(rows)) for table, rows in book.items()}


def without_agreements():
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
    return BOOK | book


NETTED = [leg for leg in BOOK["trades"] if stays_in_its_set(leg)]
CARVED_OUT = [leg for leg in BOOK["trades"] if not stays_in_its_set(leg)]
MIRRORS = [
    leg | {"trade_id": f"{leg['trade_id']}-mirror", "is_long": not leg["is_long"]} for leg in NETTED
]
PARTS = [
    scaled(leg, share) | {"trade_id": f"{leg['trade_id']}-{share}"}
    for leg in NETTED
    for share in (0.3, 0.7)
]
VARIANTS = {
    "base": BOOK,
    "shuffled": shuffled(BOOK),
    "scaled": {table: [scaled(row, 37.5) for row in rows] for table, rows in BOOK.items()},
    "mirrored": BOOK | {"trades": BOOK["trades"] + MIRRORS},
    "split": BOOK | {"trades": CARVED_OUT + PARTS},
    "unmargined": without_agreements(),
    # Which of two FX legs gives the size depends on the reporting currency, so leave those out.
    "one_leg": BOOK | {"trades": [leg for leg in BOOK["trades"] if "notional_leg2" not in leg]},
}


@pytest.fixture(scope="module")
def played():
    merged = defaultdict(list, fx_rates=BOOK["fx_rates"])
    for name, book in VARIANTS.items():
        for table, rows in marked(book, f"{name}:").items():
            merged[table] += rows
    return calculate(dict(merged), regime=REGIME)


def rows_of(result, variant, relation="saccr_netting_sets", key="netting_set_id"):
    """A variant's rows, by the id that each has without the variant's mark."""
    mark = f"{variant}:"
    rows = {row[key].replace(mark, ""): row for row in result.rows(relation) if mark in row[key]}
    assert rows, variant
    return rows


def figures(result, variant, factor=1):
    exposures = rows_of(result, variant, "saccr_exposures", "exposure_reference")
    return {
        (reference, column): row[column] * factor
        for reference, row in exposures.items()
        for column in ("drawn_amount", "rwa")
    }


def test_row_order_does_not_matter(played):
    assert figures(played, "shuffled") == close_to(figures(played, "base"))


@pytest.mark.slow
def test_row_order_changes_no_finding():
    findings = "select code, table_name, row_key, field_name from saccr_diagnostics order by all"
    before, after = (
        calculate(book, regime=REGIME).sql(findings) for book in (BOOK, VARIANTS["shuffled"])
    )
    assert after == before


def test_scaling_every_amount_scales_every_figure(played):
    assert figures(played, "scaled") == close_to(figures(played, "base", 37.5))


def test_a_mirror_trade_cancels_the_addon(played):
    def addons(variant):
        return [
            row["addon_aggregate"]
            for row in rows_of(played, variant).values()
            if row["netting_set_id"] == row["original_netting_set_id"]
        ]

    assert max(addons("base")) > 1e6
    mirrored = addons("mirrored")
    assert (min(mirrored), max(mirrored)) == pytest.approx((0, 0), abs=1e-6)


def test_splitting_a_trade_in_two_changes_nothing(played):
    assert figures(played, "split") == close_to(figures(played, "base"))


def eads(result, variant, factor=1):
    return {key: row["ead_ccr"] * factor for key, row in rows_of(result, variant).items()}


def test_ead_never_passes_that_of_the_same_set_without_its_agreement(played):
    caps, sets = eads(played, "unmargined"), rows_of(played, "base")
    margined, capped = (
        [key for key, row in sets.items() if row["ead_basis"] == basis]
        for basis in ("margined", "capped")
    )
    assert min(len(margined), len(capped)) >= 5
    for key in margined:
        assert sets[key]["ead_ccr"] <= caps[key] + 1e-6
    for key in capped:
        assert sets[key]["ead_ccr"] == close_to(caps[key])


@pytest.mark.slow
def test_reporting_in_another_currency_changes_only_the_unit(played):
    rates = [
        {"currency_from": currency, "currency_to": "USD", "rate": pounds / POUNDS_PER["USD"]}
        for currency, pounds in POUNDS_PER.items()
        if currency != "USD"
    ]
    book = marked(VARIANTS["one_leg"], "one_leg:") | {"fx_rates": rates}
    in_dollars = calculate(book, regime=REGIME, reporting_currency="USD")
    assert eads(in_dollars, "one_leg", POUNDS_PER["USD"]) == close_to(eads(played, "one_leg"))


def test_totals_are_the_sum_of_their_parts(played):
    exposures = played.rows("saccr_exposures")
    totals = played.one("saccr_totals")
    for total, column in [("ead", "drawn_amount"), ("rwa", "rwa")]:
        assert totals[total] == close_to(sum(row[column] for row in exposures))
        for party in played.rows("saccr_counterparties"):
            name = party["counterparty_reference"]
            own = [row[column] for row in exposures if row["counterparty_reference"] == name]
            assert party[total] == close_to(sum(own))
    hedging_sets = """
        select netting_set_id, sum(addon) from saccr_hedging_sets
        where netting_set_id like 'base:%' group by 1
    """
    netting_sets = """
        select netting_set_id, addon_aggregate from saccr_netting_sets
        where netting_set_id like 'base:%' and addon_aggregate > 0
    """
    assert played.sql(netting_sets)
    assert dict(played.sql(hedging_sets)) == close_to(dict(played.sql(netting_sets)))
