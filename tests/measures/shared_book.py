"""One book per regime for the cases of several test modules, so that it is calculated once.

Modules declare their parts at import. A case's ids start with the name of its part.
"""

from functools import cache

import pytest

from measures.books import OTHER_CCP, QCCP, measure

SHARED = pytest.mark.xdist_group("shared_book_of_the_measures")
TIER1 = 320e6
CCPS = [QCCP, OTHER_CCP]
"""A part that needs these declares them, and the book has them once."""
PARTS = {}


@cache
def whole(regime):
    cases = {
        prefix + name: [row for row in rows if row not in CCPS]
        for prefix, part in PARTS.items()
        for name, rows in part.items()
    }
    return measure(cases | {"ccps": CCPS}, regime, tier1=TIER1)


class Part:
    def __init__(self, name, cases):
        self.prefix = f"[{name}]"
        assert self.prefix not in PARTS, f"two parts are named {name!r}"
        PARTS[self.prefix] = cases

    def rows(self, regime, relation, key, **equal_filters):
        """By their id in the column `key`, the rows that belong to no other part."""
        others = tuple(PARTS.keys() - {self.prefix})
        return [
            row | {key: row[key] and row[key].replace(self.prefix, "")}
            for row in whole(regime).rows(relation, **equal_filters)
            if not (row[key] or "").startswith(others)
        ]

    def by_id(self, regime, relation, key):
        rows = self.rows(regime, relation, key)
        by_id = {row[key]: row for row in rows}
        assert len(by_id) == len(rows)
        return by_id

    def found(self, regime, code):
        rows = self.rows(regime, "saccr_diagnostics", "row_key", code=code)
        return {(row["row_key"], row["field_name"]) for row in rows}
