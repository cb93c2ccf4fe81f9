{# A source in its table's fixed schema, in SQL that DuckDB and Spark both take. With no source, no rows. #}
{% macro saccr_typed_select(table, source) %}
    {% set parsed_types = {'number': 'double', 'integer': 'double', 'date': 'date', 'flag': 'boolean'} %}
    {% set stored = source.columns if source else {} %}
    select
    {%- for name, declared in saccr.saccr_declared_tables()[table].columns.items() %}
        {%- set read = saccr.saccr_read_column(declared, stored[name], stored.get('option_type')) if name in stored else {'value': 'null'} %}
        {%- set value = read.value %}
        {%- if 'default' in declared %}
            {%- set default = saccr.saccr_input_literal(declared.default) if declared.default is string else declared.default | lower %}
            {%- set value = 'coalesce(' ~ value ~ ', ' ~ default ~ ')' %}
        {%- endif %}
        cast({{ value }} as {{ parsed_types.get(declared.type, 'string') }}) as {{ name }},
        {%- if declared.type in parsed_types and read.text %}
        case when ({{ read.value }}) is null then {{ read.text }} end as {{ name }}__text,
        {%- elif declared.type in parsed_types %}
        cast(null as string) as {{ name }}__text,
        {%- endif %}
    {%- endfor %}
        cast({{ source.line if source else 'null' }} as bigint) as source_line
    {{ 'from ' ~ source.relation ~ ' as stored' if source else 'where false' }}
{% endmacro %}


{# {value, text}: the SQL of a stored column's value, and of its text if that may be unreadable. #}
{% macro saccr_read_column(declared, stored, option_type) %}
    {% set type = 'number' if declared.type == 'integer' else declared.type %}
    {% set text = saccr.saccr_stored_text(stored, type) %}
    {% if (stored.kind == type and type != 'text') or (type == 'number' and stored.kind in ('whole', 'fraction')) %}
        {{ return({'value': stored.sql}) }}
    {% elif type == 'number' %}
        {% set is_plain = saccr.saccr_text_matches('lower(' ~ text ~ ')', '[+-]?(([0-9]+[.]?[0-9]*|[.][0-9]+)(e[+-]?[0-9]+)?|nan|inf|infinity)') %}
        {% set value = 'case when ' ~ is_plain ~ ' then try_cast(' ~ text ~ ' as double) end' %}
    {% elif type == 'date' %}
        {% set is_iso = saccr.saccr_text_matches(text, '[0-9]{4}-[0-9]{2}-[0-9]{2}([T ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-9.]+)? ?([AP]M)? ?(Z|UTC|GMT|[+-][0-9:]+)?)?') %}
        {% set value = 'case when ' ~ is_iso ~ ' then try_cast(substr(' ~ text ~ ', 1, 10) as date) end' %}
    {% elif type == 'flag' %}
        {% set value = saccr.saccr_read_flag(declared, text, option_type) %}
    {% elif type == 'choice' %}
        {% set value = saccr.saccr_read_choice(declared.allowed, text) %}
    {% elif type == 'rating' %}
        {% set is_step = saccr.saccr_text_matches(text, '[0-9][.]0+') %}
        {% set value = 'case when ' ~ is_step ~ ' then substr(' ~ text ~ ', 1, 1) else translate(upper(' ~ text ~ "), '\u2010\u2011\u2013\u2212', '----') end" %}
    {% elif type == 'currency' %}
        {# GBp is pence, and must reach the checks as it is. #}
        {% set is_minor_unit = saccr.saccr_text_matches(text, '[A-Z]{2}[a-z]') %}
        {% set value = 'case when ' ~ is_minor_unit ~ ' then ' ~ text ~ ' else upper(' ~ text ~ ') end' %}
    {% elif stored.exact_below %}
        {% set problem = 'CCR101 ' ~ stored.label ~ ' holds floating-point numbers so long that digits are lost. Export it as text.' %}
        {% set value = 'case when abs(%s) >= %s and not isnan(%s) then %s else %s end' % (
            stored.sql, stored.exact_below, stored.sql, saccr.saccr_raise(saccr.saccr_input_literal(problem)), text
        ) %}
    {% else %}
        {% set value = saccr.saccr_one_spelling(text) %}
    {% endif %}
    {{ return({'value': value, 'text': text}) }}
{% endmacro %}


{# Trimmed, and null if blank. A stored 7.0 is '7', and NaN is how pandas writes a blank. #}
{% macro saccr_stored_text(stored, type) -%}
    {%- set x = stored.sql -%}
    {%- if stored.kind == 'fraction' -%}
        case when {{ x }} = round({{ x }}) then cast(try_cast({{ x }} as decimal(38, 0)) as string) else cast({{ x }} as string) end
    {%- else -%}
        {#- What the file reader trims: SPACES in scripts/saccr/reading/names.py. #}
        {%- set spaces = '\\x00-\\x20\\x85\\xa0\\x{2000}-\\x{200f}\\x{202f}\\x{3000}\\x{feff}' -%}
        {%- set trimmed = saccr.saccr_input_literal('(?s)[^%s](?:.*[^%s])?' % (spaces, spaces)) -%}
        {%- set text = "nullif(regexp_extract(cast(%s as string), %s, 0), '')" % (x, trimmed) -%}
        {%- if stored.kind == 'text' -%}
            {#- The words of scripts/saccr/reading/blanks.py. An id or a name may really be None or NA. #}
            {%- set words = '(?i:null|[(<\\[{]null[)>\\]}])|\\\\N|<NA>' ~ ('' if type in ('id', 'text') else '|None|NA|NaT') -%}
            {%- set null_word = saccr.saccr_input_literal('^[%s]*(?:%s)[%s]*$' % (spaces, words, spaces)) -%}
            case when regexp_extract(cast({{ x }} as string), {{ null_word }}, 0) = '' then {{ text }} end
        {%- else -%}
            {{ text }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}


{% macro saccr_text_matches(text, pattern) -%}
    regexp_extract({{ text }}, '^{{ pattern }}$', 0) <> ''
{%- endmacro %}


{% macro saccr_read_flag(declared, text, option_type) -%}
    {%- set words = dict(
        dict({}.fromkeys(['true', 't', 'yes', 'y', '1', '1.0', 'wahr', 'vrai'], true),
        **{}.fromkeys(['false', 'f', 'no', 'n', '0', '0.0', 'falsch', 'faux'], false)),
        **declared.get('words', {})
    ) -%}
    case lower({{ text }})
    {%- for word, flag in words.items() %} when '{{ word }}' then {{ flag | lower }}{% endfor %}
    {%- for word, flag in declared.get('option_words', {}).items() if option_type %}
        when '{{ word }}' then case when {{ saccr.saccr_stored_text(option_type, 'choice') }} is not null then {{ flag | lower }} end
    {%- endfor %} end
{%- endmacro %}


{% macro saccr_read_choice(allowed, text) -%}
    case translate(lower({{ text }}), ' -', '__')
    {%- for choice, spellings in allowed.items() %}
        {%- for spelling in ([choice, choice | replace('_', '')] + spellings) | map('lower') | unique %} when '{{ spelling }}' then '{{ choice }}'{% endfor %}
    {%- endfor %} else {{ text }} end
{%- endmacro %}
