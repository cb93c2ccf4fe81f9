"""The headline figures of CVA, leverage, large exposures and the size tests, and their changes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, identifier
from saccr.results.opening import published_relations

Row = dict[str, Any]

HEADLINES = "saccr_measures"
# For each measure that is a sum of rows: the relation, its key and its figure.
PARTS = {
    "cva": ("saccr_cva_counterparties", "counterparty_reference", "capital_contribution"),
    "leverage": ("saccr_leverage_exposures", "exposure_reference", "exposure"),
    "large_exposures": ("saccr_large_exposures", "group_id", "exposure"),
}
_FIGURES = """
    select
        measure, figure, label, unit,
        first.value as first, second.value as second, second.value - first.value as change,
        coalesce(first.is_complete, true) and coalesce(second.is_complete, true) as is_complete,
        coalesce(first.caveat, second.caveat) as caveat
    from {} as first
    full join {} as second using (position, measure, figure, label, unit)
    order by position
"""
# Two runs add up their trades in different orders, so the last digits may differ.
_MOVED = """
    select * from (
        select
            ? as measure, {key} as key, first.{figure} as first, second.{figure} as second,
            coalesce(second.{figure}, 0) - coalesce(first.{figure}, 0) as change
        from {first}.main.{relation} as first
        full join {second}.main.{relation} as second using ({key})
    )
    where first is null or second is null or abs(change) > 1e-11 * abs(first)
    order by abs(change) desc, key
"""


@dataclass(frozen=True)
class MeasureChanges:
    """A figure that only one run has is null in the other, and has no change.

    `parts` has the counterparties, exposures and groups that moved, the largest of each first.
    """

    figures: list[Row]
    parts: dict[str, list[Row]]


def read_measures(connection: DuckDBPyConnection) -> list[Row]:
    """The rows of saccr_measures in the connection's run; none if it has no measure."""
    [(catalog,)] = connection.execute("select current_database()").fetchall()
    if HEADLINES not in published_relations(connection, catalog):
        return []
    return fetch_dicts(
        connection, f"select * exclude (position) from {HEADLINES} order by position"
    )


def compare_measures(connection: DuckDBPyConnection, first: str, second: str) -> MeasureChanges:
    """Between the runs in two catalogs."""
    has = {catalog: published_relations(connection, catalog) for catalog in (first, second)}
    holders = [catalog for catalog in has if HEADLINES in has[catalog]]
    if not holders:
        return MeasureChanges([], {})
    sides = [
        f"{identifier(catalog)}.main.{HEADLINES}"
        if catalog in holders
        else f"(from {identifier(holders[0])}.main.{HEADLINES} limit 0)"
        for catalog in has
    ]
    catalogs = {"first": identifier(first), "second": identifier(second)}
    parts = {
        measure: fetch_dicts(
            connection,
            _MOVED.format(relation=relation, key=key, figure=figure, **catalogs),
            measure,
        )
        for measure, (relation, key, figure) in PARTS.items()
        if relation in has[first] and relation in has[second]
    }
    return MeasureChanges(fetch_dicts(connection, _FIGURES.format(*sides)), parts)


def shown(value: float | None, unit: str, sign: str = "") -> str:
    """macros/summary writes a figure the same way."""
    if value is None:
        return ""
    if unit == "flag":
        return "" if sign else "yes" if value else "no"
    return format(value, sign + {"amount": "z,.2f", "count": "z,.0f", "share": "z.2%"}[unit])


def caveats(figures: Iterable[Mapping[str, Any]]) -> list[str]:
    return list(dict.fromkeys(row["caveat"] for row in figures if row["caveat"]))
