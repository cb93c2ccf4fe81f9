"""One warehouse lives through every event that could lose its history."""

import duckdb
import pytest
import yaml

import saccr
from history.kept import Kept
from publishing.host import TABLES, Host

pytestmark = pytest.mark.slow

ON = {"saccr_history": True}
WAIT = "{{ log('WAITING', info=true) if execute }} select count(*) from range(10000000000000)"


def add_a_column(package):
    [model] = package.rglob("saccr_totals.sql")
    model.write_text(model.read_text().replace("rwa_floored", "rwa_floored, 7 as novel"))
    for name, file in [
        ("saccr_totals", "saccr_totals.yml"),
        ("saccr_totals_history", "history.yml"),
    ]:
        [path] = package.rglob(file)
        described = yaml.safe_load(path.read_text())
        [columns] = [model["columns"] for model in described["models"] if model["name"] == name]
        columns.append({"name": "novel", "data_type": "int"})
        path.write_text(yaml.safe_dump(described))


def run_over(host, **settings):
    with duckdb.connect(host.warehouse) as client:
        client.execute("pragma disable_checkpoint_on_shutdown")
        for table in TABLES:
            client.execute(f"drop table if exists my_{table}")
    saccr.run(host.books / "first", date="2026-11-30", out=host.warehouse, **settings)


def test_the_history_survives(books, tmp_path):
    host, kept = Host(tmp_path, books).create(), Kept()
    file = host.warehouse

    # A host's model reads it, and selecting that model adds the run to every relation.
    host.write("models/my_trend.sql", "select ead from {{ ref('saccr_totals_history') }}")
    host.receive("first")
    host.succeeds("build", "-s", "+my_trend", night="first", **ON)
    kept.note(file)
    kept.is_in(file, 1)
    assert host.sql("from my_trend") == host.sql("select ead from saccr_totals")
    (host.folder / "models" / "my_trend.sql").unlink()

    # `saccr run` replaces what dbt wrote.
    run_over(host, history=True)
    kept.note(file)
    kept.is_in(file, 2)

    # The reverse, with --full-refresh and without the setting.
    host.receive("second")
    host.succeeds("build", "--full-refresh")
    kept.is_in(file, 2)

    # A failed rerun, and one killed when it has added its rows and deleted those it replaces.
    host.receive("faulty")
    host.fails("build", night="first", **ON)
    host.receive("second")
    [model] = host.package.rglob("saccr_publication.sql")
    host.configure(models={"saccr": {model.parent.name: {model.stem: {"+post-hook": WAIT}}}})
    host.is_killed_at("WAITING", "build", night="first", **ON)
    kept.is_in(file, 2)
    host.configure()

    # An upgrade adds a column, and its rerun is killed with the commit still in the log.
    add_a_column(host.package)
    upgrade = ("build", "--full-refresh")
    host.is_killed_at("OK created sql saccr_publish", *upgrade, night="first", **ON)
    kept.note(file)
    kept.is_in(file, 2)
    assert host.sql("select novel from saccr_totals_history order by reporting_date") == [
        (7,),
        (None,),
    ]
    assert file.with_suffix(".duckdb.wal").exists()
    run_over(host)
    kept.is_in(file, 2)

    run_ids = f"{{run_ids: [{kept.forget('2026-09-30')}]}}"
    host.succeeds("run-operation", "saccr.saccr_remove_from_history", "--args", run_ids)
    kept.is_in(file, 1)

    # --empty builds only where no run is published. It also holds each view to its contract.
    with duckdb.connect(file) as client:
        client.execute("drop view saccr_run")
    host.succeeds("build", "--empty", **ON)
    kept.is_in(file, 1)
