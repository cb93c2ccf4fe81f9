"""Finds the exposures that an id stands for, and walks through each."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.explain import addons, capital, exposure, financing, margin, measures, trades
from saccr.explain.book import BookTrades
from saccr.explain.source import Source
from saccr.explain.steps import Row, Section
from saccr.explain.subjects import find_subject
from saccr.results.opening import WORK

_PIECES_WALKED = 3
_FINDINGS = """
    select code, severity, regulatory_reference, message from saccr_diagnostics
    where netting_set_id in (select unnest(cast(? as varchar[])))
        or ((netting_set_id is null or ?) and counterparty_reference = ?)
"""


@dataclass
class Walk:
    exposure_reference: str
    netting_set_id: str | None
    ead_basis: str | None
    sections: list[Section]


@dataclass
class Explanation:
    """`ead` and `rwa` are those of all the exposures that the id stands for."""

    id: str
    counterparty_reference: str
    run: Row
    ead: float
    rwa: float
    exposures: list[Row]
    exposures_left_out: int
    walks: list[Walk]
    findings: list[Row]
    findings_left_out: int
    kind: str = "netting_set"
    """What the id named: a netting_set, exposure, counterparty, trade or fund_or_failed_trade."""
    is_complete: bool = True
    """False for a counterparty that has something in quarantine."""


def _walk(source: Source, row: Row, trade_id: str | None, book: BookTrades | None) -> Walk:
    set_id, basis, sections = row["source_netting_set_id"], None, []
    query = f"select * from {WORK}.{{}} where netting_set_id = ?"
    if row["risk_type"] == "CCR_DERIVATIVE":
        [figures] = source.rows(query.format("saccr_exposure_values"), set_id)
        runs, basis = exposure.runs_of(figures), figures["ead_basis"]
        sections = [
            margin.gates(source, figures),
            margin.margin(source, figures),
            trades.trades(source, figures, trade_id, book),
            margin.collateral(source, figures, runs),
        ]
        for run in runs:
            sections += [
                addons.addons(source, figures, run),
                exposure.exposure(source, figures, run),
            ]
        sections.append(exposure.decision(source, figures))
    elif row["risk_type"] == "CCR_SFT":
        [figures] = source.rows(query.format("saccr_financing_exposures"), set_id)
        sections = [
            margin.gates(source, figures),
            financing.positions(source, figures, trade_id),
            financing.exposure(source, figures),
        ]
    sections += [capital.capital(source, row), *measures.measures(source, row)]
    return Walk(row["exposure_reference"], set_id, basis, sections)


def explain(
    connection: DuckDBPyConnection,
    name: str | None,
    top: int | None = None,
    trade_id: str | None = None,
    counterparty: str | None = None,
    book: BookTrades | None = None,
) -> Explanation:
    """`name` is a netting set, before or after the gates, an exposure, a counterparty or a trade.

    With no `book`, a plain trade starts from its stored measures.
    """
    source = Source(connection, top)
    subject = find_subject(source, name, trade_id, counterparty)
    rows, party = subject.exposures, subject.exposures[0]["counterparty_reference"]
    walked = subject.holders or (rows if top is None else rows[:_PIECES_WALKED])
    findings, other_findings = source.largest(
        _FINDINGS,
        "code, message",
        [row[key] for row in rows for key in ("original_netting_set_id", "source_netting_set_id")],
        subject.kind == "counterparty",
        party,
    )
    is_complete = subject.kind != "counterparty" or not source.rows(
        "from saccr_counterparties where counterparty_reference = ? and not is_complete", party
    )
    return Explanation(
        subject.id,
        party,
        source.rows("select * from saccr_run")[0],
        subject.ead,
        subject.rwa,
        rows,
        subject.left_out,
        [_walk(source, row, subject.trade_id, book) for row in walked],
        findings,
        other_findings,
        subject.kind,
        is_complete,
    )
