"""Write each published table of a result file into a folder.

In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe.
Parquet keeps every value as it is.

Two formats hold the returns alone, for you to merge into what you file: xbrl-csv for
the EU, and cells, by table, row and column, for any regime. Neither is a complete filing.

examples:
  saccr export results.duckdb --out tables --format csv
  saccr export results.duckdb --out filing --format xbrl-csv --lei LEI
"""

from argparse import ArgumentParser, Namespace

from saccr.commands import options
from saccr.commands.output import print_json, printable
from saccr.errors import WrongCall
from saccr.filing.cells import Written, export_cells
from saccr.filing.xbrl_csv import LEVELS, export_xbrl_csv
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
    parser.add_argument(
        "--format",
        choices=(*FORMATS, "xbrl-csv", "cells"),
        default="parquet",
        help="default: parquet",
    )
    parser.add_argument("--lei", help="xbrl-csv: the LEI of the bank that files (required)")
    parser.add_argument("--level", choices=LEVELS, help="xbrl-csv: default individual")
    options.add_schema(parser)
    options.add_json(parser)


def _write(arguments: Namespace) -> Written:
    file, out, schema = arguments.file, arguments.out, arguments.schema
    if arguments.format == "xbrl-csv":
        if arguments.lei is None:
            raise WrongCall("--format xbrl-csv needs --lei, the LEI of the bank that files.")
        return export_xbrl_csv(file, out, arguments.lei, arguments.level, schema)
    if arguments.lei is not None or arguments.level is not None:
        raise WrongCall("--lei and --level are for --format xbrl-csv alone.")
    if arguments.format == "cells":
        return export_cells(file, out, schema)
    return Written(export(file, out, arguments.format, schema), [])


def execute(arguments: Namespace) -> None:
    written = _write(arguments)
    if arguments.json:
        notes = {} if arguments.format in FORMATS else {"notes": written.notes}
        print_json({"files": written.files, **notes})
    else:
        files = "file" if len(written.files) == 1 else "files"
        print(f"Wrote {len(written.files)} {arguments.format} {files} to {arguments.out}")
        for note in written.notes:
            print(printable(note))
