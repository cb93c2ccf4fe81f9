"""One book per build, merged from the case books, the worked rule cases and a random book."""

import importlib
import json
import tempfile
from collections import defaultdict
from pathlib import Path

import duckdb
import pyarrow.parquet as pq

from measures import test_cva_scope, test_large_exposures, test_leverage, test_size_test
from measures.books import ALL_FOUR, merged
from rules import harness, test_legal_entities
from rules.random_book import ASSET_CLASSES, random_book
from support import CASES, ROOT, read_book, write_book

POUNDS_PER = {
    "USD": 1,
    "EUR": 0.8,
    "JPY": 0.005,
    "AUD": 0.5,
    "CHF": 0.9,
    "SEK": 0.08,
    "NOK": 0.07,
    "ZAR": 0.04,
    "TRY": 0.02,
    "XAG": 20,
}
RATES = [
    *({"currency_from": c, "currency_to": "GBP", "rate": r} for c, r in POUNDS_PER.items()),
    *(
        {"currency_from": "USD", "currency_to": c, "rate": 1 / r}
        for c, r in POUNDS_PER.items()
        if c != "USD"
    ),
]
MEASURES = {**ALL_FOUR, "tier1": 3.2e8}


def prefixed(book, name):
    """Books keep apart by their ids and the names of their risk drivers."""
    endings = ("_id", "_reference", "reference_entity")
    return {
        table: [
            {k: f"{name}:{v}" if v and k.endswith(endings) else v for k, v in row.items()}
            for row in rows
        ]
        for table, rows in book.items()
    }


def mergeable_cases():
    """The runs of each case book that needs no mapping or scope of its own."""
    cases = {path.parent.name: json.loads(path.read_text()) for path in CASES.glob("*/runs.json")}
    return {
        name: list(runs.values())
        for name, runs in sorted(cases.items())
        if not any(
            given.keys() & {"saccr_mapping", "saccr_legal_entities"} for given in runs.values()
        )
    }


def sound_case_books(run):
    """The names of the case books that are meant for such a run, and have no error."""
    return {
        name
        for name, runs in mergeable_cases().items()
        for given in runs
        if (given["saccr_regime"], given.get("saccr_method", "sa_ccr")) == (run.regime, run.method)
        and given["saccr_reporting_date"] <= run.reporting_date
        and "saccr_on_error" not in given
    }


def merged_book(run, *others, with_errors=True, most_trades=1000):
    """A rule case of more than `most_trades` is left out, for speed."""
    for path in sorted(ROOT.glob("tests/rules/test_*.py")):
        importlib.import_module(f"rules.{path.stem}")
    has_other = run.regime != "bcbs" and run.method != "oem"
    classes = (*ASSET_CLASSES, "other") if has_other else ASSET_CLASSES
    books = [
        prefixed(random_book(7, 100, classes), "random"),
        *(
            prefixed(read_book(CASES / name / "book"), name)
            for name in mergeable_cases()
            if with_errors or name in sound_case_books(run)
        ),
        *(
            case.book
            for case in harness.CASES.values()
            if run in case.runs and (with_errors or not case.error)
            if len(case.book.get("trades", [])) <= most_trades
        ),
        *others,
    ]
    merged = defaultdict(list)
    for book in books:
        for table, rows in book.items():
            merged[table] += rows
    return {**merged, "fx_rates": RATES}


def books_of_the_measures():
    listed = {
        "cva": test_cva_scope.SCOPE | test_cva_scope.MATURITIES,
        "leverage": test_leverage.CASES | test_leverage.PROTECTION,
        "limits": test_large_exposures.CASES,
    }
    books = {
        measure: {name: rows for name, (_, rows) in cases.items()}
        for measure, cases in listed.items()
    }
    sided = [*test_size_test.LONG, *test_size_test.SHORT, *test_size_test.LEFT_OUT]
    books["size"] = {f"{number} ": rows for number, rows in enumerate(sided)}
    return [prefixed(merged(cases), f"measures {measure}") for measure, cases in books.items()]


def in_a_group(book):
    """The book as the business of the member A, beside more of A, B and C."""
    booked = {"netting_sets", "default_fund_contributions", "failed_trades", "cva_hedges"}
    group = harness.rows_to_book([*test_legal_entities.PARTIES, *test_legal_entities.GROUP], "x")
    whole = defaultdict(list, prefixed(group, "group"))
    for table, rows in book.items():
        for row in rows:
            is_lone = table == "trades" and not row.get("netting_set_id")
            whole[table].append(row | {"legal_entity": "A"} if table in booked or is_lone else row)
    return whole


def write_parquet(folder, book, as_text=False):
    """Each column is text, or of the type that its values suggest."""
    folder.mkdir()
    with tempfile.TemporaryDirectory() as scratch, duckdb.connect() as connection:
        for path in write_book(Path(scratch), book).iterdir():
            rows = connection.read_csv(str(path), header=True, sample_size=-1, all_varchar=as_text)
            # No reader can split a row group between tasks.
            file = folder / f"{path.stem}.parquet"
            pq.write_table(rows.to_arrow_table(), file, row_group_size=5000)
    return folder
