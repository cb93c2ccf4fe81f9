"""The cases of values.csv, which the Python reader and the one in SQL must both pass.

`read_as` is the value of the text in `stored`, and empty for a blank. `in_sql` differs where
the reader in SQL does not know the form: it hands the checks a value that they refuse.
"""

import csv
from pathlib import Path

from reading.books import TRADE

with Path(__file__).with_name("values.csv").open(encoding="utf-8", newline="") as _stream:
    CASES = list(csv.DictReader(_stream))


def as_trades(cases):
    """Columns of text, with one trade for each case. Its id is the case's position."""
    names = dict.fromkeys([*TRADE, *(case["column"] for case in cases)])
    rows = [{**TRADE, "trade_id": str(i), c["column"]: c["stored"]} for i, c in enumerate(cases)]
    return {name: [row.get(name, "") for row in rows] for name in names}


def outcome(case, row):
    value, unread = row[case["column"]], row.get(f"{case['column']}__text")
    if unread is not None:
        assert unread == case["stored"].strip()
        return "unreadable"
    return "" if value is None else str(value)


def assert_read_in_sql(rows):
    """For the rows of saccr_book_trades, from a book of `as_trades(CASES)`."""
    by_id = {row["trade_id"]: row for row in rows}
    found = [(c["column"], c["stored"], outcome(c, by_id[str(i)])) for i, c in enumerate(CASES)]
    assert found == [
        (c["column"], c["stored"], c["read_as"] if c["in_sql"] == "same" else c["in_sql"])
        for c in CASES
    ]
