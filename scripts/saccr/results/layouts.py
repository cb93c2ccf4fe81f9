"""Finds the runs in a DuckDB file, and where each keeps its relations, in any released format."""

import json
import re
from dataclasses import dataclass
from typing import Literal

from duckdb import DuckDBPyConnection

from saccr.common.sql import identifier

WORK = "main_saccr_work"
"""Where `saccr run` keeps all but the published relations."""
HISTORY, ROWS, RUNS = "_history", "__rows", "saccr_run_history"
"""The view <relation>_history shows the table <relation>_history__rows."""

_FORMAT_1_NAMES = {
    "saccr_kept_addons": "saccr_hedging_set_addons",
    "saccr_kept_collateral": "saccr_collateral_values",
    "saccr_kept_drivers": "saccr_risk_drivers",
    "saccr_kept_sets": "saccr_exposure_values",
}
"""Format 1 kept its published tables as saccr_kept_*. The rest end as their models' names do."""
_KEPT = "saccr_kept_"
_WORK = "_saccr_work"
_FORMAT_1_KEPT = re.compile(
    "saccr_(kept_(?!trades).*|decided_trades|articles|findings|parameters|regimes)"
)
_FORMAT_1_PUBLIC = re.compile(
    "saccr_(run|totals|counterparties|exposures|netting_sets|hedging_sets|trades|diagnostics|inputs"
    "|input_errors|quarantined|collateral|risk_factors|trade_contributions|wrong_way_risk"
    "|returns.*|corep_.*|pillar3_.*)"
)


@dataclass(frozen=True)
class Place:
    schema: str
    name: str
    role: Literal["public", "kept", "deferred", "working"]
    """What is kept stays with the run. A working table may hold a later run that failed.
    A deferred seed is another target's."""

    def relation(self, catalog: str) -> str:
        return ".".join(map(identifier, (catalog, self.schema, self.name)))


Layout = dict[str, Place]
"""By the name of the model or seed. A host may have given it another name in the file."""


def _format_1(names: set[tuple[str, str]], schema: str, run: str) -> Layout:
    """Nothing recorded the names, but a host's alias rule shows in that of saccr_run."""
    before, _, after = run.partition("saccr_run")
    work = schema + _WORK
    if (work, f"{before}{_KEPT}rules{after}") not in names:
        # A host's own rule for schemas may keep the custom name alone, or ignore it.
        work = "saccr_work" if ("saccr_work", f"{before}{_KEPT}rules{after}") in names else schema
    layout: Layout = {}
    for home, name in names:
        if home in (schema, work) and name.startswith(f"{before}saccr_") and name.endswith(after):
            model = name.removeprefix(before).removesuffix(after)
            if home == schema and _FORMAT_1_PUBLIC.fullmatch(model):
                layout[model] = Place(home, name, "public")
            elif home == work and _FORMAT_1_KEPT.fullmatch(model):
                model = _FORMAT_1_NAMES.get(model, model.replace(_KEPT, "saccr_"))
                layout[model] = Place(home, name, "kept")
    return layout


def _history(names: set[tuple[str, str]], layout: Layout) -> Layout:
    """A run without the setting records no history, which is named as its neighbours are."""
    found: Layout = {}
    for neighbour, ending in (("saccr_run", ""), ("saccr_publication", ROWS)):
        home = layout.get(neighbour)
        if home is None:
            continue
        before, _, after = home.name.removesuffix("__published").partition(neighbour)
        pattern = rf"{re.escape(before)}(saccr_\w+{HISTORY}){re.escape(after)}{ending}"
        for schema, name in names:
            if schema == home.schema and (match := re.fullmatch(pattern, name)):
                found[match[1] + ending] = Place(schema, name, "working" if ending else "public")
    # A host's own model may have such a name too, but no table.
    return {name: place for name, place in found.items() if name.removesuffix(ROWS) + ROWS in found}


def find_layouts(connection: DuckDBPyConnection, catalog: str) -> list[Layout]:
    """One for each run in an attached file."""
    names, publications, runs = set(), [], []
    for schema, name, columns in connection.execute(
        "select schema_name, table_name, list(column_name) from duckdb_columns() "
        "where database_name = ? group by all order by all",
        [catalog],
    ).fetchall():
        names.add((schema, name))
        if "saccr_relations" in columns and name.endswith("__published"):
            publications.append(Place(schema, name, "kept"))
        elif "saccr_run" in name and "format_version" in columns and "run_id" not in columns:
            runs.append((schema, name))
    layouts = [_format_1(names, schema, name) for schema, name in runs]
    for publication in publications:
        query = f"select run_id, saccr_relations from {publication.relation(catalog)}"
        for run_id, recorded in connection.execute(query).fetchall():
            places = {model: Place(*place) for model, place in json.loads(recorded).items()}
            places = _history(names, places) | places
            layout = {m: p for m, p in places.items() if (p.schema, p.name) in names}
            if "saccr_run" in layout and _shows(connection, catalog, layout["saccr_run"], run_id):
                layouts.append(layout)
    return [layout for layout in layouts if "saccr_run" in layout]


def _shows(connection: DuckDBPyConnection, catalog: str, run: Place, run_id: str) -> bool:
    """A work schema that a host has given up still holds the record of its last run."""
    query = f"select 1 from {run.relation(catalog)} where run_id = ?"
    return bool(connection.execute(query, [run_id]).fetchall())
