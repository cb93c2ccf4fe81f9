"""What additions and edits would do to the EAD and RWA of the counterparties that they touch."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.common.machine_failures import plain_failures
from saccr.common.paths import expand_home
from saccr.common.sql import fetch_dicts
from saccr.errors import InputErrors, WrongCall
from saccr.player import Plan, book_inputs, connect, load_plan
from saccr.reading import InputQuery
from saccr.reading.declarations import MODEL_PREFIX, declared_tables
from saccr.reading.faults import UNKNOWN_COLUMN, UNKNOWN_TABLE
from saccr.results.layouts import WORK
from saccr.results.measures import MeasureChanges
from saccr.running.run import require_book
from saccr.running.settings import Settings
from saccr.what_if.additions import load_additions
from saccr.what_if.amending import Amendments, amend
from saccr.what_if.edits import NOT_ALLOWED, Edit, Refusal, read_edits, refuse
from saccr.what_if.measures import change_in_measures
from saccr.what_if.scope import copy_scope, open_schemas
from saccr.what_if.sides import play_apart, play_together, prepare

Row = dict[str, Any]
PathName = str | os.PathLike[str]

_FIGURES = """
    coalesce(sum(drawn_amount) filter (is_before), 0) as ead_before,
    coalesce(sum(drawn_amount) filter (not is_before), 0) as ead_after,
    ead_after - ead_before as ead_change,
    coalesce(sum(rwa) filter (is_before), 0) as rwa_before,
    coalesce(sum(rwa) filter (not is_before), 0) as rwa_after,
    rwa_after - rwa_before as rwa_change
"""
# The two sides add up their trades in different orders, so the last digits may differ.
_EXPOSURES = f"""
    create table changed as
    select
        exposure_reference,
        netting_set_id,
        counterparty_reference,
        max(ead_basis) filter (is_before) as basis_before,
        max(ead_basis) filter (not is_before) as basis_after,
        {_FIGURES}
    from sides
    group by exposure_reference, netting_set_id, counterparty_reference
    having count(*) = 1
        or netting_set_id in (from scope.dealt_in)
        or abs(ead_change) > 1e-11 * ead_before
        or abs(rwa_change) > 1e-11 * rwa_before
"""
_TOUCHED = "from sides semi join changed using (counterparty_reference)"
_NEW_FINDINGS = """
    select code, regulatory_reference, message from findings_of_sides
    where not is_before and row_key is not null
    except
    select code, regulatory_reference, message from findings_of_sides where is_before
    union
    select code, regulatory_reference, message from findings_of_sides
    where code in (select code from added.faults)
        and exists (select 1 from added.faults where contains(message, detail))
    order by code, message
"""
_LEFT_OUT = """
    select row_key as netting_set_id, legal_entity, reason
    from {schema}.saccr_bookings
    where table_name = 'netting_sets' and reason is not null and row_key in (from scope.dealt_in)
    order by all
"""
# Margin that was called on a value which the edits move.
_MARGIN_LEFT = """
    with values_moved as (
        select netting_set_id from (
            select netting_set_id, mtm_currency, mtm_value from added.trades
            semi join removed.trades using (trade_id)
            union all select netting_set_id, mtm_currency, -mtm_value from removed.trades
        )
        group by netting_set_id, mtm_currency having abs(sum(mtm_value)) >= 0.005
    )
    select distinct sets.netting_set_id
    from scope.netting_sets as sets
    semi join values_moved using (netting_set_id)
    inner join scope.collateral as items
        on items.netting_set_id = sets.netting_set_id
        or (items.netting_set_id is null and items.margin_agreement_id = sets.margin_agreement_id)
    where items.margin_type = 'variation'
    group by sets.netting_set_id
    having not bool_or(items.collateral_id in (select collateral_id from removed.collateral))
    order by all
"""


@dataclass(frozen=True)
class Change:
    """`totals` are those of the counterparties listed; no other's EAD or RWA moves.

    `measures` are of the whole book, and empty unless the settings ask for one.
    `left_out` lists the netting sets dealt in that the scope of legal entities leaves out.
    `changes` are the edits as they were read, and `notes` say what they left as it was.
    """

    run: Row
    new_trade_count: int
    totals: Row
    counterparties: list[Row]
    exposures: list[Row]
    findings: list[Row]
    measures: MeasureChanges
    left_out: list[Row]
    changes: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _has_faults(connection: DuckDBPyConnection, inputs: Mapping[str, InputQuery]) -> bool:
    codes = connection.execute(f"select code from ({inputs[f'{MODEL_PREFIX}faults'].sql})")
    return any(code not in (UNKNOWN_COLUMN, UNKNOWN_TABLE) for (code,) in codes.fetchall())


def _is_put_back(connection: DuckDBPyConnection) -> bool:
    """Whether the rows added are just those removed."""
    rows = "select * exclude (source_line) from {}.{}".format
    return not any(
        connection.execute(f"{rows(one, name)} except all {rows(other, name)}").fetchone()
        for name in declared_tables()
        for one, other in (("added", "removed"), ("removed", "added"))
    )


def _amend(connection: DuckDBPyConnection, edits: Sequence[Edit], settings: Settings) -> Amendments:
    amended = amend(connection, edits, settings.read_options())
    if not amended.refusals and _is_put_back(connection):
        detail = "The book would be left just as it is, so nothing would change."
        amended.refusals.append(Refusal(NOT_ALLOWED, edits[0], detail))
    return amended


def _notes(
    connection: DuckDBPyConnection, edited: Sequence[Row], settings: Settings
) -> Iterator[str]:
    for (name,) in connection.execute(_MARGIN_LEFT).fetchall() if edited else ():
        yield f"The value of {name} moves, but the variation margin in the book stays as it is."
    if "cva" not in settings.measures() and any(row["table"] == "cva_hedges" for row in edited):
        yield "A CVA hedge moves only CVA capital, which --cva calculates."


def _calculate(
    connection: DuckDBPyConnection, plan: Plan, inputs: Mapping[str, InputQuery], has_edits: bool
) -> str:
    if not has_edits:
        with suppress(InputErrors):
            return play_together(connection, plan, inputs)
    return play_apart(connection, plan, inputs, has_edits)


def what_if(
    connection: DuckDBPyConnection,
    plan: Plan,
    book: Path,
    additions: Path | None,
    settings: Settings,
    changes: Iterable[Edit | Path] = (),
) -> Change:
    """On a new connection. Raises InputErrors if the changes or the touched part have any.

    A path among `changes` is a file of them.
    """
    options = settings.read_options()
    if faults := options.faults():
        raise WrongCall(faults[0].detail)
    edits: list[Edit] = []
    for change in changes:
        edits += [change] if isinstance(change, Edit) else read_edits(connection, change, options)
    if additions is None and not edits:
        raise WrongCall("There is nothing to try. Name a file of new trades, or give a change.")
    with ThreadPoolExecutor(1) as background:
        prepared = None if edits else background.submit(prepare, connection.cursor(), plan)
        load_additions(connection, additions, options)
        [(count,)] = connection.sql("select count(distinct trade_id) from added.trades").fetchall()
        with book_inputs(plan, book, settings) as inputs:
            open_schemas(connection, inputs)
            amended = _amend(connection, edits, settings) if edits else Amendments()
            copy_scope(connection, plan)
            if amended.refusals:
                # No id is found in a table that could not be read, so that error comes first.
                if _has_faults(connection, inputs):
                    play_apart(connection, plan, inputs)
                refuse(connection, amended.refusals)
            if prepared:
                prepared.result()
            touched = inputs.new_child()
            # A set in quarantine has no figure, which would pass for a saving.
            stop = replace(settings, on_error="stop").as_sql(book, plan.version)
            touched["saccr_settings"] = InputQuery(stop, True)
            catalog = _calculate(connection, plan, touched, bool(edits))
            findings = fetch_dicts(connection, _NEW_FINDINGS)
            measures = MeasureChanges([], {})
            if settings.measures():
                whole = load_plan(settings.measures())
                measures, warnings = change_in_measures(connection, whole, inputs)
                findings += [warning for warning in warnings if warning not in findings]
    connection.execute(_EXPOSURES)
    order = "order by abs(rwa_change) desc, abs(ead_change) desc, 1"
    by_counterparty = f"select counterparty_reference, {_FIGURES} {_TOUCHED} group by 1 {order}"
    run = f"select reporting_date, regime, method, reporting_currency from {catalog}.main.saccr_run"
    return Change(
        fetch_dicts(connection, run)[0],
        count,
        fetch_dicts(connection, f"select {_FIGURES} {_TOUCHED}")[0],
        fetch_dicts(connection, by_counterparty),
        fetch_dicts(connection, f"select * from changed {order}"),
        findings,
        measures,
        fetch_dicts(connection, _LEFT_OUT.format(schema=f"{catalog}.{WORK}")),
        amended.made,
        [*amended.notes, *_notes(connection, amended.made, settings)],
    )


def run_what_if(
    book: PathName,
    new_trades: PathName | None = None,
    *,
    date: datetime.date | str,
    changes: Iterable[Edit | PathName] | Edit | PathName = (),
    currency: str | None = None,
    memory_limit: str | None = None,
    threads: int | None = None,
    **settings: Any,
) -> Change:
    """What `saccr what-if` does. `settings` are further keywords of `saccr.run`, as `regime`."""
    chosen = Settings(reporting_date=date, reporting_currency=currency, **settings)
    if chosen.on_error not in (None, "stop"):
        raise WrongCall("A what-if stops at any error in what it touches. Drop on_error.")
    listed = [changes] if isinstance(changes, Edit | str | os.PathLike) else changes
    asked = [each if isinstance(each, Edit) else expand_home(Path(each)) for each in listed]
    additions = None if new_trades is None else expand_home(Path(new_trades))
    require_book(folder := expand_home(Path(book)))
    with plain_failures(), connect(None, memory_limit, threads) as connection:
        return what_if(connection, load_plan(), folder, additions, chosen, asked)
