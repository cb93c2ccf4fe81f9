"""Write each published table of a result file into a folder.

In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe.
Parquet keeps every value as it is.

example:
  saccr export results.duckdb --out tables --format csv
"""

from argparse import ArgumentParser, Namespace

from saccr.commands import options
from saccr.commands.output import print_json
from saccr.results.export import FORMATS, export


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=options.path, metavar="FILE", help="a result file")
    parser.add_argument(
        "--out",
        type=options.path,
        required=True,
        metavar="FOLDER",
        help="where to write (required)",
    )
    parser.add_argument("--format", choices=FORMATS, default="parquet", help="default: parquet")
    options.add_schema(parser)
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    files = export(arguments.file, arguments.out, arguments.format, arguments.schema)
    if arguments.json:
        print_json({"files": files})
    else:
        print(f"Wrote {len(files)} {arguments.format} files to {arguments.out}")
