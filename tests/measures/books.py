"""Small books for the other measures. Every run has all four, and reports, so one plan serves."""

from collections import defaultdict
from math import exp, sqrt

from rules.harness import FX_RATES, rows_to_book
from rules.rows import forward, netting_set, party
from support import calculate

ALL_FOUR = {"cva": True, "leverage": True, "tier1": 1e9, "total_assets": 1e12}
REGIMES = ("uk_crr", "uk_basel31", "eu_crr3", "bcbs")
QCCP = party("ccp", "QCCP", is_qccp=True)
OTHER_CCP = party("ccp", "CCP")
UNPUBLISHED = (
    "saccr_cva_contributions",
    "saccr_leverage_sets",
    "saccr_limit_groups",
    "saccr_business_size",
    "saccr_measure_findings",
)


def merged(cases):
    """One book of many cases. In each, `@` stands for its name."""
    book = defaultdict(list)
    for name, rows in cases.items():
        for table, made in rows_to_book(rows, name).items():
            book[table] += made
    return {"fx_rates": FX_RATES, **book}


def measure(cases, regime="eu_crr3", may_stop=False, **settings):
    day = "2027-03-31" if regime == "uk_basel31" else "2026-09-30"
    settings = {"regime": regime, "reporting_date": day, **ALL_FOUR, **settings}
    result = calculate(merged(cases), reports=True, **settings)
    assert may_stop or not result.stopped, result.error
    return result


def work_out(cases, regime="eu_crr3", **settings):
    """As far as the tables behind the published measures, which halves the cost."""
    return measure(cases, regime, until=UNPUBLISHED, **settings)


def worth(ead, alpha=1.4, notional=100, years=2, **fields):
    """A forward whose EAD, alone and unmargined, is this: alpha x (value + 4% x notional x MF)."""
    value = ead / alpha - 0.04 * notional * sqrt(min(years, 1))
    return forward(notional=notional, maturity_years=years, mtm_value=value, **fields)


def second_set(*trades, **fields):
    rows = [(table, trade | {"netting_set_id": "@2"}) for table, trade in trades]
    return [netting_set("@2", **fields), *rows]


def in_legs(*rows):
    return [(table, row | {"trade_id": "@t", "leg_id": n}) for n, (table, row) in enumerate(rows)]


def hedge(relation, notional, years, **fields):
    name = None if relation == "index" else "@"
    given = {"counterparty_reference": name, "notional": notional, "maturity_years": years}
    return "cva_hedges", {"hedge_id": "@hedge", "relation": relation} | given | fields


def discounted(years):
    return (1 - exp(-0.05 * years)) / 0.05


def reduced(*charges):
    return 0.65 * sqrt((0.5 * sum(charges)) ** 2 + 0.75 * sum(each**2 for each in charges))


def found(result, code, relation="saccr_diagnostics"):
    return {(row["row_key"], row["field_name"]) for row in result.rows(relation, code=code)}


def warned(result, code):
    """What `work_out` found."""
    return found(result, code, "saccr_measure_findings")
