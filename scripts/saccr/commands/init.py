"""Write something to start from: a small valid book, a template workbook, or a draft mapping.

examples:
  saccr init my_book                 a book of CSV files, to edit into your own
  saccr init --excel book.xlsx       an empty workbook with drop-down lists
  saccr init --from extract          mapping.yml, drafted from your own files
"""

import shlex
import shutil
from argparse import ArgumentParser, Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from saccr.commands import options
from saccr.commands.output import print_json, printable
from saccr.errors import WrongCall
from saccr.reading import ReadOptions

STARTER_BOOK = Path(__file__).resolve().parents[1] / "starter_book"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "target",
        nargs="?",
        type=options.path,
        metavar="FOLDER",
        help="where to write; with --from or --excel also a file (default: the current folder)",
    )
    add = parser.add_mutually_exclusive_group().add_argument
    add(
        "--from",
        dest="extract",
        type=options.path,
        metavar="FOLDER",
        help="draft mapping.yml from the files in this folder, or from one workbook",
    )
    add("--excel", action="store_true", help="write the template workbook book.xlsx")
    parser.add_argument("--encoding", metavar="NAME", help="with --from: that of the text files")
    options.add_json(parser)


def execute(arguments: Namespace) -> None:
    target: Path | None = arguments.target
    if arguments.extract:
        files, advice = _write_mapping(arguments.extract, target, arguments.encoding)
    elif arguments.excel:
        files, advice = _write_workbook(target)
    elif target:
        files, advice = _write_book(target)
    else:
        raise WrongCall("Name a FOLDER to write into, or give --from or --excel.")
    if arguments.json:
        print_json({"files": files})
    else:
        print(printable(advice))


def _run_line(book: Path, *flags: str) -> str:
    words = ["saccr", "run", str(book), *flags, "--date", "2026-09-30", "--out", "results.duckdb"]
    return f"  {shlex.join(words)}"


def _write_book(folder: Path) -> tuple[list[Path], str]:
    if folder.exists() and (not folder.is_dir() or any(folder.glob("[!.]*"))):
        raise WrongCall(f"{folder} exists and is not an empty folder. Name a new one.")
    folder.mkdir(parents=True, exist_ok=True)
    files = [
        shutil.copyfile(table, folder / table.name) for table in sorted(STARTER_BOOK.glob("*.csv"))
    ]
    names = ", ".join(file.name for file in files)
    return files, f"Wrote {names} to {folder}. Calculate it with:\n{_run_line(folder)}"


def _new_file(target: Path | None, name: str, endings: tuple[str, ...]) -> Path:
    file = target if target and target.suffix.lower() in endings else (target or Path()) / name
    if file.exists():
        raise WrongCall(f"{file} exists, and will not be replaced. Name a new file.")
    if file.parent.exists() and not file.parent.is_dir():
        raise WrongCall(f"{file.parent} is no folder. Name a folder, or a new {endings[0]} file.")
    return file


def _save(file: Path, content: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content)


def _write_workbook(target: Path | None) -> tuple[list[Path], str]:
    from saccr.starting.template import template_workbook

    file = _new_file(target, "book.xlsx", (".xlsx",))
    _save(file, template_workbook())
    return [file], f"Wrote {file}. Fill it in, and calculate it with:\n{_run_line(file)}"


def _write_mapping(book: Path, target: Path | None, encoding: str | None) -> tuple[list[Path], str]:
    from saccr.reading.faults import UnreadableError
    from saccr.reading.mapping.nodes import UNFINISHED
    from saccr.starting.draft import draft
    from saccr.starting.survey import survey

    file, reading = (
        _new_file(target, "mapping.yml", (".yml", ".yaml")),
        ReadOptions(encoding=encoding),
    )
    if faults := reading.faults():
        raise WrongCall(faults[0].detail)
    try:
        with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
            extracts = survey(book.absolute(), reading, Path(scratch)) if book.exists() else []
    except UnreadableError as error:
        raise WrongCall(f"{book} {error}") from error
    if not extracts:
        raise WrongCall(f"There are no files at {book}. Name the folder of your extract.")
    text = draft(extracts)
    _save(file, text.encode())
    found = [
        f"  {each.location.label}: {each.table.name if each.table else 'not placed'}"
        for each in extracts
    ]
    left = sum(f": {UNFINISHED}" in line for line in text.splitlines())
    finish = f"Check it, and finish the {left} line(s) marked {UNFINISHED}" if left else "Check it"
    run = _run_line(book, "--mapping", str(file))
    then = f"{finish}. Then, with your own date:"
    return [file], "\n".join([f"Wrote {file}.", *found, then, run])
