"""A run's headline figures. macros/summary prints the same lines after `dbt build`."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.results.finding_codes import banners
from saccr.results.measures import Row, caveats, read_measures, shown


@dataclass(frozen=True)
class Summary:
    """Amounts are in the reporting currency. `findings` counts saccr_diagnostics by code."""

    file: Path
    reporting_date: date
    regime: str
    method: str
    reporting_currency: str
    is_complete: bool
    ead: float
    rwa: float
    error_count: int
    warning_count: int
    findings: dict[str, int]
    has_trades: bool
    banners: list[str] = field(default_factory=list)
    legal_entities: str = "all"
    measures: list[Row] = field(default_factory=list)
    """The rows of saccr_measures, if the run has any."""

    def understatements(self) -> list[str]:
        """A sentence for each kind of finding that may leave the figures too low."""
        return list(self.banners)

    def __str__(self) -> str:
        counts = ", ".join(f"{code}: {count:,}" for code, count in self.findings.items())
        lines = [
            f"Counterparty risk at {self.reporting_date} under {self.regime} ({self.method})",
            *[f"  Scope     {self.legal_entities}"] * (self.legal_entities != "all"),
            f"  EAD       {self.reporting_currency} {self.ead:,.2f}",
            f"  RWA       {self.reporting_currency} {self.rwa:,.2f}",
            f"  Findings  {self.error_count:,} error(s), {self.warning_count:,} warning(s)"
            + (f" in saccr_diagnostics ({counts})" if counts else ""),
            f"  Results   {self.file}",
        ]
        lines += [
            f"  {row['label']:<22}{shown(row['value'], row['unit']):>22}" for row in self.measures
        ]
        lines += caveats(self.measures) + self.banners
        if not self.has_trades:
            lines.append("The book has no trades.")
        if not self.is_complete:
            lines.append(
                "INCOMPLETE: the figures leave out all that an error touches. "
                "See saccr_input_errors."
            )
        return "\n".join(lines)


def read_summary(connection: DuckDBPyConnection, file: Path) -> Summary:
    [headline] = fetch_dicts(
        connection,
        "select run.reporting_date, run.regime, run.method, run.reporting_currency, "
        "run.is_complete, totals.ead, totals.rwa, exists (from saccr_inputs "
        "where table_name in ('trades', 'sft_positions') and row_count > 0) as has_trades "
        "from saccr_run as run, saccr_totals as totals",
    )
    counts = connection.execute(
        "select code, count(*), count(*) filter (severity = 'ERROR') "
        "from saccr_diagnostics group by code order by code"
    ).fetchall()
    findings = {code: count for code, count, _ in counts}
    errors = sum(errors for _, _, errors in counts)
    warnings = sum(findings.values()) - errors
    warned = connection.execute(
        "select distinct code, field_name from saccr_diagnostics where severity = 'WARNING'"
    ).fetchall()
    [run] = fetch_dicts(connection, "from saccr_run")
    return Summary(
        file,
        **headline,
        error_count=errors,
        warning_count=warnings,
        findings=findings,
        banners=banners(warned),
        measures=read_measures(connection),
        # A file of release 0.1.0 has no scope.
        legal_entities=run.get("legal_entities", "all"),
    )
