"""dbt's manifest of the whole project, with every feature switched on."""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

from saccr.common.project import PROJECT_DIR
from saccr.errors import SaccrError
from saccr.running.settings import Settings

Node = dict[str, Any]


def _every_switch() -> dict[str, bool]:
    all_on: dict[str, Any] = {field.name: True for field in fields(Settings)}
    return {f"saccr_{name}": True for name in Settings(**all_on).switches()}


@cache
def whole_manifest() -> dict[str, Any]:
    environment = {name: value for name, value in os.environ.items() if name[:4] != "DBT_"}
    with tempfile.TemporaryDirectory(prefix="saccr-manifest-") as scratch:
        done = subprocess.run(
            [
                *(sys.executable, "-m", "dbt.cli.main", "parse"),
                *("--vars", json.dumps(_every_switch())),
                *("--project-dir", PROJECT_DIR, "--profiles-dir", PROJECT_DIR),
                *("--target-path", scratch, "--log-path", scratch),
            ],
            env=environment | {"SACCR_DATABASE": ":memory:", "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode:
            raise SaccrError(f"dbt could not parse {PROJECT_DIR}:\n{done.stdout}{done.stderr}")
        manifest: dict[str, Any] = json.loads(Path(scratch, "manifest.json").read_bytes())
    if disabled := sorted(manifest["disabled"]):
        raise SaccrError(f"Add to _every_switch in {__file__} the var that enables {disabled[0]}.")
    return manifest


def nodes_of(resource_type: str) -> dict[str, Node]:
    nodes = whole_manifest()["nodes"]
    return {key: node for key, node in nodes.items() if node["resource_type"] == resource_type}


def folder_of(model: Node) -> str:
    """The folder directly under models/."""
    return str(model["fqn"][1])
