"""Find the errors in a book, and count its warnings. Nothing is calculated.

example:
  saccr check my_book --date 2026-09-30 --errors errors.csv
"""

from argparse import ArgumentParser, Namespace

from saccr.commands import options
from saccr.commands.output import print_json, printable
from saccr.common.sql import fetch_dicts
from saccr.player import INPUT_GATE, book_inputs, connect, load_plan, play
from saccr.running.progress import Progress
from saccr.running.run import require_book, saving_errors

_WARNINGS = """
    select
        code,
        count(*) as count,
        any_value(codes.summary) as summary,
        min(
            concat_ws(', ', coalesce(table_name, 'book'), 'row ' || row_key, field_name)
            || ': ' || detail
        ) as example
    from {findings} as found
    inner join {codes} as codes using (code)
    group by code
    order by code
"""


def add_arguments(parser: ArgumentParser) -> None:
    options.add_book(parser)
    options.add_errors_file(parser)
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    require_book(arguments.book)
    with (
        Progress(not arguments.quiet) as progress,
        connect(None, arguments.memory_limit, arguments.threads) as connection,
    ):
        plan = load_plan(on_compile=progress.compiling)
        with (
            book_inputs(plan, arguments.book, options.settings_from(arguments)) as inputs,
            saving_errors(connection, arguments.errors),
        ):
            play(connection, plan.select([INPUT_GATE]), inputs, progress.step)
            findings, codes = plan.steps["saccr_input_findings"], plan.steps["saccr_findings"]
            query = _WARNINGS.format(findings=findings.relation, codes=codes.relation)
            warnings = fetch_dicts(connection, query)

    count = sum(warning["count"] for warning in warnings)
    if arguments.json:
        print_json({"error_count": 0, "errors": [], "warning_count": count, "warnings": warnings})
        return
    print(f"The book has no errors, and {count:,} warning(s).")
    for warning in warnings:
        print(printable("  {code} ({count:,}) {summary}\n    as in {example}".format(**warning)))
