"""A host project's relations, with one huge netting set: the figures, and where the trades go."""

import pyarrow.parquet as pq
import pytest
import yaml

from benchmark.book import BookSpec, write_book
from benchmark.spark_events import log_settings, traffic_by_model
from on_spark.books import MEASURES, merged_book, prefixed, write_parquet
from on_spark.warehouse import assert_same, published_by_duckdb, write_profile
from rules.harness import UK_CRR
from support import ROOT, calculate

pytestmark = pytest.mark.spark

HUGE = 60_000
SWITCHES = {"reports": True, **MEASURES}
# Spark's size limits, scaled down as the book is from a million trades, on four cores.
SCALED_DOWN = {
    "spark.default.parallelism": "4",
    "spark.sql.autoBroadcastJoinThreshold": "600k",
    "spark.sql.adaptive.coalescePartitions.minPartitionSize": "60k",
    "spark.sql.adaptive.advisoryPartitionSizeInBytes": "4m",
    "spark.sql.files.openCostInBytes": "240k",
}


def write_host(folder, book, spark_settings):
    tables = {path.stem: f"bank_{path.stem}" for path in book.iterdir()}
    project = {"name": "bank", "profile": "saccr", "vars": {"saccr_tables": tables}}
    files = {
        "dbt_project.yml": {**project, "flags": {"send_anonymous_usage_stats": False}},
        "packages.yml": {"packages": [{"local": str(ROOT)}]},
    }
    write_profile(folder, spark_settings, schema="bank")
    for name, content in files.items():
        (folder / name).write_text(yaml.safe_dump(content))
    (folder / "models").mkdir()
    for table, model in tables.items():
        select = f"select * from parquet.`{book / table}.parquet`"
        (folder / "models" / f"{model}.sql").write_text(select)
    (folder / "dbt_packages").mkdir()
    (folder / "dbt_packages" / "saccr").symlink_to(ROOT)
    return folder


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    write_book(folder / "huge", BookSpec(HUGE, "one_set"))
    huge = {path.stem: pq.read_table(path).to_pylist() for path in (folder / "huge").iterdir()}
    merged = merged_book(UK_CRR, prefixed(huge, "huge"), with_errors=False, most_trades=HUGE)
    return write_parquet(folder / "book", merged)


@pytest.fixture(scope="module")
def built(warehouse, book, tmp_path_factory):
    """The published relations, and the traffic of building and reading them."""
    events = tmp_path_factory.mktemp("events")
    host = write_host(tmp_path_factory.mktemp("host"), book, SCALED_DOWN | log_settings(events))
    # The event log starts and ends with a session.
    warehouse.session.stop()
    assert warehouse.dbt("build", project=host, profiles=host, **SWITCHES) == {}
    # A reader's session has not been prepared by a build.
    warehouse.session.conf.unset("spark.sql.constraintPropagation.enabled")
    published = warehouse.published("bank")
    warehouse.session.stop()
    return published, traffic_by_model(events)


def test_the_figures_are_those_of_duckdb(built, book):
    published, _ = built
    expected = published_by_duckdb(calculate(book, **SWITCHES))
    for row in expected["saccr_inputs"]:
        row["file_name"] = f"bank_{row['table_name']}"
    expected["saccr_run"][0]["book"] = None
    assert len(published["saccr_trades"]) > HUGE
    assert_same(published, expected)


def test_the_trades_meet_in_no_task_and_not_on_the_driver(built):
    _, traffic = built
    # The log is being read.
    assert traffic["saccr_trade_legs"].shuffle_bytes > HUGE
    assert traffic["saccr_plain_trades"].task_rows > HUGE / 5
    assert traffic["saccr_plain_trades"].broadcast_rows > 0
    most = {name: max(moved.task_rows, moved.broadcast_rows) for name, moved in traffic.items()}
    # Spark may hand a task three neighbouring files. The plain trades are 85% of the set.
    assert {name: rows for name, rows in most.items() if rows > HUGE * 0.8} == {}
