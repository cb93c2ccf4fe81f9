"""Runs dbt on the shipped spark target. Builds share this process, and so one JVM."""

import json
import math
from dataclasses import dataclass
from pathlib import Path

import yaml

from support import REPORTING_DATE, ROOT

HEADLINES = ("ead", "ead_ccr", "drawn_amount", "rwa", "rwa_standardised", "rwa_floored")

# On a small book, compiling Java and planning each stage anew take most of the time.
FOR_SMALL_BOOKS = {
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.autoBroadcastJoinThreshold": "-1",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.shuffle.partitions": "1",
}


def write_profile(folder, spark_settings, **fields):
    """The shipped profile, with changes to its spark target."""
    profiles = yaml.safe_load((ROOT / "profiles.yml").read_text())
    target = profiles["saccr"]["outputs"]["spark"]
    target |= fields
    target["server_side_parameters"] |= spark_settings
    folder.mkdir(exist_ok=True)
    (folder / "profiles.yml").write_text(yaml.safe_dump(profiles))
    return folder


@dataclass
class Warehouse:
    folder: Path

    @property
    def session(self):
        from pyspark.sql import SparkSession

        return SparkSession.builder.getOrCreate()

    def dbt(self, *command, project=ROOT, profiles=ROOT, **settings):
        """The messages of the nodes that failed, by name."""
        from dbt.cli.main import dbtRunner

        settings = {"reporting_date": REPORTING_DATE, **settings}
        given = json.dumps({f"saccr_{name}": v for name, v in settings.items()}, default=str)
        outcome = dbtRunner().invoke(
            [
                *(*command, "--target", "spark", "--vars", given),
                *("--project-dir", str(project), "--profiles-dir", str(profiles)),
                *("--target-path", str(self.folder / "target"), "--log-path", str(self.folder)),
                "--no-write-json",
            ]
        )
        if outcome.exception:
            raise outcome.exception
        results = getattr(outcome.result, "results", [])
        return {row.node.name: row.message for row in results if row.status in ("error", "fail")}

    def rows(self, relation):
        return [row.asDict() for row in self.session.table(relation).collect()]

    def names(self, schema, pattern):
        tables = self.session.sql(f"show tables in {schema} like '{pattern}'").collect()
        return {table.tableName for table in tables}

    def published(self, schema="main"):
        """The relations of the last run, and so not the history."""
        names = self.names(schema, "saccr_*") - self.names(schema, "*_history")
        return without_identity({name: self.rows(f"{schema}.{name}") for name in names})

    def history(self):
        """The kept rows, by the relation that they were taken from."""
        names = self.names("main", "saccr_*_history")
        return {name.removesuffix("_history"): self.rows(f"main.{name}") for name in names}


def without_identity(tables):
    for row in tables.get("saccr_run", []):
        assert row.pop("run_id")
        assert row.pop("run_at")
    return tables


def published_by_duckdb(result):
    names = result.sql(
        "select table_name from information_schema.tables "
        "where table_catalog = 'saccr_result' and table_schema = 'main'"
    )
    tables = {name: result.rows(name) for (name,) in names}
    # Only the file reader takes fingerprints.
    for row in tables.get("saccr_inputs", []):
        row["sha256"] = None
    return without_identity(tables)


def in_order(rows):
    def key(row):
        exact = [str(value) for value in row.values() if not isinstance(value, float)]
        return exact, [value for value in row.values() if isinstance(value, float)]

    return sorted(rows, key=key)


def agree(column, actual, expected):
    if type(actual) is type(expected) is float:
        # Amounts that cancel leave dust, which depends on the order of the sum.
        dust = 1e-9 if column in HEADLINES else 1e-6
        return math.isclose(actual, expected, rel_tol=1e-9, abs_tol=dust)
    return type(actual) is type(expected) and actual == expected


def differences(actual_rows, expected_rows):
    """(column, actual, expected, row) wherever two relations differ in a value or its type."""
    assert len(actual_rows) == len(expected_rows)
    found = []
    for actual, expected in zip(in_order(actual_rows), in_order(expected_rows), strict=True):
        assert list(actual) == list(expected)
        for column, value in expected.items():
            if not agree(column, actual[column], value):
                found.append((column, actual[column], value, list(expected.values())[:4]))
    return found


def assert_same(actual, expected):
    assert sorted(actual) == sorted(expected)
    found = {name: differences(actual[name], rows)[:5] for name, rows in expected.items()}
    assert {name: first for name, first in found.items() if first} == {}
