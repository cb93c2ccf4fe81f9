"""What the page and the workbook show of CVA, leverage, large exposures and the size tests."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.results.measures import PARTS, Row, caveats

_LARGEST = 8
_TITLES = {
    "cva": ("CVA capital", "Largest parts of the capital"),
    "leverage": ("Leverage", "Largest netting sets"),
    "large_exposures": ("Large exposures", "Largest groups, those in breach first"),
    "size_test": ("Size tests", ""),
}
_REMARKS = {
    "large_exposures": "concat_ws(', ', format('{:.1f}% of Tier 1', 100 * share_of_tier1), "
    "if(is_breach, 'BREACH', null), if(is_exempt, 'exempt', null), "
    "if(is_complete, null, 'incomplete'))",
    "cva": "replace(sector, '_', ' ')",
}


@dataclass(frozen=True)
class Card:
    measure: str
    title: str
    heading: str
    """Of `largest`."""
    figures: list[Row]
    largest: list[Row]
    caveats: list[str]


def _largest(connection: DuckDBPyConnection, measure: str) -> list[Row]:
    if measure not in PARTS:
        return []
    relation, key, figure = PARTS[measure]
    first = "is_breach desc, " if measure == "large_exposures" else ""
    remark = _REMARKS.get(measure, "null")
    return fetch_dicts(
        connection,
        f"select {key} as key, {remark} as remark, {figure} as value from {relation} "
        f"order by {first}{figure} desc, {key} limit {_LARGEST}",
    )


def read_cards(connection: DuckDBPyConnection, headlines: list[Row]) -> list[Card]:
    """One for each measure among the rows of saccr_measures."""
    return [
        Card(measure, *titles, figures, _largest(connection, measure), caveats(figures))
        for measure, titles in _TITLES.items()
        if (figures := [row for row in headlines if row["measure"] == measure])
    ]
