"""Each way to save a file gives the clean values, in every column of every table."""

import csv
import unicodedata
from datetime import date, datetime, time
from decimal import Decimal
from itertools import zip_longest

import duckdb
import pyarrow as pa
import pytest

from reading.books import TABLES, as_parquet, as_text, as_workbook, expected_rows, full_table, grid
from saccr.reading import open_book
from saccr.reading.declarations import PARSED_TYPES
from support import one_quick


def numbers(spell):
    return {"number": spell, "integer": spell}


def grouped(thousands, mark):
    return numbers(lambda n: f"{n:,.4f}".translate({ord(","): thousands, ord("."): mark}))


def dates(pattern):
    return {"date": lambda day: day.strftime(pattern)}


def flags(yes, no):
    return {"flag": lambda flag: yes if flag else no}


def padded(rows, pad):
    return [[f"{pad}{'' if cell is None else cell}{pad}" for cell in row] for row in rows]


def titled(rows):
    return [["Derivatives book"], ["Run date:", "30 Sep 2026"], [], *rows]


def with_gaps(rows):
    return [rows[0], [], *rows[1:3], [None] * len(rows[0]), ["  "], *rows[3:], [None] * 2, []]


def with_null_words(rows):
    words = ("NULL", "\\N", "(null)")
    return [[words[i % 3] if c is None else c for i, c in enumerate(row)] for row in rows]


def mixed_line_ends(text):
    return "".join(line + ("\n", "\r\n", "\r")[i % 3] for i, line in enumerate(text.splitlines()))


def as_columns(rows):
    return {column[0]: column[1:] for column in zip(*rows, strict=True)}


NUMBERS = {
    "thousands commas": grouped(",", "."),
    "thousands points": grouped(".", ","),
    "thousands spaces": grouped("\u202f", ","),
    "thousands apostrophes": grouped("'", "."),
    "brackets": numbers(lambda n: f"({-n:,})" if n < 0 else f"{n:,} "),
    "trailing minus": numbers(lambda n: f"{-n}-" if n < 0 else f"+{n}"),
    "typographic minus": numbers(lambda n: str(n).replace("-", "\u2212")),
    "percentages": numbers(lambda n: f"{Decimal(str(n)) * 100:.2f}%"),
    "exponents": numbers(lambda n: f"{n:.10E}"),
}
DATES = {
    "day first": dates("%d/%m/%Y"),
    "month first": dates("%m/%d/%Y %I:%M:%S %p"),
    "dotted dates": dates("%d.%m.%Y"),
    "month names": dates("%d-%b-%Y"),
    "timestamps": dates("%Y-%m-%dT23:30:00.000-05:00"),
    "serial dates": {"date": lambda day: str((day - date(1899, 12, 30)).days)},
}
WORDS = {
    "yes and no": flags("Yes", "NO"),
    "y and n": flags("y", "N"),
    "ones and zeros": flags("1", "0"),
    "other case": {"currency": str.lower, "rating": str.lower, "choice": str.swapcase},
    "choices as words": {"choice": lambda choice: choice.replace("_", " ").title()},
    "decomposed accents": dict.fromkeys(("id", "text"), lambda t: unicodedata.normalize("NFD", t)),
    "headings as words": {"heading": lambda name: f" {name.replace('_', ' ').upper()} "},
}
# Each kind respells other columns, so one book takes a spelling of each.
SPELLINGS = {
    f"{number}, {day}, {word}": NUMBERS[number] | DATES.get(day, {}) | WORDS.get(word, {})
    for number, day, word in zip_longest(NUMBERS, DATES, WORDS, fillvalue="plain")
}

TEXT_FORMS = {
    "clean": as_text,
    **{
        encoding: lambda rows, encoding=encoding: as_text(rows).encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252")
    },
    "semicolons": lambda rows: as_text(rows, delimiter=";"),
    "separator line": lambda rows: "sep=;\r\n" + as_text(rows, delimiter=";"),
    "Excel's Unicode text": lambda rows: as_text(rows, delimiter="\t").encode("utf-16"),
    "pipes": lambda rows: as_text(rows, delimiter="|"),
    "all quoted": lambda rows: as_text(rows, quoting=csv.QUOTE_ALL),
    "spaces round quotes": lambda r: as_text(r, quoting=csv.QUOTE_ALL).replace('","', '" , "'),
    "stray spaces": lambda rows: as_text(padded(rows, " ")),
    "no-break spaces": lambda rows: as_text(padded(rows, "\xa0")),
    "Windows line ends": lambda rows: as_text(rows, lineterminator="\r\n"),
    "mixed line ends": lambda rows: mixed_line_ends(as_text(rows)),
    "no last line end": lambda rows: as_text(rows).rstrip("\n"),
    "titles": lambda rows: as_text(titled(rows)),
    "empty rows": lambda rows: as_text(with_gaps(rows)),
    "empty last column": lambda rows: as_text([*row, None] for row in rows),
    "separator after the header": lambda rows: as_text([[*rows[0], None], *rows[1:]]),
    "separator after each row": lambda rows: as_text([rows[0], *([*r, None] for r in rows[1:])]),
    "a rule under the header": lambda rows: as_text([rows[0], ["---"] * len(rows[0]), *rows[1:]]),
    "null words": lambda rows: as_text(with_null_words(rows)),
    "columns reversed": lambda rows: as_text(row[::-1] for row in rows),
}

TYPED_FORMS = {
    "workbook": ("xlsx", lambda table: as_workbook(Sheet1=grid(table))),
    "workbook with titles, gaps and a margin": (
        "XLSX",
        lambda table: as_workbook(Data=[[None, *row] for row in titled(with_gaps(grid(table)))]),
    ),
    "workbook of text": ("xlsx", lambda table: as_workbook(Sheet1=padded(grid(table), " "))),
    "workbook with null words": ("xlsx", lambda t: as_workbook(Sheet1=with_null_words(grid(t)))),
    "Parquet with null words": (
        "parquet",
        lambda table: as_parquet(as_columns(padded(with_null_words(grid(table)), ""))),
    ),
    "Parquet": ("parquet", lambda table: as_parquet(full_table(table))),
    "Parquet of text": ("parquet", lambda table: as_parquet(as_columns(padded(grid(table), " ")))),
    "Parquet of categories": (
        "parquet",
        lambda table: as_parquet(
            {name: pa.array(v).dictionary_encode() for name, v in full_table(table).items()}
        ),
    ),
    "Parquet of a warehouse's types": (
        "parquet",
        lambda table: as_parquet(
            as_columns(
                grid(
                    table,
                    str.upper,
                    id=str.encode,
                    flag=int,
                    integer=int,
                    number=lambda n: Decimal(str(n)),
                    date=lambda day: datetime.combine(day, time(17)),
                )
            )
        ),
    ),
}


@pytest.fixture(params=one_quick("trades", "the rest"))
def tables(request):
    return {n: t for n, t in TABLES.items() if (n == "trades") == (request.param == "trades")}


def assert_clean(book, tables=TABLES):
    left_out = {("CCR100", name) for name in TABLES.keys() - tables}
    assert [
        f for f in book.relations["faults"] if (f["code"], f["table_name"]) not in left_out
    ] == []
    for name, table in tables.items():
        assert book.declared(name) == expected_rows(table), name
        unread = [v for row in book.relations[name] for k, v in row.items() if "__text" in k and v]
        assert unread == []


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_text_form(read, form, tables):
    files = {f"{name}.csv": TEXT_FORMS[form](grid(table)) for name, table in tables.items()}
    assert_clean(read(files), tables)


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spelling(read, spelling):
    style = SPELLINGS[spelling]
    assert_clean(read({f"{n}.csv": as_text(grid(t, **style)) for n, t in TABLES.items()}))


@pytest.mark.parametrize("form", TYPED_FORMS)
def test_typed_form(read, form, tables):
    ending, save = TYPED_FORMS[form]
    assert_clean(read({f"{name}.{ending}": save(table) for name, table in tables.items()}), tables)


def test_one_workbook_with_a_sheet_per_table(read):
    sheets = {name.replace("_", " ").title(): grid(table) for name, table in TABLES.items()}
    assert_clean(read({"Q3 book.xlsx": as_workbook(**sheets)}))


def test_file_names_in_any_case_and_with_spaces(read):
    files = {f" {n.replace('_', ' ').upper()} .TSV": grid(t) for n, t in TABLES.items()}
    assert_clean(read({name: as_text(rows, delimiter="\t") for name, rows in files.items()}))


def test_headers_with_no_rows_are_empty_tables(read):
    book = read({f"{name}.csv": as_text(grid(table)[:1]) for name, table in TABLES.items()})
    assert book.relations["faults"] == []
    assert book.values("row_count", "files") == [0] * len(TABLES)


@pytest.mark.parametrize("is_present", [True, False])
def test_the_schema_is_fixed(tmp_path, is_present):
    for name, table in TABLES.items():
        if is_present:
            (tmp_path / f"{name}.csv").write_bytes(as_text(grid(table)).encode())
    with open_book(tmp_path) as book:
        for name, table in TABLES.items():
            wanted = []
            for column in table.columns.values():
                wanted.append((column.name, PARSED_TYPES.get(column.type, "varchar")))
                wanted += [(f"{column.name}__text", "varchar")] * (column.type in PARSED_TYPES)
            rows = duckdb.sql(book.queries[f"saccr_book_{name}"].sql)
            found = zip(rows.columns, (str(kind).lower() for kind in rows.types), strict=True)
            assert list(found) == [*wanted, ("source_line", "bigint")]
            assert len(rows) == 5 * is_present


DAMAGE = {
    "short row": (lambda r: as_text([*r[:2], r[2][:-1], *r[3:]]), "3", "where the header has"),
    "long row": (lambda r: as_text([*r[:2], [*r[2], ""], *r[3:]]), "3", "where the header has"),
    "header twice": (lambda r: as_text([*r[:3], r[0], *r[3:]]), "4", "repeats the header"),
    "heading twice": (lambda r: as_text([*x, x[0].upper()] for x in r), "1", "repeats the heading"),
    "cut in a quote": (lambda r: as_text(r) + '"cut', "7", "cut off"),
    "cut in a letter": (lambda r: as_text(r).encode() + b"Z\xc3", "", "UTF-8"),
    "cut UTF-16": (lambda r: as_text(r).encode("utf-16")[:-1], "6", "cut off"),
    "zero-filled end": (lambda r: as_text(r) + "\0" * 99, "7", "cut off"),
    "cut in the header": (lambda r: r[0][0] + ",ne", "1", "cut off"),
    "sorted header": (lambda r: as_text([r[1], r[0], *r[2:]]), "1", "above the header"),
    "no header": (lambda r: as_text(r[1:]), "", "no header row"),
    "empty": (lambda r: "", "", "is empty"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_damage_stops_the_table(read, damage):
    save, line, cause = DAMAGE[damage]
    book = read({f"{name}.csv": save(grid(table)) for name, table in TABLES.items()})
    assert [(f["code"], f["table_name"]) for f in book.faults] == [("CCR101", n) for n in TABLES]
    for fault in book.faults:
        assert cause in fault["detail"]
        assert not line or fault["row_key"] == line
        assert book.relations[fault["table_name"]] == []
