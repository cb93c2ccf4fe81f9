"""Walk from a netting set's trades to its RWA.

Each step shows its formula, its numbers and its article, and says which gate, floor or cap
bound. N is the standard normal distribution, and G its inverse.

examples:
  saccr explain results.duckdb NS1
  saccr explain results.duckdb NS1 --trade T42
"""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict
from textwrap import wrap

from saccr.commands import options
from saccr.commands.columns import left_out, money, one_line, table
from saccr.commands.output import print_json
from saccr.explain import Explanation, explain
from saccr.explain.steps import Section, Step, number
from saccr.results.opening import open_run

_WIDTH = 100
_CITATION = re.compile(r"\[[^\]]*\]")
_PIECES = {"source_netting_set_id": "Netting set", "drawn_amount": "Exposure", "rwa": "RWA"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=options.path, metavar="FILE", help="a result file")
    parser.add_argument(
        "netting_set",
        metavar="NETTING_SET",
        help="its id in the book or after the gates, or an exposure_reference",
    )
    parser.add_argument("--trade", metavar="ID", help="show this trade, in place of the largest")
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
    result = " = ".join(filter(None, [step.working, number(step.value)]))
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
    yield one_line(f"{found.id}, with {found.counterparty_reference}")
    yield f"At {run['reporting_date']} under {run['regime']} ({run['method']})"
    yield f"Exposure {currency} {money(found.ead)}, RWA {currency} {money(found.rwa)}"
    count = len(found.exposures) + found.exposures_left_out
    if count > 1:
        yield from ("", f"The gates made {count:,} netting sets of it:")
        yield from table(found.exposures, _PIECES)
        yield from left_out(found.exposures_left_out, "sets")
        if count > len(found.walks):
            yield f"  {len(found.walks)} of them follow. Name another to see its working."
    for walk in found.walks:
        if count > 1:
            yield from ("", f"==== {one_line(walk.netting_set_id)} ====")
        for section in walk.sections:
            yield from _section(section)
    yield from ("", "Findings")
    for finding in found.findings:
        cited = f" [{finding['regulatory_reference']}]" if finding["regulatory_reference"] else ""
        yield from _wrapped(f"{finding['code']} {finding['message']}{cited}", "  ", "    ")
    yield from left_out(found.findings_left_out, "findings") if found.findings else ["  None."]


def execute(arguments: Namespace) -> None:
    with open_run(arguments.file, arguments.schema) as connection:
        found = explain(connection, arguments.netting_set, arguments.top, arguments.trade)
    if arguments.json:
        print_json(asdict(found))
    else:
        print("\n".join(_lines(found)))
