"""The CVA formulas, against worked examples that were computed apart from the models."""

import pytest

from measures.books import (
    discounted,
    found,
    hedge,
    measure,
    reduced,
    second_set,
    warned,
    work_out,
    worth,
)
from rules.rows import forward, netting_set, party
from support import one_quick

BANK = [
    party("institution", cqs=2),
    worth(1000, notional=2000, years=3),
    *second_set(worth(400, notional=1000, years=0.5)),
]
MAKER = [
    party("corporate", counterparty_type="non_financial", cva_sector="industry", incurred_cva=50),
    worth(500, years=8),
]
IRB = [party("corporate", approach="foundation_irb", pd=0.0005), worth(1400)]
UNHEDGED = {"A": BANK, "B": MAKER}
HEDGED = {
    "A": [*BANK, hedge("same_name", 500, 3)],
    "B": [*MAKER, hedge("related", 300, 5)],
    "I": [hedge("index", 400, 5, index_weight=0.03)],
}
UK_BOOK = {
    "bank": [party("institution", cqs=2), worth(1_400_000, years=2.5)],
    "fund": [
        party("corporate", cqs=2, counterparty_type="pension"),
        netting_set(cva_exemption="pension"),
        worth(1e6, 1, years=10),
    ],
}


def totals(result, of_book="saccr_cva_capital", by_name="saccr_cva_contributions"):
    row = result.one(of_book)
    parts = [each["capital_contribution"] for each in result.rows(by_name)]
    assert sum(parts) == pytest.approx(row["capital"], rel=1e-12)
    assert row["rwa"] == pytest.approx(12.5 * row["capital"])
    return row


def published_totals(result):
    return totals(result, "saccr_cva_totals", "saccr_cva_counterparties")


def charges(result, by_name="saccr_cva_contributions"):
    return {row["counterparty_reference"]: row["scva"] for row in result.rows(by_name)}


@pytest.fixture(scope="module")
def unhedged():
    """An exempt IRB set sets the two sides of the output floor apart."""
    return work_out(UNHEDGED | {"irb": [*IRB, netting_set(cva_exemption="intragroup")]})


def test_cva_stands_on_both_sides_of_the_output_floor(unhedged):
    cva, standardised = 12.5 * 144.4509, 0.3 * 1400 + (500 - 50) + 1400
    default_risk = unhedged.one("saccr_total_capital")["rwa"]
    row = totals(unhedged)
    assert default_risk < standardised
    assert row["combined_rwa"] == pytest.approx(default_risk + cva)
    assert row["combined_rwa_standardised"] == pytest.approx(standardised + cva)


def test_the_reduced_version(unhedged):
    assert charges(unhedged) == pytest.approx({"A": 113.4288, "B": 164.8400}, abs=1e-4)
    row = totals(unhedged)
    assert row["version"] == "reduced"
    assert (row["k_reduced"], row["capital"]) == pytest.approx((222.2321, 144.4509), abs=1e-4)
    share = 113.4288 * (0.25 * (113.4288 + 164.84) + 0.75 * 113.4288) / 222.2321
    bank = unhedged.one("saccr_cva_contributions", counterparty_reference="A")
    assert bank["capital_contribution"] == pytest.approx(0.65 * share, abs=1e-3)


def test_the_full_version():
    result = measure(HEDGED)
    published = charges(result, "saccr_cva_counterparties")
    assert published == pytest.approx({"A": 113.4288, "B": 164.8400}, abs=1e-4)
    row = published_totals(result)
    assert (row["version"], row["is_complete"]) == ("full", True)
    assert row["k_reduced"] == pytest.approx(222.2321, abs=1e-4)
    figures = [row[name] for name in ("single_name_hedges", "index_hedges", "k_hedged", "capital")]
    assert figures == pytest.approx([69.6460 + 74.3229, 37.1615, 107.6531, 88.5936], abs=2e-4)


@pytest.mark.slow
def test_the_old_standardised_method():
    result = work_out(UNHEDGED, "uk_crr")
    assert charges(result) == pytest.approx({"A": 22.9984, "B": 32.9680}, abs=1e-4)
    row = totals(result)
    assert (row["version"], row["capital"]) == ("standardised", pytest.approx(104.0684, abs=1e-4))


def test_the_old_method_takes_no_hedge_on_another_name_and_no_factor_on_an_index():
    result = work_out(HEDGED, "uk_crr")
    a, b = 22.9984 - 0.008 * 500 * discounted(3), 32.9680
    index = 0.03 * 400 * discounted(5)
    root = ((0.5 * (a + b) - index) ** 2 + 0.75 * (a * a + b * b)) ** 0.5
    assert charges(result) == pytest.approx({"A": 22.9984, "B": 32.9680}, abs=1e-4)
    row = totals(result)
    assert (row["version"], row["capital"]) == (
        "standardised",
        pytest.approx(2.33 * root, abs=1e-3),
    )
    assert warned(result, "CCR082") == {("Bhedge", "relation")}


@pytest.mark.parametrize(
    ("day", "opening", "old_scope", "scalar"),
    [
        ("2027-01-01", 300_000, 0, 0.7),
        # The book's charge is 211,474.59.
        *one_quick(
            ("2028-01-01", 100_000, 50_000, 1 - 0.08 * 100_000 / 211_474.59),
            # Half of the opening charge was exempt: 1 - 0.36 x 0.5.
            ("2027-12-31", 300_000, 150_000, 0.82),
            ("2029-12-31", 300_000, 150_000, 0.98),
        ),
    ],
)
def test_the_uk_discount_scalar_takes_the_place_of_the_exemptions(day, opening, old_scope, scalar):
    given = {"cva_opening_capital": opening, "cva_opening_capital_old_scope": old_scope}
    result = work_out(UK_BOOK, "uk_basel31", reporting_date=day, **given)
    assert totals(result)["capital"] == pytest.approx(scalar * 211_474.59, abs=0.02)
    assert warned(result, "CCR082") == {(None, "cva_exemption")}


def test_from_2030_the_uk_has_no_exemption_and_divides_by_each_counterpartys_own_alpha():
    result = work_out(UK_BOOK, "uk_basel31", reporting_date="2030-01-01")
    assert charges(result) == pytest.approx({"bank": 117_503.10, "fund": 275_428.54}, abs=0.01)
    row = totals(result)
    assert row["counterparty_count"] == 2
    expected = (211_474.59, 2_643_432.39)
    assert (row["capital_with_exempt"], row["rwa"]) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("day", one_quick("2029-12-31", "2027-01-01"))
def test_until_then_the_uks_opening_capital_has_the_exempt_but_not_the_banks_own_group(day):
    book = UK_BOOK | {"sister": [netting_set(cva_exemption="intragroup"), worth(5e6)]}
    row = totals(work_out(book, "uk_basel31", reporting_date=day))
    assert row["counterparty_count"] == 1
    expected = (211_474.59, 0.65 * 117_503.10)
    assert (row["capital_with_exempt"], row["capital"]) == pytest.approx(expected, abs=0.01)


def test_exempt_trades_and_their_hedges_count_only_in_the_charge_that_they_would_bear():
    result = measure(HEDGED | {"B": [*HEDGED["B"], netting_set(cva_exemption="non_financial")]})
    net = 113.4288 - 69.6460
    hedged = ((0.5 * net - 37.1615) ** 2 + 0.75 * net**2) ** 0.5
    capital = 0.65 * (0.25 * 113.4288 + 0.75 * hedged)
    row = published_totals(result)
    assert (row["capital"], row["exempt_capital"]) == pytest.approx(
        (capital, 88.5936 - capital), abs=1e-3
    )
    assert found(result, "CCR082") == {("Bhedge", "counterparty_reference")}


@pytest.mark.parametrize(
    ("regime", "index"),
    [("eu_crr3", 400 * discounted(7)), ("bcbs", 100 * discounted(1) + 300 * discounted(9))],
)
def test_hedges_of_each_kind(regime, index):
    book = {
        "A": [*BANK, hedge("same_sector", 8000, 4, currency="EUR", reference_cqs="BB")],
        "over": [worth(140), hedge("same_name", 9000, None, maturity_date="2030-09-30")],
        "past": [worth(140), hedge("same_name", 500, -1)],
        "idle": [hedge("same_name", 500, 3)],
        "I": [hedge("index", 100, 1, reference_entity="Main", reference_sector="health")],
        "J": [hedge("index", 300, 9, reference_entity="MAIN", index_weight=0.05)],
    }
    result = work_out(book, regime)
    small = 0.05 * 100 * discounted(2)
    sector, own = 0.12 * 6400 * discounted(4), 0.05 * 9000 * discounted(4)
    nets = [113.4288 - 0.5 * sector, small - own, small]
    square = (0.5 * sum(nets) - 0.7 * 0.05 * index) ** 2 + 0.75 * sum(net**2 for net in nets)
    hedged = 0.65 * (square + 0.75 * sector**2) ** 0.5
    expected = 0.25 * reduced(113.4288, small, small) + 0.75 * hedged
    assert totals(result)["capital"] == pytest.approx(expected, abs=1e-3)
    assert {key for key, _ in warned(result, "CCR082")} == {"pasthedge", "idlehedge"}


def test_the_simplified_method_repeats_the_default_risk_of_covered_sets():
    book = {
        "irb": [*IRB, netting_set(bears_cva_capital=True), hedge("same_name", 500, 3)],
        "exempt": [party("corporate"), netting_set(cva_exemption="intragroup"), worth(700)],
    }
    result = measure(book, cva_method="simplified")
    own = result.one("saccr_exposures", counterparty_reference="irb")["rwa"]
    row = published_totals(result)
    assert row["rwa"] == pytest.approx(own)
    assert row["combined_rwa"] == pytest.approx(2 * own + 700)
    assert row["combined_rwa_standardised"] == pytest.approx(1400 + 700 + 1400)
    assert (
        row["combined_rwa_floored"]
        == pytest.approx(0.55 * 3500)
        == pytest.approx(max(2 * own + 700, 1925))
    )
    assert found(result, "CCR082") == {("irbhedge", "hedge_id")}
    assert found(result, "CCR080") == set()
    # Only the basic approach earns the cap on the IRB maturity.
    assert found(result, "CCR023") == {("irb", "bears_cva_capital")}


def test_the_old_simplified_method_is_ten_times_the_rwa():
    book = {"firm": [party("corporate"), forward()]}
    result = work_out(book, "uk_crr", method="oem", cva_method="simplified")
    assert totals(result)["rwa"] == pytest.approx(10 * 560)


@pytest.mark.parametrize(
    ("regime", "day", "expected"),
    [
        ("uk_basel31", "2027-12-31", (88e9, 0, 0.7, 3 / 5 * 0.3 / 0.5)),
        ("uk_basel31", "2029-01-01", (88e9, 0, 0.9, 1 / 5 * 0.1 / 0.5)),
        ("bcbs", "2026-09-30", (100e9 * 0.8, 1, 0, 0)),
    ],
)
def test_the_limits_and_the_transition_of_the_day(regime, day, expected):
    run = measure({"b": [forward()]}, regime, until=["saccr_measure_rules"], reporting_date=day)
    row = run.one("saccr_measure_rules")
    names = "notional_limit", "notional_may_equal_limit", "transition_cap", "transition_run_off"
    assert [row[f"cva_{name}"] for name in names] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("regime", "notional", "fails"),
    [
        *one_quick(("uk_basel31", 88e9, True), ("uk_basel31", 88e9 - 1, False)),
        *one_quick(("bcbs", 80e9, False), ("bcbs", 80e9 + 1, True)),
    ],
)
def test_the_limit_on_uncleared_notional(regime, notional, fails):
    book = {"own": [forward(notional=notional)], "cleared": [party("ccp"), forward()]}
    result = work_out(book, regime, cva_method="simplified")
    assert warned(result, "CCR080") == ({(None, "saccr_cva_method")} if fails else set())
