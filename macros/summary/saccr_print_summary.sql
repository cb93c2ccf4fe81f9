{# The on-run-end hook. It speaks only when this invocation published, so that it never shows an
   earlier run's figures. scripts/saccr/results/summary.py prints the same lines. #}
{% macro saccr_print_summary(results) %}
    {% set published = results | selectattr('node.unique_id', 'eq', 'model.saccr.saccr_publication') | list if execute %}
    {% if published and published[0].status | string == 'success' and flags.WHICH in ('build', 'run', 'retry') and not invocation_args_dict.get('empty') %}
        {% set built = {} %}
        {% for name in ('saccr_run', 'saccr_totals', 'saccr_diagnostics', 'saccr_inputs') %}
            {% do built.update({name: saccr.saccr_node(name).relation_name}) %}
        {% endfor %}
        {% set headline = run_query(
            'select run.reporting_date, run.regime, run.method, run.reporting_currency, run.is_complete,'
            ~ ' run.legal_entities, totals.ead, totals.rwa, (select sum(row_count) from ' ~ built.saccr_inputs
            ~ " where table_name in ('trades', 'sft_positions')) as trade_rows"
            ~ ' from ' ~ built.saccr_run ~ ' as run cross join ' ~ built.saccr_totals ~ ' as totals'
        ) %}
        {% set counts = run_query(
            "select code, count(*) as findings, count(case when severity = 'ERROR' then 1 end) as errors from "
            ~ built.saccr_diagnostics ~ ' group by code order by code'
        ) %}
        {% set codes = graph.nodes['seed.saccr.saccr_findings'] %}
        {% set banners = run_query(
            'select distinct codes.code, codes.banner from ' ~ built.saccr_diagnostics ~ ' as found inner join '
            ~ (saccr.saccr_deferred_seed(codes) or codes.relation_name) ~ ' as codes on found.code = codes.code'
            ~ " where found.severity = 'WARNING' and " ~ saccr.saccr_may_understate() ~ ' order by 1'
        ) %}
        {% do print('\n' ~ saccr.saccr_summary_lines(headline.rows[0], counts.rows, banners.rows, built.saccr_totals) | join('\n') ~ '\n') %}
    {% endif %}
{% endmacro %}


{% macro saccr_summary_lines(run, counts, banners, totals_relation) %}
    {% set errors = counts | sum(attribute='errors') | int %}
    {% set warnings = counts | sum(attribute='findings') | int - errors %}
    {% set by_code = [] %}
    {% for row in counts %}
        {% do by_code.append('{}: {:,}'.format(row['code'], row['findings'] | int)) %}
    {% endfor %}
    {% set place = target.path if target.type == 'duckdb' else 'beside ' ~ totals_relation %}

    {% set lines = [
        'Counterparty risk at {} under {} ({})'.format(run['reporting_date'], run['regime'], run['method']),
        '  EAD       {} {:,.2f}'.format(run['reporting_currency'], run['ead'] | float),
        '  RWA       {} {:,.2f}'.format(run['reporting_currency'], run['rwa'] | float),
        '  Findings  {:,} error(s), {:,} warning(s)'.format(errors, warnings)
            ~ (' in saccr_diagnostics (' ~ by_code | join(', ') ~ ')' if by_code else ''),
        '  Results   ' ~ place,
    ] %}
    {% do lines.insert(1, '  Scope     ' ~ run['legal_entities']) if run['legal_entities'] != 'all' %}
    {% do lines.extend(saccr.saccr_measure_lines()) %}
    {% for row in banners %}
        {% do lines.append('{} ({}).'.format(row['banner'], row['code'])) %}
    {% endfor %}
    {% if not run['trade_rows'] %}
        {% do lines.append('The book has no trades.') %}
    {% endif %}
    {% if not run['is_complete'] %}
        {% do lines.append('INCOMPLETE: the figures leave out all that an error touches. See saccr_input_errors.') %}
    {% endif %}
    {{ return(lines) }}
{% endmacro %}
