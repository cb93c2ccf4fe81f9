{# Asks the plugin's file reader for the current model's query: {sql, materialize}. #}
{% macro saccr_reader_query() %}
    {% set answers = saccr.saccr_this_command().setdefault('queries', {}) %}
    {% do answers.update({model.name: saccr.saccr_ask_reader(model.name)}) if model.name not in answers %}
    {{ return(answers[model.name]) }}
{% endmacro %}


{% macro saccr_ask_reader(subject) %}
    {% set request = {
        'invocation': invocation_id,
        'book': saccr.saccr_setting('book'),
        'base': invocation_args_dict.get('project_dir', '.') | string if saccr.saccr_reads_example() else '.',
        'options': {
            'date_order': saccr.saccr_setting('date_order'),
            'decimal_mark': saccr.saccr_setting('decimal_mark'),
            'encoding': saccr.saccr_setting('encoding'),
            'reporting_date': saccr.saccr_setting('reporting_date'),
            'mapping': saccr.saccr_setting('mapping'),
        },
    } %}
    {% set answer = run_query(
        'select saccr_book_query(' ~ saccr.saccr_input_literal(subject) ~ ', '
        ~ saccr.saccr_input_literal(tojson(request)) ~ ') as answer'
    ) %}
    {{ return(fromjson(answer.rows[0][0])) }}
{% endmacro %}
