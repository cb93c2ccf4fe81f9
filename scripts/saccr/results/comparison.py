"""Runs models/18_comparison on two runs, or on one and another system's EADs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.errors import InputErrors, WrongCall
from saccr.player import Plan
from saccr.reading import ReadOptions
from saccr.reading.declarations import Column, Table
from saccr.reading.faults import UNKNOWN_COLUMN
from saccr.reading.loose import read_file
from saccr.results.history import Series, list_runs, pick_run, show_past_run
from saccr.results.measures import MeasureChanges, compare_measures
from saccr.results.opening import attach_run

Row = dict[str, Any]

_ERRORS_PRINTED = 20
_OTHER_EADS = Table(
    "eads",
    "Another system's exposure values.",
    required=True,
    columns={
        "netting_set_id": Column("netting_set_id", "The netting set.", "id", required=True),
        "ead": Column(
            "ead", "Its exposure value, in the reporting currency.", "number", required=True
        ),
    },
)
_FAULTY_ROWS = """
    select * from (
        select
            source_line,
            case
                when netting_set_id is null then 'netting_set_id: found a blank; expected an id.'
                when ead is null or not isfinite(ead) or ead < 0 then
                    'ead: found '
                    || coalesce('"' || coalesce(ead__text, ead::varchar) || '"', 'a blank')
                    || '; expected a number, 0 or more.'
                when count(*) over (partition by netting_set_id) > 1 then
                    'netting_set_id: found "' || netting_set_id
                    || '" more than once; expected one row for each set.'
            end as problem
        from second_run.other_eads
    )
    where problem is not null
    order by source_line
"""


@dataclass(frozen=True)
class Comparison:
    """`totals` has the sum of each amount in `exposures`, which lists those that changed.

    The history holds no trades, so `trade_counts` is empty for two of its runs.
    """

    first: Row
    second: Row
    totals: Row
    exposures: list[Row]
    trade_counts: dict[str, int]
    trades: list[Row]
    measures: MeasureChanges


@dataclass(frozen=True)
class Reconciliation:
    run: Row
    tolerance: Row
    totals: Row
    counts: dict[str, int]
    breaks: list[Row]


def _run(connection: DuckDBPyConnection, alias: str) -> Row:
    [run] = fetch_dicts(connection, f"from {alias}.saccr_run")
    names = ("reporting_date", "regime", "method", "reporting_currency", "is_complete")
    # Format 1 has neither of the last two.
    since = {"legal_entities": run.get("legal_entities", "all"), "run_id": run.get("run_id")}
    return {name: run[name] for name in names} | since


def _counts(connection: DuckDBPyConnection, model: str, *statuses: str) -> dict[str, int]:
    found = connection.execute(f"select status, count(*) from {model} group by status").fetchall()
    return dict.fromkeys(statuses, 0) | dict(found)


def compare_runs(
    connection: DuckDBPyConnection,
    plan: Plan,
    first: Path,
    second: Path,
    schemas: tuple[str | None, str | None] = (None, None),
) -> Comparison:
    attach_run(connection, first, "first_run", schemas[0])
    attach_run(connection, second, "second_run", schemas[1])
    found = _compare_exposures(connection, plan)
    connection.execute(
        f"create table saccr_trade_changes as\n{plan.steps['saccr_trade_changes'].sql}"
    )
    return replace(
        found,
        trade_counts=_counts(
            connection, "saccr_trade_changes", "new", "gone", "moved", "quarantined"
        ),
        trades=fetch_dicts(connection, "from saccr_trade_changes order by status, trade_id, kind"),
    )


def compare_past_runs(
    connection: DuckDBPyConnection,
    plan: Plan,
    file: Path,
    names: Sequence[str],
    series: Series,
    schema: str | None = None,
) -> Comparison:
    attach_run(connection, file, "run", schema)
    runs = list(filter(series.holds, list_runs(connection)))
    for name, alias in zip(names, ("first_run", "second_run"), strict=True):
        show_past_run(connection, "run", pick_run(runs, name), alias)
    return _compare_exposures(connection, plan)


def _compare_exposures(connection: DuckDBPyConnection, plan: Plan) -> Comparison:
    runs = _run(connection, "first_run"), _run(connection, "second_run")
    if len(currencies := dict.fromkeys(run["reporting_currency"] for run in runs)) > 1:
        raise WrongCall(
            f"The runs are in {' and '.join(currencies)}. Run both with the same --currency."
        )
    connection.execute(f"create table saccr_changes as\n{plan.steps['saccr_changes'].sql}")
    amounts = "columns('^(first_|second_)?(ead|rwa)')"
    # Two runs may add up the same trades in different orders, so the last digits may differ.
    exposures = (
        "select * from saccr_changes where presence <> 'both' or first_basis <> second_basis "
        "or greatest(*columns('^ead_from')) > 1e-11 * first_ead "
        "or least(*columns('^ead_from')) < -1e-11 * first_ead "
        "or abs(rwa_from_risk_weight) > 1e-11 * first_rwa "
        "order by abs(rwa_change) desc, abs(ead_change) desc, exposure_reference"
    )
    return Comparison(
        *runs,
        fetch_dicts(connection, f"select coalesce(sum({amounts}), 0) from saccr_changes")[0],
        fetch_dicts(connection, exposures),
        trade_counts={},
        trades=[],
        measures=compare_measures(connection, "first_run", "second_run"),
    )


def _load_other(connection: DuckDBPyConnection, file: Path, options: ReadOptions) -> None:
    if not file.is_file():
        raise WrongCall(f"There is no file {file}.")
    if faults := options.faults():
        raise WrongCall(faults[0].detail)
    with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
        read = read_file(_OTHER_EADS, file, options, Path(scratch))
        connection.execute(f"create table second_run.other_eads as {read.sql}")
    problems = [fault.detail for fault in read.faults if fault.code != UNKNOWN_COLUMN]
    problems += [
        f"{file.name}, row {line}, {problem}"
        for line, problem in connection.execute(_FAULTY_ROWS).fetchall()
    ]
    if problems:
        lines = [f"{file} has {len(problems):,} error(s).", *problems[:_ERRORS_PRINTED]]
        raise InputErrors(
            "\n  ".join(lines), [{"message": text} for text in problems], len(problems)
        )


def reconcile(
    connection: DuckDBPyConnection,
    plan: Plan,
    result: Path,
    other: Path,
    options: ReadOptions,
    amount: float,
    share: float,
    schema: str | None = None,
) -> Reconciliation:
    """A difference is a break if it is above both `amount` and `share` of the other figure."""
    attach_run(connection, result, "first_run", schema)
    connection.execute("attach ':memory:' as second_run")
    _load_other(connection, other, options)
    connection.execute(
        "create table second_run.tolerance as select ? as amount, ? as share", [amount, share]
    )
    sql = plan.steps["saccr_reconciliation"].sql
    connection.execute(f"create table saccr_reconciliation as\n{sql}")
    amounts = "columns(['ead', 'other_ead', 'difference'])"
    totals = f"select coalesce(sum({amounts}), 0) from saccr_reconciliation"
    breaks = (
        "select * from saccr_reconciliation where status <> 'agrees' "
        "order by abs(difference) desc, netting_set_id"
    )
    return Reconciliation(
        _run(connection, "first_run"),
        {"amount": amount, "share": share},
        fetch_dicts(connection, totals)[0],
        _counts(connection, "saccr_reconciliation", "agrees", "differs", "only_here", "only_there"),
        fetch_dicts(connection, breaks),
    )
