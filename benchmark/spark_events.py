"""Reads from Spark's event log how much data each model moved, and where it met."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# A stored model's table has its run's id as an ending.
WRITTEN_MODEL = re.compile(r"`(saccr_\w+?)(?:__[0-9a-f]{12})?`, ErrorIfExists")


@dataclass
class Traffic:
    """Bytes shuffled, and the most rows that one task read or one broadcast held."""

    shuffle_bytes: int = 0
    task_rows: int = 0
    broadcast_rows: int = 0


def log_settings(folder: Path) -> dict[str, str]:
    """Has Spark write one plain event log into the folder."""
    return {
        "spark.eventLog.enabled": "true",
        "spark.eventLog.dir": str(folder),
        "spark.eventLog.compress": "false",
        "spark.eventLog.rolling.enabled": "false",
    }


def read_events(folder: Path) -> Iterator[dict[str, Any]]:
    """The events of the one application that logged to the folder."""
    (log,) = (path for path in folder.iterdir() if not path.name.startswith("."))
    with log.open(encoding="utf-8") as lines:
        yield from map(json.loads, lines)


def count_executors(folder: Path) -> int:
    """How many executors ran a task."""
    tasks = (event["Task Info"] for event in read_events(folder) if "Task Info" in event)
    return len({task["Executor ID"] for task in tasks})


def traffic_by_model(folder: Path) -> dict[str, Traffic]:
    """Queries that write no table, such as the guards, count together as `queries`."""
    traffic: defaultdict[str, Traffic] = defaultdict(Traffic)
    of_execution: dict[int, Traffic] = {}
    of_stage: dict[int, Traffic] = {}
    broadcast_counters: set[int] = set()
    for event in read_events(folder):
        kind = event["Event"].rpartition(".")[2].removeprefix("SparkListener")
        if "sparkPlanInfo" in event:
            broadcast_counters.update(_broadcast_counters(event["sparkPlanInfo"]))
        if kind == "SQLExecutionStart":
            table = WRITTEN_MODEL.search(event["physicalPlanDescription"])
            own = traffic[table[1] if table else "queries"]
            of_execution[event["executionId"]] = of_execution.get(event["rootExecutionId"], own)
        elif kind == "JobStart":
            execution = int(event["Properties"].get("spark.sql.execution.id", -1))
            model = of_execution.get(execution, traffic["queries"])
            of_stage.update(dict.fromkeys(event["Stage IDs"], model))
        elif kind == "TaskEnd" and (metrics := event.get("Task Metrics")):
            model = of_stage[event["Stage ID"]]
            model.shuffle_bytes += metrics["Shuffle Write Metrics"]["Shuffle Bytes Written"]
            rows = metrics["Shuffle Read Metrics"]["Total Records Read"]
            model.task_rows = max(model.task_rows, rows, metrics["Input Metrics"]["Records Read"])
        elif kind == "DriverAccumUpdates":
            model = of_execution[event["executionId"]]
            for counter, rows in event["accumUpdates"]:
                if counter in broadcast_counters:
                    model.broadcast_rows = max(model.broadcast_rows, rows)
    return dict(traffic)


def _broadcast_counters(plan: dict[str, Any]) -> Iterator[int]:
    if plan["nodeName"] == "BroadcastExchange":
        for metric in plan["metrics"]:
            if metric["name"] == "number of output rows":
                yield metric["accumulatorId"]
    for child in plan["children"]:
        yield from _broadcast_counters(child)
