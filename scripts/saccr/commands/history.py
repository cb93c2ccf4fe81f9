"""List the runs in a result file's history, or remove some of them.

A RUN is a reporting date, or the start of a run's id. Removing cannot be undone, and leaves the
published run as it is.

examples:
  saccr history results.duckdb
  saccr history results.duckdb --remove 2026-09-30 --legal-entities BANK
  saccr history results.duckdb --remove-before 2026-01-01
"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from datetime import date

import duckdb

from saccr.commands import options
from saccr.commands.columns import table
from saccr.commands.output import print_json
from saccr.results.history import SHORT_ID, Run, Series, delete_runs, list_runs, pick_run
from saccr.results.opening import attach_for_writing, open_run
from saccr.running.file_replacement import sole_writer

_COLUMNS = {
    "run_id": "Run",
    "reporting_date": "Date",
    "regime": "Regime",
    "method": "Method",
    "legal_entities": "Scope",
    "reporting_currency": "Currency",
    "ead": "EAD",
    "rwa": "RWA",
    "note": "",
}


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"found {text!r}; expected a date as YYYY-MM-DD") from None


def add_series(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("only those runs of the history that have").add_argument
    add("--regime", metavar="NAME", help="this regime")
    add("--method", metavar="NAME", help="this method")
    add("--legal-entities", **options.MEMBERS, help="this scope, as BANK,BROKER or all")


def series_from(arguments: Namespace) -> Series:
    return Series(arguments.regime, arguments.method, arguments.legal_entities)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=options.path, metavar="FILE", help="a result file")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--remove", nargs="+", action="extend", metavar="RUN", help="remove these runs")
    add("--remove-before", type=_date, metavar="DATE", help="remove those of earlier dates")
    add_series(parser)
    options.add_schema(parser)
    options.add_json(parser)


def _listed(arguments: Namespace) -> list[Run]:
    with open_run(arguments.file, arguments.schema) as connection:
        return list(filter(series_from(arguments).holds, list_runs(connection)))


def _remove(arguments: Namespace) -> list[Run]:
    runs = _listed(arguments)
    if arguments.remove:
        picked = [pick_run(runs, name) for name in arguments.remove]
    else:
        picked = [run for run in runs if run["reporting_date"] < arguments.remove_before]
    if picked:
        with sole_writer(arguments.file.resolve()), duckdb.connect() as connection:
            layout = attach_for_writing(connection, arguments.file, "file", arguments.schema)
            delete_runs(connection, "file", layout, picked)
    return [run for run in runs if run in picked]


def execute(arguments: Namespace) -> None:
    removes = arguments.remove or arguments.remove_before
    runs = _remove(arguments) if removes else _listed(arguments)
    if arguments.json:
        print_json({"removed" if removes else "runs": runs})
        return
    print(f"{len(runs):,} run(s) {'removed from' if removes else 'in'} the history")
    shown = [
        run
        | {"run_id": run["run_id"][:SHORT_ID], "note": "" if run["is_complete"] else "INCOMPLETE"}
        for run in runs
    ]
    if shown:
        print("\n".join(table(shown, _COLUMNS)))
