"""Writes one list of the workbook."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import ceil
from typing import Any

from duckdb import DuckDBPyConnection

from saccr.report.cells import Cells
from saccr.report.listings import Listing
from saccr.report.overview import Overview
from saccr.report.printing import fit_row, lay_out
from saccr.report.words import code_words, column_words, is_coded, meaning

_BATCH_ROWS = 10_000
_WIDEST = 70
_PERCENTS = {"risk_weight", "pd", "lgd", "wwr_lgd_override", "share_of_tier1", "share_of_assets"}
_FACTORS = (
    "_factor",
    "_years",
    "_delta",
    "_duration",
    "_multiplier",
    "alpha",
    "maturity",
    "_scalar",
    "correlation",
)


@dataclass
class Written:
    listing: Listing
    columns: list[str]
    row_count: int
    note: str
    """Empty unless the rows were cut or split."""
    codes: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """Those that the rows hold, by column."""


def _look(column: str, kind: object) -> str:
    if column in ("message", "finding"):
        return "prose"
    if str(kind) in ("VARCHAR", "BOOLEAN"):
        return "text"
    if column in _PERCENTS or "haircut" in column:
        return "percent"
    return "factor" if column.endswith(_FACTORS) else "amount"


def _widths(headings: list[str], rows: list[tuple[Any, ...]]) -> list[float]:
    def length(value: object) -> float:
        if isinstance(value, float):
            return max(len(f"{value:,.0f}"), 7)
        # Ids are often in capitals, which are wider than the unit of a column.
        return len(str(value)) * (1.25 if str(value).isupper() else 1)

    # A heading in words wraps, and every heading leaves room for its filter's button.
    return [
        min(
            max(max(map(len, heading.split())) + 2, 9, *(length(row[place]) for row in rows[:200]))
            + 2,
            _WIDEST,
        )
        for place, heading in enumerate(headings)
    ]


def _query(connection: DuckDBPyConnection, listing: Listing, kept: int) -> str:
    """A name that the relation lacks comes last, so that no column moves."""
    rows = f"from {listing.relation} order by {listing.order} limit {kept:d}"
    columns = set(connection.sql(f"from {listing.relation}").columns)
    if listing.is_in_words or "name" in columns:
        return rows
    if "counterparty_reference" in columns:
        key, source = "counterparty_reference", "saccr_counterparties"
    elif "group_id" in columns:
        key, source = (
            "group_id",
            "(select counterparty_reference as group_id, name from saccr_counterparties)",
        )
    elif "netting_set_id" in columns:
        key = "netting_set_id"
        source = "saccr_netting_sets join saccr_counterparties using (counterparty_reference)"
    else:
        return rows
    return (
        f"from ({rows}) left join (select {key}, name as counterparty_name from {source}) "
        f"using ({key}) order by {listing.order}"
    )


def _in_words(names: list[str], row: tuple[Any, ...]) -> tuple[Any, ...]:
    def worded(name: str, value: Any) -> Any:
        if isinstance(value, bool):
            return "Yes" if value else "No"
        return code_words(value, name) if value is not None and is_coded(name) else value

    return tuple(map(worded, names, row))


def _write_headings(sheet: Any, cells: Cells, row: int, written: Written, looks: list[str]) -> None:
    listing = written.listing
    if listing.is_in_words:
        sheet.set_row(row, 48)
    for place, (name, look) in enumerate(zip(written.columns, looks, strict=True)):
        if listing.is_in_words:
            side = "heading" if look in ("text", "prose") else "number heading"
            cells.put(sheet, row, place, column_words(name), side)
        else:
            cells.put(sheet, row, place, name, "heading")
            # Shown when the heading is selected. Excel takes 255 characters.
            hint = f"{column_words(name)}\n{meaning(listing.relation, name)}"
            hint = hint if len(hint) <= 255 else hint[:254] + "…"
            sheet.data_validation(
                row, place, row, place, {"validate": "any", "input_message": hint}
            )


def write_listing(
    connection: DuckDBPyConnection,
    workbook: Any,
    cells: Cells,
    overview: Overview,
    listing: Listing,
    most: int | None,
    sheet_rows: int,
) -> Written:
    [(total,)] = connection.execute(f"select count(*) from {listing.relation}").fetchall()
    kept = total if most is None else min(total, most)
    per_sheet = sheet_rows - 2  # a note and the headings
    parts = max(ceil(kept / per_sheet), 1)
    notes = []
    if kept < total:
        notes.append(
            f"{listing.name} is cut to the {kept:,} largest of {total:,} rows. Every figure counts "
            "them all. For more, use --workbook-trades or `saccr export`."
        )
    if parts > 1:
        notes.append(f"{listing.name} is split over {parts} sheets, at Excel's limit of rows.")

    cursor = connection.execute(_query(connection, listing, kept))
    names = [column[0] for column in cursor.description]
    looks = [_look(column[0], column[1]) for column in cursor.description]
    headings = [column_words(name) for name in names] if listing.is_in_words else names
    coded = [(place, name) for place, name in enumerate(names) if is_coded(name)]
    prose = [place for place, look in enumerate(looks) if look == "prose"]
    written = Written(listing, names, kept, " ".join(notes))
    for part in range(parts):
        sheet = workbook.add_worksheet(f"{listing.name} {part + 1}" if part else listing.name)
        top = 1 if notes else 0
        end = top + min(per_sheet, kept - part * per_sheet)
        if notes:
            cells.put(sheet, 0, 0, written.note, "alert")
        _write_headings(sheet, cells, top, written, looks)
        sheet.freeze_panes(top + 1, 1)
        sheet.autofilter(top, 0, end, len(names) - 1)
        widths = _widths(headings, [])
        for done in range(top, end, _BATCH_ROWS):
            rows = cursor.fetchmany(min(_BATCH_ROWS, end - done))
            if listing.is_in_words:
                rows = [_in_words(names, row) for row in rows]
            else:
                for place, name in coded:
                    written.codes[name] |= {row[place] for row in rows} - {None}
            if done == top:
                widths = _widths(headings, rows)
            for row, values in enumerate(rows, done + 1):
                if done == top and prose:
                    fit_row(sheet, row, [(values[place], widths[place]) for place in prose])
                cells.put_row(sheet, row, zip(values, looks, strict=True))
        lay_out(sheet, overview, widths, (top, top))
        if listing.is_in_words:
            sheet.set_tab_color("#1F5FA8")
    return written
