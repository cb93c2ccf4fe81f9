"""What a caller may ask to change in a book, and how a request is refused."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NoReturn

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts, select_rows
from saccr.errors import InputErrors, WrongCall
from saccr.reading import ReadOptions
from saccr.reading.blanks import is_null_word
from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.faults import OPEN_FORMAT, excerpt
from saccr.reading.file_names import form_of
from saccr.reading.loose import read_file
from saccr.reading.names import SPACES, name_key, nearest

BLANK = "CCR110"
UNREADABLE = "CCR111"
OUT_OF_RANGE = "CCR112"
NOT_ALLOWED = "CCR113"
UNKNOWN_ID = "CCR115"
CONTRADICTION = "CCR117"

# The tables that can be changed, with their keys. An edit's `id` is the first column.
KEYS = {
    "trades": ("trade_id", "leg_id"),
    "notional_schedules": ("trade_id", "leg_id", "from_date"),
    "netting_sets": ("netting_set_id",),
    "margin_agreements": ("margin_agreement_id",),
    "collateral": ("collateral_id",),
    "counterparties": ("counterparty_reference",),
    "sft_positions": ("position_id",),
    "cva_hedges": ("hedge_id",),
}
_WITH_COLUMNS = [name for name in KEYS if name != "notional_schedules"]
_TABLES_OF_ACTION = {
    "unwind": ["trades", "netting_sets"],
    "set": _WITH_COLUMNS,
    "clear": _WITH_COLUMNS,
    "remove": list(KEYS),
}
_FILE = Table(
    "changes",
    "One row per change.",
    False,
    {
        name: Column(name, "", "text", required=name in ("action", "table", "id"))
        for name in ("action", "table", "id", "leg_id", "column", "value", "comment")
    },
)
_FRACTION = re.compile(r"-?\d+\.\d+")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_ERRORS_PRINTED = 40
_ERRORS_RETURNED = 1000


@dataclass(frozen=True)
class Edit:
    """One change: `unwind`, `set`, `clear` or `remove`. An unwind's value is its share, if any."""

    action: str
    table: str
    id: str
    column: str | None = None
    value: str | float | bool | date | None = None
    leg_id: str | None = None
    # Where it was asked for, as in "changes.csv, line 3".
    origin: str | None = field(default=None, compare=False)

    def __str__(self) -> str:
        row = f"{self.id}, leg {self.leg_id}" if self.leg_id else self.id
        place = ", ".join(filter(None, (self.table, row and f"row {row}", self.column)))
        return f"{place} ({self.origin})" if self.origin else place


@dataclass(frozen=True)
class Refusal:
    code: str
    edit: Edit
    detail: str


def quoted(value: object) -> str:
    return f'"{excerpt(str(value))}"'


def _tidy(text: object) -> str:
    """As the reader leaves an id."""
    spaced = str("" if text is None else text).replace("\xa0", " ").replace("\u202f", " ")
    return unicodedata.normalize("NFC", spaced).strip(SPACES)


def in_our_words(edit: Edit) -> Edit:
    """Tables and columns are matched as a book's files and headings are."""
    tables = {name_key(name): table for name, table in declared_tables().items()}
    table = tables.get(name_key(_tidy(edit.table)))
    column = table.column_for(_tidy(edit.column)) if table else None
    return replace(
        edit,
        action=_tidy(edit.action).lower(),
        table=table.name if table else _tidy(edit.table),
        id=_tidy(edit.id),
        column=column.name if column else _tidy(edit.column) or None,
        value=_tidy(edit.value) if isinstance(edit.value, str) else edit.value,
        leg_id=_tidy(edit.leg_id) or None,
    )


def _unknown_column(table: Table, name: str) -> str:
    homes = [other for other in _WITH_COLUMNS if declared_tables()[other].column_for(name)]
    hint = f"The nearest is {nearest(name, table.columns)}."
    hint = f"It is a column of {' and '.join(homes)}." if homes else hint
    return f"{table.name} has no column {quoted(name)}. {hint} A change takes saccr's own names."


def _mistakes_in_cell(edit: Edit) -> Iterator[tuple[str, str]]:
    table = declared_tables()[edit.table]
    if edit.column is None:
        yield BLANK, f"Name the column to {edit.action}."
    elif edit.column not in table.columns:
        yield NOT_ALLOWED, _unknown_column(table, edit.column)
    elif edit.column in KEYS[edit.table]:
        yield NOT_ALLOWED, "A row keeps its id. Remove the row, and add another."
    elif edit.action == "set":
        text = "" if edit.value is None else str(edit.value)
        if not text or is_null_word(text, table.columns[edit.column].type):
            yield BLANK, f"The value {quoted(text)} is a blank. To blank a column, use clear."


def mistakes(edit: Edit) -> Iterator[tuple[str, str]]:
    """Codes and sentences for what is wrong with an edit in any book. The first is the cause."""
    if edit.action not in _TABLES_OF_ACTION:
        actions = ", ".join(_TABLES_OF_ACTION)
        yield NOT_ALLOWED, f"{quoted(edit.action)} is no action. Expected one of {actions}."
        return
    if edit.table not in (tables := _TABLES_OF_ACTION[edit.action]):
        expected = f"Expected one of {', '.join(tables)}."
        yield NOT_ALLOWED, f"A what-if cannot {edit.action} in {quoted(edit.table)}. {expected}"
        return
    if not edit.id:
        yield BLANK, f"The id is blank. Give a {KEYS[edit.table][0]}."
    if edit.leg_id and "leg_id" not in KEYS[edit.table]:
        yield NOT_ALLOWED, f"A row of {edit.table} has no legs."
    if edit.action in ("set", "clear"):
        yield from _mistakes_in_cell(edit)
    elif edit.column:
        yield NOT_ALLOWED, f"To {edit.action} takes whole rows, so name no column."
    if edit.action in ("clear", "remove") and edit.value not in (None, ""):
        yield NOT_ALLOWED, f"To {edit.action} takes no value, but {quoted(edit.value)} is given."


def read_edits(connection: DuckDBPyConnection, path: Path, options: ReadOptions) -> list[Edit]:
    """The rows of a file of changes. Any doubt about it stops, lest a change be half read."""
    if not path.is_file():
        raise WrongCall(f"There is no file {path}. Name a file of changes.")
    with TemporaryDirectory(prefix="saccr-", ignore_cleanup_errors=True) as scratch:
        read = read_file(_FILE, path, options, Path(scratch))
        if read.faults:
            whole = Edit("", _FILE.name, "")
            refuse(connection, [Refusal(fault.code, whole, fault.detail) for fault in read.faults])
        rows = fetch_dicts(connection, f"from ({read.sql}) order by source_line")
    if not rows:
        raise WrongCall(f"{path} has no changes.")
    edits = [
        Edit(
            **{name: row[name] for name in _FILE.columns if name != "comment"},
            origin=f"{path.name}, line {row['source_line']}",
        )
        for row in rows
    ]
    if options.decimal_mark == "comma" and form_of(path) in ("workbook", "parquet"):
        return [_with_stored_number(connection, in_our_words(edit)) for edit in edits]
    return edits


def _with_stored_number(connection: DuckDBPyConnection, edit: Edit) -> Edit:
    """A number cell reaches us as text with a decimal point, whatever the book's mark."""
    table = declared_tables().get(edit.table)
    column = table.columns.get(edit.column or "") if table else None
    if (column and column.sql_type != "double") or not _FRACTION.fullmatch(text := str(edit.value)):
        return edit
    if _THOUSANDS.fullmatch(text):
        detail = f"{quoted(text)} may be a fraction or thousands. Write it as text, with no point."
        refuse(connection, [Refusal(OPEN_FORMAT, edit, detail)])
    return replace(edit, value=float(text))


def _as_error(refusal: Refusal) -> dict[str, str | None]:
    edit = refusal.edit
    return {
        "code": refusal.code,
        "severity": "ERROR",
        "category": "CCR_FILE" if edit.table == _FILE.name else "CCR_INPUT",
        "table_name": edit.table,
        "row_key": edit.id or None,
        "field_name": edit.column,
        "expected_value": None,
        "actual_value": None if edit.value is None else str(edit.value),
        "netting_set_id": None,
        "counterparty_reference": None,
        "regulatory_reference": None,
        "message": f"{edit}: {refusal.detail}",
    }


def refuse(connection: DuckDBPyConnection, refusals: Sequence[Refusal]) -> NoReturn:
    """Raise InputErrors, and leave saccr_input_errors as the input gate would."""
    errors = [_as_error(refusal) for refusal in refusals]
    rows = select_rows(dict.fromkeys(errors[0], "varchar"), [[*e.values()] for e in errors])
    connection.execute(f"create or replace table saccr_input_errors as {rows}")
    lines = [f"The changes have {len(errors):,} error{'s' if len(errors) > 1 else ''}."]
    lines += [f"  {error['code']} {error['message']}" for error in errors[:_ERRORS_PRINTED]]
    if len(errors) > _ERRORS_PRINTED:
        lines.append("--errors FILE writes a row for each error.")
    raise InputErrors("\n".join(lines), errors[:_ERRORS_RETURNED], len(errors))
