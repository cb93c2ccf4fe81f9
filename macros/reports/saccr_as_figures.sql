{# Turns a relation with scope, row_member and a column per measure or text into rows of saccr_return_figures. #}
{% macro saccr_as_figures(relation, measures, texts=[]) -%}
    select
        wide.scope,
        wide.row_member,
        measures.column_member,
        case measures.column_member
            {%- for measure in measures %}
            when '{{ measure }}' then cast(wide.{{ measure }} as double)
            {%- endfor %}
        end as value,
        {%- if texts %}
        case measures.column_member
            {%- for text in texts %}
            when '{{ text }}' then wide.{{ text }}
            {%- endfor %}
        end as text_value
        {%- else %}
        cast(null as string) as text_value
        {%- endif %}
    from {{ relation }} as wide
    cross join (values ('{{ (measures + texts) | join("'), ('") }}')) as measures (column_member)
{%- endmacro %}


{# Repeats each row of `sets` for every scope that it falls in. #}
{% macro saccr_join_scopes(sets) -%}
    inner join (values ('all'), ('without_ccp')) as scopes (scope)
        on scopes.scope = 'all' or {{ sets }}.ccp_kind is null
{%- endmacro %}


{# One return, as a view of saccr_returns. #}
{% macro saccr_one_return(template) -%}
    select
        sheet, sheet_label, row_position, row_code, row_label, column_code, column_label, unit, value, text_value,
        layout_version, is_complete
    from {{ saccr.saccr_published('saccr_returns') }}
    where template = '{{ template }}'
{%- endmacro %}
