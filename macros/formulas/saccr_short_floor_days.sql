{# Art. 162(2)(c)-(d), (3): the maturity floor in days that a set has claimed and earned, or null for the
   floor of one year. IRB and CVA both use it. Needs `sets` from saccr_clearing_weights, and `rules`. #}
{% macro saccr_short_floor_days(claim, own_maturity) -%}
    case
        when {{ claim }} is null or not (sets.is_netted or sets.is_financing) then null
        -- The book must not contradict the collateral, or its daily margining.
        when not sets.is_secured then null
        when
            not sets.is_margined_daily
            and ({{ claim }} = 'daily' or not sets.is_netted or rules.irb_short_floors_need_daily_margin = 1)
            then null
        when {{ claim }} = 'daily' and (rules.irb_daily_floor_when_netted = 1 or not sets.is_netted)
            then rules.irb_daily_floor_days
        when not sets.is_netted then case when {{ own_maturity }} is not null then rules.irb_daily_floor_days end
        when sets.is_repo then rules.irb_repo_floor_days
        when sets.is_financing and not sets.is_margined_daily then rules.irb_secured_lending_floor_days
        else rules.irb_collateralised_floor_days
    end
{%- endmacro %}
