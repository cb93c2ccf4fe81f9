"""Applies edits to the rows that they name. Each speaks of the book as it is, in any order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.reading import ReadOptions
from saccr.what_if.edits import (
    CONTRADICTION,
    KEYS,
    NOT_ALLOWED,
    UNKNOWN_ID,
    Edit,
    Refusal,
    in_our_words,
    mistakes,
    quoted,
)
from saccr.what_if.held import Held, HeldRow
from saccr.what_if.values import read_values

# What shrinks with a trade.
AMOUNTS = {
    "trades": (
        "notional",
        "notional_leg2",
        "number_of_units",
        "digital_payoff",
        "mtm_value",
        "jump_to_default_exposure",
        "unpaid_premium",
    ),
    "notional_schedules": ("notional",),
    "sft_positions": ("market_value",),
}
# The columns that a change of the first does not move, though they may decide the figure.
_LEFT_BEHIND = {
    "notional": ("notional_leg2", "number_of_units"),
    "notional_leg2": ("notional",),
    "maturity_date": ("end_date", "end_years", "option_expiry_date", "option_expiry_years"),
    "maturity_years": ("end_date", "end_years", "option_expiry_date", "option_expiry_years"),
}


@dataclass
class Amendments:
    """`made` has a row for each change, as Change.changes shows it."""

    made: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    refusals: list[Refusal] = field(default_factory=list)


class _RefusedError(Exception):
    """Holds a code and a sentence."""


def shown(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        return f"{value:,.15g}"
    return "blank" if value is None else str(value)


def _named_rows(held: Held, edit: Edit) -> list[HeldRow]:
    rows = held.named_by(edit)
    if not rows:
        is_set = (edit.action, edit.table) == ("unwind", "netting_sets")
        lacking = (
            "no trade in a netting set" if is_set else f"no row with the {KEYS[edit.table][0]}"
        )
        raise _RefusedError(
            UNKNOWN_ID, f"The book has {lacking} {quoted(edit.id)}. Ids must match exactly."
        )
    if edit.leg_id is None:
        return rows
    if leg := [row for row in rows if row.leg == edit.leg_id]:
        return leg
    raise _RefusedError(UNKNOWN_ID, f"There is no leg {quoted(edit.leg_id)}. {_legs(rows)}")


def _legs(rows: Sequence[HeldRow]) -> str:
    return f"The legs are {', '.join(dict.fromkeys(row.leg for row in rows))}."


def _require_none(edit: Edit, other: Edit | None) -> None:
    if other is not None:
        mine, theirs = ("" if e.value is None else f" {quoted(e.value)}" for e in (edit, other))
        raise _RefusedError(
            CONTRADICTION,
            f"This {edit.action}{mine} clashes with the {other.action}{theirs} of {other}. "
            "Keep one of the two.",
        )


def _record(edit: Edit, rows: Sequence[HeldRow], **details: object) -> dict[str, Any]:
    named = {name: getattr(edit, name) for name in ("action", "table", "id", "leg_id", "column")}
    return named | {"before": None, "after": None, "share": None, "row_count": len(rows)} | details


def _cut(held: Held, edit: Edit, share: float) -> Iterator[dict[str, Any]]:
    named = _named_rows(held, edit)
    rows = named + [step for row in named for step in held.schedule_of(row)]
    for row in rows:
        _require_none(edit, row.cut_by)
    for row in rows:
        row.cut_by, row.is_gone = edit, share == 1
        for column in AMOUNTS.get(row.table, ()):
            if row.old[column] is not None:
                row.new[column], row.set_by[column] = row.old[column] * (1 - share), edit
    yield _record(edit, rows, share=share)


def _other_form(row: HeldRow, column: str) -> str | None:
    """The date that says the same as a period in years, or the other way round."""
    stem, _, unit = column.removeprefix("residual_").rpartition("_")
    forms = {"date": [f"{stem}_years", f"residual_{stem}_years"], "years": [f"{stem}_date"]}
    return next((name for name in forms.get(unit, ()) if row.old.get(name) is not None), None)


def _write(held: Held, edit: Edit, column: str, value: object) -> Iterator[dict[str, Any]]:
    rows = _named_rows(held, edit)
    for row in rows:
        _require_none(edit, row.cut_by if row.is_gone else row.set_by.get(column))
    olds = {row.old[column] for row in rows}
    # The value of a trade is the sum of its legs, so one amount on each would multiply it.
    is_by_leg = len(olds) > 1 or (column in AMOUNTS["trades"] and value is not None)
    if is_by_leg and len({row.leg for row in rows}) > 1:
        raise _RefusedError(
            NOT_ALLOWED,
            f"Each leg has its own {column}, so name the leg that takes {shown(value)}. "
            + _legs(rows),
        )
    if olds == {value} and all(row.old.get(f"{column}__text") is None for row in rows):
        raise _RefusedError(NOT_ALLOWED, f"It is {shown(value)} already, so nothing would change.")
    for row in rows:
        row.new[column], row.set_by[column] = value, edit
        if f"{column}__text" in row.old:
            row.new[f"{column}__text"] = None
    yield _record(edit, rows, before=rows[0].old[column], after=value)


def _clear_other_forms(held: Held, edit: Edit, column: str) -> Iterator[dict[str, Any]]:
    rows = [row for row in _named_rows(held, edit) if row.set_by.get(column) is edit]
    for row in rows:
        if (other := _other_form(row, column)) and other not in row.new:
            row.new[other] = None
            cleared = {"action": "clear", "column": other, "leg_id": row.old.get("leg_id")}
            yield _record(edit, [row], **cleared, before=row.old[other])


def _notes(held: Held) -> Iterator[str]:
    for row in held.rows["trades"]:
        for column, edit in row.set_by.items():
            if edit.action != "set":
                continue
            for other in _LEFT_BEHIND.get(column, ()):
                if row.old[other] is not None and other not in row.new:
                    yield f"{edit}: {other} stays {shown(row.old[other])}."
            if column == "notional" and any(not step.is_gone for step in held.schedule_of(row)):
                yield f"{edit}: its schedule stays, so this holds only until the first date there."


def amend(
    connection: DuckDBPyConnection, asked: Sequence[Edit], options: ReadOptions
) -> Amendments:
    """Needs the schemas `book`, `added` and `removed`, and fills them unless an edit is refused."""
    outcome = Amendments()
    edits = []
    for edit in map(in_our_words, asked):
        if mistake := next(mistakes(edit), None):
            outcome.refusals.append(Refusal(mistake[0], edit, mistake[1]))
        else:
            edits.append(edit)
    held = Held(connection, edits)
    valued = zip(edits, read_values(connection, edits, options), strict=True)
    # Rows are cut first, so that a column's edit finds any clash with a cut.
    for edit, value in sorted(valued, key=lambda pair: pair[0].column is not None):
        if isinstance(value, Refusal):
            outcome.refusals.append(value)
            continue
        try:
            column = edit.column
            outcome.made += _write(held, edit, column, value) if column else _cut(held, edit, value)
        except _RefusedError as error:
            outcome.refusals.append(Refusal(error.args[0], edit, error.args[1]))
    outcome.refusals = list(dict.fromkeys(outcome.refusals))
    if not outcome.refusals:
        for edit in edits:
            if edit.action == "set" and edit.column:
                outcome.made += _clear_other_forms(held, edit, edit.column)
        outcome.notes = list(dict.fromkeys(_notes(held)))
        held.store()
    return outcome
