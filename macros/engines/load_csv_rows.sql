{# dbt-spark's session method loads a blank cell as the text 'None', and does not escape quotes.
   dbt looks in a seed's own package first, so this serves saccr's seeds and never a host's. #}
{% macro load_csv_rows(model, agate_table) %}
    {% if target.type != 'spark' %}
        {{ return(dbt.load_csv_rows(model, agate_table)) }}
    {% endif %}

    {% set insert %}
        insert into {{ this }}
        select
            {%- for name in agate_table.column_names %}
            cast(col{{ loop.index }} as {{ model.config.column_types[name] }}){{ ',' if not loop.last }}
            {%- endfor %}
        from values
            {%- for row in agate_table.rows %}
            ({% for cell in row %}{{ saccr.saccr_input_literal(cell) }}{{ ', ' if not loop.last }}{% endfor %}){{ ',' if not loop.last }}
            {%- endfor %}
    {% endset %}
    {% do adapter.add_query(insert, abridge_sql_log=true) %}
    {{ return(insert) }}
{% endmacro %}
