{{ config(materialized='ephemeral', enabled=saccr.saccr_wants('cva')) }}

-- Each CVA hedge (Art. 386), and what a netting set says for CVA (Art. 382, 384).

{% set blank = saccr.saccr_blank %}
{% set hedges = ref('saccr_book_cva_hedges') %}

with hedge_rows as (
    select
        hedges.*,
        {{ saccr.saccr_is_repeated('hedge_id', hedges) }} as is_repeated,
        {{ saccr.saccr_lacks_rate('hedges.currency') }} as lacks_rate,
        {{ saccr.saccr_is_unknown(
            'hedges.counterparty_reference', ref('saccr_book_counterparties'), 'counterparty_reference'
        ) }} as has_unknown_counterparty,
        hedges.reference_cqs is not null
        and not coalesce(hedges.relation = 'index' or not ratings.is_index_only, false)
        or (hedges.reference_cqs is not null and ratings.rating is null) as has_unknown_rating,
        hedges.relation = 'index' as is_index
    from {{ hedges }} as hedges
    left join {{ ref('saccr_ratings') }} as ratings on hedges.reference_cqs = ratings.rating
),

set_rows as (
    select
        sets.*,
        stated.is_financing,
        case
            when sets.cva_exemption like 'non_financial%' then stated.counterparty_type <> 'non_financial'
            when sets.cva_exemption = 'pension' then stated.counterparty_type <> 'pension'
            when sets.cva_exemption = 'sovereign'
                then stated.entity_type in ('institution', 'corporate', 'ccp', 'individual')
        end as has_unlikely_exemption
    from {{ ref('saccr_book_netting_sets') }} as sets
    inner join {{ ref('saccr_stated_sets') }} as stated on sets.netting_set_id = stated.netting_set_id
    where sets.cva_exemption is not null or sets.bears_cva_capital
)

{% call saccr.saccr_row_findings('cva_hedges', 'hedge_rows', counterparty='counterparty_reference') %}
    {{ saccr.saccr_declared_checks('cva_hedges') }}
    case when is_repeated then 'CCR114 hedge_id: Expected one row for each hedge.' end,
    case when has_unknown_counterparty then 'CCR115 counterparty_reference: Expected a row of counterparties.' end,
    case when lacks_rate then 'CCR116 currency: Expected a rate against the reporting currency in fx_rates.' end,
    case when has_unknown_rating then 'CCR113 reference_cqs: Expected 1 to 6, or a rating such as AA-.' end,
    case when {{ blank('maturity_date') }} and {{ blank('maturity_years') }}
        then 'CCR110 maturity_date: Expected a date, or maturity_years.' end,
    case when maturity_date is not null and maturity_years is not null
        then 'CCR117 maturity_years: The hedge has a maturity_date too. Expected one of the two.' end,
    case when not is_index and counterparty_reference is null
        then 'CCR110 counterparty_reference: Expected the counterparty that this single name hedges.' end,
    case when is_index and counterparty_reference is not null
        then 'CCR117 counterparty_reference: An index hedges the whole book, not {found}. Expected a blank.' end,
    case when is_index and {{ blank('index_weight') }} and reference_sector is null
        then 'CCR110 index_weight: Expected the mean weight of the names, or their one reference_sector.' end,
    case when not is_index and index_weight is not null
        then 'CCR117 index_weight: A single name takes the weight of its sector and rating. Expected a blank.' end,
{% endcall %}

union all

{% call saccr.saccr_row_findings('netting_sets', 'set_rows', netting_set='netting_set_id') %}
    case when is_financing and bears_cva_capital and {{ blank('cva_maturity') }}
        then 'CCR110 cva_maturity: Expected the maturity of this financing set, which bears CVA capital.' end,
    case when has_unlikely_exemption
        then 'CCR023 cva_exemption: The exemption {found} does not fit the counterparty. '
        || 'Expected one that its entity_type and counterparty_type bear out.' end,
{% endcall %}
