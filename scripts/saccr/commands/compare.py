"""Set two runs side by side, or one against another system's EADs.

With two result files, the change in each exposure is split into replacement cost, add-on by
asset class, multiplier, alpha and risk weight, and new and gone trades are named.

With one file and --runs, two runs of its history are compared. The history holds netting sets,
so the add-on is not split by asset class, and no trade is named.

With a .csv, .parquet or .xlsx file as SECOND, which needs the columns netting_set_id and ead,
the netting sets that differ by more than the tolerance are listed.

examples:
  saccr compare august.duckdb september.duckdb
  saccr compare results.duckdb --runs 2026-06-30 2026-09-30 --legal-entities all
  saccr compare september.duckdb vendor.csv --tolerance 100 --tolerance 0.5%
"""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator

from saccr.commands import options
from saccr.commands.columns import left_out, money, one_line, table
from saccr.commands.history import add_series, series_from
from saccr.commands.measure_changes import measure_lines
from saccr.commands.output import print_json
from saccr.errors import WrongCall
from saccr.player import connect, load_plan
from saccr.reading import ReadOptions
from saccr.reading.discovery import form_of
from saccr.results.comparison import (
    Comparison,
    Reconciliation,
    Row,
    compare_past_runs,
    compare_runs,
    reconcile,
)
from saccr.results.history import Series
from saccr.running.progress import Progress

_DEFAULT_AMOUNT = 0.01
_CAUSES = {
    "replacement_cost": "replacement cost",
    "addon_interest_rate": "add-on, interest rate",
    "addon_fx": "add-on, FX",
    "addon_credit": "add-on, credit",
    "addon_equity": "add-on, equity",
    "addon_commodity": "add-on, commodity",
    "addon_other": "add-on, other risks",
    "addon_unsplit": "add-on",
    "multiplier": "multiplier",
    "alpha": "alpha",
    "override": "relief, jump to default or agency",
    "securities_financing": "securities financing",
    "default_fund": "default fund",
    "failed_trade": "failed trade",
    "quarantine": "in quarantine",
    "incurred_cva": "incurred CVA",
    "risk_weight": "risk weight",
}
_TRADES = {"trade_id": "Trade", "first_netting_set_id": "Was in", "second_netting_set_id": "Is in"}
_BREAKS = {
    "netting_set_id": "Netting set",
    "ead": "EAD here",
    "other_ead": "EAD there",
    "difference": "Difference",
    "status": "Status",
}


def _tolerance(text: str) -> tuple[str, float]:
    try:
        size = float(text.removesuffix("%"))
    except ValueError:
        size = math.nan
    if not 0 <= size < math.inf:
        raise ArgumentTypeError(f"found {text!r}; expected an amount or a percentage, 0 or more")
    return ("share", size / 100) if text.endswith("%") else ("amount", size)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("first", type=options.path, metavar="FIRST", help="a result file")
    parser.add_argument(
        "second",
        type=options.path,
        nargs="?",
        metavar="SECOND",
        help="another, or another system's EADs",
    )
    parser.add_argument(
        "--runs",
        nargs=2,
        metavar="RUN",
        help="in place of SECOND: two runs of the history, each a date or the start of an id",
    )
    options.add_top(parser, 10)
    options.add_schema(parser)
    parser.add_argument(
        "--second-schema", metavar="NAME", help="that of the second run, if it is another"
    )
    options.add_json(parser)
    add_series(parser)
    add = parser.add_argument_group("against another system").add_argument
    add(
        "--tolerance",
        type=_tolerance,
        action="append",
        metavar="SIZE",
        help="an amount, or a percentage of the other EAD; given both, a break is above both "
        f"(default: {_DEFAULT_AMOUNT})",
    )
    add("--decimal-mark", choices=["point", "comma"], help="how to read 1,234")
    add("--encoding", metavar="NAME", help="the encoding of a text file, such as cp1250")


def _described(run: Row) -> str:
    text = "{reporting_date} under {regime} ({method}), in {reporting_currency}".format(**run)
    if run["legal_entities"] != "all":
        text += f", for {one_line(run['legal_entities'])}"
    incomplete = ". INCOMPLETE: it has no figure for what is in quarantine"
    return text if run["is_complete"] else text + incomplete


def _bridge(name: str, row: Row) -> list[Row]:
    """A change, and beneath it those of its causes that show at two decimals."""
    causes = [
        {"name": f"  {label}", "ead": row.get(f"ead_from_{cause}"), "rwa": row[f"rwa_from_{cause}"]}
        for cause, label in _CAUSES.items()
    ]
    shown = [line for line in causes if round(line["ead"] or 0, 2) or round(line["rwa"], 2)]
    return [{"name": name, "ead": row["ead_change"], "rwa": row["rwa_change"]}, *shown]


def _label(row: Row) -> str:
    label: str = row["exposure_reference"]
    if row["presence"] != "both":
        return f"{label} ({row['presence']})"
    if row["first_basis"] != row["second_basis"]:
        return f"{label} ({row['first_basis']}, then {row['second_basis']})"
    return label


def _comparison(found: Comparison, top: int | None) -> Iterator[str]:
    yield from (f"First   {_described(found.first)}", f"Second  {_described(found.second)}", "")
    first, second = (
        {
            "name": side.title(),
            "ead": found.totals[f"{side}_ead"],
            "rwa": found.totals[f"{side}_rwa"],
        }
        for side in ("first", "second")
    )
    bridge = [first, *_bridge("Change", found.totals), second]
    yield from table(bridge, {"name": "", "ead": "EAD", "rwa": "RWA"})
    yield from ("", f"{len(found.exposures):,} exposure(s) changed")
    if shown := found.exposures[:top]:
        lines = [line for row in shown for line in _bridge(_label(row), row)]
        yield from table(lines, {"name": "", "ead": "EAD change", "rwa": "RWA change"})
        yield from left_out(len(found.exposures) - len(shown), "exposures")
    yield from measure_lines(found.measures, "First", "Second", top)
    if not found.trade_counts:
        yield from ("", "The history holds no trades, so none is named.")
        return
    counts = "Trades: {new:,} new, {gone:,} gone, {moved:,} moved to another netting set"
    if found.trade_counts["quarantined"]:
        counts += ", {quarantined:,} in quarantine in one run"
    yield from ("", counts.format(**found.trade_counts))
    for status, count in found.trade_counts.items():
        if trades := [trade for trade in found.trades if trade["status"] == status][:top]:
            yield from ("", status.title())
            filled = [name for name in _TRADES if any(trade[name] for trade in trades)]
            yield from table(trades, {name: _TRADES[name] for name in filled})
            yield from left_out(count - len(trades), "trades")


def _reconciliation(found: Reconciliation, top: int | None) -> Iterator[str]:
    totals = {name: money(amount) for name, amount in found.totals.items()}
    yield f"Here: {_described(found.run)}"
    yield "EAD here {ead}, there {other_ead}, difference {difference}".format(**totals)
    yield (
        "{agrees:,} netting set(s) agree, {differs:,} differ, {only_here:,} are only here "
        "and {only_there:,} only there"
    ).format(**found.counts)
    if shown := found.breaks[:top]:
        yield from ("", *table(shown, _BREAKS))
        yield from left_out(len(found.breaks) - len(shown), "breaks")


def execute(arguments: Namespace) -> None:
    first, second = arguments.first, arguments.second
    if form_of(first):
        raise WrongCall(f"{first} is no result file. Name the result file first.")
    if (second is None) == (arguments.runs is None):
        raise WrongCall("Name either a second file, or two runs of the history with --runs.")
    series = series_from(arguments)
    if second and series != Series():
        raise WrongCall("--regime, --method and --legal-entities are for --runs.")
    is_other_system = second and form_of(second)
    if not is_other_system and (
        arguments.tolerance or arguments.decimal_mark or arguments.encoding
    ):
        raise WrongCall("--tolerance, --decimal-mark and --encoding are for another system's EADs.")
    with Progress(True) as progress:
        plan = load_plan(on_compile=progress.compiling)
    found: Comparison | Reconciliation
    with connect() as connection:
        if arguments.runs:
            found = compare_past_runs(
                connection, plan, first, arguments.runs, series, arguments.schema
            )
            lines = _comparison(found, arguments.top)
        elif is_other_system:
            reading = ReadOptions(None, arguments.decimal_mark, arguments.encoding)
            tolerance = {"amount": _DEFAULT_AMOUNT, "share": 0.0} | dict(arguments.tolerance or [])
            found = reconcile(
                connection, plan, first, second, reading, **tolerance, schema=arguments.schema
            )
            lines = _reconciliation(found, arguments.top)
        else:
            schemas = arguments.schema, arguments.second_schema or arguments.schema
            found = compare_runs(connection, plan, first, second, schemas)
            lines = _comparison(found, arguments.top)
    if arguments.json:
        print_json(
            vars(found)
            | ({"measures": vars(found.measures)} if isinstance(found, Comparison) else {})
        )
    else:
        print("\n".join(lines))
