{# The var saccr_<name> as text, or none; a list has commas between its items.
   var() would render braces in a path, so the command line is read raw. #}
{% macro saccr_given_setting(name) %}
    {% set given = invocation_args_dict.get('vars') or {} %}
    {% set key = 'saccr_' ~ name %}
    {% set value = given[key] if key in given else var(key, none) %}
    {% if value is none %}
        {{ return(none) }}
    {% endif %}
    {% if value is sequence and value is not string %}
        {{ return(value | join(',')) }}
    {% endif %}
    {{ return(value | string | lower if value is boolean else value | string) }}
{% endmacro %}


{# The example book stands in for a missing book in this project only, never in a host. #}
{% macro saccr_reads_example() %}
    {{ return(project_name == 'saccr' and saccr.saccr_given_setting('book') is none and not saccr.saccr_host_models()) }}
{% endmacro %}


{% macro saccr_setting(name) %}
    {% set example = {'book': 'examples/book', 'reporting_date': '2026-09-30'} %}
    {% set given = saccr.saccr_given_setting(name) %}
    {{ return(example.get(name) if given is none and saccr.saccr_reads_example() else given) }}
{% endmacro %}


{# That of saccr's dbt_project.yml, also in a host. #}
{% macro saccr_version() %}
    {{ return(builtins.ref.config.load_dependencies()['saccr'].version if execute else none) }}
{% endmacro %}


{% macro saccr_setting_names() %}
    {{ return([
        'book', 'reporting_date', 'regime', 'reporting_currency', 'method', 'on_error', 'strict', 'reports',
        'cap_keeps_variation_margin', 'date_order', 'decimal_mark', 'encoding', 'day_count', 'fail_on',
        'history', 'legal_entities', 'mapping',
        'cva', 'cva_method', 'cva_opening_capital', 'cva_opening_capital_old_scope',
        'leverage', 'tier1', 'is_gsii', 'total_assets',
    ]) }}
{% endmacro %}


{# dbt ignores a misspelt var, so the run would take the default: other rules, or the example book.
   A host may have vars of its own with our prefix, and gets a warning. #}
{% macro saccr_refuse_unknown_vars() %}
    {% set names = saccr.saccr_setting_names() + ['tables'] %}
    {% for key in (invocation_args_dict.get('vars') or {}) | map('string') if execute %}
        {% set name = modules.re.sub('(?i)^saccr[_-]?', '', key) %}
        {% set is_ours = name != key or (project_name == 'saccr' and name in names) %}
        {% if is_ours and not (name in names and key == 'saccr_' ~ name) %}
            {% set message = 'The var ' ~ key ~ ' is no setting of saccr. The nearest is saccr_' ~ saccr.saccr_nearest_name(name, names) ~ '.' %}
            {% do exceptions.raise_compiler_error(message) if project_name == 'saccr' else log(message, info=true) %}
        {% endif %}
    {% endfor %}
{% endmacro %}
