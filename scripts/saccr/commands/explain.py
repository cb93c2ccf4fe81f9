"""Walk from the book's values to the RWA of a netting set, a counterparty or a trade's set.

Each step shows its formula, its numbers and its article, and says which gate, floor or cap
bound. N is the standard normal distribution, and G its inverse.

examples:
  saccr explain results.duckdb NS1
  saccr explain results.duckdb --trade T42
  saccr explain results.duckdb NS1 --workbook NS1.xlsx
"""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from textwrap import wrap

from saccr.commands import options
from saccr.commands.columns import left_out, money, one_line, table
from saccr.commands.output import print_json
from saccr.errors import WrongCall
from saccr.explain import Explanation, explain
from saccr.explain.book import BookTrades
from saccr.explain.steps import Section, Step, number
from saccr.results.opening import open_run
from saccr.set_workbook import SetWorkbook, write_set_workbook

_WIDTH = 100
_CITATION = re.compile(r"\[[^\]]*\]")
_PIECES = {"source_netting_set_id": "Netting set"}
_EXPOSURES = {"exposure_reference": "Reference"}
_FIGURES = {"drawn_amount": "Exposure", "rwa": "RWA"}
_TITLES = {"counterparty": "The counterparty {0}", "trade": "The set that holds {0}, with {1}"}


def _workbook_file(text: str) -> Path:
    file = options.file_path(text)
    if file.suffix.lower() != ".xlsx" or not file.parent.is_dir() or file.is_dir():
        raise ArgumentTypeError("name a .xlsx file in a folder that exists")
    return file


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=options.path, metavar="FILE", help="a result file")
    parser.add_argument(
        "netting_set",
        nargs="?",
        metavar="ID",
        help="a netting set, an exposure_reference, a counterparty or a trade, tried in that order",
    )
    parser.add_argument("--trade", metavar="ID", help="show this trade, in place of the largest")
    parser.add_argument(
        "--counterparty", metavar="ID", help="show this counterparty, even if a set has the same id"
    )
    parser.add_argument(
        "--workbook",
        type=_workbook_file,
        metavar="FILE",
        help="write the netting set to this .xlsx file as live formulas, in place of the walk",
    )
    add = parser.add_argument_group("the run's inputs (checked by their hashes)").add_argument
    add("--book", type=options.path, metavar="BOOK", help="the book, if it has moved")
    add("--mapping", type=options.file_path, metavar="FILE", help="the mapping, if it has moved")
    add(
        "--no-book",
        action="store_true",
        help="do not read the book again: start from the trades' stored measures",
    )
    options.add_top(parser, 10)
    options.add_schema(parser)
    options.add_json(parser)


def _wrapped(text: str, indent: str, hanging: str = "") -> list[str]:
    # A citation stays on one line. one_line leaves no NUL in the text, so that can glue it.
    lines = wrap(
        _CITATION.sub(lambda cited: cited[0].replace(" ", "\0"), one_line(text)),
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=indent + hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace("\0", " ") for line in lines]


def _step(step: Step, indent: str, seen: set[tuple[str | None, str | None]]) -> Iterator[str]:
    """A section spells out each formula, and cites each article, once."""
    is_new = (step.formula, step.article) not in seen
    seen.add((step.formula, step.article))
    cited = f"  [{step.article}]" if step.article and (is_new or not step.formula) else ""
    result = " = ".join(filter(None, [step.filled(), number(step.value)]))
    if is_new and step.formula:
        yield from _wrapped(f"{step.name} = {step.formula}{cited}", indent, "      ")
        yield from _wrapped(f"= {result}", indent + "    ", "  ")
    else:
        yield from _wrapped(f"{step.name} = {result}{cited}", indent, "      ")
    if step.note:
        yield from _wrapped(step.note, indent + "    ")


def _section(section: Section) -> Iterator[str]:
    yield from ("", section.title)
    seen: set[tuple[str | None, str | None]] = set()
    for group in section.groups:
        if group.title:
            yield f"  {one_line(group.title)}"
        for step in group.steps:
            yield from _step(step, "    " if group.title else "  ", seen)
    for note in section.notes:
        yield from _wrapped(note, "  ")


def _lines(found: Explanation) -> Iterator[str]:
    run, currency = found.run, found.run["reporting_currency"]
    party = found.counterparty_reference
    yield one_line(_TITLES.get(found.kind, "{0}, with {1}").format(found.id, party))
    yield f"At {run['reporting_date']} under {run['regime']} ({run['method']})"
    yield f"Exposure {currency} {money(found.ead)}, RWA {currency} {money(found.rwa)}"
    if not found.is_complete:
        yield "INCOMPLETE: part of its business is in quarantine, and is not in these figures."
    count, is_party = len(found.exposures) + found.exposures_left_out, found.kind == "counterparty"
    if count > 1:
        made = f"The gates made {count:,} netting sets of it:"
        yield from ("", f"It has {count:,} exposures:" if is_party else made)
        yield from table(found.exposures, (_EXPOSURES if is_party else _PIECES) | _FIGURES)
        yield from left_out(found.exposures_left_out, "exposures" if is_party else "sets")
        if count > len(found.walks):
            yield f"  {len(found.walks)} of them follow. Name another to see its working."
    for walk in found.walks:
        if count > 1 or found.kind in _TITLES:
            yield from ("", f"==== {one_line(walk.netting_set_id or walk.exposure_reference)} ====")
        for section in walk.sections:
            yield from _section(section)
    yield from ("", "Findings")
    for finding in found.findings:
        cited = f" [{finding['regulatory_reference']}]" if finding["regulatory_reference"] else ""
        yield from _wrapped(f"{finding['code']} {finding['message']}{cited}", "  ", "    ")
    yield from left_out(found.findings_left_out, "findings") if found.findings else ["  None."]


def _written(found: SetWorkbook) -> Iterator[str]:
    yield one_line(f"Wrote {found.workbook}, for the netting set {found.netting_set_id}")
    yield f"EAD {money(found.ead)}, RWA {money(found.rwa)}"
    yield from map(one_line, found.notes)


def execute(arguments: Namespace) -> None:
    if arguments.no_book and (arguments.book or arguments.mapping):
        raise WrongCall("--no-book cannot go with --book or --mapping.")
    name, trade, party = arguments.netting_set, arguments.trade, arguments.counterparty
    found: Explanation | SetWorkbook
    with (
        open_run(arguments.file, arguments.schema) as connection,
        BookTrades(connection, arguments.file, arguments.book, arguments.mapping) as trades,
    ):
        book = None if arguments.no_book else trades
        if arguments.workbook:
            trades.refuse_to_replace(arguments.workbook)
            found = write_set_workbook(connection, name, arguments.workbook, trade, party, book)
        else:
            found = explain(connection, name, arguments.top, trade, party, book)
    if arguments.json:
        print_json(asdict(found))
    elif isinstance(found, SetWorkbook):
        print("\n".join(_written(found)))
    else:
        print("\n".join(_lines(found)))
