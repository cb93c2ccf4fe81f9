"""What banks usually call our tables and columns, from usual_names.yml."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from saccr.reading.declarations import Table
from saccr.reading.mapping.units import states_unit
from saccr.reading.names import name_key

_UNIT_PART = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$|[\s_]+(?:in\s+)?[^\s_]+\s*$")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|\d+")


@cache
def usual_names() -> dict[str, Any]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    names: dict[str, Any] = yaml.load(
        Path(__file__).with_name("usual_names.yml").read_bytes(), loader
    )
    return names


def words_of(name: str) -> list[str]:
    """`CptyRef`, `CPTY_NO` and `Counterparty #` have the same words."""
    same = _synonyms()
    words = [word.casefold() for word in _WORD.findall(name.replace("#", " id "))]
    return [same.get(word, word) for word in words]


@cache
def _synonyms() -> dict[str, str]:
    return {other: word for word, others in usual_names()["words"].items() for other in others}


@cache
def _columns_by_key(table_name: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for column, headings in usual_names()["tables"].get(table_name, {}).get("columns", {}).items():
        for heading in (column, *headings):
            found.setdefault("".join(words_of(heading)), []).append(column)
    return found


def usual_column(table: Table, heading: str) -> str | None:
    """The declared column that a heading usually stands for, with or without its unit."""
    if column := table.column_for(heading):
        return column.name
    usual = _columns_by_key(table.name)
    for text in (heading, _UNIT_PART.sub("", heading)) if states_unit(heading) else (heading,):
        for key in ("".join(words_of(text)), name_key(text)):
            if names := [name for name in usual.get(key, ()) if name in table.columns]:
                return names[0]
        if column := table.column_for(text):
            return column.name
    return None


def is_usual_file(table: Table, name: str) -> bool:
    words = f" {' '.join(words_of(name))} "
    usual = usual_names()["tables"].get(table.name, {}).get("files", ())
    return any(f" {' '.join(words_of(other))} " in words for other in (table.name, *usual))
