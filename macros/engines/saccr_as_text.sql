{# A value of any type, as a finding shows it. #}
{% macro saccr_as_text(value) -%}
    {{ adapter.dispatch('saccr_as_text', 'saccr')(value) }}
{%- endmacro %}

{% macro default__saccr_as_text(value) -%}
    cast({{ value }} as string)
{%- endmacro %}

{# Spark would write 25000000.0 as 2.5E7, 1e+18 as 1.0E18 and inf as Infinity. #}
{% macro spark__saccr_as_text(value) -%}
    transform(array(cast({{ value }} as string)), saccr_text -> case
        when typeof({{ value }}) <> 'double' then saccr_text
        when saccr_text rlike 'E(-4|[7-9]|1[0-5])$'
            then regexp_replace(cast(cast(saccr_text as decimal(38, 21)) as string), '(?<=[0-9])0+$', '')
        when saccr_text like '%E%'
            then format_string(
                '%se%+03d',
                regexp_replace(saccr_text, '([.]0)?E.*', ''),
                cast(substring_index(saccr_text, 'E', -1) as int)
            )
        else replace(lower(saccr_text), 'infinity', 'inf')
    end)[0]
{%- endmacro %}
