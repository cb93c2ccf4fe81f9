"""This run beside earlier ones of the history with its regime, method, scope and currency."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, literal
from saccr.results.history import Run, list_runs

TREND, MOVEMENT = "report_trend", "report_movement"
"""Temporary tables, which the workbook lists."""

_ALIKE = ("regime", "method", "legal_entities", "reporting_currency")
_LARGEST_MOVES = 8


@dataclass(frozen=True)
class Trend:
    runs: list[Run]
    """Oldest first. The last is the run reported, whether or not it is in the history."""
    largest_moves: list[Run]


def read_trend(connection: DuckDBPyConnection, run: Run) -> Trend | None:
    earlier = [
        past["run_id"]
        for past in list_runs(connection)
        if past["reporting_date"] < run["reporting_date"]
        and all(past[name] == run[name] for name in _ALIKE)
    ]
    if not earlier:
        return None
    connection.execute(
        f"""
        create temporary table {TREND} as
        select
            reporting_date,
            ead,
            ead - lag(ead) over (order by reporting_date) as ead_change,
            rwa,
            rwa - lag(rwa) over (order by reporting_date) as rwa_change,
            is_complete,
            run_id
        from (
            select runs.reporting_date, ead, rwa, is_complete, run_id
            from saccr_run_history as runs inner join saccr_totals_history using (run_id)
            where run_id in ({", ".join(map(literal, earlier))})
            union all
            select reporting_date, ead, rwa, is_complete, run_id from saccr_run, saccr_totals
        );

        create temporary table {MOVEMENT} as
        select
            counterparty_reference,
            coalesce(latest.name, earlier.name) as name,
            coalesce(earlier.ead, 0) as ead_before,
            coalesce(latest.ead, 0) as ead_now,
            ead_now - ead_before as ead_change,
            coalesce(earlier.rwa, 0) as rwa_before,
            coalesce(latest.rwa, 0) as rwa_now,
            rwa_now - rwa_before as rwa_change
        from saccr_counterparties as latest
        full join (from saccr_counterparties_history where run_id = {literal(earlier[-1])})
            as earlier using (counterparty_reference)
        """
    )
    return Trend(
        fetch_dicts(connection, f"from {TREND} order by reporting_date"),
        fetch_dicts(
            connection,
            f"from {MOVEMENT} where round(ead_change) <> 0 or round(rwa_change) <> 0 "
            "order by abs(rwa_change) desc, abs(ead_change) desc, counterparty_reference "
            f"limit {_LARGEST_MOVES}",
        ),
    )
