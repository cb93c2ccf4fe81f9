{# The items of saccr_fail_on, in capitals and each between commas. Needs `settings` in scope. #}
{% macro saccr_fail_on_list() -%}
    ',' || upper(replace(coalesce(settings.fail_on, ''), ' ', '')) || ','
{%- endmacro %}

{# Both need `found`, and the seed of findings as `codes`, in scope. #}
{% macro saccr_may_understate() -%}
    (
        codes.may_understate
        and not coalesce(instr(' ' || codes.harmless_fields || ' ', ' ' || found.field_name || ' ') > 0, false)
    )
{%- endmacro %}

{% macro saccr_is_refused() -%}
    (
        instr({{ saccr.saccr_fail_on_list() }}, ',' || found.code || ',') > 0
        or (instr({{ saccr.saccr_fail_on_list() }}, ',UNDERSTATED,') > 0 and {{ saccr.saccr_may_understate() }})
    )
{%- endmacro %}
