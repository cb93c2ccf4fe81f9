"""Small worked cases, merged into one book per run.

Test modules declare their cases at import, so by the time a test runs every case is known and
each `Run` is calculated once. `@` in an id stands for the case's name, which keeps cases apart.
A case gets the counterparty `@` and the netting set `@` unless it declares them itself.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache

import pytest

from support import calculate


@dataclass(frozen=True)
class Run:
    regime: str
    reporting_date: str = "2026-09-30"
    method: str = "sa_ccr"

    def __str__(self):
        return f"{self.regime}-{self.reporting_date[:4]}-{self.method}"


UK_CRR, EU_CRR3, BCBS = Run("uk_crr"), Run("eu_crr3"), Run("bcbs")
UK_BASEL31 = Run("uk_basel31", "2027-01-01")
CRR = (UK_CRR, UK_BASEL31, EU_CRR3)
EVERY_REGIME = (*CRR, BCBS)

# A dollar is worth a pound, to keep the arithmetic short.
FX_RATES = [
    {"currency_from": "USD", "currency_to": "GBP", "rate": 1},
    {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.8},
    {"currency_from": "GBP", "currency_to": "JPY", "rate": 200},
    {"currency_from": "XAG", "currency_to": "GBP", "rate": 25},
]


class By:
    """An expected value that differs by regime."""

    def __init__(self, otherwise, **by_regime):
        self.otherwise, self.by_regime = otherwise, by_regime


def under(regime, value):
    return value.by_regime.get(regime, value.otherwise) if isinstance(value, By) else value


def close_to(value):
    return pytest.approx(value, rel=1e-9, abs=1e-9) if type(value) in (int, float) else value


def rows_to_book(rows, prefix=""):
    """Tables from `(table, fields)` pairs, with the ids and parent rows that were left out."""
    book = defaultdict(list)
    for table, fields in rows:
        book[table].append({k: v for k, v in fields.items() if v is not None})
    for table, key, stem in [
        ("trades", "trade_id", "@t"),
        ("collateral", "collateral_id", "@c"),
        ("sft_positions", "position_id", "@p"),
    ]:
        for number, row in enumerate(book.get(table, []), 1):
            row.setdefault(key, f"{stem}{number}")

    def lacks(table, key):
        return all(row.get(key) != "@" for row in book[table])

    members = book["trades"] + book["sft_positions"]
    if lacks("netting_sets", "netting_set_id") and any(
        row.get("netting_set_id") == "@" for row in members
    ):
        book["netting_sets"].append(
            {"netting_set_id": "@", "counterparty_reference": "@", "is_legally_enforceable": True}
        )
    if lacks("counterparties", "counterparty_reference"):
        book["counterparties"].append(
            {"counterparty_reference": "@", "entity_type": "institution", "cqs": 1}
        )
    return {
        table: [
            {k: v.replace("@", prefix) if isinstance(v, str) else v for k, v in row.items()}
            for row in table_rows
        ]
        for table, table_rows in book.items()
        if table_rows
    }


CASES = {}
# Tests that read a merged book go to one process, so that it is calculated once.
MERGED = pytest.mark.xdist_group("merged_books")


class Case:
    """Rows of a book, and what each run must publish for them.

    Keywords are columns of the netting set `@`, its exposure or its only trade. `others` holds
    the same for other ids, with None for one that must have no figure. `error` is the code and
    field of an error that must be found. `warnings`, if given, has the code of every warning.
    """

    def __init__(
        self, name, *rows, runs=EVERY_REGIME, others=None, error=None, warnings=None, **expected
    ):
        assert name not in CASES, f"two cases are named {name!r}"
        assert expected or others or error, f"{name!r} expects nothing"
        self.name, self.prefix, self.runs = name, f"[{name}]", runs
        self.book = rows_to_book(rows, self.prefix)
        self.expected = ({"@": expected} if expected else {}) | (others or {})
        self.error, self.warnings = error, warnings
        CASES[name] = self

    def check(self, run):
        figures, findings, _ = published(run)
        own = [row for row in findings if self.prefix in (row["row_key"] or "")]
        messages = [row["message"] for row in own]
        errors = {(row["code"], row["field_name"]) for row in own if row["severity"] == "ERROR"}
        assert self.error in errors if self.error else not errors, (errors, messages)
        if self.warnings is not None:
            warnings = {row["code"] for row in own if row["severity"] == "WARNING"}
            # These follow from the merged book and the default rows; test_doubts.py holds them.
            warnings -= {"CCR060", "CCR065"}
            assert warnings == set(under(run.regime, self.warnings)), messages
        for subject, columns in self.expected.items():
            row = figures.get(subject.replace("@", self.prefix))
            if columns is None:
                assert row is None, f"{subject} has a figure"
                continue
            assert row is not None, f"{subject} has no figure"
            wanted = {column: under(run.regime, value) for column, value in columns.items()}
            actual = {column: row[column] for column in wanted}
            assert actual == {column: close_to(v) for column, v in wanted.items()}, subject


@cache
def published(run):
    """Figures by netting set or exposure id, the findings and the totals of the merged book."""
    book = defaultdict(list, fx_rates=FX_RATES)
    for case in CASES.values():
        if run in case.runs:
            for table, rows in case.book.items():
                book[table] += rows
    # Quarantine lets broken cases share the book, and keeps one case's fault from failing all.
    result = calculate(dict(book), on_error="quarantine", **vars(run))
    assert not result.stopped, result.rows("saccr_input_errors")

    figures, legs = defaultdict(dict), defaultdict(list)
    for row in result.rows("saccr_trades"):
        legs[row["netting_set_id"]].append(row)
    for set_id, rows in legs.items():
        figures[set_id] |= rows[0] if len(rows) == 1 else {}
    for row in result.rows("saccr_netting_sets"):
        figures[row["netting_set_id"]] |= row
    for row in result.rows("saccr_exposures"):
        figures[row["exposure_reference"].split("__", 1)[1]] |= row
    return dict(figures), result.rows("saccr_diagnostics"), result.one("saccr_totals")


def each(cases):
    """Parametrize a test over every case and each of its runs."""
    return pytest.mark.parametrize(
        ("case", "run"),
        [
            pytest.param(case, run, id=f"{case.name}-{run}", marks=MERGED)
            for case in cases
            for run in case.runs
        ],
    )
