{# True for a row of an input table that is not in quarantine. #}
{% macro saccr_is_accepted(table, id) -%}
    (
        {{ id }} is not null
        and not exists (
            select 1
            from {{ ref('saccr_quarantine') }} as quarantine
            where quarantine.table_name = '{{ table }}' and quarantine.row_key = {{ id }}
        )
    )
{%- endmacro %}
