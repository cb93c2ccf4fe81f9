"""scripts/run, in a stand-in checkout whose lock file is empty."""

import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

from processes import call
from support import ROOT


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
