{{ config(post_hook='{{ saccr.saccr_drop_stale_returns() }}') }}

-- One row, for the published relations to depend on. dbt runs every guard test on the models
-- named here first, and skips this one if any fails.

-- depends_on: {{ ref('saccr_other_exposures') }}
-- depends_on: {{ ref('saccr_weighted_sets') }}
{%- if saccr.saccr_wants_reports() %}
-- depends_on: {{ ref('saccr_return_ties') }}
{%- endif %}

select error_count = 0 as is_complete
from {{ ref('saccr_input_gate') }}
