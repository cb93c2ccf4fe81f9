"""Runs saccr and dbt as a user would, and compares the result files that they write."""

import json
import os
import subprocess
import sys

import duckdb
import pytest

from saccr.results.opening import published_relations
from support import REPORTING_DATE, ROOT

EXAMPLE_BOOK = ROOT / "examples" / "book"
SACCR = [sys.executable, "-m", "saccr"]


def run_arguments(book, out, *flags):
    return ["run", str(book), "--date", REPORTING_DATE, "--out", str(out), *map(str, flags)]


def call(*command, **options):
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def dbt_build(folder, database, project=ROOT, **settings):
    """Build this project while standing in `folder`, which also takes dbt's own files."""
    given = {f"saccr_{name}": value for name, value in settings.items()}
    return call(
        *(sys.executable, "-m", "dbt.cli.main", "build", "--vars", json.dumps(given)),
        *("--project-dir", project, "--profiles-dir", project),
        *("--target-path", folder / "target", "--log-path", folder / "logs"),
        cwd=folder,
        env=os.environ | {"SACCR_DATABASE": str(database)},
    )


def published(file, with_identity=False):
    """Each published relation's columns and sorted rows, as a client with no UDFs sees them."""
    with duckdb.connect(file, read_only=True) as client:
        [(catalog,)] = client.sql("select current_database()").fetchall()
        tables = {}
        for name in published_relations(client, catalog):
            relation = client.table(name)
            if name == "saccr_run" and not with_identity:
                relation = relation.select("columns(lambda c: c not in ('run_id', 'run_at'))")
            exact = [f'"{c}"' for c, t in columns_of(relation) if t != "DOUBLE"]
            rounded = [f'round("{c}", 3)' for c, t in columns_of(relation) if t == "DOUBLE"]
            rows = relation.order(", ".join(exact + rounded)).fetchall()
            tables[name] = (columns_of(relation), rows)
        return tables


def columns_of(relation):
    return list(zip(relation.columns, map(str, relation.types), strict=True))


def nearly(value):
    """Sums taken in another order may differ in their last digits."""
    return pytest.approx(value, rel=1e-9, abs=1e-6) if isinstance(value, float) else value


def assert_same_results(actual, expected):
    assert actual.keys() == expected.keys()
    for name, (columns, rows) in expected.items():
        assert actual[name][0] == columns, name
        for actual_row, row in zip(actual[name][1], rows, strict=True):
            assert actual_row == tuple(map(nearly, row)), name
