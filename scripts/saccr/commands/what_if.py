"""Give the change in EAD and RWA that new trades, unwinds or new terms would make.

Only the counterparties touched are checked and recalculated. Nothing is written.
Where new trades need a new netting set, counterparty, margin agreement, collateral or FX rate,
give a folder or a workbook that holds those tables too, named as in a book.

With --cva, --leverage, --tier1 or --total-assets the whole book is calculated too, with and
without the changes, since those measures span counterparties.

examples:
  saccr what-if my_book new_trades.csv --date 2026-09-30
  saccr what-if my_book --date 2026-09-30 --unwind CDS-1 --unwind-part SWAP-1 40%
  saccr what-if my_book --date 2026-09-30 --set margin_agreements BANK-CSA margin_threshold=500000
"""

from argparse import Action, ArgumentError, ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from saccr.commands import options
from saccr.commands.columns import left_out, money, one_line, table
from saccr.commands.measure_changes import measure_lines
from saccr.commands.output import print_json
from saccr.player import connect, load_plan
from saccr.running.progress import Progress
from saccr.running.run import require_book, saving_errors
from saccr.what_if import Change, Edit, what_if
from saccr.what_if.amending import shown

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


class _AddEdits(Action):
    """Each flag adds a list of edits, so that --leg can find the last."""

    def __call__(self, _: ArgumentParser, parsed: Namespace, words: Any, flag: Any = None) -> None:
        earlier: list[list[Edit]] = parsed.edits
        if flag != "--leg":
            parsed.edits = [*earlier, self._edits(flag, words)]
        elif earlier and earlier[-1][0].leg_id is None and words[0].strip():
            parsed.edits = [*earlier[:-1], [replace(e, leg_id=words[0]) for e in earlier[-1]]]
        else:
            raise ArgumentError(self, "name one leg, after the change that it narrows")

    def _edits(self, flag: str, words: list[str]) -> list[Edit]:
        if flag == "--unwind-set":
            return [Edit("unwind", "netting_sets", words[0])]
        if flag in ("--unwind", "--unwind-part"):
            return [Edit("unwind", "trades", words[0], None, *words[1:2])]
        if flag != "--set":
            return [Edit(flag.removeprefix("--"), words[0], words[1], *words[2:3])]
        pairs = [word.partition("=") for word in words[2:]]
        if not pairs or not all(sign for _, sign, _ in pairs):
            raise ArgumentError(self, f"found {' '.join(words)!r}; expected TABLE ID COLUMN=VALUE")
        return [Edit("set", words[0], words[1], column, value) for column, _, value in pairs]


def _add_changes(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("changes to the book (each may be repeated)")
    for flag, metavar, purpose in (
        ("--unwind", ("TRADE",), "take a trade out, with its legs and schedule"),
        ("--unwind-part", ("TRADE", "SHARE"), "take out a share of it, such as 40%%"),
        ("--unwind-set", ("SET",), "take out every trade of a netting set"),
        ("--set", ("TABLE ID COLUMN=VALUE", "COLUMN=VALUE"), "give a row new values"),
        ("--clear", ("TABLE", "ID", "COLUMN"), "blank a column of a row"),
        ("--remove", ("TABLE", "ID"), "take a row out, such as an item of collateral"),
        ("--leg", ("LEG",), "narrow the change before it to one leg of the trade"),
    ):
        group.add_argument(
            flag,
            action=_AddEdits,
            dest="edits",
            default=[],
            nargs="+" if flag == "--set" else len(metavar),
            metavar=metavar,
            help=purpose,
        )
    group.add_argument(
        "--changes",
        action="append",
        default=[],
        type=options.file_path,
        metavar="FILE",
        help="a file of changes, with the columns action, table, id, leg_id, column and value",
    )


def add_arguments(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s BOOK [NEW_TRADES] --date YYYY-MM-DD [changes] [options]"
    options.add_book(parser)
    # With nargs="?", an older argparse would no longer take it after a flag.
    parser.add_argument(
        "new_trades",
        type=options.path,
        metavar="NEW_TRADES",
        help="a file with the columns of trades, or a folder of tables to add",
    ).required = False
    _add_changes(parser)
    options.add_top(parser, 20)
    options.add_errors_file(parser)
    options.add_json(parser)


def _described(made: dict[str, Any]) -> str:
    row = f"{made['table']} {made['id']}" + (f", leg {made['leg_id']}" if made["leg_id"] else "")
    if made["column"]:
        what = f"{made['column']} from {shown(made['before'])} to {shown(made['after'])}"
    elif made["action"] == "remove":
        what = "removed"
    else:
        what = "unwound" if made["share"] == 1 else f"{made['share'] * 100:.10g}% unwound"
    rows = f" ({made['row_count']:,} rows)" if made["row_count"] > 1 else ""
    return one_line(f"  {row}: {what}{rows}")


def _lines(change: Change, top: int | None) -> Iterator[str]:
    run, totals = change.run, change.totals
    tried = [f"{len(change.changes):,} change(s)"] if change.changes else []
    if change.new_trade_count or not tried:
        tried.insert(0, f"{change.new_trade_count:,} new trade(s)")
    rules = f"{run['regime']} ({run['method']})"
    yield f"{' and '.join(tried)} at {run['reporting_date']} under {rules}"
    for figure in ("ead", "rwa"):
        moved = money(totals[f"{figure}_change"], "+")
        yield (
            f"  {figure.upper()}  {run['reporting_currency']} {moved}"
            f"  (from {money(totals[f'{figure}_before'])} to {money(totals[f'{figure}_after'])} "
            f"with the counterparties touched)"
        )
    for row in change.left_out:
        yield one_line(f"  Not counted: {_WHY_LEFT_OUT[row['reason']].format(**row)}")
    for heading, lines in (
        ("Changes", [_described(made) for made in change.changes]),
        ("Notes", [one_line(f"  {note}") for note in change.notes]),
    ):
        if lines:
            yield from ("", heading, *lines[:top])
            yield from left_out(len(lines[top:]) if top else 0, heading.lower())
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
        changes = [*arguments.changes, *(edit for edits in arguments.edits for edit in edits)]
        with saving_errors(connection, arguments.errors):
            change = what_if(
                connection, plan, arguments.book, arguments.new_trades, settings, changes
            )
    if arguments.json:
        print_json(asdict(change))
    else:
        print("\n".join(_lines(change, arguments.top)))
