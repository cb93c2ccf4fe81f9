"""The seed of findings, as this release has it. An older result file's own copy knows less."""

import csv
from collections.abc import Sequence
from functools import cache

from saccr.common.project import PROJECT_DIR


@cache
def finding_codes() -> list[dict[str, str]]:
    with (PROJECT_DIR / "seeds" / "saccr_findings.csv").open(encoding="utf-8") as seed:
        return list(csv.DictReader(seed))


def banners(warned: Sequence[tuple[str, str | None]]) -> list[str]:
    """A sentence for each code that may leave a figure too low, from pairs of code and column."""
    return [
        f"{row['banner']} ({row['code']})."
        for row in finding_codes()
        if row["may_understate"] == "true"
        and any(
            code == row["code"] and column not in row["harmless_fields"].split()
            for code, column in warned
        )
    ]
