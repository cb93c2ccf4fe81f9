"""Calculates the whole book with and without the changes, for the other measures.

CVA capital does not add up over counterparties. Groups, offsets of protection and the size tests
span them too. So the touched counterparties alone cannot give any of these changes.
"""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.player import Plan, play
from saccr.player.engine import CATALOG
from saccr.reading import InputQuery
from saccr.reading.declarations import MODEL_PREFIX, declared_tables
from saccr.results.measures import MeasureChanges, Row, compare_measures
from saccr.what_if.scope import without_removed

_NEW_FINDINGS = """
    select code, regulatory_reference, message
    from with_additions.main.saccr_diagnostics as found
    anti join without_additions.main.saccr_diagnostics as known
        on found.code = known.code
        and found.row_key is not distinct from known.row_key
        and found.field_name is not distinct from known.field_name
    order by code, message
"""


def _changed(inputs: Mapping[str, InputQuery], name: str) -> InputQuery:
    held = inputs[MODEL_PREFIX + name]
    kept = without_removed(name, f"({held.sql})")
    return InputQuery(f"{kept} union all select * from {CATALOG}.added.{name}", held.materialize)


def change_in_measures(
    connection: DuckDBPyConnection, plan: Plan, inputs: Mapping[str, InputQuery]
) -> tuple[MeasureChanges, list[Row]]:
    """The changes, and the new warnings. Needs `added`, `removed` and a plan with measures."""
    added = {MODEL_PREFIX + name: _changed(inputs, name) for name in declared_tables()}
    for catalog, book in (("with_additions", {**inputs, **added}), ("without_additions", inputs)):
        # An error leaves this catalog in use, where the caller finds saccr_input_errors.
        connection.execute(f"attach ':memory:' as {catalog}; use {catalog}")
        play(connection, plan.select(), book)
    connection.execute(f"use {CATALOG}")
    changes = compare_measures(connection, "without_additions", "with_additions")
    return changes, fetch_dicts(connection, _NEW_FINDINGS)
