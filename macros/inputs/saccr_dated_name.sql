{# For a file named like trades_20260930.parquet, {table, is_for_the_day}; else none.
   It follows scripts/saccr/reading/file_names.py. `tables` is {name key: table}. #}
{% macro saccr_dated_name(name, tables) %}
    {% set months = 'january february march april may june july august september october november december'.split() %}
    {% set any_month = '(?:' ~ months | map('truncate', 3, true, '', 0) | join('|') ~ ')[a-z]{0,6}' %}
    {% set any_day = '[0-9]{8}|[0-9]{6}|[0-9]{1,4}%s[0-9]{1,4}|%s[0-9]{3,6}' % (any_month, any_month) %}
    {% set framed = '(?:asat|asof|cob|eod)?(?:%s)(?:t?(?!000+[1-9]$)(?:[01][0-9]|2[0-3])(?:[0-5][0-9]){1,2}z?)?' %}

    {% set spellings = [] %}
    {% set given = modules.re.fullmatch('([0-9]{4})-(0[1-9]|1[0-2])-([0-9]{2})', saccr.saccr_setting('reporting_date') or '') %}
    {% if given %}
        {% set year, month, day = '(?:%s|%s)' % (given[1], given[1][2:]), given[2], given[3] %}
        {% set full = months[month | int - 1] %}
        {% set word, short_day = '(?:%s|%s|%s)' % (full, full[:4], full[:3]), '0?' ~ day | int %}
        {% do spellings.extend([year ~ month ~ day, short_day ~ word ~ year, word ~ short_day ~ year, given[1] ~ word ~ short_day]) %}
        {% for order, spelling in {'day_first': day ~ month ~ year, 'month_first': month ~ day ~ year}.items() %}
            {% do spellings.append(spelling) if day | int > 12 or day == month or order == saccr.saccr_setting('date_order') %}
        {% endfor %}
    {% endif %}

    {% set stem = saccr.saccr_name_key(modules.re.sub('(?i)([.][a-z]+)+$', '', name)) %}
    {% for key, table in tables.items() if stem.startswith(key) or stem.endswith(key) %}
        {% set rest = stem | replace(key, '', 1) %}
        {% if modules.re.fullmatch(framed % any_day, rest) %}
            {{ return({'table': table, 'is_for_the_day': spellings and modules.re.fullmatch(framed % spellings | join('|'), rest)}) }}
        {% endif %}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}
