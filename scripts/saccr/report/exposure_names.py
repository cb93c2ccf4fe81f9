"""What the report calls each exposure: the book's own ids, in place of one made up from them."""

from duckdb import DuckDBPyConnection

from saccr.results.opening import WORK

NAMED_EXPOSURES = "report_exposures"
"""A temporary table: saccr_exposures, with its `id`, a `label` and the `counterparty` by name."""

_NAMED = f"""
create or replace temp table {NAMED_EXPOSURES} as
with lone_trades as (
    select distinct netting_set_id, original_netting_set_id, trade_id
    from saccr_trades
    where netting_set_id in (
        select netting_set_id from saccr_netting_sets
        where trade_count = 1 and contains(netting_set_id, '__')
    )
    union
    select netting_set_id, original_netting_set_id, trade_id
    from {WORK}.saccr_financing_positions
    where netting_set_id <> original_netting_set_id
)

select
    exposures.*,
    coalesce(name, counterparty_reference) as counterparty,
    coalesce(source_netting_set_id, regexp_replace(exposure_reference, '^[a-z]+__', '')) as id,
    coalesce(lone.original_netting_set_id, source_netting_set_id) as stated_set,
    case
        when stated_set = counterparty_reference || '__trade__' || lone.trade_id
            then 'Trade ' || lone.trade_id
        when stated_set <> id then 'Trade ' || lone.trade_id || ', out of ' || stated_set
        else id
    end as label
from saccr_exposures as exposures
left join saccr_counterparties using (counterparty_reference)
left join lone_trades as lone on lone.netting_set_id = source_netting_set_id
"""


def name_exposures(connection: DuckDBPyConnection) -> None:
    connection.execute(_NAMED)
