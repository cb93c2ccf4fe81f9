{# A hash of every model, macro and seed of saccr, switched on or not. `graph` lacks the macros, so
   this reads dbt's manifest. dbt's checksums serve for seeds alone: the others differ by its version. #}
{% macro saccr_code_hash() %}
    {% set parts = [] %}
    {% if execute %}
        {% set manifest = builtins.ref.manifest %}
        {% for node in manifest.disabled.values() | sum(start=manifest.nodes.values() | list) %}
            {% if node.unique_id.startswith(('model.saccr.', 'seed.saccr.')) %}
                {% do parts.append(node.unique_id ~ ' ' ~ (node.raw_code or node.checksum.checksum)) %}
            {% endif %}
        {% endfor %}
        {% for macro in manifest.macros.values() if macro.package_name == 'saccr' %}
            {% do parts.append(macro.macro_sql) %}
        {% endfor %}
        {% for id, file in manifest.files.items() if id.startswith('saccr://') and id.endswith('.yml') %}
            {% do parts.append(file.dfy | string) %}
        {% endfor %}
    {% endif %}
    {{ return(saccr.saccr_input_literal(local_md5(parts | sort | join('\n') | replace('\r', '')))) }}
{% endmacro %}
