"""The flags that several commands share."""

import os
from argparse import ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from contextlib import suppress
from dataclasses import fields
from pathlib import Path
from typing import Any

from saccr.common.paths import expand_home
from saccr.running.settings import Settings

_ERRORS_HEADER = b"code,severity,"
MEMBERS: dict[str, Any] = {
    "action": "extend",
    "type": lambda text: text.split(","),
    "metavar": "MEMBERS",
}


def path(text: str) -> Path:
    """An unset shell variable gives empty text, which must not come to mean this folder."""
    if not text:
        raise ArgumentTypeError("the path is empty")
    return expand_home(Path(text))


def file_path(text: str) -> Path:
    if text.endswith(("/", os.sep)):
        raise ArgumentTypeError("name a file, not a folder")
    return path(text)


def _csv_file(text: str) -> Path:
    file = path(text)
    if file.suffix.lower() != ".csv" or not file.parent.is_dir():
        raise ArgumentTypeError("name a .csv file in a folder that exists")
    # A file that cannot be read fails with its own message when it is written.
    with suppress(OSError), file.open("rb") as old:
        if old.read(len(_ERRORS_HEADER)) not in (b"", _ERRORS_HEADER):
            raise ArgumentTypeError(f"{file} is no list of errors, so it will not be replaced")
    return file


def add_schema(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--schema", metavar="NAME", help="the run's schema, where a file holds several runs"
    )


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the outcome as JSON")


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < len(text.lstrip("0")) < 10):
        raise ArgumentTypeError(f"found {text!r}; expected a whole number from 1")
    return int(text)


def add_top(parser: ArgumentParser, default: int) -> None:
    """Sets `top`, which is None under --all."""
    add = parser.add_mutually_exclusive_group().add_argument
    add(
        "--top",
        type=_count,
        default=default,
        metavar="N",
        help=f"show the N largest of each list (default: {default})",
    )
    add("--all", dest="top", action="store_const", const=None, help="show every list in full")


def add_errors_file(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--errors", type=_csv_file, metavar="FILE", help="write every input error to this CSV file"
    )


def _add_measures(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(
        "other measures (amounts in the reporting currency)"
    ).add_argument
    add("--cva", action="store_true", default=None, help="also calculate CVA capital")
    add("--cva-method", metavar="NAME", help="basic (default) or simplified")
    add(
        "--cva-opening-capital",
        metavar="AMOUNT",
        help="for the UK's discount scalar: reduced BA-CVA on all covered trades at 2027-01-01",
    )
    add(
        "--cva-opening-capital-old-scope",
        metavar="AMOUNT",
        help="the same, without the counterparties that were exempt before",
    )
    add("--leverage", action="store_true", default=None, help="also calculate leverage exposure")
    add("--tier1", metavar="AMOUNT", help="Tier 1 capital: also test for large exposures")
    add("--is-gsii", action="store_true", default=None, help="for those: the bank is a G-SII")
    add("--total-assets", metavar="AMOUNT", help="also make the size tests of Art. 273a")


def add_book(parser: ArgumentParser) -> None:
    """The book, the settings for reading and calculating it, and the machine's limits."""
    parser.add_argument("book", type=path, metavar="BOOK", help="the folder of input files")
    parser.add_argument(
        "--mapping",
        type=file_path,
        metavar="FILE",
        help="a YAML file that maps your own files, headings, codes and units to saccr's",
    )

    add = parser.add_argument_group("calculation").add_argument
    add(
        "--date",
        dest="reporting_date",
        required=True,
        metavar="YYYY-MM-DD",
        help="the reporting date (required)",
    )
    add(
        "--regime",
        metavar="NAME",
        help="uk_crr, uk_basel31, eu_crr3 or bcbs (default: the UK rules in force on the date)",
    )
    add(
        "--currency",
        dest="reporting_currency",
        metavar="CODE",
        help="the reporting currency (default: GBP)",
    )
    add("--method", metavar="NAME", help="sa_ccr (default), simplified or oem")
    add(
        "--strict",
        action="store_true",
        default=None,
        help="make errors of CCR012 and CCR013, where a figure may be too low",
    )
    add(
        "--fail-on",
        action="extend",
        type=lambda text: text.split(","),
        metavar="CODES",
        help="make errors of these findings, as CCR022,CCR104; or understated, "
        "for all that can leave a figure too low",
    )
    add("--legal-entities", **MEMBERS, help="members in scope, as BANK,BROKER (default: all)")
    add("--day-count", metavar="NAME", help="act_365_25 (default) or act_365")
    add(
        "--cap-keeps-variation-margin",
        action=BooleanOptionalAction,
        help="count variation margin in the unmargined EAD that caps a margined set "
        "(default: only under bcbs)",
    )

    _add_measures(parser)

    add = parser.add_argument_group(
        "reading (needed only where a file leaves it open)"
    ).add_argument
    add("--date-order", choices=["day_first", "month_first"], help="how to read 01/02/2027")
    add("--decimal-mark", choices=["point", "comma"], help="how to read 1,234")
    add("--encoding", metavar="NAME", help="the encoding of text files, such as cp1250")

    add = parser.add_argument_group("machine").add_argument
    add(
        "--memory-limit",
        metavar="SIZE",
        help="the engine's memory, such as 4GB; it spills the rest to disk (default: 80%% of RAM)",
    )
    add("--threads", type=int, metavar="N", help="the engine's threads (default: one per core)")
    add("--quiet", action="store_true", help="show no progress")


def settings_from(arguments: Namespace) -> Settings:
    return Settings(**{field.name: vars(arguments).get(field.name) for field in fields(Settings)})
