"""The CVA formulas, against worked examples that were computed apart from the models."""

import pytest

from measures.books import discounted, found, hedge, measure, reduced, second_set, worth
from rules.rows import forward, netting_set, party

BANK = [
    party("institution", cqs=2),
    worth(1000, notional=2000, years=3),
    *second_set(worth(400, notional=1000, years=0.5)),
]
MAKER = [
    party("corporate", counterparty_type="non_financial", cva_sector="industry", incurred_cva=50),
    worth(500, years=8),
]
UNHEDGED = {"A": BANK, "B": MAKER}
HEDGED = {
    "A": [*BANK, hedge("same_name", 500, 3)],
    "B": [*MAKER, hedge("related", 300, 5)],
    "I": [hedge("index", 400, 5, index_weight=0.03)],
}
UK_BOOK = {
    "bank": [party("institution", cqs=2), worth(1_400_000, years=2.5)],
    "fund": [party("corporate", cqs=2, counterparty_type="pension"), worth(1e6, 1, years=10)],
}


def totals(result):
    row = result.one("saccr_cva_totals")
    parts = [each["capital_contribution"] for each in result.rows("saccr_cva_counterparties")]
    assert sum(parts) == pytest.approx(row["capital"], rel=1e-12)
    assert row["rwa"] == pytest.approx(12.5 * row["capital"])
    return row


def charges(result):
    rows = result.rows("saccr_cva_counterparties")
    return {row["counterparty_reference"]: row["scva"] for row in rows}


def test_the_reduced_version():
    result = measure(UNHEDGED)
    assert charges(result) == pytest.approx({"A": 113.4288, "B": 164.8400}, abs=1e-4)
    row = totals(result)
    assert (row["version"], row["is_complete"]) == ("reduced", True)
    assert (row["k_reduced"], row["capital"]) == pytest.approx((222.2321, 144.4509), abs=1e-4)
    share = 113.4288 * (0.25 * (113.4288 + 164.84) + 0.75 * 113.4288) / 222.2321
    bank = result.one("saccr_cva_counterparties", counterparty_reference="A")
    assert bank["capital_contribution"] == pytest.approx(0.65 * share, abs=1e-3)


def test_the_full_version():
    row = totals(measure(HEDGED))
    assert row["version"] == "full"
    figures = [row[name] for name in ("single_name_hedges", "index_hedges", "k_hedged", "capital")]
    assert figures == pytest.approx([69.6460 + 74.3229, 37.1615, 107.6531, 88.5936], abs=2e-4)


def test_the_old_standardised_method():
    result = measure(UNHEDGED, "uk_crr")
    assert charges(result) == pytest.approx({"A": 22.9984, "B": 32.9680}, abs=1e-4)
    row = totals(result)
    assert (row["version"], row["capital"]) == ("standardised", pytest.approx(104.0684, abs=1e-4))


def test_the_old_method_takes_no_hedge_on_another_name_and_no_factor_on_an_index():
    result = measure(HEDGED, "uk_crr")
    a, b = 22.9984 - 0.008 * 500 * discounted(3), 32.9680
    index = 0.03 * 400 * discounted(5)
    root = ((0.5 * (a + b) - index) ** 2 + 0.75 * (a * a + b * b)) ** 0.5
    assert totals(result)["capital"] == pytest.approx(2.33 * root, abs=1e-3)
    assert found(result, "CCR082") == {("Bhedge", "relation")}


def test_the_uk_divides_by_each_counterpartys_own_alpha():
    result = measure(UK_BOOK, "uk_basel31")
    assert charges(result) == pytest.approx({"bank": 117_503.10, "fund": 275_428.54}, abs=0.01)
    assert totals(result)["rwa"] == pytest.approx(2_643_432.39, abs=0.01)


@pytest.mark.parametrize(
    ("day", "opening", "old_scope", "scalar"),
    [
        # The book's charge is 211,474.59. Half of the opening one was exempt: 1 - 0.36 x 0.5.
        ("2027-12-31", 300_000, 150_000, 0.82),
        ("2027-01-01", 300_000, 0, 0.7),
        ("2028-01-01", 100_000, 50_000, 1 - 0.08 * 100_000 / 211_474.59),
        ("2029-12-31", 300_000, 150_000, 0.98),
    ],
)
def test_the_uk_discount_scalar_takes_the_place_of_the_exemptions(day, opening, old_scope, scalar):
    book = UK_BOOK | {"fund": [*UK_BOOK["fund"], netting_set(cva_exemption="pension")]}
    given = {"cva_opening_capital": opening, "cva_opening_capital_old_scope": old_scope}
    result = measure(book, "uk_basel31", reporting_date=day, **given)
    assert totals(result)["capital"] == pytest.approx(scalar * 211_474.59, abs=0.02)
    assert found(result, "CCR082") == {(None, "cva_exemption")}


@pytest.mark.parametrize(("day", "count"), [("2029-12-31", 1), ("2030-01-01", 2)])
def test_the_uk_exemption_ends_with_2029(day, count):
    book = UK_BOOK | {"fund": [*UK_BOOK["fund"], netting_set(cva_exemption="pension")]}
    row = totals(measure(book, "uk_basel31", reporting_date=day))
    assert row["counterparty_count"] == count
    assert row["capital_with_exempt"] == pytest.approx(211_474.59, abs=0.01)


def test_the_uks_opening_capital_leaves_out_the_banks_own_group():
    book = UK_BOOK | {
        "fund": [*UK_BOOK["fund"], netting_set(cva_exemption="pension")],
        "sister": [netting_set(cva_exemption="intragroup"), worth(5e6)],
    }
    row = totals(measure(book, "uk_basel31", reporting_date="2027-01-01"))
    expected = (211_474.59, 0.65 * 117_503.10)
    assert (row["capital_with_exempt"], row["capital"]) == pytest.approx(expected, abs=0.01)


def test_a_hedge_that_claims_a_sector_other_than_its_own_is_doubted():
    book = {
        sector: [*MAKER, hedge("same_sector", 300, 5, reference_sector=sector)]
        for sector in ("industry", "financial")
    }
    assert found(measure(book), "CCR023") == {("financialhedge", "reference_sector")}


def test_a_carved_out_trade_has_its_own_maturity():
    long = forward(trade_id="@t", maturity_years=20)
    apart = netting_set(cva_maturity=3, is_legally_enforceable=False)
    wrong_way = forward(trade_id="@t", maturity_years=20, is_specific_wwr=True)
    book = {
        "a": [netting_set(cva_maturity=3), forward(), wrong_way],
        "b": [apart, forward(trade_id="@u"), long],
        "c": [apart, long],
    }
    rows = measure(book).sql("select netting_set_id, maturity from saccr_cva_netting_sets")
    assert dict(rows) == pytest.approx(
        {"a": 3, "a__wwr__at": 20, "b__split__bu": 2, "b__split__bt": 20, "c__split__ct": 3}
    )


def test_exempt_trades_and_their_hedges_count_only_in_the_charge_that_they_would_bear():
    result = measure(HEDGED | {"B": [*HEDGED["B"], netting_set(cva_exemption="non_financial")]})
    net = 113.4288 - 69.6460
    hedged = ((0.5 * net - 37.1615) ** 2 + 0.75 * net**2) ** 0.5
    capital = 0.65 * (0.25 * 113.4288 + 0.75 * hedged)
    row = totals(result)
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
    result = measure(book, regime)
    small = 0.05 * 100 * discounted(2)
    sector, own = 0.12 * 6400 * discounted(4), 0.05 * 9000 * discounted(4)
    nets = [113.4288 - 0.5 * sector, small - own, small]
    square = (0.5 * sum(nets) - 0.7 * 0.05 * index) ** 2 + 0.75 * sum(net**2 for net in nets)
    hedged = 0.65 * (square + 0.75 * sector**2) ** 0.5
    expected = 0.25 * reduced(113.4288, small, small) + 0.75 * hedged
    assert totals(result)["capital"] == pytest.approx(expected, abs=1e-3)
    assert {key for key, _ in found(result, "CCR082")} == {"pasthedge", "idlehedge"}


IRB_BOOK = {
    "irb": [party("corporate", approach="foundation_irb", pd=0.0005), worth(1400)],
    "exempt": [party("corporate"), netting_set(cva_exemption="intragroup"), worth(700)],
}


def test_cva_stands_on_both_sides_of_the_output_floor():
    result = measure(IRB_BOOK)
    cva = 12.5 * 0.65 * 0.12 * 1000 * discounted(2)
    default_risk = result.one("saccr_totals")["rwa"]
    row = totals(result)
    assert default_risk < 2100
    assert row["combined_rwa"] == pytest.approx(default_risk + cva)
    assert row["combined_rwa_standardised"] == pytest.approx(2100 + cva)


def test_the_simplified_method_repeats_the_default_risk_of_covered_sets():
    book = IRB_BOOK | {"irb": [*IRB_BOOK["irb"], hedge("same_name", 500, 3)]}
    result = measure(book, cva_method="simplified")
    own = result.one("saccr_exposures", counterparty_reference="irb")["rwa"]
    row = totals(result)
    assert row["rwa"] == pytest.approx(own)
    assert row["combined_rwa_standardised"] == pytest.approx(1400 + 700 + 1400)
    assert (
        row["combined_rwa_floored"]
        == pytest.approx(0.55 * 3500)
        == pytest.approx(max(2 * own + 700, 1925))
    )
    assert found(result, "CCR082") == {("irbhedge", "hedge_id")}
    assert found(result, "CCR080") == set()


def test_the_old_simplified_method_is_ten_times_the_rwa():
    book = {"firm": [party("corporate"), forward()]}
    result = measure(book, "uk_crr", method="oem", cva_method="simplified")
    assert totals(result)["rwa"] == pytest.approx(10 * 560)


@pytest.mark.parametrize(
    ("regime", "notional", "fails"),
    [
        ("uk_basel31", 88e9 - 1, False),
        ("uk_basel31", 88e9, True),
        ("bcbs", 80e9, False),
        ("bcbs", 80e9 + 1, True),
    ],
)
def test_the_limit_on_uncleared_notional(regime, notional, fails):
    book = {"own": [forward(notional=notional)], "cleared": [party("ccp"), forward()]}
    result = measure(book, regime, cva_method="simplified")
    assert found(result, "CCR080") == ({(None, "saccr_cva_method")} if fails else set())
