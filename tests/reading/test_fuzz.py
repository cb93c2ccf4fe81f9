"""Seeded fuzzing. SACCR_FUZZ_ROUNDS=5000 runs it for longer; a failure names its round."""

import contextlib
import io
import os
import random
import zipfile
from datetime import date, timedelta
from decimal import Decimal

import duckdb
import pytest

from reading.books import (
    TABLES,
    as_parquet,
    as_text,
    as_workbook,
    full_table,
    grid,
    trade_columns,
    trade_rows,
)
from saccr.reading import delimited

pytestmark = pytest.mark.slow

ROUNDS = int(os.environ.get("SACCR_FUZZ_ROUNDS", "25"))
FRAGMENTS = [
    *'""\',,;\t|\n\r\\ .-+()%e:/{}$=_\x1a\x0b\x85\xa0\ufeff\u2028é\u0301٣²İß😀0123456789',
    *("nan", "inf", "1e400", "true", "2027-12-31", "31/12/", "Dec", " 12:00", "currency", "000"),
]


@pytest.fixture(params=range(0, ROUNDS, 25))
def dice(request):
    """One generator a round, so that a round replays alone."""

    def each_round():
        for seed in range(request.param, request.param + 25):
            print("round", seed)
            yield random.Random(seed)

    return each_round()


def junk(rng):
    return "".join(rng.choices(FRAGMENTS, k=rng.randint(0, 4)))


def mutated(rng, content):
    content = bytearray(content)
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(content) + 1)
        end = start + rng.choice([0, 0, 1, 1, 1, 5, 40, len(content)])
        content[start:end] = junk(rng).encode() if rng.random() < 0.8 else rng.randbytes(1)
    return bytes(content)


def is_stopped(book):
    return any(fault["code"] in ("CCR101", "CCR102", "CCR103", "CCR107") for fault in book.faults)


def test_damaged_text_gives_a_fault_or_the_same_rows_by_both_parsers(read, dice, monkeypatch):
    def irregular(*_):
        raise delimited._IrregularError

    for rng in dice:
        table = rng.choice(list(TABLES.values()))
        text = as_text(grid(table), delimiter=rng.choice(delimited.SEPARATORS))
        encoding = rng.choice(["utf-8", "utf-8", "utf-8", "utf-16", "cp1252"])
        files = {f"{table.name}.csv": mutated(rng, text.encode(encoding))}
        book = read(files)
        with monkeypatch.context() as patch:
            patch.setattr(delimited, "_regular_blocks", irregular)
            assert repr(read(files).relations) == repr(book.relations)
        if any(fault["code"] == "CCR101" for fault in book.faults):
            assert book.relations[table.name] == []


def test_stray_quotes_and_separators_never_lose_a_row(read, dice):
    for rng in dice:
        text = list(as_text(trade_rows(trade_id=list("ABCDEF"))))
        for _ in range(rng.randint(1, 4)):
            edges = [i + (letter != "\n") for i, letter in enumerate(text) if letter in ",\n"]
            text.insert(rng.choice(edges), rng.choice('""", '))
        book = read({"trades.csv": "".join(text)})
        assert is_stopped(book) or len(book.relations["trades"]) == 6


def test_any_cell_is_read_or_keeps_its_text(read, dice):
    for rng in dice:
        name = rng.choice(["notional", "end_date", "is_margined", "leg_id", "reference_cqs"])
        cells = [junk(rng) for _ in range(rng.choice([2, 60]))]
        options = {"date_order": "day_first", "decimal_mark": rng.choice(["point", "comma"])}
        book = read({"trades.parquet": as_parquet(trade_columns(**{name: cells}))}, **options)
        if book.faults:
            assert book.fault["code"] == "CCR103"
            continue
        for cell, row in zip(cells, book.relations["trades"], strict=True):
            if any(letter.isalnum() for letter in cell):
                assert (row[name] is None) != (row.get(f"{name}__text") is None), cell


def test_a_number_in_any_locale_is_right_or_refused(read, dice):
    for rng in dice:
        mark, other = rng.choice([".,", ",."])
        marks = {ord("."): mark, ord(","): rng.choice([other, other, "", " ", "'"])}
        negative, places = rng.choice(["-{}", "({})", "{}-"]), rng.randint(0, 4)
        values = [
            Decimal(rng.randint(-(10 ** rng.randint(1, 10)), 10**6)).scaleb(-places)
            for _ in range(rng.randint(1, 3))
        ]
        cells = [
            (negative if v < 0 else "{}").format(f"{abs(v):,}".translate(marks)) for v in values
        ]
        text = as_text(trade_rows(notional=cells), delimiter=";" if mark == "," else ",")
        book = read({"trades.csv": text})
        if book.faults:
            book = read({"trades.csv": text}, decimal_mark="point" if mark == "." else "comma")
        assert book.values("notional") == [float(value) for value in values], cells


def test_a_date_in_any_locale_is_right_or_refused(read, dice):
    for rng in dice:
        order, pattern = rng.choice([("day_first", "%d/%m/"), ("month_first", "%m/%d/")])
        pattern = (pattern + rng.choice(["%Y", "%y"])).replace("/", rng.choice("/.-"))
        pattern += rng.choice(["", " %H:%M", "T%H:%M:%S"])
        days = [
            date(2020, 1, 1) + timedelta(rng.randrange(20_000)) for _ in range(rng.randint(1, 3))
        ]
        files = {"trades.csv": as_text(trade_rows(end_date=[d.strftime(pattern) for d in days]))}
        book = read(files)
        if book.faults:
            book = read(files, date_order=order)
        assert book.values("end_date") == days


def test_a_damaged_workbook_gives_a_fault_or_rows(read, dice):
    original = zipfile.ZipFile(io.BytesIO(as_workbook(Sheet1=grid(TABLES["collateral"]))))
    for rng in dice:
        damaged = rng.choice([*original.namelist(), *["xl/worksheets/sheet1.xml"] * 9])
        saved = io.BytesIO()
        with zipfile.ZipFile(saved, "w") as archive:
            for name in original.namelist():
                part = original.read(name)
                archive.writestr(name, mutated(rng, part) if name == damaged else part)
        book = read({"collateral.xlsx": saved.getvalue()})
        assert is_stopped(book) or book.relations["collateral"]


def test_damaged_parquet_gives_a_fault_an_engine_error_or_every_row(read, dice):
    original = as_parquet(full_table(TABLES["collateral"]))
    for rng in dice:
        content = bytearray(original)
        content[rng.randrange(len(content))] = rng.randrange(256)
        # The reader leaves typed columns unread, so damage to one shows when the engine scans it.
        with contextlib.suppress(duckdb.Error):
            book = read({"collateral.parquet": bytes(content)})
            assert is_stopped(book) or len(book.relations["collateral"]) == 5
