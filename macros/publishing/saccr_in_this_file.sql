{# A relation as a published view must name it: without DuckDB's catalog, which is the file's
   name, so that the view still opens in a renamed copy. #}
{% macro saccr_in_this_file(relation) -%}
    {{ relation.include(database=false) if target.type == 'duckdb' else relation }}
{%- endmacro %}
