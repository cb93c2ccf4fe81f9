{% set names = [
    'book', 'reporting_date', 'regime', 'reporting_currency', 'method', 'on_error', 'strict', 'reports',
    'cap_keeps_variation_margin', 'date_order', 'decimal_mark', 'encoding',
] %}

select
    {% for name in names -%}
        {{ saccr.saccr_input_literal(saccr.saccr_setting(name)) }} as {{ name }},
    {% endfor -%}
    {{ saccr.saccr_input_literal(saccr.saccr_version()) }} as version  -- noqa: RF04
