"""scripts/run, in a stand-in checkout whose lock file is empty."""

import os
import shutil
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor

import pytest
from packaging.specifiers import SpecifierSet

from processes import call
from support import ROOT


@pytest.mark.slow
def test_it_mends_a_half_made_environment_once_and_stays_where_the_user_stands(tmp_path):
    root = tmp_path / "my checkout"
    for folder in ("scripts", "requirements", ".venv/bin"):
        (root / folder).mkdir(parents=True)
    (root / "requirements" / "base.txt").touch()
    (root / ".venv" / "bin" / "python").symlink_to(shutil.which("false"))
    script = shutil.copy(ROOT / "scripts" / "run", root / "scripts")
    clean = os.environ | {"SACCR_PYTHON": sys.executable, "SACCR_EXTRAS": ""}

    def where(_):
        code = "import os, sys; print(sys.prefix, os.getcwd(), sep='|', end='')"
        return call(script, "python", "-c", code, cwd=tmp_path, env=clean)

    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(where, range(2)))
    assert [run.stdout for run in runs] == [f"{root / '.venv'}|{tmp_path}"] * 2
    assert sum("Setting up" in run.stderr for run in runs) == 1

    unknown = call(script, "python", env=clean | {"SACCR_EXTRAS": "sparkle"})
    assert (unknown.returncode, "no extra named sparkle" in unknown.stderr) == (2, True)


@pytest.mark.parametrize("minor", range(10, 16))
def test_it_takes_the_default_python_only_if_the_package_allows_it(tmp_path, minor):
    for folder in ("scripts", "requirements", "bin"):
        (tmp_path / folder).mkdir()
    (tmp_path / "requirements" / "base.txt").touch()
    script = shutil.copy(ROOT / "scripts" / "run", tmp_path / "scripts")
    # Each stand-in claims a version, and names itself when it is asked to make the environment.
    for name, claimed in {"python3": minor, "python3.13": 13}.items():
        stand_in = tmp_path / "bin" / name
        stand_in.write_text(
            f'#!/bin/sh\n[ "$1" = -c ] || {{ echo "chose {name}"; exit 1; }}\n'
            f'exec "{sys.executable}" -c "import sys; sys.version_info = (3, {claimed}, 0); $2"\n'
        )
        stand_in.chmod(0o755)
    path = f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}"
    done = call(
        script, "python", env=os.environ | {"PATH": path, "SACCR_PYTHON": "", "SACCR_EXTRAS": ""}
    )

    allowed = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["requires-python"]
    expected = "python3" if f"3.{minor}.0" in SpecifierSet(allowed) else "python3.13"
    assert done.stderr.splitlines()[-1] == f"chose {expected}"
