"""Calculate a book, and write the results to a DuckDB file.

The file is replaced in one step, and only by a run that passed every check.

example:
  saccr run my_book --date 2026-09-30 --out results.duckdb
"""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict

from saccr.commands import options
from saccr.commands.output import print_json
from saccr.running.progress import Progress
from saccr.running.run import run_book


def add_arguments(parser: ArgumentParser) -> None:
    options.add_book(parser)
    parser.add_argument(
        "--out",
        type=options.file_path,
        required=True,
        metavar="FILE",
        help="the result file (required)",
    )
    parser.add_argument(
        "--on-error",
        choices=["stop", "quarantine"],
        help="stop (default), or leave out the netting sets that errors touch and go on",
    )
    parser.add_argument(
        "--reports", action="store_true", default=None, help="also build the regulatory returns"
    )
    parser.add_argument(
        "--history", action="store_true", default=None, help="add this run to the file's history"
    )
    options.add_errors_file(parser)
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    with Progress(not arguments.quiet) as progress:
        summary = run_book(
            arguments.book,
            options.settings_from(arguments),
            arguments.out,
            progress,
            arguments.memory_limit,
            arguments.threads,
            arguments.errors,
        )
    if arguments.json:
        print_json(asdict(summary))
    else:
        print(summary)
