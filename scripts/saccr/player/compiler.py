"""Has dbt compile the project, and writes the plan. Runs as a child process: dbt is slow to
import and keeps global state.

    python -m saccr.player.compiler PROJECT SCRATCH [SWITCH ...]
"""

import csv
import gc
import heapq
import json
import os
import re
import sys
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import yaml

from saccr.common.sql import identifier, literal
from saccr.player.plan import INPUT_GATE, PUBLISH, STORED, Plan, Step, lineage

# Without the catalog in its views, a result file can be renamed or attached under any name.
_CATALOG = '"memory".'
_APART = "\N{INFORMATION SEPARATOR ONE}"
_INPUT_FOLDER = Path("models/01_inputs")
# Its hashes are worked out in the background while the other steps run.
_SLOW_INPUT = "saccr_book_files"
_MATERIALIZATIONS = ("table", "view", "ephemeral", "seed", "saccr_input", STORED, PUBLISH)
# These only keep dbt from publishing part of a run, and the player always plays a whole one.
_OWN_HOOK = re.compile(r"\{\{ saccr\.saccr_(before|after)_(model|seed)\(\) \}\}")


def _compile(project: Path, scratch: Path, switches: list[str]) -> list[Any]:
    """The project's seeds, models and tests, as nodes of dbt's manifest."""
    from dbt.cli.main import dbtRunner

    def invoke(runner: dbtRunner, *command: str) -> Any:
        outcome = runner.invoke(
            [
                *command,
                *("--project-dir", str(project), "--profiles-dir", str(project)),
                *("--target-path", str(scratch), "--log-path", str(scratch)),
                *(
                    "--vars",
                    json.dumps({f"saccr_{name}": True for name in switches}),
                    "--threads",
                    "1",
                ),
                *("--log-level", "none", "--log-level-file", "none"),
                *("--no-write-json", "--no-populate-cache"),
            ]
        )
        if not outcome.success:
            sys.exit(str(outcome.exception))
        return outcome.result

    manifest = invoke(dbtRunner(), "parse")
    invoke(
        dbtRunner(manifest),
        *("compile", "--select", "resource_type:model", "resource_type:test"),
        *("--exclude", f"path:{_INPUT_FOLDER}", "--indirect-selection", "empty"),
    )
    return [node for node in manifest.nodes.values() if node.resource_type != "operation"]


def _seed_sql(project: Path, node: Any) -> str:
    with (project / node.original_file_path).open(encoding="utf-8-sig", newline="") as file:
        header, *rows = filter(None, csv.reader(file))
    types = node.config.column_types
    if untyped := [name for name in header if name not in types]:
        sys.exit(f"Seed {node.name} needs column_types for: {', '.join(untyped)}")
    # One literal a column is parsed far faster than a list of values.
    columns = ", ".join(
        f"cast(nullif(cells{index}, '') as {types[name]}) as {identifier(name)}"
        for index, name in enumerate(header)
    )
    cells = ", ".join(
        f"unnest(string_split({literal(_APART.join(column))}, '{_APART}')) as cells{index}"
        for index, column in enumerate(zip(*rows, strict=True))
    )
    return f"select {columns} from (select {cells})"


def _unplayable(node: Any) -> str | None:
    """What dbt would do for this node, and the player cannot."""
    config = node.config
    if node.resource_type == "test":
        plain = {"error_if": "!= 0", "warn_if": "!= 0", "fail_calc": "count(*)", "limit": None}
        return next((name for name, value in plain.items() if getattr(config, name) != value), None)
    if config.materialized not in _MATERIALIZATIONS:
        return f"the materialization {config.materialized}"
    if getattr(node, "language", "sql") != "sql":
        return "Python"
    if getattr(config, "sql_header", None):
        return "sql_header"
    if node.alias != node.name:
        return "an alias"
    hooks = [hook.sql for hook in (*config.pre_hook, *config.post_hook)]
    return next((f"the hook {hook}" for hook in hooks if not _OWN_HOOK.fullmatch(hook)), None)


def _step(project: Path, node: Any, names: dict[str, str]) -> Step:
    if feature := _unplayable(node):
        sys.exit(f"{node.name} uses {feature}, which only dbt can run. Use `dbt build`.")
    kind = node.resource_type.value
    if kind == "seed":
        sql = _seed_sql(project, node)
    elif kind == "model" and Path(node.original_file_path).is_relative_to(_INPUT_FOLDER):
        kind, sql = "input", ""
    else:
        sql = (node.compiled_code or "").replace(_CATALOG, "")
    parents = [] if kind == "input" else sorted(names[parent] for parent in node.depends_on_nodes)
    how = node.config.severity.lower() if kind == "test" else node.config.materialized
    return Step(node.name, kind, how, node.schema, parents, sql)


def in_playing_order(steps: dict[str, Step]) -> dict[str, Step]:
    """Parents first. Bad input stops a run early, and each test runs as soon as it can."""
    checks = lineage(steps, steps.keys() & {INPUT_GATE})
    graph = TopologicalSorter({name: step.parents for name, step in steps.items()})
    graph.prepare()
    ready: list[tuple[bool, bool, bool, str]] = []
    ordered = {}
    while graph.is_active():
        for name in graph.get_ready():
            rank = (name == _SLOW_INPUT, name not in checks, steps[name].kind != "test", name)
            heapq.heappush(ready, rank)
        name = heapq.heappop(ready)[-1]
        ordered[name] = steps[name]
        graph.done(name)
    return ordered


def make_plan(project: Path, scratch: Path, switches: list[str]) -> Plan:
    nodes = _compile(project, scratch, switches)
    names = {node.unique_id: node.name for node in nodes}
    steps = {node.name: _step(project, node, names) for node in nodes}
    version = yaml.safe_load((project / "dbt_project.yml").read_bytes())["version"]
    return Plan(version, in_playing_order(steps))


if __name__ == "__main__":
    # The process is short-lived: collecting and freeing dbt's objects would be wasted time.
    gc.disable()
    project_folder, scratch_folder = map(Path, sys.argv[1:3])
    plan = make_plan(project_folder, scratch_folder, sys.argv[3:])
    (scratch_folder / "plan.json").write_text(plan.to_json(), encoding="utf-8")
    os._exit(0)
