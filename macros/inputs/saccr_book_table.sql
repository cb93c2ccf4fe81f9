{# One table of the book, in the fixed schema that its YAML file declares. #}
{% macro saccr_book_table(table) %}
    {{ config(materialized='saccr_input') }}
    {{ saccr.saccr_reader_query().sql if execute }}
{% endmacro %}


{% macro saccr_book_faults() %}
    {{ saccr.saccr_reader_query().sql if execute }}
{% endmacro %}


{% macro saccr_book_files() %}
    {{ saccr.saccr_reader_query().sql if execute }}
{% endmacro %}
