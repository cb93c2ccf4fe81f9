"""Every book in tests/cases goes through the real models and meets its expected.csv.

A row of that file reads: in this run and relation, the rows with this key (blank: every row) have
this value (blank: null) in this column, within this absolute tolerance. The column `#rows` counts
the matching rows, and `#any` asks whether there is one. `#flagged` asks whether any finding has
a `row_key` that contains the key.
"""

import csv
import json

import pytest

from support import CASES, calculate

KEY_COLUMNS = {
    "saccr_trades": "trade_id",
    "saccr_hedging_sets": "netting_set_id",
    "saccr_netting_sets": "netting_set_id",
    "saccr_exposures": "exposure_reference",
    "saccr_counterparties": "counterparty_reference",
    "saccr_cva_counterparties": "counterparty_reference",
    "saccr_leverage_exposures": "exposure_reference",
    "saccr_large_exposures": "group_id",
    "saccr_diagnostics": "code",
    "saccr_input_errors": "field_name",
}

RUNS = {
    (file.parent.name, run): {name.removeprefix("saccr_"): value for name, value in given.items()}
    for file in sorted(CASES.glob("*/runs.json"))
    for run, given in json.loads(file.read_text()).items()
}
# Published figures, and rules that no other quick test tries. The other runs are slow tests:
# tests/rules and tests/measures try their rules in each regime.
QUICK = [
    ("bad_input", "uk_crr"),
    ("basel_examples", "bcbs"),
    ("exposure_rules", "eu_crr3"),
    ("gates", "uk_crr"),
    ("products", "bcbs"),
    ("products", "eu_crr3"),
    ("similar_names", "uk_crr"),
]
SLOW = [pytest.param(*key, marks=pytest.mark.slow) for key in RUNS if key not in QUICK]


def expectations(case, run):
    with (CASES / case / "expected.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if row["run"] == run]


def actual_values(result, expected):
    relation, key, column = expected["relation"], expected["key"], expected["column"]
    if column == "#flagged":
        return [any(key in (row["row_key"] or "") for row in result.rows(relation))]
    rows = result.rows(relation, **({KEY_COLUMNS[relation]: key} if key else {}))
    if column == "#rows":
        return [len(rows)]
    if column == "#any":
        return [bool(rows)]
    return [row[column] for row in rows]


def agrees(actual, expected):
    if actual is None or not expected["value"]:
        return actual is None and not expected["value"]
    if isinstance(actual, bool):
        return str(actual).lower() == expected["value"]
    if isinstance(actual, int | float):
        return abs(actual - float(expected["value"])) <= float(expected["tolerance"] or 0)
    return str(actual) == expected["value"]


def misses(result, case, run):
    """A line for each expectation that the result does not meet."""
    expected_rows = expectations(case, run)
    assert expected_rows, f"{case} expects nothing of the run {run}"
    found = []
    for expected in expected_rows:
        values = actual_values(result, expected)
        if not values or not all(agrees(value, expected) for value in values):
            found.append("{relation}[{key}].{column}: {value} != ".format(**expected) + str(values))
    return found


def played(case, run, **changes):
    settings = RUNS[case, run] | changes
    if "mapping" in settings:
        settings["mapping"] = CASES / case / settings["mapping"]
    return calculate(CASES / case / "book", **settings)


@pytest.mark.parametrize(("case", "run"), QUICK + SLOW)
def test_case_book(case, run):
    result = played(case, run)
    assert not result.stopped, result.error
    found = misses(result, case, run)
    assert not found, "\n".join(found)


def test_bad_input_stops_with_the_errors_that_quarantine_finds():
    stopped = played("bad_input", "uk_crr", on_error="stop")
    assert stopped.stopped
    errors = "select code, table_name, row_key, field_name from saccr_input_errors order by all"
    assert (
        stopped.sql(errors)
        == played("bad_input", "uk_crr", until=["saccr_input_gate"]).sql(errors)
        != []
    )
    assert not stopped.sql("from duckdb_columns() where table_name = 'saccr_totals'")
