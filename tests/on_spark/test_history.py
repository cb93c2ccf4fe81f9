"""The real publishing step and history models on Parquet tables, over a stand-in for the run."""

import shutil

import pytest
import yaml

from on_spark.warehouse import write_profile
from saccr.manual.history import CONTRACTS
from support import ROOT

pytestmark = pytest.mark.spark

KEPT = ("saccr_run", "saccr_totals")
PUBLICATION = """
{{ config(materialized='saccr_publish', schema='saccr_work') }}
select
    run_id,
    date '{{ var("saccr_reporting_date") }}' as reporting_date,
    {{ var("saccr_ead", 0) }} as ead,
    {{ saccr.saccr_run_relations() }} as saccr_relations
from {{ ref('saccr_settings') }}
"""
SETTINGS = """
{{ config(schema='saccr_work', post_hook='{{ saccr.saccr_after_model() }}') }}
select '{{ invocation_id }}' as run_id
"""
ROWS = "past_saccr_work.saccr_totals_history__rows"


def write_stand_in(folder, more_totals=()):
    models = folder / "models"
    models.mkdir(parents=True, exist_ok=True)
    shutil.copytree(ROOT / "macros", folder / "macros", dirs_exist_ok=True)
    (folder / "tests").mkdir(exist_ok=True)
    (folder / "tests" / "guard.sql").write_text("select 1 as fault where false")
    project = {"name": "saccr", "profile": "saccr", "flags": {"send_anonymous_usage_stats": False}}
    (folder / "dbt_project.yml").write_text(yaml.safe_dump(project))
    (models / "saccr_publication.sql").write_text(PUBLICATION)
    (models / "saccr_settings.sql").write_text(SETTINGS)
    files = [CONTRACTS, *(next((ROOT / "models").rglob(f"{name}.yml")) for name in KEPT)]
    described = [
        model
        for file in files
        for model in yaml.safe_load(file.read_bytes())["models"]
        if model["name"].removesuffix("_history") in KEPT
    ]
    for model in described:
        name, columns = model["name"], model["columns"]
        if "totals" in name:
            columns += [{"name": column, "data_type": "int"} for column in more_totals]
        if name not in KEPT:
            shutil.copy(CONTRACTS.with_name(f"{name}.sql"), models)
            continue
        given = {own: own for own in ("run_id", "reporting_date", "ead")} | {"novel": "7"}
        select = ", ".join(
            f"cast({given.get(c['name'], 'null')} as {c['data_type']}) as {c['name']}"
            for c in columns
        )
        source = "{{ saccr.saccr_published('saccr_publication') }}"
        (models / f"{name}.sql").write_text(f"select {select} from {source}")
    (models / "models.yml").write_text(yaml.safe_dump({"models": described}))
    return write_profile(folder, {}, schema="past")


def test_the_history_survives(warehouse, tmp_path):
    def dbt(*command, **settings):
        assert warehouse.dbt(*command, project=tmp_path, profiles=tmp_path, **settings) == {}

    def sql(query):
        return [tuple(row) for row in warehouse.session.sql(query).collect()]

    def history(column="ead"):
        rows = sql(f"select {column} from past.saccr_totals_history order by reporting_date")
        return [value for (value,) in rows]

    write_stand_in(tmp_path)
    dbt("run", history=True, reporting_date="2026-09-29", ead=1)
    dbt("run", history=True, ead=2)
    dbt("run", "--full-refresh", ead=3)
    assert history() == [1, 2]

    # What a run leaves that is killed before its last write.
    sql(f"insert into {ROWS} partition (run_number = 3) (ead) values (4)")
    assert history() == [1, 2]

    write_stand_in(tmp_path, more_totals=["novel"])
    dbt("run", "--full-refresh", history=True, ead=5)
    assert (history(), history("novel")) == ([1, 5], [None, 7])
    assert sql(f"select ead from {ROWS} order by ead") == [(1,), (5,)]

    last = history("run_id")[-1]
    dbt("run-operation", "saccr.saccr_remove_from_history", "--args", f"{{run_ids: [{last}]}}")
    assert history() == [1]
    assert sql(f"select ead from {ROWS}") == [(1,)]
