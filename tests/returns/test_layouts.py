"""Which returns and cells each regime and date has, and the later returns' figures."""

from functools import cache

import pytest

from returns.filing_book import EU, FILING_BOOK, identified, lei, with_more
from returns.small_book import BOOK, forward, in_set, tables
from returns.test_cells import foundation_weight, nonzero, row
from rules import rows
from support import calculate, one_quick

USD = ("fx_rates", {"currency_from": "USD", "currency_to": "GBP", "rate": 0.8})
EVERYWHERE = {"C 11.00", "C 34.02", "C 34.03", "C 34.08", "C 34.09", "C 34.10"}
EVERYWHERE |= {"CCR1", "CCR3", "CCR4", "CCR5", "CCR6", "CCR8"}


def left_out(result):
    return [found["message"] for found in result.rows("saccr_diagnostics", code="CCR090")]


def irb_business():
    def lent(name, size, entity_type="corporate", **terms):
        terms = {"approach": "foundation_irb", "counterparty_type": "non_financial"} | terms
        party = rows.party(entity_type, name, **terms)
        return [party, *in_set(name, name, rows.forward(notional=12_500 * size))]

    return [
        *lent("EDGE", 1, pd=0.0075),
        *lent("NEXT", 3, pd=0.02),
        *in_set("SECOND", "NEXT", forward()),
        *lent("FAILED", 2, is_defaulted=True),
        *lent("SMALL", 5, pd=0.05, is_sme=True, approach="advanced_irb", lgd=0.3),
        *lent("FUND", 6, pd=0.0001, counterparty_type="financial"),
        *lent("PEER", 7, "institution", pd=0.001),
        rows.party("corporate", "DORMANT", is_sme=True, approach="foundation_irb", pd=0.01),
        *in_set("DORMANT", "DORMANT"),
    ]


@cache
def wide_run(regime, day):
    """The small book, whose one IRB counterparty gives way to `irb_business`."""
    parties = [party | {"approach": None, "pd": None} for party in BOOK["counterparties"]]
    book = with_more(BOOK | {"counterparties": parties}, *irb_business())
    return calculate(book, regime=regime, reporting_date=day, reports=True)


EU_MISSING = {"C 25.01", "C 34.01", "C 47.00"}


@pytest.mark.parametrize(
    ("regime", "day", "irb", "columns", "missing", "modules"),
    [
        ("uk_crr", "2026-09-30", "C 34.07", 22, {"C 34.01"}, set()),
        ("uk_basel31", "2026-09-30", "OF 34.07", 22, {"C 34.01"}, set()),
        ("bcbs", "2026-09-30", "C 34.07", 25, set(), set()),
        ("eu_crr3", "2025-03-30", "C 34.07", 22, {"C 34.01", "C 47.00"}, set()),
        ("eu_crr3", "2025-03-31", "C 34.07", 25, EU_MISSING, set()),
        ("eu_crr3", "2026-12-30", "C 34.07", 25, EU_MISSING, {"COREP_OF", "CODIS"}),
        ("eu_crr3", "2026-12-31", "C 34.07", 25, EU_MISSING, {"COREP_OF"}),
    ],
)
def test_the_layouts_follow_the_regime_and_date(regime, day, irb, columns, missing, modules):
    result = wide_run(regime, day)
    cells = result.rows("saccr_returns")
    assert {cell["template"] for cell in cells} == EVERYWHERE | {irb}
    assert len({c["column_code"] for c in cells if c["template"] == "C 34.02"}) == columns
    assert {m.split(": ")[1][:7] for m in left_out(result)} == missing | {"C 34.06"}
    assert {cell["module"] for cell in result.rows("saccr_filing_cells")} - {None} == modules
    keys = {(c["template"], c["sheet"], c["row_code"], c["column_code"]) for c in cells}
    assert len(keys) == len(cells)


def test_the_output_floor_columns_hold_the_standardised_figure():
    book = tables(
        USD,
        rows.party("corporate", "RATED", approach="foundation_irb", pd=0.01, cqs=2),
        *in_set("SET", "RATED", forward()),
    )
    result = calculate(book, **EU)

    def floor(sheet, code):
        cells = row(result, "corep_c34_02", code, sheet=sheet)
        return {column: cells[column] for column in cells if column >= "0230"}

    assert (
        floor("0001", "0110") == floor("0002", "0030") == pytest.approx({"0230": 560, "0240": 280})
    )
    assert floor("0001", "0030") == pytest.approx({"0240": 280})


@pytest.fixture(scope="module")
def under_oem():
    book = tables(
        USD,
        rows.party("corporate", "CORP"),
        rows.agreement("CSA", is_emir_margined=True),
        *in_set("MARGINED", "CORP", forward(mtm_value=70), margin_agreement_id="CSA"),
        *in_set(
            "PLAIN",
            "CORP",
            forward(mtm_value=-500),
            rows.commodity("electricity", "power", mtm_value=-10, notional=1_000),
            rows.commodity("energy", "gas", mtm_value=15, notional=100),
            rows.equity(trade_id="HYBRID", leg_id="1", mtm_value=20, notional=2_000),
            rows.commodity(
                "metals", "tin", trade_id="HYBRID", leg_id="2", notional=500, mtm_value=-8
            ),
        ),
    )
    return calculate(book, method="oem", reports=True)


def test_the_original_exposure_method_has_its_own_row_and_no_multiplier(under_oem):
    cells = row(under_oem, "corep_c34_02", "0010", sheet="0001")
    plain = 400 + 640 + 508
    assert (cells["0050"], cells["0150"], cells["0160"]) == pytest.approx(
        (483, 1.4 * (70 + 400 + plain), 1.4 * (0.42 * 400 + plain))
    )
    assert under_oem.rows("saccr_corep_c34_03") == []


def test_c34_04_nets_nothing_and_counts_a_trade_once(under_oem):
    expected = {
        "0030": (2, 20_000, 70, 500, 400 + 0.42 * 400),
        "0050": (1, 2_000, 12, 0, 640),
        "0060": (2, 1_100, 15, 10, 400 + 18 + 90),
        "0070": (1, 1_000, 0, 10, 400),
        "0010": (5, 23_100, 97, 510, 568 + 640 + 508),
    }
    for code, figures in expected.items():
        cells = row(under_oem, "returns", code, template="C 34.04")
        assert [cells[column] for column in sorted(cells)] == pytest.approx(figures), code


def credit_derivatives():
    put = rows.option("put", 0.01, 0.01)
    return [
        rows.cds(notional=1, mtm_value=100),
        rows.cds(notional=2, mtm_value=-30),
        rows.cds(notional=4, mtm_value=-7, is_index=True, reference_entity="I", is_long=False),
        rows.cds(notional=8, mtm_value=5, credit_derivative_type="total_return_swap"),
        rows.cds(notional=16, mtm_value=9, **put),
        rows.cds(
            notional=32,
            is_index=True,
            reference_entity="I",
            cdo_attachment=0.03,
            cdo_detachment=0.07,
        ),
        rows.cds(trade_id="LEGS", leg_id="1", notional=64, mtm_value=-50, is_long=False),
        rows.cds(trade_id="LEGS", leg_id="2", notional=60, mtm_value=53),
        rows.swap(mtm_value=999),
    ]


def many_counterparties(*more, **by_reference):
    """P01 to P21, with exposures of 560, 1,120 and so on. P21 has written down all but 60."""
    listed = [USD]
    for number in range(1, 22):
        name = f"P{number:02}"
        listed.append(rows.party("corporate", name, incurred_cva=11_700 * (number == 21)))
        listed += in_set(name, name, rows.forward(notional=12_500 * number))
    return calculate(identified(tables(*listed, *more), **by_reference), reports=True)


PEER_LEI = lei("SACCR0EXAMPLE0PEER")


@pytest.fixture(scope="module")
def ranked():
    """The credit derivatives are with P10, which stays in the middle."""
    return many_counterparties(
        *in_set("CREDIT", "P10", *credit_derivatives()),
        P20={"lei": PEER_LEI, "name": "Top"},
        P21={"country_code": ""},
    )


def test_c34_06_ranks_twenty_by_exposure_after_incurred_cva(ranked):
    assert row(ranked, "returns", "1", template="C 34.06") == pytest.approx(
        {"0010": "Top", "0020": PEER_LEI, "0030": "lei", "0035": "N-P20", "0040": "other_financial"}
        | {"0050": "no_ccp", "0060": "DE", "0070": 1, "0080": 200_000, "0090": 0, "0100": 0}
        | {"0110": 11_200, "0120": 11_200, "0130": 11_200}
    )
    last = row(ranked, "returns", "20", template="C 34.06")
    assert (last["0020"], last["0030"], last.get("0035")) == ("N-P01", "national", None)
    assert not any("C 34.06" in message for message in left_out(ranked))


@pytest.mark.parametrize(
    ("fields", "said"),
    one_quick(
        ({"national_code": "N-P02"}, "needs a code of its own."),
        ({"national_code": "", "finrep_sector": ""}, "needs lei or national_code, finrep_sector."),
    ),
)
def test_c34_06_is_left_out_if_one_cannot_be_identified(fields, said):
    result = many_counterparties(P07=fields)
    [message] = [message for message in left_out(result) if "C 34.06" in message]
    assert "row P07" in message
    assert message.endswith(said)
    assert result.rows("saccr_returns", template="C 34.06") == []


def test_c34_07_and_ccr4_weight_their_means_by_exposure():
    result = wide_run("uk_crr", "2026-09-30")
    rwa = 560 * foundation_weight(0.0075) + 2_240 * foundation_weight(0.02)
    band = (2_800, (0.0075 + 4 * 0.02) / 5, 2, 0.45, 2.5, rwa, rwa / 2_800)
    for template, code in (("C 34.07", "0070"), ("CCR4", "5")):
        cells = row(result, "returns", code, template=template, sheet="firb_corporate")
        assert [cells[column] for column in sorted(cells)] == pytest.approx(band)
    cells = nonzero(result, "returns", template="C 34.07", sheet="firb_corporate")
    assert {
        code: value for (code, column), value in cells.items() if column == "0010"
    } == pytest.approx(
        {"0010": 3_360, "0020": 3_360, "0070": 2_800, "0080": 560, "0090": 2_240}
        | {"0170": 1_120, "0180": 7_280}
    )
    empty = row(result, "returns", "0050", template="C 34.07", sheet="firb_corporate")
    assert empty == {"0010": 0, "0030": 0, "0060": 0}


@pytest.mark.parametrize(
    ("regime", "day", "template", "expected"),
    [
        ("uk_crr", "2026-09-30", "C 34.07", {"firb_corporate": 4, "airb_sme": 1}),
        ("eu_crr3", "2026-12-30", "C 34.07", {"firb_corporate": 4, "airb_corporate": 1}),
        (
            "uk_basel31",
            "2026-09-30",
            "OF 34.07",
            {"firb_corporate": 3, "firb_large_corporate": 1, "airb_sme": 1},
        ),
    ],
)
def test_each_regime_has_its_own_irb_classes(regime, day, template, expected):
    result = wide_run(regime, day)
    obligors = result.rows("saccr_returns", template=template, row_code="0180", column_code="0030")
    assert {cell["sheet"]: cell["value"] for cell in obligors} == expected | {
        "firb_institution": 1,
        "firb_total": 5,
        "airb_total": 1,
    }


def test_c34_09_and_ccr6_by_product_and_side(ranked):
    expected = {
        1: (3, 64, 70, 3),
        2: (0, 4, 0, -7),
        3: (8, 0, 5, 0),
        4: (0, 16, 0, 9),
        5: (32, 0, 0, 0),
        6: (43, 84, 75, 5),
        7: (105, 12),
        8: (-30, -7),
    }
    for number, figures in expected.items():
        corep = row(ranked, "returns", f"{number * 10:04}", template="C 34.09")
        assert tuple(corep[column] for column in sorted(corep)) == figures
        pillar3 = row(ranked, "returns", str(number), template="CCR6")
        assert (pillar3["a"], pillar3["b"]) == figures[:2]


def test_a_notional_is_todays_before_any_mean_or_multiple():
    def step(trade_id, day, notional):
        return "notional_schedules", {"trade_id": trade_id, "from_date": day, "notional": notional}

    cap = {"product": "cap", "side": "buy", "option_frequency_months": 6}
    book = tables(
        USD,
        rows.party("corporate", "CORP"),
        *in_set(
            "SET",
            "CORP",
            rows.cds(trade_id="AMORTISING", notional=9_000),
            rows.cds(trade_id="ACCRETING", notional=500, is_long=False),
            rows.swap(trade_id="CAP", notional=70, **cap, **rows.option("call", 0.03, 0.03)),
            forward(notional_multiple=4),
            rows.equity(trade_id="LEGS", leg_id="1", notional=2, notional_multiple=10),
            rows.equity(trade_id="LEGS", leg_id="2", notional=3),
        ),
        step("AMORTISING", "2026-01-01", 8_000),
        step("AMORTISING", "2027-09-30", 1_000),
        step("ACCRETING", "2027-09-30", 6_000),
        step("CAP", "2027-06-30", 20),
    )
    result = calculate(book, reports=True)
    credit = row(result, "returns", "0060", template="C 34.09")
    assert (credit["0010"], credit["0020"]) == pytest.approx((8_000, 500))
    cells = nonzero(result, "corep_c34_03")
    assert [cells[code, "0040"] for code in ("0050", "0120", "0230")] == pytest.approx(
        [70, 10_000, 3]
    )
    assert row(result, "corep_c34_02", "0110", sheet="0001")["0030"] == pytest.approx(18_573)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["simplified", "oem"])
def test_every_filled_cell_of_a_simpler_method_exists_in_the_ebas_model(method):
    result = calculate(FILING_BOOK, method=method, **EU)
    cells = result.rows("saccr_filing_cells")
    assert len(cells) > 900
    assert [cell for cell in cells if not cell["datapoint"]] == []
