"""The lists behind the page's drill-down, in compressed blocks that it opens as it needs them."""

import base64
import gzip
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from saccr.common.sql import identifier, select_rows
from saccr.reading.declarations import declared_tables
from saccr.report.exposure_names import NAMED_EXPOSURES
from saccr.report.words import column_words
from saccr.results.opening import WORK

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
    parties.n as party, exposures.*
from {exposures} as exposures join parties using (counterparty_reference);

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

create temp table page_collateral as
select
    row_number() over (order by parties.n, netting_set_id, market_value desc, collateral_id) - 1
        as n,
    parties.n as party, collateral_id, netting_set_id, margin_agreement_id, is_pooled,
    if(is_pooled, margin_agreement_id, netting_set_id) as owner,
    margin_type, collateral_type, currency, is_posted, treatment,
    round(columns(['haircut', 'haircut_margined', 'haircut_unmargined']), 6),
    round(columns(['market_value', 'adjusted_value', 'value_margined', 'value_unmargined']), 2)
from saccr_collateral join parties using (counterparty_reference);

create temp table page_positions as
select
    row_number() over (order by ordered.n, trade_id, position_id) - 1 as n,
    ordered.n as exposure, position_id, trade_id, transaction_type, collateral_type, currency,
    is_given, round(market_value, 2) as market_value, round(net_given, 2) as net_given,
    if(is_counted, round(asset_haircut, 6), null) as asset_haircut
from {work}.saccr_financing_positions join ordered on netting_set_id = source_netting_set_id;

create temp table page_exposures as
select
    n, party, id, label, stated_set, risk_type, ccr_method, exposure_class, clearing_role, approach,
    regulatory_reference, risk_weight, supporting_factor, pd, lgd, maturity, is_margined,
    margin_agreement_id, mpor_days, pfe_multiplier, alpha, ead_basis, trade_count,
    round(columns([
        'drawn_amount', 'incurred_cva', 'rwa', 'v_net', 'c_net', 'nica', 'margin_threshold',
        'minimum_transfer_amount', 'rc', 'rc_margined', 'rc_unmargined', 'addon_aggregate',
        'addon_margined', 'addon_unmargined', 'pfe_addon', 'alpha_addon', 'ead_margined',
        'ead_unmargined', 'ead_ccr'
    ]), 2),
    first_hedging_set, hedging_set_count, first_leg, shown_legs, leg_count,
    first_position, position_count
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
) using (n)
left join (
    select exposure as n, min(n) as first_position, count(*) as position_count
    from page_positions group by exposure
) using (n);

create temp table page_counterparties as
select
    n, counterparty_reference, name, entity_type, is_complete, first_exposure, exposure_count,
    first_item, item_count, round(ead, 2) as ead, round(rwa, 2) as rwa
from parties
join (
    select party as n, min(n) as first_exposure, count(*) as exposure_count
    from ordered group by party
) using (n)
left join (
    select party as n, min(n) as first_item, count(*) as item_count
    from page_collateral group by party
) using (n);

-- A message starts with its place in the book, which the page shows apart and in words. Under a
-- mapping the place is the bank's own file and heading, and the message stays whole.
create temp table page_findings as
select
    row_number() over (order by severity, code, message) - 1 as n,
    severity, code, counterparty_reference, netting_set_id, table_name, row_key,
    coalesce(field_words, field_name) as field, regulatory_reference,
    if(starts_with(message, place), substr(message, length(place) + 1), message) as sentence
from (
    select
        *, concat_ws(', ', coalesce(table_name, 'book'), 'row ' || row_key, field_name) || ': '
            as place
    from saccr_diagnostics
    qualify row_number() over (partition by code order by message) <= {findings_per_code:d}
)
-- A finding about a file names the user's own heading.
left join ({fields}) on declared_name = if(category = 'CCR_FILE', null, field_name);

create temp table page_quarantined as
select row_number() over (order by table_name, row_key) - 1 as n, * from saccr_quarantined;
"""
_NAMES = (
    "counterparties",
    "exposures",
    "hedging_sets",
    "trades",
    "collateral",
    "positions",
    "findings",
    "quarantined",
)


@dataclass(frozen=True)
class Block:
    name: str
    number: int
    text: str
    """Base64 of gzip of a JSON object of column name -> values."""


def _fields_in_words() -> str:
    names = sorted({column for table in declared_tables().values() for column in table.columns})
    types = {"declared_name": "varchar", "field_words": "varchar"}
    return select_rows(types, ((name, column_words(name)) for name in names))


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
    connection.execute(
        _LISTS.format(
            trades_per_set=per_set,
            findings_per_code=FINDINGS_PER_CODE,
            exposures=NAMED_EXPOSURES,
            work=WORK,
            fields=_fields_in_words(),
        )
    )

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
