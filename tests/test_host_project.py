"""saccr as a dbt package: installed from a git URL into a copy of examples/host_project."""

import json
import os
import shutil
import subprocess
import sys

import duckdb
import pytest

from support import ROOT

pytestmark = pytest.mark.slow

PACKAGE = ("dbt_project.yml", "macros", "models", "seeds", "tests", "examples")
DATE = "saccr_reporting_date: 2026-09-30"


def copy(source, target):
    leftovers = shutil.ignore_patterns("target", "dbt_packages", "package-lock.yml", "*.duckdb")
    if source.is_dir():
        shutil.copytree(source, target, ignore=leftovers)
    else:
        shutil.copy(source, target)


class Host:
    def __init__(self, folder, package):
        self.folder = folder
        self.environment = {**os.environ, "SACCR_GIT_URL": package.as_uri()}
        self.environment = {k: v for k, v in self.environment.items() if not k.startswith("DBT_")}

    def dbt(self, *arguments):
        command = [sys.executable, "-m", "dbt.cli.main", *arguments]
        return subprocess.run(
            command, cwd=self.folder, env=self.environment, capture_output=True, text=True
        )

    def sql(self, query):
        with duckdb.connect(self.folder / "warehouse.duckdb", read_only=True) as connection:
            return connection.execute(query).fetchall()


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    package = tmp_path_factory.mktemp("package")
    for name in PACKAGE:
        copy(ROOT / name, package / name)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Package"]):
        subprocess.run([*git, *arguments], cwd=package, check=True, capture_output=True)

    host = Host(tmp_path_factory.mktemp("host") / "bank", package)
    copy(ROOT / "examples" / "host_project", host.folder)
    for arguments in (["deps"], ["build", "--warn-error", "--vars", DATE]):
        done = host.dbt(*arguments)
        assert done.returncode == 0, done.stdout + done.stderr
    host.manifest = json.loads((host.folder / "target" / "manifest.json").read_bytes())
    return host


def test_the_hosts_deals_give_basels_first_example(host):
    # BCBS 279, Annex 4a, example 1: an EAD of 569 thousand.
    assert host.sql("select client_no, round(ead / 1000) from client_exposures") == [(501, 569)]
    assert host.sql("select trade_id from saccr_trades order by 1") == [
        ("1001",),
        ("1002",),
        ("1003",),
    ]


def test_the_lineage_runs_from_the_hosts_sources_to_its_ead(host):
    found, waiting = set(), ["model.saccr.saccr_totals"]
    while waiting:
        parents = set(host.manifest["parent_map"][waiting.pop()]) - found
        found |= parents
        waiting += parents
    assert {"seed.bank.swap_desk_deals", "seed.bank.legal_agreements", "seed.bank.clients"} <= found


def test_faults_in_a_hosts_model_stop_the_build_and_keep_the_last_results(host):
    model = host.folder / "models" / "ccr_trades.sql"
    model.write_text(model.read_text().replace("as currency,", "as curency,"))
    done = host.dbt("build", "--vars", DATE)

    assert done.returncode != 0
    assert "ccr_trades has no column currency" in done.stdout
    faults = host.sql("select code, expected_value from main_saccr_work.saccr_book_faults")
    assert sorted(faults) == [("CCR102", "currency"), ("CCR104", "currency")]
    assert host.sql("select round(ead / 1000) from saccr_totals") == [(569,)]


def test_a_host_never_reads_the_example_book(host):
    done = host.dbt("run", "--select", "saccr.01_inputs", "--vars", "saccr_tables: {}")

    assert done.returncode == 0, done.stdout
    assert host.sql("select count(*) from main_saccr_work.saccr_book_trades") == [(0,)]
    assert host.sql("select code from main_saccr_work.saccr_book_faults") == [("CCR100",)]
    assert host.sql("select book, reporting_date from main_saccr_work.saccr_settings") == [
        (None, None)
    ]
