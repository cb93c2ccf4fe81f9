"""Calculates the touched counterparties as they are, and as they would be.

Either way leaves the tables `sides`, of exposures, and `findings_of_sides`.
"""

from collections.abc import Mapping
from importlib import import_module
from uuid import uuid4

from duckdb import DuckDBPyConnection

from saccr.common.sql import literal, select_rows
from saccr.errors import InputErrors
from saccr.player import Plan, play
from saccr.player.engine import CATALOG
from saccr.reading import InputQuery
from saccr.reading.book import FILE_COLUMNS, ORIGINS_MODEL
from saccr.reading.declarations import MODEL_PREFIX, Table, declared_tables
from saccr.what_if.additions import with_added_origins
from saccr.what_if.scope import without_removed

_RESULTS = ("saccr_exposures", "saccr_netting_sets", "saccr_diagnostics", "saccr_run")
_AFTER, _BEFORE = "touched_after", "touched_before"

_EXPOSURES = """
    select
        {is_before} as is_before,
        replace(exposures.exposure_reference, {mark}, '') as exposure_reference,
        replace(exposures.source_netting_set_id, {mark}, '') as netting_set_id,
        replace(exposures.counterparty_reference, {mark}, '') as counterparty_reference,
        sets.ead_basis,
        exposures.drawn_amount,
        exposures.rwa
    from {catalog}.main.saccr_exposures as exposures
    left join {catalog}.main.saccr_netting_sets as sets
        on exposures.source_netting_set_id = sets.netting_set_id
"""
_FINDINGS = """
    select
        {is_before} as is_before, code, row_key, regulatory_reference,
        replace(message, {mark}, '') as message
    from {catalog}.main.saccr_diagnostics
"""


def _after(table: Table) -> str:
    kept = without_removed(table.name, f"{CATALOG}.scope.{table.name}")
    return f"{kept} union all select * from {CATALOG}.added.{table.name}"


def _marked(table: Table, mark: str) -> str:
    ids = [name for name, column in table.columns.items() if column.type == "id"]
    marked = ", ".join(f"{mark} || {name} as {name}" for name in ids)
    return f"select * replace ({marked}) from scope.{table.name}"


def _with_tables(
    inputs: Mapping[str, InputQuery], tables: Mapping[str, str]
) -> dict[str, InputQuery]:
    known = inputs[f"{MODEL_PREFIX}faults"].sql
    faults = f"select * from ({known}) union all from {CATALOG}.added.faults"
    queries = {
        MODEL_PREFIX + name: InputQuery(sql, True)
        for name, sql in {**tables, "faults": faults}.items()
    }
    queries[ORIGINS_MODEL] = with_added_origins(inputs[ORIGINS_MODEL])
    # A what-if publishes nothing, so it need not wait for the files' hashes.
    files = InputQuery(select_rows(FILE_COLUMNS, []), True)
    return queries | {"saccr_settings": inputs["saccr_settings"], f"{MODEL_PREFIX}files": files}


def prepare(cursor: DuckDBPyConnection, plan: Plan) -> None:
    """What `play_together` needs and needs no book, for another core to do while that is read."""
    with cursor.execute(f"use {CATALOG}"):
        play(cursor, [step for step in plan.select(_RESULTS) if step.kind == "seed"], {})
    import_module("saccr.running.udfs")


def play_together(
    connection: DuckDBPyConnection, plan: Plan, inputs: Mapping[str, InputQuery]
) -> str:
    """For additions alone. Gives the catalog that holds the results.

    On so few rows the cost of a play is in planning its queries. So both sides are one book, in
    which the ids of the rows "before" carry a mark. Its errors are not fit to show.
    """
    mark = literal(f"~{uuid4().hex[:8]}~")
    both = {
        name: _after(table) + ("" if name == "fx_rates" else f" union all {_marked(table, mark)}")
        for name, table in declared_tables().items()
    }
    steps = [step for step in plan.select(_RESULTS) if step.kind != "seed"]
    play(connection, steps, _with_tables(inputs, both))
    for name, query, text in (
        ("sides", _EXPOSURES, "exposures.exposure_reference"),
        ("findings_of_sides", _FINDINGS, "message"),
    ):
        rows = query.format(catalog=CATALOG, mark=mark, is_before=f"contains({text}, {mark})")
        connection.execute(f"create table {name} as {rows}")
    return CATALOG


def play_apart(
    connection: DuckDBPyConnection,
    plan: Plan,
    inputs: Mapping[str, InputQuery],
    is_edited: bool = False,
) -> str:
    """Gives the catalog that holds the results "after".

    An amended row may contradict its old self, as in a name's rating, so each side is a book.
    """
    tables = declared_tables()
    after = _with_tables(inputs, {name: _after(table) for name, table in tables.items()})
    before = _with_tables(inputs, {name: f"from {CATALOG}.scope.{name}" for name in tables})
    before[ORIGINS_MODEL] = inputs[ORIGINS_MODEL]
    for catalog, book in ((_AFTER, after), (_BEFORE, before)):
        # An error leaves this catalog in use, where the caller finds saccr_input_errors.
        connection.execute(f"attach ':memory:' as {catalog}; use {catalog}")
        try:
            play(connection, plan.select(_RESULTS), book)
        except InputErrors as failure:
            if is_edited:
                side = "With" if catalog == _AFTER else "Without"
                failure.args = (
                    str(failure).replace("The book", f"{side} the changes, the book", 1),
                )
            raise
    connection.execute(f"use {CATALOG}")
    errors = f"from {_AFTER}.main.saccr_input_errors"
    connection.execute(f"create or replace table saccr_input_errors as {errors}")
    for name, query in (("sides", _EXPOSURES), ("findings_of_sides", _FINDINGS)):
        rows = " union all ".join(
            query.format(catalog=catalog, mark="''", is_before=catalog == _BEFORE)
            for catalog in (_AFTER, _BEFORE)
        )
        connection.execute(f"create table {name} as {rows}")
    return _AFTER
