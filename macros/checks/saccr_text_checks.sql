{# What a currency code or a name may not be. #}

{% macro saccr_is_currency_code(text) -%}
    (length({{ text }}) = 3 and regexp_extract({{ text }}, '[A-Z]+', 0) = {{ text }})
{%- endmacro %}

{# Pence, cents and the like, as market data writes them: with a code of their own, or as GBp. #}
{% macro saccr_is_minor_code(text) -%}
    {{ text }} in ('GBX', 'USX', 'EUX', 'ZAC', 'ZAX', 'ILA', 'KWF')
{%- endmacro %}

{% macro saccr_is_minor_unit(text) -%}
    ({{ saccr.saccr_is_minor_code(text) }} or {{ saccr.saccr_text_matches(text, '[A-Z][A-Z][a-z]') }})
{%- endmacro %}

{# #N/A, #REF! and their kin, in any language, and a cell too narrow to show. An id such as #12 is none. #}
{% macro saccr_is_spreadsheet_error(text) -%}
    {%- set errors = '#(N/[ABD]( .*)?|NV|N[.]A[.]|ND|GETTING_DATA|##+|[^0-9 ]+0?[!?])' -%}
    case when {{ text }} like '#%' then {{ saccr.saccr_text_matches('upper(' ~ text ~ ')', errors) }} else false end
{%- endmacro %}

{# A word that stands for no name or id. Rows that share one would net as if they were the same.
   A bank may number its sets and agreements from 0, so that counts in a name alone. #}
{% macro saccr_is_no_name(text, is_numbered=false) -%}
    upper({{ text }}) in (
        'N/A', 'N.A.', 'N.A', 'NA', 'NAN', 'NIL', 'NONE', 'UNKNOWN', 'NOT AVAILABLE', 'NOT APPLICABLE', 'MISSING',
        'TBC', 'TBD', '-', '--', '---', '?', '.'{{ ", '0'" if not is_numbered }}
    )
{%- endmacro %}
