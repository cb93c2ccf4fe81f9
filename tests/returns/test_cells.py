"""The cells of each return, against arithmetic done here."""

from math import exp, log, sqrt
from statistics import NormalDist

import pytest

from returns.small_book import BOOK, duration, in_set, multiplier, tables
from rules import rows
from support import calculate

# MARGINED holds 900 of net variation margin and a bill of 200 less 0.5%.
MARGINED_PFE = 120 * multiplier(1_000 - 900 - 199, 120)
MARGINED = 1.4 * MARGINED_PFE
GBP_RATES, EUR_RATES = 0.005 * 6_000 * duration(2), 0.005 * 9_000 * duration(2)
RATES = 1.4 * (250 + GBP_RATES + EUR_RATES)
SINGLE, INDEX = 0.0054 * 10_000 * duration(2), 0.0038 * 10_000 * duration(2)
CREDIT = sqrt((0.5 * SINGLE + 0.8 * INDEX) ** 2 + 0.75 * SINGLE**2 + 0.36 * INDEX**2)
MIXED_PFE = CREDIT + 0.32 * 2_000 + 0.4 * 1_000 + 0.18 * 500
MIXED = 1.4 * (80 + MIXED_PFE)
HOUSE = 1.4 * (300 + 400)
REPO = 1_000 - 30 - 900 * (1 - 0.005 * sqrt(5 / 10))
OUTSIDE_CCPS = MARGINED + RATES + MIXED + 5_000 + 560
AT_CCPS = HOUSE + 560 + 560


def foundation_weight(pd, lgd=0.45, maturity=2.5):
    blend = (1 - exp(-50 * pd)) / (1 - exp(-50))
    rho, normal = 0.12 * blend + 0.24 * (1 - blend), NormalDist()
    stressed = normal.cdf((normal.inv_cdf(pd) + sqrt(rho) * normal.inv_cdf(0.999)) / sqrt(1 - rho))
    slope = (0.11852 - 0.05478 * log(pd)) ** 2
    return 12.5 * 1.06 * lgd * (stressed - pd) * (1 + (maturity - 2.5) * slope) / (1 - 1.5 * slope)


IRB_RWA = MIXED * foundation_weight(0.01)
STANDARDISED_RWA = 0.5 * MARGINED + RATES - 100 + 5_000 + 0.85 * 560
CCP_RWA = 0.02 * HOUSE + 0.04 * 560 + 560
FUND_RWA = 12.5 * 500 * 100 / 10_000


@pytest.fixture(scope="module")
def result():
    return calculate(BOOK, reports=True)


def row(result, relation, code, **sheet):
    """The filled cells of a row, by column code."""
    cells = result.rows(f"saccr_{relation}", row_code=code, **sheet)
    assert cells
    filled = {cell["column_code"]: cell["text_value"] or cell["value"] for cell in cells}
    return {column: value for column, value in filled.items() if value is not None}


def nonzero(result, relation, **sheet):
    cells = result.rows(f"saccr_{relation}", **sheet)
    return {(c["row_code"], c["column_code"]): c["value"] for c in cells if c["value"]}


def test_c34_02_derivatives(result):
    ead = OUTSIDE_CCPS + AT_CCPS
    assert row(result, "corep_c34_02", "0030", sheet="0001") == pytest.approx(
        {
            "0020": 13,
            "0030": 5 * 10_000 + 23_000 + 23_000 + 10_000,
            "0040": 1_000 + 250 + 80 + 40,
            "0050": 0,
            "0060": 900,
            "0070": 0,
            "0080": 199,
            "0090": 300,
            "0100": 250 + 80 + 40 + 300,
            "0110": MARGINED_PFE + GBP_RATES + EUR_RATES + MIXED_PFE + 3_200 + 4 * 400,
            "0150": 1.4 * (1_000 + 400) + RATES + MIXED + 5_000 + 4 * 560,
            "0160": ead,
            "0170": ead - 100,
            "0180": ead - 100 - MIXED,
            "0190": MIXED,
            "0200": STANDARDISED_RWA + CCP_RWA + IRB_RWA,
            "0210": STANDARDISED_RWA + CCP_RWA,
            "0220": IRB_RWA,
        }
    )


def test_c34_02_financing_ignores_what_was_received_before_mitigation(result):
    assert row(result, "corep_c34_02", "0090", sheet="0001") == pytest.approx(
        {"0020": 1, "0030": 1_000, "0040": 100, "0050": 0, "0150": 1_000}
        | {"0160": REPO, "0170": REPO, "0180": REPO, "0190": 0}
        | {"0200": REPO / 2, "0210": REPO / 2, "0220": 0}
    )


def test_c34_02_totals_and_their_parts(result):
    every, without = (nonzero(result, "corep_c34_02", sheet=s) for s in ("0001", "0002"))
    assert (every["0110", "0010"], without["0110", "0010"]) == (8, 5)
    assert without["0110", "0170"] == pytest.approx(OUTSIDE_CCPS + REPO - 100)
    assert ("0030", "0090") not in without
    assert every["0120", "0170"] == 5_000
    assert every["0130", "0170"] == pytest.approx(MARGINED)
    assert row(result, "corep_c34_02", "0040", sheet="0001") == {}


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("0020", {"0030": 1, "0040": 2_000, "0050": 20, "0060": 0}),
        ("0050", {"0030": 3, "0040": 23_000, "0050": 300, "0060": 50, "0070": 75 * duration(2)}),
        # Sterling leads on its trades' values of 200 and 150, though they net to less than 300.
        (
            "0070",
            {"0010": "GBP", "0030": 2, "0040": 14_000, "0050": 0, "0060": 50, "0070": GBP_RATES},
        ),
        (
            "0080",
            {"0010": "EUR", "0030": 1, "0040": 9_000, "0050": 300, "0060": 0, "0070": EUR_RATES},
        ),
        (
            "0140",
            {
                "0010": "GBP",
                "0020": "USD",
                "0030": 5,
                "0040": 50_000,
                "0050": 1_000,
                "0060": 0,
                "0070": 1_720,
            },
        ),
        ("0190", {"0030": 2, "0040": 20_000, "0050": 70, "0060": 0, "0070": CREDIT}),
        ("0210", {"0030": 1, "0040": 10_000, "0050": 70, "0060": 0}),
        ("0220", {"0030": 1, "0040": 10_000, "0050": 0, "0060": 0}),
        ("0230", {"0030": 2, "0040": 12_000, "0050": 60, "0060": 0, "0070": 0.32 * 12_000}),
        ("0240", {"0030": 1, "0040": 10_000, "0050": 40, "0060": 0}),
        ("0290", {"0030": 1, "0040": 1_000, "0050": 0, "0060": 10, "0070": 400}),
        ("0300", {"0030": 1, "0040": 500, "0050": 0, "0060": 0, "0070": 90}),
    ],
)
def test_c34_03(result, code, expected):
    assert row(result, "corep_c34_03", code, sheet="sa_ccr") == pytest.approx(expected)


def without_total(cells, total):
    return {place: value for place, value in cells.items() if place[0] != total}


def test_c34_08_is_at_fair_value_eligible_or_not(result):
    assert without_total(nonzero(result, "corep_c34_08"), "0090") == {
        ("0010", "0040"): 950,
        ("0010", "0070"): 300,
        ("0010", "0080"): 50,
        ("0010", "0120"): 30,
        ("0020", "0050"): 800,
        ("0030", "0030"): 200,
        ("0030", "0130"): 900,
        ("0040", "0030"): 50,
        ("0050", "0030"): 60,
        ("0060", "0030"): 40,
        ("0080", "0030"): 70,
    }


def test_ccr5_adds_the_kinds_of_margin(result):
    totals = dict.fromkeys("abcdefgh", 0) | {"b": 1_370, "c": 800, "d": 350, "f": 930}
    assert row(result, "pillar3_ccr5", "9") == totals


CCP_ROWS = {
    1: (None, 0.02 * HOUSE + 0.04 * 560 + FUND_RWA),
    2: (HOUSE + 560, 0.02 * HOUSE + 0.04 * 560),
    3: (HOUSE, 0.02 * HOUSE),
    4: (560, 0.04 * 560),
    7: (800, None),
    8: (300, 0),
    9: (100, FUND_RWA),
    10: (60, 0),
    11: (None, 560 + 12.5 * 14),
    12: (560, 560),
    13: (560, 560),
    17: (0, None),
    19: (10, 125),
    20: (4, 50),
}


@pytest.mark.parametrize("number", range(1, 21))
def test_c34_10_and_ccr8(result, number):
    corep = row(result, "corep_c34_10", f"{number * 10:04}")
    pillar3 = row(result, "pillar3_ccr8", str(number))
    expected = pytest.approx(CCP_ROWS.get(number, (0, 0)))
    assert (corep.get("0010"), corep.get("0020")) == expected
    assert (pillar3.get("a"), pillar3.get("b")) == expected


@pytest.fixture(scope="module")
def margins():
    at_ccp = [rows.collateral(300, is_posted=True), rows.collateral(20), rows.variation_margin(5)]
    book = tables(
        rows.qccp("QCCP"),
        *in_set("HOUSE", "QCCP", rows.swap(), *at_ccp),
        *(rows.party("corporate", name) for name in ("DORMANT", "OWES", "LOAN")),
        *in_set("EMPTY", "DORMANT"),
        *in_set("DEALT", "LOAN", rows.swap()),
        *in_set("POSTED", "OWES", rows.collateral(100, is_posted=True)),
        *in_set(
            "LOAN",
            "LOAN",
            rows.given(1_000),
            rows.received(30, trade_id="MARGIN", margin_type="variation"),
        ),
    )
    return calculate(book, reports=True)


def test_initial_margin_at_a_ccp_is_that_received_or_posted(margins):
    assert row(margins, "pillar3_ccr8", "8") == {"a": 320, "b": 0}


def test_a_dormant_counterparty_and_a_line_of_margin_are_not_counted(margins):
    every, without_ccp = (row(margins, "corep_c34_02", "0110", sheet=s) for s in ("0001", "0002"))
    assert (every["0010"], every["0020"]) == (3, 3)
    assert (without_ccp["0010"], without_ccp["0020"]) == (2, 2)


def test_c11_counts_gains_at_their_price_alone_and_no_free_delivery(result):
    banking = {"0010": 2_000, "0020": 100, "0030": 8}
    trading = {"0010": 800, "0020": 80, "0030": 80}
    by_row = {"0030": banking, "0120": trading}
    by_row |= {"0010": banking | {"0040": 100}, "0070": trading | {"0040": 1_000}}
    assert nonzero(result, "corep_c11_00") == pytest.approx(
        {(code, column): cells[column] for code, cells in by_row.items() for column in cells}
    )


def test_ccr1_leaves_out_ccps(result):
    assert row(result, "pillar3_ccr1", "1") == pytest.approx(
        {
            "a": 250 + 80 + 40,
            "b": MARGINED_PFE + GBP_RATES + EUR_RATES + MIXED_PFE + 3_200 + 400,
            "d": 1.4,
            "e": 1_960 + RATES + MIXED + 5_000 + 560,
            "f": OUTSIDE_CCPS,
            "g": OUTSIDE_CCPS - 100,
            "h": STANDARDISED_RWA + IRB_RWA,
        }
    )


def test_ccr3_with_and_without_ccps(result):
    def body(sheet):
        cells = without_total(nonzero(result, "pillar3_ccr3", sheet=sheet), "11")
        return {place: value for place, value in cells.items() if place[1] != "l"}

    corporates = RATES - 100 + 5_000
    expected = {("6", "f"): MARGINED + REPO, ("7", "i"): corporates, ("7", "k"): 560}
    assert body("without_ccp") == pytest.approx(expected)
    assert body("with_ccp") == pytest.approx(
        expected | {("6", "b"): HOUSE, ("6", "c"): 560, ("7", "i"): corporates + 560}
    )


def test_the_reconciliation_names_what_no_return_holds(result):
    lines = result.sql("select ead, rwa from saccr_returns_reconciliation order by line_number")
    assert lines == [
        pytest.approx(
            (OUTSIDE_CCPS + AT_CCPS + REPO - 100, STANDARDISED_RWA + CCP_RWA + IRB_RWA + REPO / 2)
        ),
        pytest.approx((114, FUND_RWA + 175)),
        pytest.approx((180, 1_100)),
        pytest.approx((1_040, 13_000)),
    ]


def test_the_wrong_way_listing(result):
    listed = result.sql(
        "select wrong_way_type, netting_set_id, trade_id, risk_factor, notional, ead "
        "from saccr_wrong_way_risk order by 1"
    )
    assert listed == [
        ("general", "RATES", None, None, 23_000, pytest.approx(RATES - 100)),
        ("specific", "WRONG__wwr__PUT", "PUT", "Risky plc", 10_000, 5_000),
    ]
