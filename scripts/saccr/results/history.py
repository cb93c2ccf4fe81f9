"""Lists the runs in a result file's history, picks among them, and removes them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, identifier, literal
from saccr.errors import WrongCall
from saccr.results.layouts import HISTORY, ROWS, RUNS, WORK, Layout
from saccr.results.measures import HEADLINES, PARTS
from saccr.results.opening import published_relations

Run = dict[str, Any]

SHORT_ID = 8
_SHORTEST_ID = 4
_RUNS_NAMED = 10


@dataclass(frozen=True)
class Series:
    """Narrows a history to some of its runs. None means any."""

    regime: str | None = None
    method: str | None = None
    legal_entities: Sequence[str] | None = None

    def holds(self, run: Run) -> bool:
        members = {member.strip() for member in self.legal_entities or ()} - {""}
        return (
            (self.regime is None or self.regime.lower() == run["regime"])
            and (self.method is None or self.method.lower() == run["method"])
            and (self.legal_entities is None or members == set(run["legal_entities"].split(",")))
        )


def list_runs(connection: DuckDBPyConnection, alias: str = "run") -> list[Run]:
    """The history of a run that `attach_run` shows, oldest first."""
    if RUNS not in published_relations(connection, alias):
        return []
    return fetch_dicts(
        connection,
        "select run_id, runs.reporting_date, runs.regime, runs.method, runs.legal_entities, "
        "reporting_currency, is_complete, run_at, ead, rwa "
        f"from {alias}.{RUNS} as runs inner join {alias}.saccr_totals{HISTORY} using (run_id) "
        "order by 2, 3, 4, 5",
    )


def pick_run(runs: Sequence[Run], name: str) -> Run:
    """The one run with this reporting date, or whose id starts so."""
    found = [
        run
        for run in runs
        if str(run["reporting_date"]) == name
        or (len(name) >= _SHORTEST_ID and run["run_id"].startswith(name.lower()))
    ]
    if not found:
        raise WrongCall(
            f"No run in the history has the date or id {name!r}. `saccr history FILE` lists them."
        )
    if len(found) > 1:
        line = "  {run_id}  {reporting_date} {regime} {method} {legal_entities}"
        raise WrongCall(
            f"{len(found)} runs match {name!r}. Give an id, or --regime, --method or "
            "--legal-entities.\n" + "\n".join(line.format(**run) for run in found[:_RUNS_NAMED])
        )
    return found[0]


def _measures_of(connection: DuckDBPyConnection, source: str, run: Run) -> list[str]:
    """The relations of the other measures that a comparison reads, and that this run had."""
    if HEADLINES + HISTORY not in published_relations(connection, source):
        return []
    query = f"select distinct measure from {source}.{HEADLINES}{HISTORY} where run_id = ?"
    had = [measure for (measure,) in connection.execute(query, [run["run_id"]]).fetchall()]
    return [HEADLINES, *(PARTS[name][0] for name in had if name in PARTS)] if had else []


def show_past_run(connection: DuckDBPyConnection, source: str, run: Run, alias: str) -> None:
    """Show a run of the history as the catalog `alias`, with as much as a comparison can have."""
    connection.execute(f"attach ':memory:' as {alias}; create schema {alias}.{WORK}")
    relations = ["saccr_run", "saccr_exposures", "saccr_netting_sets", "saccr_quarantined"]
    for relation in relations + _measures_of(connection, source, run):
        connection.execute(
            f"create table {alias}.{relation} as "
            f"from {source}.{relation}{HISTORY} where run_id = {literal(run['run_id'])}"
        )
    connection.execute(
        f"""
        create table {alias}.saccr_hedging_sets as
        select netting_set_id, 'unsplit' as asset_class, addon_aggregate as addon
        from {alias}.saccr_netting_sets;

        create table {alias}.{WORK}.saccr_financing_exposures as
        select
            source_netting_set_id as netting_set_id,
            regexp_replace(source_netting_set_id, '__(split|wwr)__.*', '')
                as original_netting_set_id
        from {alias}.saccr_exposures
        where risk_type = 'CCR_SFT'
        """
    )


def delete_runs(
    connection: DuckDBPyConnection, catalog: str, layout: Layout, runs: Sequence[Run]
) -> None:
    """In one transaction, from a file that is attached for writing."""
    if RUNS + ROWS not in layout:
        raise WrongCall(
            "The history's tables have a host's own names. "
            "Use `dbt run-operation saccr.saccr_remove_from_history`."
        )
    ids = [run["run_id"] for run in runs]
    ledger = layout[RUNS + ROWS].relation(catalog)
    query = f"select list(run_number) from {ledger} where list_contains(?, run_id)"
    [(numbers,)] = connection.execute(query, [ids]).fetchall()
    connection.execute("begin")
    for name, place in layout.items():
        if name.endswith(HISTORY + ROWS):
            table = place.relation(catalog)
            connection.execute(f"delete from {table} where list_contains(?, run_number)", [numbers])
    connection.execute(f"commit; checkpoint {identifier(catalog)}")
