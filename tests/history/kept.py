"""What a file's history should hold: the published rows of each run, noted when it was the last."""

from collections import Counter

import duckdb

RELATIONS = ("run", "totals", "counterparties", "exposures", "netting_sets", "quarantined")
KEY = ("reporting_date", "regime", "method", "legal_entities")


def rows_of(client, relation):
    found = client.table(relation)
    return [dict(zip(found.columns, row, strict=True)) for row in found.fetchall()]


def tally(rows):
    """A null is as a column that the run lacked."""
    return Counter(frozenset(item for item in row.items() if item[1] is not None) for row in rows)


class Kept:
    def __init__(self):
        self.runs = {}

    def note(self, file):
        with duckdb.connect(file, read_only=True) as client:
            [run] = rows_of(client, "saccr_run")
            identity = {name: run[name] for name in ("run_id", *KEY)}
            self.runs[tuple(str(run[name]) for name in KEY)] = {
                name: [row | identity for row in rows_of(client, f"saccr_{name}")]
                for name in RELATIONS
            }

    def forget(self, date):
        """Returns the id of the first run of that date."""
        key = next(key for key in self.runs if key[0] == date)
        return self.runs.pop(key)["run"][0]["run_id"]

    def is_in(self, file, count):
        assert len(self.runs) == count
        with duckdb.connect(file, read_only=True) as client:
            for name in RELATIONS:
                expected = [row for run in self.runs.values() for row in run[name]]
                assert tally(rows_of(client, f"saccr_{name}_history")) == tally(expected), name
                stored = client.table(f"main_saccr_work.saccr_{name}_history__rows")
                assert len(stored) == len(expected), name
