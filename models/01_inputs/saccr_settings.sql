select
    {% for name in saccr.saccr_setting_names() -%}
        {{ saccr.saccr_input_literal(saccr.saccr_setting(name)) }} as {{ name }},
    {% endfor -%}
    {{ saccr.saccr_input_literal(saccr.saccr_version()) }} as version  -- noqa: RF04
