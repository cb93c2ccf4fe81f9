{# A seed may come from an earlier command, if it was loaded from the same file. Its table's comment
   says which. #}

{% macro saccr_seed_mark(seed) %}
    {{ return('Seed of saccr, checksum ' ~ seed.checksum.checksum) }}
{% endmacro %}


{% macro saccr_after_seed() %}
    {% if execute %}
        {% do saccr.saccr_refuse_clone() %}
        {% do saccr.saccr_this_command().whole.update({model.unique_id: true}) %}
        {% if load_agate_table().rows %}
            comment on table {{ this }} is '{{ saccr.saccr_seed_mark(model) }}'
        {% endif %}
    {% endif %}
{% endmacro %}


{# Production's table of a seed, if --defer has this command read that one. Else none. #}
{% macro saccr_deferred_seed(seed) %}
    {% if invocation_args_dict.get('defer') and seed.get('defer_relation') and seed.unique_id not in selected_resources %}
        {% if invocation_args_dict.get('favor_state') or load_cached_relation(saccr.saccr_relation(seed)) is none %}
            {{ return(saccr.saccr_relation(seed.defer_relation)) }}
        {% endif %}
    {% endif %}
    {{ return(none) }}
{% endmacro %}


{% macro saccr_require_current_seed(seed) %}
    {% set relation = load_cached_relation(saccr.saccr_deferred_seed(seed) or saccr.saccr_relation(seed)) %}
    {% if relation is none or saccr.saccr_table_comment(relation) != saccr.saccr_seed_mark(seed) %}
        {% do saccr.saccr_refuse(
            'The rule seed ' ~ seed.name ~ (' is not loaded.' if relation is none else ' was loaded by another version of saccr.')
        ) %}
    {% endif %}
    {% do saccr.saccr_this_command().whole.update({seed.unique_id: true}) %}
{% endmacro %}
