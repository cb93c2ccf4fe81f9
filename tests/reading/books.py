"""A book that fills every declared column, ways to save it, and what the reader makes of it."""

import csv
import io
from dataclasses import dataclass
from datetime import date

import duckdb
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq

from saccr.common.sql import fetch_dicts
from saccr.reading import ReadOptions, open_book
from saccr.reading.declarations import MODEL_PREFIX, declared_tables

TABLES = declared_tables()
SAMPLES = {
    "id": ["007", "Zürich 2", "A,B;'C'", "12"],
    "text": ["Société Générale", 'The "A" fund', "{{ 1 + 1 }}", "crude oil"],
    "currency": ["USD", "EUR", "GBP", "JPY"],
    "rating": ["3", "AA-", "BAA2", "1"],
    "number": [1234567.25, -1234.5, 0.011, 1000.0],
    "integer": [1.0, 20.0, 5000.0, 0.0],
    "date": [date(2027, 12, 31), date(2030, 1, 2), date(2028, 2, 29), date(2026, 11, 5)],
    "flag": [True, False, True, False],
}
TRADE_HEADER = "trade_id,netting_set_id,asset_class,is_long,mtm_value,currency,maturity_years"
TRADE = {
    "trade_id": "T",
    "netting_set_id": "N",
    "asset_class": "fx",
    "is_long": "true",
    "mtm_value": "1",
    "currency": "USD",
    "maturity_years": "2",
}

_database = duckdb.connect()


def full_table(table):
    """Four rows that fill every column, and a fifth with the required ones alone."""
    columns = {}
    for name, column in table.columns.items():
        values = (list(column.allowed) * 4)[:4] if column.allowed else SAMPLES[column.type]
        columns[name] = [*values, values[0] if column.required else None]
    return columns


def expected_rows(table):
    columns = full_table(table)
    defaults = [column.default for column in table.columns.values()]
    return [
        {n: d if v is None else v for n, v, d in zip(columns, row, defaults, strict=True)}
        for row in zip(*columns.values(), strict=True)
    ]


def grid(table, heading=str, **spellings):
    """The full table as a header and rows. A keyword respells the values of that declared type."""
    columns = [
        [heading(name)]
        + [
            v if v is None else spellings.get(table.columns[name].type, lambda x: x)(v)
            for v in values
        ]
        for name, values in full_table(table).items()
    ]
    return [list(row) for row in zip(*columns, strict=True)]


def as_text(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue()


def as_workbook(edit=None, **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(workbook)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def as_parquet(columns, **options):
    content = io.BytesIO()
    pq.write_table(pa.table(columns), content, **options)
    return content.getvalue()


def trade_columns(**columns):
    """Valid trades, as many as the given columns are long."""
    count = len(next(iter(columns.values())))
    return {name: [value] * count for name, value in TRADE.items()} | columns


def trade_rows(**columns):
    filled = trade_columns(**columns)
    return [list(filled), *map(list, zip(*filled.values(), strict=True))]


@dataclass
class Read:
    relations: dict
    queries: dict

    def values(self, column, table="trades"):
        return [row[column] for row in self.relations[table]]

    def declared(self, table):
        return [{n: row[n] for n in TABLES[table].columns} for row in self.relations[table]]

    @property
    def faults(self):
        """All but the absent tables, since most tests give one file."""
        return [fault for fault in self.relations["faults"] if fault["code"] != "CCR100"]

    @property
    def fault(self):
        (only,) = self.faults
        return only


def read_folder(folder, **options):
    relations = {}
    with open_book(folder, ReadOptions(**options)) as book:
        queries = {model.removeprefix(MODEL_PREFIX): q for model, q in book.queries.items()}
        for name, query in queries.items():
            is_empty = query.sql.endswith("where false")
            rows = [] if is_empty else fetch_dicts(_database, query.sql)
            relations[name] = sorted(rows, key=lambda row: row.get("source_line", 0))
    return Read(relations, queries)
