"""What a person reads when a book has errors."""

from functools import cache

import pytest

from rules.harness import FX_RATES, UK_CRR, Case, each, published, rows_to_book
from rules.rows import equity, forward, party, swap, trade
from support import calculate

MESSY = [
    *[swap(is_long="Pay")] * 30,
    *[swap(notional=-amount) for amount in range(1, 31)],
    *[swap(is_long="Buy"), swap(maturity_years="5Y"), swap(mtm_value="#REF!")],
    *[forward(currency="EURUSD")] * 2,
    *[equity(currency=unit) for unit in ("GBp", "GBX")],
    forward(netting_set_id="#N/A"),
    trade("CDS", reference_cqs="Z9"),
    party("corporate", pd=2.5),
    ("margin_agreements", {"margin_agreement_id": "CSA", "margin_threshold": "none given"}),
    swap(margin_agreement_id="CSA9"),
]


@cache
def stopped():
    return calculate(rows_to_book(MESSY, "A") | {"fx_rates": FX_RATES})


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ('"Pay"', ["long for a trade that pays fixed", "The same in 29 more rows."]),
        ("notional:", ["is negative", "29 more rows, with 30 values in all"]),
        ('"Buy"', ["only for an option"]),
        ('"5Y"', ["is a tenor"]),
        ('"#REF!"', ["spreadsheet"]),
        ('"#N/A"', ["spreadsheet"]),
        ('"EURUSD"', ["a pair of currencies", "The same in 1 more row."]),
        ('"GBp"', ["minor unit"]),
        ('"GBX"', ["minor unit"]),
        ('"2.5"', ["percentage"]),
        # These are found though the class is wrong, or the table lacks a column.
        ('"Z9"', ["a rating"]),
        ('"none given"', ["cannot be read as a number"]),
        ('"CSA9"', ["not a row of margin_agreements"]),
    ],
)
def test_one_cause_is_one_line_that_names_it(value, words):
    [line] = [line for line in str(stopped().error).splitlines() if value in line]
    assert all(part in line for part in words), line


def test_the_table_of_errors_keeps_every_row():
    assert len(stopped().rows("saccr_input_errors", actual_value="Pay")) == 30
    assert stopped().error.count == len(stopped().rows("saccr_input_errors"))


UNENFORCEABLE = Case(
    "four unenforceable trades",
    *[forward(is_legally_enforceable=False)] * 4,
    others={"@__split__@t1": {"ead_ccr": 560}},
    runs=[UK_CRR],
)


@each([UNENFORCEABLE])
def test_a_warning_is_a_sentence(case, run):
    _, findings, _ = published(run)
    [warning] = [
        row for row in findings if row["code"] == "CCR001" and case.prefix in row["row_key"]
    ]
    assert warning["message"] == (
        f"netting_sets, row {case.prefix}, is_legally_enforceable: Netting is not confirmed as "
        "enforceable for 4 trades. Such a trade is a netting set of its own."
    )
    case.check(run)
