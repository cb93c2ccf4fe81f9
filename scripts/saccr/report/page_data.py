"""The lists behind the page's drill-down, in compressed blocks that it opens as it needs them."""

import base64
import gzip
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.common.sql import identifier

BLOCK_ROWS = 4_000
FINDINGS_PER_CODE = 5_000

# A list's rows are numbered from 0 in `n`. A parent names the first of its children and their
# count, so the page opens only the blocks that it shows.
_LISTS = """
create temp table parties as
select row_number() over (order by ead desc, counterparty_reference) - 1 as n, *
from saccr_counterparties;

create temp table ordered as
select
    row_number() over (order by parties.n, drawn_amount desc, exposure_reference) - 1 as n,
    parties.n as party, coalesce(source_netting_set_id, exposure_reference) as id, exposures.*
from saccr_exposures as exposures join parties using (counterparty_reference);

create temp table page_hedging_sets as
select
    row_number() over (order by ordered.n, addon desc, asset_class, hedging_set) - 1 as n,
    ordered.n as exposure, asset_class, hedging_set, round(addon, 2) as addon
from saccr_hedging_sets join ordered on netting_set_id = source_netting_set_id;

create temp table page_trades as
select row_number() over (order by exposure, place) - 1 as n, * exclude (place)
from (
    select
        ordered.n as exposure,
        row_number() over (
            partition by ordered.n order by abs(effective_notional) desc, trade_id, leg_id
        ) as place,
        trade_id, leg_id, asset_class, hedging_set, risk_factor,
        round(notional) as notional, round(mtm_value) as mtm_value,
        round(maturity_years, 2) as maturity_years, round(adjusted_notional) as adjusted_notional,
        round(supervisory_delta, 4) as supervisory_delta,
        round(maturity_factor, 4) as maturity_factor,
        round(effective_notional) as effective_notional
    from saccr_trades join ordered on netting_set_id = source_netting_set_id
)
where place <= {trades_per_set:d};

create temp table page_exposures as
select
    n, party, id, risk_type, exposure_class, approach, regulatory_reference, risk_weight,
    supporting_factor, is_margined, mpor_days, pfe_multiplier, alpha, ead_basis, trade_count,
    round(columns([
        'drawn_amount', 'incurred_cva', 'rwa', 'v_net', 'c_net', 'rc', 'addon_aggregate',
        'pfe_addon', 'alpha_addon', 'ead_ccr'
    ]), 2),
    original_netting_set_id, first_hedging_set, hedging_set_count, first_leg, shown_legs, leg_count
from ordered
left join saccr_netting_sets on netting_set_id = source_netting_set_id
left join leg_counts using (netting_set_id)
left join (
    select exposure as n, min(n) as first_hedging_set, count(*) as hedging_set_count
    from page_hedging_sets group by exposure
) using (n)
left join (
    select exposure as n, min(n) as first_leg, count(*) as shown_legs
    from page_trades group by exposure
) using (n);

create temp table page_counterparties as
select
    n, counterparty_reference, name, entity_type, is_complete, first_exposure, exposure_count,
    round(ead, 2) as ead, round(rwa, 2) as rwa
from parties
join (
    select party as n, min(n) as first_exposure, count(*) as exposure_count
    from ordered group by party
) using (n);

create temp table page_findings as
select
    row_number() over (order by severity, code, message) - 1 as n,
    severity, code, counterparty_reference, netting_set_id, message, regulatory_reference
from (
    from saccr_diagnostics
    qualify row_number() over (partition by code order by message) <= {findings_per_code:d}
);

create temp table page_quarantined as
select row_number() over (order by table_name, row_key) - 1 as n, * from saccr_quarantined;
"""
_NAMES = ("counterparties", "exposures", "hedging_sets", "trades", "findings", "quarantined")


@dataclass(frozen=True)
class Block:
    name: str
    number: int
    text: str
    """Base64 of gzip of a JSON object of column name -> values."""


def prepare_lists(connection: DuckDBPyConnection, most_trades: int) -> list[str]:
    """Make the temporary tables page_*, and say what they leave out."""
    connection.execute(
        "create temp table leg_counts as "
        "select netting_set_id, count(*) as leg_count from saccr_trades group by all"
    )
    sizes = connection.execute("select leg_count, count(*) from leg_counts group by all").fetchall()
    largest = max((legs for legs, _ in sizes), default=0)

    def legs_kept(per_set: int) -> int:
        return sum(min(legs, per_set) * sets for legs, sets in sizes)

    per_set = bisect_right(range(largest + 1), most_trades, key=legs_kept) - 1
    connection.execute(_LISTS.format(trades_per_set=per_set, findings_per_code=FINDINGS_PER_CODE))

    notes = []
    if per_set < largest:
        notes.append(
            f"The page lists {legs_kept(per_set):,} of {legs_kept(largest):,} trade legs: the "
            f"{per_set:,} largest of each netting set. Every figure counts them all."
        )
    [(shown, found)] = connection.execute(
        "select (select count(*) from page_findings), count(*) from saccr_diagnostics"
    ).fetchall()
    if shown < found:
        notes.append(
            f"The page lists {shown:,} of {found:,} findings: the first {FINDINGS_PER_CODE:,} of "
            "each code. The workbook has them all."
        )
    return notes


def blocks(connection: DuckDBPyConnection) -> Iterator[Block]:
    for name in _NAMES:
        described = connection.execute(f"describe page_{name}").fetchall()
        columns = [identifier(row[0]) for row in described if row[0] not in ("n", "exposure")]
        lists = ", ".join(f"{column} := list({column} order by n)" for column in columns)
        count = connection.execute(f"select count(*) from page_{name}").fetchall()[0][0]
        for first in range(0, count, BLOCK_ROWS):
            [(text,)] = connection.execute(
                f"select to_json(struct_pack({lists})) "
                f"from page_{name} where n >= {first} and n < {first + BLOCK_ROWS}"
            ).fetchall()
            packed = gzip.compress(text.encode(), compresslevel=4, mtime=0)
            yield Block(name, first // BLOCK_ROWS, base64.b64encode(packed).decode())
