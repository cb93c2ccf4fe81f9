"""Write a small valid book into a new or empty folder, to edit into your own.

example:
  saccr init my_book
"""

import shlex
import shutil
from argparse import ArgumentParser, Namespace
from pathlib import Path

from saccr.commands import options
from saccr.commands.output import print_json
from saccr.errors import WrongCall

STARTER_BOOK = Path(__file__).resolve().parents[1] / "starter_book"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=options.path, metavar="FOLDER", help="where to write")
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    folder: Path = arguments.folder
    if folder.exists() and (not folder.is_dir() or any(folder.glob("[!.]*"))):
        raise WrongCall(f"{folder} exists and is not an empty folder. Name a new one.")
    folder.mkdir(parents=True, exist_ok=True)
    files = [
        shutil.copyfile(table, folder / table.name) for table in sorted(STARTER_BOOK.glob("*.csv"))
    ]
    if arguments.json:
        print_json({"files": files})
    else:
        print(f"Wrote {', '.join(file.name for file in files)} to {folder}. Calculate it with:")
        print(f"  saccr run {shlex.quote(str(folder))} --date 2026-09-30 --out results.duckdb")
