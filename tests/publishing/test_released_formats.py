"""What each earlier release stored opens, and upgrades in place. Those releases come from git."""

import csv
import io
import json
import os
import shutil
import subprocess
import tarfile

import pytest

from processes import SACCR, call, published
from publishing.host import Host, copy_package
from support import ROOT

pytestmark = pytest.mark.slow

EAD = {"7fdbba6": 65_109_400.65, "66ce1f1": 65_132_376.96}
"""Of the example book, as the releases of format 1 and format 2 published it."""


@pytest.fixture(scope="module", params=EAD)
def commit(request):
    return request.param


@pytest.fixture(scope="module")
def release(commit, tmp_path_factory):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the project's git history")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="module")
def stored(release, books, tmp_path_factory):
    """A file from its `saccr run`, and a warehouse from its `dbt build`, both with returns."""
    tables = tuple(path.stem for path in (release / "examples" / "book").glob("*.csv"))
    host = Host(tmp_path_factory.mktemp("old_host"), books, tables).create()
    shutil.rmtree(host.package)
    copy_package(release, host.package)
    shutil.copytree(release / "examples" / "book", host.folder / "book")
    host.succeeds("build", night="first", saccr_reports=True)

    file = host.folder / "played.duckdb"
    flags = ("--date", "2026-09-30", "--reports", "--out", file)
    environment = os.environ | {"PYTHONPATH": str(release / "scripts")}
    done = call(*SACCR, "run", release / "examples" / "book", *flags, env=environment)
    assert done.returncode == 0, done.stderr
    return {"saccr run": file, "dbt build": host.warehouse}


@pytest.fixture(params=["saccr run", "dbt build"])
def old_file(stored, request):
    return stored[request.param]


def test_the_commands_read_it(commit, old_file, first_night, tmp_path):
    def saccr(*arguments):
        done = call(*SACCR, *arguments, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    tables = published(old_file)
    saccr("export", old_file, "--out", tmp_path, "--format", "csv")
    for name, (_, rows) in tables.items():
        with (tmp_path / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            assert len(list(csv.DictReader(file))) == len(rows), name

    done = call(*SACCR, "export", old_file, "--out", tmp_path, "--format", "cells")
    assert "run the book again" in (done.stdout + done.stderr).lower()
    assert done.returncode == (2 if commit == "7fdbba6" else 0)

    saccr("report", old_file, "--out", tmp_path)
    assert f"{EAD[commit]:,.0f}" in (tmp_path / "report.html").read_text(encoding="utf-8")

    largest = {row[1]: row for row in sorted(tables["saccr_exposures"][1], key=lambda r: r[5])}
    for reference, _, _, _, _, amount, *_ in largest.values():
        assert saccr("explain", old_file, reference)["ead"] == pytest.approx(amount)
    written = saccr(
        "explain", old_file, largest["CCR_DERIVATIVE"][0], "--workbook", tmp_path / "a.xlsx"
    )
    assert written["ead"] >= largest["CCR_DERIVATIVE"][5] > 0

    totals = saccr("compare", old_file, first_night.warehouse)["totals"]
    assert totals["first_ead"] == pytest.approx(EAD[commit], abs=0.01)


def test_dbt_build_upgrades_it_in_place_and_a_failure_leaves_it(old_file, host):
    shutil.copy(old_file, host.warehouse)
    before = published(host.warehouse)
    guard = host.package / "tests" / "guards" / "no_trades.sql"
    guard.write_text("select * from {{ ref('saccr_trade_measures') }}")
    assert "no_trades" in host.fails("build")

    guard.unlink()
    host.succeeds("build", "-s", "+saccr_netting_sets")
    host.shows("second")
    after = published(host.warehouse)
    for name, (columns, _) in after.items():
        old_columns = before.get(name, [[]])[0]
        assert columns[: len(old_columns)] == old_columns, name
    assert host.sql("select format_version from saccr_run") == [(3,)]
    assert not host.sql(
        "from information_schema.tables where table_name similar to '.*(kept|return).*'"
    )
