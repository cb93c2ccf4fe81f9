"""What the page and the workbook show of CVA, leverage, large exposures and the size tests."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.report.exposure_names import NAMED_EXPOSURES
from saccr.report.words import code_words
from saccr.results.measures import PARTS, Row, caveats

_LARGEST = 8
_TITLES = {
    "cva": ("CVA capital", "Largest parts of the capital"),
    "leverage": ("Leverage", "Largest netting sets"),
    "large_exposures": ("Large exposures", "Largest groups, those in breach first"),
    "size_test": ("Size tests", ""),
}
# For each measure's largest rows: what to call one, a remark, and the join that these need.
_NAMING = {
    "cva": (
        "coalesce(name, counterparty_reference)",
        "sector",
        "left join saccr_counterparties using (counterparty_reference)",
    ),
    "leverage": (
        "coalesce(label, netting_set_id)",
        "counterparty",
        f"left join {NAMED_EXPOSURES} using (exposure_reference)",
    ),
    "large_exposures": (
        "coalesce(name || if(counterparty_count > 1, ' and its group', ''), group_id)",
        "concat_ws(', ', format('{:.1f}% of Tier 1', 100 * share_of_tier1), "
        "if(is_breach, 'BREACH', null), if(is_exempt, 'exempt', null), "
        "if(is_complete, null, 'incomplete'))",
        "left join (select counterparty_reference as group_id, name from saccr_counterparties) "
        "using (group_id)",
    ),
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
    name, remark, join = _NAMING[measure]
    rows = fetch_dicts(
        connection,
        f"select {name} as key, {remark} as remark, {figure} as value from {relation} {join} "
        f"order by {first}{figure} desc, {key} limit {_LARGEST}",
    )
    if measure == "cva":
        return [row | {"remark": code_words(row["remark"], "sector")} for row in rows]
    return rows


def read_cards(connection: DuckDBPyConnection, headlines: list[Row]) -> list[Card]:
    """One for each measure among the rows of saccr_measures."""
    return [
        Card(measure, *titles, figures, _largest(connection, measure), caveats(figures))
        for measure, titles in _TITLES.items()
        if (figures := [row for row in headlines if row["measure"] == measure])
    ]
