"""The words that stand for columns and codes, on the page and in the workbook."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from saccr.common.project import PROJECT_DIR
from saccr.results.finding_codes import finding_codes

_FINDING_COLUMNS = ("code", "finding")
_INITIALS = {"ccp", "cdo", "cm", "cqs", "cva", "df", "elbe", "emir", "gsii", "lei", "qccp", "sme"}


def _read(file: Path) -> Any:
    return yaml.load(file.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def vocabulary() -> dict[str, Any]:
    return dict(_read(Path(__file__).with_name("assets") / "words.yml"))


def _spaced(name: str) -> str:
    text = " ".join(word.upper() if word in _INITIALS else word for word in name.split("_"))
    return text[:1].upper() + text[1:]


def column_words(column: str) -> str:
    return str(vocabulary()["columns"].get(column) or _spaced(column.removeprefix("is_")))


def is_coded(column: str) -> bool:
    return column in _FINDING_COLUMNS or column in vocabulary()["codes"]


def code_words(code: str, column: str) -> str:
    """A finding's code reads as its summary."""
    if column in _FINDING_COLUMNS:
        summaries = (row["summary"] for row in finding_codes() if row["code"] == code)
        return next(summaries, code).replace("_", " ")
    return str(vocabulary()["codes"][column].get(code) or _spaced(code))


@cache
def _descriptions() -> dict[tuple[str, str], str]:
    return {
        (model["name"], column["name"]): " ".join(column["description"].replace("`", "").split())
        for file in PROJECT_DIR.glob("models/*_published/**/*.yml")
        for model in _read(file).get("models", [])
        for column in model.get("columns", [])
        if "description" in column
    }


def meaning(relation: str, column: str) -> str:
    return str(_descriptions().get((relation, column)) or vocabulary()["meanings"].get(column, ""))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
