{# One row, `lines`: the errors in `errors`, one line for each cause. It needs the columns of
   saccr_diagnostics. The `saccr` command prints these same lines.

   A cause is a check and the value that failed it. A check that fails on many values, such as
   negative amounts, is one cause. #}
{% macro saccr_error_lines(errors) -%}
{%- set most_values, most_lines = 8, 40 -%}
select
    {{ saccr.saccr_sorted_lines('case when place <= ' ~ most_lines ~ ' then line end') }}
    || case
        when count(*) > {{ most_lines }}
            then chr(10) || '... and ' || {{ saccr.saccr_count_of('count(*) - ' ~ most_lines, 'more cause') }} || '.'
        else ''
    end as lines
from (
    select
        row_number() over (order by codes.always_stops desc, causes.code, causes.message) as place,
        causes.code || ' ' || replace(causes.message, chr(10), ' ')
        || case when codes.severity = 'WARNING' then ' This run refuses the warning.' else '' end
        || case
            when causes.row_count = 1 then ''
            when causes.value_count <= {{ most_values }}
                then ' The same in ' || {{ saccr.saccr_count_of('causes.row_count - 1', 'more row') }} || '.'
            else
                ' Likewise in ' || {{ saccr.saccr_count_of('causes.row_count - 1', 'more row') }} || ', with '
                || cast(causes.value_count as string) || ' values in all.'
        end as line
    from (
        select
            errors.code,
            min(errors.message) as message,
            count(*) as row_count,
            min(checks.value_count) as value_count
        from {{ errors }} as errors
        inner join (
            select code, table_name, field_name, expected_value, count(distinct actual_value) as value_count
            from {{ errors }}
            group by code, table_name, field_name, expected_value
        ) as checks
            on
                errors.code = checks.code
                and errors.table_name is not distinct from checks.table_name
                and errors.field_name is not distinct from checks.field_name
                and errors.expected_value is not distinct from checks.expected_value
        group by
            errors.code, errors.table_name, errors.field_name, errors.expected_value,
            case when checks.value_count <= {{ most_values }} then errors.actual_value end,
            case when errors.category = 'CCR_FILE' then errors.message end
    ) as causes
    inner join {{ ref('saccr_findings') }} as codes on causes.code = codes.code
) as ranked
{%- endmacro %}
