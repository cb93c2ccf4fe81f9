{# True for a row of saccr_stated_sets in which the bank faces a client whom it clears for at a QCCP.
   A set that names no CCP is taken to be one, with a finding. #}
{% macro saccr_clears_client_at_qccp(sets) -%}
    ({{ sets }}.is_facing_client and ({{ sets }}.clears_at_qccp or {{ sets }}.ccp_reference is null))
{%- endmacro %}
