"""Where the dbt project lies: inside an installed wheel, or around this package in a checkout."""

import re
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_BUNDLED = _PACKAGE / "dbt_project"

PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parents[1]


def project_version() -> str:
    settings = (PROJECT_DIR / "dbt_project.yml").read_text(encoding="utf-8")
    return str(re.findall(r'(?m)^version: "(.+)"', settings)[0])
