"""C 34.01, C 25.01 and C 47.00, against arithmetic done here."""

from functools import cache
from math import exp, sqrt

import pytest

from returns.filing_book import EU, MEASURES
from returns.small_book import duration, forward, in_set, multiplier, tables
from returns.test_cells import nonzero, row
from returns.test_layouts import left_out
from rules import rows
from rules.random_book import ASSET_CLASSES, random_book
from support import calculate

RATES = [
    ("fx_rates", {"currency_from": "USD", "currency_to": "GBP", "rate": 0.8}),
    ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.9}),
]


def measured(*listed, **settings):
    return calculate(tables(*RATES, *listed), **EU | MEASURES | settings)


@cache
def without_hedges(regime, day):
    """Only the trades at the QCCP have a value, and they bear no CVA capital."""
    trades = [
        rows.swap(mtm_value=100),
        rows.swap(mtm_value=-30),
        rows.swap(mtm_value=-20, is_long=False),
        rows.cds(mtm_value=-9, is_internal_hedge=True),
    ]
    book = [*cva_book(), *in_set("HOUSE", "QCCP", *trades)]
    return measured(*book, regime=regime, reporting_date=day, total_assets=1_000)


@pytest.mark.parametrize(
    ("regime", "day", "columns", "long"),
    [
        ("eu_crr3", "2026-09-30", ("0070", "0080", "0090"), 70),
        ("uk_crr", "2026-10-31", ("0010", "0020", "0030"), 130),
    ],
)
def test_c34_01_fills_its_own_month(regime, day, columns, long):
    result = without_hedges(regime, day)
    expected = {
        "0010": (long, 20, long + 20),
        "0020": (long + 9, 20, long + 29),
        "0030": (-9, 0, -9),
        "0040": (1_000,),
        "0050": ((long + 20) / 1_000,),
    }
    for code, figures in expected.items():
        cells = dict(zip(columns[-len(figures) :], figures, strict=True))
        assert row(result, "returns", code, template="C 34.01") == pytest.approx(cells)
    assert [message for message in left_out(result) if "C 34.06" not in message] == []


def root(*charges, hedge=0, index=0):
    """K of Art. 384(2). The single-name hedge is on the first counterparty itself."""
    net = [charges[0] - hedge, *charges[1:]]
    return sqrt((sum(net) / 2 - index) ** 2 + 0.75 * sum(charge**2 for charge in net))


def stand_alone(weight):
    """Of one forward for a year: an exposure of 560."""
    return weight / 1.4 * 560 * (1 - exp(-0.05)) / 0.05


def cva_book():
    def dealt(name, entity_type, **terms):
        party = rows.party(entity_type, name, cqs=2, incurred_cva=10)
        return [party, *in_set(name, name, forward(maturity_years=1), **terms)]

    return [
        *dealt("BANK", "institution"),
        *dealt("CHOSEN", "institution", cva_exemption="intragroup", bears_cva_capital=True),
        *dealt("STATE", "sovereign", cva_exemption="sovereign"),
        *dealt("FUND", "institution", cva_exemption="pension"),
        rows.qccp("QCCP"),
        rows.party("institution", "BROKER", cqs=2),
        *in_set(
            "CLEARED",
            "BROKER",
            forward(maturity_years=1, is_client_cleared=True),
            ccp_reference="QCCP",
        ),
    ]


BANK, STATE = stand_alone(0.05), stand_alone(0.005)


def test_c25_01_works_the_charge_out_for_each_row():
    result = without_hedges("eu_crr3", "2026-09-30")
    capital = 0.65 * root(BANK, BANK)
    assert row(result, "returns", "0010", template="C 25.01") == pytest.approx(
        {"0010": 1_120, "0020": 0.08 * 0.3 * 1_100, "0040": 20}
        | {"0070": capital, "0280": capital, "0290": 12.5 * capital}
    )
    cells = nonzero(result, "returns", template="C 25.01")
    assert cells["0020", "0030"] == 20_000
    assert {
        code: value for (code, column), value in cells.items() if column == "0280"
    } == pytest.approx(
        {"0010": capital, "0020": capital, "0030": 0.65 * BANK}
        | {"0040": 0.65 * root(*[BANK] * 4, STATE) - capital}
        | dict.fromkeys(("0050", "0100"), 0.65 * root(BANK, BANK, BANK) - capital)
        | {"0110": 0.65 * root(BANK, BANK, STATE) - capital}
    )
    assert cells["0040", "0010"] == pytest.approx(3 * 560)


@pytest.fixture(scope="module")
def hedged_with_a_client():
    """The client bears no CVA capital."""

    def hedge(name, notional, **fields):
        return "cva_hedges", {"hedge_id": name, "notional": notional, "maturity_years": 1} | fields

    return measured(
        *cva_book(),
        rows.party("corporate", "CORP"),
        *in_set(
            "CLIENT",
            "CORP",
            forward(mtm_value=100),
            rows.collateral(160, is_segregated=True),
            is_facing_client=True,
            ccp_reference="QCCP",
        ),
        hedge("OWN", 100, counterparty_reference="BANK", relation="same_name"),
        hedge("UNUSED", 70, counterparty_reference="FUND", relation="same_name"),
        hedge("INDEX", 50, relation="index", index_weight=0.03),
    )


def test_c25_01_with_hedges(hedged_with_a_client):
    year = duration(1)
    unhedged = 0.65 * root(BANK, BANK)
    hedged = root(BANK, BANK, hedge=0.05 * 100 * year, index=0.7 * 0.03 * 50 * year)
    cells = nonzero(hedged_with_a_client, "returns", template="C 25.01")
    assert [cells["0010", column] for column in ("0090", "0100", "0110")] == pytest.approx(
        [unhedged, hedged, 0.25 * unhedged + 0.65 * 0.75 * hedged]
    )
    assert ("0010", "0070") not in cells
    assert [cells[code, "0080"] for code in ("0120", "0140", "0150")] == [70, 100, 50]

    # The row of the pension fund brings its hedge in too.
    nets = (BANK - 0.05 * 100 * year, BANK, BANK - 0.05 * 70 * year)
    systematic = 0.5 * sum(nets) - 0.7 * 0.03 * 50 * year
    with_fund = (systematic**2 + 0.75 * sum(net**2 for net in nets)) ** 0.5
    assert cells["0100", "0280"] == pytest.approx(
        0.25 * (0.65 * root(BANK, BANK, BANK) - unhedged) + 0.65 * 0.75 * (with_fund - hedged)
    )


def test_an_of_which_row_of_c25_01_takes_its_share_of_each_hedge():
    one_year = {"notional": 300, "maturity_years": 1}
    own = {"hedge_id": "OWN", "relation": "same_name", "counterparty_reference": "CHOSEN"}
    index = {"hedge_id": "INDEX", "relation": "index", "index_weight": 0.05}
    result = measured(
        *cva_book(),
        *in_set("PLAIN", "CHOSEN", forward(maturity_years=1)),
        ("cva_hedges", own | one_year),
        ("cva_hedges", index | one_year),
    )
    # The chosen set is half of its counterparty's charge, and a third of the book's.
    hedge = 0.05 * 300 * duration(1)
    whole = root(2 * BANK, BANK, hedge=hedge, index=0.7 * hedge)
    part = root(BANK, hedge=hedge / 2, index=0.7 * hedge / 3)
    cells = nonzero(result, "returns", template="C 25.01")
    assert [cells[code, "0100"] for code in ("0010", "0020", "0030")] == pytest.approx(
        [whole, whole, part]
    )


def leverage_book():
    def cash(amount):
        return rows.variation_margin(amount, is_leverage_eligible=True)

    hedged = {"credit_offset_group": "G"}
    return [
        rows.qccp("QCCP"),
        rows.party("corporate", "CORP"),
        rows.party("institution", "SISTER", is_intragroup=True),
        rows.agreement("CSA", minimum_transfer_amount=25),
        *in_set(
            "MARGINED",
            "CORP",
            forward(mtm_value=100),
            cash(90),
            rows.collateral(60),
            margin_agreement_id="CSA",
        ),
        *in_set("GROUP", "SISTER", forward(mtm_value=7)),
        *in_set("LEG", "QCCP", forward(mtm_value=30), is_agency_cleared=True),
        *in_set(
            "WRITTEN", "CORP", rows.cds(is_long=False, **hedged), rows.cds(notional=4_000, **hedged)
        ),
        *in_set("REPO", "CORP", rows.given(1_000), rows.received(900)),
    ]


def leverage_rows(result):
    return {
        code: value for (code, _), value in nonzero(result, "returns", template="C 47.00").items()
    }


def test_c47_is_gross_with_each_relief_once():
    credit = 0.0054 * 6_000 * duration(2)
    assert leverage_rows(measured(*leverage_book())) == pytest.approx(
        {"0010": 1_000, "0020": 100}
        | {"0061": 1.4 * 137, "0071": -1.4 * 75, "0081": -1.4 * 30}
        | {"0091": 1.4 * (120 + 800 + credit), "0093": -560}
        | {"0130": 10_000, "0140": -4_000, "0250": -1.4 * 407}
    )


def test_c47_shows_the_reliefs_of_a_cleared_client(hedged_with_a_client):
    """Beside the client's forward, the book has five with no value and no relief."""
    assert leverage_rows(hedged_with_a_client) == pytest.approx(
        {"0061": 140, "0065": -140, "0091": 6 * 560, "0092": -560 * (1 - multiplier(-60, 400))}
    )


@cache
def under(method):
    """Margin leaves 42% of the add-on of MARGINED."""
    return measured(
        rows.qccp("QCCP"),
        rows.party("corporate", "CORP"),
        rows.agreement("CSA", is_emir_margined=True),
        *in_set("SET", "CORP", forward(mtm_value=7, maturity_years=1)),
        *in_set("MARGINED", "CORP", forward(mtm_value=-500), margin_agreement_id="CSA"),
        *in_set("LEG", "QCCP", forward(mtm_value=30, maturity_years=1), is_agency_cleared=True),
        method=method,
    )


@pytest.mark.parametrize(
    ("method", "code", "sheets"), [("simplified", "0020", [("simplified",)]), ("oem", "0010", [])]
)
def test_a_simpler_method_has_its_own_row_and_no_multiplier(method, code, sheets):
    cells = row(under(method), "corep_c34_02", code, sheet="0002")
    assert (cells["0050"], cells["0150"], cells["0160"]) == pytest.approx(
        (500, 1.4 * 407 + 560, 1.4 * 407 + 560 * 0.42)
    )
    assert under(method).sql("select distinct sheet from saccr_corep_c34_03") == sheets


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("simplified", {"0101": 1.4 * 37, "0102": -42, "0103": 1_120 + 0.42 * 560, "0104": -560}),
        ("oem", {"0110": 1.4 * (437 + 2 * 0.42 * 400), "0120": -1.4 * (30 + 0.42 * 400)}),
    ],
)
def test_c47_under_a_simpler_method(method, expected):
    result = under(method)
    assert leverage_rows(result) == pytest.approx(expected)
    # The rows of another method are not to be reported, even as zeros.
    filled = {cell["row_code"] for cell in result.rows("saccr_filing_cells", template="C 47.00")}
    assert {code for code in filled if "0061" <= code <= "0120"} == expected.keys()
    assert [cell for cell in result.rows("saccr_filing_cells") if not cell["datapoint"]] == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_the_guards_hold_on_a_random_book(seed):
    book = random_book(seed, 80, ASSET_CLASSES)
    book["collateral"] = [item | {"is_leverage_eligible": True} for item in book["collateral"]]
    result = calculate(book, **EU | MEASURES)
    [(exposure,)] = result.sql("select exposure from saccr_leverage_totals")
    assert sum(leverage_rows(result).values()) == pytest.approx(exposure)
    assert leverage_rows(result)["0071"] < 0
