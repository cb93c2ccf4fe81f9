"""Adds a run to the history of a file that nobody else sees, as macros/publishing does in dbt."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from saccr.common.sql import identifier
from saccr.player.plan import Step
from saccr.results.layouts import HISTORY, ROWS, RUNS, WORK


def _table(name: str) -> str:
    return f"{WORK}.{identifier(name + ROWS)}"


def _kept(connection: DuckDBPyConnection) -> list[str]:
    """The history relations that have a table, those of measures now switched off too."""
    tables = connection.execute(
        "select table_name from duckdb_tables() "
        "where database_name = current_database() and schema_name = ? and ends_with(table_name, ?)",
        [WORK, HISTORY + ROWS],
    )
    return [name.removesuffix(ROWS) for (name,) in tables.fetchall()]


def history_steps(steps: Sequence[Step]) -> list[Step]:
    return [step for step in steps if step.name.endswith(HISTORY)]


def drop_all_but_history(connection: DuckDBPyConnection) -> None:
    """Make the last result file, or a copy of it, ready for a new run."""
    kept = _kept(connection)
    spared = {(WORK, name + ROWS) for name in kept} | {("main", name) for name in kept}
    relations = connection.execute(
        "select table_schema, table_name, if(table_type = 'VIEW', 'view', 'table') "
        "from information_schema.tables where table_catalog = current_database()"
    )
    drops = [
        f"drop {kind} {identifier(schema)}.{identifier(name)} cascade"
        for schema, name, kind in relations.fetchall()
        if (schema, name) not in spared
    ]
    if drops:
        connection.execute("; ".join(drops))


def _make_room(connection: DuckDBPyConnection, table: str, source: str) -> None:
    """Earlier runs have null in a column that an upgrade adds. No column is ever dropped."""
    connection.execute(
        f"create table if not exists {table} as select 0 as run_number, * from {source} limit 0"
    )
    present = {name for name, *_ in connection.execute(f"describe {table}").fetchall()}
    for name, kind, *_ in connection.execute(f"describe {source}").fetchall():
        if name not in present:
            connection.execute(f"alter table {table} add column {identifier(name)} {kind}")


def add_to_history(connection: DuckDBPyConnection, steps: Sequence[Step]) -> None:
    # The history lasts, so it alone is worth compressing.
    connection.execute("reset disabled_compression_methods")
    sources = {step.name: identifier(step.name.removesuffix(HISTORY)) for step in steps}
    for name, source in sources.items():
        _make_room(connection, _table(name), source)
    runs = _table(RUNS)
    [(number,)] = connection.execute(
        f"select coalesce(max(run_number), 0) + 1 from {runs}"
    ).fetchall()
    for step in steps:
        connection.execute(
            f"insert into {_table(step.name)} by name "
            f"select {number} as run_number, * from {sources[step.name]}"
        )
        connection.execute(f"create or replace view {step.relation} as\n{step.sql}")
    replaced = f"select run_number from {runs} anti join {RUNS} using (run_id)"
    for (old,) in connection.execute(replaced).fetchall():
        for name in _kept(connection):
            connection.execute(f"delete from {_table(name)} where run_number = {old}")
