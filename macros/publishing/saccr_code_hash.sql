{# A hash of every model, macro and seed file of saccr, switched on or not. `graph` lacks the macros,
   so this reads the checksums that dbt keeps for partial parsing. #}
{% macro saccr_code_hash() %}
    {% set checksums = [] %}
    {% for id, file in (builtins.ref.manifest.files.items() if execute else []) %}
        {% set path = id | replace('\\', '/') %}
        {% if path.startswith(('saccr://models/', 'saccr://macros/', 'saccr://seeds/')) %}
            {% do checksums.append(path ~ ' ' ~ file.checksum.checksum) %}
        {% endif %}
    {% endfor %}
    {{ return(saccr.saccr_input_literal(local_md5(checksums | sort | join('\n')))) }}
{% endmacro %}
