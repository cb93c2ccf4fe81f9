"""Takes a book through the real models, in memory."""

import csv
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pytest
from duckdb import DuckDBPyConnection

from saccr.commands.init import STARTER_BOOK
from saccr.common.sql import fetch_dicts, identifier
from saccr.errors import InputErrors, SaccrError, WrongCall
from saccr.player import connect, play_book
from saccr.running.settings import Settings

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests" / "cases"
REPORTING_DATE = "2026-09-30"


@dataclass
class Result:
    """A relation is named without its schema, be it published or internal."""

    connection: DuckDBPyConnection
    error: SaccrError | None = None

    @property
    def stopped(self):
        return self.error is not None

    def rows(self, relation, **equal_filters):
        if self.error and not self.sql(f"from duckdb_columns() where table_name = '{relation}'"):
            raise AssertionError(f"The run stopped before {relation}. {self.error}")
        tests = [f"{identifier(column)} is not distinct from ?" for column in equal_filters]
        query = f"select * from {relation} where {' and '.join(tests) or 'true'}"
        return fetch_dicts(self.connection, query, *equal_filters.values())

    def one(self, relation, **equal_filters):
        rows = self.rows(relation, **equal_filters)
        assert len(rows) == 1, f"{len(rows)} rows of {relation} match {equal_filters}: {rows[:5]}"
        return rows[0]

    def sql(self, query):
        return self.connection.execute(query).fetchall()


def one_quick(first, *others):
    """Parameters that try a command on many runs. All but the first are marked slow."""
    rows = (each if isinstance(each, tuple) else (each,) for each in others)
    return [first, *(pytest.param(*row, marks=pytest.mark.slow) for row in rows)]


def write_book(folder, tables):
    """Write a CSV file per table, with every column that any row has. No rows, no file."""
    folder.mkdir(parents=True, exist_ok=True)
    for table, rows in tables.items():
        if rows:
            columns = list(dict.fromkeys(column for row in rows for column in row))
            with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, columns)
                writer.writeheader()
                writer.writerows(rows)
    return folder


def read_book(folder):
    """A folder of CSV files as a dict of table name -> rows, to edit and calculate."""
    tables = {}
    for path in sorted(folder.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            tables[path.stem] = list(csv.DictReader(file))
    return tables


def rules_in_force(regime, reporting_date):
    """The parameters that the models take on that day, at a tenth of the cost of a whole play."""
    result = calculate(STARTER_BOOK, ["saccr_rules"], regime=regime, reporting_date=reporting_date)
    return result.one("saccr_rules")


def calculate(book, until=(), **settings):
    """Play a folder, or a dict of table name -> rows. Settings are the vars without `saccr_`."""
    if isinstance(book, dict):
        with tempfile.TemporaryDirectory() as folder:
            return calculate(write_book(Path(folder), book), until, **settings)
    settings = Settings(**{"reporting_date": REPORTING_DATE, **settings})
    result = Result(connect(threads=1))  # The tests already have a process on each core.
    try:
        play_book(result.connection, Path(book), settings, until)
    except (InputErrors, WrongCall) as error:
        result.error = error
    result.sql("set search_path = 'saccr_result.main,saccr_result.main_saccr_work'")
    return result
