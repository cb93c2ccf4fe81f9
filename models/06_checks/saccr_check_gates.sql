{{ config(materialized='ephemeral') }}

-- What the gates did (Art. 272(4), 291(5)), and any made-up id that is not unique.

with carved as (
    select
        netting_set_id,
        trade_id,
        carved_set_id,
        is_split,
        is_wrong_way,
        jump_to_default_exposure,
        'trades' as table_name
    from {{ ref('saccr_carved_out_trades') }}

    union all

    select distinct
        positions.netting_set_id,
        positions.trade_id,
        positions.netting_set_id || '__split__' || positions.trade_id as carved_set_id,
        true as is_split,
        false as is_wrong_way,
        cast(null as double) as jump_to_default_exposure,
        'sft_positions' as table_name
    from {{ ref('saccr_book_sft_positions') }} as positions
    inner join {{ ref('saccr_stated_sets') }} as sets on positions.netting_set_id = sets.netting_set_id
    where not sets.is_legally_enforceable
),

per_set as (
    select
        netting_set_id,
        count(case when is_split then 1 end) as split_count,
        count(case when is_wrong_way then 1 end) as wrong_way_count
    from carved
    group by netting_set_id
),

taken_ids as (
    select id
    from (
        select carved_set_id as id from carved
        union all
        select distinct netting_set_id as id from {{ ref('saccr_stated_sets') }}
    ) as ids
    group by id
    having count(*) > 1
),

findings as (
    select
        'CCR001' as code,
        'netting_sets' as table_name,
        netting_set_id as row_key,
        'is_legally_enforceable' as field_name,
        'true' as expected_value,
        'not true for ' || cast(split_count as string) || ' trade(s)' as actual_value,
        netting_set_id,
        'Netting is not confirmed as enforceable for ' || {{ saccr.saccr_count_of('split_count', 'trade') }}
        || '. Such a trade is a netting set of its own.' as detail
    from per_set
    where split_count > 0

    union all
    select
        'CCR010', 'netting_sets', netting_set_id as row_key, 'is_specific_wwr', 'false',
        'true for ' || cast(wrong_way_count as string) || ' trade(s)', netting_set_id,
        'Specific wrong-way risk takes ' || {{ saccr.saccr_count_of('wrong_way_count', 'trade') }}
        || ' out of this set.'
    from per_set
    where wrong_way_count > 0

    union all
    select
        'CCR012', 'trades', trade_id, 'jump_to_default_exposure',
        'the loss if the connected issuer defaults', null, netting_set_id, null
    from carved
    where is_wrong_way and jump_to_default_exposure is null

    union all
    select
        'CCR120', carved.table_name, carved.trade_id, 'netting_set_id',
        'an id that no other netting set has', carved.carved_set_id, carved.netting_set_id, null
    from carved
    inner join taken_ids on carved.carved_set_id = taken_ids.id
)

select
    code,
    table_name,
    row_key,
    field_name,
    expected_value,
    actual_value,
    netting_set_id,
    cast(null as string) as counterparty_reference,
    cast(null as string) as margin_agreement_id,
    detail
from findings
