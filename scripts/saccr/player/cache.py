"""Keeps the plan in the user's cache folder, under a hash of all that it was made from."""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from saccr.common.project import PROJECT_DIR
from saccr.errors import SaccrError
from saccr.player.plan import Plan

_SOURCE_FOLDERS = ("macros", "models", "seeds", "tests/guards")
_PARSE_STATE = "partial_parse.msgpack"
_FILES_KEPT = 50
_PLAYER = Path(__file__).resolve().parent


def _fingerprint(project: Path, switches: Sequence[str]) -> str:
    digest = hashlib.sha256(f"{version('dbt-core')} {version('dbt-duckdb')} {switches}".encode())
    for module in ("compiler.py", "plan.py"):
        digest.update((_PLAYER / module).read_bytes())
    files = [project / "dbt_project.yml", project / "profiles.yml"]
    for folder in _SOURCE_FOLDERS:
        files += sorted(path for path in (project / folder).rglob("*") if path.is_file())
    for path in files:
        digest.update(b"\0".join([bytes(path.relative_to(project)), path.read_bytes(), b""]))
    return digest.hexdigest()[:32]


def _compile(project: Path, scratch: Path, switches: Sequence[str]) -> Plan:
    # The user's dbt settings are meant for their own projects.
    environment = {name: value for name, value in os.environ.items() if name[:4] != "DBT_"}
    environment["SACCR_DATABASE"] = ":memory:"
    child = subprocess.run(
        [sys.executable, "-P", "-m", "saccr.player.compiler", project, scratch, *switches],
        env=environment | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if child.returncode:
        raise SaccrError(f"dbt could not compile {project}:\n{child.stdout}{child.stderr}".strip())
    return Plan.from_json((scratch / "plan.json").read_text(encoding="utf-8"))


def _store(source: Path, destination: Path) -> None:
    """A reader sees the whole file or none, however many processes store it at once."""
    destination.parent.mkdir(parents=True, exist_ok=True)
    partial = destination.with_suffix(f".{source.parent.name}")
    shutil.copyfile(source, partial)
    partial.replace(destination)


def _prune(cache: Path) -> None:
    by_age = sorted(cache.glob("saccr-*"), key=lambda path: path.stat().st_mtime, reverse=True)
    for path in by_age[_FILES_KEPT:]:
        path.unlink()


def load_plan(
    switches: Sequence[str] = (),
    project: Path = PROJECT_DIR,
    on_compile: Callable[[], None] = lambda: None,
) -> Plan:
    """The plan of the project as it now stands, compiled first if it is not in the cache.

    `switches` are the vars, without `saccr_`, that are true and add models.
    """
    switches = sorted(switches)
    cache = Path(os.environ.get("SACCR_CACHE") or user_cache_path("saccr", appauthor=False))
    fingerprint = _fingerprint(project, switches)
    plan_file = cache / f"saccr-{fingerprint}.json"
    with suppress(OSError, ValueError):
        return Plan.from_json(plan_file.read_text(encoding="utf-8"))

    on_compile()
    # With its last parse at hand, dbt parses only the files that have changed since.
    parsed = hashlib.sha256(bytes(project) + str(switches).encode()).hexdigest()[:32]
    parse_state = cache / f"saccr-{parsed}.msgpack"
    with tempfile.TemporaryDirectory(prefix="saccr-compile-") as name:
        scratch = Path(name)
        with suppress(OSError):
            shutil.copyfile(parse_state, scratch / _PARSE_STATE)
        plan = _compile(project, scratch, switches)
        # A cache that cannot be written costs only time.
        with suppress(OSError):
            _store(scratch / _PARSE_STATE, parse_state)
            if _fingerprint(project, switches) == fingerprint:
                _store(scratch / "plan.json", plan_file)
            _prune(cache)
    return plan
