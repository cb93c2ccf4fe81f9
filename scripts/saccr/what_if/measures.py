"""Calculates the whole book with and without the additions, for the other measures.

CVA capital does not add up over counterparties. Groups, offsets of protection and the size tests
span them too. So the touched counterparties alone cannot give any of these changes.
"""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.player import Plan, play
from saccr.player.play import CATALOG
from saccr.reading import InputQuery
from saccr.reading.declarations import MODEL_PREFIX
from saccr.results.measures import MeasureChanges, Row, compare_measures
from saccr.what_if.additions import ADDABLE

_NEW_FINDINGS = """
    select code, regulatory_reference, message
    from with_additions.main.saccr_diagnostics as found
    anti join without_additions.main.saccr_diagnostics as known
        on found.code = known.code
        and found.row_key is not distinct from known.row_key
        and found.field_name is not distinct from known.field_name
    order by code, message
"""


def _added(inputs: Mapping[str, InputQuery], name: str) -> InputQuery:
    held = inputs[MODEL_PREFIX + name]
    sql = f"select * from ({held.sql}) union all select * from {CATALOG}.added.{name}"
    return InputQuery(sql, held.materialize)


def change_in_measures(
    connection: DuckDBPyConnection, plan: Plan, inputs: Mapping[str, InputQuery]
) -> tuple[MeasureChanges, list[Row]]:
    """The changes, and the new warnings. Needs the schema `added`, and a plan with the measures."""
    added = {MODEL_PREFIX + name: _added(inputs, name) for name in ADDABLE}
    for catalog, book in (("with_additions", {**inputs, **added}), ("without_additions", inputs)):
        # An error leaves this catalog in use, where the caller finds saccr_input_errors.
        connection.execute(f"attach ':memory:' as {catalog}; use {catalog}")
        play(connection, plan.select(), book)
    connection.execute(f"use {CATALOG}")
    changes = compare_measures(connection, "without_additions", "with_additions")
    return changes, fetch_dicts(connection, _NEW_FINDINGS)
