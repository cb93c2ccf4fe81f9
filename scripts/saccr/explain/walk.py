"""Finds the exposures that an id stands for, and walks through each."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.errors import InputErrors, SaccrError, WrongCall
from saccr.explain import addons, capital, exposure, financing, margin, measures, trades
from saccr.explain.source import Source
from saccr.explain.steps import Row, Section
from saccr.results.opening import WORK

_PIECES_WALKED = 3
_TABLES = {
    "ccr": "netting_sets",
    "sft": "netting_sets",
    "df": "default_fund_contributions",
    "settlement": "failed_trades",
}

_EXPOSURES = f"""
    select exposures.*, sets.original_netting_set_id
    from saccr_exposures as exposures
    left join (
        select netting_set_id, original_netting_set_id from saccr_netting_sets
        union all
        select netting_set_id, original_netting_set_id from {WORK}.saccr_financing_exposures
    ) as sets on exposures.source_netting_set_id = sets.netting_set_id
"""
_FINDINGS = """
    select code, severity, regulatory_reference, message from saccr_diagnostics
    where netting_set_id in (select unnest(cast(? as varchar[])))
        or (netting_set_id is null and counterparty_reference = ?)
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


def _walk(source: Source, row: Row, trade_id: str | None) -> Walk:
    set_id, basis, sections = row["source_netting_set_id"], None, []
    query = f"select * from {WORK}.{{}} where netting_set_id = ?"
    if row["risk_type"] == "CCR_DERIVATIVE":
        [figures] = source.rows(query.format("saccr_exposure_values"), set_id)
        runs, basis = exposure.runs_of(figures), figures["ead_basis"]
        sections = [
            margin.gates(source, figures),
            margin.margin(source, figures),
            trades.trades(source, figures, trade_id),
            margin.collateral(source, figures, runs),
        ]
        if len(runs) > 1:
            shown = "margined" if figures["is_margined_run"] else "unmargined"
            sections[2].title += f", {shown} run"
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
            financing.positions(source, figures),
            financing.exposure(source, figures),
        ]
    sections += [capital.capital(source, row), *measures.measures(source, row)]
    return Walk(row["exposure_reference"], set_id, basis, sections)


def _not_found(source: Source, name: str) -> SaccrError:
    prefix, _, key = name.partition("__")
    if held := source.rows(
        "select row_key, counterparty_reference from saccr_quarantined "
        "where (table_name = 'netting_sets' and row_key = ?) or (table_name = ? and row_key = ?)",
        name,
        _TABLES.get(prefix),
        key,
    ):
        errors, others = source.largest(
            "select * from saccr_diagnostics "
            "where severity = 'ERROR' and (netting_set_id = ? or counterparty_reference = ?)",
            "code, message",
            held[0]["row_key"],
            held[0]["counterparty_reference"],
        )
        lines = [f"{name!r} has no figure: it is in quarantine. See saccr_input_errors."]
        lines += [f"  {error['code']} {error['message']}" for error in errors]
        return InputErrors("\n".join(lines), errors, len(errors) + others)
    near = source.rows(
        f"select coalesce(original_netting_set_id, exposure_reference) as id from ({_EXPOSURES}) "
        "group by id order by bool_or(counterparty_reference = $1) desc, "
        "jaro_winkler_similarity(upper(id), upper($1)) desc, id limit 3",
        name,
    )
    hint = f" The nearest: {', '.join(repr(row['id']) for row in near)}." if near else ""
    return WrongCall(f"The file has no figure for a netting set {name!r}.{hint}")


def _holder(source: Source, name: str, trade_id: str) -> list[Row]:
    rows = source.rows(
        f"select * from ({_EXPOSURES}) where source_netting_set_id in ("
        "select netting_set_id from saccr_trades "
        "where trade_id = ? and ? in (netting_set_id, original_netting_set_id))",
        trade_id,
        name,
    )
    if not rows:
        raise WrongCall(f"The netting set {name!r} has no derivative trade {trade_id!r}.")
    return rows


def explain(
    connection: DuckDBPyConnection, name: str, top: int | None = None, trade_id: str | None = None
) -> Explanation:
    """`name` is a netting set, before or after the gates, or else an exposure reference."""
    source = Source(connection, top)
    for test in (
        "$1 in (source_netting_set_id, original_netting_set_id)",
        "exposure_reference = $1",
    ):
        query = f"{_EXPOSURES} where {test}"
        order = "source_netting_set_id = $1 desc, drawn_amount desc, exposure_reference"
        rows, others = source.largest(query, order, name)
        if rows:
            break
    else:
        raise _not_found(source, name)

    [totals] = source.rows(f"select sum(drawn_amount) as ead, sum(rwa) as rwa from ({query})", name)
    first = rows[0]
    walked = rows if top is None else rows[:_PIECES_WALKED]
    if trade_id is not None:
        is_reference = name == first["exposure_reference"]
        walked = _holder(source, first["source_netting_set_id"] if is_reference else name, trade_id)
    findings, other_findings = source.largest(
        _FINDINGS,
        "code, message",
        [first["original_netting_set_id"], *(row["source_netting_set_id"] for row in rows)],
        first["counterparty_reference"],
    )
    return Explanation(
        name,
        first["counterparty_reference"],
        source.rows("select * from saccr_run")[0],
        totals["ead"],
        totals["rwa"],
        rows,
        others,
        [_walk(source, row, trade_id) for row in walked],
        findings,
        other_findings,
    )
