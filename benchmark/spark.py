"""Times `dbt build --target spark` on a local cluster, and checks its figures against DuckDB's."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import time
from importlib.metadata import distribution, version
from pathlib import Path

import duckdb

from benchmark.book import BookSpec
from benchmark.market import REPORTING_DATE
from benchmark.report import hardware
from benchmark.runs import PROJECT, SACCR, Bench, Run, RunError
from benchmark.spark_events import count_executors, log_settings, traffic_by_model

WORK = PROJECT / "build" / "benchmark"
EXECUTORS, EXECUTOR_MEGABYTES = 2, 3072
TOLERANCE = 1e-9


def cluster_environment(folder: Path) -> dict[str, str]:
    """Executors of one core, each in its own JVM, with every port on loopback."""
    # Workers write into Spark's home, so they get one outside the installed package.
    home = folder / "home"
    (home / "conf").mkdir(parents=True)
    (home / "RELEASE").touch()
    for name in ("bin", "jars"):
        (home / name).symlink_to(str(distribution("pyspark").locate_file(f"pyspark/{name}")))
    (folder / "events").mkdir()
    settings = {
        **log_settings(folder / "events"),
        "spark.executor.memory": f"{EXECUTOR_MEGABYTES}m",
        "spark.master.rest.enabled": "false",
    }
    lines = [f"{name} {value}\n" for name, value in settings.items()]
    (home / "conf" / "spark-defaults.conf").write_text("".join(lines), encoding="utf-8")
    return {
        "SACCR_SPARK_MASTER": f"local-cluster[{EXECUTORS},1,{EXECUTOR_MEGABYTES}]",
        "SPARK_HOME": str(home),
        "SPARK_CONF_DIR": str(home / "conf"),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_SCALA_VERSION": "2.13",
    }


def time_build(book: Path, folder: Path) -> float:
    """Seconds for the whole process, from an empty warehouse."""
    shutil.rmtree(folder, ignore_errors=True)
    environment = {**os.environ, **cluster_environment(folder)}
    settings = {"saccr_book": str(book), "saccr_reporting_date": str(REPORTING_DATE)}
    command = [
        *(str(Path(sys.executable).with_name("dbt")), "build", "--target", "spark"),
        *("--project-dir", str(PROJECT), "--profiles-dir", str(PROJECT)),
        *("--target-path", str(folder / "target"), "--log-path", str(folder)),
        *("--vars", json.dumps(settings)),
    ]
    started = time.perf_counter()
    # The pipe closes when the JVM has ended too, and with it the event log.
    build = subprocess.run(
        command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    seconds = time.perf_counter() - started
    (folder / "build.log").write_bytes(build.stdout)
    if build.returncode:
        raise RunError(f"The build on Spark failed. See {folder / 'build.log'}")
    return seconds


def compare(folder: Path, results: Path) -> tuple[int, float]:
    """The count of exposures, and the largest relative difference in any EAD or RWA."""
    # `saccr_exposures` is a view, so Spark's side is the table behind it.
    parts = folder / "spark-warehouse/main_saccr_work.db/saccr_weighted_sets__*/*.parquet"
    query = """
        select count(*), max(coalesce(abs(a - b) / greatest(abs(a), abs(b), 1e-300), 'inf'::double))
        from (
            select unnest([s.drawn_amount, s.rwa]) as a, unnest([d.drawn_amount, d.rwa]) as b
            from read_parquet(?) as s
            full join saccr_exposures as d on s.netting_set_id = d.source_netting_set_id
        )
    """
    with duckdb.connect(results, read_only=True) as connection:
        [(figures, difference)] = connection.execute(query, [str(parts)]).fetchall()
    if not figures or not difference <= TOLERANCE:
        raise RunError(f"Spark and DuckDB differ by a relative {difference}.")
    return figures // 2, difference


def measure(spec: BookSpec, books: Path, output: Path) -> dict[str, str]:
    """Run the book on both engines, and describe the run on Spark."""
    Bench(books, WORK / "peer", output).measure(Run(SACCR, spec))
    folder = output / "cluster"
    seconds = time_build(books / spec.name, folder)
    exposures, difference = compare(folder, output / "results.duckdb")
    traffic = traffic_by_model(folder / "events")
    task = max((moved.task_rows, model) for model, moved in traffic.items())
    broadcast = max((moved.broadcast_rows, model) for model, moved in traffic.items())
    return {
        "Machine": f"{hardware().partition('; peer')[0]}, PySpark {version('pyspark')}",
        "Book": f"{spec.trades:,} trades, {spec.variant}",
        "Executors that ran tasks": str(count_executors(folder / "events")),
        "Wall time": f"{seconds:.0f} s",
        "Shuffle written": f"{sum(m.shuffle_bytes for m in traffic.values()) / 1e6:.0f} MB",
        "Most rows read by one task": "{:,} ({})".format(*task),
        "Most rows in one broadcast": "{:,} ({})".format(*broadcast),
        "Largest difference from DuckDB": f"{difference:.0e} over {exposures:,} exposure(s)",
    }


def main() -> int:
    """Exit 1 if a run failed or the engines disagree."""
    parser = argparse.ArgumentParser(prog="python -m benchmark.spark", description=__doc__)
    add = parser.add_argument
    add("--trades", type=int, default=1_000_000, help="(default: a million)")
    add("--variant", choices=("dealer", "one_set", "unenforceable"), default="dealer")
    add("--books", type=Path, default=WORK / "books", help="where books are written, then reused")
    add("--output", type=Path, default=WORK / "spark", help="where logs and results go")
    args = parser.parse_args()
    spec = BookSpec(args.trades, args.variant)
    try:
        figures = measure(spec, args.books.resolve(), args.output.resolve())
    except RunError as error:
        print(error, file=sys.stderr)
        return 1
    for name, value in figures.items():
        print(f"{name}: {value}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
