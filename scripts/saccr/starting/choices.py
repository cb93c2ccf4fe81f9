"""The values that a column allows, to offer to someone who fills it in."""

import csv

from saccr.common.project import PROJECT_DIR
from saccr.reading.declarations import Column


def choices(column: Column) -> list[str]:
    """Empty where any value may stand. A list that a bank can extend is a seed of its name."""
    if column.type == "flag":
        return list(column.words) or ["true", "false"]
    seed = PROJECT_DIR / "seeds" / f"saccr_{column.name}s.csv"
    if column.allowed or not seed.is_file():
        return list(column.allowed)
    with seed.open(encoding="utf-8", newline="") as stream:
        values = (row.get(column.name) for row in csv.DictReader(stream))
        return list(dict.fromkeys(filter(None, values)))
