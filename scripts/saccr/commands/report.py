"""Write a result file as report.xlsx and as report.html, a page that works offline.

The workbook holds the returns too, if the run was made with --reports.

example:
  saccr report results.duckdb --out report
"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from saccr.commands import options
from saccr.commands.output import print_json
from saccr.report import PAGE_TRADES, WORKBOOK_TRADES, write_report


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise ArgumentTypeError(f"found {text!r}; expected a whole number, as 50000")
    return int(text)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=options.path, metavar="FILE", help="a result file")
    parser.add_argument(
        "--out",
        type=options.path,
        required=True,
        metavar="FOLDER",
        help="where to write (required)",
    )
    for where, default in (("page", PAGE_TRADES), ("workbook", WORKBOOK_TRADES)):
        parser.add_argument(
            f"--{where}-trades",
            type=_count,
            default=default,
            metavar="N",
            help=f"the most trade legs in the {where}; the largest stay (default: {default})",
        )
    options.add_schema(parser)
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    report = write_report(
        arguments.file,
        arguments.out,
        arguments.page_trades,
        arguments.workbook_trades,
        arguments.schema,
    )
    if arguments.json:
        print_json(vars(report))
    else:
        print(f"Wrote {report.page} and {report.workbook}", *report.notes, sep="\n")
