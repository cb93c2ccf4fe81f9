"""A unit that a file states is accepted only where the mapping gives a scale."""

import re
from collections.abc import Iterable

from saccr.reading.declarations import Column
from saccr.reading.titles import unit_stated

_SHARE = re.compile(r"[%‰]|\b(?:pct|per ?cent(?:age)?s?|bps?|basis points)\b", re.IGNORECASE)
_SIGN = re.compile("[$£€¥]")
_LAST_WORD = re.compile(
    r"\w\W+(?:in )?(?:k|m|mm|mn|mln|mio|bn|000s?|thousands?|millions?|pence|cents)\W*$",
    re.IGNORECASE,
)


def states_unit(heading: str) -> bool:
    text = " ".join(heading.replace("_", " ").split())
    patterns = (_SHARE, _SIGN, _LAST_WORD)
    return bool(unit_stated([text], 0)) or any(pattern.search(text) for pattern in patterns)


def columns_under(title: str, columns: Iterable[Column]) -> list[str]:
    """The columns that a unit in a title may speak of: amounts for £'000, and rates for %."""
    numbers = [column for column in columns if column.type == "number"]
    sized = [column for column in numbers if not column.name.endswith("_years")]
    amounts = [c for c in sized if c.max is None and not c.name.startswith("option_")]
    meant = [c for c in sized if c not in amounts] if _SHARE.search(title) else amounts
    return [column.name for column in meant or numbers]
