-- A run starts here. This model follows every input model of a host, and all of saccr follows it, so
-- that `my_trades+` selects a whole run.
{%- for name in saccr.saccr_host_models().values() %}
-- depends_on: {{ ref(name) }}
{%- endfor %}

select
    {% for name in saccr.saccr_setting_names() -%}
        {{ saccr.saccr_input_literal(saccr.saccr_setting(name)) }} as {{ name }},
    {% endfor -%}
    '{{ invocation_id }}' as run_id,
    '{{ run_started_at.strftime("%Y-%m-%dT%H:%M:%S.%fZ") }}' as run_at,
    {{ saccr.saccr_input_literal(saccr.saccr_version()) }} as version  -- noqa: RF04
