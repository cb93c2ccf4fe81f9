"""Calculates the touched counterparties with and without the additions.

On so few rows the cost of a play is in planning its queries. So both are calculated in one
play, as one book in which the ids of the rows "before" carry a mark.
"""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any
from uuid import uuid4

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, literal, select_rows
from saccr.errors import InputErrors, WrongCall
from saccr.player import INPUT_GATE, Plan, book_inputs, load_plan, play
from saccr.player.play import CATALOG
from saccr.reading import InputQuery
from saccr.reading.book import FILE_COLUMNS, ORIGINS_MODEL
from saccr.reading.declarations import MODEL_PREFIX, Table, declared_tables
from saccr.results.layouts import WORK
from saccr.results.measures import MeasureChanges
from saccr.running.settings import Settings
from saccr.what_if.additions import ADDABLE, load_additions, with_added_origins
from saccr.what_if.measures import change_in_measures
from saccr.what_if.scope import copy_scope

Row = dict[str, Any]

_RESULTS = ("saccr_exposures", "saccr_netting_sets", "saccr_diagnostics", "saccr_run")

_FIGURES = """
    coalesce(sum(drawn_amount) filter (is_before), 0) as ead_before,
    coalesce(sum(drawn_amount) filter (not is_before), 0) as ead_after,
    ead_after - ead_before as ead_change,
    coalesce(sum(rwa) filter (is_before), 0) as rwa_before,
    coalesce(sum(rwa) filter (not is_before), 0) as rwa_after,
    rwa_after - rwa_before as rwa_change
"""
_SIDES = """
    create table sides as
    select
        contains(exposures.exposure_reference, $1) as is_before,
        replace(exposures.exposure_reference, $1, '') as exposure_reference,
        replace(exposures.source_netting_set_id, $1, '') as netting_set_id,
        replace(exposures.counterparty_reference, $1, '') as counterparty_reference,
        sets.ead_basis,
        exposures.drawn_amount,
        exposures.rwa
    from saccr_exposures as exposures
    left join saccr_netting_sets as sets on exposures.source_netting_set_id = sets.netting_set_id
"""
_DEALT_IN = (
    "select netting_set_id from added.trades union select netting_set_id from added.collateral"
)
# The two sides add up their trades in different orders, so the last digits may differ.
_EXPOSURES = f"""
    create table changed as
    select
        exposure_reference,
        netting_set_id,
        counterparty_reference,
        max(ead_basis) filter (is_before) as basis_before,
        max(ead_basis) filter (not is_before) as basis_after,
        {_FIGURES}
    from sides
    group by exposure_reference, netting_set_id, counterparty_reference
    having count(*) = 1
        or netting_set_id in ({_DEALT_IN})
        or abs(ead_change) > 1e-11 * ead_before
        or abs(rwa_change) > 1e-11 * rwa_before
"""
_TOUCHED = "from sides semi join changed using (counterparty_reference)"
_NEW_FINDINGS = """
    select code, regulatory_reference, message
    from saccr_diagnostics
    where not contains(message, $1) and row_key is not null
    except
    select code, regulatory_reference, replace(message, $1, '')
    from saccr_diagnostics where contains(message, $1)
    union
    select code, regulatory_reference, message from saccr_diagnostics
    where code in (select code from added.faults)
        and exists (select 1 from added.faults where contains(message, detail))
    order by code, message
"""
_LEFT_OUT = f"""
    select row_key as netting_set_id, legal_entity, reason
    from {WORK}.saccr_bookings
    where table_name = 'netting_sets' and reason is not null and row_key in (
        select set_id from added.placed union select netting_set_id from added.collateral
    )
    order by all
"""


@dataclass(frozen=True)
class Change:
    """`totals` are those of the counterparties listed; no other's EAD or RWA moves.

    `measures` are of the whole book, and empty unless the settings ask for one.
    `left_out` lists the netting sets dealt in that the scope of legal entities leaves out.
    """

    run: Row
    new_trade_count: int
    totals: Row
    counterparties: list[Row]
    exposures: list[Row]
    findings: list[Row]
    measures: MeasureChanges
    left_out: list[Row]


def _after(table: Table) -> str:
    added = f" union all select * from added.{table.name}" if table.name in ADDABLE else ""
    return f"select * from scope.{table.name}{added}"


def _before(table: Table, mark: str) -> str:
    ids = [name for name, column in table.columns.items() if column.type == "id"]
    marked = ", ".join(f"{literal(mark)} || {name} as {name}" for name in ids)
    return f"select * replace ({marked}) from scope.{table.name}"


def _with_tables(
    inputs: Mapping[str, InputQuery], tables: Mapping[str, str]
) -> dict[str, InputQuery]:
    faults = f"select * from ({inputs[f'{MODEL_PREFIX}faults'].sql}) union all from added.faults"
    queries = {
        MODEL_PREFIX + name: InputQuery(sql, True)
        for name, sql in {**tables, "faults": faults}.items()
    }
    queries[ORIGINS_MODEL] = with_added_origins(inputs[ORIGINS_MODEL])
    # A what-if publishes nothing, so it need not wait for the files' hashes.
    files = InputQuery(select_rows(FILE_COLUMNS, []), True)
    return queries | {"saccr_settings": inputs["saccr_settings"], f"{MODEL_PREFIX}files": files}


def _prepare(cursor: DuckDBPyConnection, plan: Plan) -> None:
    """What needs no book, for another core to do while the book is read."""
    with cursor.execute(f"use {CATALOG}"):
        play(cursor, [step for step in plan.select(_RESULTS) if step.kind == "seed"], {})
    import_module("saccr.running.udfs")


def _play(
    connection: DuckDBPyConnection, plan: Plan, inputs: Mapping[str, InputQuery], mark: str
) -> None:
    tables = declared_tables()
    after = {name: _after(table) for name, table in tables.items()}
    both = {
        name: sql if name == "fx_rates" else f"{sql} union all {_before(tables[name], mark)}"
        for name, sql in after.items()
    }
    try:
        steps = [step for step in plan.select(_RESULTS) if step.kind != "seed"]
        play(connection, steps, _with_tables(inputs, both))
    except InputErrors:
        # Check each side alone, so that the errors come once and under the user's own ids.
        before = {name: f"select * from scope.{name}" for name in tables}
        for side in (after, before):
            for schema in {step.schema for step in plan.select([INPUT_GATE])} - {"main"}:
                connection.execute(f"drop schema if exists {CATALOG}.{schema} cascade")
            connection.execute("drop table if exists saccr_input_errors")
            play(connection, plan.select([INPUT_GATE]), _with_tables(inputs, side))
        raise


def what_if(
    connection: DuckDBPyConnection, plan: Plan, book: Path, additions: Path, settings: Settings
) -> Change:
    """On a new connection. Raises InputErrors if the touched part, with the additions, has any."""
    mark = f"~{uuid4().hex[:8]}~"
    options = settings.read_options()
    if faults := options.faults():
        raise WrongCall(faults[0].detail)
    with ThreadPoolExecutor(1) as background:
        prepared = background.submit(_prepare, connection.cursor(), plan)
        load_additions(connection, additions, options)
        with book_inputs(plan, book, settings) as inputs:
            copy_scope(connection, plan, inputs)
            prepared.result()
            _play(connection, plan, inputs, mark)
            findings = fetch_dicts(connection, _NEW_FINDINGS, mark)
            left_out = fetch_dicts(connection, _LEFT_OUT)
            measures = MeasureChanges([], {})
            if settings.measures():
                whole = load_plan(settings.measures())
                measures, warnings = change_in_measures(connection, whole, inputs)
                findings += [warning for warning in warnings if warning not in findings]
    connection.execute(_SIDES, [mark]).execute(_EXPOSURES)
    order = "order by abs(rwa_change) desc, abs(ead_change) desc, 1"
    by_counterparty = f"select counterparty_reference, {_FIGURES} {_TOUCHED} group by 1 {order}"
    [(count,)] = connection.execute("select count(distinct trade_id) from added.trades").fetchall()
    return Change(
        fetch_dicts(
            connection, "select reporting_date, regime, method, reporting_currency from saccr_run"
        )[0],
        count,
        fetch_dicts(connection, f"select {_FIGURES} {_TOUCHED}")[0],
        fetch_dicts(connection, by_counterparty),
        fetch_dicts(connection, f"select * from changed {order}"),
        findings,
        measures,
        left_out,
    )
