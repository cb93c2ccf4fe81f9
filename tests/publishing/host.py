"""A host project with saccr as its package, and two nights' books to run through it."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import duckdb
import yaml

import saccr
from processes import EXAMPLE_BOOK, assert_same_results, published
from support import ROOT, read_book, write_book

PACKAGE = ("dbt_project.yml", "macros", "models", "seeds", "tests/guards")
TABLES = tuple(path.stem for path in EXAMPLE_BOOK.glob("*.csv"))
NIGHTS = {
    "first": {"saccr_reporting_date": "2026-09-30", "saccr_regime": "uk_crr"},
    "second": {"saccr_reporting_date": "2026-10-31", "saccr_regime": "eu_crr3"},
}


def copy_package(source, target):
    for name in PACKAGE:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        copy = shutil.copytree if (source / name).is_dir() else shutil.copy
        copy(source / name, target / name)


def write_nights(folder):
    """The second night has larger trades, and its sets and trades in another order."""
    book = read_book(EXAMPLE_BOOK)
    write_book(folder / "first", book)
    for table in ("netting_sets", "trades"):
        book[table].reverse()
    for trade in book["trades"]:
        trade["notional"] = trade["notional"] and 2 * float(trade["notional"])
    write_book(folder / "second", book)
    book["trades"][0]["mtm_value"] = "twelve"
    write_book(folder / "faulty", book)


def figures(file):
    """What a run publishes, less what tells a book of files from a host's models."""
    tables = published(file)
    columns, rows = tables["saccr_run"]
    tables["saccr_run"] = columns[:4], [row[:4] for row in rows]
    del tables["saccr_inputs"], tables["saccr_input_errors"], tables["saccr_diagnostics"]
    return tables


def played(books, night):
    """The figures of a night, by way of `saccr run`."""
    file = books / f"{night}.duckdb"
    if not file.exists():
        given = NIGHTS[night]
        date, regime = given["saccr_reporting_date"], given["saccr_regime"]
        saccr.run(books / night, date=date, regime=regime, out=file)
    return figures(file)


@dataclass
class Host:
    folder: Path
    books: Path
    tables: tuple = TABLES

    @property
    def warehouse(self):
        return self.folder / "warehouse.duckdb"

    @property
    def package(self):
        return self.folder / "dbt_packages" / "saccr"

    def create(self):
        copy_package(ROOT, self.package)
        outputs = {
            name: {"type": "duckdb", "path": "warehouse.duckdb", "schema": schema, "threads": 2}
            for name, schema in [("prod", "main"), ("dev", "dev")]
        }
        self.write("profiles.yml", yaml.dump({"bank": {"target": "prod", "outputs": outputs}}))
        self.write("packages.yml", yaml.dump({"packages": [{"local": "dbt_packages/saccr"}]}))
        for table in self.tables:
            self.write(
                f"models/my_{table}.sql",
                "{{ config(materialized='table') }}\n"
                f"select * from read_csv('book/{table}.csv')",
            )
        self.write("models/my_model.sql", "select * from {{ ref('saccr_counterparties') }}")
        self.configure()
        return self

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def configure(self, **settings):
        flags = {
            "send_anonymous_usage_stats": False,
            "require_ref_searches_node_package_before_root": True,
        }
        tables = {table: f"my_{table}" for table in self.tables}
        project = {"name": "bank", "profile": "bank", "flags": flags}
        project["vars"] = {"saccr_tables": tables}
        self.write("dbt_project.yml", yaml.dump(project | settings))

    def receive(self, book):
        shutil.copytree(self.books / book, self.folder / "book", dirs_exist_ok=True)

    def start(self, *command, night="second", **given):
        given = json.dumps(NIGHTS[night] | given)
        return subprocess.Popen(
            [sys.executable, "-m", "dbt.cli.main", *command, "--vars", given, "--no-use-colors"],
            cwd=self.folder,
            env={k: v for k, v in os.environ.items() if not k.startswith("DBT_")},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def succeeds(self, *command, **options):
        with self.start(*command, **options) as dbt:
            said = dbt.communicate(timeout=300)[0]
        assert dbt.returncode == 0, said[-4000:]
        return said

    def fails(self, *command, **options):
        """Also holds that the command left every published row as it was."""
        before = self.whole_state()
        with self.start(*command, **options) as dbt:
            said = dbt.communicate(timeout=300)[0]
        assert dbt.returncode == 1, said[-4000:]
        assert "Counterparty risk at" not in said
        assert_same_results(self.whole_state(), before)
        return " ".join(said.split())

    def is_killed_at(self, line, *command, **options):
        with self.start(*command, **options) as dbt:
            assert any(line in said for said in dbt.stdout)
            dbt.kill()

    def whole_state(self):
        tables = published(self.warehouse, with_identity=True)
        del tables["saccr_input_errors"]
        return tables

    def shows(self, night):
        assert_same_results(figures(self.warehouse), played(self.books, night))

    def sql(self, query):
        with duckdb.connect(self.warehouse, read_only=True) as connection:
            return connection.execute(query).fetchall()
