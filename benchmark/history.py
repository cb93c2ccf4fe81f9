"""Gives a result file a long history by SQL, which is far quicker than running each night."""

from pathlib import Path

import duckdb

_ROWS = "select schema_name || '.' || table_name from duckdb_tables() where table_name like ?"


def repeat_run(file: Path, runs: int) -> None:
    """Copy the one run in the file's history to earlier days, until it has so many, and move it
    a day back too, so that the next run adds to them and replaces none."""
    with duckdb.connect(file) as connection:
        [(ledger,)] = connection.execute(_ROWS, ["saccr_run_history__rows"]).fetchall()
        for (table,) in connection.execute(_ROWS, ["%_history__rows"]).fetchall():
            connection.execute(f"create or replace temporary table one_run as from {table}")
            for number in range(2, runs + 1):
                connection.execute(
                    f"insert into {table} select * replace ({number} as run_number) from one_run"
                )
        connection.execute(
            f"update {ledger} set run_id = uuid(), "
            f"reporting_date = reporting_date - ({runs + 1} - run_number)"
        )


def count_runs(file: Path) -> int:
    """The runs of the history that have netting sets."""
    with duckdb.connect(file, read_only=True) as connection:
        query = "select count(distinct run_id) from saccr_netting_sets_history"
        return int(connection.execute(query).fetchall()[0][0])
