"""What the page and the workbook both lead with."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.report.exposure_names import name_exposures
from saccr.report.measures import Card, read_cards
from saccr.report.trend import Trend, read_trend
from saccr.report.words import code_words
from saccr.results.opening import WORK, published_relations
from saccr.results.summary import read_summary


@dataclass(frozen=True)
class Overview:
    run: dict[str, Any]
    """The columns of saccr_run and saccr_totals, counts, and the regime and method in words."""
    alerts: list[str]
    risk_types: list[dict[str, Any]]
    findings: list[dict[str, Any]]
    trend: Trend | None
    measures: list[Card]
    reconciliation: list[dict[str, Any]]

    def about(self, with_scope: bool = True) -> str:
        run = self.run
        has_scope = with_scope and run["legal_entities"] != "all"
        parts = [
            str(run["reporting_date"]),
            run["regime_words"],
            run["method_words"],
            *[run["legal_entities"]] * has_scope,
            f"amounts in {run['reporting_currency']}",
        ]
        return " · ".join(parts)


def read_overview(connection: DuckDBPyConnection, file: Path) -> Overview:
    name_exposures(connection)
    [run] = fetch_dicts(
        connection,
        f"""
        select
            *,
            (
                select coalesce(min(description), saccr_run.regime)
                from {WORK}.saccr_regimes as regimes where regimes.regime = saccr_run.regime
            ) as regime_words,
            (select count(*) from saccr_counterparties) as counterparty_count,
            (select count(source_netting_set_id) from saccr_exposures) as set_count,
            (select coalesce(sum(trade_count), 0) from saccr_netting_sets) as trade_count,
            (select count(*) from saccr_quarantined) as quarantined_count
        from saccr_run, saccr_totals
        """,
    )
    run.setdefault("legal_entities", "all")  # Format 1 has no scope.
    run["method_words"] = code_words(run["method"], "ccr_method")
    summary = read_summary(connection, file)
    alerts = summary.understatements()
    if not summary.is_complete:
        alerts.insert(
            0,
            f"INCOMPLETE RUN: {summary.error_count:,} error(s) in the book. The figures leave out "
            f"{run['quarantined_count']:,} netting set(s), default fund(s) or failed trade(s), and "
            "any row that could not be placed. Do not file them.",
        )
    risk_types = fetch_dicts(
        connection,
        "select risk_type, count(*) as exposures, sum(drawn_amount) as ead, sum(rwa) as rwa "
        "from saccr_exposures group by all order by ead desc, risk_type",
    )
    findings = fetch_dicts(
        connection,
        "select severity, code, regulatory_reference, count(*) as count "
        "from saccr_diagnostics group by all order by all",
    )
    counts = {"error_count": summary.error_count, "warning_count": summary.warning_count}
    return Overview(
        run | counts,
        alerts,
        risk_types,
        findings,
        read_trend(connection, run),
        read_cards(connection, summary.measures),
        fetch_dicts(connection, "from saccr_returns_reconciliation order by line_number")
        if "saccr_returns_reconciliation" in published_relations(connection)
        else [],
    )
