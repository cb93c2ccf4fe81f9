{# Where a value starts to look like a slip. These are judgements and not law, and move no figure. #}
{% macro saccr_doubts() %}
    {{ return({
        'spot_start_years': 0.05,
        'far_expiry_years': 1.05,
        'shortest_period_years': 0.002,
        'shortest_option_period_years': 0.04,
        'farthest_years': 100,
        'longest_dead_years': 10,
        'oldest_start_years': 50,
        'placeholder_dates': "date '2079-06-06', date '2099-12-31', date '2100-01-01', date '2100-12-31'",
        'strike_to_price': 25,
        'strike_to_rate': 8,
        'highest_rate': 0.15,
        'forward_gap': 0.05,
        'forward_gap_per_year': 0.02,
        'inverse_rounding': 0.002,
        'shift_rounding': 0.00001,
        'pd_of_step': {1: 0.02, 2: 0.03, 3: 0.08, 4: 0.25, 5: 0.6},
        'risk_weight': 2,
        'last_step_below_150_percent': 4,
    }) }}
{% endmacro %}
