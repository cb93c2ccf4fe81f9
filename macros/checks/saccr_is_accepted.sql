{# True for a row of an input table that gets a figure: it is in scope, and not in quarantine. #}
{% macro saccr_is_accepted(table, id) -%}
    (
        {{ id }} is not null
        and not exists (
            select 1
            from (
                select table_name, row_key from {{ ref('saccr_quarantine') }}
                union all
                select table_name, row_key from {{ ref('saccr_bookings') }} where reason is not null
            ) as withheld
            where withheld.table_name = '{{ table }}' and withheld.row_key = {{ id }}
        )
    )
{%- endmacro %}
