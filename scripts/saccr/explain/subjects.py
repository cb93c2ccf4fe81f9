"""Finds the exposures that an id stands for: a set, an exposure, a counterparty or a trade."""

from dataclasses import dataclass, replace

from saccr.errors import InputErrors, SaccrError, WrongCall
from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.results.opening import WORK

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
_HOLDS_TRADE = f"""
    source_netting_set_id in (
        select netting_set_id from saccr_trades where trade_id = $1
        union select netting_set_id from {WORK}.saccr_financing_positions where trade_id = $1
    )
"""
# An id is tried as each of these in turn.
_KINDS = {
    "netting_set": "$1 in (source_netting_set_id, original_netting_set_id)",
    "exposure": "exposure_reference = $1",
    "counterparty": "counterparty_reference = $1",
    "trade": _HOLDS_TRADE,
    "fund_or_failed_trade": "exposure_reference in ('df__' || $1, 'settlement__' || $1)",
}
_ORDER = "source_netting_set_id = $1 desc, drawn_amount desc, exposure_reference"


@dataclass(frozen=True)
class Subject:
    """`exposures` are the largest, and `ead` and `rwa` those of all."""

    id: str
    kind: str
    exposures: list[Row]
    left_out: int
    ead: float
    rwa: float
    trade_id: str | None = None
    holders: list[Row] | None = None
    """The exposures that hold that trade."""


def _not_found(source: Source, name: str, kinds: list[str]) -> SaccrError:
    prefix, _, key = name.partition("__")
    if held := source.rows(
        "select table_name, row_key, counterparty_reference from saccr_quarantined "
        "where (table_name = 'netting_sets' and row_key = $1) or (table_name = $2 and row_key = $3)"
        " or counterparty_reference = $1 order by row_key = $1 desc, row_key",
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
    if len(kinds) == 1:
        hint = " The trades of a set in quarantine have none." * (
            kinds == ["trade"] and bool(source.rows("from saccr_quarantined limit 1"))
        )
        return WrongCall(f"The file has no figure for a {kinds[0]} {name!r}.{hint}")
    near = source.rows(
        f"select id from (select unnest([coalesce(original_netting_set_id, exposure_reference), "
        f"counterparty_reference]) as id from ({_EXPOSURES})) group by id "
        "order by jaro_winkler_similarity(upper(id), upper($1)) desc, id limit 3",
        name,
    )
    hint = f" The nearest: {', '.join(repr(row['id']) for row in near)}." if near else ""
    return WrongCall(
        f"The file has no figure for a netting set {name!r}, nor for such a counterparty or "
        f"trade.{hint}"
    )


def _find(source: Source, name: str, kinds: list[str]) -> Subject:
    for kind in kinds:
        query = f"select * from ({_EXPOSURES}) where {_KINDS[kind]}"
        rows, others = source.largest(query, _ORDER, name)
        if rows:
            [sums] = source.rows(f"select sum(drawn_amount) ead, sum(rwa) rwa from ({query})", name)
            subject = Subject(name, kind, rows, others, sums["ead"], sums["rwa"])
            return replace(subject, trade_id=name, holders=rows) if kind == "trade" else subject
    raise _not_found(source, name, kinds)


def find_subject(
    source: Source, name: str | None, trade_id: str | None = None, counterparty: str | None = None
) -> Subject:
    if name is not None and counterparty is not None:
        raise WrongCall("Name a netting set or give --counterparty, but not both.")
    if counterparty is not None:
        subject = _find(source, counterparty, ["counterparty"])
    elif name is not None:
        subject = _find(source, name, list(_KINDS))
    elif trade_id is not None:
        return _find(source, trade_id, ["trade"])
    else:
        raise WrongCall("Name a netting set, a counterparty or a trade.")
    if trade_id is None:
        return subject
    holders = source.rows(
        f"select * from ({_EXPOSURES}) where {_HOLDS_TRADE} "
        f"and {_KINDS[subject.kind].replace('$1', '$2')}",
        trade_id,
        subject.id,
    )
    if not holders:
        raise WrongCall(
            f"{subject.id!r} has no derivative trade {trade_id!r}, nor a financing one."
        )
    return replace(subject, trade_id=trade_id, holders=holders)
