{# Matches a source's (name, type) pairs to a table's declaration:
   {columns: {name: {sql, kind, label, exact_below}}, can_be_checked, faults}. #}
{% macro saccr_match_columns(table, declared, source) %}
    {% set names = saccr.saccr_by_name_key(declared) %}
    {% set columns, faults = {}, [] %}
    {% for heading, engine_type in source.columns %}
        {% set name = names.get(saccr.saccr_name_key(heading)) %}
        {% set kind = saccr.saccr_type_kind(engine_type) %}
        {% if not name %}
            {% set near = saccr.saccr_nearest_name(heading, declared) %}
            {% do faults.append({
                'code': 'CCR104', 'table_name': table, 'field_name': heading, 'expected_value': near, 'actual_value': heading,
                'detail': source.label ~ ' has a column ' ~ heading ~ ', which is unknown and not read. The nearest known column is ' ~ near ~ '.',
            }) %}
        {% elif name in columns %}
            {% do faults.append({
                'code': 'CCR101', 'table_name': table, 'actual_value': heading,
                'detail': source.label ~ ' repeats the heading ' ~ heading ~ '. Remove or rename one.',
            }) %}
        {% else %}
            {% do columns.update({name: {
                'sql': 'stored.' ~ saccr.saccr_quoted_name(heading),
                'kind': kind,
                'label': 'The column ' ~ name ~ ' of ' ~ source.label,
                'exact_below': {'double': 2 ** 53, 'float': 2 ** 24, 'real': 2 ** 24}.get(engine_type | lower),
            }}) %}
            {% if declared[name].type in ('number', 'integer') and modules.re.search('[%‰$£€¥]', heading) %}
                {% do faults.append({
                    'code': 'CCR101', 'table_name': table, 'actual_value': heading,
                    'detail': source.label ~ ' has a unit in the heading ' ~ heading ~ ', but a heading gives no unit. '
                        ~ 'Remove it. Write a rate as a fraction, and a currency in its own column.',
                }) %}
            {% elif kind == 'text' and declared[name].type in ('number', 'integer') and saccr.saccr_setting('decimal_mark') not in (none, 'point') %}
                {% do faults.append({
                    'code': 'CCR103', 'table_name': table, 'field_name': name,
                    'detail': 'In ' ~ source.label ~ ', ' ~ name ~ ' is text, and saccr_decimal_mark serves the file reader only. Cast the column to a number.',
                }) %}
            {% endif %}
        {% endif %}
    {% endfor %}

    {% set missing = {} %}
    {% for name, column in declared.items() if column.get('required') or column.get('required_unless') %}
        {% set unless = column.get('required_unless') or [] %}
        {% set either = [name] + ([unless] if unless is string else unless) %}
        {% do missing.update({name: either | join(' or ')}) if not either | select('in', columns) | list %}
    {% endfor %}
    {% set headings = source.columns | map('first') | join(', ') | truncate(400) %}
    {# Headings that are in other words than ours are one fault. #}
    {% if missing | length > 2 or not columns %}
        {% set wanted = missing.values() | join(', ') %}
        {{ return({'columns': columns, 'can_be_checked': false, 'faults': [{
            'code': 'CCR102', 'table_name': table, 'expected_value': wanted, 'actual_value': headings,
            'detail': source.label ~ ' lacks the required columns ' ~ wanted ~ '. Its headings are ' ~ headings
                ~ '. Rename those that hold these columns, and add the rest.',
        }]}) }}
    {% endif %}
    {% set obstacles = faults | rejectattr('code', 'eq', 'CCR104') | list %}
    {% for name, wanted in missing.items() %}
        {% do obstacles.append(name) if declared[name].type == 'id' %}
        {% do faults.append({
            'code': 'CCR102', 'table_name': table, 'field_name': name, 'expected_value': wanted,
            'detail': source.label ~ ' has no column ' ~ wanted ~ '. Add it, or correct its heading. The headings are ' ~ headings ~ '.',
        }) %}
    {% endfor %}
    {{ return({'columns': columns, 'can_be_checked': not obstacles, 'faults': faults}) }}
{% endmacro %}


{% macro saccr_type_kind(engine_type) %}
    {% set patterns = {
        'whole': 'u?(tiny|small|big|huge)?int(eger)?|long|short|byte',
        'fraction': 'double|float|real|(decimal|numeric)([(][0-9, ]+[)])?',
        'flag': 'boolean',
        'date': 'date|timestamp[a-z_ ]*',
    } %}
    {% for kind, pattern in patterns.items() if modules.re.fullmatch(pattern, engine_type | lower) %}
        {{ return(kind) }}
    {% endfor %}
    {{ return('text') }}
{% endmacro %}


{# adapter.quote does not escape its own quote. #}
{% macro saccr_quoted_name(name) %}
    {% set quote = adapter.quote('x')[0] %}
    {{ return(quote ~ name | replace(quote, quote * 2) ~ quote) }}
{% endmacro %}


{# `Trade ID`, `tradeId` and `trade_id` share one key. #}
{% macro saccr_name_key(name) %}
    {{ return(modules.re.sub('[\\W_]+', '', name | string | lower)) }}
{% endmacro %}


{% macro saccr_by_name_key(names) %}
    {% set by_key = {} %}
    {% for name in names %}
        {% do by_key.update({name | replace('_', ''): name}) %}
    {% endfor %}
    {{ return(by_key) }}
{% endmacro %}


{# The known name that shares the largest part of its letter pairs with this one. #}
{% macro saccr_nearest_name(name, known) %}
    {% set key = saccr.saccr_name_key(name) %}
    {% set pairs = set(zip(key, key[1:])) %}
    {% set scores = [] %}
    {% for other, candidate in saccr.saccr_by_name_key(known).items() %}
        {% set others = set(zip(other, other[1:])) %}
        {% do scores.append((pairs.intersection(others) | length / pairs.union(others) | length, candidate)) %}
    {% endfor %}
    {{ return((scores | max)[1]) }}
{% endmacro %}
