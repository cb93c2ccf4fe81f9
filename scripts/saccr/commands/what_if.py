"""Give the change in EAD and RWA that new trades would make, before dealing.

Only the counterparties that the trades touch are checked and recalculated. Nothing is written.
Where the trades need a new netting set, counterparty, margin agreement, collateral or FX rate,
give a folder or a workbook that holds those tables too, named as in a book.

With --cva, --leverage, --tier1 or --total-assets the whole book is calculated too, with and
without the trades, since those measures span counterparties.

example:
  saccr what-if my_book new_trades.csv --date 2026-09-30
"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict

from saccr.commands import options
from saccr.commands.columns import left_out, money, one_line, table
from saccr.commands.measure_changes import measure_lines
from saccr.commands.output import print_json
from saccr.player import connect, load_plan
from saccr.running.progress import Progress
from saccr.running.run import require_book, saving_errors
from saccr.what_if import Change, what_if

_COLUMNS = {
    "exposure_reference": "Exposure",
    "ead_before": "EAD before",
    "ead_change": "EAD change",
    "rwa_before": "RWA before",
    "rwa_change": "RWA change",
    "basis_after": "Decided by",
}
_WHY_LEFT_OUT = {
    "other_member": "{netting_set_id} is booked by {legal_entity}, which is outside the scope",
    "between_members": "{netting_set_id} lies between two members in scope",
}


def add_arguments(parser: ArgumentParser) -> None:
    options.add_book(parser)
    parser.add_argument(
        "new_trades",
        type=options.path,
        metavar="NEW_TRADES",
        help="a file with the columns of trades, or a folder of tables to add",
    )
    options.add_top(parser, 20)
    options.add_errors_file(parser)
    options.add_json(parser)


def _lines(change: Change, top: int | None) -> Iterator[str]:
    run, totals = change.run, change.totals
    yield (
        f"{change.new_trade_count:,} new trade(s) at {run['reporting_date']} "
        f"under {run['regime']} ({run['method']})"
    )
    for figure in ("ead", "rwa"):
        moved = money(totals[f"{figure}_change"], "+")
        yield (
            f"  {figure.upper()}  {run['reporting_currency']} {moved}"
            f"  (from {money(totals[f'{figure}_before'])} to {money(totals[f'{figure}_after'])} "
            f"with the counterparties touched)"
        )
    for row in change.left_out:
        yield one_line(f"  Not counted: {_WHY_LEFT_OUT[row['reason']].format(**row)}")
    exposures, findings = change.exposures[:top], change.findings[:top]
    if exposures:
        yield from ("", *table(exposures, _COLUMNS))
        yield from left_out(len(change.exposures) - len(exposures), "exposures")
    yield from measure_lines(change.measures, "Before", "After", top)
    if findings:
        yield from ("", "New warnings")
        yield from (one_line(f"  {found['code']} {found['message']}") for found in findings)
        yield from left_out(len(change.findings) - len(findings), "warnings")


def execute(arguments: Namespace) -> None:
    require_book(arguments.book)
    with (
        Progress(not arguments.quiet) as progress,
        connect(None, arguments.memory_limit, arguments.threads) as connection,
    ):
        plan = load_plan(on_compile=progress.compiling)
        settings = options.settings_from(arguments)
        with saving_errors(connection, arguments.errors):
            change = what_if(connection, plan, arguments.book, arguments.new_trades, settings)
    if arguments.json:
        print_json(asdict(change))
    else:
        print("\n".join(_lines(change, arguments.top)))
