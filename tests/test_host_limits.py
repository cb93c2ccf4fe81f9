"""What saccr asks of a host's DuckDB, and that it leaves the host's front page alone."""

import json
import os
import shutil
import sys

import duckdb
import pytest

from processes import call
from saccr.manual.manifest import whole_manifest
from support import ROOT

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("manifest")]


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    folder = tmp_path_factory.mktemp("host") / "bank"
    shutil.copytree(ROOT / "examples" / "host_project", folder)
    (folder / "packages.yml").unlink()
    package = folder / "dbt_packages" / "saccr"
    for name in ("docs", "macros", "models", "seeds", "tests/guards"):
        shutil.copytree(ROOT / name, package / name)
    shutil.copy(ROOT / "dbt_project.yml", package)
    return folder


def start_a_run(host, version):
    """A macro in the warehouse hides DuckDB's own version()."""
    with duckdb.connect(host / "warehouse.duckdb") as connection:
        connection.execute(f"create or replace macro version() as '{version}'")
    clean = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    dbt = (sys.executable, "-m", "dbt.cli.main")
    return call(*dbt, "run", "--select", "saccr_settings", cwd=host, env=clean)


def test_an_old_duckdb_is_refused_by_name(host):
    done = start_a_run(host, "v1.4.4")
    assert done.returncode != 0
    assert "saccr needs DuckDB 1.4.5 or later, and this is DuckDB v1.4.4." in done.stdout


@pytest.mark.parametrize("version", ["v1.4.5", "v1.10.0-dev12"])
def test_a_later_duckdb_is_accepted(host, version):
    done = start_a_run(host, version)
    assert done.returncode == 0, done.stdout


def test_the_front_page_is_ours_in_this_project_alone(host):
    if not (host / "target" / "manifest.json").exists():
        start_a_run(host, "v1.4.5")
    in_host = json.loads((host / "target" / "manifest.json").read_bytes())["docs"]
    assert "doc.saccr.__saccr__" in in_host
    assert "doc.saccr.__overview__" not in in_host
    assert "doc.saccr.__overview__" in whole_manifest()["docs"]
